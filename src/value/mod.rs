//! Numbers and their text, for both languages. A number takes one of five types:
//!
//! - [`scaled::Scaled`] is a number that has been read from text, as digits and a power of ten.
//! - [`integer::Integer`] is an integer of any size, as classic expr and exact mode work on it.
//! - [`real::Real`] is a number as decimal mode works on it. It is *exact* if it is held as a fraction, and
//!   otherwise *inexact*. "Exact" has no other meaning here, except in the name of exact mode.
//! - [`fixed_point::FixedPoint`] is a finished result of either kind, rounded to its decimal places.
//! - [`digits::Digits`] is the text of a finished result.

pub mod digits;
pub mod fixed_point;
pub mod int32;
pub mod integer;
pub mod list;
pub mod operator;
pub mod quantity;
pub mod real;
pub mod scaled;
pub mod scientific;
pub mod unbounded;

/// Whether `text` is a decimal integer as classic expr reads them: an optional `-`, then digits.
pub fn is_integer(text: &[u8]) -> bool {
    is_digits(text.strip_prefix(b"-").unwrap_or(text))
}

/// Whether `text` is one or more decimal digits.
pub fn is_digits(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(u8::is_ascii_digit)
}

/// Whether `text` is an integer as we print one, which any shell's arithmetic reads unchanged.
pub fn is_canonical_integer(text: &[u8]) -> bool {
    is_integer(text) && matches!(text, [b'0'] | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..])
}

/// Whether `text` is a decimal such as `2.5`, whose value is no integer, unlike that of `2.0`.
pub fn has_fraction(text: &[u8]) -> bool {
    let Some(point) = text.iter().position(|&byte| byte == b'.') else {
        return false;
    };
    let (before_point, decimals) = (&text[..point], &text[point + 1..]);
    is_integer(before_point) && is_digits(decimals) && decimals.iter().any(|&digit| digit != b'0')
}

/// Whether `text` is an optional `-`, then a decimal that may have a point and an exponent.
pub fn is_number(text: &[u8]) -> bool {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    matches!(scientific::Scientific::split(unsigned), Some((_, [])))
}
