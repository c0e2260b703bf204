//! Options. Ours count only on lines that GNU rejects, so that no script's data is taken for one.

use crate::classic::Operator;
use crate::husky::mode::Mode;
use crate::husky::numeral;
use crate::husky::syntax::Rules;
use crate::value::{is_digits, size::Units};

/// The most decimals that `--scale` shows.
pub const MAX_SCALE: u16 = 1000;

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
    /// `None` is plain decimal.
    pub format: Option<Format>,
    pub tests: bool,
}

/// How values are printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Base(u8),
    Scale(u16),
    Size(Units),
}

/// A Husky command line.
pub struct Line<'w> {
    pub options: HuskyOptions,
    pub mode: Mode,
    pub expressions: Words<'w>,
}

enum HuskyOption<'w> {
    Husky,
    Print,
    Test,
    /// With what follows its `=`, if it has one.
    Base(Option<&'w [u8]>),
    Scale(Option<&'w [u8]>),
    Size(Units),
    Mode(Mode),
}

/// What an option was given in place of its number.
pub enum BadValue<'w> {
    Base(Option<&'w [u8]>),
    Scale(Option<&'w [u8]>),
}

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
            b"human" => Some(Self::Size(Units::Iec)),
            b"si" => Some(Self::Size(Units::Si)),
            b"base" => Some(Self::Base(None)),
            b"scale" => Some(Self::Scale(None)),
            name => Mode::named(name)
                .map(Self::Mode)
                .or_else(|| Self::with_value(name)),
        }
    }

    fn with_value(text: &'w [u8]) -> Option<Self> {
        match text.strip_prefix(b"base=") {
            Some(base) => Some(Self::Base(Some(base))),
            None => Some(Self::Scale(Some(text.strip_prefix(b"scale=")?))),
        }
    }
}

pub fn is_husky_option(word: &[u8]) -> bool {
    HuskyOption::named(word).is_some()
}

impl HuskyOptions {
    /// The options at the start of `words`, and the rest.
    #[inline]
    pub fn parse<'w>(mut words: Words<'w>) -> Result<(Self, Words<'w>), BadValue<'w>> {
        let mut options = Self::default();
        while let Some(option) = words.first().and_then(|word| HuskyOption::named(word)) {
            words = &words[1..];
            match option {
                HuskyOption::Husky => {}
                HuskyOption::Print => options.prints = true,
                HuskyOption::Test => options.tests = true,
                HuskyOption::Mode(mode) => options.mode = Some(mode),
                HuskyOption::Size(units) => options.print_as(Format::Size(units)),
                HuskyOption::Base(text) => {
                    let text = text.or_else(|| words.split_off_first().copied());
                    let base = text.and_then(|text| numeral::parse_base(text).ok());
                    options.print_as(Format::Base(base.ok_or(BadValue::Base(text))?));
                }
                HuskyOption::Scale(text) => {
                    let text = text.or_else(|| words.split_off_first().copied());
                    let scale = text.and_then(parse_scale);
                    options.print_as(Format::Scale(scale.ok_or(BadValue::Scale(text))?));
                }
            }
        }
        Ok((options, words))
    }

    pub fn print_as(&mut self, format: Format) {
        self.format = Some(format);
        self.prints = true;
    }
}

impl Line<'_> {
    #[inline]
    pub fn rules(&self) -> Rules {
        Rules {
            mode: self.mode,
            is_scaled: matches!(self.options.format, Some(Format::Scale(_))),
        }
    }
}

fn parse_scale(text: &[u8]) -> Option<u16> {
    let scale = str::from_utf8(text).ok()?.parse().ok()?;
    (is_digits(text) && scale <= MAX_SCALE).then_some(scale)
}

/// If `word` looks like a long option, the variable that it would name as an expression.
pub fn stray_name(word: &[u8]) -> Option<&str> {
    let text = str::from_utf8(word.strip_prefix(b"--")?).ok()?;
    let (option, value) = text.split_once('=').unwrap_or((text, ""));
    let is_one_word = option.starts_with(|first: char| first.is_ascii_alphabetic())
        && option
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
    // `--n==0` is a comparison.
    if !is_one_word || value.starts_with('=') {
        return None;
    }
    option.split('-').next()
}
