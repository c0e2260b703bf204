//! Husky's errors: a kind, a span and one line of text.

use std::{error, fmt, ops::Range};

use super::{fault::Fault, span::Span};
use crate::display::quoted;
use crate::memory::OutOfMemory;

/// Why a Husky expression failed. It displays as one line that begins with its kind.
///
/// ```
/// use husky_expr::{ErrorKind, Store};
///
/// let error = husky_expr::evaluate("n = 7 / 0", &mut Store::new()).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::DivisionByZero);
/// assert_eq!(error.span(), 6..7);
/// assert_eq!(error.to_string(), "division by zero: 7 / 0, at column 7 of 'n = 7 / 0'");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

// Boxed so that the parser's results stay small.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    fault: Fault,
    span: Span,
    message: String,
}

/// The kinds of [`Error`]. Each displays as the words that its messages begin with.
///
/// ```
/// assert_eq!(husky_expr::ErrorKind::NotANumber.to_string(), "not a number");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not an expression.
    Syntax,
    /// A literal is malformed, like `08`.
    InvalidNumber,
    /// A literal, a variable or a result does not fit in 32 bits or, in exact mode, 4,000,000 digits.
    /// A fraction has a limit of 20,000 digits.
    Overflow,
    /// The right side of `/` or `%` is zero.
    DivisionByZero,
    /// The right side of `<<` or `>>` is below zero.
    NegativeShift,
    /// A variable holds something other than a number.
    NotANumber,
    /// A variable refused its new value.
    CannotAssign,
    /// The expression is nested too deeply.
    TooDeep,
    /// The expression does not fit in memory.
    OutOfMemory,
    /// The right side of `**` is below zero.
    NegativeExponent,
    /// In exact mode, a command line's expression assigns nothing, and its value is not used.
    NoEffect,
    /// The host cannot give a variable's true value.
    CannotRead,
    /// Among fractions, an operator or a subscript that needs a whole number did not get one.
    NotAnInteger,
    /// A subscript does not suit its variable, or the host has no arrays.
    BadSubscript,
    /// The command turns this into its status, so no caller sees it.
    #[doc(hidden)]
    Interrupted,
}

impl Error {
    #[cold]
    pub(crate) fn new(fault: Fault, span: Span, source: &[u8]) -> Self {
        let mut message = format!("{}: {}", fault.kind(), fault.describe(span.text(source)));
        if !matches!(fault, Fault::Empty | Fault::NoEffect | Fault::OutOfMemory) {
            let column = width(&source[..span.start as usize]) + 1;
            message += &format!(", at column {column} of {}", quoted(source));
        }
        Self(Box::new(Details {
            fault,
            span,
            message,
        }))
    }

    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.fault.kind()
    }

    /// The bytes of the expression that are at fault. It is empty where something is missing.
    pub fn span(&self) -> Range<usize> {
        self.0.span.range()
    }

    pub(crate) fn fault(&self) -> (&Fault, Span) {
        (&self.0.fault, self.0.span)
    }
}

/// The number of characters in `text`, which need not be valid UTF-8.
fn width(text: &[u8]) -> usize {
    let is_continuation = |byte: &&u8| matches!(byte, 0x80..=0xbf);
    text.len() - text.iter().filter(is_continuation).count()
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self::new(Fault::OutOfMemory, Span::default(), b"")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl error::Error for Error {}

impl fmt::Display for ErrorKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Syntax => "syntax error",
            Self::InvalidNumber => "invalid number",
            Self::Overflow => "overflow",
            Self::DivisionByZero => "division by zero",
            Self::NegativeShift => "negative shift",
            Self::NegativeExponent => "negative exponent",
            Self::NotANumber => "not a number",
            Self::NoEffect => "no effect",
            Self::CannotAssign => "cannot assign",
            Self::CannotRead => "cannot read",
            Self::NotAnInteger => "not an integer",
            Self::BadSubscript => "bad subscript",
            Self::Interrupted => "interrupted",
            Self::TooDeep => "too deep",
            Self::OutOfMemory => "memory exhausted",
        })
    }
}
