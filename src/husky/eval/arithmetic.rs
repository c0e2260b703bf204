//! What the evaluator needs of numbers, and the three arithmetics that supply it: 32-bit integers,
//! integers of any size, and reals.

use std::fmt::Display;

use crate::husky::number_text::{self, LOWEST_MAGNITUDE, Notation, NumberText};
use crate::husky::{code::ListUse, error::Limit};
use crate::interrupt::{Never, Stop};
use crate::value::list::Summary;
use crate::value::operator::{Binary, Domain, RealFunction, Unary, Undefined};
use crate::value::{
    fixed_point::FixedPoint, int32::Int32, integer::Integer, real::Real, unbounded,
};

/// For a number with more digits than this, a message gives its size and not its digits.
const MAX_SHOWN_DIGITS: usize = 40;

pub trait Arithmetic: Copy {
    type Value: Value;
    const LIMIT: Limit;

    /// The notation in which this arithmetic reads numbers, in a mode whose own notation is `of_mode`.
    fn notation(of_mode: Notation) -> Notation {
        of_mode
    }

    /// The value of a literal or a variable whose number fits in 64 bits.
    fn small(self, written: i64) -> Result<Self::Value, Undefined>;

    fn read(self, text: NumberText) -> Result<Self::Value, Undefined>;

    /// A fast path for the value of a short, plain number. Any other text gives `None`, and must be parsed in
    /// full.
    #[inline(always)]
    fn plain(self, text: &[u8]) -> Option<Self::Value> {
        self.small(number_text::plain(text)?).ok()
    }

    /// The value of a variable's number, when the expression gives no base for it.
    fn variable(self, text: NumberText) -> Result<Self::Value, Undefined> {
        self.read(text)
    }

    /// The value of a finished `result`, such as one that was stored or that another arithmetic gave.
    fn convert(self, result: &FixedPoint) -> Result<Self::Value, Undefined>;

    /// The value of a reader's result, which is always exact.
    fn convert_real(self, mut value: Real) -> Result<Self::Value, Undefined> {
        self.convert(&value.to_integer(&Never)?.into())
    }

    fn unary(
        self,
        op: Unary,
        operand: &mut Self::Value,
        stop: Stop,
    ) -> Result<Self::Value, Undefined>;

    fn binary(
        self,
        op: Binary,
        operands: Pair<Self::Value>,
        stop: Stop,
    ) -> Result<Self::Value, Undefined>;

    /// Applies a function of reals. An argument that the function does not take is 0. The parser never emits
    /// such a call for an arithmetic of integers.
    fn call(
        self,
        _: RealFunction,
        _: Pair<Self::Value>,
        _: Stop,
    ) -> Result<Self::Value, Undefined> {
        Err(Undefined::NotAnInteger)
    }

    /// The statistic of a list. Only a percentile uses the value that follows. For an arithmetic of
    /// integers, the parser allows only the statistics that give no fractions.
    fn summarize(
        self,
        summary: &mut Summary,
        list: ListUse,
        _: &mut Self::Value,
        _: Stop,
    ) -> Result<Self::Value, Undefined> {
        self.convert(&summary.total(list.statistic)?)
    }
}

/// The two operands of an operation, which may take their contents. If the operation fails, they are still
/// fit for its message.
type Pair<'v, V> = [&'v mut V; 2];

pub trait Value: Sized {
    const ZERO: Self;

    fn is_zero(&mut self, stop: Stop) -> Result<bool, Undefined>;

    /// About how many digits the value keeps on the heap.
    fn heap_digits(&self) -> usize;

    fn to_integer(&mut self, stop: Stop) -> Result<Integer, Undefined>;

    /// The number that a variable gets for this value. If that number is rounded, this value becomes the
    /// rounded one.
    #[inline]
    fn round_for_storing(&mut self, stop: Stop) -> Result<FixedPoint, Undefined> {
        self.to_integer(stop).map(FixedPoint::from)
    }

    /// The value's text for a message, or its size if it is long.
    fn abridged(&self) -> String;
}

impl Arithmetic for Int32 {
    type Value = i32;
    const LIMIT: Limit = Limit::Int32;

    fn small(self, written: i64) -> Result<i32, Undefined> {
        self.admit(written)
    }

    fn read(self, text: NumberText) -> Result<i32, Undefined> {
        self.admit(text.small().ok_or(Undefined::Overflow)?)
    }

    /// A variable's number must fit before its sign is applied, as a literal must.
    fn variable(self, text: NumberText) -> Result<i32, Undefined> {
        if text.integer_digits() != Some((LOWEST_MAGNITUDE, 10)) || text.shift > 0 {
            self.read(NumberText {
                is_negative: false,
                ..text
            })?;
        }
        self.read(text)
    }

    fn convert(self, result: &FixedPoint) -> Result<i32, Undefined> {
        self.fit(&result.to_integer()?)
    }

    #[inline]
    fn unary(self, op: Unary, operand: &mut i32, _: Stop) -> Result<i32, Undefined> {
        self.apply_unary(op, *operand)
    }

    #[inline]
    fn binary(self, op: Binary, [left, right]: Pair<i32>, _: Stop) -> Result<i32, Undefined> {
        self.apply_binary(op, *left, *right)
    }
}

