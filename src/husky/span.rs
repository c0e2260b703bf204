//! Ranges of an expression's text.

use std::ops::Range;

/// A range of bytes in the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The span of all of `source`, whose length must fit in 32 bits, as that of any parsed text does.
    pub fn all_of(source: &[u8]) -> Self {
        Self {
            start: 0,
            end: source.len() as u32,
        }
    }

    /// The span from the start of this one to the end of `last`.
    pub fn through(self, last: Self) -> Self {
        Self {
            end: last.end,
            ..self
        }
    }

    /// The span without its first and last byte, which must be quotation marks or the like.
    pub fn inside(self) -> Self {
        Self {
            start: self.start + 1,
            end: self.end - 1,
        }
    }

    pub fn contains(self, inner: Self) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn text(self, source: &[u8]) -> &[u8] {
        &source[self.range()]
    }

    /// The text of a name or an operator, in which the lexer allows only ASCII.
    pub fn name(self, source: &[u8]) -> &str {
        str::from_utf8(self.text(source)).unwrap_or_default()
    }
}
