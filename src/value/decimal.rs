//! A value among fractions, with the way in which it is written.

use std::fmt;

use super::fixed_point::{FixedPoint, KEPT_PLACES};
use super::fraction::Fraction;
use super::integer::Integer;
use super::operator::{Domain, Rounding, Undefined};
use crate::memory::OutOfMemory;

#[derive(Clone)]
pub struct Decimal {
    pub value: Fraction,
    /// After `round(x, 2)` this is 2, so that 20.5 is written as 20.50. No operator passes it on.
    places: Option<u8>,
}

impl From<Fraction> for Decimal {
    #[inline]
    fn from(value: Fraction) -> Self {
        Self {
            value,
            places: None,
        }
    }
}

impl Decimal {
    pub const ZERO: Self = Self {
        value: Fraction::ZERO,
        places: None,
    };

    /// `round(value, places)` and the like.
    pub fn rounded(
        value: &Fraction,
        places: &Fraction,
        direction: Rounding,
    ) -> Result<Self, Undefined> {
        let places = match places.to_integer()? {
            Integer::Small(places) if (0..=KEPT_PLACES as i64).contains(&places) => places as u8,
            _ => return Err(Undefined::Domain(Domain::Places)),
        };
        let value = FixedPoint::rounded(value, places.into(), direction)?.to_fraction()?;
        Ok(Self {
            value,
            places: Some(places),
        })
    }

    /// As it is stored and printed.
    #[inline]
    pub fn written(&self) -> Result<FixedPoint, OutOfMemory> {
        match self.places {
            Some(places) => FixedPoint::rounded(&self.value, places.into(), Rounding::Nearest),
            None => FixedPoint::kept(&self.value),
        }
    }
}

/// As an operand in a message: `1.5`, or `(1/3)` if no short decimal is equal to it.
impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ratio = self.value.as_ratio();
        let is_equal = |number: &FixedPoint| {
            number
                .to_fraction()
                .is_ok_and(|kept| kept.as_ratio() == ratio)
        };
        match self
            .written()
            .ok()
            .filter(is_equal)
            .map(|number| number.text())
        {
            Some(Ok(text)) => formatter.write_str(&String::from_utf8_lossy(text.as_bytes())),
            _ => write!(formatter, "({ratio})"),
        }
    }
}
