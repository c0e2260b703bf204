//! Durations: a number of seconds, parts such as `1h30m`, a clock such as `01:30:00`, or ISO 8601's `PT1H30M`.

use super::{Unreadable, skip_blanks, split_number, split_sign};
use crate::memory::Stack;
use crate::value::{is_digits, real::Real, scientific::Scientific};

pub(super) const MINUTE: i64 = 60;
pub(super) const HOUR: i64 = 60 * MINUTE;
pub(super) const DAY: i64 = 24 * HOUR;

/// From the largest unit to the smallest: its symbols, its words, which may end in an `s`, and its length as
/// seconds times a power of ten. Months and years have no fixed length. The micro sign has a twin in Greek,
/// which Go reads too.
const UNITS: [(&[&str], &[&str], i64, i64); 8] = [
    (&["w"], &["week"], 7 * DAY, 0),
    (&["d"], &["day"], DAY, 0),
    (&["h"], &["hour", "hr"], HOUR, 0),
    (&["m"], &["minute", "min"], MINUTE, 0),
    (&["s"], &["second", "sec"], 1, 0),
    (&["ms"], &["millisecond", "milli", "msec"], 1, -3),
    (
        &["us", "\u{b5}s", "\u{3bc}s"],
        &["microsecond", "micro", "usec"],
        1,
        -6,
    ),
    (&["ns"], &["nanosecond", "nsec"], 1, -9),
];

/// Numbers, each with the seconds that it counts in. No duration has more than one for each unit.
type Terms<'t> = Stack<(Scientific<'t>, i64), { UNITS.len() }>;

/// The duration in seconds: 5400 for `1h30m`.
pub fn read(text: &[u8]) -> Result<Real, Unreadable> {
    if is_short_clock(split_sign(text).1) {
        return Err(Unreadable::Ambiguous(
            "hours and minutes, or minutes and seconds; elapsed( ) reads the latter",
        ));
    }
    read_elapsed(text)
}

/// As [`read`], but `27:56` is minutes and seconds, as `ps` prints them.
pub fn read_elapsed(text: &[u8]) -> Result<Real, Unreadable> {
    let (sign, unsigned) = split_sign(text);
    let terms = match (unsigned, split_at_mark(unsigned, b':')) {
        ([b'P', rest @ ..], _) => iso_8601(rest)?,
        (_, (_, None)) => parts(unsigned)?,
        (_, (start, Some(_))) if !start.contains(&b'd') => clock(unsigned)?,
        // In Python's `-1 day, 23:59:55`, the sign belongs to the days alone, so no sign is taken here.
        _ => days_and_clock(text)?,
    };
    let mut sum = Real::ZERO;
    for (number, seconds) in terms {
        sum = sum.plus(number.value()?.times(sign * seconds)?)?;
    }
    Ok(sum)
}

/// Whether `text` is a clock of two whole fields, such as `14:30`.
fn is_short_clock(text: &[u8]) -> bool {
    matches!(split_at_mark(text, b':'), (first, Some(second)) if is_digits(first) && is_sexagesimal(second))
}

/// A bare number, or numbers with units that go from larger to smaller.
fn parts(mut text: &[u8]) -> Result<Terms<'_>, Unreadable> {
    let (mut terms, mut smaller_units) = (Terms::new(), UNITS.iter());
    loop {
        let (number, rest) = split_number(text)?;
        if rest.is_empty() && terms.is_empty() {
            return Ok(Terms::from_iter([(number, 1)]));
        }
        let (unit, rest) = split_unit(rest);
        let singular = unit.strip_suffix(b"s").unwrap_or(unit);
        let has = |names: &[&str], text| names.iter().any(|name| name.as_bytes() == text);
        let &(.., seconds, exponent) = smaller_units
            .find(|(symbols, words, ..)| has(symbols, unit) || has(words, singular))
            .ok_or(Unreadable::Malformed)?;
        terms.push((number.shifted(exponent), seconds));
        if rest.is_empty() {
            return Ok(terms);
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
fn days_and_clock(text: &[u8]) -> Result<Terms<'_>, Unreadable> {
    let (days, rest) = split_number(text)?;
    let (unit, rest) = split_unit(rest);
    let mut terms = clock(skip_separator(rest))?;
    require(matches!(unit, b"d" | b"day" | b"days") && terms.len() == 3)?;
    terms.push((days, DAY));
    Ok(terms)
}

/// What follows the `P` of `P1DT2H`.
fn iso_8601(text: &[u8]) -> Result<Terms<'_>, Unreadable> {
    let (date, time) = split_at_mark(text, b'T');
    require(!time.unwrap_or(date).is_empty())?;
    let mut terms = Terms::new();
    let date_units = &[(b'W', 7 * DAY), (b'D', DAY)][..];
    let time_units = &[(b'H', HOUR), (b'M', MINUTE), (b'S', 1)][..];
    for (mut text, units) in [(date, date_units), (time.unwrap_or_default(), time_units)] {
        let mut smaller_units = units.iter();
        while !text.is_empty() {
            let (number, rest) = split_number(text)?;
            let unit = smaller_units.find(|(letter, _)| rest.first() == Some(letter));
            terms.push((number, unit.ok_or(Unreadable::Malformed)?.1));
            text = &rest[1..];
        }
    }
    Ok(terms)
}

/// `[DAYS-]HOURS:MM:SS[.FRACTION]`, or `MINUTES:SS[.FRACTION]`.
fn clock(text: &[u8]) -> Result<Terms<'_>, Unreadable> {
    let mut fields = text.rsplitn(3, |&byte| byte == b':');
    let (seconds, minutes) = (
        fields.next().unwrap_or_default(),
        fields.next().unwrap_or_default(),
    );
    let (before_point, decimals) = split_at_mark(seconds, b'.');
    require(is_sexagesimal(before_point) && decimals.is_none_or(is_digits))?;

    let mut terms = Terms::new();
    let mut add =
        |field, seconds| split_number(field).map(|(number, _)| terms.push((number, seconds)));
    match fields.next().map(|start| split_at_mark(start, b'-')) {
        None => require(is_digits(minutes))?,
        Some((hours, None)) => {
            require(is_digits(hours) && is_sexagesimal(minutes))?;
            add(hours, HOUR)?;
        }
        Some((days, Some(hours))) => {
            let is_hour = matches!(
                hours,
                [b'0'..=b'9'] | [b'0' | b'1', b'0'..=b'9'] | [b'2', b'0'..=b'3']
            );
            require(is_digits(days) && is_hour && is_sexagesimal(minutes))?;
            add(days, DAY)?;
            add(hours, HOUR)?;
        }
    }
    add(minutes, MINUTE)?;
    add(seconds, 1)?;
    Ok(terms)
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
