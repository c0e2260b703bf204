//! The integers of classic expr and of exact mode: a machine word while they fit, and unbounded after that.

use std::{borrow::Cow, cmp::Ordering};

use dashu_int::{IBig, ops::BitTest};

use super::digits::Digits;
use crate::memory::{self, OutOfMemory};

/// The longest operand or product. One operation cannot be interrupted, so this bounds the wait.
pub const MAX_DIGITS: usize = 4_000_000;

/// A generous bound on the memory that dashu uses, per digit, to parse, multiply or print.
const WORKSPACE_PER_DIGIT: usize = 16;

/// No number with this many digits overflows an `i64`.
const SMALL_DIGITS: usize = 18;

#[derive(Clone, Debug)]
pub enum Integer {
    Small(i64),
    Big(IBig),
}

/// The arithmetic operators of classic expr.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    NotAnInteger,
    DivisionByZero,
    TooManyDigits,
    OutOfMemory,
}

impl From<OutOfMemory> for Failure {
    fn from(_: OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}

impl From<IBig> for Integer {
    fn from(value: IBig) -> Self {
        i64::try_from(&value).map_or(Self::Big(value), Self::Small)
    }
}

impl Integer {
    pub fn parse(text: &[u8]) -> Result<Self, Failure> {
        if !super::is_integer(text) {
            return Err(Failure::NotAnInteger);
        }
        let (is_negative, digits) = sign_and_digits(text);
        if digits.len() <= SMALL_DIGITS {
            let size = digits
                .iter()
                .fold(0, |size, digit| size * 10 + i64::from(digit - b'0'));
            return Ok(Self::Small(if is_negative { -size } else { size }));
        }
        admit(digits.len())?;
        let size = str::from_utf8(digits)
            .ok()
            .and_then(|digits| digits.parse::<IBig>().ok());
        let size = size.ok_or(Failure::NotAnInteger)?;
        Ok(Self::Big(if is_negative { -size } else { size }))
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    /// How this compares with 0.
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
            Self::Small(value) if base == 10 => Ok(Digits::decimal(*value)),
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

    /// About how many decimal digits there are.
    pub fn estimate_digits(&self) -> usize {
        match self {
            Self::Small(_) => SMALL_DIGITS,
            Self::Big(value) => estimate_digits(value),
        }
    }

    /// About how many digits it keeps on the heap.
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

impl Operation {
    pub fn apply(self, left: Integer, right: Integer) -> Result<Integer, Failure> {
        if matches!(self, Self::Divide | Self::Remainder) && right.is_zero() {
            return Err(Failure::DivisionByZero);
        }
        if let (&Integer::Small(left), &Integer::Small(right)) = (&left, &right)
            && let Some(result) = self.apply_small(left, right)
        {
            return Ok(Integer::Small(result));
        }
        let (left, right) = (left.into_big(), right.into_big());
        Ok(Integer::Big(match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => {
                admit(estimate_digits(&left) + estimate_digits(&right))?;
                left * right
            }
            Self::Divide => left / right,
            Self::Remainder => left % right,
        }))
    }

    fn apply_small(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => left.checked_div(right),
            Self::Remainder => left.checked_rem(right),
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

/// Whether an integer is below zero, and its digits without leading zeros.
pub fn sign_and_digits(text: &[u8]) -> (bool, &[u8]) {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    let digits = &unsigned[unsigned.iter().take_while(|&&digit| digit == b'0').count()..];
    (unsigned.len() < text.len() && !digits.is_empty(), digits)
}

/// The number of decimal digits in `value`, or one less.
fn estimate_digits(value: &IBig) -> usize {
    (value.bit_len() as f64 * std::f64::consts::LOG10_2) as usize
}

/// Checks that a number of this length may be worked on.
fn admit(digits: usize) -> Result<(), Failure> {
    if digits > MAX_DIGITS {
        return Err(Failure::TooManyDigits);
    }
    Ok(check_workspace(digits)?)
}

/// Checks that there is memory to work on a number of this length. dashu cannot report a failed allocation.
pub fn check_workspace(digits: usize) -> Result<(), OutOfMemory> {
    memory::check_headroom(digits * WORKSPACE_PER_DIGIT)
}
