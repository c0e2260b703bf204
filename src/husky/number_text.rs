//! Numbers as Husky writes them, in an expression or in a variable. This finds their digits and
//! base, and an arithmetic gives them a value.

use crate::value::{integer::SMALL_DIGITS, is_digits, is_number, operator::Undefined};
use crate::value::{scaled::Scaled, scientific::Scientific, unbounded};

/// The one literal that may exceed 32 bits' range, when a minus sign stands before it.
pub const LOWEST_MAGNITUDE: &[u8] = b"2147483648";

/// The rules for the text of literals and variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notation {
    /// Whether text with two readings is refused: a blank value, a value like `5m`, and a literal like `010` or
    /// `5m`. A value's leading zeros are then decimal.
    pub is_strict: bool,
    /// Whether a number may have a point or an exponent.
    pub has_fractions: bool,
    /// Whether the result is printed in base 8, which shows that a 0 and then octal digits are meant as octal.
    pub is_base_8: bool,
}

impl Notation {
    pub const HUSKY: Self = Self {
        is_strict: false,
        has_fractions: false,
        is_base_8: false,
    };
    pub const DECIMAL: Self = Self::HUSKY.for_reals();

    /// This notation as it applies to a separate argument or an item of a list, which are read strictly in every
    /// mode.
    pub const fn for_data(self) -> Self {
        Self {
            is_strict: true,
            ..self
        }
    }

    /// This notation as it applies to real numbers, which are read strictly in every mode.
    pub const fn for_reals(self) -> Self {
        Self {
            has_fractions: true,
            ..self.for_data()
        }
    }

    /// Whether `text`, which has no sign, is read as octal.
    #[inline(always)]
    fn is_octal(self, text: &[u8]) -> bool {
        (!self.is_strict || (self.is_base_8 && is_octal_digits(text)))
            && matches!(text, [b'0', b'0'..=b'9', ..])
    }
}

/// A well-formed number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberText<'t> {
    pub is_negative: bool,
    pub body: Body<'t>,
    /// The power of two that a suffix multiplies by.
    pub shift: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Body<'t> {
    /// Digits in a base that the text or a reader names.
    Integer { digits: &'t [u8], base: u8 },
    /// A decimal number, which may have a point and an exponent.
    Scientific(Scientific<'t>),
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
    /// A literal like `010`, in a strict notation.
    OctalOrDecimal,
    /// A suffix without an `i`, which could be another unit than Husky's.
    UnclearUnit,
    /// A unit such as `GB`, which some tools count in thousands and others in 1024s.
    ThousandsOr1024s,
}

impl<'t> NumberText<'t> {
    fn integer(digits: &'t [u8], base: u8) -> Result<Self, Malformed> {
        match digits
            .iter()
            .find(|&&digit| !char::from(digit).is_digit(base.into()))
        {
            Some(&digit) => Err(Malformed::BadDigit { digit, base }),
            None if digits.is_empty() => Err(Malformed::NoDigits),
            None => Ok(Self::of(Body::Integer { digits, base })),
        }
    }

    fn of(body: Body<'t>) -> Self {
        Self {
            is_negative: false,
            body,
            shift: 0,
        }
    }

    /// Whether the number has a suffix without an `i`, as in `5m`. `text` must be what it was parsed from.
    pub fn has_bare_suffix(self, text: &[u8]) -> bool {
        self.shift > 0 && !text.contains(&b'i')
    }

    /// What the sign and the suffix multiply the digits by.
    pub fn factor(self) -> i64 {
        (if self.is_negative { -1 } else { 1 }) << self.shift
    }

    /// The digits and their base, unless the number has a point or an exponent.
    pub fn integer_digits(self) -> Option<(&'t [u8], u8)> {
        match self.body {
            Body::Integer { digits, base } => Some((digits, base)),
            Body::Scientific(number) => Some((number.as_integer()?, 10)),
        }
    }

    /// The value, if it is written with no point or exponent, and fits in 64 bits.
    #[inline(always)]
    pub fn small(self) -> Option<i64> {
        let size = match self.body {
            Body::Scientific(number) => number.word().filter(|_| number.is_integer()),
            Body::Integer { digits, base } => digits.iter().try_fold(0_i64, |size, &digit| {
                size.checked_mul(base.into())?
                    .checked_add(char::from(digit).to_digit(36)?.into())
            }),
        };
        size?.checked_mul(self.factor())
    }

    /// The value, unless it is far past the limit of a fraction.
    #[inline(always)]
    pub fn value(self) -> Result<Scaled, Undefined> {
        let size = match self.body {
            Body::Scientific(number) => number.value()?,
            Body::Integer { digits, .. }
                if digits.iter().skip_while(|&&digit| digit == b'0').count()
                    > Scaled::MAX_DIGITS =>
            {
                return Err(Undefined::Overflow);
            }
            Body::Integer { digits, base } => unbounded::parse(digits, base.into())?.into(),
        };
        size.times(self.factor())
    }
}

/// The value of `text` if it is a short decimal integer with no leading zero. Nearly every number is, and it
/// means the same in every mode.
#[inline]
pub fn plain(text: &[u8]) -> Option<i64> {
    let is_plain =
        matches!(text, [b'1'..=b'9', ..] | [b'0']) && text.len() <= SMALL_DIGITS && is_digits(text);
    is_plain.then(|| {
        text.iter()
            .fold(0, |size, digit| size * 10 + i64::from(digit - b'0'))
    })
}

/// As [`plain`] for real numbers, with text such as `-19.99`.
#[inline(always)]
pub fn plain_decimal(text: &[u8]) -> Option<Scaled> {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    match (unsigned, Scientific::split(unsigned)?) {
        // As a literal, `010` is an error.
        ([b'0', b'0'..=b'9', ..], _) => None,
        (_, (number, [])) => number.short_value(unsigned.len() < text.len()),
        _ => None,
    }
}

/// Parses a literal of an expression.
pub fn parse(text: &[u8], notation: Notation) -> Result<NumberText<'_>, Malformed> {
    if has_byte_unit(text) {
        return Err(Malformed::ThousandsOr1024s);
    }
    let number = parse_unsigned(text, notation)?;
    match text {
        _ if !notation.is_strict || notation.is_octal(text) => Ok(number),
        [b'0', padded @ .., _] if is_digits(text) && padded.iter().any(|&digit| digit != b'0') => {
            Err(Malformed::OctalOrDecimal)
        }
        // These could be minutes, bytes or weeks.
        [.., b'm' | b'b' | b'B' | b'w' | b'W'] if number.has_bare_suffix(text) => {
            Err(Malformed::UnclearUnit)
        }
        _ => Ok(number),
    }
}

