//! What exactly went wrong in a Husky expression, and the words for it.

use super::{
    bad_value::{BadValue, Origin, list_name},
    kind::ErrorKind,
    limit::Limit,
};
use crate::husky::function::Function;
use crate::husky::lint::Lint;
use crate::husky::number_text::Malformed;
use crate::husky::subscript::BadSubscript;
use crate::value::fixed_point::KEPT_PLACES;
use crate::value::list::MAX_ORDERED_ITEMS;
use crate::value::operator::{Domain, Undefined};
use crate::value::real::MAX_INEXACT_EXPONENT;
use crate::variables::{Refusal, refusal::Cause};
use crate::{display::quoted, memory::OutOfMemory};

/// An error, with the values that its message and its advice need.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Empty,
    Unexpected,
    UnexpectedEnd,
    Unclosed,
    MissingColon,
    UnknownFunction,
    WrongArguments(&'static Function),
    /// `1.5` outside a rounding function.
    FractionNeedsDecimal,
    /// `sqrt(2)` or `round(x, 2)` outside a rounding function.
    FunctionNeedsDecimal,
    AssignmentNeedsDecimal,
    Lint(Lint),
    /// An argument that is only an operator, on a line that prints each value.
    LoneOperator,
    /// A group of several arguments, on a command that has a redirection.
    Redirected,
    /// A call that reads standard input also assigns.
    AssignmentWithInput,
    /// A call reads standard input with two different readers.
    SecondReader,
    /// This line of a list is past the limit.
    LineTooLong {
        number: usize,
        limit: usize,
    },
    /// A list that is summed has this many lines, and all are blank.
    BlankLines(usize),
    /// Standard input cannot be read, for this reason.
    InputFailed(String),
    InvalidNumber(Malformed),
    /// An operation has no result. `operation` shows it with its operands, and is `None` for a literal or a
    /// call that the span shows.
    Undefined {
        why: Undefined,
        operation: Option<String>,
        limit: Limit,
    },
    BadValue(BadValue),
    BadSubscript(BadSubscript),
    CannotAssign(Refusal),
    /// The variable after `-v`, which has this name, does not take the result.
    TargetRefused(String, Refusal),
    CannotRead(Refusal),
    TooDeep {
        limit: u32,
    },
    OutOfMemory,
    Interrupted,
}

impl Fault {
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Lint(Lint::NoEffect) => ErrorKind::NoEffect,
            Self::Empty
            | Self::Unexpected
            | Self::UnexpectedEnd
            | Self::Unclosed
            | Self::MissingColon
            | Self::UnknownFunction
            | Self::WrongArguments(_)
            | Self::FractionNeedsDecimal
            | Self::FunctionNeedsDecimal
            | Self::AssignmentNeedsDecimal
            | Self::LoneOperator
            | Self::Redirected
            | Self::AssignmentWithInput
            | Self::SecondReader
            | Self::Lint(_) => ErrorKind::Syntax,
            Self::InvalidNumber(_) => ErrorKind::InvalidNumber,
            Self::Undefined { why, .. } => match why {
                Undefined::Overflow
                | Undefined::InexactOverflow
                | Undefined::Undecided
                | Undefined::TooManyItems => ErrorKind::Overflow,
                Undefined::Domain(_) => ErrorKind::Domain,
                Undefined::DivisionByZero => ErrorKind::DivisionByZero,
                Undefined::NegativeShift => ErrorKind::NegativeShift,
                Undefined::NegativeExponent => ErrorKind::NegativeExponent,
                Undefined::NotAnInteger => ErrorKind::NotAnInteger,
                Undefined::OutOfMemory => ErrorKind::OutOfMemory,
                Undefined::Interrupted => ErrorKind::Interrupted,
            },
            Self::BadValue(bad) => bad.kind(),
            Self::BadSubscript(_) => ErrorKind::BadSubscript,
            Self::CannotAssign(why) | Self::TargetRefused(_, why) => match why.cause() {
                Cause::NotSentByFunction => ErrorKind::CannotRead,
                _ => ErrorKind::CannotAssign,
            },
            Self::LineTooLong { .. } => ErrorKind::Overflow,
            Self::BlankLines(_) => ErrorKind::NotANumber,
            Self::CannotRead(_) | Self::InputFailed(_) => ErrorKind::CannotRead,
            Self::TooDeep { .. } => ErrorKind::TooDeep,
            Self::OutOfMemory => ErrorKind::OutOfMemory,
            Self::Interrupted => ErrorKind::Interrupted,
        }
    }

    /// This fault, for a text that came from `origin` and not from a variable.
    pub fn with_origin(self, origin: Origin) -> Self {
        match self {
            Self::BadValue(bad) => Self::BadValue(BadValue { origin, ..bad }),
            other => other,
        }
    }

    /// The part of the message that follows the kind of error. `text` is the part of the expression that is
    /// at fault.
    pub fn describe(&self, text: &[u8]) -> String {
        let token = quoted(text);
        match self {
            Self::Empty => "the expression is empty".into(),
            Self::Unexpected => format!("unexpected {token}"),
            Self::UnexpectedEnd => "an operand is missing".into(),
            Self::Unclosed => format!("{token} is never closed"),
            Self::MissingColon => "'?' has no ':'".into(),
            Self::UnknownFunction => format!("{token} is not a function"),
            Self::WrongArguments(function) => {
                format!("{token} takes {}", function.arity.in_words())
            }
            Self::FractionNeedsDecimal => {
                format!("{token} is a fraction, which needs --decimal")
            }
            Self::FunctionNeedsDecimal => {
                format!("{token} gives a fraction, which needs --decimal")
            }
            Self::AssignmentNeedsDecimal => {
                format!("{token} can be assigned here only with --decimal")
            }
            Self::Lint(lint) => format!("{token} {}", lint.effect()),
            Self::LoneOperator => {
                format!("{token} stands alone, and each argument is one expression")
            }
            Self::Redirected => format!(
                "the shell may have taken part of {token} for a redirection; quote the whole expression"
            ),
            Self::AssignmentWithInput => "a call that reads standard input cannot assign".into(),
            Self::SecondReader => {
                "standard input is read once, so each - needs the same reader".into()
            }
            Self::LineTooLong { number, limit } => format!(
                "line {number} of {} has more than {limit} bytes",
                list_name(&token)
            ),
            Self::BlankLines(count) => {
                format!("all {count} lines of {} are blank", list_name(&token))
            }
            Self::InputFailed(reason) => format!("standard input: {reason}"),
            Self::InvalidNumber(why) => invalid_number(&token, *why),
            Self::Undefined {
                why,
                operation,
                limit,
            } => {
                let subject = operation.clone().unwrap_or(token);
                match undefined(*why, *limit) {
                    Some(reason) => format!("{subject} {reason}"),
                    None => subject,
                }
            }
            Self::BadValue(bad) => bad.describe(&token),
            Self::BadSubscript(why) => format!("{token} {why}"),
            Self::CannotAssign(why) | Self::CannotRead(why) => why.about(text),
            Self::TargetRefused(name, why) => why.about(name.as_bytes()),
            Self::TooDeep { limit } => format!("more than {limit} levels of nesting"),
            Self::OutOfMemory => "the expression or its numbers are too long".into(),
            Self::Interrupted => "the work was stopped".into(),
        }
    }
}

