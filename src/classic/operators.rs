//! Classic expr's binary operators: how each is written, how tightly it binds, and what it means.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::error::{Error, Fault};
use super::operand::{Operand, Value};
use super::{Context, strings};
use crate::value::integer::{self, Failure, Integer, Operation};
use crate::{display::kept_for_advice, value::is_integer};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    /// True for these orders of its operands.
    Compare(&'static [Ordering]),
    Arithmetic(Operation),
    Match,
}

impl Operator {
    pub fn named(word: &[u8]) -> Option<Self> {
        Some(match word {
            b"|" => Self::Or,
            b"&" => Self::And,
            b"<" => Self::Compare(&[Less]),
            b"<=" => Self::Compare(&[Less, Equal]),
            b"=" | b"==" => Self::Compare(&[Equal]),
            b"!=" => Self::Compare(&[Less, Greater]),
            b">=" => Self::Compare(&[Equal, Greater]),
            b">" => Self::Compare(&[Greater]),
            b"+" => Self::Arithmetic(Operation::Add),
            b"-" => Self::Arithmetic(Operation::Subtract),
            b"*" => Self::Arithmetic(Operation::Multiply),
            b"/" => Self::Arithmetic(Operation::Divide),
            b"%" => Self::Arithmetic(Operation::Remainder),
            b":" => Self::Match,
            _ => return None,
        })
    }

    /// Higher binds tighter.
    pub(super) fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::And => 2,
            Self::Compare(_) => 3,
            Self::Arithmetic(Operation::Add | Operation::Subtract) => 4,
            Self::Arithmetic(_) => 5,
            Self::Match => 6,
        }
    }

    /// Whether `left` settles the result, so that the right side is parsed but not evaluated.
    pub(super) fn is_settled_by(self, left: &Value) -> bool {
        match self {
            Self::Or => !left.is_null(),
            Self::And => left.is_null(),
            _ => false,
        }
    }

    pub(super) fn apply<'a>(
        self,
        left: Operand<'a>,
        right: Operand<'a>,
        context: &Context,
    ) -> Result<Value<'a>, Error> {
        Ok(match self {
            Self::Or => [left.value, right.value]
                .into_iter()
                .find(|side| !side.is_null())
                .unwrap_or(Value::ZERO),
            Self::And if left.value.is_null() || right.value.is_null() => Value::ZERO,
            Self::And => left.value,
            Self::Compare(orders) => {
                Value::count(holds(orders, left.value, right.value, context)?.into())
            }
            Self::Arithmetic(operator) => Value::Integer(calculate(operator, left, right)?),
            Self::Match => strings::match_pattern(left, right, context)?,
        })
    }
}

fn holds(orders: &[Ordering], left: Value, right: Value, context: &Context) -> Result<bool, Error> {
    let (left, right) = (left.into_text()?, right.into_text()?);
    let is_equality_test = orders.contains(&Less) == orders.contains(&Greater);
    let order = if is_integer(&left) && is_integer(&right) {
        integer::compare_text(&left, &right)
    } else if left == right || (is_equality_test && left.is_ascii() && right.is_ascii()) {
        // Two different ASCII texts are unequal, so no locale is loaded. This differs from GNU
        // in th_TH, whose collation ignores punctuation altogether.
        left.cmp(&right)
    } else {
        context.locale.collate(&left, &right)?
    };
    Ok(orders.contains(&order))
}

fn calculate(operator: Operation, left: Operand, right: Operand) -> Result<Integer, Error> {
    let (whole, divisor) = (left.words.start..right.words.end, right.words.clone());
    operator
        .apply(to_integer(left)?, to_integer(right)?)
        .map_err(|failure| {
            let words = if failure == Failure::DivisionByZero {
                divisor
            } else {
                whole
            };
            fault(failure, b"").at(words)
        })
}

fn to_integer(operand: Operand) -> Result<Integer, Error> {
    match operand.value {
        Value::Integer(integer) => Ok(integer),
        Value::Text(text) => {
            Integer::parse(&text).map_err(|failure| fault(failure, &text).at(operand.words))
        }
    }
}

fn fault(failure: Failure, text: &[u8]) -> Fault {
    match failure {
        Failure::NotAnInteger => Fault::NotAnInteger(kept_for_advice(text).to_vec()),
        Failure::DivisionByZero => Fault::DivisionByZero,
        Failure::TooManyDigits => Fault::TooManyDigits,
        Failure::OutOfMemory => Fault::OutOfMemory,
    }
}
