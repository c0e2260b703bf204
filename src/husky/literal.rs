//! Numbers as Husky writes them, in an expression or in a variable.

use super::lexer;
use crate::value::{is_digits, word::Mode};

/// The one literal that may exceed the range, when a minus sign stands before it.
pub const LOWEST_MAGNITUDE: &[u8] = b"2147483648";

/// The size of a literal, or `None` if it needs more than 32 bits.
pub type Magnitude = Option<u32>;

/// Why text is not a literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    NoDigits,
    BadBase,
    BadDigit { digit: u8, base: u32 },
}

/// Why a variable has no value as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotANumber,
    Overflow,
}

#[inline]
pub fn parse(text: &[u8]) -> Result<Magnitude, Malformed> {
    // Nearly every number is a short decimal, which cannot overflow.
    if matches!(text, [b'1'..=b'9', ..] | [b'0']) && text.len() < 10 && is_digits(text) {
        return Ok(Some(text.iter().fold(0, |size, digit| size * 10 + u32::from(digit - b'0'))));
    }
    parse_any_form(text)
}

fn parse_any_form(text: &[u8]) -> Result<Magnitude, Malformed> {
    if let Some(mark) = text.iter().position(|&byte| byte == b'#') {
        return match parse_digits(&text[..mark], 10) {
            Ok(Some(base @ 2..=36)) if text[0] != b'0' => parse_digits(&text[mark + 1..], base),
            _ => Err(Malformed::BadBase),
        };
    }
    match text {
        [b'0', b'x' | b'X', digits @ ..] => parse_digits(digits, 16),
        [b'0', b'0'..=b'9', ..] => parse_digits(text, 8),
        [digits @ .., last] => match suffix_scale(*last) {
            Some(scale) => Ok(parse_digits(digits, 10)?.and_then(|size| size.checked_mul(scale))),
            None => parse_digits(text, 10),
        },
        [] => Err(Malformed::NoDigits),
    }
}

/// A literal's value, if it has one in this mode.
pub fn value(magnitude: Magnitude, mode: Mode) -> Option<i32> {
    mode.narrow(magnitude?.into()).ok()
}

/// Reads a variable's text: an optional sign and one literal. It is never evaluated.
pub fn read_variable(text: &[u8], mode: Mode) -> Result<i32, Unreadable> {
    let (is_negative, literal) = match lexer::trim(text) {
        [] => return Ok(0),
        [b'-', literal @ ..] => (true, literal),
        [b'+', literal @ ..] | literal => (false, literal),
    };
    if is_negative && literal == LOWEST_MAGNITUDE {
        return Ok(i32::MIN);
    }
    let magnitude = parse(literal).map_err(|_| Unreadable::NotANumber)?;
    let size = value(magnitude, mode).ok_or(Unreadable::Overflow)?;
    Ok(if is_negative { size.wrapping_neg() } else { size })
}

fn parse_digits(digits: &[u8], base: u32) -> Result<Magnitude, Malformed> {
    if digits.is_empty() {
        return Err(Malformed::NoDigits);
    }
    digits.iter().try_fold(Some(0), |size: Magnitude, &digit| {
        let worth = char::from(digit).to_digit(base).ok_or(Malformed::BadDigit { digit, base })?;
        Ok(size.and_then(|size| size.checked_mul(base)?.checked_add(worth)))
    })
}

fn suffix_scale(letter: u8) -> Option<u32> {
    match letter.to_ascii_lowercase() {
        b'w' => Some(2),
        b'b' => Some(512),
        b'k' => Some(1 << 10),
        b'm' => Some(1 << 20),
        b'g' => Some(1 << 30),
        _ => None,
    }
}