/// The words that follow an operation with no result in a message, or `None` if the kind of error says it
/// all.
fn undefined(why: Undefined, limit: Limit) -> Option<String> {
    Some(match why {
        Undefined::Overflow => limit.in_words(),
        Undefined::NotAnInteger => "needs whole numbers".into(),
        Undefined::Domain(Domain::Root) => "is a root of a negative number".into(),
        Undefined::Domain(Domain::Logarithm) => "needs a number above 0".into(),
        Undefined::Domain(Domain::Places | Domain::NegativePlaces) => {
            format!("needs 0 to {KEPT_PLACES} places")
        }
        Undefined::Domain(Domain::Arc) => "needs a number from -1 to 1".into(),
        Undefined::Domain(Domain::Pole) => "is infinite".into(),
        Undefined::Domain(Domain::EmptyList) => "has an empty list".into(),
        Undefined::Domain(Domain::OneItem) => "needs two or more items".into(),
        Undefined::Domain(Domain::Percent) => "needs a number from 0 to 100".into(),
        Undefined::Domain(Domain::Quantile) => {
            "counts from 0 to 100, and has a number below 1".into()
        }
        Undefined::TooManyItems => {
            format!("has more than the {MAX_ORDERED_ITEMS} items that can be put in order")
        }
        Undefined::InexactOverflow => {
            format!("cannot be held exactly, and its size is 1e{MAX_INEXACT_EXPONENT} or more")
        }
        Undefined::Undecided => "needs too many digits to be sure of".into(),
        Undefined::DivisionByZero
        | Undefined::NegativeShift
        | Undefined::NegativeExponent
        | Undefined::OutOfMemory
        | Undefined::Interrupted => return None,
    })
}

fn invalid_number(token: &str, why: Malformed) -> String {
    match why {
        Malformed::NoDigits => format!("{token} has no digits"),
        Malformed::BadBase => format!("{token} needs a base from 2 to 36, with no leading zero"),
        Malformed::BadDigit { digit, base } => {
            format!(
                "{} in {token} is not a digit in base {base}",
                quoted(&[digit])
            )
        }
        Malformed::OctalOrDecimal => format!("{token} could be octal or decimal"),
        Malformed::ThousandsOr1024s => format!("{token} could count in thousands or in 1024s"),
        Malformed::UnclearUnit => format!("{token} has a suffix that could mean several units"),
    }
}

impl From<OutOfMemory> for Fault {
    fn from(_: OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}
