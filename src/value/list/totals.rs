//! The count, sums and extremes of a list, in memory that does not grow with its length.
//!
//! Items are grouped by their number of places, so adding one needs no scaling and no common divisor. The
//! groups are brought to one scale only for a result.

use std::collections::BTreeMap;

use dashu_int::IBig;

use super::{SHORT_PLACES, power_of_ten};
use crate::memory::OutOfMemory;
use crate::value::{fixed_point::FixedPoint, integer::check_workspace};

#[derive(Default)]
pub struct Totals {
    pub count: i64,
    /// Whether the squares of the items are summed too.
    pub has_squares: bool,
    /// The short items with each number of places.
    short: [ShortGroup; SHORT_PLACES + 1],
    /// The other items, by their number of places.
    long: BTreeMap<usize, Group>,
}

/// No sum here can overflow, because the count fits in 63 bits.
#[derive(Clone, Copy)]
struct ShortGroup {
    sum: i128,
    squares: u128,
    /// How often `squares` has wrapped around.
    carries: u64,
    min: i64,
    max: i64,
}

impl Default for ShortGroup {
    fn default() -> Self {
        Self {
            sum: 0,
            squares: 0,
            carries: 0,
            min: i64::MAX,
            max: i64::MIN,
        }
    }
}

/// The totals of one or more items that have the same number of places, in units of the last place.
#[derive(Clone)]
struct Group {
    sum: IBig,
    squares: IBig,
    min: IBig,
    max: IBig,
}

impl Totals {
    #[inline(always)]
    pub fn add_short(&mut self, units: i64, places: usize) {
        let group = &mut self.short[places];
        self.count += 1;
        group.sum += i128::from(units);
        group.min = group.min.min(units);
        group.max = group.max.max(units);
        if self.has_squares {
            let (squares, has_wrapped) = group
                .squares
                .overflowing_add(u128::from(units.unsigned_abs()).pow(2));
            group.squares = squares;
            group.carries += u64::from(has_wrapped);
        }
    }

    pub fn add_long(&mut self, item: &FixedPoint) {
        let units = &*item.units.as_big();
        let group = self.long.entry(item.places).or_insert_with(|| Group {
            sum: IBig::ZERO,
            squares: IBig::ZERO,
            min: units.clone(),
            max: units.clone(),
        });
        self.count += 1;
        group.sum += units;
        if *units < group.min {
            group.min = units.clone();
        } else if *units > group.max {
            group.max = units.clone();
        }
        if self.has_squares {
            group.squares += units.pow(2);
        }
    }

    pub fn sum(&self) -> Result<FixedPoint, OutOfMemory> {
        self.fold(1, |group| &group.sum, |left, right| left + right)
    }

    /// The sum of the squares, which has twice the places of the sum.
    pub fn squares(&self) -> Result<FixedPoint, OutOfMemory> {
        self.fold(2, |group| &group.squares, |left, right| left + right)
    }

    pub fn min(&self) -> Result<FixedPoint, OutOfMemory> {
        self.fold(1, |group| &group.min, IBig::min)
    }

    pub fn max(&self) -> Result<FixedPoint, OutOfMemory> {
        self.fold(1, |group| &group.max, IBig::max)
    }

    /// Combines one `field` of every group, at the scale of the last. The field has `degree` times the
    /// places of its items. An empty list gives 0.
    fn fold(
        &self,
        degree: usize,
        field: fn(&Group) -> &IBig,
        combine: fn(IBig, IBig) -> IBig,
    ) -> Result<FixedPoint, OutOfMemory> {
        let widened: Vec<_> = (0..)
            .zip(&self.short)
            .filter_map(|(places, group)| Some((places, group.widened()?)))
            .collect();
        let mut groups: Vec<_> = widened
            .iter()
            .map(|(places, group)| (places, group))
            .chain(&self.long)
            .collect();
        groups.sort_by_key(|(places, _)| **places);

        let (mut total, mut total_places) = (None, 0);
        for (places, group) in groups {
            let (units, places) = (field(group), places * degree);
            check_workspace(places + units.as_sign_words().1.len() * SHORT_PLACES)?;
            total = Some(match total {
                Some(total) => combine(total * power_of_ten(places - total_places), units.clone()),
                None => units.clone(),
            });
            total_places = places;
        }
        Ok(FixedPoint {
            units: total.unwrap_or_default().into(),
            places: total_places,
        })
    }
}

impl ShortGroup {
    /// The same totals in integers of any size, or `None` if the group has no item.
    fn widened(&self) -> Option<Group> {
        (self.min <= self.max).then(|| Group {
            sum: self.sum.into(),
            squares: (IBig::from(self.carries) << u128::BITS as usize) + self.squares,
            min: self.min.into(),
            max: self.max.into(),
        })
    }
}
