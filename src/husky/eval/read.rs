//! How the text of a variable becomes a number. It is never evaluated.

use std::ops::Range;

use super::arithmetic::{Arithmetic, Value};
use crate::display::kept_for_advice;
use crate::husky::error::{BadValue, Fault, Flaw, Limit, Origin};
use crate::husky::number_text::{self, Notation};
use crate::husky::{reading::Reading, space};
use crate::memory;
use crate::value::{operator::Undefined, quantity::Unreadable};

/// The number in a variable that holds `text`, or is unset. `has_decimal_comma` is called only if the text
/// has a comma.
pub fn read<A: Arithmetic>(
    text: Option<&[u8]>,
    reading: Reading,
    arithmetic: A,
    of_mode: Notation,
    has_decimal_comma: impl FnOnce() -> bool,
) -> Result<A::Value, Fault> {
    let notation = A::notation(of_mode);
    let given = text.unwrap_or_default();
    let bad = |flaw| {
        Fault::BadValue(BadValue {
            text: text.map(|text| kept_for_advice(text).to_vec()),
            origin: Origin::Variable,
            reading,
            flaw,
        })
    };

    let takes_point = match reading {
        Reading::Number | Reading::Bits => notation.has_fractions,
        Reading::Base(_) => false,
        Reading::Reader(_) => true,
    };
    let with_point;
    let mut number = space::trim(given);
    if let Some(at) = decimal_comma(number) {
        let (before, after) = (&number[..at], &number[at + 1..]);
        if number.contains(&b'.') || decimal_comma(after).is_some() {
            return Err(bad(Flaw::CommaWithOtherMark));
        } else if !takes_point {
            return Err(bad(Flaw::CommaInInteger));
        } else if !has_decimal_comma() {
            return Err(bad(Flaw::CommaNotInLocale));
        }
        with_point = memory::concat(&[before, b".", after])?;
        number = &with_point;
    }

    let fault = |why, limit| match why {
        Undefined::OutOfMemory => Fault::OutOfMemory,
        Undefined::Overflow => bad(Flaw::Overflow(limit)),
        _ => bad(Flaw::Malformed),
    };
    let base = match reading {
        Reading::Bits
            if notation.is_strict && !notation.is_base_8 && number_text::looks_octal(number) =>
        {
            return Err(bad(Flaw::Ambiguous("octal or decimal")));
        }
        Reading::Number | Reading::Bits => None,
        Reading::Base(base) => Some(base),
        Reading::Reader(reader) => {
            let value = (reader.row().read)(number).map_err(|why| match why {
                Unreadable::Malformed => bad(Flaw::Malformed),
                Unreadable::Ambiguous(meanings) => bad(Flaw::Ambiguous(meanings)),
                Unreadable::Undefined(why) => fault(why, Limit::Fraction),
            })?;
            return arithmetic.convert_real(value).map_err(|why| match why {
                Undefined::NotAnInteger => bad(Flaw::Fraction),
                why => fault(why, A::LIMIT),
            });
        }
    };
    in_base(number, base, arithmetic, notation).map_err(|why| fault(why, A::LIMIT))
}

/// The position of the first comma in `text` that stands where a point could. In `2 hours, 5 minutes`, none
/// does.
fn decimal_comma(text: &[u8]) -> Option<usize> {
    let follows_digits = |at: usize| matches!(text[..at], [] | [b'+' | b'-'] | [.., b'0'..=b'9']);
    (0..text.len()).find(|&at| matches!(text[at..], [b',', b'0'..=b'9', ..]) && follows_digits(at))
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

/// The range of `text` that has leading zeros, which could be padding. mksh puts such zeros before a number's
/// sign.
pub fn leading_zeros(text: &[u8]) -> Range<usize> {
    let start = text.iter().take_while(|byte| b" +-".contains(byte)).count();
    let is_padding = |pair: &&[u8]| matches!(pair, [b'0', b'0'..=b'9' | b'+' | b'-']);
    start..start + text[start..].windows(2).take_while(is_padding).count()
}
