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

/// What `--base` was given, which is no base.
pub struct BadBase<'w>(pub Option<&'w [u8]>);

pub fn parse<'w>(words: Words<'w>) -> Request<'w> {
    match words {
        [b"--", rest @ ..] => Request::Classic(rest),
        [only] if abbreviates(only, "--help") => Request::Help,
        [only] if abbreviates(only, "--version") => Request::Version,
        [[b'-', ..], second, ..] if Operator::named(second).is_none() => match words {
            [b"-v", name, b"--", words @ ..] | [b"-v", name, words @ ..] => Request::Assign { name, words },
            [b"--init", shells @ ..] => Request::Init(shells),
            _ if matches!(HuskyOptions::parse(&words[..1]), Ok((_, [])) | Err(_)) => Request::Husky,
            _ => Request::Unmarked,
        },
        _ => Request::Unmarked,
    }
}

/// GNU takes `--h` for `--help`.
fn abbreviates(word: &[u8], option: &str) -> bool {
    word.len() > "--".len() && option.as_bytes().starts_with(word)
}

impl HuskyOptions {
    /// The options at the start of `words`, and the rest.
    #[inline]
    pub fn parse<'w>(mut words: Words<'w>) -> Result<(Self, Words<'w>), BadBase<'w>> {
        let mut options = Self::default();
        while let [[b'-', b'-', name @ ..], rest @ ..] = words {
            let mut rest = rest;
            match name {
                b"husky" => {}
                b"print" => options.prints = true,
                b"test" => options.tests = true,
                b"base" => options.print_in(rest.split_off_first().ok_or(BadBase(None))?)?,
                [b'b', b'a', b's', b'e', b'=', base @ ..] => options.print_in(base)?,
                _ if Mode::named(name).is_some() => options.mode = Mode::named(name),
                _ => break,
            }
            words = rest;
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
    let is_one_word = word.iter().all(|&byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
    str::from_utf8(word).ok().filter(|_| is_one_word)?.split('-').next()
}
