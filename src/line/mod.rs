//! What a command line says: which language it is in, its `options`, and the `groups` of its words.

pub mod groups;
pub mod options;

use crate::classic::Operator;
use crate::husky::{code::Purpose, mode::Mode, syntax::Rules};
use options::{Format, HuskyOptions};

pub type Words<'w> = &'w [&'w [u8]];

/// What the start of a line asks for.
pub enum Action<'w> {
    Help,
    Version,
    Init(Words<'w>),
    /// The words start with a Husky option.
    Husky,
    /// A classic line after `--`, or after `-v NAME --`.
    Guarded {
        target: Option<&'w [u8]>,
        words: Words<'w>,
    },
    Assign {
        name: &'w [u8],
        words: Words<'w>,
    },
    /// No option: the settings and the braces pick the language.
    Unmarked,
}

/// A Husky command line.
pub struct Line<'w> {
    pub options: HuskyOptions,
    pub mode: Mode,
    pub expressions: Words<'w>,
}

impl<'w> Action<'w> {
    /// Our options count only on lines that GNU rejects, so that no script's data is taken for one.
    pub fn of(words: Words<'w>) -> Self {
        match words {
            [b"--", words @ ..] => Self::Guarded {
                target: None,
                words,
            },
            [only] if abbreviates(only, "--help") => Self::Help,
            [only] if abbreviates(only, "--version") => Self::Version,
            [[b'-', ..], second, ..] if Operator::named(second).is_none() => match words {
                [b"-v", name, b"--", words @ ..] => Self::Guarded {
                    target: Some(name),
                    words,
                },
                [b"-v", name, words @ ..] => Self::Assign { name, words },
                [b"--init", shells @ ..] => Self::Init(shells),
                [first, ..] if options::is_husky_option(first) => Self::Husky,
                _ => Self::Unmarked,
            },
            _ => Self::Unmarked,
        }
    }
}

/// GNU takes `--h` for `--help`.
fn abbreviates(word: &[u8], option: &str) -> bool {
    word.len() > "--".len() && option.as_bytes().starts_with(word)
}

impl Line<'_> {
    #[inline]
    pub fn rules(&self) -> Rules {
        Rules {
            mode: self.mode,
            is_scaled: matches!(self.options.format, Some(Format::Scale(_))),
        }
    }

    #[inline]
    pub fn purpose(&self, is_last: bool) -> Purpose {
        Purpose {
            is_printed: self.options.prints,
            is_tested: self.options.tests && is_last,
        }
    }
}
