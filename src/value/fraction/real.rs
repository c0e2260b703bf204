//! Roots, logarithms and powers, whose results need not be fractions.
//!
//! A result that is a fraction is exact. Any other is cut after its last wanted decimal, and gets half
//! a unit of that place. It is then on the same side of every shorter decimal as the true value, so
//! one rounding of it is always right.

use std::f64::consts::{LOG2_10, LOG10_2};

use dashu_float::{Context, FpResult, Repr, round::mode::HalfEven};
use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::long::{self, MAX_BITS, power_of_ten};
use crate::value::integer::check_workspace;
use crate::value::operator::{Domain, Real, Undefined};

/// An inexact result is below 10 to this power, and not below 10 to its negative.
pub const MAX_INEXACT_EXPONENT: usize = 1000;

/// The manual promises 40 decimals and 40 significant digits, or 20 decimals more than are printed.
const DIGITS: usize = 40;
const UNPRINTED_DIGITS: usize = 20;
const SPARE_DIGITS: usize = 5;

/// Roots up to this degree are taken of integers, which is quick and never in doubt.
const MAX_INTEGER_ROOT: usize = 16;

/// How many of an estimate's last bits may be wrong. Each step adds about one unit to the error, and
/// `exp` multiplies that by its argument, which is below 2 to the power of [`MAX_EXP_BITS`].
const DOUBTFUL_BITS: usize = 32;
const MAX_EXP_BITS: isize = 12;

/// The longest estimate. This keeps the hardest case under a second.
const MAX_ESTIMATE_BITS: usize = 16_000;

/// Room for every number that is worked on here.
const WORKSPACE_DIGITS: usize = 100_000;

/// How many decimals an inexact result has, at least.
#[derive(Clone, Copy)]
pub struct Precision(usize);

impl Precision {
    pub const USUAL: Self = Self(DIGITS + SPARE_DIGITS);

    pub const fn for_printing(places: usize) -> Self {
        Self(places + UNPRINTED_DIGITS + SPARE_DIGITS)
    }

    /// How many decimals to keep of a result with about this logarithm, if it is near the limits.
    fn places(self, log10: f64) -> Result<usize, Undefined> {
        if log10.abs() > (MAX_INEXACT_EXPONENT + 1) as f64 {
            return Err(Undefined::InexactOverflow);
        }
        Ok(self.0.max(Self::USUAL.0 + (-log10).max(0.0) as usize))
    }
}

pub fn apply(function: Real, x: &RBig, precision: Precision) -> Result<RBig, Undefined> {
    check_workspace(WORKSPACE_DIGITS)?;
    match function {
        Real::Sqrt => power(x, &(RBig::ONE / RBig::from(2)), precision),
        Real::Exp if x.is_zero() => Ok(RBig::ONE),
        Real::Exp => refine(precision, |floats| floats.exp(floats.of(x))),
        _ if *x <= RBig::ZERO => Err(Undefined::Domain(Domain::Logarithm)),
        Real::Ln if x.is_one() => Ok(RBig::ZERO),
        Real::Ln => refine(precision, |floats| Ok((0, floats.ln(x)?))),
        Real::Log2 => logarithm(x, 2, precision),
        Real::Log10 => logarithm(x, 10, precision),
    }
}

pub fn power(base: &RBig, exponent: &RBig, precision: Precision) -> Result<RBig, Undefined> {
    if exponent.is_int() || base.is_zero() || base.is_one() {
        return long::power(base, exponent.numerator());
    }
    if *base < RBig::ZERO {
        return Err(Undefined::Domain(Domain::Root));
    }
    check_workspace(WORKSPACE_DIGITS)?;
    let degree = usize::try_from(exponent.denominator()).unwrap_or(usize::MAX);
    if let Some(root) = exact_root(base, degree) {
        return long::power(&root, exponent.numerator());
    }
    match isize::try_from(exponent.numerator()) {
        Ok(count)
            if degree <= MAX_INTEGER_ROOT
                && long::bits(base).saturating_mul(count.unsigned_abs()) <= 3 * MAX_BITS =>
        {
            inexact_root(&base.pow(count), degree, precision)
        }
        _ => refine(precision, |floats| {
            let product = floats.0.mul(&floats.ln(base)?, &floats.of(exponent));
            floats.exp(finished(product)?)
        }),
    }
}

fn exact_root(x: &RBig, degree: usize) -> Option<RBig> {
    if degree >= long::bits(x) {
        return None;
    }
    let root_of = |n: &UBig| Some(n.nth_root(degree)).filter(|root| root.pow(degree) == *n);
    let denominator = root_of(x.denominator())?;
    let numerator = root_of(&x.numerator().unsigned_abs())?;
    Some(RBig::from_parts(numerator.into(), denominator))
}

