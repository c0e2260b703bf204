//! Subscripts: what their text means, and why one can be refused.

use std::fmt;

use crate::husky::space;
use crate::husky::span::Span;
use crate::variables::leading_name;

/// The largest index, which has room for any process ID. zsh, and a bash with dense arrays, take
/// memory for every element below the one that is assigned.
pub const MAX_INDEX: usize = 1 << 22;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BadSubscript {
    NoArrays,
    /// An array is used as a list, and the host cannot give its elements.
    NoList,
    NotAnArray,
    /// `max(array, 0)`
    WholeArray,
    BeforeFirst {
        index: String,
        first: usize,
    },
    PastLimit {
        index: String,
    },
    EmptyKey,
    UnsetKey,
    KeyForIndexed,
    IndexForAssociative,
    /// `count[word]`, where `word` is also a variable that is set.
    AmbiguousWord,
}

/// A subscript that is not an expression, with the span of its text.
#[derive(Clone, Copy)]
pub enum Simple {
    /// A name or a number: a literal key in an associative array, and otherwise an index.
    Word(Span),
    /// `$name`, without the `$`.
    Variable(Span),
    /// `"text"`, without the quotation marks. `[]` counts as an empty text.
    Quoted(Span),
}

/// The span of the array's name at the start of `element`.
#[inline]
pub fn array_name(element: Span, source: &[u8]) -> Span {
    let length = leading_name(element.text(source)).len() as u32;
    Span {
        end: element.start + length,
        ..element
    }
}

impl Simple {
    /// The subscript of `element`, which the lexer must have found to be a simple one.
    pub fn of(element: Span, source: &[u8]) -> Self {
        let after_name = &source[array_name(element, source).end as usize..element.end as usize];
        let after_bracket = space::trim_start(&space::trim_start(after_name)[1..]);
        let inside = space::trim(&after_bracket[..after_bracket.len() - 1]);
        let start = element.end - after_bracket.len() as u32;
        let end = start + inside.len() as u32;
        match inside {
            [] => Self::Quoted(Span { start, end }),
            [b'"', ..] => Self::Quoted(Span {
                start: start + 1,
                end: end - 1,
            }),
            [b'$', ..] => Self::Variable(Span {
                start: start + 1,
                end,
            }),
            _ => Self::Word(Span { start, end }),
        }
    }
}

/// The message, which follows the text of the element.
impl fmt::Display for BadSubscript {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::NoArrays => "is an element, and arrays need the builtin, which bash and zsh load from a library \
                that packaging/install brings and cargo install does not",
            Self::NoList => "is an array, whose elements this shell cannot list; the builtin of bash or zsh can",
            Self::NotAnArray => "is an element of a variable that is not an array",
            Self::WholeArray => "is an array, and beside other arguments it would stand for just one element",
            Self::BeforeFirst { index, first } => {
                return write!(formatter, "has the index {index}, and the first is {first}");
            }
            Self::PastLimit { index } => {
                return write!(
                    formatter,
                    "has the index {index}, and the limit is {MAX_INDEX}"
                );
            }
            Self::EmptyKey => "has an empty key",
            Self::UnsetKey => "has a key that is not set",
            Self::KeyForIndexed => "has a key, and the array is not associative",
            Self::IndexForAssociative => "has an expression, and the array is associative",
            Self::AmbiguousWord => "could mean the word or the variable of that name",
        })
    }
}
