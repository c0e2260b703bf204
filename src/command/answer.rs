//! The value of one Husky expression, in the line's mode and format.

use super::call::Call;
use crate::husky::code::{Code, Purpose};
use crate::husky::error::{Error, Fault};
use crate::husky::eval::arithmetic::{Integers, Reals};
use crate::husky::{eval, mode::Mode};
use crate::husky::{eval::transaction::Transaction, span::Span};
use crate::interrupt::Stop;
use crate::line::Line;
use crate::line::options::Format;
use crate::memory;
use crate::value::operator::{Rounding, Undefined};
use crate::value::{digits::Digits, int32::Int32, integer::Integer, real::Real};
use crate::value::{fixed_point::FixedPoint, quantity::size, quantity::time_text};
use crate::variables::Refusal;

pub struct Answer {
    /// Whether `--test` applies to this expression, and its value is 0.
    pub fails_test: bool,
    /// The value's text, if it is to be printed or given to the variable after `-v`.
    pub text: Option<Digits>,
}

#[inline]
pub fn evaluate(
    call: &mut Call,
    line: &Line,
    code: &Code,
    source: &[u8],
    purpose: Purpose,
) -> Result<Answer, Error> {
    let (format, prints) = (line.options.format, purpose.is_printed);
    // The variable after `-v` is assigned with the expression's own targets, or none of them is.
    let approve = |answer: &Answer, transaction: &mut Transaction<Call>| {
        let (Some(name), Some(text)) = (line.target, &answer.text) else {
            return Ok(());
        };
        let checked = transaction
            .scope_for(name)
            .and_then(|call| call.check_text(name, text.as_bytes()));
        checked.map_err(|why| refused_target(name, why.of_number(text.as_bytes())))
    };
    let int32 = match line.mode {
        Mode::Wrapping => Int32::Wrapping,
        _ => Int32::Checked,
    };
    match (line.mode, line.rules().is_scaled) {
        (_, true) | (Mode::Decimal, _) => {
            eval::evaluate(code, source, Reals, call, prints, approve, |value, stop| {
                of_real(value, format, purpose, stop)
            })
        }
        (Mode::Exact, _) => {
            eval::evaluate(code, source, Integers, call, prints, approve, |value, _| {
                of_integer(&value, format, purpose)
            })
        }
        (Mode::Checked | Mode::Wrapping, _) => {
            eval::evaluate(code, source, int32, call, prints, approve, |value, _| {
                let is_unsigned =
                    int32 == Int32::Wrapping && matches!(format, Some(Format::Base(_)));
                let value = if is_unsigned {
                    value.cast_unsigned().into()
                } else {
                    value.into()
                };
                of_integer(&Integer::Small(value), format, purpose)
            })
        }
    }
}

/// The error for the variable after `-v`.
#[cold]
pub fn refused_target(name: &str, why: Refusal) -> Error {
    Error::new(Fault::TargetRefused(name.into(), why), Span::default(), b"")
}

#[inline]
fn of_real(
    mut value: Real,
    format: Option<Format>,
    purpose: Purpose,
    stop: Stop,
) -> Result<Answer, Undefined> {
    if purpose.is_printed {
        value.check_size(stop)?;
    }
    // A test sees the value as the format has rounded it.
    let of_rounded = |number: &FixedPoint, text| Answer {
        fails_test: purpose.is_tested && number.units.is_zero(),
        text: Some(text),
    };
    let text = match format {
        _ if !purpose.is_printed => None,
        None => Some(value.to_decimal(stop)?.text()?),
        Some(Format::Base(_)) => return of_integer(&value.to_integer(stop)?, format, purpose),
        Some(Format::Size(_, None)) => {
            let bytes = value.scaled(0, Rounding::Nearest, stop)?;
            return of_integer(&bytes, format, purpose);
        }
        Some(Format::Size(units, Some(places))) => {
            let (number, letter) = size::to_places(&value, units, places.into(), stop)?;
            let text = memory::concat(&[number.text()?.as_bytes(), letter.as_bytes()])?;
            return Ok(of_rounded(&number, Digits::Long(text)));
        }
        Some(Format::Scale(places)) => {
            let number = value.to_places(places.into(), stop)?;
            return Ok(of_rounded(&number, number.text()?));
        }
        Some(Format::Time(style, places)) => {
            let seconds = value.to_places(places.into(), stop)?;
            return Ok(of_rounded(
                &seconds,
                Digits::Long(time_text::write(&seconds, style)?.into()),
            ));
        }
    };
    Ok(Answer {
        fails_test: purpose.is_tested && value.sign(stop)?.is_eq(),
        text,
    })
}

#[inline]
fn of_integer(
    value: &Integer,
    format: Option<Format>,
    purpose: Purpose,
) -> Result<Answer, Undefined> {
    let text = match format {
        _ if !purpose.is_printed => None,
        Some(Format::Base(base)) => Some(value.digits(base)?),
        Some(Format::Size(units, _)) => Some(Digits::Long(size::for_people(value, units)?.into())),
        _ => Some(value.digits(10)?),
    };
    Ok(Answer {
        fails_test: purpose.is_tested && value.is_zero(),
        text,
    })
}