fn inexact_root(x: &RBig, degree: usize, precision: Precision) -> Result<RBig, Undefined> {
    let places = precision.places(long::log10(x) / degree as f64)?;
    let scaled = x.numerator() * power_of_ten(places * degree) / x.denominator();
    with_half_unit(scaled.nth_root(degree), places)
}

fn logarithm(x: &RBig, base: u8, precision: Precision) -> Result<RBig, Undefined> {
    // With the nearest whole result set aside, one that is very near to it needs no more digits.
    let base = RBig::from(base);
    let whole = libm::round(long::log10(x) / long::log10(&base)) as isize;
    let rest = x / base.pow(whole);
    if rest.is_one() {
        return Ok(whole.into());
    }
    refine(precision, |floats| {
        let quotient = floats.0.div(&floats.ln(&rest)?, &floats.ln(&base)?);
        Ok((whole, finished(quotient)?))
    })
}

/// A number in binary, of which all but the [`DOUBTFUL_BITS`] are right.
type Float = Repr<2>;

/// An exact whole number, and what to add to it. Their sum is not near 0 unless the first is 0.
type Estimate = (isize, Float);

/// Makes longer and longer estimates, until the wanted decimals are sure.
fn refine(
    precision: Precision,
    estimate: impl Fn(&Floats) -> Result<Estimate, Undefined>,
) -> Result<RBig, Undefined> {
    let mut bits = (precision.places(0.0)? as f64 * LOG2_10) as usize + 2 * DOUBTFUL_BITS;
    loop {
        let (whole, rest) = estimate(&Floats(Context::new(bits)))?;
        let log10 = magnitude(&rest) as f64 * LOG10_2;
        let places = precision.places(if whole == 0 { log10 } else { 0.0 })?;

        let unit = IBig::from(power_of_ten(places));
        let (significand, exponent) = (rest.significand() << bits, rest.exponent() - bits as isize);
        let scaled = significand * &unit;
        let error = (&scaled).abs() >> (bits - DOUBTFUL_BITS);
        let [low, high] =
            [&scaled - &error, &scaled + &error].map(|bound| shifted(bound, exponent));
        if low == high {
            return with_half_unit(whole * unit + low, places);
        }
        if bits == MAX_ESTIMATE_BITS {
            return Err(Undefined::Undecided);
        }
        bits = MAX_ESTIMATE_BITS.min(2 * bits);
    }
}

/// The middle of the step from `units` of the last of these `places` to the next.
fn with_half_unit(units: IBig, places: usize) -> Result<RBig, Undefined> {
    let value = RBig::from_parts(units * 2 + 1, power_of_ten(places) * 2_u8);
    if long::log10(&value).abs() > (MAX_INEXACT_EXPONENT - 1) as f64 {
        let (size, limit) = (
            value.clone().abs(),
            RBig::from(power_of_ten(MAX_INEXACT_EXPONENT)),
        );
        if size >= limit || size < RBig::ONE / limit {
            return Err(Undefined::InexactOverflow);
        }
    }
    Ok(value)
}

/// Arithmetic on floats of one length.
struct Floats(Context<HalfEven>);

impl Floats {
    fn of(&self, x: &RBig) -> Float {
        let size = x.numerator().bit_len() as isize - x.denominator().bit_len() as isize;
        let shift = self.0.precision() as isize - size;
        Repr::new(
            shifted(x.numerator().clone(), shift) / x.denominator(),
            -shift,
        )
    }

    /// `x` is above 0.
    fn ln(&self, x: &RBig) -> Result<Float, Undefined> {
        // Near 1, the digits that matter are those of the difference.
        finished(if long::log10(x).abs() < LOG10_2 {
            self.0.ln_1p(&self.of(&(x - RBig::ONE)), None)
        } else {
            self.0.ln(&self.of(x), None)
        })
    }

    fn exp(&self, x: Float) -> Result<Estimate, Undefined> {
        match magnitude(&x) {
            ..0 => Ok((1, finished(self.0.exp_m1(&x, None))?)),
            0..=MAX_EXP_BITS => Ok((0, finished(self.0.exp(&x, None))?)),
            _ => Err(Undefined::InexactOverflow),
        }
    }
}

/// dashu fails only where a result is out of its range, which is far past ours.
fn finished(result: FpResult<dashu_float::FBig<HalfEven, 2>>) -> Result<Float, Undefined> {
    let rounded = result.map_err(|_| Undefined::InexactOverflow)?;
    Ok(rounded.value().into_repr())
}

/// The power of two that the size of `x` is just below.
fn magnitude(x: &Float) -> isize {
    x.significand().bit_len() as isize + x.exponent()
}

/// `n` times 2 to the power of `exponent`, rounded down.
fn shifted(n: IBig, exponent: isize) -> IBig {
    if exponent < 0 {
        n >> exponent.unsigned_abs()
    } else {
        n << exponent.unsigned_abs()
    }
}
