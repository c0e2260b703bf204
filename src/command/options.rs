//! Options. Ours count only on lines that GNU rejects, so that no script's data is taken for one.

use crate::classic::Operator;
use crate::value::word::Mode;

type Words<'w> = &'w [&'w [u8]];

pub enum Request<'w> {
    Help,
    Version,
    Init(Words<'w>),
    Husky(HuskyOptions, Words<'w>),
    Classic(Words<'w>),
    Assign {
        name: &'w [u8],
        words: Words<'w>,
    },
    /// No option: the settings and the shape of the line pick the language.
    Unmarked,
}

#[derive(Clone, Copy, Default)]
pub struct HuskyOptions {
    pub mode: Mode,
    pub prints_values: bool,
}

pub fn parse<'w>(words: Words<'w>) -> Request<'w> {
    match words {
        [b"--", rest @ ..] => Request::Classic(rest),
        [only] if abbreviates(only, "--help") => Request::Help,
        [only] if abbreviates(only, "--version") => Request::Version,
        [] | [_] => Request::Unmarked,
        [_, second, ..] if Operator::named(second).is_some() => Request::Unmarked,
        [b"-v", name, b"--", words @ ..] | [b"-v", name, words @ ..] => Request::Assign { name, words },
        [b"--init", shells @ ..] => Request::Init(shells),
        _ => match HuskyOptions::parse(words) {
            (options, rest) if rest.len() < words.len() => Request::Husky(options, rest),
            _ => Request::Unmarked,
        },
    }
}

/// GNU takes `--h` for `--help`.
fn abbreviates(word: &[u8], option: &str) -> bool {
    word.len() > "--".len() && option.as_bytes().starts_with(word)
}

impl HuskyOptions {
    /// The options at the start of `words`, and the rest.
    pub fn parse<'w>(mut words: Words<'w>) -> (Self, Words<'w>) {
        let mut options = Self::default();
        loop {
            match words {
                [b"--husky", ..] => {}
                [b"--print", ..] => options.prints_values = true,
                [b"--wrap", ..] => options.mode = Mode::Wrapping,
                _ => return (options, words),
            }
            words = &words[1..];
        }
    }
}
