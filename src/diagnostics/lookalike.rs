//! Text that a person takes for an integer, and why it is not one.

use crate::value::{is_digits, is_integer};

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
        _ => match (is_grouped(unsigned.trim()), is_fraction(unsigned.trim())) {
            (true, true) => {
                "the value has a thousands separator or a decimal fraction; remove a separator,\nand give a fraction a point, for round( ) or --scale"
            }
            (true, false) => "the value has thousands separators; write the digits alone",
            (false, true) => {
                "the value has a decimal fraction; round( ) and --scale read one with a point, such as 1.5"
            }
            _ if is_fraction(unsigned.trim_matches(is_unit)) => {
                "the value is rounded for people, with a fraction and a unit;\nsi( ) and iec( ) read a size such as 1.5G"
            }
            _ if is_exponential(unsigned) => {
                "the value has an exponent; write all of its digits, or use awk"
            }
            _ if text.trim().contains('\n') => "the value has several lines; pass one at a time",
            _ if matches!(value, [b'"', .., b'"'] | [b'\'', .., b'\'']) => {
                "the quotation marks are part of the value; remove them"
            }
            _ if is_integer(text.trim_matches(is_unit).as_bytes()) => {
                "the value has a unit or other text beside its digits; remove that first"
            }
            _ if !text.is_empty() && unsigned.chars().all(char::is_numeric) && !text.is_ascii() => {
                "only the ASCII digits 0 to 9 make a number"
            }
            _ => return None,
        },
    })
}

/// `1,234,567`, `1.234` or the Indian `12,34,567`.
fn is_grouped(text: &str) -> bool {
    let groups: Vec<&str> = text.split(GROUP_SEPARATORS).collect();
    let [first, middle @ .., last] = &groups[..] else {
        return false;
    };
    groups.iter().all(|group| is_digits(group.as_bytes()))
        && first.len() <= 3
        && !first.starts_with('0')
        && middle.iter().all(|group| matches!(group.len(), 2 | 3))
        && last.len() == 3
}

/// `1.5`, `,5` or `1,234.50`.
fn is_fraction(text: &str) -> bool {
    [['.', ','], [',', '.']].into_iter().any(|[point, other]| {
        text.split_once(point).is_some_and(|(whole, fraction)| {
            let digits = whole.replace([other, ' ', '\'', '\u{a0}', '\u{202f}'], "") + fraction;
            is_digits(digits.as_bytes()) && (point == '.' || !fraction.is_empty())
        })
    })
}

/// `1e6` or `1.5E+03`.
fn is_exponential(text: &str) -> bool {
    text.split_once(['e', 'E'])
        .is_some_and(|(mantissa, exponent)| {
            (is_digits(mantissa.as_bytes()) || is_fraction(mantissa))
                && is_integer(exponent.trim_start_matches('+').as_bytes())
        })
}

#[cfg(test)]
mod tests {
    use super::advice;

    #[test]
    fn each_way_of_typing_a_number_is_named() {
        for (value, cause) in [
            ("\u{feff}12", "byte-order mark"),
            ("12\r", "carriage return"),
            ("  12", "spaces around"),
            ("12\u{a0}", "no-break space"),
            ("+12", "leading +"),
            ("−12", "typographic dash"),
            ("1,234", "separator or a decimal"),
            ("1,234,567", "has thousands separators"),
            ("12,34,567", "has thousands separators"),
            ("1\u{202f}234", "has thousands separators"),
            ("-1'234", "has thousands separators"),
            ("0.125", "has a decimal fraction"),
            ("1,5", "has a decimal fraction"),
            ("1.234,50", "has a decimal fraction"),
            ("1.5G", "rounded for people"),
            ("1.5E+03", "exponent"),
            ("1\n2", "several lines"),
            ("\"12\"", "quotation marks"),
            ("\"1,234\"", "quotation marks"),
            ("85%", "unit"),
            ("12,", "other text"),
            ("€12", "unit"),
            ("１２", "ASCII digits"),
        ] {
            let advice_given = advice(value.as_bytes()).unwrap_or_default();
            assert!(advice_given.contains(cause), "{value:?}: {advice_given}");
        }
    }

    #[test]
    fn other_text_gets_no_advice() {
        for value in ["", "word", "1.2.3", ".", "-"] {
            assert_eq!(advice(value.as_bytes()), None, "{value:?}");
        }
    }
}
