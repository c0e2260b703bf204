//! Places in an expression.

use std::ops::Range;

/// A range of bytes in the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn text(self, source: &[u8]) -> &[u8] {
        &source[self.range()]
    }

    /// The text of a name, in which the lexer allows only ASCII.
    pub fn name(self, source: &[u8]) -> &str {
        str::from_utf8(self.text(source)).unwrap_or_default()
    }
}
