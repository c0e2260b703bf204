//! The value of one Husky expression, in the line's mode and format.

use super::call::Call;
use crate::husky::error::Error;
use crate::husky::eval::{
    self,
    arithmetic::{Exact, Fractions},
};
use crate::husky::{code::Code, mode::ArithmeticKind};
use crate::line::Line;
use crate::line::options::Format;
use crate::value::operator::{Rounding, Undefined};
use crate::value::{
    decimal::Decimal, digits::Digits, fixed_point::FixedPoint, int32::Int32, integer::Integer, size,
};

pub struct Answer {
    pub is_zero: bool,
    /// Its text, if it is to be printed.
    pub text: Option<Digits>,
}

#[inline]
pub fn evaluate(call: &mut Call, line: &Line, code: &Code, source: &[u8]) -> Result<Answer, Error> {
    let (mode, format) = (line.mode.properties(), line.options.format);
    let prints = line.options.prints;
    match (mode.arithmetic, format) {
        (_, Some(Format::Scale(places))) => {
            let fractions = Fractions::new(mode.notation, Some(places.into()));
            eval::evaluate(code, source, fractions, call, prints, |value| {
                of_scaled(&value, places.into())
            })
        }
        (ArithmeticKind::Reals, _) => {
            let fractions = Fractions::new(mode.notation, None);
            eval::evaluate(code, source, fractions, call, prints, |value| {
                of_decimal(&value, line)
            })
        }
        (ArithmeticKind::Integers, _) => {
            eval::evaluate(code, source, Exact, call, prints, |value| {
                of_integer(&value, line)
            })
        }
        (ArithmeticKind::Int32(arithmetic), _) => {
            eval::evaluate(code, source, arithmetic, call, prints, |value| {
                let is_unsigned =
                    arithmetic == Int32::Wrapping && matches!(format, Some(Format::Base(_)));
                let value = if is_unsigned {
                    value.cast_unsigned().into()
                } else {
                    value.into()
                };
                of_integer(&Integer::Small(value), line)
            })
        }
    }
}

fn of_scaled(decimal: &Decimal, places: usize) -> Result<Answer, Undefined> {
    let number = FixedPoint::rounded(&decimal.value, places, Rounding::Nearest)?;
    Ok(Answer {
        is_zero: number.is_zero(),
        text: Some(number.text()?),
    })
}

#[inline]
fn of_decimal(decimal: &Decimal, line: &Line) -> Result<Answer, Undefined> {
    let text = match line.options.format {
        _ if !line.options.prints => None,
        Some(Format::Base(_)) => return of_integer(&decimal.value.to_integer()?, line),
        Some(Format::Size(_)) => {
            return of_integer(&decimal.value.scaled(0, Rounding::AwayFromZero)?, line);
        }
        _ => Some(decimal.written()?.text()?),
    };
    Ok(Answer {
        is_zero: decimal.value.is_zero(),
        text,
    })
}

#[inline]
fn of_integer(value: &Integer, line: &Line) -> Result<Answer, Undefined> {
    let text = match line.options.format {
        _ if !line.options.prints => None,
        Some(Format::Base(base)) => Some(value.digits(base)?),
        Some(Format::Size(units)) => Some(Digits::Long(size::for_people(value, units)?.into())),
        _ => Some(value.digits(10)?),
    };
    Ok(Answer {
        is_zero: value.is_zero(),
        text,
    })
}
