//! How the text of a variable becomes a number. It is never evaluated.

use std::ops::Range;

use super::arithmetic::Arithmetic;
use crate::husky::error::{BadValue, Fault, Flaw, Limit};
use crate::husky::number_text::{self, Notation, NumberText};
use crate::husky::{reading::Reading, space};
use crate::memory;
use crate::value::{operator::Undefined, quantity::Unreadable, scaled::Scaled};

/// A text that has been found to be a number.
pub enum Number<'t> {
    Written(NumberText<'t>),
    /// What a reader gave, or the 0 of a blank variable.
    Quantity(Scaled),
}

/// The number in a variable that holds `text`, or is unset. `has_decimal_comma` is called only if the text
/// has a comma.
pub fn read<A: Arithmetic>(
    text: Option<&[u8]>,
    reading: Reading,
    arithmetic: A,
    of_mode: Notation,
    has_decimal_comma: &dyn Fn() -> bool,
) -> Result<A::Value, Fault> {
    let convert = |number: Number| match number {
        Number::Written(number) if reading.is_bare() => arithmetic.variable(number),
        Number::Written(number) => arithmetic.read(number),
        Number::Quantity(quantity) => arithmetic.convert_real(quantity.to_real()?),
    };
    let trimmed = space::trim(text.unwrap_or_default());
    read_as(
        trimmed,
        reading,
        A::notation(of_mode),
        A::LIMIT,
        has_decimal_comma,
        convert,
    )
    .map_err(|fault| match fault {
        Fault::BadValue(bad) => Fault::BadValue(text.map_or(BadValue::unset(reading), |text| {
            BadValue::new(text, reading, bad.flaw)
        })),
        fault => fault,
    })
}

/// The number in `text`, which must have no white space around it, as `convert` gives it within its `limit`. Every
/// variable, item and separate argument is read here.
#[inline(always)]
pub fn read_as<T>(
    text: &[u8],
    reading: Reading,
    notation: Notation,
    limit: Limit,
    has_decimal_comma: impl FnOnce() -> bool,
    convert: impl Fn(Number) -> Result<T, Undefined>,
) -> Result<T, Fault> {
    let fault = |why, limit| {
        let flaw = match why {
            Unreadable::Undefined(Undefined::OutOfMemory) => return Fault::OutOfMemory,
            Unreadable::Undefined(Undefined::Overflow) => Flaw::Overflow(limit),
            Unreadable::Undefined(Undefined::NotAnInteger) => Flaw::Fraction,
            Unreadable::Ambiguous(meanings) => Flaw::Ambiguous(meanings),
            _ => Flaw::Malformed,
        };
        Fault::BadValue(BadValue::new(text, reading, flaw))
    };
    match parse(text, reading, notation) {
        Ok(number) => convert(number).map_err(|why| fault(why.into(), limit)),
        Err(why) => {
            let with_point = with_point(text, reading, notation, has_decimal_comma)?;
            let number = with_point
                .as_deref()
                .ok_or(why)
                .and_then(|text| parse_again(text, reading, notation));
            convert(number.map_err(|why| fault(why, Limit::Fraction))?)
                .map_err(|why| fault(why.into(), limit))
        }
    }
}

#[inline(always)]
fn parse(text: &[u8], reading: Reading, notation: Notation) -> Result<Number<'_>, Unreadable> {
    let base = match reading {
        Reading::Bits
            if notation.is_strict && !notation.is_base_8 && number_text::looks_octal(text) =>
        {
            return Err(Unreadable::Ambiguous("octal or decimal"));
        }
        Reading::Number | Reading::Bits => None,
        Reading::Base(base) => Some(base),
        Reading::Reader(reader) => return (reader.row().read)(text).map(Number::Quantity),
    };
    match number_text::parse_value(text, base, notation) {
        Ok(Some(number)) => Ok(Number::Written(number)),
        Ok(None) if !notation.is_strict => Ok(Number::Quantity(Scaled::ZERO)),
        Ok(None) | Err(_) => Err(Unreadable::Malformed),
    }
}

#[inline(never)]
fn parse_again(
    text: &[u8],
    reading: Reading,
    notation: Notation,
) -> Result<Number<'_>, Unreadable> {
    parse(text, reading, notation)
}

/// `text` with a point in place of its decimal comma, or `None` if it has no such comma.
#[inline(never)]
fn with_point(
    text: &[u8],
    reading: Reading,
    notation: Notation,
    has_decimal_comma: impl FnOnce() -> bool,
) -> Result<Option<Vec<u8>>, Fault> {
    let Some(at) = decimal_comma(text) else {
        return Ok(None);
    };
    let (before, after) = (&text[..at], &text[at + 1..]);
    let takes_point =
        matches!(reading, Reading::Reader(_)) || (reading.is_bare() && notation.has_fractions);
    let flaw = if text.contains(&b'.') || decimal_comma(after).is_some() {
        Flaw::CommaWithOtherMark
    } else if !takes_point {
        Flaw::CommaInInteger
    } else if !has_decimal_comma() {
        Flaw::CommaNotInLocale
    } else {
        return Ok(Some(memory::concat(&[before, b".", after])?));
    };
    Err(Fault::BadValue(BadValue::new(text, reading, flaw)))
}

/// The position of the first comma in `text` that stands where a point could. In `2 hours, 5 minutes`, none
/// does.
fn decimal_comma(text: &[u8]) -> Option<usize> {
    let follows_digits = |at: usize| matches!(text[..at], [] | [b'+' | b'-'] | [.., b'0'..=b'9']);
    (0..text.len()).find(|&at| matches!(text[at..], [b',', b'0'..=b'9', ..]) && follows_digits(at))
}

/// The range of `text` that has leading zeros, which could be padding. mksh puts such zeros before a number's
/// sign.
pub fn leading_zeros(text: &[u8]) -> Range<usize> {
    let start = text.iter().take_while(|byte| b" +-".contains(byte)).count();
    let is_padding = |pair: &&[u8]| matches!(pair, [b'0', b'0'..=b'9' | b'+' | b'-']);
    start..start + text[start..].windows(2).take_while(is_padding).count()
}
