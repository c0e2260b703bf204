//! Amounts of CPU, as Kubernetes writes them.

use super::{Unreadable, split_number, split_sign};
use crate::value::scaled::Scaled;

/// The number of cores: 0.25 for `250m`.
pub fn read(text: &[u8]) -> Result<Scaled, Unreadable> {
    let (sign, unsigned) = split_sign(text);
    let (number, suffix) = split_number(unsigned)?;
    let exponent = match suffix {
        b"" => 0,
        b"m" => -3,
        b"u" => -6,
        b"n" => -9,
        _ => return Err(Unreadable::Malformed),
    };
    Ok(number.shifted(exponent).value()?.times(sign)?)
}
