//! The values that Rust programs get.

use std::hash::{Hash, Hasher};
use std::{cmp::Ordering, fmt, sync::OnceLock};

use crate::interrupt::Never;
use crate::value::{fixed_point::FixedPoint, integer, real::Real};

/// An integer of any size, which displays in decimal.
///
/// ```
/// let big = husky_expr::evaluate_exact("-(10 ** 20)", &mut husky_expr::Store::new())?;
/// assert_eq!(big.to_string(), "-100000000000000000000");
/// assert_eq!(big.to_i64(), None);
/// assert!(big < husky_expr::Integer::from(i64::MIN));
///
/// let zero = husky_expr::evaluate_exact("10 ** 20 % 10", &mut husky_expr::Store::new())?;
/// assert!(std::collections::HashSet::from([zero]).contains(&0.into()));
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

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.as_big().cmp(&other.0.as_big())
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Integer {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_big().hash(state);
    }
}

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

/// A result of decimal mode, which is not rounded until it is displayed.
///
/// `{}` shows it as `expr --decimal --print` does. `{:.2}` rounds it to that many places, with
/// halves away from zero. Every digit is true. An inexact value, such as a root, has some
/// thousands of places to give, and shows as with `{}` if more are asked for than it has.
///
/// An exact value compares as itself, and an inexact one as its first 1,001 decimals, rounded. So two values
/// that are more than 10⁻¹⁰⁰⁰ apart are always in their true order, and any list can be sorted.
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
pub struct Decimal {
    value: Real,
    /// The exact value that stands for an inexact one in comparisons. It is worked out only once.
    rounded: OnceLock<Real>,
}

impl Decimal {
    /// An inexact `value` must have digits to show.
    pub(super) fn new(value: Real) -> Self {
        Self {
            value,
            rounded: OnceLock::new(),
        }
    }

    /// The exact value by which this one is put in order.
    fn key(&self) -> Real {
        const PLACES: usize = 1001;
        if self.value.is_exact() {
            return self.value.clone();
        }
        let round = || {
            let digits = self.digits(Some(PLACES));
            digits
                .and_then(|digits| Real::from_fixed_point(&digits).ok())
                .unwrap_or(Real::ZERO)
        };
        self.rounded.get_or_init(round).clone()
    }

    /// The value rounded to this many `places`, or else as decimal mode prints it.
    fn digits(&self, places: Option<usize>) -> Option<FixedPoint> {
        let mut value = self.value.clone();
        places
            .and_then(|places| value.to_places(places, &Never).ok())
            .or_else(|| value.to_decimal(&Never).ok())
    }

    /// The value, if it is an integer that fits in 64 bits.
    pub fn to_i64(&self) -> Option<i64> {
        Integer(self.value.clone().to_integer(&Never).ok()?).to_i64()
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        Self::new(Real::small(value))
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        // A comparison of two exact values fails only for lack of memory.
        let order = self.key().order(&mut other.key(), &Never);
        order.unwrap_or(Ordering::Equal)
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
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
        let number = self.digits(formatter.precision());
        let digits = number.ok_or(fmt::Error)?.text().map_err(|_| fmt::Error)?;
        let text = String::from_utf8_lossy(digits.as_bytes());
        formatter.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
