//! How the text of a variable becomes a number. It is never evaluated.

use super::arithmetic::{Arithmetic, Value};
use crate::display::kept_for_advice;
use crate::husky::error::Fault;
use crate::husky::error::Limit;
use crate::husky::numeral;
use crate::husky::reading::Reading;
use crate::husky::space;
use crate::value::size::{Size, Units};
use crate::value::{integer::Integer, number::Number, operator::Undefined};

impl Reading {
    /// The number in a variable that holds `text`, or is unset.
    #[inline(always)]
    pub fn read<A: Arithmetic>(
        self,
        text: Option<&[u8]>,
        arithmetic: A,
    ) -> Result<A::Value, Fault> {
        if self == Self::Number
            && let Some(written) = numeral::plain(text.unwrap_or_default())
            && let Ok(value) = arithmetic.small(written)
        {
            return Ok(value);
        }
        self.read_any(text, arithmetic)
    }

    #[inline(never)]
    fn read_any<A: Arithmetic>(
        self,
        text: Option<&[u8]>,
        arithmetic: A,
    ) -> Result<A::Value, Fault> {
        let given = text.unwrap_or_default();
        let mut limit = A::LIMIT;
        let value = match self {
            Self::Number => numeral(given, None, arithmetic),
            Self::Base(base) => numeral(given, Some(base), arithmetic),
            Self::Size(units) => size(given, units)
                .inspect_err(|_| limit = Limit::Fraction)
                .and_then(|bytes| arithmetic.convert(&Number::Integer(bytes))),
        };
        let kept = || kept_for_advice(given).to_vec();
        value.map_err(|why| match why {
            Undefined::OutOfMemory => Fault::OutOfMemory,
            Undefined::Overflow => Fault::VariableOverflow {
                value: kept(),
                limit,
            },
            _ => Fault::NotANumber {
                value: text.map(|_| kept()),
                reading: self,
            },
        })
    }
}

fn numeral<A: Arithmetic>(
    text: &[u8],
    base: Option<u8>,
    arithmetic: A,
) -> Result<A::Value, Undefined> {
    match numeral::parse_value(text, base, arithmetic.notation()) {
        Ok(Some(numeral)) if base.is_some() => arithmetic.numeral(numeral),
        Ok(Some(numeral)) => arithmetic.variable(numeral),
        Ok(None) if !arithmetic.notation().is_strict => Ok(A::Value::ZERO),
        Ok(None) | Err(_) => Err(Undefined::NotAnInteger),
    }
}

fn size(text: &[u8], units: Units) -> Result<Integer, Undefined> {
    let size = Size::parse(space::trim(text), units).ok_or(Undefined::NotAnInteger)?;
    size.bytes()
}
