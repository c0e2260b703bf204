//! A finished value of any arithmetic: what a variable is given, and what the command prints.

use super::operator::Undefined;
use super::{digits::Digits, fraction::Fraction, integer::Integer};
use crate::memory::OutOfMemory;

pub enum Number {
    Integer(Integer),
    /// A fraction, and how many decimals it is written with.
    Decimal(Fraction, usize),
}

impl Number {
    /// About how many digits it keeps on the heap.
    #[inline]
    pub fn heap_digits(&self) -> usize {
        match self {
            Self::Integer(integer) => integer.heap_digits(),
            Self::Decimal(fraction, _) => fraction.heap_digits(),
        }
    }

    #[inline]
    pub fn text(&self) -> Result<Digits, OutOfMemory> {
        match self {
            Self::Integer(integer) => integer.digits(10),
            Self::Decimal(fraction, places) => fraction.digits(*places),
        }
    }

    #[inline]
    pub fn to_integer(&self) -> Result<Integer, Undefined> {
        match self {
            Self::Integer(integer) => Ok(integer.try_clone()?),
            Self::Decimal(fraction, _) => fraction.to_integer(),
        }
    }

    pub fn to_fraction(&self) -> Result<Fraction, Undefined> {
        match self {
            Self::Integer(integer) => Fraction::whole(integer.try_clone()?),
            Self::Decimal(fraction, _) => fraction.apply_unary(super::operator::Unary::Plus),
        }
    }
}
