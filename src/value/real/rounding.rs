//! From a real to digits: rounding, and what is stored and printed.

use dashu_int::IBig;
use dashu_int::ops::Abs;
use dashu_ratio::RBig;

use super::inexact::{Attempt, MAX_INEXACT_BITS, MAX_INEXACT_EXPONENT, decide};
use super::interval::{Interval, floor_of_product, magnitude, to_ratio};
use super::{Form, Real, long};
use crate::interrupt::Stop;
use crate::value::fixed_point::{FixedPoint, KEPT_PLACES};
use crate::value::integer::{Integer, check_workspace, power_of_ten};
use crate::value::operator::{Domain, Rounding, Undefined};

#[expect(
    clippy::wrong_self_convention,
    reason = "an inexact value gains digits as it is converted"
)]
impl Real {
    /// The value times 10 to the power of `places`, rounded to an integer.
    #[inline]
    pub fn scaled(
        &mut self,
        places: usize,
        direction: Rounding,
        stop: Stop,
    ) -> Result<Integer, Undefined> {
        if let Form::Short(short) = self.form
            && let Some(scaled) = short.scaled(places)
        {
            return Ok(Integer::Small(scaled.rounded(direction)));
        }
        check_workspace(places)?;
        let units = if self.is_exact() {
            long::scaled(&*self.to_ratio()?, places, direction)
        } else {
            decide(&mut [self], stop, |value, attempt| {
                scaled_interval(&value[0], places, direction, attempt)
            })?
        };
        Ok(units.into())
    }

    /// The value as an integer, or `NotAnInteger` if it has a fractional part.
    pub fn to_integer(&mut self, stop: Stop) -> Result<Integer, Undefined> {
        let below = self.scaled(0, Rounding::Down, stop)?;
        if below.as_big() != self.scaled(0, Rounding::Up, stop)?.as_big() {
            return Err(Undefined::NotAnInteger);
        }
        Ok(below)
    }

    /// The value rounded to `places` decimals, as by `round(x, places)` and the like.
    pub(super) fn round_to(
        &mut self,
        places: &mut Self,
        direction: Rounding,
        stop: Stop,
    ) -> Result<Self, Undefined> {
        let places = match places.to_integer(stop)? {
            Integer::Small(places) if (0..=KEPT_PLACES as i64).contains(&places) => places,
            places if places.sign().is_lt() => {
                return Err(Undefined::Domain(Domain::NegativePlaces));
            }
            _ => return Err(Undefined::Domain(Domain::Places)),
        };
        let units = self.scaled(places as usize, direction, stop)?;
        Ok(Self {
            places: Some(places as u8),
            ..Self::decimal(&units, -places)?
        })
    }

    /// Refuses an inexact value that is too large to be written, or to come from a function.
    #[inline]
    pub fn check_size(&mut self, stop: Stop) -> Result<(), Undefined> {
        let may_be_large = self
            .as_inexact()
            .is_some_and(|inexact| inexact.interval.magnitude() >= MAX_INEXACT_BITS);
        if may_be_large {
            let limit = |sign| Self::decimal(&Integer::Small(sign), MAX_INEXACT_EXPONENT as i64);
            if self.order(&mut limit(1)?, stop)?.is_ge()
                || self.order(&mut limit(-1)?, stop)?.is_le()
            {
                return Err(Undefined::InexactOverflow);
            }
        }
        Ok(())
    }

    /// The value rounded to the nearest decimal with exactly this many `places`.
    #[inline]
    pub fn to_places(&mut self, places: usize, stop: Stop) -> Result<FixedPoint, Undefined> {
        self.check_size(stop)?;
        let units = self.scaled(places, Rounding::Nearest, stop)?;
        Ok(FixedPoint { units, places })
    }

    /// The value as decimal mode stores it, and prints it by default.
    #[inline]
    pub fn to_decimal(&mut self, stop: Stop) -> Result<FixedPoint, Undefined> {
        if let Some(places) = self.places {
            return self.to_places(places.into(), stop);
        }
        let short = match self.form {
            Form::Short(short) => short.as_decimal(),
            _ => None,
        };
        Ok(short
            .map_or_else(|| self.to_kept_digits(stop), Ok)?
            .trimmed())
    }

