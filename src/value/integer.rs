//! The integers of classic expr and of exact mode: a machine word while they fit, and unbounded after that.

use std::{borrow::Cow, cmp::Ordering};

use dashu_int::{IBig, UBig, ops::BitTest};

use super::digits::Digits;
use crate::memory::{self, OutOfMemory};

/// The most digits of an operand or a result. One operation cannot be interrupted, so this limit bounds the
/// wait for Ctrl-C.
pub const MAX_DIGITS: usize = 4_000_000;

/// A generous bound on the memory that dashu uses, per digit, to parse, multiply or print.
const WORKSPACE_PER_DIGIT: usize = 16;

/// No number with this many digits overflows an `i64`.
pub const SMALL_DIGITS: usize = 18;

#[derive(Clone, Debug)]
pub enum Integer {
    Small(i64),
    Big(IBig),
}

impl From<IBig> for Integer {
    fn from(value: IBig) -> Self {
        i64::try_from(&value).map_or(Self::Big(value), Self::Small)
    }
}

/// 10 to the power of `exponent`.
pub fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10_u8).pow(exponent)
}

impl Integer {
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    /// How the integer compares with 0.
    #[inline]
    pub fn sign(&self) -> Ordering {
        match self {
            Self::Small(value) => value.cmp(&0),
            Self::Big(value) => value.cmp(&IBig::ZERO),
        }
    }

    #[inline]
    pub fn digits(&self, base: u8) -> Result<Digits, OutOfMemory> {
        match self {
            Self::Small(value) if base == 10 => Ok(Digits::decimal(*value, 0)),
            _ => self.long_digits(base),
        }
    }

    fn long_digits(&self, base: u8) -> Result<Digits, OutOfMemory> {
        let length = (self.estimate_digits() as f64 / libm::log10(base.into())) as usize;
        check_workspace(length.max(self.estimate_digits()))?;
        Ok(Digits::Long(
            self.as_big().in_radix(base).to_string().into_bytes(),
        ))
    }

    #[inline(always)]
    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        match self {
            Self::Small(value) => Ok(Self::Small(*value)),
            Self::Big(value) => {
                memory::check_headroom(estimate_digits(value)).map(|()| self.clone())
            }
        }
    }

    pub fn as_big(&self) -> Cow<'_, IBig> {
        match self {
            Self::Small(value) => Cow::Owned((*value).into()),
            Self::Big(value) => Cow::Borrowed(value),
        }
    }

    /// About how many decimal digits the integer has.
    pub fn estimate_digits(&self) -> usize {
        match self {
            Self::Small(_) => SMALL_DIGITS,
            Self::Big(value) => estimate_digits(value),
        }
    }

    /// About how many digits the integer keeps on the heap.
    #[inline]
    pub fn heap_digits(&self) -> usize {
        match self {
            Self::Small(_) => 0,
            Self::Big(value) => estimate_digits(value),
        }
    }

    pub fn into_big(self) -> IBig {
        match self {
            Self::Small(value) => value.into(),
            Self::Big(value) => value,
        }
    }
}

/// Compares two integers as written, in linear time and at any length.
pub fn compare_text(left: &[u8], right: &[u8]) -> Ordering {
    let (left_is_negative, left) = sign_and_digits(left);
    let (right_is_negative, right) = sign_and_digits(right);
    let by_size = (left.len(), left).cmp(&(right.len(), right));
    match (left_is_negative, right_is_negative) {
        (false, false) => by_size,
        (true, true) => by_size.reverse(),
        _ => right_is_negative.cmp(&left_is_negative),
    }
}

/// Whether the integer that `text` spells is below zero, and its digits without leading zeros.
pub fn sign_and_digits(text: &[u8]) -> (bool, &[u8]) {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    let digits = &unsigned[unsigned.iter().take_while(|&&digit| digit == b'0').count()..];
    (unsigned.len() < text.len() && !digits.is_empty(), digits)
}

/// The number of decimal digits in `value`, or one less.
fn estimate_digits(value: &IBig) -> usize {
    (value.bit_len() as f64 * std::f64::consts::LOG10_2) as usize
}

/// Checks that there is memory to work on a number of this length. dashu cannot report a failed allocation.
pub fn check_workspace(digits: usize) -> Result<(), OutOfMemory> {
    memory::check_headroom(digits * WORKSPACE_PER_DIGIT)
}
