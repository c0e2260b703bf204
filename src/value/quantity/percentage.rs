//! Percentages, as `df`, `top` and coverage tools print them.

use super::{Unreadable, skip_blanks, split_number, split_sign};
use crate::value::scaled::Scaled;

/// The number before the percent sign, which is optional: 81.2 for `81.2%`.
pub fn read(text: &[u8]) -> Result<Scaled, Unreadable> {
    let (sign, unsigned) = split_sign(text);
    let (number, rest) = split_number(unsigned)?;
    match skip_blanks(rest) {
        b"" | b"%" => Ok(number.value()?.times(sign)?),
        _ => Err(Unreadable::Malformed),
    }
}
