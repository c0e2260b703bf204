//! The items of a list, kept so that the one of any rank can be found in linear time.
//!
//! Each item has a *key* of 128 bits, which sorts as the item does: its sign, the power of ten of its first digit, and its
//! first 33 digits. Nearly every item has no more digits than that, and is kept only as its key.

use crate::memory::{self, TryPush};
use crate::value::integer::{Integer, sign_and_digits};
use crate::value::scaled::{POWERS_OF_TEN, Scaled};
use crate::value::{operator::Undefined, real::Real, unbounded};

/// The keys of this many items take 320 MB.
pub const MAX_ORDERED_ITEMS: usize = 20_000_000;

/// How many digits all the items may have together beyond their keys.
const MAX_TAIL_DIGITS: usize = 2_000_000_000;

const KEY_DIGITS: usize = 33;

/// The bits that a key's digits take. The power of ten has the 16 above them.
const DIGIT_BITS: u32 = 110;

/// This makes the power of ten of any item within the limit of a fraction positive.
const BIAS: i64 = 1 << 15;

#[derive(Default)]
pub struct Order {
    keys: Vec<i128>,
    /// The ranks at which `keys` is partitioned already, in ascending order.
    settled: Vec<usize>,
    /// The key of each item that has more digits, with those digits as text that does not end in 0.
    tails: Vec<(i128, Box<[u8]>)>,
    tail_digits: usize,
}

impl Order {
    /// Adds an `item`, which must be within the limit of a fraction.
    #[inline(always)]
    pub fn add(&mut self, item: &Scaled) -> Result<(), Undefined> {
        if self.keys.len() == MAX_ORDERED_ITEMS {
            return Err(Undefined::TooManyItems);
        }
        let key = match item.digits {
            Integer::Small(0) => 0,
            Integer::Small(digits) => {
                let length = digits.unsigned_abs().ilog10() as usize + 1;
                let head = u128::from(digits.unsigned_abs()) * POWERS_OF_TEN[KEY_DIGITS - length];
                key_of(digits < 0, head, item.exponent + length as i64)
            }
            Integer::Big(_) => self.add_tail(item)?,
        };
        Ok(self.keys.try_push(key)?)
    }

    /// Keeps the digits of a long `item` that its key has no room for, and gives the key.
    #[inline(never)]
    fn add_tail(&mut self, item: &Scaled) -> Result<i128, Undefined> {
        let text = item.digits.digits(10)?;
        let (is_negative, digits) = sign_and_digits(text.as_bytes());
        let (head, tail) = digits.split_at(digits.len().min(KEY_DIGITS));
        let head = head
            .iter()
            .fold(0, |head, digit| head * 10 + u128::from(digit - b'0'))
            * POWERS_OF_TEN[KEY_DIGITS - head.len()];
        let key = key_of(is_negative, head, item.exponent + digits.len() as i64);
        if let Some(last) = tail.iter().rposition(|&digit| digit != b'0') {
            self.tail_digits += last + 1;
            if self.tail_digits > MAX_TAIL_DIGITS {
                return Err(Undefined::OutOfMemory);
            }
            self.tails
                .try_push((key, memory::concat(&[&tail[..=last]])?.into()))?;
        }
        Ok(key)
    }

    /// About how much memory the items take, in bytes.
    pub fn size(&self) -> usize {
        size_of_val(&self.keys[..]) + self.tail_digits
    }

    /// The item that `rank` others would come before in ascending order. There must be such an item.
    pub fn item(&mut self, rank: usize) -> Result<Real, Undefined> {
        let key = self.key(rank)?;
        let tail = self.tail(key, rank)?;
        let (head, magnitude) = (
            key.unsigned_abs() % (1 << DIGIT_BITS),
            (key.unsigned_abs() >> DIGIT_BITS) as i64 - BIAS,
        );
        let digits = memory::concat(&[head.to_string().as_bytes(), tail])?;
        let size = Scaled::new(
            unbounded::parse(&digits, 10)?,
            magnitude - digits.len() as i64,
        )?;
        size.times(key.signum() as i64)?.to_real()
    }

    /// The key of this rank. Only the keys between the nearest settled ranks need to be looked at.
    fn key(&mut self, rank: usize) -> Result<i128, Undefined> {
        if let Err(at) = self.settled.binary_search(&rank) {
            let start = self.settled[..at].last().map_or(0, |before| before + 1);
            let end = self.settled.get(at).copied().unwrap_or(self.keys.len());
            self.keys[start..end].select_nth_unstable(rank - start);
            self.settled.try_push(rank)?;
            self.settled[at..].rotate_right(1);
        }
        Ok(self.keys[rank])
    }

    /// The further digits of the item of this `rank`, which has this `key`.
    fn tail(&self, key: i128, rank: usize) -> Result<&[u8], Undefined> {
        let mut tied = Vec::new();
        for (_, tail) in self.tails.iter().filter(|(other, _)| *other == key) {
            tied.try_push(&**tail)?;
        }
        if tied.is_empty() {
            return Ok(b"");
        }
        // Counted away from zero, the items with this key and no tail come first, and the others as their tails sort.
        let away = key.signum();
        let rank = if away < 0 {
            self.keys.len() - 1 - rank
        } else {
            rank
        };
        let up_to_key = self
            .keys
            .iter()
            .filter(|&&other| other * away <= key * away)
            .count();
        Ok(match (rank + tied.len()).checked_sub(up_to_key) {
            Some(rank) => tied.select_nth_unstable(rank).1,
            None => b"",
        })
    }
}

/// The key of an item whose first 33 digits are `head`, and which is below 10 to the power of `magnitude`, but not
/// below a tenth of that.
#[inline]
fn key_of(is_negative: bool, head: u128, magnitude: i64) -> i128 {
    let size = (i128::from(magnitude + BIAS) << DIGIT_BITS) | head as i128;
    if is_negative { -size } else { size }
}
