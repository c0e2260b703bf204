//! Fractions of any length up to the limit, in their lowest terms.

use std::f64::consts::{LOG2_10, LOG10_2};

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::value::exact;
use crate::value::integer::{Integer, check_workspace};
use crate::value::operator::{Binary, Rounding, Undefined};

/// The longest numerator or denominator. It is far below the limit of an integer, because every
/// operation reduces its result, in time that grows with the square of the length.
pub const MAX_FRACTION_DIGITS: usize = 20_000;
pub const MAX_BITS: usize = (MAX_FRACTION_DIGITS as f64 * LOG2_10) as usize + 1;

/// The size of the longer of the numerator and the denominator.
pub fn bits(value: &RBig) -> usize {
    value
        .numerator()
        .bit_len()
        .max(value.denominator().bit_len())
}

/// As [`bits`], in about so many decimal digits.
pub fn digits(value: &RBig) -> usize {
    (bits(value) as f64 * LOG10_2) as usize
}

/// About the logarithm of the size of `value`. It only ever chooses how to work a result out.
pub fn log10(value: &RBig) -> f64 {
    exact::log10(value.numerator()) - exact::log10(value.denominator().as_ibig())
}

pub fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10_u8).pow(exponent)
}

pub fn to_integer(value: &RBig) -> Result<Integer, Undefined> {
    if !value.is_int() {
        return Err(Undefined::NotAnInteger);
    }
    Ok(value.numerator().clone().into())
}

/// `value` times 10 to the power of `places`, rounded.
pub fn scaled(value: &RBig, places: usize, direction: Rounding) -> IBig {
    // Unlike an `RBig`, this is not reduced.
    let scaled = value.as_relaxed() * power_of_ten(places);
    match direction {
        Rounding::Down => scaled.floor(),
        Rounding::Up => scaled.ceil(),
        Rounding::TowardZero => scaled.trunc(),
        Rounding::AwayFromZero if *value < RBig::ZERO => scaled.floor(),
        Rounding::AwayFromZero => scaled.ceil(),
        Rounding::Nearest => scaled.round(),
    }
}

/// `base` to a whole power.
pub fn power(base: &RBig, exponent: &IBig) -> Result<RBig, Undefined> {
    let base = if *exponent >= IBig::ZERO {
        base.clone()
    } else if base.is_zero() {
        return Err(Undefined::DivisionByZero);
    } else {
        RBig::ONE / base
    };
    let exponent = exponent.unsigned_abs();
    // Only whether the exponent is odd matters to 0, 1 and -1.
    if bits(&base) == 1 && !exponent.is_zero() {
        return Ok(if exponent.bit(0) { base } else { base.abs() });
    }
    let count = usize::try_from(&exponent).unwrap_or(usize::MAX);
    let fewest_bits = (bits(&base) - 1).saturating_mul(count);
    if fewest_bits > MAX_BITS {
        return Err(Undefined::Overflow);
    }
    check_workspace(fewest_bits)?;
    Ok(base.pow(count.cast_signed()))
}

/// Any operator whose result is a fraction too.
pub fn apply_binary(op: Binary, left: &RBig, right: &RBig) -> Result<RBig, Undefined> {
    let truth = |is_true: bool| RBig::from(u8::from(is_true));
    Ok(match op {
        Binary::Power => power(left, &to_integer(right)?.as_big())?,
        Binary::Multiply => left * right,
        Binary::Divide | Binary::Remainder if right.is_zero() => {
            return Err(Undefined::DivisionByZero);
        }
        Binary::Divide => left / right,
        Binary::Remainder => left - right * (left / right).trunc(),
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
        Binary::ShiftLeft
        | Binary::ShiftRight
        | Binary::BitAnd
        | Binary::BitXor
        | Binary::BitOr => {
            let result = exact::apply_binary(op, &to_integer(left)?, &to_integer(right)?)?;
            result.into_big().into()
        }
    })
}
