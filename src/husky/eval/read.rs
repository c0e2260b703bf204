//! How the text of a variable becomes a number. It is never evaluated.

use std::ops::Range;

use super::arithmetic::{Arithmetic, Value};
use crate::display::kept_for_advice;
use crate::husky::error::{Comma, Fault, Limit};
use crate::husky::number_text::{self, Notation};
use crate::husky::{reading::Reading, space};
use crate::memory;
use crate::value::size::{Size, Units};
use crate::value::{integer::Integer, operator::Undefined};

/// The number in a variable that holds `text`, or is unset. The locale is asked only about a comma.
pub fn read<A: Arithmetic>(
    text: Option<&[u8]>,
    reading: Reading,
    arithmetic: A,
    of_mode: Notation,
    has_decimal_comma: impl FnOnce() -> bool,
) -> Result<A::Value, Fault> {
    let notation = A::notation(of_mode);
    let given = text.unwrap_or_default();
    let kept = || kept_for_advice(given).to_vec();
    let not_a_number = |comma| Fault::NotANumber {
        value: text.map(|_| kept()),
        reading,
        comma,
    };

    let takes_point = match reading {
        Reading::Number => notation.has_fractions,
        Reading::Base(_) => false,
        Reading::Size(_) => true,
    };
    let with_point;
    let mut number = space::trim(given);
    if let Some(at) = number.iter().position(|&byte| byte == b',') {
        let (before, after) = (&number[..at], &number[at + 1..]);
        if !after.first().is_some_and(u8::is_ascii_digit) {
            return Err(not_a_number(None));
        } else if before.iter().chain(after).any(|byte| b".,".contains(byte)) {
            return Err(not_a_number(Some(Comma::WithOtherSeparator)));
        } else if !takes_point {
            return Err(not_a_number(Some(Comma::InInteger)));
        } else if !has_decimal_comma() {
            return Err(not_a_number(Some(Comma::NotInLocale)));
        }
        with_point = memory::concat(&[before, b".", after])?;
        number = &with_point;
    }

    let mut limit = A::LIMIT;
    let value = match reading {
        Reading::Number => in_base(number, None, arithmetic, notation),
        Reading::Base(base) => in_base(number, Some(base), arithmetic, notation),
        Reading::Size(units) => size(number, units)
            .inspect_err(|_| limit = Limit::Fraction)
            .and_then(|bytes| arithmetic.convert(&bytes.into())),
    };
    value.map_err(|why| match why {
        Undefined::OutOfMemory => Fault::OutOfMemory,
        Undefined::Overflow => Fault::VariableOverflow {
            value: kept(),
            limit,
        },
        _ => not_a_number(None),
    })
}

fn in_base<A: Arithmetic>(
    text: &[u8],
    base: Option<u8>,
    arithmetic: A,
    notation: Notation,
) -> Result<A::Value, Undefined> {
    match number_text::parse_value(text, base, notation) {
        Ok(Some(number)) if base.is_some() => arithmetic.read(number),
        Ok(Some(number)) => arithmetic.variable(number),
        Ok(None) if !notation.is_strict => Ok(A::Value::ZERO),
        Ok(None) | Err(_) => Err(Undefined::NotAnInteger),
    }
}

fn size(text: &[u8], units: Units) -> Result<Integer, Undefined> {
    Size::parse(text, units)
        .ok_or(Undefined::NotAnInteger)?
        .bytes()
}

/// Where the zeros are that could be padding before the number in `text`. mksh puts them before its sign.
pub fn leading_zeros(text: &[u8]) -> Range<usize> {
    let start = text.iter().take_while(|byte| b" +-".contains(byte)).count();
    let is_padding = |pair: &&[u8]| matches!(pair, [b'0', b'0'..=b'9' | b'+' | b'-']);
    start..start + text[start..].windows(2).take_while(is_padding).count()
}
