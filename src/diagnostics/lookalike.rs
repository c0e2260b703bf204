//! Text that a person takes for a number, and why it is not one.

use crate::husky::reading::Reading;
use crate::value::size::{Size, Units};
use crate::value::{is_digits, is_integer, scientific::Scientific};

/// What separates groups of three digits, somewhere in the world or in a programming language.
const GROUP_SEPARATORS: [char; 8] = [',', '.', '\'', '’', '_', ' ', '\u{a0}', '\u{202f}'];

/// Advice on a value that was refused as an integer, if it resembles one.
pub fn advice(value: &[u8]) -> Option<&'static str> {
    let text = String::from_utf8_lossy(value);
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(&text);
    let is_unit = |c: char| !c.is_ascii_digit() && (c.is_alphabetic() || "%$€£¥ ,;".contains(c));
    Some(match value {
        [0xef, 0xbb, 0xbf, ..] => {
            "the value starts with a byte-order mark, which some editors put at the start of a file;\nsave the file as UTF-8 without one"
        }
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => {
            "the value starts with a UTF-16 byte-order mark; convert the file with iconv -f UTF-16"
        }
        [.., b'\r'] if is_integer(text.trim().as_bytes()) => {
            "the value ends in a carriage return, as lines from Windows do; remove it with tr -d '\\r'"
        }
        _ if text.trim() != text && is_integer(text.trim().as_bytes()) => {
            if text.is_ascii() {
                "the value has spaces around it; remove them with tr -d '[:space:]'"
            } else {
                "the value has a no-break space or another special space beside it; remove that"
            }
        }
        [b'+', digits @ ..] if is_digits(digits) => {
            "a leading + is not allowed; remove it with tr -d +"
        }
        _ if text.starts_with(['−', '–', '—']) => {
            "the value starts with a typographic dash; write - instead"
        }
        _ if is_grouped(unsigned.trim()) && !is_number(unsigned) => {
            "if the value has thousands separators, remove them, as tr -d , does;\nif it has a decimal comma, make that a point with tr , ."
        }
        _ if is_number(&unsigned.replacen(',', ".", 1)) && text.contains(',') => {
            "the value has a decimal comma; make that a point with tr , . and read it with --decimal"
        }
        _ if is_number(unsigned) && !is_digits(unsigned.as_bytes()) => {
            "the value has a point or an exponent, which Husky reads with --decimal"
        }
        _ if text.trim().contains('\n') => "the value has several lines; pass one at a time",
        [b'"', .., b'"'] | [b'\'', .., b'\''] => {
            "the quotation marks are part of the value; remove them"
        }
        [digits @ .., b'%'] if digits.iter().any(u8::is_ascii_digit) => {
            "the value ends in %; remove that first, as with tr -d %"
        }
        _ if is_number(
            &text
                .trim_matches(is_unit)
                .trim_start_matches('-')
                .replace(',', ""),
        ) =>
        {
            "the value has a unit or other text beside its digits; remove that first"
        }
        _ if !text.is_ascii() && unsigned.chars().all(char::is_numeric) => {
            "only the ASCII digits 0 to 9 make a number"
        }
        _ => return None,
    })
}

/// Advice on a `value` that Husky could not read in this way.
pub fn in_variable(value: &[u8], reading: Reading) -> Vec<String> {
    let is_size = Size::parse(value, Units::Iec).is_some()
        && value.last().is_some_and(u8::is_ascii_alphabetic);
    let has_digit = value.iter().any(u8::is_ascii_digit);
    let rule = match reading {
        Reading::Number if is_size => {
            "the value has a unit; if it is a size, read it with si( ) for thousands, or iec( ) for 1024s"
        }
        Reading::Size(_) if is_size => "in SI only k is lower case, and 250m is a quarter; for 1024s, use iec( )",
        Reading::Size(_) if value.contains(&b',') => "the comma is not a decimal one here; run the size's command with LC_ALL=C",
        Reading::Size(_) => "a size is a number and perhaps a unit of bytes, such as 1.5G, 512Mi or 16384 kB",
        Reading::Base(_) => advice(value).unwrap_or("a base reads a sign and its own digits, with no suffix"),
        Reading::Number => advice(value).unwrap_or(
            "a variable must hold one number, and is never evaluated; for keys, declare the array with typeset -A",
        ),
    };
    let mut advice = vec![rule.into()];
    if reading == Reading::Number && has_digit && value.iter().all(u8::is_ascii_hexdigit) {
        advice.push("if it is hexadecimal, read it with 16#( )".into());
    }
    advice
}

fn is_number(text: &str) -> bool {
    matches!(Scientific::split(text.as_bytes()), Some((_, [])))
}

/// `1,234,567`, `1.234,50` or the Indian `12,34,567`.
fn is_grouped(text: &str) -> bool {
    let groups: Vec<&str> = text.split(GROUP_SEPARATORS).collect();
    groups.iter().all(|group| is_digits(group.as_bytes()))
        && matches!(groups[0].as_bytes(), [b'1'..=b'9', rest @ ..] if rest.len() < 3)
        && groups[1..].iter().any(|group| group.len() == 3)
}
