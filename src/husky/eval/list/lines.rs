//! Splits a text into lines as it arrives. A line ends at LF, CR or both.

use super::items::Items;
use crate::husky::error::{Fault, Origin};
use crate::husky::eval::transaction::Scope;
use crate::memory::OutOfMemory;

/// How much text is split between two checks for Ctrl-C. It is also what a pipe holds on Linux.
pub const CHUNK_BYTES: usize = 1 << 16;

/// This is more than a chunk, so only a line that spans chunks needs to be measured.
const MAX_LINE_BYTES: usize = 100_000;

pub struct Lines {
    pub items: Items,
    /// The start of a line whose end has not come yet.
    unfinished: Vec<u8>,
    /// How many lines have ended.
    count: usize,
    /// Whether the last line ended at a CR, which an LF may still follow.
    is_after_return: bool,
}

impl Lines {
    pub fn new(items: Items) -> Self {
        Self {
            items,
            unfinished: Vec::new(),
            count: 0,
            is_after_return: false,
        }
    }

    /// Adds the lines that end in `chunk`, which must have at most [`CHUNK_BYTES`].
    pub fn feed<S: Scope + ?Sized>(&mut self, mut chunk: &[u8], scope: &S) -> Result<(), Fault> {
        loop {
            if self.unfinished.is_empty() {
                chunk = self.add_plain_lines(chunk)?;
            }
            if self.is_after_return && !chunk.is_empty() {
                chunk = chunk.strip_prefix(b"\n").unwrap_or(chunk);
                self.is_after_return = false;
                continue;
            }
            let Some(end) = chunk.iter().position(|byte| matches!(byte, b'\n' | b'\r')) else {
                return self.keep(chunk);
            };
            if self.unfinished.is_empty() {
                self.add(&chunk[..end], scope)?;
            } else {
                self.keep(&chunk[..end])?;
                self.finish(scope)?;
            }
            self.is_after_return = chunk[end] == b'\r';
            chunk = &chunk[end + 1..];
        }
    }

    /// A fast path that adds the leading lines of `chunk` which are plain numbers, and gives the rest. It finds
    /// each line's end as it reads the digits.
    #[inline(never)]
    fn add_plain_lines<'c>(&mut self, mut chunk: &'c [u8]) -> Result<&'c [u8], Fault> {
        while let Some((units, places, [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..])) =
            self.items.split_plain(chunk)
        {
            self.items.add_plain(units, places)?;
            (self.count, self.is_after_return, chunk) = (self.count + 1, false, rest);
        }
        Ok(chunk)
    }

    /// Adds the line that has not ended, as at the end of the text.
    pub fn finish<S: Scope + ?Sized>(&mut self, scope: &S) -> Result<(), Fault> {
        let line = std::mem::take(&mut self.unfinished);
        self.add(&line, scope)
    }

    fn add<S: Scope + ?Sized>(&mut self, line: &[u8], scope: &S) -> Result<(), Fault> {
        self.count += 1;
        let line = if self.count == 1 {
            without_byte_order_mark(line)
        } else {
            line
        };
        self.items
            .add(line, scope)
            .map_err(|fault| fault.with_origin(Origin::Line(self.count)))
    }

    fn keep(&mut self, part: &[u8]) -> Result<(), Fault> {
        if self.unfinished.len() + part.len() > MAX_LINE_BYTES {
            return Err(Fault::LineTooLong {
                number: self.count + 1,
                limit: MAX_LINE_BYTES,
            });
        }
        self.unfinished
            .try_reserve(part.len())
            .map_err(OutOfMemory::from)?;
        self.unfinished.extend_from_slice(part);
        Ok(())
    }
}

pub fn without_byte_order_mark(text: &[u8]) -> &[u8] {
    text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text)
}