/// Parses a base, which is 2 to 36, in decimal with no leading zero.
pub fn parse_base(text: &[u8]) -> Result<u8, Malformed> {
    plain(text)
        .filter(|base| (2..=36).contains(base))
        .map(|base| base as u8)
        .ok_or(Malformed::BadBase)
}

/// Parses a variable's value, which is never evaluated: an optional sign, and then one literal, or only
/// digits if `base` is given. `text` must have no white space around it. Gives `None` if it is empty.
#[inline(always)]
pub fn parse_value(
    text: &[u8],
    base: Option<u8>,
    notation: Notation,
) -> Result<Option<NumberText<'_>>, Malformed> {
    let (is_negative, unsigned) = match text {
        [] => return Ok(None),
        [b'-', unsigned @ ..] => (true, unsigned),
        [b'+', unsigned @ ..] | unsigned => (false, unsigned),
    };
    let number = match (base, unsigned) {
        (Some(base @ 16), [b'0', b'x' | b'X', digits @ ..]) | (Some(base), digits) => {
            NumberText::integer(digits, base)?
        }
        _ => parse_unsigned(unsigned, notation)?,
    };
    // `5m` may be minutes, but `5Mi` is a size.
    if notation.is_strict && number.has_bare_suffix(unsigned) {
        return Err(Malformed::UnclearUnit);
    }
    Ok(Some(NumberText {
        is_negative,
        ..number
    }))
}

/// Whether `text` is a decimal with a unit such as `GB`.
fn has_byte_unit(text: &[u8]) -> bool {
    let is_prefix = |letter: &u8| b"kmgtp".contains(&letter.to_ascii_lowercase());
    matches!(text, [number @ .., letter, b'B' | b'b'] if is_prefix(letter) && is_number(number))
}

/// Whether a variable's `value` has leading zeros, as `umask` prints, and another value in octal than in decimal.
pub fn looks_octal(value: &[u8]) -> bool {
    let ([b'+' | b'-', digits @ ..] | digits) = value;
    let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
    zeros > 0 && digits.len() - zeros > 1 && is_octal_digits(digits)
}

fn is_octal_digits(text: &[u8]) -> bool {
    text.iter().all(|digit| matches!(digit, b'0'..=b'7'))
}

/// Parses a number that has no sign.
#[inline(always)]
fn parse_unsigned(text: &[u8], notation: Notation) -> Result<NumberText<'_>, Malformed> {
    match Scientific::split(text) {
        Some((number, []))
            if (number.is_integer() || notation.has_fractions) && !notation.is_octal(text) =>
        {
            Ok(NumberText::of(Body::Scientific(number)))
        }
        Some((number, rest @ [digit, ..])) if !number.is_integer() && notation.has_fractions => {
            match split_suffix(rest) {
                ([], shift) if !number.has_exponent() => Ok(NumberText {
                    shift,
                    ..NumberText::of(Body::Scientific(number))
                }),
                _ => Err(Malformed::BadDigit {
                    digit: *digit,
                    base: 10,
                }),
            }
        }
        _ => parse_integer(text, notation),
    }
}

/// Parses an integer that has no sign, and is more than decimal digits.
#[inline(never)]
fn parse_integer(text: &[u8], notation: Notation) -> Result<NumberText<'_>, Malformed> {
    if let Some(mark) = text.iter().position(|&byte| byte == b'#') {
        return NumberText::integer(&text[mark + 1..], parse_base(&text[..mark])?);
    }
    match text {
        [b'0', b'x' | b'X', digits @ ..] => NumberText::integer(digits, 16),
        _ if notation.is_octal(text) => NumberText::integer(text, 8),
        _ => {
            let (digits, shift) = match text {
                [digits @ .., b'w' | b'W'] => (digits, 1),
                [digits @ .., b'b' | b'B'] if is_digits(digits) => (digits, 9),
                _ => split_suffix(text),
            };
            Ok(NumberText {
                shift,
                ..NumberText::integer(digits, 10)?
            })
        }
    }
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
