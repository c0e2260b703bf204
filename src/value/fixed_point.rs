//! A finished value of any arithmetic: what a variable is given, and what the command prints.

use super::operator::{Rounding, Undefined};
use super::{digits::Digits, fraction::Fraction, integer::Integer};
use crate::memory::OutOfMemory;

/// Decimal mode keeps this many decimals, or this many significant digits if that is more.
pub const KEPT_PLACES: usize = 20;

/// A decimal with a fixed number of places: 20.50 is 2050 units, with 2 places.
pub struct FixedPoint {
    units: Integer,
    places: usize,
}

impl From<Integer> for FixedPoint {
    #[inline]
    fn from(units: Integer) -> Self {
        Self { units, places: 0 }
    }
}

impl FixedPoint {
    #[inline]
    pub fn rounded(
        value: &Fraction,
        places: usize,
        direction: Rounding,
    ) -> Result<Self, OutOfMemory> {
        let units = value.scaled(places, direction)?;
        Ok(Self { units, places })
    }

    /// What decimal mode keeps of `value`, with no trailing zeros.
    #[inline]
    pub fn kept(value: &Fraction) -> Result<Self, OutOfMemory> {
        let Some((mut units, mut places)) = value.as_short_decimal() else {
            return Self::kept_of_any(value);
        };
        while places > 0 && units % 10 == 0 {
            (units, places) = (units / 10, places - 1);
        }
        Ok(Self {
            units: Integer::Small(units),
            places: places as usize,
        })
    }

    fn kept_of_any(value: &Fraction) -> Result<Self, OutOfMemory> {
        let mut places = KEPT_PLACES + value.zeros_after_point()?;
        let mut units = value.scaled(places, Rounding::Nearest)?.into_big();
        while places > 0 && &units % 10_i8 == 0 {
            (units, places) = (units / 10, places - 1);
        }
        Ok(Self {
            units: units.into(),
            places,
        })
    }

    pub fn is_zero(&self) -> bool {
        self.units.is_zero()
    }

    #[inline]
    pub fn has_point(&self) -> bool {
        self.places > 0
    }

    /// About how many digits its text keeps on the heap.
    #[inline]
    pub fn heap_digits(&self) -> usize {
        self.units.heap_digits() + self.places.saturating_sub(KEPT_PLACES)
    }

    #[inline(always)]
    pub fn text(&self) -> Result<Digits, OutOfMemory> {
        if self.has_point() {
            self.text_with_point()
        } else {
            self.units.digits(10)
        }
    }

    fn text_with_point(&self) -> Result<Digits, OutOfMemory> {
        match self.units {
            Integer::Small(units) if self.places <= KEPT_PLACES => {
                Ok(Digits::decimal(units, self.places))
            }
            _ => self.units.digits(10)?.with_point(self.places),
        }
    }

    #[inline]
    pub fn to_integer(&self) -> Result<Integer, Undefined> {
        if self.has_point() {
            self.to_fraction()?.to_integer()
        } else {
            Ok(self.units.try_clone()?)
        }
    }

    #[inline]
    pub fn to_fraction(&self) -> Result<Fraction, Undefined> {
        Fraction::decimal(&self.units, -(self.places as i64))
    }
}
