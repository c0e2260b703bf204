//! An error as a caller gets it: a kind, a span and one line of text.

use std::{error, fmt, ops::Range};

use super::{fault::Fault, kind::ErrorKind};
use crate::display::quoted_around;
use crate::husky::{lint::Lint, span::Span};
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

// An `Error` holds this in a box, so that the parser's results stay small.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    fault: Fault,
    span: Span,
    message: String,
}

impl Error {
    #[cold]
    pub(crate) fn new(fault: Fault, span: Span, source: &[u8]) -> Self {
        let mut message = format!("{}: {}", fault.kind(), fault.describe(span.text(source)));
        if !matches!(
            fault,
            Fault::Empty
                | Fault::Lint(Lint::NoEffect)
                | Fault::Redirected
                | Fault::OutOfMemory
                | Fault::TargetRefused(..)
        ) {
            let column = width(&source[..span.start as usize]) + 1;
            message += &format!(
                ", at column {column} of {}",
                quoted_around(source, span.range())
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

    /// The bytes of the expression that are at fault. The range is empty where something is missing.
    pub fn span(&self) -> Range<usize> {
        self.0.span.range()
    }

    /// The message after its kind: what is wrong, and where.
    pub(crate) fn without_kind(&self) -> &str {
        self.0.message.split_once(": ").unwrap_or_default().1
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
