//! What the grammar's actions call to make [`Code`].

use super::code::{Code, Op};
use super::error::{Error, Fault};
use super::literal::{self, Numeral};
use super::{lexer, mode::Mode, span::Span};
use crate::memory::TryPush;
use crate::value::operator::{Binary, Unary};

/// How many parentheses, unary operators, powers, assignments and middles of `?:` may be open at
/// once. This bounds the parser's own stack, whose growth cannot report a failed allocation.
pub const MAX_DEPTH: u32 = 10_000;

/// Enough for most expressions in one allocation.
const USUAL_LENGTH: usize = 32;

/// A name to assign, and the operator of a compound assignment.
pub type Target = (Span, Option<(Binary, Span)>);

/// The index of a jump whose end is not known yet.
pub type Label = u32;

pub struct Builder<'s> {
    source: &'s [u8],
    /// Only so that the leftmost fault is the one reported.
    mode: Mode,
    code: Code,
    depth: u32,
}

impl<'s> Builder<'s> {
    pub fn new(source: &'s [u8], mode: Mode) -> Self {
        Self {
            source,
            mode,
            code: Code {
                steps: Vec::with_capacity(USUAL_LENGTH),
                ..Code::default()
            },
            depth: 0,
        }
    }

    pub fn finish(self) -> Code {
        self.code
    }

    pub fn number(&mut self, span: Span) -> Result<(), Error> {
        let text = span.text(self.source);
        if let Some(value) = literal::plain(text) {
            return self.emit(Op::Number(value), span);
        }
        // Where both kinds of mode take a literal, they agree on its value.
        let [in_words, in_exact] =
            [Mode::Checked, Mode::Exact].map(|mode| literal::parse(text, mode));
        for (unfit, read) in [
            (&mut self.code.unfit_for_words, in_words),
            (&mut self.code.unfit_for_exact, in_exact),
        ] {
            if let Err(why) = read {
                unfit.get_or_insert((Fault::InvalidNumber(why), span));
            }
        }
        self.code.check(self.mode, self.source)?;
        self.emit(
            in_words
                .or(in_exact)
                .ok()
                .and_then(Numeral::small)
                .map_or(Op::LongNumber, Op::Number),
            span,
        )
    }

    /// The base of a token like `10#(`.
    pub fn base(&self, token: Span) -> Result<u8, Error> {
        let text = token.text(self.source);
        literal::parse_base(&text[..text.len() - "#(".len()])
            .map_err(|why| Error::new(Fault::InvalidNumber(why), token, self.source))
    }

    pub fn load(&mut self, name: Span, base: Option<u8>) -> Result<(), Error> {
        if let [.., b' ', b'-'] = self.source[..name.start as usize]
            && lexer::comparison_for_test(name.text(self.source)).is_some()
        {
            self.code.doubt.get_or_insert((
                Fault::TestOperator,
                Span {
                    start: name.start - 1,
                    ..name
                },
            ));
        }
        self.emit(Op::Load { base }, name)
    }

    pub fn unary(&mut self, (op, span): (Unary, Span), operand: Span) -> Result<(), Error> {
        self.leave();
        match (span.text(self.source), operand.text(self.source)) {
            (b"-", literal::LOWEST_MAGNITUDE) => {
                self.code.steps.pop();
                return self.emit(Op::Number(i32::MIN.into()), span);
            }
            (b"+", [b'+', name @ ..]) | (b"-", [b'-', name @ ..])
                if span.end == operand.start
                    && matches!(lexer::trim(name), [b'A'..=b'Z' | b'a'..=b'z' | b'_', ..]) =>
            {
                let increment = (
                    Fault::Increment,
                    Span {
                        start: span.start,
                        end: operand.end,
                    },
                );
                self.code.doubt.get_or_insert(increment.clone());
                self.code.unfit_for_exact.get_or_insert(increment);
                self.code.check(self.mode, self.source)?;
            }
            _ => {}
        }
        self.emit(Op::Unary(op), span)
    }

    pub fn binary(&mut self, (op, span): (Binary, Span)) -> Result<(), Error> {
        self.emit(Op::Binary(op), span)
    }

    pub fn power(&mut self, span: Span) -> Result<(), Error> {
        self.leave();
        self.binary((Binary::Power, span))
    }

    /// Follows the condition of a `?:`.
    pub fn question(&mut self, span: Span) -> Result<Label, Error> {
        self.enter(span)?;
        self.emit(Op::JumpIfZero(0), span)?;
        Ok(self.next_step() - 1)
    }

    /// Follows the middle of a `?:`. Until the chain ends, each jump out holds the one before it.
    pub fn colon(&mut self, question: Label, earlier: Option<Label>) -> Result<Label, Error> {
        self.leave();
        let label = self.next_step();
        self.emit(Op::Jump(earlier.unwrap_or(label)), Span::default())?;
        self.code.steps[question as usize].0 = Op::JumpIfZero(self.next_step());
        Ok(label)
    }

    /// Ends a chain of `?:`, whose jumps out all lead here.
    pub fn end_choices(&mut self, mut label: Label) {
        let end = Op::Jump(self.next_step());
        while let Op::Jump(earlier) = std::mem::replace(&mut self.code.steps[label as usize].0, end)
            && earlier < label
        {
            label = earlier;
        }
    }

    /// Starts an assignment, before its right side is parsed.
    pub fn target(&mut self, name: Span, update: Option<(Binary, Span)>) -> Result<Target, Error> {
        if update.is_some() {
            self.load(name, None)?;
        }
        Ok((self.enter(name)?, update))
    }

    /// Ends an assignment.
    pub fn assign(&mut self, (name, update): Target) -> Result<(), Error> {
        self.leave();
        if let Some(operator) = update {
            self.binary(operator)?;
        }
        self.code.assigns = true;
        self.emit(Op::Store, name)
    }

    /// Opens a level of nesting at `span`, which is handed back for the grammar's convenience.
    pub fn enter(&mut self, span: Span) -> Result<Span, Error> {
        if self.depth == MAX_DEPTH {
            return Err(Error::new(
                Fault::TooDeep { limit: MAX_DEPTH },
                span,
                self.source,
            ));
        }
        self.depth += 1;
        Ok(span)
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    /// This fits, because there are no more steps than bytes of source.
    fn next_step(&self) -> u32 {
        self.code.steps.len() as u32
    }

    fn emit(&mut self, op: Op, span: Span) -> Result<(), Error> {
        Ok(self.code.steps.try_push((op, span))?)
    }
}
