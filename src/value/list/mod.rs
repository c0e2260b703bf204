//! What is worked out from a list of numbers. Every item is a decimal, and nothing is rounded.
//!
//! Nearly every item is *short*: its digits fit in a machine word. Those take no allocation.

mod order;
mod totals;

use dashu_int::IBig;

use super::fixed_point::FixedPoint;
use super::integer::{Integer, power_of_ten};
use super::operator::{Binary, Domain, RealFunction, Rounding, Undefined};
use super::{real::Real, scaled::Scaled};
use crate::interrupt::Stop;
pub use order::MAX_ORDERED_ITEMS;
use order::Order;
use totals::Totals;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statistic {
    Count,
    Sum,
    Min,
    Max,
    Mean,
    Median,
    Percentile,
    Deviation,
}

impl Statistic {
    /// Whether a list of integers can give a result that is no integer.
    pub fn gives_fractions(self) -> bool {
        !matches!(self, Self::Count | Self::Sum | Self::Min | Self::Max)
    }
}

/// As much of a list as the wanted statistics need. Only a median or a percentile needs the items.
#[derive(Default)]
pub struct Summary {
    totals: Totals,
    order: Option<Order>,
}

/// Adding items.
impl Summary {
    /// Prepares for `statistic`. This must be called before any item is added.
    pub fn want(&mut self, statistic: Statistic) {
        match statistic {
            Statistic::Median | Statistic::Percentile => self.order = Some(Order::default()),
            Statistic::Deviation => self.totals.has_squares = true,
            _ => {}
        }
    }

    /// Adds an `item`. Its exponent must be within the limit of a fraction.
    #[inline(always)]
    pub fn add(&mut self, item: &Scaled) -> Result<(), Undefined> {
        self.totals.add(item)?;
        match &mut self.order {
            Some(order) => order.add(item),
            None => Ok(()),
        }
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.totals.count as usize
    }

    /// About how much memory the items take, in bytes.
    pub fn size(&self) -> usize {
        self.order.as_ref().map_or(0, Order::size)
    }
}

/// Results. Each of these methods works only for a statistic that was passed to `want` before the items were added.
impl Summary {
    /// The count, the sum, the least item or the greatest, as `statistic` asks. It must be one of those four.
    pub fn total(&self, statistic: Statistic) -> Result<FixedPoint, Undefined> {
        Ok(match statistic {
            Statistic::Count => Integer::Small(self.totals.count).into(),
            Statistic::Sum => self.totals.sum()?,
            _ if self.totals.count == 0 => return Err(Undefined::Domain(Domain::EmptyList)),
            Statistic::Min => self.totals.min()?,
            _ => self.totals.max()?,
        })
    }

    /// The value of any `statistic`. Only a percentile uses `percent`.
    pub fn real(
        &mut self,
        statistic: Statistic,
        percent: &mut Real,
        stop: Stop,
    ) -> Result<Real, Undefined> {
        match statistic {
            _ if !statistic.gives_fractions() => Real::from_fixed_point(&self.total(statistic)?),
            _ if self.totals.count == 0 => Err(Undefined::Domain(Domain::EmptyList)),
            Statistic::Mean => {
                let sum = self.totals.sum()?;
                Real::ratio(
                    sum.units.into_big(),
                    IBig::from(power_of_ten(sum.places)) * self.totals.count,
                )
            }
            Statistic::Deviation => self.deviation(stop),
            Statistic::Median => self.percentile(&mut Real::small(50), stop),
            _ => self.percentile(percent, stop),
        }
    }

    /// The sums are exact, so subtracting them loses nothing, as it would in floating point.
    fn deviation(&self, stop: Stop) -> Result<Real, Undefined> {
        let count = self.totals.count;
        if count == 1 {
            return Err(Undefined::Domain(Domain::OneItem));
        }
        let (sum, squares) = (self.totals.sum()?, self.totals.squares()?);
        let spread = squares.units.into_big() * count - sum.units.into_big().pow(2);
        let mut variance = Real::ratio(
            spread,
            IBig::from(power_of_ten(squares.places)) * count * (count - 1),
        )?;
        variance.apply_function(RealFunction::Sqrt, &mut Real::small(0), stop)
    }

    fn percentile(&mut self, percent: &mut Real, stop: Stop) -> Result<Real, Undefined> {
        if percent.sign(stop)?.is_lt() || percent.order(&mut Real::small(100), stop)?.is_gt() {
            return Err(Undefined::Domain(Domain::Percent));
        }
        let apply = |mut left: Real, op, mut right: Real| left.apply_binary(op, &mut right, stop);
        let last = self.totals.count - 1;
        let mut position = apply(
            percent.clone(),
            Binary::Multiply,
            Real::ratio(last.into(), 100.into())?,
        )?;
        let (Integer::Small(below), Some(order)) =
            (position.scaled(0, Rounding::Down, stop)?, &mut self.order)
        else {
            return Err(Undefined::Undecided);
        };
        let mut item = |rank: i64| order.item(rank.clamp(0, last) as usize);
        let (low, high) = (item(below)?, item(below + 1)?);
        let share = apply(position, Binary::Subtract, Real::small(below))?;
        let gap = apply(high, Binary::Subtract, low.clone())?;
        apply(low, Binary::Add, apply(gap, Binary::Multiply, share)?)
    }
}
