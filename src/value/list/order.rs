//! The items of a list, kept so that the one of any rank can be found in linear time.
//!
//! Each item has a *key*: its value times 10¹⁸, rounded down and clamped to 128 bits. A short item is its key.
//! So ranks are found among machine words, and long items are compared only where their keys are equal.

use std::cmp::Ordering;

use dashu_int::ops::{BitTest, DivEuclid};

use super::{SHORT_PLACES, power_of_ten};
use crate::memory::TryPush;
use crate::value::{fixed_point::FixedPoint, operator::Undefined, real::Real};

/// The keys of this many items take 320 MB.
pub const MAX_ORDERED_ITEMS: usize = 20_000_000;

/// How many digits all the long items may have together. Without a bound, a short input such as lines of
/// `1e19999` could take more memory than the machine has.
const MAX_LONG_DIGITS: usize = 2_000_000_000;

/// What the units of a short item are multiplied by to give its key, for each number of places.
const KEY_FACTORS: [i64; SHORT_PLACES + 1] = {
    let (mut factors, mut places) = ([1; SHORT_PLACES + 1], SHORT_PLACES);
    while places > 0 {
        factors[places - 1] = factors[places] * 10;
        places -= 1;
    }
    factors
};

#[derive(Default)]
pub struct Order {
    keys: Vec<i128>,
    /// The ranks at which `keys` is partitioned already, in ascending order.
    settled: Vec<usize>,
    long: Vec<(i128, FixedPoint)>,
    long_digits: usize,
}

impl Order {
    #[inline(always)]
    pub fn add_short(&mut self, units: i64, places: usize) -> Result<(), Undefined> {
        self.add_key(i128::from(units) * i128::from(KEY_FACTORS[places]))
    }

    pub fn add_long(&mut self, item: FixedPoint) -> Result<(), Undefined> {
        self.long_digits += item.heap_digits();
        if self.long_digits > MAX_LONG_DIGITS {
            return Err(Undefined::OutOfMemory);
        }
        let key = key_of(&item);
        self.add_key(key)?;
        Ok(self.long.try_push((key, item))?)
    }

    #[inline(always)]
    fn add_key(&mut self, key: i128) -> Result<(), Undefined> {
        if self.keys.len() == MAX_ORDERED_ITEMS {
            return Err(Undefined::TooManyItems);
        }
        Ok(self.keys.try_push(key)?)
    }

    /// About how much memory the items take, in bytes.
    pub fn size(&self) -> usize {
        size_of_val(&self.keys[..]) + self.long_digits
    }

    /// The item that `rank` others would come before in ascending order. There must be such an item.
    pub fn item(&mut self, rank: usize) -> Result<Real, Undefined> {
        let key = self.key(rank)?;
        let mut tied = Vec::new();
        for (_, item) in self.long.iter().filter(|(other, _)| *other == key) {
            tied.try_push(item)?;
        }
        // Of the items with one key, the short ones come first, because a key is rounded down.
        let before_tied = || self.keys.iter().filter(|&&other| other <= key).count() - tied.len();
        match (!tied.is_empty())
            .then(before_tied)
            .and_then(|before| rank.checked_sub(before))
        {
            Some(rank) => {
                Real::from_fixed_point(tied.select_nth_unstable_by(rank, |a, b| compare(a, b)).1)
            }
            None => Real::ratio(key.into(), power_of_ten(SHORT_PLACES)),
        }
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
}

fn key_of(item: &FixedPoint) -> i128 {
    let units = &*item.units.as_big();
    let clamped = if item.units.sign().is_lt() {
        i128::MIN
    } else {
        i128::MAX
    };
    let key = match item.places.checked_sub(SHORT_PLACES) {
        Some(excess) => units.div_euclid(power_of_ten(excess)),
        None if units.bit_len() > i128::BITS as usize => return clamped,
        None => units * KEY_FACTORS[item.places],
    };
    key.try_into().unwrap_or(clamped)
}

fn compare(left: &FixedPoint, right: &FixedPoint) -> Ordering {
    let (left_units, right_units) = (&*left.units.as_big(), &*right.units.as_big());
    match left.places.cmp(&right.places) {
        Ordering::Equal => left_units.cmp(right_units),
        Ordering::Less => (left_units * power_of_ten(right.places - left.places)).cmp(right_units),
        Ordering::Greater => compare(right, left).reverse(),
    }
}
