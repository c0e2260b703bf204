//! Husky's errors: a kind, a span and one line of text.

use std::{error, fmt, ops::Range};

use super::{literal::Malformed, mode::Mode, span::Span};
use crate::display::quoted;
use crate::memory::OutOfMemory;
use crate::value::{integer::MAX_DIGITS, operator::Undefined};
use crate::variables::Refusal;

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
}

/// What exactly went wrong, with the values that the message and the advice need.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Empty,
    Unexpected,
    UnexpectedEnd,
    Unclosed,
    MissingColon,
    /// `++n` or `--n`.
    Increment,
    /// `-lt` or the like, read as a subtraction.
    TestOperator,
    InvalidNumber(Malformed),
    /// An operation, written out, or else a literal.
    Undefined {
        why: Undefined,
        operation: Option<String>,
        mode: Mode,
    },
    VariableOverflow {
        value: Vec<u8>,
        mode: Mode,
    },
    /// An unset variable has no value.
    NotANumber {
        value: Option<Vec<u8>>,
        base: Option<u8>,
    },
    NoEffect,
    CannotAssign(Refusal),
    CannotRead(Refusal),
    TooDeep {
        limit: u32,
    },
    OutOfMemory,
}

impl Error {
    #[cold]
    pub(crate) fn new(fault: Fault, span: Span, source: &[u8]) -> Self {
        let mut message = format!("{}: {}", fault.kind(), fault.describe(span.text(source)));
        if !matches!(fault, Fault::Empty | Fault::NoEffect | Fault::OutOfMemory) {
            // Only ASCII can come before the first fault, so bytes are columns.
            message += &format!(
                ", at column {} of {}",
                u64::from(span.start) + 1,
                quoted(source)
            );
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

    pub(crate) fn place(&self) -> Span {
        self.0.span
    }

    pub(crate) fn fault(&self) -> &Fault {
        &self.0.fault
    }
}

impl Fault {
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Empty | Self::Unexpected | Self::UnexpectedEnd | Self::Unclosed => {
                ErrorKind::Syntax
            }
            Self::MissingColon | Self::Increment | Self::TestOperator => ErrorKind::Syntax,
            Self::InvalidNumber(_) => ErrorKind::InvalidNumber,
            Self::Undefined {
                why: Undefined::Overflow,
                ..
            }
            | Self::VariableOverflow { .. } => ErrorKind::Overflow,
            Self::Undefined {
                why: Undefined::DivisionByZero,
                ..
            } => ErrorKind::DivisionByZero,
            Self::Undefined {
                why: Undefined::NegativeShift,
                ..
            } => ErrorKind::NegativeShift,
            Self::Undefined {
                why: Undefined::NegativeExponent,
                ..
            } => ErrorKind::NegativeExponent,
            Self::Undefined {
                why: Undefined::OutOfMemory,
                ..
            }
            | Self::OutOfMemory => ErrorKind::OutOfMemory,
            Self::NotANumber { .. } => ErrorKind::NotANumber,
            Self::NoEffect => ErrorKind::NoEffect,
            Self::CannotAssign(_) => ErrorKind::CannotAssign,
            Self::CannotRead(_) => ErrorKind::CannotRead,
            Self::TooDeep { .. } => ErrorKind::TooDeep,
        }
    }

    /// The words that follow the kind. `text` is what is at fault.
    pub fn describe(&self, text: &[u8]) -> String {
        let token = quoted(text);
        let too_big = |mode: &Mode| match mode {
            Mode::Exact => format!("has more than {MAX_DIGITS} digits"),
            _ => "does not fit in 32 bits".into(),
        };
        match self {
            Self::Empty => "the expression is empty".into(),
            Self::Unexpected => format!("unexpected {token}"),
            Self::UnexpectedEnd => "an operand is missing".into(),
            Self::Unclosed => "'(' is never closed".into(),
            Self::MissingColon => "'?' has no ':'".into(),
            Self::Increment => format!("{token} is two signs, and changes nothing"),
            Self::TestOperator => format!("{token} subtracts a variable, and compares nothing"),
            Self::InvalidNumber(Malformed::NoDigits) => format!("{token} has no digits"),
            Self::InvalidNumber(Malformed::BadBase) => {
                format!("{token} needs a base from 2 to 36, with no leading zero")
            }
            Self::InvalidNumber(Malformed::BadDigit { digit, base }) => {
                format!(
                    "{} in {token} is not a digit in base {base}",
                    quoted(&[*digit])
                )
            }
            Self::InvalidNumber(Malformed::Ambiguous) => {
                format!("{token} could be octal or decimal")
            }
            Self::Undefined {
                why: Undefined::Overflow,
                operation,
                mode,
            } => {
                format!("{} {}", operation.as_ref().unwrap_or(&token), too_big(mode))
            }
            Self::Undefined { operation, .. } => operation.clone().unwrap_or(token),
            Self::VariableOverflow { value, mode } => {
                format!("{token} holds {}, which {}", quoted(value), too_big(mode))
            }
            Self::NotANumber { value: None, .. } => format!("{token} is not set"),
            Self::NotANumber {
                value: Some(value), ..
            } if value.is_empty() => format!("{token} is empty"),
            Self::NotANumber {
                value: Some(value),
                base: None,
            } => format!("{token} holds {}", quoted(value)),
            Self::NotANumber {
                value: Some(value),
                base: Some(base),
            } => {
                format!(
                    "{token} holds {}, which is not in base {base}",
                    quoted(value)
                )
            }
            Self::NoEffect => {
                format!("{token} assigns nothing, and its value is not printed or tested")
            }
            Self::CannotAssign(why) | Self::CannotRead(why) => why.about(text),
            Self::TooDeep { limit } => format!("more than {limit} levels of nesting"),
            Self::OutOfMemory => "the expression or its numbers are too long".into(),
        }
    }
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
            Self::TooDeep => "too deep",
            Self::OutOfMemory => "memory exhausted",
        })
    }
}
