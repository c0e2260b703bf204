//! The values that Rust programs get.

use std::hash::{Hash, Hasher};
use std::{cmp::Ordering, fmt};

use crate::interrupt::Never;
use crate::value::{integer, real::Real};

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
/// Two values compare by their true values, except that an inexact one within 10⁻¹⁰⁰⁰ of the other may
/// count as equal to it. **Among such values, `Eq` and `Ord` are not transitive**, though those traits
/// ask for that. Sorting them may give any order or panic, so round them first.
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
pub struct Decimal(pub(super) Real);

impl Decimal {
    /// The value, if it is an integer that fits in 64 bits.
    pub fn to_i64(&self) -> Option<i64> {
        Integer(self.0.clone().to_integer(&Never).ok()?).to_i64()
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        Self(Real::small(value))
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        // The comparison fails only if no precision within the limit shows a difference.
        let order = self.0.clone().order(&mut other.0.clone(), &Never);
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
        let mut value = self.0.clone();
        let number = formatter
            .precision()
            .and_then(|places| value.to_places(places, &Never).ok())
            .or_else(|| value.to_decimal(&Never).ok());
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
