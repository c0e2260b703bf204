//! Durations: a number of seconds, parts such as `1h30m`, a clock such as `01:30:00`, or ISO 8601's `PT1H30M`.

use super::{Unreadable, skip_blanks, split_number, split_sign};
use crate::value::{is_digits, scaled::Scaled};

pub(super) const MINUTE: i64 = 60;
pub(super) const HOUR: i64 = 60 * MINUTE;
pub(super) const DAY: i64 = 24 * HOUR;

/// The duration in seconds: 5400 for `1h30m`.
pub fn read(text: &[u8]) -> Result<Scaled, Unreadable> {
    read_any(text, false)
}

/// As [`read`], but `27:56` is minutes and seconds, as `ps` prints them.
pub fn read_elapsed(text: &[u8]) -> Result<Scaled, Unreadable> {
    read_any(text, true)
}

fn read_any(text: &[u8], takes_short_clock: bool) -> Result<Scaled, Unreadable> {
    let (sign, unsigned) = split_sign(text);
    let seconds = match parts(unsigned) {
        Err(Unreadable::Malformed) => match (unsigned, split_at_mark(unsigned, b':')) {
            ([b'P', rest @ ..], _) => iso_8601(rest),
            _ if !takes_short_clock && is_short_clock(unsigned) => Err(Unreadable::Ambiguous(
                "hours and minutes, or minutes and seconds; elapsed( ) reads the latter",
            )),
            (_, (start, _)) if !start.contains(&b'd') => clock(unsigned),
            // In Python's `-1 day, 23:59:55`, the sign belongs to the days alone, so no sign is taken here.
            _ => days_and_clock(text),
        },
        seconds => seconds,
    };
    Ok(seconds?.times(sign)?)
}

/// The length of a `unit`, as seconds and a power of ten to multiply those by. Months and years have no fixed length. The
/// micro sign has a twin in Greek, which Go reads too.
#[rustfmt::skip]
#[inline]
fn length_of(unit: &[u8]) -> Option<(i64, i64)> {
    Some(match (unit, unit.strip_suffix(b"s").unwrap_or(unit)) {
        (b"w", _) | (_, b"week") => (7 * DAY, 0),
        (b"d", _) | (_, b"day") => (DAY, 0),
        (b"h", _) | (_, b"hour" | b"hr") => (HOUR, 0),
        (b"m", _) | (_, b"minute" | b"min") => (MINUTE, 0),
        (b"s", _) | (_, b"second" | b"sec") => (1, 0),
        (b"ms", _) | (_, b"millisecond" | b"milli" | b"msec") => (1, -3),
        (b"us" | b"\xc2\xb5s" | b"\xce\xbcs", _) | (_, b"microsecond" | b"micro" | b"usec") => (1, -6),
        (b"ns", _) | (_, b"nanosecond" | b"nsec") => (1, -9),
        _ => return None,
    })
}

/// Whether `text` is a clock of two whole fields, such as `14:30`.
fn is_short_clock(text: &[u8]) -> bool {
    matches!(split_at_mark(text, b':'), (first, Some(second)) if is_digits(first) && is_sexagesimal(second))
}

/// A bare number, or numbers with units that go from larger to smaller.
#[inline(always)]
fn parts(mut text: &[u8]) -> Result<Scaled, Unreadable> {
    let (mut sum, mut last_unit) = (Scaled::ZERO, None);
    loop {
        let (number, rest) = split_number(text)?;
        if rest.is_empty() && last_unit.is_none() {
            return Ok(number.value()?);
        }
        let (unit, rest) = split_unit(rest);
        let unit @ (seconds, exponent) = length_of(unit).ok_or(Unreadable::Malformed)?;
        require(last_unit.replace(unit).is_none_or(|last| unit < last))?;
        sum = sum.plus(number.shifted(exponent).value()?.times(seconds)?)?;
        if rest.is_empty() {
            return Ok(sum);
        }
        text = skip_separator(rest);
    }
}

/// The unit that `text` starts with, after any blanks, and the rest.
fn split_unit(text: &[u8]) -> (&[u8], &[u8]) {
    let text = skip_blanks(text);
    let is_in_unit = |byte: &&u8| byte.is_ascii_alphabetic() || !byte.is_ascii();
    text.split_at(text.iter().take_while(is_in_unit).count())
}

