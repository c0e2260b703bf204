//! Seconds as `--clock` and `--duration` print them. `duration.rs` reads both forms back.

use dashu_int::ops::UnsignedAbs;

use super::duration::{DAY, HOUR, MINUTE};
use crate::memory::OutOfMemory;
use crate::value::{
    fixed_point::FixedPoint,
    integer::{check_workspace, power_of_ten},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TimeStyle {
    /// `26:00:05`
    Clock,
    /// `1d 2h 5s`
    Parts,
}

/// The text of `seconds`, which have been rounded already, so that no part can round up to 60.
pub fn write(seconds: &FixedPoint, style: TimeStyle) -> Result<String, OutOfMemory> {
    check_workspace(seconds.units.estimate_digits())?;
    let sign = if seconds.units.sign().is_lt() {
        "-"
    } else {
        ""
    };
    let (size, places) = ((&*seconds.units.as_big()).unsigned_abs(), seconds.places);
    let one = power_of_ten(places);
    let (whole, fraction) = (&size / &one, &size % &one);
    let decimals = if places > 0 {
        format!(".{fraction:0places$}")
    } else {
        String::new()
    };
    let [day, hour, minute] = [DAY, HOUR, MINUTE].map(i64::unsigned_abs);
    let (minutes, rest) = (&whole % hour / minute, &whole % minute);
    if style == TimeStyle::Clock {
        return Ok(format!(
            "{sign}{:02}:{minutes:02}:{rest:02}{decimals}",
            whole / hour
        ));
    }
    let larger = [
        (&whole / day, 'd'),
        ((&whole % day / hour).into(), 'h'),
        (minutes.into(), 'm'),
    ];
    let mut parts: Vec<_> = larger
        .iter()
        .filter(|(count, _)| !count.is_zero())
        .map(|(count, unit)| format!("{count}{unit}"))
        .collect();
    if parts.is_empty() || rest > 0 || !fraction.is_zero() {
        parts.push(format!("{rest}{decimals}s"));
    }
    Ok(format!("{sign}{}", parts.join(" ")))
}
