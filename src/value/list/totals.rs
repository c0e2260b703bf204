//! The count, sums and extremes of a list, in memory that does not grow with its length.
//!
//! Items are grouped by their power of ten, so adding one needs no scaling and no common divisor. The
//! groups are brought to one scale only for a result.

use std::collections::BTreeMap;

use dashu_int::IBig;

use crate::memory::OutOfMemory;
use crate::value::integer::{Integer, SMALL_DIGITS, check_workspace, power_of_ten};
use crate::value::{fixed_point::FixedPoint, scaled::Scaled};

#[derive(Default)]
pub struct Totals {
    pub count: i64,
    /// Whether the squares of the items are summed too.
    pub has_squares: bool,
    /// The short items with each exponent, in the order 0, -1, 1, -2 and so on.
    short: Vec<ShortGroup>,
    /// The other items, by their exponent.
    long: BTreeMap<i64, Group>,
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

/// The totals of one or more items that have the same exponent, in units of their last digit.
#[derive(Clone)]
struct Group {
    sum: IBig,
    squares: IBig,
    min: IBig,
    max: IBig,
}

impl Totals {
    #[inline(always)]
    pub fn add(&mut self, item: &Scaled) -> Result<(), OutOfMemory> {
        self.count += 1;
        let units = match &item.digits {
            Integer::Small(units) => *units,
            Integer::Big(units) => return self.add_long(units, item.exponent),
        };
        let position = ((item.exponent << 1) ^ (item.exponent >> 63)) as usize;
        if position >= self.short.len() {
            self.grow(position + 1)?;
        }
        let group = &mut self.short[position];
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
        Ok(())
    }

    #[cold]
    fn grow(&mut self, length: usize) -> Result<(), OutOfMemory> {
        self.short.try_reserve(length - self.short.len())?;
        self.short.resize(length, ShortGroup::default());
        Ok(())
    }

    #[inline(never)]
    fn add_long(&mut self, units: &IBig, exponent: i64) -> Result<(), OutOfMemory> {
        check_workspace(2 * digits_of(units))?;
        let group = self.long.entry(exponent).or_insert_with(|| Group {
            sum: IBig::ZERO,
            squares: IBig::ZERO,
            min: units.clone(),
            max: units.clone(),
        });
        group.sum += units;
        if *units < group.min {
            group.min = units.clone();
        } else if *units > group.max {
            group.max = units.clone();
        }
        if self.has_squares {
            group.squares += units.pow(2);
        }
        Ok(())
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

    /// Combines one `field` of every group, at the scale of the finest. The field has `degree` times the
    /// exponent of its items. An empty list gives 0.
    fn fold(
        &self,
        degree: i64,
        field: fn(&Group) -> &IBig,
        combine: fn(IBig, IBig) -> IBig,
    ) -> Result<FixedPoint, OutOfMemory> {
        let widened: Vec<_> = (0_i64..)
            .zip(&self.short)
            .filter_map(|(position, group)| {
                Some(((position >> 1) ^ -(position & 1), group.widened()?))
            })
            .collect();
        let mut groups = Vec::from_iter(
            widened
                .iter()
                .map(|(exponent, group)| (exponent, group))
                .chain(&self.long),
        );
        groups.sort_by_key(|(exponent, _)| -**exponent);

        let (mut total, mut last) = (None::<IBig>, 0);
        for (exponent, group) in groups {
            let (units, exponent) = (field(group), exponent * degree);
            let zeros = exponent.abs_diff(last) as usize;
            check_workspace(zeros + digits_of(units) + total.as_ref().map_or(0, digits_of))?;
            total = Some(match total {
                Some(total) => combine(total * power_of_ten(zeros), units.clone()),
                None => units.clone(),
            });
            last = exponent;
        }
        Ok(FixedPoint {
            units: (total.unwrap_or_default() * power_of_ten(last.max(0) as usize)).into(),
            places: last.min(0).unsigned_abs() as usize,
        })
    }
}

/// About how many digits `number` has.
fn digits_of(number: &IBig) -> usize {
    number.as_sign_words().1.len() * SMALL_DIGITS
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