    #[inline(never)]
    fn to_kept_digits(&mut self, stop: Stop) -> Result<FixedPoint, Undefined> {
        if self.is_exact() {
            let places = KEPT_PLACES + long::zeros_after_point(&*self.to_ratio()?);
            return self.to_places(places, stop);
        }
        self.check_size(stop)?;
        decide(&mut [self], stop, |value, attempt| {
            kept_of_interval(&value[0], attempt)
        })
    }

    /// The number that a variable gets for this value. This value becomes that number too, so that an
    /// assignment's value is what it stored.
    #[inline]
    pub fn round_for_storing(&mut self, stop: Stop) -> Result<FixedPoint, Undefined> {
        let number = self.to_decimal(stop)?;
        match Self::from_fixed_point(&number) {
            Ok(stored) => self.form = stored.form,
            // Only a tiny value has so many places that it is no fraction within the limit. It is stored as
            // 0.
            Err(Undefined::Overflow) if number.places > KEPT_PLACES + MAX_INEXACT_EXPONENT => {
                *self = Self::ZERO;
                return Ok(Integer::Small(0).into());
            }
            Err(why) => return Err(why),
        }
        Ok(number)
    }
}

/// As [`Real::scaled`], for an interval. The error is `Undecided` unless the whole interval gives one result,
/// or the value snaps to a boundary.
pub(super) fn scaled_interval(
    value: &Interval,
    places: usize,
    direction: Rounding,
    attempt: Attempt,
) -> Result<IBig, Undefined> {
    if value.magnitude() > long::MAX_BITS as isize {
        let is_wide = value.width_magnitude()? >= value.magnitude() - 1;
        return Err(if is_wide {
            Undefined::Undecided
        } else {
            Undefined::Overflow
        });
    }
    // Every way of rounding jumps only at integers and halves, so the ends are counted in halves.
    let halves_per_one = IBig::from(power_of_ten(places) << 1);
    let low = floor_of_product(&value.low, &halves_per_one);
    let high = -floor_of_product(&value.high, &-halves_per_one);
    let of_quarters = |count| long::scaled(&RBig::from_parts(count, 4_u8.into()), 0, direction);

    let just_above_low = of_quarters(&low * 2 + 1);
    if low == high {
        Ok(of_quarters(low + high))
    } else if &high - &low == IBig::ONE || just_above_low == of_quarters(&high * 2 - 1) {
        Ok(just_above_low)
    } else if attempt.snaps(value, places)? {
        Ok(of_quarters(low + high))
    } else {
        Err(Undefined::Undecided)
    }
}

/// The value in the interval, rounded to [`KEPT_PLACES`] decimals or significant digits, whichever is more.
fn kept_of_interval(value: &Interval, attempt: Attempt) -> Result<FixedPoint, Undefined> {
    let zero = Integer::Small(0).into();
    if value.magnitude() <= -MAX_INEXACT_BITS {
        return Ok(zero);
    }
    let smallest = value.abs().low;
    if value.sign().is_none() || magnitude(&smallest) < value.magnitude() - 1 {
        return Err(Undefined::Undecided);
    }
    // The zeros are counted at the end nearer to 0. If the interval holds a power of ten, that gives one
    // place too many, but if the whole interval rounds alike, that place is a zero.
    let zeros = match magnitude(&smallest) {
        1.. => 0,
        _ => long::zeros_after_point(&to_ratio(&smallest)),
    };
    let places = KEPT_PLACES + zeros;
    let units = scaled_interval(value, places, Rounding::Nearest, attempt)?;
    if zeros >= MAX_INEXACT_EXPONENT
        && (&units).abs() < power_of_ten(places - MAX_INEXACT_EXPONENT).into()
    {
        return Ok(zero);
    }
    let units = units.into();
    Ok(FixedPoint { units, places })
}
