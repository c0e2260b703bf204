//! Fractions of any length up to the limit, in their lowest terms.

use std::f64::consts::{LOG2_10, LOG10_2};

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::value::integer::{Integer, check_workspace, power_of_ten};
use crate::value::operator::{Rounding, Undefined};
use crate::value::unbounded;

/// The most digits of a numerator or a denominator. This is far below the limit of an integer, because every
/// operation reduces its result, in time that grows with the square of the length.
pub const MAX_FRACTION_DIGITS: usize = 20_000;
pub const MAX_BITS: usize = (MAX_FRACTION_DIGITS as f64 * LOG2_10) as usize + 1;

/// The length in bits of the numerator or the denominator, whichever is longer.
pub fn bits(value: &RBig) -> usize {
    value
        .numerator()
        .bit_len()
        .max(value.denominator().bit_len())
}

/// As [`bits`], in approximate decimal digits.
pub fn digits(value: &RBig) -> usize {
    (bits(value) as f64 * LOG10_2) as usize
}

/// An estimate of the logarithm of the absolute value. The estimate only chooses a method, and is never part
/// of a result.
pub fn log10(value: &RBig) -> f64 {
    unbounded::log10(value.numerator()) - unbounded::log10(value.denominator().as_ibig())
}

/// `units` times 10 to the power of `exponent`, unless that is far past the limit.
pub fn decimal(units: &Integer, exponent: i64) -> Result<RBig, Undefined> {
    // Each decimal digit adds at least one bit to the fraction, whatever cancels, so this refuses nothing
    // that would fit.
    let zeros = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
    if zeros.max(units.estimate_digits()) > MAX_BITS {
        return Err(Undefined::Overflow);
    }
    check_workspace(4 * (zeros + units.estimate_digits()))?;
    let (units, power) = (units.as_big().into_owned(), power_of_ten(zeros));
    Ok(if exponent < 0 {
        RBig::from_parts(units, power)
    } else {
        (units * power).into()
    })
}

/// How many zeros follow the point of `value`, if it is between -1 and 1 and is not 0. Otherwise 0.
pub fn zeros_after_point(value: &RBig) -> usize {
    let mut zeros = (-log10(value) - 1.0).max(0.0) as usize;
    // The estimate of `zeros` is never too high, so it only needs to be counted up.
    let mut size = value.numerator().unsigned_abs() * power_of_ten(zeros + 1);
    while size != UBig::ZERO && size < *value.denominator() {
        size *= 10_u8;
        zeros += 1;
    }
    zeros
}

/// `value` times 10 to the power of `places`, rounded.
pub fn scaled(value: &RBig, places: usize, direction: Rounding) -> IBig {
    // Unlike an `RBig`, a relaxed fraction is not reduced, which saves time.
    let scaled = value.as_relaxed() * power_of_ten(places);
    match direction {
        Rounding::Down => scaled.floor(),
        Rounding::Up => scaled.ceil(),
        Rounding::TowardZero => scaled.trunc(),
        Rounding::Nearest => scaled.round(),
    }
}

/// `base` to an integer power, or `Overflow` if that is surely past the limit.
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

/// The root of this `degree` of `value`, if that root is a fraction too. `value` must be above 0.
pub fn root(value: &RBig, degree: &UBig) -> Option<RBig> {
    let root_of = |n: &UBig| {
        if n.is_one() {
            return Some(UBig::ONE);
        }
        let degree = usize::try_from(degree)
            .ok()
            .filter(|&degree| degree < n.bit_len())?;
        Some(n.nth_root(degree)).filter(|root| root.pow(degree) == *n)
    };
    let denominator = root_of(value.denominator())?;
    let numerator = root_of(&value.numerator().unsigned_abs())?;
    Some(RBig::from_parts(numerator.into(), denominator))
}
