//! A parsed expression as flat postfix code, and the builder that the grammar's actions call.
//!
//! Flat code needs no recursion to run or to drop, however long the expression is.

use std::ops::Range;

use super::error::{Error, Fault};
use super::literal::{self, Magnitude};
use crate::memory::TryPush;
use crate::value::word::{Binary, Unary};

/// How many parentheses, unary operators and assignments may be open at once. This bounds the
/// parser's own stack, whose growth cannot report a failed allocation.
pub const MAX_DEPTH: u32 = 10_000;

/// Enough for most expressions in one allocation.
const USUAL_LENGTH: usize = 32;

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
}

/// One step of a stack machine. A variable's name is the text of the step's span.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    Number(Magnitude),
    Lowest,
    Load,
    Store,
    Unary(Unary),
    Binary(Binary),
}

pub type Code = Vec<(Op, Span)>;

/// A name to assign, and the operator of a compound assignment.
pub type Target = (Span, Option<(Binary, Span)>);

pub struct Builder<'s> {
    source: &'s [u8],
    code: Code,
    depth: u32,
}

impl<'s> Builder<'s> {
    pub fn new(source: &'s [u8]) -> Self {
        Self { source, code: Vec::with_capacity(USUAL_LENGTH), depth: 0 }
    }

    pub fn finish(self) -> Code {
        self.code
    }

    pub fn number(&mut self, span: Span) -> Result<(), Error> {
        match literal::parse(span.text(self.source)) {
            Ok(magnitude) => self.emit(Op::Number(magnitude), span),
            Err(why) => Err(Error::new(Fault::InvalidNumber(why), span, self.source)),
        }
    }

    pub fn load(&mut self, name: Span) -> Result<(), Error> {
        self.emit(Op::Load, name)
    }

    pub fn unary(&mut self, (op, span): (Unary, Span), operand: Span) -> Result<(), Error> {
        self.leave();
        if op == Unary::Minus && operand.text(self.source) == literal::LOWEST_MAGNITUDE {
            self.code.pop();
            return self.emit(Op::Lowest, span);
        }
        self.emit(Op::Unary(op), span)
    }

    pub fn binary(&mut self, (op, span): (Binary, Span)) -> Result<(), Error> {
        self.emit(Op::Binary(op), span)
    }

    /// Starts an assignment, before its right side is parsed.
    pub fn target(&mut self, name: Span, update: Option<(Binary, Span)>) -> Result<Target, Error> {
        if update.is_some() {
            self.load(name)?;
        }
        Ok((self.enter(name)?, update))
    }

    /// Ends an assignment.
    pub fn assign(&mut self, (name, update): Target) -> Result<(), Error> {
        self.leave();
        if let Some(operator) = update {
            self.binary(operator)?;
        }
        self.emit(Op::Store, name)
    }

    /// Opens a level of nesting at `span`, which is handed back for the grammar's convenience.
    pub fn enter(&mut self, span: Span) -> Result<Span, Error> {
        if self.depth == MAX_DEPTH {
            return Err(Error::new(Fault::TooDeep, span, self.source));
        }
        self.depth += 1;
        Ok(span)
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    fn emit(&mut self, op: Op, span: Span) -> Result<(), Error> {
        Ok(self.code.try_push((op, span))?)
    }
}
