//! Options. Ours count only on lines that GNU rejects, so that no script's data is taken for one.

use crate::classic::Operator;
use crate::husky::{literal, mode::Mode};

type Words<'w> = &'w [&'w [u8]];

pub enum Request<'w> {
    Help,
    Version,
    Init(Words<'w>),
    /// The words start with a Husky option.
    Husky,
    Classic(Words<'w>),
    Assign {
        name: &'w [u8],
        words: Words<'w>,
    },
    /// No option: the settings and the shape of the line pick the language.
    Unmarked,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct HuskyOptions {
    /// `None` leaves the choice to `EXPR_MODE`.
    pub mode: Option<Mode>,
    pub prints: bool,
    pub base: Option<u8>,
    pub tests: bool,
}

enum HuskyOption<'w> {
    Husky,
    Print,
    Test,
    /// With what follows its `=`, if it has one.
    Base(Option<&'w [u8]>),
    Mode(Mode),
}

/// What `--base` was given, which is no base.
pub struct BadBase<'w>(pub Option<&'w [u8]>);

pub fn parse<'w>(words: Words<'w>) -> Request<'w> {
    match words {
        [b"--", rest @ ..] => Request::Classic(rest),
        [only] if abbreviates(only, "--help") => Request::Help,
        [only] if abbreviates(only, "--version") => Request::Version,
        [[b'-', ..], second, ..] if Operator::named(second).is_none() => match words {
            [b"-v", name, b"--", words @ ..] | [b"-v", name, words @ ..] => {
                Request::Assign { name, words }
            }
            [b"--init", shells @ ..] => Request::Init(shells),
            [first, ..] if HuskyOption::named(first).is_some() => Request::Husky,
            _ => Request::Unmarked,
        },
        _ => Request::Unmarked,
    }
}

/// GNU takes `--h` for `--help`.
fn abbreviates(word: &[u8], option: &str) -> bool {
    word.len() > "--".len() && option.as_bytes().starts_with(word)
}

impl<'w> HuskyOption<'w> {
    #[inline(always)]
    fn named(word: &'w [u8]) -> Option<Self> {
        match word.strip_prefix(b"--")? {
            b"husky" => Some(Self::Husky),
            b"print" => Some(Self::Print),
            b"test" => Some(Self::Test),
            b"base" => Some(Self::Base(None)),
            [b'b', b'a', b's', b'e', b'=', base @ ..] => Some(Self::Base(Some(base))),
            name => Mode::named(name).map(Self::Mode),
        }
    }
}

impl HuskyOptions {
    /// The options at the start of `words`, and the rest.
    #[inline]
    pub fn parse<'w>(mut words: Words<'w>) -> Result<(Self, Words<'w>), BadBase<'w>> {
        let mut options = Self::default();
        while let Some(option) = words.first().and_then(|word| HuskyOption::named(word)) {
            words = &words[1..];
            match option {
                HuskyOption::Husky => {}
                HuskyOption::Print => options.prints = true,
                HuskyOption::Test => options.tests = true,
                HuskyOption::Base(Some(base)) => options.print_in(base)?,
                HuskyOption::Base(None) => {
                    options.print_in(words.split_off_first().ok_or(BadBase(None))?)?
                }
                HuskyOption::Mode(mode) => options.mode = Some(mode),
            }
        }
        Ok((options, words))
    }

    fn print_in<'w>(&mut self, base: &'w [u8]) -> Result<(), BadBase<'w>> {
        self.base = Some(literal::parse_base(base).map_err(|_| BadBase(Some(base)))?);
        self.prints = true;
        Ok(())
    }
}

/// If the first of `words` looks like an option, the variable that it would name as an expression.
pub fn stray_name<'w>(words: Words<'w>) -> Option<&'w str> {
    let word = match words {
        [b"-v", _, ..] => b"v",
        [[b'-', b'-', word @ ..], ..] if word.first()?.is_ascii_alphabetic() => {
            word.split(|&byte| byte == b'=').next()?
        }
        _ => return None,
    };
    let is_one_word = word
        .iter()
        .all(|&byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
    str::from_utf8(word)
        .ok()
        .filter(|_| is_one_word)?
        .split('-')
        .next()
}
