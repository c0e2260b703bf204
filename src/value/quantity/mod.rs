//! Numbers with units, as tools print them. Each kind has a file with a `read`, whose text must have no
//! white space around it.

pub mod cores;
pub mod duration;
pub mod percentage;
pub mod size;
pub mod time_text;

use super::{operator::Undefined, scientific::Scientific};

/// Why a text has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    /// The text has none of the forms of its kind.
    Malformed,
    /// The text could mean two things, which these words name.
    Ambiguous(&'static str),
    /// The text is well formed, but its value passes a limit.
    Undefined(Undefined),
}

impl From<Undefined> for Unreadable {
    fn from(why: Undefined) -> Self {
        Self::Undefined(why)
    }
}

/// 1 or -1 for the sign that `text` may start with, and the rest.
fn split_sign(text: &[u8]) -> (i64, &[u8]) {
    match text {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    }
}

/// The number that `text` starts with, and the rest.
#[inline(always)]
fn split_number(text: &[u8]) -> Result<(Scientific<'_>, &[u8]), Unreadable> {
    Scientific::split(text).ok_or(Unreadable::Malformed)
}

/// `text` without the spaces and tabs at its start.
fn skip_blanks(text: &[u8]) -> &[u8] {
    &text[text
        .iter()
        .take_while(|byte| matches!(byte, b' ' | b'\t'))
        .count()..]
}
