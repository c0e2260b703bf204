//! A number as it is read from text: its digits, and a power of ten. Nearly every one has a machine word of digits,
//! whatever its form or unit, so reading it needs no fraction and no allocation.

use super::integer::{Integer, SMALL_DIGITS, power_of_ten};
use super::operator::{Binary, Rounding, Undefined};
use super::real::{MAX_FRACTION_DIGITS, Real};
use super::unbounded;
use crate::interrupt::Never;

/// The powers of ten that fit in 128 bits.
pub const POWERS_OF_TEN: [u128; 39] = {
    let (mut powers, mut exponent) = ([1; 39], 1);
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};

/// `digits` times 10 to the power of `exponent`.
#[derive(Debug)]
pub struct Scaled {
    pub digits: Integer,
    pub exponent: i64,
}

impl From<Integer> for Scaled {
    #[inline]
    fn from(digits: Integer) -> Self {
        Self {
            digits,
            exponent: 0,
        }
    }
}

impl Scaled {
    pub const ZERO: Self = Self {
        digits: Integer::Small(0),
        exponent: 0,
    };

    /// A number with more digits or a larger exponent than this is past the limit of a fraction, whatever cancels.
    /// Refusing it at once bounds the work of every method here.
    pub const MAX_DIGITS: usize = 4 * MAX_FRACTION_DIGITS;

    #[inline(always)]
    pub fn new(digits: Integer, exponent: i64) -> Result<Self, Undefined> {
        match exponent.unsigned_abs() {
            size if size <= Self::MAX_DIGITS as u64 => Ok(Self { digits, exponent }),
            _ if digits.is_zero() => Ok(Self::ZERO),
            _ => Err(Undefined::Overflow),
        }
    }

    /// This number times the `factor` of its sign or its unit.
    #[inline(always)]
    pub fn times(self, factor: i64) -> Result<Self, Undefined> {
        let digits = match self.digits {
            Integer::Small(digits) if digits.checked_mul(factor).is_some() => {
                Integer::Small(digits * factor)
            }
            digits => unbounded::apply_binary(Binary::Multiply, &digits, &Integer::Small(factor))?,
        };
        Ok(Self { digits, ..self })
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Result<Self, Undefined> {
        if self.digits.is_zero() {
            return Ok(other);
        }
        self.plus_nonzero(&other)
    }

    fn plus_nonzero(&self, other: &Self) -> Result<Self, Undefined> {
        let exponent = self.exponent.min(other.exponent);
        let digits = unbounded::apply_binary(
            Binary::Add,
            &self.digits_at(exponent)?,
            &other.digits_at(exponent)?,
        )?;
        Ok(Self { digits, exponent })
    }

    /// The digits of this number if its last one stood for 10 to the power of `exponent`, which must be no higher than
    /// its own.
    #[inline]
    fn digits_at(&self, exponent: i64) -> Result<Integer, Undefined> {
        let factor = match self.exponent.abs_diff(exponent) as usize {
            zeros @ ..=SMALL_DIGITS => Integer::Small(POWERS_OF_TEN[zeros] as i64),
            zeros => Integer::Big(power_of_ten(zeros).into()),
        };
        unbounded::apply_binary(Binary::Multiply, &self.digits, &factor)
    }

    /// The nearest whole number, with halves away from zero.
    #[inline(always)]
    pub fn rounded(self) -> Result<Self, Undefined> {
        let places = -self.exponent;
        let digits = match self.digits {
            _ if places <= 0 => return Ok(self),
            Integer::Small(digits) if places as usize <= SMALL_DIGITS => {
                let unit = POWERS_OF_TEN[places as usize] as u64;
                Integer::Small(((digits.unsigned_abs() + unit / 2) / unit) as i64 * digits.signum())
            }
            _ if places as usize > self.digits.estimate_digits() + 2 => Integer::Small(0),
            _ => self.to_real()?.scaled(0, Rounding::Nearest, &Never)?,
        };
        Ok(digits.into())
    }

    /// About how many digits the number has when it is written with no exponent.
    #[inline(always)]
    pub fn length(&self) -> usize {
        self.digits.estimate_digits() + self.exponent.unsigned_abs() as usize
    }

    /// The same value, or `Overflow` if that is past the limit of a fraction.
    #[inline]
    pub fn to_real(&self) -> Result<Real, Undefined> {
        Real::decimal(&self.digits, self.exponent)
    }
}
