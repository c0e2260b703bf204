//! Decimal text that may have a point and an exponent, as `bc`, `awk` and `jq` write it.

use super::integer::{Integer, SMALL_DIGITS};
use super::{operator::Undefined, scaled::Scaled, unbounded};
use crate::memory;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scientific<'t> {
    /// The digits, with the point if there is one.
    mantissa: &'t [u8],
    /// The digits as one integer, modulo 2⁶⁴. They are added up as they are found, so that a number is read only once.
    low_bits: u64,
    /// The power of ten that the last digit stands for.
    exponent: i64,
    /// The length of the whole text, and of the digits that it starts with.
    length: usize,
    leading_digits: usize,
}

impl<'t> Scientific<'t> {
    /// The number that `text` starts with, and the rest. Only the end of the text may follow a point
    /// that has no digits after it.
    #[inline(always)]
    pub fn split(text: &'t [u8]) -> Option<(Self, &'t [u8])> {
        let mut low_bits = 0;
        let point = add_digits(&mut low_bits, text, 0);
        let (mut end, mut exponent) = (point, 0);
        if text.get(point) == Some(&b'.') {
            end += 1;
            // A price has no third decimal, and is spared the try.
            if text.get(end + 2).is_some_and(u8::is_ascii_digit) {
                end = add_eights(&mut low_bits, text, end);
            }
            end = add_digits(&mut low_bits, text, end);
            exponent = (point + 1) as i64 - end as i64;
            if exponent == 0 && (point == 0 || end < text.len()) {
                return None;
            }
        } else if point == 0 {
            return None;
        }
        let (mantissa, after_digits) = text.split_at(end);
        let (written, rest) = split_exponent(after_digits).unwrap_or((0, after_digits));
        let number = Self {
            mantissa,
            low_bits,
            exponent: exponent + written,
            length: text.len() - rest.len(),
            leading_digits: point,
        };
        Some((number, rest))
    }

    #[inline(always)]
    pub fn has_point(self) -> bool {
        self.mantissa.len() > self.leading_digits
    }

    pub fn has_exponent(self) -> bool {
        self.length > self.mantissa.len()
    }

    /// Whether the text has neither a point nor an exponent.
    #[inline(always)]
    pub fn is_integer(self) -> bool {
        self.length == self.leading_digits
    }

    /// The digits, if the text has neither a point nor an exponent.
    pub fn as_integer(self) -> Option<&'t [u8]> {
        self.is_integer().then_some(self.mantissa)
    }

    /// The value with this sign, if it has a machine word of digits and is far from every limit.
    #[inline(always)]
    pub fn short_value(self, is_negative: bool) -> Option<Scaled> {
        let digits = self
            .word()
            .filter(|_| (-1000..1000).contains(&self.exponent))?;
        Some(Scaled {
            digits: Integer::Small(if is_negative { -digits } else { digits }),
            exponent: self.exponent,
        })
    }

    /// The digits as one integer, if that fits in a machine word.
    #[inline(always)]
    pub fn word(self) -> Option<i64> {
        // One more digit than any `i64` holds still cannot wrap around, and nor can leading zeros.
        let has_few = |digits: &[u8]| digits.len() <= SMALL_DIGITS + 1;
        let is_whole = has_few(self.mantissa) || has_few(without_leading_zeros(self.mantissa));
        self.low_bits.try_into().ok().filter(|_| is_whole)
    }

    /// This number times 10 to the power of `exponent`, which must be small.
    #[inline]
    pub fn shifted(self, exponent: i64) -> Self {
        Self {
            exponent: self.exponent + exponent,
            ..self
        }
    }

    /// The value, unless it is far past the limit of a fraction.
    #[inline(always)]
    pub fn value(self) -> Result<Scaled, Undefined> {
        match self.word() {
            Some(digits) => Scaled::new(Integer::Small(digits), self.exponent),
            None => self.long_value(),
        }
    }

    #[inline(never)]
    fn long_value(self) -> Result<Scaled, Undefined> {
        let mut parts = without_leading_zeros(self.mantissa).split(|&byte| byte == b'.');
        let digits = memory::concat(&[parts.next(), parts.next()].map(Option::unwrap_or_default))?;
        let zeros = digits
            .iter()
            .rev()
            .take_while(|&&digit| digit == b'0')
            .count();
        if digits.len() - zeros > Scaled::MAX_DIGITS {
            return Err(Undefined::Overflow);
        }
        Scaled::new(
            unbounded::parse(&digits[..digits.len() - zeros], 10)?,
            self.exponent + zeros as i64,
        )
    }
}

fn without_leading_zeros(mantissa: &[u8]) -> &[u8] {
    &mantissa[mantissa
        .iter()
        .take_while(|byte| matches!(byte, b'0' | b'.'))
        .count()..]
}

/// Appends to `number` the digits of `text` from the position `at` on, and gives the position after them.
#[inline(always)]
fn add_digits(number: &mut u64, text: &[u8], mut at: usize) -> usize {
    while let Some(byte) = text.get(at)
        && let digit @ ..=9 = u64::from(*byte).wrapping_sub(b'0'.into())
    {
        *number = number.wrapping_mul(10).wrapping_add(digit);
        at += 1;
    }
    at
}

/// As [`add_digits`], for as many whole groups of eight digits as there are. The decimals of a float have two.
#[inline(always)]
fn add_eights(number: &mut u64, text: &[u8], mut at: usize) -> usize {
    const EACH_BYTE: u64 = u64::MAX / 0xff;
    while let Some(group) = text[at..].first_chunk() {
        // A digit's byte now holds its value. Any other byte gets a high bit here, or from adding 6.
        let digits = u64::from_le_bytes(*group) ^ (EACH_BYTE * 0x30);
        if (digits | digits.wrapping_add(EACH_BYTE * 6)) & (EACH_BYTE * 0xf0) != 0 {
            break;
        }
        // Each step joins every number with its neighbour, which has the next digits in the next higher bits.
        let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
        let eight = (fours & 0xffff) * 10_000 + (fours >> 32);
        *number = number.wrapping_mul(100_000_000).wrapping_add(eight);
        at += 8;
    }
    at
}

/// The exponent that `text` starts with, and the rest. Any exponent past every limit counts as one such, to which
/// the length of a text can still be added.
#[inline(always)]
fn split_exponent(text: &[u8]) -> Option<(i64, &[u8])> {
    const PAST_EVERY_LIMIT: i64 = 1 << 56;
    let [b'e' | b'E', signed @ ..] = text else {
        return None;
    };
    // Signs come in no order, and a branch on one would often be mispredicted.
    let sign = *signed.first()?;
    let digits = &signed[usize::from((sign == b'-') | (sign == b'+'))..];
    let (mut size, mut rest) = (0, digits);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (size, rest) = (
            PAST_EVERY_LIMIT.min(size * 10 + i64::from(digit - b'0')),
            after,
        );
    }
    (rest.len() < digits.len()).then_some((if sign == b'-' { -size } else { size }, rest))
}
