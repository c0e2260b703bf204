//! Husky's errors: a kind, a span and one line of text.

use std::{error, fmt, ops::Range};

use super::code::{MAX_DEPTH, Span};
use super::literal::Malformed;
use crate::display::{Repertoire, quoted};
use crate::memory::OutOfMemory;
use crate::variables::Refusal;

/// The longest reason that a host may give for a refusal.
const REASON_CHARS: usize = 160;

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
    /// A literal, a variable or a result does not fit in 32 bits.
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
}

/// What exactly went wrong, with the values that the message and the advice need.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Empty,
    Unexpected,
    UnexpectedEnd,
    Unclosed,
    InvalidNumber(Malformed),
    LiteralOverflow { fits_wrapped: bool },
    VariableOverflow { value: Vec<u8> },
    NegationOverflow,
    Overflow { left: i32, right: i32 },
    DivisionByZero { left: i32 },
    NegativeShift { left: i32, right: i32 },
    NotANumber { value: Vec<u8> },
    CannotAssign(Refusal),
    TooDeep,
    OutOfMemory,
}

impl Error {
    #[cold]
    pub(crate) fn new(fault: Fault, span: Span, source: &[u8]) -> Self {
        let mut message = format!("{}: {}", fault.kind(), fault.describe(span.text(source)));
        if !matches!(fault, Fault::Empty | Fault::OutOfMemory) {
            // Only ASCII can come before the first fault, so bytes are columns.
            message += &format!(", at column {} of {}", u64::from(span.start) + 1, quoted(source));
        }
        Self(Box::new(Details { fault, span, message }))
    }

    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.fault.kind()
    }

    /// The bytes of the expression that are at fault. It is empty where something is missing.
    pub fn span(&self) -> Range<usize> {
        self.0.span.range()
    }

    pub(crate) fn fault(&self) -> &Fault {
        &self.0.fault
    }
}

impl Fault {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Empty | Self::Unexpected | Self::UnexpectedEnd | Self::Unclosed => ErrorKind::Syntax,
            Self::InvalidNumber(_) => ErrorKind::InvalidNumber,
            Self::LiteralOverflow { .. }
            | Self::VariableOverflow { .. }
            | Self::NegationOverflow
            | Self::Overflow { .. } => ErrorKind::Overflow,
            Self::DivisionByZero { .. } => ErrorKind::DivisionByZero,
            Self::NegativeShift { .. } => ErrorKind::NegativeShift,
            Self::NotANumber { .. } => ErrorKind::NotANumber,
            Self::CannotAssign(_) => ErrorKind::CannotAssign,
            Self::TooDeep => ErrorKind::TooDeep,
            Self::OutOfMemory => ErrorKind::OutOfMemory,
        }
    }

    fn describe(&self, text: &[u8]) -> String {
        const TOO_BIG: &str = "does not fit in 32 bits";
        let token = quoted(text);
        // Where the token is an operator: without its quotes, or the `=` of a compound assignment.
        let op = token.trim_matches(['\'', '=']);
        match self {
            Self::Empty => "the expression is empty".into(),
            Self::Unexpected => format!("unexpected {token}"),
            Self::UnexpectedEnd => "an operand is missing".into(),
            Self::Unclosed => "'(' is never closed".into(),
            Self::InvalidNumber(Malformed::NoDigits) => format!("{token} has no digits"),
            Self::InvalidNumber(Malformed::BadBase) => {
                format!("{token} needs a base from 2 to 36, with no leading zero")
            }
            Self::InvalidNumber(Malformed::BadDigit { digit, base }) => {
                format!("{} in {token} is not a digit in base {base}", quoted(&[*digit]))
            }
            Self::LiteralOverflow { .. } => format!("{token} {TOO_BIG}"),
            Self::VariableOverflow { value } => format!("{token} holds {}, which {TOO_BIG}", quoted(value)),
            Self::NegationOverflow => format!("-({}) {TOO_BIG}", i32::MIN),
            Self::Overflow { left, right } => format!("{left} {op} {right} {TOO_BIG}"),
            Self::DivisionByZero { left } => format!("{left} {op} 0"),
            Self::NegativeShift { left, right } => format!("{left} {op} {right}"),
            Self::NotANumber { value } => format!("{token} holds {}", quoted(value)),
            Self::CannotAssign(why) => describe_refusal(text, why),
            Self::TooDeep => format!("more than {MAX_DEPTH} levels of nesting"),
            Self::OutOfMemory => "the expression is too long".into(),
        }
    }
}

/// A sentence such as `'n' is read-only`, on one line whatever the host's reason holds.
pub(crate) fn describe_refusal(name: &[u8], why: &Refusal) -> String {
    let reason = Repertoire::Unicode.head(why.to_string().as_bytes(), REASON_CHARS);
    format!("{} {reason}", quoted(name))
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
            Self::NotANumber => "not a number",
            Self::CannotAssign => "cannot assign",
            Self::TooDeep => "too deep",
            Self::OutOfMemory => "memory exhausted",
        })
    }
}
