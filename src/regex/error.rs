//! Why a pattern has no answer.

use std::{ffi::CStr, ops::Range};

use crate::memory::OutOfMemory;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The pattern is malformed at these bytes.
    Syntax(Syntax, Range<usize>),
    /// Written out, the pattern's repetitions pass the size limit.
    TooBig,
    /// Matching passed the work limit.
    TooMuchWork,
    Interrupted,
    OutOfMemory,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    EmptyBracket,
    UnclosedBracket,
    RangeEnd,
    ClassName,
    CollatingElement,
    UnclosedGroup,
    UnopenedGroup,
    UnclosedInterval,
    IntervalContent,
    CountTooBig,
    BackReference,
    TrailingBackslash,
}

impl Syntax {
    /// The text that GNU's matcher gives, which scripts may look for.
    pub fn message(self) -> &'static CStr {
        match self {
            Self::EmptyBracket => c"Invalid regular expression",
            Self::UnclosedBracket => c"Unmatched [, [^, [:, [., or [=",
            Self::RangeEnd => c"Invalid range end",
            Self::ClassName => c"Invalid character class name",
            Self::CollatingElement => c"Invalid collation character",
            Self::UnclosedGroup => cr"Unmatched ( or \(",
            Self::UnopenedGroup => cr"Unmatched ) or \)",
            Self::UnclosedInterval => cr"Unmatched \{",
            Self::IntervalContent => cr"Invalid content of \{\}",
            Self::CountTooBig => c"Regular expression too big",
            Self::BackReference => c"Invalid back reference",
            Self::TrailingBackslash => c"Trailing backslash",
        }
    }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}
