//! Fractions of two machine words, which is what prices and timings are.
//!
//! These fractions are not reduced, so a sum of decimals keeps a power of ten as its denominator and needs
//! no division.

use crate::value::fixed_point::FixedPoint;
use crate::value::integer::Integer;
use crate::value::operator::{Binary, Rounding};

#[derive(Clone, Copy)]
pub struct Short {
    pub numerator: i64,
    /// Always above 0.
    pub denominator: i64,
}

impl Short {
    pub const fn from_integer(numerator: i64) -> Self {
        Self {
            numerator,
            denominator: 1,
        }
    }

    /// The value as a decimal, if its denominator is a power of ten.
    #[inline]
    pub fn as_decimal(self) -> Option<FixedPoint> {
        let places = self.denominator.ilog10();
        (10_i64.pow(places) == self.denominator).then_some(FixedPoint {
            units: Integer::Small(self.numerator),
            places: places as usize,
        })
    }

    /// The value times 10 to the power of `places`, or `None` if that does not fit.
    #[inline]
    pub fn scaled(self, places: usize) -> Option<Self> {
        let factor = 10_i64.checked_pow(places.try_into().ok()?)?;
        let numerator = self.numerator.checked_mul(factor)?;
        Some(Self { numerator, ..self })
    }

    pub fn rounded(self, direction: Rounding) -> i64 {
        let below = self.numerator.div_euclid(self.denominator);
        let past_below = self.numerator.rem_euclid(self.denominator);
        let to_above = self.denominator - past_below;
        let goes_up = match direction {
            Rounding::Down => false,
            Rounding::Up => past_below > 0,
            Rounding::TowardZero => past_below > 0 && below < 0,
            Rounding::Nearest => past_below > to_above || (past_below == to_above && below >= 0),
        };
        below + i64::from(goes_up)
    }

    /// The result of `op`, or `None` if it needs the general code: the operator is an unusual one, or the
    /// result is undefined or does not fit.
    #[inline]
    pub fn apply(self, op: Binary, other: Self) -> Option<Self> {
        let (numerator, denominator) = match op {
            Binary::Multiply => (
                self.numerator.checked_mul(other.numerator)?,
                self.denominator.checked_mul(other.denominator)?,
            ),
            Binary::Divide if other.numerator != 0 => (
                self.numerator
                    .checked_mul(other.denominator * other.numerator.signum())?,
                self.denominator
                    .checked_mul(other.numerator.checked_abs()?)?,
            ),
            Binary::Add | Binary::Subtract | Binary::Min | Binary::Max => {
                let (left, right, denominator) = self.over_one_denominator(other)?;
                (op.apply_in_64_bits(left, right)?, denominator)
            }
            _ if op.is_comparison() || matches!(op, Binary::And | Binary::Or) => {
                let (left, right, _) = self.over_one_denominator(other)?;
                (op.apply_in_64_bits(left, right)?, 1)
            }
            _ => return None,
        };
        Some(Self {
            numerator,
            denominator,
        })
    }

    /// Brings both fractions to one denominator, and gives the two numerators and that denominator.
    #[inline]
    fn over_one_denominator(self, other: Self) -> Option<(i64, i64, i64)> {
        let (left, right) = (self.denominator, other.denominator);
        if left == right {
            return Some((self.numerator, other.numerator, left));
        }
        let (left_factor, right_factor) = if left % right == 0 {
            (1, left / right)
        } else if right % left == 0 {
            (right / left, 1)
        } else {
            (right, left)
        };
        Some((
            self.numerator.checked_mul(left_factor)?,
            other.numerator.checked_mul(right_factor)?,
            left.checked_mul(left_factor)?,
        ))
    }
}