impl Value for i32 {
    const ZERO: Self = 0;

    fn is_zero(&mut self, _: Stop) -> Result<bool, Undefined> {
        Ok(*self == 0)
    }

    fn heap_digits(&self) -> usize {
        0
    }

    #[inline]
    fn to_integer(&mut self, _: Stop) -> Result<Integer, Undefined> {
        Ok(Integer::Small((*self).into()))
    }

    fn abridged(&self) -> String {
        self.to_string()
    }
}

#[derive(Clone, Copy)]
pub struct Integers;

impl Arithmetic for Integers {
    type Value = Integer;
    const LIMIT: Limit = Limit::Integer;

    fn small(self, written: i64) -> Result<Integer, Undefined> {
        Ok(Integer::Small(written))
    }

    #[inline(always)]
    fn read(self, text: NumberText) -> Result<Integer, Undefined> {
        if let Some(small) = text.small() {
            return self.small(small);
        }
        let (digits, base) = text.integer_digits().ok_or(Undefined::NotAnInteger)?;
        let digits = unbounded::parse(digits, base.into())?;
        unbounded::apply_binary(Binary::Multiply, &digits, &Integer::Small(text.factor()))
    }

    fn convert(self, result: &FixedPoint) -> Result<Integer, Undefined> {
        result.to_integer()
    }

    #[inline]
    fn unary(self, op: Unary, operand: &mut Integer, _: Stop) -> Result<Integer, Undefined> {
        unbounded::apply_unary(op, operand)
    }

    #[inline]
    fn binary(
        self,
        op: Binary,
        [left, right]: Pair<Integer>,
        _: Stop,
    ) -> Result<Integer, Undefined> {
        unbounded::apply_binary(op, left, right)
    }
}

impl Value for Integer {
    const ZERO: Self = Self::Small(0);

    fn is_zero(&mut self, _: Stop) -> Result<bool, Undefined> {
        Ok(self.sign().is_eq())
    }

    #[inline]
    fn heap_digits(&self) -> usize {
        self.heap_digits()
    }

    #[inline]
    fn to_integer(&mut self, _: Stop) -> Result<Integer, Undefined> {
        Ok(self.try_clone()?)
    }

    fn abridged(&self) -> String {
        abridged(self.heap_digits(), &self.as_big())
    }
}

#[derive(Clone, Copy)]
pub struct Reals;

impl Arithmetic for Reals {
    type Value = Real;
    const LIMIT: Limit = Limit::Fraction;

    fn notation(of_mode: Notation) -> Notation {
        of_mode.for_reals()
    }

    fn small(self, written: i64) -> Result<Real, Undefined> {
        Ok(Real::small(written))
    }

    fn read(self, text: NumberText) -> Result<Real, Undefined> {
        text.value()?.to_real()
    }

    #[inline(always)]
    fn plain(self, text: &[u8]) -> Option<Real> {
        number_text::plain_decimal(text)?.to_real().ok()
    }

    fn convert(self, result: &FixedPoint) -> Result<Real, Undefined> {
        Real::from_fixed_point(result)
    }

    fn convert_real(self, value: Real) -> Result<Real, Undefined> {
        Ok(value)
    }

    #[inline]
    fn unary(self, op: Unary, operand: &mut Real, stop: Stop) -> Result<Real, Undefined> {
        operand.apply_unary(op, stop)
    }

    #[inline]
    fn binary(self, op: Binary, [left, right]: Pair<Real>, stop: Stop) -> Result<Real, Undefined> {
        left.apply_binary(op, right, stop)
    }

    fn call(
        self,
        function: RealFunction,
        [first, second]: Pair<Real>,
        stop: Stop,
    ) -> Result<Real, Undefined> {
        first.apply_function(function, second, stop)
    }

    fn summarize(
        self,
        summary: &mut Summary,
        list: ListUse,
        percent: &mut Real,
        stop: Stop,
    ) -> Result<Real, Undefined> {
        if list.is_percent_bare
            && percent.sign(stop)?.is_gt()
            && percent.order(&mut Real::small(1), stop)?.is_lt()
        {
            return Err(Undefined::Domain(Domain::Quantile));
        }
        summary.real(list.statistic, percent, stop)
    }
}

impl Value for Real {
    const ZERO: Self = Self::ZERO;

    fn is_zero(&mut self, stop: Stop) -> Result<bool, Undefined> {
        Ok(self.sign(stop)?.is_eq())
    }

    #[inline]
    fn heap_digits(&self) -> usize {
        self.heap_digits()
    }

    fn to_integer(&mut self, stop: Stop) -> Result<Integer, Undefined> {
        self.to_integer(stop)
    }

    #[inline]
    fn round_for_storing(&mut self, stop: Stop) -> Result<FixedPoint, Undefined> {
        self.round_for_storing(stop)
    }

    fn abridged(&self) -> String {
        let digits = if self.is_exact() {
            self.heap_digits()
        } else {
            0
        };
        abridged(digits, self)
    }
}

/// A number's text in a message, or its size if it has many `digits`.
fn abridged(digits: usize, number: &impl Display) -> String {
    match digits {
        ..=MAX_SHOWN_DIGITS => number.to_string(),
        _ => format!("(about {digits} digits)"),
    }
}
