//! Exact fractions, for decimal mode, the rounding functions and `--scale`.

mod long;
mod real;
mod short;

use std::borrow::Cow;

use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;
use dashu_ratio::RBig;

use super::exact;
use super::integer::{Integer, SMALL_DIGITS, check_workspace};
use super::operator::{Binary, Real, Rounding, Unary, Undefined};
use crate::memory::OutOfMemory;
pub use long::MAX_FRACTION_DIGITS;
pub use real::{MAX_INEXACT_EXPONENT, Precision};
use short::Short;

/// A fraction within the limit.
#[derive(Clone)]
pub struct Fraction(Form);

#[derive(Clone)]
enum Form {
    Short(Short),
    Long(Box<RBig>),
}

/// Making one.
impl Fraction {
    pub const ZERO: Self = Self::small(0);

    #[inline]
    pub const fn small(value: i64) -> Self {
        Self(Form::Short(Short::whole(value)))
    }

    /// `units` times 10 to the power of `exponent`.
    #[inline]
    pub fn decimal(units: &Integer, exponent: i64) -> Result<Self, Undefined> {
        match *units {
            Integer::Small(numerator) if (-(SMALL_DIGITS as i64)..=0).contains(&exponent) => {
                let denominator = 10_i64.pow(-exponent as u32);
                Ok(Self(Form::Short(Short {
                    numerator,
                    denominator,
                })))
            }
            _ => Self::long_decimal(units, exponent),
        }
    }

    fn long_decimal(units: &Integer, exponent: i64) -> Result<Self, Undefined> {
        if units.is_zero() {
            return Ok(Self::ZERO);
        }
        // Each digit adds at least one bit, whatever cancels.
        let zeros = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        if zeros.max(units.estimate_digits()) > long::MAX_BITS {
            return Err(Undefined::Overflow);
        }
        check_workspace(4 * (zeros + units.estimate_digits()))?;
        let (units, power) = (units.as_big().into_owned(), long::power_of_ten(zeros));
        Self::of(if exponent < 0 {
            RBig::from_parts(units, power)
        } else {
            (units * power).into()
        })
    }

    /// The number that has these digits, which are valid in `base`, times a power of ten.
    pub fn parse(digits: &[u8], base: u8, exponent: i64) -> Result<Self, Undefined> {
        let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
        if digits.len() - zeros > long::MAX_BITS {
            return Err(Undefined::Overflow);
        }
        Self::decimal(&exact::parse(digits, base.into())?, exponent)
    }

    fn of(value: RBig) -> Result<Self, Undefined> {
        let words = (value.numerator().try_into(), value.denominator().try_into());
        match words {
            (Ok(numerator), Ok(denominator)) => Ok(Self(Form::Short(Short {
                numerator,
                denominator,
            }))),
            _ if long::bits(&value) > long::MAX_BITS => Err(Undefined::Overflow),
            _ => Ok(Self(Form::Long(value.into()))),
        }
    }
}

/// Asking about one.
impl Fraction {
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Form::Short(Short { numerator: 0, .. }))
    }

    /// About how many digits it keeps on the heap.
    #[inline]
    pub fn heap_digits(&self) -> usize {
        match &self.0 {
            Form::Short(_) => 0,
            Form::Long(value) => long::digits(value),
        }
    }

    pub fn to_integer(&self) -> Result<Integer, Undefined> {
        match &self.0 {
            Form::Short(short) => short
                .to_whole()
                .map(Integer::Small)
                .ok_or(Undefined::NotAnInteger),
            Form::Long(_) => long::to_integer(&*self.for_work()?),
        }
    }

    /// Its digits and how many of them are decimals, if it is plain to see that it is a short decimal.
    #[inline]
    pub fn as_short_decimal(&self) -> Option<(i64, u32)> {
        let Form::Short(short) = self.0 else {
            return None;
        };
        let places = short.denominator.ilog10();
        (10_i64.pow(places) == short.denominator).then_some((short.numerator, places))
    }

    /// How many zeros follow its point, if it is between -1 and 1 and is not 0. Otherwise 0.
    pub fn zeros_after_point(&self) -> Result<usize, OutOfMemory> {
        let value = self.for_work()?;
        let mut zeros = (-long::log10(&value) - 1.0).max(0.0) as usize;
        // The estimate is never too high.
        let mut size = value.numerator().unsigned_abs() * long::power_of_ten(zeros + 1);
        while size != UBig::ZERO && size < *value.denominator() {
            size *= 10_u8;
            zeros += 1;
        }
        Ok(zeros)
    }

    /// This times 10 to the power of `places`, rounded.
    #[inline]
    pub fn scaled(&self, places: usize, direction: Rounding) -> Result<Integer, OutOfMemory> {
        if let Form::Short(short) = self.0
            && places <= SMALL_DIGITS
            && let Some(numerator) = short.numerator.checked_mul(10_i64.pow(places as u32))
        {
            return Ok(Integer::Small(
                Short { numerator, ..short }.rounded(direction),
            ));
        }
        check_workspace(places)?;
        Ok(long::scaled(&*self.for_work()?, places, direction).into())
    }

    /// In its lowest terms.
    pub fn as_ratio(&self) -> Cow<'_, RBig> {
        match &self.0 {
            Form::Short(short) => Cow::Owned(RBig::from_parts_signed(
                short.numerator.into(),
                short.denominator.into(),
            )),
            Form::Long(value) => Cow::Borrowed(value),
        }
    }

    /// As [`as_ratio`](Self::as_ratio), if there is the memory to work on it.
    fn for_work(&self) -> Result<Cow<'_, RBig>, OutOfMemory> {
        if let digits @ 1.. = self.heap_digits() {
            check_workspace(4 * digits)?;
        }
        Ok(self.as_ratio())
    }
}

/// Operators and functions.
impl Fraction {
    #[inline]
    pub fn apply_unary(&self, op: Unary) -> Result<Self, Undefined> {
        match op {
            Unary::Plus => self.apply_binary(Binary::Add, &Self::ZERO),
            Unary::Minus => Self::ZERO.apply_binary(Binary::Subtract, self),
            Unary::Not => Ok(Self::small(self.is_zero().into())),
            Unary::Complement => Self::decimal(&exact::apply_unary(op, &self.to_integer()?)?, 0),
            Unary::Abs => self.apply_binary(Binary::Max, &self.apply_unary(Unary::Minus)?),
            Unary::Round(direction) => Self::decimal(&self.scaled(0, direction)?, 0),
        }
    }

    /// An exponent must be whole here.
    #[inline]
    pub fn apply_binary(&self, op: Binary, other: &Self) -> Result<Self, Undefined> {
        if let (Form::Short(left), Form::Short(right)) = (&self.0, &other.0)
            && let Some(result) = left.apply(op, *right)
        {
            return Ok(Self(Form::Short(result)));
        }
        self.apply_long(op, other)
    }

    #[inline(never)]
    fn apply_long(&self, op: Binary, other: &Self) -> Result<Self, Undefined> {
        Self::of(long::apply_binary(
            op,
            &*self.for_work()?,
            &*other.for_work()?,
        )?)
    }

    /// `**`, with any exponent.
    pub fn power(&self, exponent: &Self, precision: Precision) -> Result<Self, Undefined> {
        Self::of(real::power(
            &*self.for_work()?,
            &*exponent.for_work()?,
            precision,
        )?)
    }

    pub fn apply_real(&self, function: Real, precision: Precision) -> Result<Self, Undefined> {
        Self::of(real::apply(function, &*self.for_work()?, precision)?)
    }
}
