//! Real numbers, for decimal mode, the rounding functions and `--scale`.
//!
//! A real is an exact fraction where it can be (`short` or `long`), and otherwise `inexact`. Methods
//! take a real by `&mut`, because an inexact value computes more digits when a question needs them.

mod elementary;
mod functions;
mod inexact;
mod interval;
mod long;
mod operators;
mod rounding;
mod short;

use std::{borrow::Cow, fmt};

use dashu_int::{IBig, ops::BitTest};
use dashu_ratio::RBig;

use super::fixed_point::FixedPoint;
use super::integer::{Integer, SMALL_DIGITS, check_workspace};
use super::operator::Undefined;
use crate::interrupt::Never;
use inexact::Inexact;
pub use inexact::MAX_INEXACT_EXPONENT;
pub use long::MAX_FRACTION_DIGITS;
use short::Short;

#[derive(Clone)]
pub struct Real {
    form: Form,
    /// The number of places to write, if a rounding function fixed it. After `round(x, 2)` this is 2, so that
    /// 20.5 is written as 20.50. No operator passes it on.
    places: Option<u8>,
}

#[derive(Clone)]
enum Form {
    Short(Short),
    Long(Box<RBig>),
    Inexact(Box<Inexact>),
}

impl From<Form> for Real {
    #[inline]
    fn from(form: Form) -> Self {
        Self { form, places: None }
    }
}

/// Constructors. A number from text must have no more digits than a fraction may.
impl Real {
    pub const ZERO: Self = Self::small(0);

    #[inline]
    pub const fn small(value: i64) -> Self {
        Self {
            form: Form::Short(Short::from_integer(value)),
            places: None,
        }
    }

    /// `units` times 10 to the power of `exponent`.
    #[inline]
    pub fn decimal(units: &Integer, exponent: i64) -> Result<Self, Undefined> {
        match *units {
            Integer::Small(numerator) if (-(SMALL_DIGITS as i64)..=0).contains(&exponent) => {
                let short = Short {
                    numerator,
                    denominator: 10_i64.pow(-exponent as u32),
                };
                Ok(Form::Short(short).into())
            }
            _ if units.is_zero() => Ok(Self::ZERO),
            _ => Self::of(long::decimal(units, exponent)?).within_limit(),
        }
    }

    #[inline]
    pub fn from_fixed_point(number: &FixedPoint) -> Result<Self, Undefined> {
        Self::decimal(&number.units, -(number.places as i64))
    }

    /// The quotient of two integers, which is inexact if it is past the limit of a fraction. `denominator` must
    /// not be 0.
    pub fn ratio(numerator: IBig, denominator: IBig) -> Result<Self, Undefined> {
        check_workspace(numerator.bit_len() + denominator.bit_len())?;
        Ok(Self::of(RBig::from_parts_signed(numerator, denominator)))
    }

    fn within_limit(self) -> Result<Self, Undefined> {
        match self.form {
            Form::Inexact(_) => Err(Undefined::Overflow),
            _ => Ok(self),
        }
    }

    /// `value` as a real, which is inexact if the fraction is past the limit.
    fn of(value: RBig) -> Self {
        let words = (value.numerator().try_into(), value.denominator().try_into());
        Self::from(match words {
            (Ok(numerator), Ok(denominator)) => Form::Short(Short {
                numerator,
                denominator,
            }),
            _ if long::bits(&value) > long::MAX_BITS => Form::Inexact(Inexact::of(value).into()),
            _ => Form::Long(value.into()),
        })
    }
}

/// Queries and conversions.
impl Real {
    /// About how many digits the value keeps on the heap.
    #[inline]
    pub fn heap_digits(&self) -> usize {
        match &self.form {
            Form::Short(_) => 0,
            Form::Long(value) => long::digits(value),
            Form::Inexact(inexact) => inexact.heap_digits(),
        }
    }

    #[inline]
    pub fn is_exact(&self) -> bool {
        self.as_inexact().is_none()
    }

    #[inline]
    fn as_inexact(&self) -> Option<&Inexact> {
        match &self.form {
            Form::Inexact(inexact) => Some(inexact),
            _ => None,
        }
    }

    /// The value as a fraction in its lowest terms, if there is the memory to work on it. The value must be
    /// exact.
    fn to_ratio(&self) -> Result<Cow<'_, RBig>, Undefined> {
        match &self.form {
            Form::Short(short) => Ok(Cow::Owned(RBig::from_parts_signed(
                short.numerator.into(),
                short.denominator.into(),
            ))),
            Form::Long(value) => {
                check_workspace(4 * long::digits(value))?;
                Ok(Cow::Borrowed(value))
            }
            Form::Inexact(_) => Err(Undefined::Undecided),
        }
    }

    /// The value as a decimal, or `None` if writing it would round.
    fn to_exact_text(&self) -> Option<String> {
        let number = self.clone().to_decimal(&Never).ok()?;
        let is_all = Self::from_fixed_point(&number).ok()?.to_ratio() == self.to_ratio();
        let text = number.text().ok().filter(|_| is_all)?;
        Some(String::from_utf8_lossy(text.as_bytes()).into())
    }
}

/// Shows the value as an operand in a message: `1.5`, `(1/3)` or `(about 1.41421)`.
impl fmt::Display for Real {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(inexact) = self.as_inexact() {
            return match inexact.interval.estimate() {
                Some(estimate) => write!(formatter, "(about {estimate})"),
                None => formatter.write_str("(an inexact value)"),
            };
        }
        match (self.to_exact_text(), self.to_ratio()) {
            (Some(text), _) => formatter.write_str(&text),
            (None, Ok(ratio)) => write!(formatter, "({ratio})"),
            (None, Err(_)) => formatter.write_str("(a fraction)"),
        }
    }
}
