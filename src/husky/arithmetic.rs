//! What the evaluator needs of a mode's integers, and the two kinds that supply it.

use super::literal::{LOWEST_MAGNITUDE, Numeral};
use super::mode::Mode;
use crate::memory::OutOfMemory;
use crate::value::operator::{Binary, Unary, Undefined};
use crate::value::{digits::Digits, exact, integer::Integer, word::Word};

pub trait Arithmetic: Copy {
    type Value: Value;

    fn mode(self) -> Mode;

    /// The value of a literal or a variable.
    fn small(self, written: i64) -> Result<Self::Value, Undefined>;

    fn numeral(self, numeral: Numeral) -> Result<Self::Value, Undefined>;

    /// The value of a variable that is read without a base.
    fn variable(self, numeral: Numeral) -> Result<Self::Value, Undefined> {
        self.numeral(numeral)
    }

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
    fn weight(&self) -> usize;

    fn try_clone(&self) -> Result<Self, OutOfMemory>;

    fn decimal(&self) -> Result<Digits, OutOfMemory>;
}

impl Arithmetic for Word {
    type Value = i32;

    fn mode(self) -> Mode {
        if self == Self::Checked {
            Mode::Checked
        } else {
            Mode::Wrapping
        }
    }

    fn small(self, written: i64) -> Result<i32, Undefined> {
        self.admit(written)
    }

    fn numeral(self, numeral: Numeral) -> Result<i32, Undefined> {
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

    fn weight(&self) -> usize {
        0
    }

    fn try_clone(&self) -> Result<Self, OutOfMemory> {
        Ok(*self)
    }

    #[inline]
    fn decimal(&self) -> Result<Digits, OutOfMemory> {
        Ok(Digits::decimal((*self).into()))
    }
}

#[derive(Clone, Copy)]
pub struct Exact;

impl Arithmetic for Exact {
    type Value = Integer;

    fn mode(self) -> Mode {
        Mode::Exact
    }

    fn small(self, written: i64) -> Result<Integer, Undefined> {
        Ok(Integer::Small(written))
    }

    fn numeral(self, numeral: Numeral) -> Result<Integer, Undefined> {
        if let Some(small) = numeral.small() {
            return self.small(small);
        }
        let scale = Integer::Small(if numeral.is_negative { -1 } else { 1 } << numeral.shift);
        self.binary(
            Binary::Multiply,
            &exact::parse(numeral.digits, numeral.base.into())?,
            &scale,
        )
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
    fn weight(&self) -> usize {
        if let Self::Small(_) = self {
            0
        } else {
            self.estimate_digits()
        }
    }

    fn try_clone(&self) -> Result<Self, OutOfMemory> {
        self.try_clone()
    }

    #[inline]
    fn decimal(&self) -> Result<Digits, OutOfMemory> {
        self.digits(10)
    }
}
