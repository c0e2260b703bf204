//! What a command line says: which language it is in, its `options`, and the `groups` of its words.

pub mod groups;
pub mod options;

use crate::classic::Operator;
use crate::husky::syntax::{Rules, arguments};
use crate::husky::{code::Purpose, mode::Mode};
use options::{Format, HuskyOptions};

pub type Words<'w> = &'w [&'w [u8]];

/// What the start of a line asks for.
pub enum Action<'w> {
    Help,
    Version,
    Init(Words<'w>),
    /// The line starts with a Husky option, perhaps after `-v NAME`.
    Husky,
    /// A classic line after `--`, or after `-v NAME --`.
    Guarded {
        target: Option<&'w [u8]>,
        words: Words<'w>,
    },
    /// A classic line after `-v NAME`.
    Assign {
        name: &'w [u8],
        words: Words<'w>,
    },
    /// No option: the settings and the braces pick the language.
    Unmarked,
}

/// A Husky command line.
pub struct Line<'w> {
    pub options: HuskyOptions<'w>,
    pub mode: Mode,
    /// The variable after `-v`, which gets the text that would be printed.
    pub target: Option<&'w str>,
    pub expressions: Words<'w>,
    /// Whether those words are the numbers and operators of one expression, as in `expr -d 10 / 4`.
    pub is_separate: bool,
}

impl<'w> Action<'w> {
    /// What `words` ask for. Our options count only on lines that GNU rejects, so that no script's data is
    /// taken for an option.
    pub fn of(words: Words<'w>) -> Self {
        match words {
            [b"--", words @ ..] => Self::Guarded {
                target: None,
                words,
            },
            [only] if abbreviates(only, "--help") => Self::Help,
            [only] if abbreviates(only, "--version") => Self::Version,
            _ if has_options(words) => match words {
                [b"-v", name, b"--", words @ ..] => Self::Guarded {
                    target: Some(name),
                    words,
                },
                [b"-v", _, words @ ..] if has_options(words) && starts_husky(words) => Self::Husky,
                [b"-v", name, words @ ..] => Self::Assign { name, words },
                [b"--init", shells @ ..] => Self::Init(shells),
                _ if starts_husky(words) => Self::Husky,
                _ => Self::Unmarked,
            },
            _ => Self::Unmarked,
        }
    }
}

/// Whether the first word may be an option. GNU rejects every such line.
#[inline]
fn has_options(words: Words) -> bool {
    matches!(words, [[b'-', ..], second, ..] if Operator::named(second).is_none())
}

/// Whether the first word is a Husky option. Data such as `-d file` is common, so a short option does not
/// count on a line with an operator that only classic expr has.
#[inline]
fn starts_husky(words: Words) -> bool {
    let is_only_classic = |word: &[u8]| matches!(word, b":" | b"|" | b"&");
    options::is_long_option(words[0])
        || (options::is_short_option(words[0]) && !groups::has_loose_word(words, is_only_classic))
}

/// Whether `words`, which follow Husky's options, are the numbers and operators of one expression.
#[inline]
pub fn are_separate(words: Words) -> bool {
    groups::has_loose_word(words, |word| arguments::operator(word).is_some())
}

/// Whether `word` is the start of `option`. GNU takes `--h` for `--help`.
fn abbreviates(word: &[u8], option: &str) -> bool {
    word.len() > "--".len() && option.as_bytes().starts_with(word)
}

impl Line<'_> {
    /// Whether values go to standard output.
    #[inline]
    pub fn prints_values(&self) -> bool {
        self.options.prints && self.target.is_none()
    }

    #[inline]
    pub fn rules(&self) -> Rules {
        Rules {
            mode: self.mode,
            is_scaled: self.options.format.is_some_and(Format::is_scaled),
            is_time: matches!(self.options.format, Some(Format::Time(..))),
        }
    }

    #[inline]
    pub fn purpose(&self, is_last: bool) -> Purpose {
        Purpose {
            is_printed: self.options.prints || self.target.is_some(),
            is_tested: self.options.tests && is_last,
        }
    }
}
