//! The one description of a variable, to which every host maps its shell's attributes.

use super::refusal::{Cause, Refusal};
use crate::value::{has_fraction, is_canonical_integer};

/// What a variable is: what may be assigned to it, and how its text relates to its value.
///
/// A shell evaluates the text that is assigned to a numeric variable, and wraps or rounds a number
/// that does not fit. Such a variable therefore gets only plain integers that it holds exactly.
///
/// ```
/// use husky_expr::{Attributes, Refusal};
///
/// let counter = Attributes::integer(32);
/// assert!(counter.check(b"-12").is_ok());
/// assert!(counter.check(b"2147483648").is_err());
/// assert_eq!(counter.check(b"1+1"), Err(Refusal::INTEGERS_ONLY));
/// assert_eq!(counter.read_only(true).check(b"1"), Err(Refusal::READ_ONLY));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attributes {
    kind: Kind,
    is_read_only: bool,
    pub(crate) needs_subscript: bool,
    pub(crate) is_zero_padded: bool,
    is_formatted: bool,
    width: Option<u16>,
    pub(crate) is_tied: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Text,
    Integer { bits: u8 },
    Unsigned { bits: u8 },
    Float { bits: u8 },
}

impl Attributes {
    /// A variable that takes any text.
    pub const TEXT: Self = Self::of(Kind::Text);

    /// A signed integer of this width, which is 64 for bash's `declare -i`.
    pub const fn integer(bits: u8) -> Self {
        Self::of(Kind::Integer { bits })
    }

    /// An unsigned integer of this width.
    pub const fn unsigned(bits: u8) -> Self {
        Self::of(Kind::Unsigned { bits })
    }

    /// A floating-point variable with this many bits of precision, which is 53 for a `double`.
    pub const fn float(bits: u8) -> Self {
        Self::of(Kind::Float { bits })
    }

    /// Says whether the variable takes no assignment at all.
    #[must_use]
    pub const fn read_only(mut self, is_read_only: bool) -> Self {
        self.is_read_only = is_read_only;
        self
    }

    /// Says whether the variable is an array that an assignment to its bare name would destroy.
    #[must_use]
    pub const fn needs_subscript(mut self, needs_subscript: bool) -> Self {
        self.needs_subscript = needs_subscript;
        self
    }

    /// Says whether the zeros that the variable's text starts with are padding, as after `typeset -Z4`. An
    /// operand that holds `0010` is then ten, and not octal. A key keeps the zeros.
    #[must_use]
    pub const fn zero_padded(mut self, is_zero_padded: bool) -> Self {
        self.is_zero_padded = is_zero_padded;
        self
    }

    /// Says whether `$name` may show a number in another way than it was assigned, such as in another base.
    /// Such a variable cannot be a key in the expression that assigns it.
    #[must_use]
    pub const fn formatted(mut self, is_formatted: bool) -> Self {
        self.is_formatted = is_formatted;
        self
    }

    /// Says that the shell keeps at most this many characters of a value, as ksh does after `typeset -L2`. A
    /// longer value cannot be read back in the expression that assigns it.
    #[must_use]
    pub const fn cut_to(mut self, width: Option<u16>) -> Self {
        self.width = width;
        self
    }

    /// Says whether the variable is one of a scalar and an array that change together, as after zsh's
    /// `typeset -T`.
    #[doc(hidden)]
    #[must_use]
    pub const fn tied(mut self, is_tied: bool) -> Self {
        self.is_tied = is_tied;
        self
    }

    pub(crate) fn is_numeric(self) -> bool {
        self.kind != Kind::Text
    }

    pub(crate) fn may_cut(self) -> bool {
        self.width.is_some()
    }

    /// Refuses to read `assigned` back as an operand, if the shell will have another value by then.
    pub(crate) fn check_kept(self, assigned: &[u8]) -> Result<(), Refusal> {
        let is_cut = self
            .width
            .is_some_and(|width| assigned.len() > width.into());
        if is_cut {
            Err(Cause::ChangedByShell.into())
        } else {
            Ok(())
        }
    }

    /// Refuses to use a value that was just assigned as the text of `$name`, if the shell may show that value
    /// in another way.
    pub(crate) fn check_shown_as_assigned(self) -> Result<(), Refusal> {
        let is_float = matches!(self.kind, Kind::Float { .. });
        if self.is_formatted || self.is_zero_padded || self.width.is_some() || is_float {
            return Err(Cause::ChangedByShell.into());
        }
        Ok(())
    }

    const fn of(kind: Kind) -> Self {
        Self {
            kind,
            is_read_only: false,
            needs_subscript: false,
            is_zero_padded: false,
            is_formatted: false,
            width: None,
            is_tied: false,
        }
    }

    /// Checks that the shell would store `value` unchanged, and would evaluate nothing.
    #[inline]
    pub fn check(self, value: &[u8]) -> Result<(), Refusal> {
        if self.is_read_only {
            Err(Refusal::READ_ONLY)
        } else if self.needs_subscript {
            Err(Refusal::ARRAY)
        } else if self.kind == Kind::Text {
            Ok(())
        } else {
            Ok(self.kind.check_number(value)?)
        }
    }
}

impl Kind {
    fn check_number(self, value: &[u8]) -> Result<(), Cause> {
        if matches!(self, Self::Float { .. }) && has_fraction(value) {
            return Err(Cause::MayRoundDecimal);
        }
        if !is_canonical_integer(value) {
            return Err(Cause::IntegersOnly);
        }
        let number = str::from_utf8(value)
            .ok()
            .and_then(|text| text.parse().ok());
        let is_between = |low: i128, high: i128| number.is_some_and(|n| (low..=high).contains(&n));
        match self {
            Self::Text => Ok(()),
            Self::Integer { bits } => {
                let half = power_of_two(bits) / 2;
                let fits = is_between(-half, half - 1);
                fits.then_some(()).ok_or(Cause::TooWide { bits })
            }
            Self::Unsigned { .. } if value.starts_with(b"-") => Err(Cause::Unsigned),
            Self::Unsigned { bits } => {
                let fits = is_between(0, power_of_two(bits) - 1);
                fits.then_some(()).ok_or(Cause::TooWide { bits })
            }
            Self::Float { bits } => {
                let fits = is_between(-power_of_two(bits), power_of_two(bits));
                fits.then_some(()).ok_or(Cause::WouldRound)
            }
        }
    }
}

/// 2 to the power of `exponent`. A host may name any width, so the result saturates.
fn power_of_two(exponent: u8) -> i128 {
    2_i128.saturating_pow(exponent.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_takes_exactly_what_it_holds() {
        for (attributes, lowest, highest) in [
            (Attributes::integer(16), -32768_i128, 32767),
            (Attributes::integer(64), i64::MIN.into(), i64::MAX.into()),
            (Attributes::unsigned(64), 0, u64::MAX.into()),
            (Attributes::float(24), -(1 << 24), 1 << 24),
        ] {
            let takes = |number: i128| attributes.check(number.to_string().as_bytes()).is_ok();
            assert!(takes(lowest) && takes(highest), "{attributes:?}");
            assert!(!takes(lowest - 1) && !takes(highest + 1), "{attributes:?}");
        }
    }

    #[test]
    fn no_width_is_out_of_range() {
        assert!(Attributes::integer(0).check(b"0").is_err());
        assert!(Attributes::integer(u8::MAX).check(b"-1").is_ok());
    }
}
