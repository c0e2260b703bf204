//! Splits a text into lines as it arrives. A line ends at LF, CR or both.

use super::items::Items;
use crate::husky::error::{Fault, Origin};
use crate::husky::eval::transaction::Scope;
use crate::{memory::OutOfMemory, value::list::Statistic};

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
            if self.is_after_return && !chunk.is_empty() {
                chunk = chunk.strip_prefix(b"\n").unwrap_or(chunk);
                self.is_after_return = false;
            }
            if self.items.takes_plain_lines() && self.unfinished.is_empty() {
                let (count, rest) = self.items.add_plain_lines(chunk)?;
                (self.count, chunk) = (self.count + count, rest);
            }
            let (line, [end, rest @ ..]) = chunk.split_at(line_length(chunk)) else {
                return self.keep(chunk);
            };
            // The first line may start with a byte order mark, which only `finish` looks for.
            if self.unfinished.is_empty() && (self.count > 0 || line.is_empty()) {
                self.add(line, scope)?;
            } else {
                self.keep(line)?;
                self.finish(scope)?;
            }
            (self.is_after_return, chunk) = (*end == b'\r', rest);
        }
    }

    /// Adds the line that has not ended, as at the end of the text.
    #[inline(never)]
    pub fn finish<S: Scope + ?Sized>(&mut self, scope: &S) -> Result<(), Fault> {
        let line = std::mem::take(&mut self.unfinished);
        if line.is_empty() {
            return Ok(());
        }
        self.add(
            if self.count == 0 {
                without_byte_order_mark(&line)
            } else {
                &line
            },
            scope,
        )
    }

    /// Checks that the lines can give this `statistic`. `cut` gives only blank lines for the wrong column.
    pub fn check(&self, statistic: Statistic) -> Result<(), Fault> {
        if statistic == Statistic::Sum && self.count > 1 && self.items.summary.count() == 0 {
            return Err(Fault::BlankLines(self.count));
        }
        Ok(())
    }

    #[inline(always)]
    fn add<S: Scope + ?Sized>(&mut self, line: &[u8], scope: &S) -> Result<(), Fault> {
        self.count += 1;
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

/// The number of bytes before the first LF or CR of `text`. Eight bytes are looked at together.
#[inline(always)]
fn line_length(text: &[u8]) -> usize {
    const EACH_BYTE: u64 = u64::MAX / 0xff;
    let mut length = 0;
    while let Some(group) = text[length..].first_chunk() {
        // The lowest bit of this is the top bit of the first byte that is 0 after the exclusive or.
        let find = |byte: u8| {
            let bytes = u64::from_le_bytes(*group) ^ (EACH_BYTE * u64::from(byte));
            bytes.wrapping_sub(EACH_BYTE) & !bytes & (EACH_BYTE << 7)
        };
        match find(b'\n') | find(b'\r') {
            0 => length += 8,
            found => return length + found.trailing_zeros() as usize / 8,
        }
    }
    length
        + text[length..]
            .iter()
            .take_while(|byte| !matches!(byte, b'\n' | b'\r'))
            .count()
}

pub fn without_byte_order_mark(text: &[u8]) -> &[u8] {
    text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text)
}
