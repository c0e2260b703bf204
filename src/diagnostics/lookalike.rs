//! Text that a person takes for a number, and what it looks like. A fix is suggested only
//! if it is right for every value of that kind.

use super::line::{SPACE_OPERATORS, is_run_together};
use crate::husky::reading::{READERS, Reader, Reading};
use crate::value::{self, is_digits, is_integer};
use crate::variables::{checked_name, shown_name};

/// What separates groups of three digits, somewhere in the world or in a programming language.
const GROUP_SEPARATORS: [char; 7] = [',', '\'', '’', '_', ' ', '\u{a0}', '\u{202f}'];

pub const DATE: &str =
    "the value looks like a date; date +%s gives its seconds, as in t=$(date -d \"$day\" +%s)";

/// Advice on a value that was refused as a number, if it resembles one.
#[rustfmt::skip]
pub fn advice(value: &[u8]) -> Option<&'static str> {
    let text = String::from_utf8_lossy(value);
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(&text);
    let is_padded = text.trim() != text && is_integer(text.trim().as_bytes());
    Some(match value {
        [] => "the value is empty",
        [0xef, 0xbb, 0xbf, ..] => "the value starts with a byte-order mark, which some editors put at the start of a file;\nsave the file as UTF-8 without one",
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => "the value starts with a UTF-16 byte-order mark; convert the file with iconv -f UTF-16",
        [.., b'\r'] if is_padded => "the value ends in a carriage return, as lines from Windows do; remove it with tr -d '\\r'",
        _ if is_padded && text.is_ascii() => "the value has spaces around it; remove them with tr -d '[:space:]'",
        _ if is_padded => "the value has a no-break space or another special space beside it",
        [b'+', digits @ ..] if is_digits(digits) => "a leading + is not allowed; remove it with tr -d +",
        [b'"', .., b'"'] | [b'\'', .., b'\''] => "the quotation marks are part of the value",
        _ if text.starts_with(['−', '–', '—']) => "the value starts with a typographic dash, in place of -",
        _ if text.contains("\\\n") => "the value is wrapped, as bc prints a long number; run bc with BC_LINE_LENGTH=0",
        _ if text.trim().contains('\n') => "the value has several lines",
        _ => return by_marks(unsigned),
    })
}

/// What an unsigned value looks like, from what stands between and around its digits.
#[rustfmt::skip]
fn by_marks(text: &str) -> Option<&'static str> {
    let is_split_by = |marks: &[char]| {
        text.contains(marks) && text.split(marks).all(|part| is_digits(part.as_bytes()))
    };
    let last_group = text.rsplit(GROUP_SEPARATORS).next()?;
    let last_part = text.rsplit('.').next()?;
    let is_unit = |c: char| !c.is_numeric() && (c.is_alphabetic() || "%$€£¥° ".contains(c));
    Some(match text {
        _ if is_number(text) => "the value has a point or an exponent, which --decimal reads",
        _ if is_split_by(&['.']) && text.matches('.').count() == 2 && last_part.len() == 4 => {
            "the value could be a date or a version; date +%s gives a date's seconds, and sort -V orders versions"
        }
        _ if starts_with_numbers(text, '-') || starts_with_numbers(text, '/') => DATE,
        _ if starts_with_numbers(text.trim_start_matches('v'), '.') => "the value looks like a version, which is no number; sort -V puts versions in order",
        _ if is_split_by(&['.', ',']) && text.contains('.') => "the value has more than one comma or point, and a number has one, before its decimals",
        _ if is_split_by(&[',']) && text.matches(',').count() == 1 => match last_group.len() {
            3 => "the value has a comma, which could mark decimals or thousands",
            _ => "the value seems to have a decimal comma, which --decimal reads where LC_NUMERIC has one",
        },
        _ if is_split_by(&GROUP_SEPARATORS) && last_group.len() == 3 => "the value seems to have thousands separators, and a number has none",
        _ if is_split_by(&[':', '.']) => "the value looks like a time, which is several numbers",
        _ if text.strip_suffix('%').is_some_and(is_number) => "the value ends in %; remove that with tr -d %",
        _ if is_number(text.trim_matches(is_unit)) => "the value has a unit or other text beside its digits",
        _ => return None,
    })
}

/// Advice on a `value` that is an argument of its own, and that Husky could not read.
pub fn in_argument(value: &[u8]) -> Option<String> {
    if checked_name(value).is_ok() {
        let name = shown_name(value);
        return Some(format!(
            "for a variable, write \"${name}\", or quote the whole expression"
        ));
    }
    let by_name = in_variable("x", value, Reading::Number);
    match by_name.filter(|advice| advice.contains("(x)")) {
        Some(edits) => Some(format!(
            "put the value in a variable x, and quote the whole expression;\n{edits}"
        )),
        None => advice(value)
            .or(is_run_together(value).then_some(SPACE_OPERATORS))
            .map(String::from),
    }
}

/// Advice on the `value` of the variable `name`, which Husky could not read with this `reading`.
pub fn in_variable(name: &str, value: &[u8], reading: Reading) -> Option<String> {
    // One letter after digits is more likely a unit, as in 30d.
    let is_hexadecimal = value.iter().all(u8::is_ascii_hexdigit)
        && !value.starts_with(b"0b")
        && value
            .windows(2)
            .any(|pair| pair[0].is_ascii_alphabetic() && pair[1].is_ascii_digit());
    let edits = readers(name, value);
    Some(match reading {
        Reading::Base(_) => {
            "a base reads a sign and its own digits, with no point and no suffix".into()
        }
        Reading::Reader(reader) => format!(
            "{}( ) reads values such as {}",
            reader.row().name,
            reader.row().examples
        ),
        _ if !edits.is_empty() && !value::is_number(value) => edits,
        _ if is_hexadecimal && advice(value).is_none() => {
            format!("if it is hexadecimal, write 16#({name})")
        }
        _ => advice(value)?.into(),
    })
}

/// How to give `argument` to each reader that takes its `value`, on a line each.
pub fn readers(argument: &str, value: &[u8]) -> String {
    let mut readers = Vec::from_iter(READERS.iter().filter(|reader| (reader.read)(value).is_ok()));
    // Where seconds( ) reads a value, elapsed( ) gives the same.
    readers.dedup_by(|reader, earlier| (earlier.name, reader.name) == ("seconds", "elapsed"));
    let edit = |reader: &Reader| {
        format!(
            "if it is {}, write {}({argument})",
            reader.what, reader.name
        )
    };
    Vec::from_iter(readers.into_iter().map(edit)).join(";\n")
}

/// Whether `text` starts with three numbers that `mark` joins, as a date or a version does.
fn starts_with_numbers(text: &str, mark: char) -> bool {
    let parts: Vec<_> = text.splitn(3, mark).map(str::as_bytes).collect();
    matches!(parts[..], [first, second, [b'0'..=b'9', ..]] if is_digits(first) && is_digits(second))
}

fn is_number(text: &str) -> bool {
    value::is_number(text.as_bytes())
}
