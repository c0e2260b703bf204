//! How the text of a variable becomes a number. It is never evaluated.

use super::arithmetic::{Arithmetic, Limit, Value};
use super::{fault::Fault, lexer, literal, mode::Mode};
use crate::display::kept_for_advice;
use crate::value::size::{Size, Units};
use crate::value::{integer::Integer, operator::Undefined};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// `n`
    Number,
    /// `10#(n)`
    Base(u8),
    /// `si(n)` or `iec(n)`
    Size(Units),
}

impl Reading {
    /// The number in a variable that holds `text`, or is unset.
    #[inline(always)]
    pub fn read<A: Arithmetic>(
        self,
        text: Option<&[u8]>,
        arithmetic: A,
    ) -> Result<A::Value, Fault> {
        if self == Self::Number
            && let Some(written) = literal::plain(text.unwrap_or_default())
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
                .and_then(|bytes| arithmetic.integer(bytes)),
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
    match literal::parse_value(text, base, arithmetic.mode()) {
        Ok(Some(numeral)) if base.is_some() => arithmetic.numeral(numeral),
        Ok(Some(numeral)) => arithmetic.variable(numeral),
        Ok(None) if arithmetic.mode() != Mode::Exact => Ok(A::Value::ZERO),
        Ok(None) | Err(_) => Err(Undefined::NotAnInteger),
    }
}

fn size(text: &[u8], units: Units) -> Result<Integer, Undefined> {
    let size = Size::parse(lexer::trim(text), units).ok_or(Undefined::NotAnInteger)?;
    size.bytes()
}
