//! The one table of the functions that take values or a list. `reading.rs` has those that take a variable's name.

use super::reading::READERS;
use crate::value::list::Statistic;
use crate::value::operator::{Binary, RealFunction, Rounding, Unary};

#[derive(Debug, PartialEq, Eq)]
pub struct Function {
    pub name: &'static str,
    pub arity: Arity,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    None,
    One,
    Two,
    OneOrTwo,
    List,
    ListAndValue,
    /// One list, or two or more values.
    ListOrSeveral,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Unary(Unary),
    /// The operator combines several arguments, from the left. Of a list, the function gives the statistic.
    Fold(Binary, Statistic),
    List(Statistic),
    /// The argument is evaluated on reals, and then rounded. A number of places is allowed only where the
    /// result may be a fraction.
    Rounding(Rounding),
    /// The function works only where fractions are allowed.
    Real(RealFunction),
}

pub static FUNCTIONS: [Function; 26] = [
    row(
        "min",
        Arity::ListOrSeveral,
        Meaning::Fold(Binary::Min, Statistic::Min),
    ),
    row(
        "max",
        Arity::ListOrSeveral,
        Meaning::Fold(Binary::Max, Statistic::Max),
    ),
    row("abs", Arity::One, Meaning::Unary(Unary::Abs)),
    rounding("floor", Rounding::Down),
    rounding("ceil", Rounding::Up),
    rounding("trunc", Rounding::TowardZero),
    rounding("round", Rounding::Nearest),
    real("sqrt", Arity::One, RealFunction::Sqrt),
    real("exp", Arity::One, RealFunction::Exp),
    real("ln", Arity::One, RealFunction::Ln),
    real("log2", Arity::One, RealFunction::Log2),
    real("log10", Arity::One, RealFunction::Log10),
    real("sin", Arity::One, RealFunction::Sin),
    real("cos", Arity::One, RealFunction::Cos),
    real("tan", Arity::One, RealFunction::Tan),
    real("asin", Arity::One, RealFunction::Asin),
    real("acos", Arity::One, RealFunction::Acos),
    real("atan", Arity::One, RealFunction::Atan),
    real("atan2", Arity::Two, RealFunction::Atan2),
    real("pi", Arity::None, RealFunction::Pi),
    list("count", Arity::List, Statistic::Count),
    list("sum", Arity::List, Statistic::Sum),
    list("mean", Arity::List, Statistic::Mean),
    list("median", Arity::List, Statistic::Median),
    list("percentile", Arity::ListAndValue, Statistic::Percentile),
    list("stdev", Arity::List, Statistic::Deviation),
];

/// The name of every function and reader.
pub fn function_names() -> impl Iterator<Item = &'static str> {
    let readers = READERS.iter().map(|reader| reader.name);
    FUNCTIONS
        .iter()
        .map(|function| function.name)
        .chain(readers)
}

const fn row(name: &'static str, arity: Arity, meaning: Meaning) -> Function {
    Function {
        name,
        arity,
        meaning,
    }
}

const fn rounding(name: &'static str, direction: Rounding) -> Function {
    row(name, Arity::OneOrTwo, Meaning::Rounding(direction))
}

const fn real(name: &'static str, arity: Arity, function: RealFunction) -> Function {
    assert!(
        matches!(arity, Arity::None | Arity::One | Arity::Two),
        "the machine passes at most two arguments"
    );
    row(name, arity, Meaning::Real(function))
}

const fn list(name: &'static str, arity: Arity, statistic: Statistic) -> Function {
    row(name, arity, Meaning::List(statistic))
}

impl Function {
    /// Whether the function works only where fractions are allowed.
    pub fn needs_fractions(&self) -> bool {
        match self.meaning {
            Meaning::Real(_) => true,
            Meaning::List(statistic) => statistic.gives_fractions(),
            _ => false,
        }
    }

    pub fn named(name: &[u8]) -> Option<&'static Self> {
        FUNCTIONS
            .iter()
            .find(|function| function.name.as_bytes() == name)
    }
}

impl Arity {
    pub fn allows(self, count: u32) -> bool {
        match self {
            Self::None => count == 0,
            Self::One | Self::List => count == 1,
            Self::Two | Self::ListAndValue => count == 2,
            Self::OneOrTwo => count == 1 || count == 2,
            Self::ListOrSeveral => count >= 1,
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::None => "no argument",
            Self::One => "one argument",
            Self::Two => "two arguments",
            Self::OneOrTwo => "a value, and perhaps a number of places",
            Self::List => "one list, which is a name or -",
            Self::ListAndValue => "a list, which is a name or -, and a number from 0 to 100",
            Self::ListOrSeveral => "two or more values, or one list, which is a name or -",
        }
    }
}
