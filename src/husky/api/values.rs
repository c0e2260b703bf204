//! The values that Rust programs get.

use std::fmt;

use crate::value::{
    decimal, fixed_point::FixedPoint, fraction::Fraction, integer, operator::Rounding,
};

/// An integer of any size, which displays in decimal.
///
/// ```
/// let big = husky_expr::evaluate_exact("-(10 ** 20)", &mut husky_expr::Store::new())?;
/// assert_eq!(big.to_string(), "-100000000000000000000");
/// assert_eq!(big.to_i64(), None);
/// assert_ne!(big, husky_expr::Integer::from(0));
/// # Ok::<(), husky_expr::Error>(())
/// ```
#[derive(Clone)]
pub struct Integer(pub(super) integer::Integer);

impl Integer {
    /// The value, if it fits in 64 bits.
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(&*self.0.as_big()).ok()
    }
}

impl From<i64> for Integer {
    fn from(value: i64) -> Self {
        Self(integer::Integer::Small(value))
    }
}

impl PartialEq for Integer {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_big() == other.0.as_big()
    }
}

impl Eq for Integer {}

impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.as_big().fmt(formatter)
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// A result of decimal mode, which is an exact fraction until it is displayed.
///
/// `{}` shows it as `expr --decimal --print` does. `{:.2}` rounds it to that many places, with
/// halves away from zero. An inexact root, logarithm or power is right to 40 places.
///
/// ```
/// let share = husky_expr::evaluate_decimal("2 / 3", &mut husky_expr::Store::new())?;
/// assert_eq!(share.to_string(), "0.66666666666666666667");
/// assert_eq!(format!("{share:.2}"), "0.67");
/// assert_eq!(format!("{share:>+7.1}"), "   +0.7");
/// assert_eq!(share.to_i64(), None);
/// assert!(share < husky_expr::Decimal::from(1));
/// # Ok::<(), husky_expr::Error>(())
/// ```
#[derive(Clone)]
pub struct Decimal(pub(super) decimal::Decimal);

impl Decimal {
    /// The value, if it is whole and fits in 64 bits.
    pub fn to_i64(&self) -> Option<i64> {
        Integer(self.0.value.to_integer().ok()?).to_i64()
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        Self(Fraction::small(value).into())
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.0.value.as_ratio().cmp(&other.0.value.as_ratio())
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = match formatter.precision() {
            Some(places) => FixedPoint::rounded(&self.0.value, places, Rounding::Nearest),
            None => self.0.written(),
        };
        let digits = number
            .and_then(|number| number.text())
            .map_err(|_| fmt::Error)?;
        let text = String::from_utf8_lossy(digits.as_bytes());
        formatter.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
