//! What the evaluator needs of numbers, and the three arithmetics that supply it: 32-bit integers,
//! integers of any size, and fractions.

use crate::husky::error::Limit;
use crate::husky::numeral::Notation;
use crate::husky::numeral::{LOWEST_MAGNITUDE, Numeral};
use crate::value::number::Number;
use crate::value::operator::{Binary, Unary, Undefined};
use crate::value::{exact, fraction::Fraction, int32::Int32, integer::Integer};

/// A message gives the size of a longer number, and not its digits.
const MAX_SHOWN_DIGITS: usize = 40;

pub trait Arithmetic: Copy {
    type Value: Value;
    const LIMIT: Limit;

    fn notation(self) -> Notation;

    /// The value of a literal or a variable.
    fn small(self, written: i64) -> Result<Self::Value, Undefined>;

    fn numeral(self, numeral: Numeral) -> Result<Self::Value, Undefined>;

    /// The value of a variable that is read without a base.
    fn variable(self, numeral: Numeral) -> Result<Self::Value, Undefined> {
        self.numeral(numeral)
    }

    /// The value of a result from another arithmetic.
    fn convert(self, result: &Number) -> Result<Self::Value, Undefined>;

    fn unary(self, op: Unary, operand: &Self::Value) -> Result<Self::Value, Undefined>;

    fn binary(
        self,
        op: Binary,
        left: &Self::Value,
        right: &Self::Value,
    ) -> Result<Self::Value, Undefined>;
}

pub trait Value: Sized {
    const ZERO: Self;

    fn is_zero(&self) -> bool;

    /// About how many digits it keeps on the heap.
    fn heap_digits(&self) -> usize;

    fn to_integer(&self) -> Result<Integer, Undefined>;

    /// What a variable gets for it.
    #[inline]
    fn to_number(&self) -> Result<Number, Undefined> {
        self.to_integer().map(Number::Integer)
    }

    fn text(&self) -> String;

    /// Its text in a message, or its size if it is long.
    fn abridged(&self) -> String {
        match self.heap_digits() {
            ..=MAX_SHOWN_DIGITS => self.text(),
            digits => format!("(about {digits} digits)"),
        }
    }
}

impl Arithmetic for Int32 {
    type Value = i32;
    const LIMIT: Limit = Limit::Int32;

    fn notation(self) -> Notation {
        Notation::HUSKY
    }

    fn small(self, written: i64) -> Result<i32, Undefined> {
        self.admit(written)
    }

    fn numeral(self, numeral: Numeral) -> Result<i32, Undefined> {
        if !numeral.decimals.is_empty() {
            return Err(Undefined::NotAnInteger);
        }
        self.admit(numeral.small().ok_or(Undefined::Overflow)?)
    }

    /// As a literal, it must fit before its sign is applied.
    fn variable(self, numeral: Numeral) -> Result<i32, Undefined> {
        if (numeral.digits, numeral.base) != (LOWEST_MAGNITUDE, 10) {
            self.numeral(Numeral {
                is_negative: false,
                ..numeral
            })?;
        }
        self.numeral(numeral)
    }

    fn convert(self, result: &Number) -> Result<i32, Undefined> {
        self.fit(&result.to_integer()?)
    }

    #[inline]
    fn unary(self, op: Unary, operand: &i32) -> Result<i32, Undefined> {
        self.apply_unary(op, *operand)
    }

    #[inline]
    fn binary(self, op: Binary, left: &i32, right: &i32) -> Result<i32, Undefined> {
        self.apply_binary(op, *left, *right)
    }
}

impl Value for i32 {
    const ZERO: Self = 0;

    fn is_zero(&self) -> bool {
        *self == 0
    }

    fn heap_digits(&self) -> usize {
        0
    }

    #[inline]
    fn to_integer(&self) -> Result<Integer, Undefined> {
        Ok(Integer::Small((*self).into()))
    }

    fn text(&self) -> String {
        self.to_string()
    }
}

#[derive(Clone, Copy)]
pub struct Exact;

impl Arithmetic for Exact {
    type Value = Integer;
    const LIMIT: Limit = Limit::Exact;

    fn notation(self) -> Notation {
        Notation::EXACT
    }

    fn small(self, written: i64) -> Result<Integer, Undefined> {
        Ok(Integer::Small(written))
    }

    fn numeral(self, numeral: Numeral) -> Result<Integer, Undefined> {
        if let Some(small) = numeral.small() {
            return self.small(small);
        }
        if !numeral.decimals.is_empty() {
            return Err(Undefined::NotAnInteger);
        }
        let digits = exact::parse(numeral.digits, numeral.base.into())?;
        self.binary(Binary::Multiply, &digits, &Integer::Small(numeral.factor()))
    }

    fn convert(self, result: &Number) -> Result<Integer, Undefined> {
        result.to_integer()
    }

    #[inline]
    fn unary(self, op: Unary, operand: &Integer) -> Result<Integer, Undefined> {
        exact::apply_unary(op, operand)
    }

    #[inline]
    fn binary(self, op: Binary, left: &Integer, right: &Integer) -> Result<Integer, Undefined> {
        exact::apply_binary(op, left, right)
    }
}

impl Value for Integer {
    const ZERO: Self = Self::Small(0);

    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    #[inline]
    fn heap_digits(&self) -> usize {
        self.heap_digits()
    }

    #[inline]
    fn to_integer(&self) -> Result<Integer, Undefined> {
        Ok(self.try_clone()?)
    }

    fn text(&self) -> String {
        self.as_big().to_string()
    }
}

#[derive(Clone, Copy)]
pub struct Fractions {
    pub notation: Notation,
}

impl Arithmetic for Fractions {
    type Value = Fraction;
    const LIMIT: Limit = Limit::Fraction;

    fn notation(self) -> Notation {
        self.notation
    }

    fn small(self, written: i64) -> Result<Fraction, Undefined> {
        Ok(Fraction::small(written))
    }

    fn numeral(self, numeral: Numeral) -> Result<Fraction, Undefined> {
        let digits = Fraction::parse(numeral.digits, numeral.decimals, numeral.base)?;
        digits.apply_binary(Binary::Multiply, &Fraction::small(numeral.factor()))
    }

    fn convert(self, result: &Number) -> Result<Fraction, Undefined> {
        result.to_fraction()
    }

    fn unary(self, op: Unary, operand: &Fraction) -> Result<Fraction, Undefined> {
        operand.apply_unary(op)
    }

    fn binary(self, op: Binary, left: &Fraction, right: &Fraction) -> Result<Fraction, Undefined> {
        left.apply_binary(op, right)
    }
}

impl Value for Fraction {
    const ZERO: Self = Self::ZERO;

    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    #[inline]
    fn heap_digits(&self) -> usize {
        self.heap_digits()
    }

    fn to_integer(&self) -> Result<Integer, Undefined> {
        self.to_integer()
    }

    fn text(&self) -> String {
        self.to_string()
    }
}
