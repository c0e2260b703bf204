//! A text that was to be read as a number and cannot be, wherever it came from.

use super::{kind::ErrorKind, limit::Limit};
use crate::display::{kept_for_advice, quoted};
use crate::husky::reading::Reading;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadValue {
    /// The start of the text, or `None` if a variable is unset.
    pub text: Option<Vec<u8>>,
    pub origin: Origin,
    pub reading: Reading,
    pub flaw: Flaw,
}

/// Where a text came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The variable or the element that the error's span names.
    Variable,
    /// The error's span is the text itself.
    Inline,
    /// This line of the list that the error's span names, counted from 1.
    Line(usize),
    /// This word of a list that is one line, counted from 1.
    Word(usize),
    /// The element of an array that has this index or quoted key.
    Element(String),
}

/// What a message calls the list whose quoted text is `token`.
pub(super) fn list_name(token: &str) -> &str {
    if token == "'-'" {
        "standard input"
    } else {
        token
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Malformed,
    CommaWithOtherMark,
    CommaNotInLocale,
    CommaInInteger,
    /// Of this item and the earlier ones, one has a decimal comma and another a point.
    TwoMarksInList,
    /// The text could mean two things, which these words name.
    Ambiguous(&'static str),
    /// A reader gave a fraction where only integers are allowed.
    Fraction,
    Overflow(Limit),
}

impl BadValue {
    /// A variable that holds `text`.
    #[cold]
    pub fn new(text: &[u8], reading: Reading, flaw: Flaw) -> Self {
        Self {
            text: Some(kept_for_advice(text).to_vec()),
            flaw,
            ..Self::unset(reading)
        }
    }

    /// A variable that is not set.
    pub fn unset(reading: Reading) -> Self {
        Self {
            text: None,
            origin: Origin::Variable,
            reading,
            flaw: Flaw::Malformed,
        }
    }

    pub fn kind(&self) -> ErrorKind {
        match self.flaw {
            Flaw::Fraction => ErrorKind::NotAnInteger,
            Flaw::Overflow(_) => ErrorKind::Overflow,
            _ => ErrorKind::NotANumber,
        }
    }

    /// The message. `token` is the quoted text of the error's span.
    pub fn describe(&self, token: &str) -> String {
        let subject = match (&self.origin, self.text.as_deref()) {
            (_, None) => return format!("{token} is not set"),
            (Origin::Inline, Some([])) => return "a value is empty".into(),
            (_, Some([])) => return format!("{token} is empty"),
            (Origin::Inline, Some(_)) => token.into(),
            (Origin::Line(number), Some(text)) => format!(
                "line {number} of {} holds {}",
                list_name(token),
                quoted(text)
            ),
            (Origin::Word(number), Some(text)) => {
                format!("word {number} of {token} holds {}", quoted(text))
            }
            (Origin::Element(subscript), Some(text)) => {
                format!("element {subscript} of {token} holds {}", quoted(text))
            }
            (Origin::Variable, Some(text)) => format!("{token} holds {}", quoted(text)),
        };
        let reason = match (self.flaw, self.reading) {
            (Flaw::CommaWithOtherMark, _) => {
                "which has a comma and also a point or another comma".into()
            }
            (Flaw::CommaNotInLocale, _) => "and the locale has no decimal comma".into(),
            (Flaw::CommaInInteger, _) => "and an integer has no comma".into(),
            (Flaw::TwoMarksInList, _) => {
                "and the list has both commas and points, so one of them groups thousands".into()
            }
            (Flaw::Ambiguous(meanings), _) => format!("which could be {meanings}"),
            (Flaw::Overflow(limit), _) => format!("which {}", limit.in_words()),
            (Flaw::Fraction, Reading::Reader(reader)) => {
                format!("for which {}( ) gives a fraction", reader.row().name)
            }
            (_, Reading::Reader(reader)) => format!("which is not {}", reader.row().what),
            (_, Reading::Base(base)) => format!("which is not in base {base}"),
            (_, Reading::Number | Reading::Bits) => return subject,
        };
        format!("{subject}, {reason}")
    }
}
