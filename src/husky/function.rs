//! The one table of functions. Messages and advice take their names from it.

use crate::value::operator::{Binary, Rounding, Unary};
use crate::value::size::Units;

#[derive(Debug, PartialEq, Eq)]
pub struct Function {
    pub name: &'static str,
    pub arity: Arity,
    /// Whether it works only among fractions.
    pub needs_fractions: bool,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    One,
    TwoOrMore,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Unary(Unary),
    /// It combines its arguments from the left.
    Fold(Binary),
    /// Its argument is worked out with fractions.
    Rounding(Rounding),
    /// It reads a variable's text, so the lexer and the grammar treat it apart.
    Size(Units),
}

pub static FUNCTIONS: [Function; 8] = [
    everywhere("min", Arity::TwoOrMore, Meaning::Fold(Binary::Min)),
    everywhere("max", Arity::TwoOrMore, Meaning::Fold(Binary::Max)),
    everywhere("abs", Arity::One, Meaning::Unary(Unary::Abs)),
    rounding("floor", Rounding::Down),
    rounding("ceil", Rounding::Up),
    rounding("round", Rounding::Nearest),
    size(Units::Si),
    size(Units::Iec),
];

const fn everywhere(name: &'static str, arity: Arity, meaning: Meaning) -> Function {
    Function {
        name,
        arity,
        needs_fractions: false,
        meaning,
    }
}

const fn rounding(name: &'static str, direction: Rounding) -> Function {
    everywhere(name, Arity::One, Meaning::Rounding(direction))
}

const fn size(units: Units) -> Function {
    everywhere(units.function(), Arity::One, Meaning::Size(units))
}

impl Function {
    pub fn named(name: &[u8]) -> Option<&'static Self> {
        FUNCTIONS
            .iter()
            .find(|function| function.name.as_bytes() == name)
    }
}

impl Arity {
    pub fn allows(self, count: u32) -> bool {
        match self {
            Self::One => count == 1,
            Self::TwoOrMore => count >= 2,
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::One => "one argument",
            Self::TwoOrMore => "two or more arguments",
        }
    }
}
