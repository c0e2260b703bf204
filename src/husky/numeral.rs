//! Numbers as Husky writes them, in an expression or in a variable. This finds their digits and
//! base, and an arithmetic gives them a value.

use crate::husky::space;
use crate::value::is_digits;

/// The one literal that may exceed 32 bits' range, when a minus sign stands before it.
pub const LOWEST_MAGNITUDE: &[u8] = b"2147483648";

/// No decimal with this many digits overflows an `i64`.
const SHORT_DIGITS: usize = 18;

/// The rules for the text of literals and variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notation {
    /// Whether a blank value, a literal like `010` and a value like `10B` are refused, and a value's
    /// leading zeros are decimal.
    pub is_strict: bool,
}

impl Notation {
    pub const HUSKY: Self = Self { is_strict: false };
    pub const EXACT: Self = Self { is_strict: true };

    /// What this becomes among fractions, which are strict in every mode.
    pub fn among_fractions(self) -> Self {
        Self::EXACT
    }
}

/// A well-formed number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeral<'t> {
    pub is_negative: bool,
    pub digits: &'t [u8],
    /// The digits after a decimal point.
    pub decimals: &'t [u8],
    pub base: u8,
    /// The power of two that a suffix multiplies by.
    pub shift: u8,
}

/// Why text is not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    NoDigits,
    BadBase,
    BadDigit {
        digit: u8,
        base: u8,
    },
    /// In exact mode, a literal like `010` or a value like `10B`.
    Ambiguous,
}

impl<'t> Numeral<'t> {
    fn new(digits: &'t [u8], base: u8) -> Result<Self, Malformed> {
        match digits
            .iter()
            .find(|&&digit| !char::from(digit).is_digit(base.into()))
        {
            Some(&digit) => Err(Malformed::BadDigit { digit, base }),
            None if digits.is_empty() => Err(Malformed::NoDigits),
            None => Ok(Self {
                is_negative: false,
                digits,
                decimals: &[],
                base,
                shift: 0,
            }),
        }
    }

    /// What the sign and the suffix multiply the digits by.
    pub fn factor(self) -> i64 {
        (if self.is_negative { -1 } else { 1 }) << self.shift
    }

    /// The value, if it has no point and fits in 64 bits.
    pub fn small(self) -> Option<i64> {
        if !self.decimals.is_empty() {
            return None;
        }
        let size = self.digits.iter().try_fold(0_i64, |size, &digit| {
            size.checked_mul(self.base.into())?
                .checked_add(char::from(digit).to_digit(36)?.into())
        });
        size?.checked_mul(self.factor())
    }
}

/// The value of a short decimal with no leading zero, which nearly every number is, in any mode.
#[inline]
pub fn plain(text: &[u8]) -> Option<i64> {
    let is_plain =
        matches!(text, [b'1'..=b'9', ..] | [b'0']) && text.len() <= SHORT_DIGITS && is_digits(text);
    is_plain.then(|| {
        text.iter()
            .fold(0, |size, digit| size * 10 + i64::from(digit - b'0'))
    })
}

/// A literal in an expression.
pub fn parse(text: &[u8], notation: Notation) -> Result<Numeral<'_>, Malformed> {
    match text {
        [b'0', padded @ .., _] if notation.is_strict && is_digits(text) => {
            let is_one_digit = padded.iter().all(|&digit| digit == b'0');
            if is_one_digit {
                Numeral::new(text, 10)
            } else {
                Err(Malformed::Ambiguous)
            }
        }
        _ => parse_unsigned(text, 8),
    }
}

/// A base: 2 to 36, in decimal with no leading zero.
pub fn parse_base(text: &[u8]) -> Result<u8, Malformed> {
    plain(text)
        .filter(|base| (2..=36).contains(base))
        .map(|base| base as u8)
        .ok_or(Malformed::BadBase)
}

/// A variable's value, which is never evaluated: an optional sign, then one literal, or digits if
/// `base` is given. `None` if it is blank.
pub fn parse_value(
    text: &[u8],
    base: Option<u8>,
    notation: Notation,
) -> Result<Option<Numeral<'_>>, Malformed> {
    let (is_negative, unsigned) = match space::trim(text) {
        [] => return Ok(None),
        [b'-', unsigned @ ..] => (true, unsigned),
        [b'+', unsigned @ ..] | unsigned => (false, unsigned),
    };
    let numeral = match (base, unsigned) {
        (Some(base @ 16), [b'0', b'x' | b'X', digits @ ..]) | (Some(base), digits) => {
            Numeral::new(digits, base)
        }
        (None, [digits @ .., b'b' | b'B' | b'w' | b'W'])
            if notation.is_strict && is_digits(digits) =>
        {
            Err(Malformed::Ambiguous)
        }
        (None, _) => parse_unsigned(unsigned, if notation.is_strict { 10 } else { 8 }),
    };
    Ok(Some(Numeral {
        is_negative,
        ..numeral?
    }))
}

/// `padded_base` is the base of digits after a leading zero.
fn parse_unsigned(text: &[u8], padded_base: u8) -> Result<Numeral<'_>, Malformed> {
    if let Some(point) = text.iter().position(|&byte| byte == b'.') {
        return parse_decimal(&text[..point], &text[point + 1..]);
    }
    if let Some(mark) = text.iter().position(|&byte| byte == b'#') {
        return Numeral::new(&text[mark + 1..], parse_base(&text[..mark])?);
    }
    match text {
        [b'0', b'x' | b'X', digits @ ..] => Numeral::new(digits, 16),
        [b'0', b'0'..=b'9', ..] if padded_base != 10 => Numeral::new(text, padded_base),
        _ => {
            let (digits, shift) = match text {
                [digits @ .., b'w' | b'W'] => (digits, 1),
                [digits @ .., b'b' | b'B'] if is_digits(digits) => (digits, 9),
                _ => split_suffix(text),
            };
            Ok(Numeral {
                shift,
                ..Numeral::new(digits, 10)?
            })
        }
    }
}

fn parse_decimal<'t>(whole: &'t [u8], rest: &'t [u8]) -> Result<Numeral<'t>, Malformed> {
    let (decimals, shift) = split_suffix(rest);
    Numeral::new(decimals, 10)?;
    let whole = if whole.is_empty() { b"0" } else { whole };
    Ok(Numeral {
        decimals,
        shift,
        ..Numeral::new(whole, 10)?
    })
}

/// The text before a suffix from `k` to `p`, and the power of two that the suffix stands for.
fn split_suffix(text: &[u8]) -> (&[u8], u8) {
    let ([digits @ .., letter, b'i', b'B'] | [digits @ .., letter, b'i'] | [digits @ .., letter]) =
        text
    else {
        return (text, 0);
    };
    match letter.to_ascii_lowercase() {
        b'k' => (digits, 10),
        b'm' => (digits, 20),
        b'g' => (digits, 30),
        b't' => (digits, 40),
        b'p' => (digits, 50),
        _ => (text, 0),
    }
}
