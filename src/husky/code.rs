//! A parsed expression as flat postfix code, which is the same for every mode.
//!
//! Flat code needs no recursion to run or to drop, however long the expression is.

use super::error::{Error, Fault};
use super::mode::Mode;
use super::span::Span;
use crate::value::operator::{Binary, Unary};

/// One step of a stack machine. A variable's name is the text of the step's span.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    Number(i64),
    /// A literal past 64 bits. It is read from its span each time, if the mode has room for it.
    LongNumber,
    Load {
        base: Option<u8>,
    },
    Store,
    Unary(Unary),
    Binary(Binary),
    /// Drops the top value, and goes on at this step if it was 0.
    JumpIfZero(u32),
    Jump(u32),
}

#[derive(Clone, Debug, Default)]
pub struct Code {
    pub steps: Vec<(Op, Span)>,
    pub assigns: bool,
    /// The first thing that only the 32-bit modes refuse, such as `08`.
    pub unfit_for_words: Option<(Fault, Span)>,
    /// The first thing that only exact mode refuses, such as `010` or `++n`.
    pub unfit_for_exact: Option<(Fault, Span)>,
    /// The first thing that has a meaning, but hardly the one intended: `++n`, or the `lt` of `n -lt -1`.
    pub doubt: Option<(Fault, Span)>,
}

impl Code {
    /// Whether this is well formed in `mode`, which need not be the one that it was parsed for.
    #[inline]
    pub fn check(&self, mode: Mode, source: &[u8]) -> Result<(), Error> {
        match if mode == Mode::Exact {
            &self.unfit_for_exact
        } else {
            &self.unfit_for_words
        } {
            Some((fault, span)) => Err(Error::new(fault.clone(), *span, source)),
            None => Ok(()),
        }
    }
}
