//! Exact fractions, for `floor`, `ceil`, `round` and `--scale`.

use std::f64::consts::{LOG2_10, LOG10_2};
use std::fmt;

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::integer::{Integer, check_workspace};
use super::operator::{Binary, Rounding, Unary, Undefined};
use super::{digits::Digits, exact};
use crate::memory::OutOfMemory;

/// The longest numerator or denominator. It is far below the limit of an integer, because every
/// operation reduces its result, in time that grows with the square of the length.
pub const MAX_FRACTION_DIGITS: usize = 20_000;
const MAX_BITS: usize = (MAX_FRACTION_DIGITS as f64 * LOG2_10) as usize + 1;

/// dashu keeps a number of this size without an allocation.
const INLINE_BITS: usize = 64;

/// A fraction in its lowest terms, within the limit.
pub struct Fraction(RBig);

impl Fraction {
    pub const ZERO: Self = Self(RBig::ZERO);

    #[inline]
    pub fn small(value: i64) -> Self {
        Self(value.into())
    }

    pub fn whole(value: Integer) -> Result<Self, Undefined> {
        Self::within_limit(value.into_big().into())
    }

    /// The number that has the digits `whole` before its point and `decimals` after it, in `base`.
    pub fn parse(whole: &[u8], decimals: &[u8], base: u8) -> Result<Self, Undefined> {
        let is_zero = |digit: &&u8| **digit == b'0';
        let whole = &whole[whole.iter().take_while(is_zero).count()..];
        let decimals =
            &decimals[..decimals.len() - decimals.iter().rev().take_while(is_zero).count()];
        // Each digit that is left adds at least one bit, whatever cancels.
        if whole.len().max(decimals.len()) > MAX_BITS {
            return Err(Undefined::Overflow);
        }
        check_workspace(whole.len() + decimals.len())?;
        let numerator = exact::parse(&[whole, decimals].concat(), base.into())?;
        let denominator = UBig::from(base).pow(decimals.len());
        Self::within_limit(RBig::from_parts(numerator.into_big(), denominator))
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// About how many digits it keeps on the heap.
    #[inline]
    pub fn heap_digits(&self) -> usize {
        match self.bits() {
            ..=INLINE_BITS => 0,
            bits => (bits as f64 * LOG10_2) as usize,
        }
    }

    pub fn to_integer(&self) -> Result<Integer, Undefined> {
        if !self.0.denominator().is_one() {
            return Err(Undefined::NotAnInteger);
        }
        self.check_workspace()?;
        Ok(self.0.numerator().clone().into())
    }

    /// The nearest number with this many decimals, as text.
    pub fn digits(&self, decimals: usize) -> Result<Digits, OutOfMemory> {
        check_workspace(self.heap_digits() + decimals)?;
        let scaled = (&self.0 * UBig::from(10_u8).pow(decimals)).round();
        let digits = (&scaled).unsigned_abs().to_string();
        let digits = format!("{digits:0>width$}", width = decimals + 1);
        let (whole, rest) = digits.split_at(digits.len() - decimals);
        let sign = if scaled < IBig::ZERO { "-" } else { "" };
        let point = if decimals > 0 { "." } else { "" };
        Ok(Digits::Long(format!("{sign}{whole}{point}{rest}").into()))
    }

    pub fn apply_unary(&self, op: Unary) -> Result<Self, Undefined> {
        self.check_workspace()?;
        let value = &self.0;
        Self::within_limit(match op {
            Unary::Plus => value.clone(),
            Unary::Minus => -value,
            Unary::Not => truth(value.is_zero()),
            Unary::Complement => return Self::whole(exact::apply_unary(op, &self.to_integer()?)?),
            Unary::Abs => value.clone().abs(),
            Unary::Round(Rounding::Down) => value.floor().into(),
            Unary::Round(Rounding::Up) => value.ceil().into(),
            Unary::Round(Rounding::Nearest) => value.round().into(),
        })
    }

    pub fn apply_binary(&self, op: Binary, other: &Self) -> Result<Self, Undefined> {
        self.check_workspace()?;
        other.check_workspace()?;
        let (left, right) = (&self.0, &other.0);
        Self::within_limit(match op {
            Binary::Power => self.power(other.to_integer()?.into_big())?,
            Binary::Multiply => left * right,
            Binary::Divide if right.is_zero() => return Err(Undefined::DivisionByZero),
            Binary::Divide => left / right,
            Binary::Add => left + right,
            Binary::Subtract => left - right,
            Binary::Less => truth(left < right),
            Binary::LessOrEqual => truth(left <= right),
            Binary::Greater => truth(left > right),
            Binary::GreaterOrEqual => truth(left >= right),
            Binary::Equal => truth(left == right),
            Binary::NotEqual => truth(left != right),
            Binary::And => truth(!left.is_zero() && !right.is_zero()),
            Binary::Or => truth(!left.is_zero() || !right.is_zero()),
            Binary::Min => left.min(right).clone(),
            Binary::Max => left.max(right).clone(),
            Binary::Remainder
            | Binary::ShiftLeft
            | Binary::ShiftRight
            | Binary::BitAnd
            | Binary::BitXor
            | Binary::BitOr => {
                let result = exact::apply_binary(op, &self.to_integer()?, &other.to_integer()?)?;
                result.into_big().into()
            }
        })
    }

    fn power(&self, exponent: IBig) -> Result<RBig, Undefined> {
        let base = if exponent >= IBig::ZERO {
            self.0.clone()
        } else if self.is_zero() {
            return Err(Undefined::DivisionByZero);
        } else {
            RBig::ONE / &self.0
        };
        let exponent = exponent.unsigned_abs();
        // Only whether the exponent is odd matters to 0, 1 and -1.
        if self.bits() == 1 && !exponent.is_zero() {
            return Ok(if exponent.bit(0) { base } else { base.abs() });
        }
        let count = usize::try_from(&exponent).unwrap_or(usize::MAX);
        let fewest_bits = (self.bits() - 1).saturating_mul(count);
        if fewest_bits > MAX_BITS {
            return Err(Undefined::Overflow);
        }
        check_workspace(fewest_bits)?;
        let (numerator, denominator) = base.into_parts();
        Ok(RBig::from_parts(
            numerator.pow(count),
            denominator.pow(count),
        ))
    }

    /// The size of the longer of the numerator and the denominator.
    #[inline]
    fn bits(&self) -> usize {
        self.0
            .numerator()
            .bit_len()
            .max(self.0.denominator().bit_len())
    }

    #[inline]
    fn check_workspace(&self) -> Result<(), OutOfMemory> {
        match self.heap_digits() {
            0 => Ok(()),
            digits => check_workspace(4 * digits),
        }
    }

    #[inline]
    fn within_limit(value: RBig) -> Result<Self, Undefined> {
        let fraction = Self(value);
        if fraction.bits() > MAX_BITS {
            return Err(Undefined::Overflow);
        }
        Ok(fraction)
    }
}

fn truth(is_true: bool) -> RBig {
    if is_true { RBig::ONE } else { RBig::ZERO }
}

/// As an operand in a message: `3` or `(1/3)`.
impl fmt::Display for Fraction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.0.numerator(), self.0.denominator()) {
            (numerator, denominator) if denominator.is_one() => write!(formatter, "{numerator}"),
            (numerator, denominator) => write!(formatter, "({numerator}/{denominator})"),
        }
    }
}