/// `text` without what may stand between two parts: blanks, a comma and blanks, or a `+`.
fn skip_separator(text: &[u8]) -> &[u8] {
    match text {
        [b'+', rest @ ..] => rest,
        [b',', b' ' | b'\t', rest @ ..] | rest => skip_blanks(rest),
    }
}

/// Python's `2 days, 7:33:20.25`.
fn days_and_clock(text: &[u8]) -> Result<Scaled, Unreadable> {
    let (days, rest) = split_number(text)?;
    let (unit, rest) = split_unit(rest);
    let has_three_fields =
        !rest.contains(&b'-') && rest.iter().filter(|&&byte| byte == b':').count() == 2;
    require(matches!(unit, b"d" | b"day" | b"days") && has_three_fields)?;
    Ok(clock(skip_separator(rest))?.plus(days.value()?.times(DAY)?)?)
}

/// What follows the `P` of `P1DT2H`.
fn iso_8601(text: &[u8]) -> Result<Scaled, Unreadable> {
    let (date, time) = split_at_mark(text, b'T');
    require(!time.unwrap_or(date).is_empty())?;
    let mut sum = Scaled::ZERO;
    let date_units = &[(b'W', 7 * DAY), (b'D', DAY)][..];
    let time_units = &[(b'H', HOUR), (b'M', MINUTE), (b'S', 1)][..];
    for (mut text, units) in [(date, date_units), (time.unwrap_or_default(), time_units)] {
        let mut smaller_units = units.iter();
        while !text.is_empty() {
            let (number, rest) = split_number(text)?;
            let unit = smaller_units.find(|(letter, _)| rest.first() == Some(letter));
            sum = sum.plus(
                number
                    .value()?
                    .times(unit.ok_or(Unreadable::Malformed)?.1)?,
            )?;
            text = &rest[1..];
        }
    }
    Ok(sum)
}

/// `[DAYS-]HOURS:MM:SS[.FRACTION]`, or `MINUTES:SS[.FRACTION]`.
fn clock(text: &[u8]) -> Result<Scaled, Unreadable> {
    let mut fields = text.rsplitn(3, |&byte| byte == b':');
    let (seconds, minutes) = (
        fields.next().unwrap_or_default(),
        fields.next().unwrap_or_default(),
    );
    let (before_point, decimals) = split_at_mark(seconds, b'.');
    require(is_sexagesimal(before_point) && decimals.is_none_or(is_digits))?;
    let (days, hours): (&[u8], &[u8]) = match fields.next().map(|start| split_at_mark(start, b'-'))
    {
        None if is_digits(minutes) => (b"0", b"0"),
        Some((hours, None)) if is_digits(hours) && is_sexagesimal(minutes) => (b"0", hours),
        Some((
            days,
            Some(hours @ ([b'0'..=b'9'] | [b'0' | b'1', b'0'..=b'9'] | [b'2', b'0'..=b'3'])),
        )) if is_digits(days) && is_sexagesimal(minutes) => (days, hours),
        _ => return Err(Unreadable::Malformed),
    };
    let mut sum = Scaled::ZERO;
    for (field, length) in [(days, DAY), (hours, HOUR), (minutes, MINUTE), (seconds, 1)] {
        sum = sum.plus(split_number(field)?.0.value()?.times(length)?)?;
    }
    Ok(sum)
}

/// The text before the first `mark`, and the text after it if there is one.
fn split_at_mark(text: &[u8], mark: u8) -> (&[u8], Option<&[u8]>) {
    let mut halves = text.splitn(2, |&byte| byte == mark);
    (halves.next().unwrap_or_default(), halves.next())
}

/// Whether `field` is two digits from 00 to 59.
fn is_sexagesimal(field: &[u8]) -> bool {
    matches!(field, [b'0'..=b'5', b'0'..=b'9'])
}

fn require(is_well_formed: bool) -> Result<(), Unreadable> {
    is_well_formed.then_some(()).ok_or(Unreadable::Malformed)
}
