//! The one table of functions. Messages and advice take their names from it.

use crate::value::operator::{Binary, Real, Rounding, Unary};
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
    OneOrTwo,
    TwoOrMore,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Unary(Unary),
    /// It combines its arguments from the left.
    Fold(Binary),
    /// Its argument is worked out with fractions. A second one, the places, needs them around it too.
    Rounding(Rounding),
    Real(Real),
    /// It reads a variable's text, so the lexer and the grammar treat it apart.
    Size(Units),
}

pub static FUNCTIONS: [Function; 14] = [
    everywhere("min", Arity::TwoOrMore, Meaning::Fold(Binary::Min)),
    everywhere("max", Arity::TwoOrMore, Meaning::Fold(Binary::Max)),
    everywhere("abs", Arity::One, Meaning::Unary(Unary::Abs)),
    rounding("floor", Rounding::Down),
    rounding("ceil", Rounding::Up),
    rounding("trunc", Rounding::TowardZero),
    rounding("round", Rounding::Nearest),
    size(Units::Si),
    size(Units::Iec),
    real("sqrt", Real::Sqrt),
    real("exp", Real::Exp),
    real("ln", Real::Ln),
    real("log2", Real::Log2),
    real("log10", Real::Log10),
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
    everywhere(name, Arity::OneOrTwo, Meaning::Rounding(direction))
}

const fn real(name: &'static str, real: Real) -> Function {
    Function {
        needs_fractions: true,
        ..everywhere(name, Arity::One, Meaning::Real(real))
    }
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
            Self::OneOrTwo => count == 1 || count == 2,
            Self::TwoOrMore => count >= 2,
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::One => "one argument",
            Self::OneOrTwo => "a value, and perhaps a number of places",
            Self::TwoOrMore => "two or more arguments",
        }
    }
}
