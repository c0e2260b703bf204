//! The true value of a variable that the shell shows in a format of its own.

/// `text` without the zeros that `typeset -Z` put before its digits.
pub fn unpadded(text: &[u8]) -> Vec<u8> {
    let text = text.trim_ascii();
    let has_sign = matches!(text, [b'-' | b'+', ..]);
    let (sign, mut digits) = text.split_at(has_sign.into());
    while let [b'0', b'0'..=b'9', ..] = digits {
        digits = &digits[1..];
    }
    [sign, digits].concat()
}

/// A floating variable's value with no exponent: every digit of a whole number, and otherwise the
/// shortest decimal that stands for it, so that what was assigned as 2.6 reads as 2.6.
pub fn float_text(value: f64) -> Vec<u8> {
    let text = if value.fract() == 0.0 {
        format!("{value:.0}")
    } else {
        value.to_string()
    };
    text.into_bytes()
}

/// As [`float_text`], from the way in which a shell's arithmetic prints the value.
pub fn reprinted_float(printed: &[u8]) -> Vec<u8> {
    // ksh93 can have more digits than a double, and follows the locale's decimal comma.
    if crate::value::is_integer(printed) {
        return printed.into();
    }
    let value = String::from_utf8_lossy(printed).replace(',', ".").parse();
    value.map_or_else(|_| printed.into(), float_text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_float_loses_the_shell_s_notation() {
        for (printed, value) in [
            ("3.", "3"),
            ("2,60000000000000009", "2.6"),
            ("9.99999999999999955e-08", "0.0000001"),
            ("4.6116860184273879e+18", "4611686018427387904"),
            ("9223372036854775807", "9223372036854775807"),
        ] {
            assert_eq!(reprinted_float(printed.as_bytes()), value.as_bytes());
        }
    }
}
