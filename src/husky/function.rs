//! The functions whose arguments are expressions.

use crate::value::operator::{Binary, Unary};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    /// It takes one argument.
    Of(Unary),
    /// It takes one argument, which is worked out with fractions.
    Rounding(Unary),
    /// It takes two or more, and combines them from the left.
    Fold(Binary),
}

pub const FUNCTIONS: [(&str, Function); 6] = [
    ("min", Function::Fold(Binary::Min)),
    ("max", Function::Fold(Binary::Max)),
    ("abs", Function::Of(Unary::Abs)),
    ("floor", Function::Rounding(Unary::Floor)),
    ("ceil", Function::Rounding(Unary::Ceil)),
    ("round", Function::Rounding(Unary::Round)),
];

impl Function {
    pub fn named(name: &[u8]) -> Option<Self> {
        let found = FUNCTIONS.iter().find(|(known, _)| known.as_bytes() == name);
        found.map(|(_, function)| *function)
    }
}
