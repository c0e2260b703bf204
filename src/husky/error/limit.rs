//! The limits that a number can exceed.

use crate::value::{integer::MAX_DIGITS, real::MAX_FRACTION_DIGITS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Int32,
    Integer,
    Fraction,
}

impl Limit {
    /// The words that follow a number which exceeds this limit.
    pub fn in_words(self) -> String {
        match self {
            Self::Int32 => "does not fit in 32 bits".into(),
            Self::Integer => format!("has more than {MAX_DIGITS} digits"),
            Self::Fraction => {
                format!("has more than the {MAX_FRACTION_DIGITS} digits of a fraction")
            }
        }
    }
}
