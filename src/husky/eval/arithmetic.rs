//! What the evaluator needs of numbers, and the three arithmetics that supply it: 32-bit integers,
//! integers of any size, and fractions.

use crate::husky::error::Limit;
use crate::husky::number_text::{self, Body, LOWEST_MAGNITUDE, Notation, NumberText};
use crate::value::fraction::{Fraction, Precision};
use crate::value::operator::{Binary, Fractional, Unary, Undefined};
use crate::value::{
    decimal::Decimal, exact, fixed_point::FixedPoint, int32::Int32, integer::Integer,
};

/// A message gives the size of a longer number, and not its digits.
const MAX_SHOWN_DIGITS: usize = 40;

pub trait Arithmetic: Copy {
    type Value: Value;
    const LIMIT: Limit;

    fn notation(self) -> Notation;

    /// The value of a literal or a variable.
    fn small(self, written: i64) -> Result<Self::Value, Undefined>;

    fn read(self, text: NumberText) -> Result<Self::Value, Undefined>;

    /// A quick way to the value of a variable's usual text. Any other has `None`.
    #[inline(always)]
    fn plain(self, text: &[u8]) -> Option<Self::Value> {
        self.small(number_text::plain(text)?).ok()
    }

    /// The value of a variable that is read without a base.
    fn variable(self, text: NumberText) -> Result<Self::Value, Undefined> {
        self.read(text)
    }

    /// The value of a result from another arithmetic.
    fn convert(self, result: &FixedPoint) -> Result<Self::Value, Undefined>;

    fn unary(self, op: Unary, operand: &Self::Value) -> Result<Self::Value, Undefined>;

    fn binary(
        self,
        op: Binary,
        left: &Self::Value,
        right: &Self::Value,
    ) -> Result<Self::Value, Undefined>;

    /// `second` is 0 for a function of one argument. The parser keeps these from the integers.
    fn fractional(
        self,
        _: Fractional,
        _first: &Self::Value,
        _second: &Self::Value,
    ) -> Result<Self::Value, Undefined> {
        Err(Undefined::NotAnInteger)
    }
}

pub trait Value: Sized {
    const ZERO: Self;

    fn is_zero(&self) -> bool;

    /// About how many digits it keeps on the heap.
    fn heap_digits(&self) -> usize;

    fn to_integer(&self) -> Result<Integer, Undefined>;

    /// What a variable gets for it. If that is rounded, so is this.
    #[inline]
    fn settle(&mut self) -> Result<FixedPoint, Undefined> {
        self.to_integer().map(FixedPoint::from)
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

    fn read(self, text: NumberText) -> Result<i32, Undefined> {
        self.admit(text.small().ok_or(Undefined::Overflow)?)
    }

    /// As a literal, it must fit before its sign is applied.
    fn variable(self, text: NumberText) -> Result<i32, Undefined> {
        if text.body
            != (Body::Whole {
                digits: LOWEST_MAGNITUDE,
                base: 10,
            })
        {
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

    fn read(self, text: NumberText) -> Result<Integer, Undefined> {
        if let Some(small) = text.small() {
            return self.small(small);
        }
        let Body::Whole { digits, base } = text.body else {
            return Err(Undefined::NotAnInteger);
        };
        let digits = exact::parse(digits, base.into())?;
        self.binary(Binary::Multiply, &digits, &Integer::Small(text.factor()))
    }

    fn convert(self, result: &FixedPoint) -> Result<Integer, Undefined> {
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
    notation: Notation,
    precision: Precision,
}

impl Fractions {
    /// Those of a mode with this `notation`. `scale` is the number of places that will be printed.
    pub const fn new(notation: Notation, scale: Option<usize>) -> Self {
        Self {
            notation: notation.among_fractions(),
            precision: match scale {
                Some(places) => Precision::for_printing(places),
                None => Precision::USUAL,
            },
        }
    }
}

impl Arithmetic for Fractions {
    type Value = Decimal;
    const LIMIT: Limit = Limit::Fraction;

    fn notation(self) -> Notation {
        self.notation
    }

    fn small(self, written: i64) -> Result<Decimal, Undefined> {
        Ok(Fraction::small(written).into())
    }

    fn read(self, text: NumberText) -> Result<Decimal, Undefined> {
        let size = match text.body {
            Body::Whole { digits, base } => Fraction::parse(digits, base, 0)?,
            Body::Scientific(number) => number.value()?,
        };
        Ok(size
            .apply_binary(Binary::Multiply, &Fraction::small(text.factor()))?
            .into())
    }

    #[inline(always)]
    fn plain(self, text: &[u8]) -> Option<Decimal> {
        let (units, places) = number_text::plain_decimal(text)?;
        Some(
            Fraction::decimal(&Integer::Small(units), -(places as i64))
                .ok()?
                .into(),
        )
    }

    fn convert(self, result: &FixedPoint) -> Result<Decimal, Undefined> {
        Ok(result.to_fraction()?.into())
    }

    #[inline]
    fn unary(self, op: Unary, operand: &Decimal) -> Result<Decimal, Undefined> {
        Ok(operand.value.apply_unary(op)?.into())
    }

    #[inline]
    fn binary(self, op: Binary, left: &Decimal, right: &Decimal) -> Result<Decimal, Undefined> {
        let result = match op {
            Binary::Power => left.value.power(&right.value, self.precision),
            _ => left.value.apply_binary(op, &right.value),
        };
        Ok(result?.into())
    }

    fn fractional(
        self,
        function: Fractional,
        first: &Decimal,
        second: &Decimal,
    ) -> Result<Decimal, Undefined> {
        match function {
            Fractional::Real(real) => Ok(first.value.apply_real(real, self.precision)?.into()),
            Fractional::RoundTo(direction) => {
                Decimal::rounded(&first.value, &second.value, direction)
            }
        }
    }
}

impl Value for Decimal {
    const ZERO: Self = Self::ZERO;

    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }

    #[inline]
    fn heap_digits(&self) -> usize {
        self.value.heap_digits()
    }

    fn to_integer(&self) -> Result<Integer, Undefined> {
        self.value.to_integer()
    }

    /// What is stored must also be within the limit, or it could not be read again.
    #[inline]
    fn settle(&mut self) -> Result<FixedPoint, Undefined> {
        let number = self.written()?;
        self.value = number.to_fraction()?;
        Ok(number)
    }

    fn text(&self) -> String {
        self.to_string()
    }
}
