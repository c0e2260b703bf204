//! Sizes with units, as tools print them: read by `si` and `iec`, and written by `--si` and `--human`.

use dashu_int::{UBig, ops::UnsignedAbs};

use super::{Unreadable, skip_blanks, split_number, split_sign};
use crate::interrupt::Stop;
use crate::memory::OutOfMemory;
use crate::value::integer::{Integer, check_workspace, power_of_ten};
use crate::value::operator::{Binary, Undefined};
use crate::value::{
    fixed_point::FixedPoint,
    is_digits,
    real::Real,
    scaled::{POWERS_OF_TEN, Scaled},
};

/// The letter of each power of the unit, from the first.
const LETTERS: &str = "KMGTPE";

/// What a letter without `i` counts in, named as in `numfmt`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Units {
    /// Thousands.
    Si,
    /// 1024s.
    Iec,
}

impl Units {
    fn step(self) -> u16 {
        match self {
            Self::Si => 1000,
            Self::Iec => 1024,
        }
    }

    /// The letter for this `power` of the step, which is empty for plain bytes.
    fn letter(self, power: usize) -> &'static str {
        match (power, self) {
            (0, _) => "",
            (1, Self::Si) => "k",
            _ => &LETTERS[power - 1..power],
        }
    }
}

/// The size in bytes, rounded to the nearest.
#[inline(always)]
pub fn read(text: &[u8], units: Units) -> Result<Scaled, Unreadable> {
    let (sign, unsigned) = split_sign(text);
    let (number, rest) = split_number(unsigned)?;
    // Kubernetes prints a size that is no whole number of bytes in thousandths, as 1288490188800m for 1.2Gi.
    // No size in megabytes has ten digits.
    let is_thousandths = units == Units::Si
        && matches!(unsigned, [digits @ .., b'm'] if digits.len() >= 10 && is_digits(digits));
    let (number, factor) = if is_thousandths {
        (number.shifted(-3), sign)
    } else {
        (
            number,
            sign * unit(skip_blanks(rest), units).ok_or(Unreadable::Malformed)?,
        )
    };
    Ok(number.value()?.times(factor)?.rounded()?)
}

/// The number of bytes in a unit such as `G`, `Mi`, `kB` or none, or `None` if `text` is no unit.
fn unit(text: &[u8], units: Units) -> Option<i64> {
    // `Mb` counts bits, but Docker's memory options take `mb` for bytes.
    let is_lower_case = units == Units::Iec && text.iter().all(u8::is_ascii_lowercase);
    let bytes = if is_lower_case { b"b" } else { b"B" };
    let (letter, units) = match *text.strip_suffix(bytes).unwrap_or(text) {
        // macOS's `df -h` writes plain bytes as `Bi`.
        [] | [b'B', b'i'] if text.len() <= 2 => return Some(1),
        [letter, b'i'] => (letter, Units::Iec),
        // In SI, `m` is a thousandth and `p` is smaller still.
        [letter] if units == Units::Si && letter.is_ascii_lowercase() && letter != b'k' => {
            return None;
        }
        [letter] => (letter, units),
        _ => return None,
    };
    let power = LETTERS
        .bytes()
        .position(|known| known == letter.to_ascii_uppercase())?
        + 1;
    Some(match units {
        Units::Si => POWERS_OF_TEN[3 * power] as i64,
        Units::Iec => 1 << (10 * power),
    })
}

/// `bytes` as `du` prints a size: rounded away from zero, with one decimal below 10.
pub fn for_people(bytes: &Integer, units: Units) -> Result<String, OutOfMemory> {
    check_workspace(bytes.estimate_digits())?;
    let sign = if bytes.sign().is_lt() { "-" } else { "" };
    let (size, step) = ((&*bytes.as_big()).unsigned_abs(), UBig::from(units.step()));
    if size < step {
        return Ok(format!("{sign}{size}"));
    }
    let rounded_up = |size: &UBig, power: usize| (size + step.pow(power) - 1_u8) / step.pow(power);
    let power = (1..LETTERS.len())
        .find(|&power| rounded_up(&size, power) < step)
        .unwrap_or(LETTERS.len());
    let letter = units.letter(power);
    Ok(match u8::try_from(rounded_up(&(&size * 10_u8), power)) {
        Ok(tenths @ ..100) => format!("{sign}{}.{}{letter}", tenths / 10, tenths % 10),
        _ => format!("{sign}{}{letter}", rounded_up(&size, power)),
    })
}

/// `bytes` rounded to `places` decimals, in the smallest unit in which that is below the next unit, and that
/// unit's letter. Plain bytes get no decimals.
pub fn to_places(
    bytes: &Real,
    units: Units,
    places: usize,
    stop: Stop,
) -> Result<(FixedPoint, &'static str), Undefined> {
    let mut power = 0;
    loop {
        let mut unit = Real::small(i64::from(units.step()).pow(power as u32));
        let mut size = bytes
            .clone()
            .apply_binary(Binary::Divide, &mut unit, stop)?;
        let rounded = size.to_places(if power == 0 { 0 } else { places }, stop)?;
        let next_unit = power_of_ten(rounded.places) * units.step();
        if power == LETTERS.len() || (&*rounded.units.as_big()).unsigned_abs() < next_unit {
            return Ok((rounded, units.letter(power)));
        }
        power += 1;
    }
}
