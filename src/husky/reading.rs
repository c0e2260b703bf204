//! The ways in which an expression can ask for the number in a variable.

use crate::value::size::Units;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// `n`
    Number,
    /// `10#(n)`
    Base(u8),
    /// `si(n)` or `iec(n)`
    Size(Units),
}
