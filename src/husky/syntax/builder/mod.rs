//! What the grammar's actions call to make [`Code`].

mod calls;
mod guards;

use std::mem;

use super::checks::{self, Parsed, Subject};
use super::lexer;
use super::rules::Rules;
use crate::husky::code::{Code, Lvalue, Op};
use crate::husky::error::{Error, Fault};
use crate::husky::mode::Mode;
use crate::husky::number_text::{self, Malformed};
use crate::husky::reading::{ReaderId, Reading};
use crate::husky::{
    lint::{Lint, Severity},
    span::Span,
};
use crate::memory::TryPush;
use crate::value::operator::{Binary, Unary};
pub use calls::OpenCall;
use guards::Guards;

/// How many parentheses, subscripts, unary operators, powers, assignments and middles of `?:` may be
/// open at once. This bounds the parser's own stack, whose growth cannot report a failed allocation.
pub const MAX_DEPTH: u32 = 10_000;

/// The number of instructions to allocate at first, which is enough for most expressions.
const USUAL_LENGTH: usize = 32;

/// An assignment whose value is still to come: what to assign, and the operator of a compound one.
pub type OpenAssignment = ((Lvalue, Span), Option<(Binary, Span)>);

/// The index of an instruction that will refer to a later one.
pub type Label = u32;

pub struct Builder<'s> {
    source: &'s [u8],
    mode: Mode,
    /// Whether real numbers are allowed here. This changes inside a rounding function.
    has_reals: bool,
    code: Code,
    depth: u32,
    /// The position in the source of the latest assignment's or increment's target.
    last_assignment: u32,
    /// The first literal whose suffix has no `i`, of those that are read strictly.
    bare_suffix: Option<Span>,
    /// Whether the format or a reader has units that such a suffix could be taken for.
    has_other_units: bool,
    guards: Guards,
}

/// Operands.
impl<'s> Builder<'s> {
    pub fn new(source: &'s [u8], rules: Rules) -> Self {
        let code = Code {
            notation: rules.notation(),
            instructions: Vec::with_capacity(USUAL_LENGTH),
            assigns: false,
            resembles_comparison: false,
            lints: Vec::new(),
        };
        Self {
            source,
            mode: rules.mode,
            has_reals: rules.is_scaled || rules.mode == Mode::Decimal,
            code,
            depth: 0,
            last_assignment: 0,
            bare_suffix: None,
            has_other_units: rules.has_other_units,
            guards: Guards::default(),
        }
    }

    pub fn finish(self) -> Result<Code, Error> {
        match self.bare_suffix.filter(|_| self.has_other_units) {
            Some(literal) => Err(self.error(Fault::InvalidNumber(Malformed::UnclearUnit), literal)),
            None => Ok(self.code),
        }
    }

    pub fn number(&mut self, span: Span) -> Result<Parsed, Error> {
        if let Some(date) = checks::date_at(self.source, span) {
            self.lint(Lint::Date, date)?;
        }
        let text = span.text(self.source);
        if let Some(value) = number_text::plain(text) {
            return self.emit(Op::Literal(value), span);
        }
        let notation = if self.has_reals {
            self.code.notation.for_reals()
        } else {
            self.code.notation
        };
        let number = number_text::parse(text, notation)
            .map_err(|why| self.error(Fault::InvalidNumber(why), span))?;
        if notation.is_strict && number.has_bare_suffix(text) {
            self.bare_suffix.get_or_insert(span);
        }
        self.emit(number.small().map_or(Op::LongLiteral, Op::Literal), span)
    }

    /// Emits a literal that has a decimal point.
    pub fn decimal(&mut self, span: Span) -> Result<Parsed, Error> {
        if !self.has_reals {
            return Err(self.error(Fault::FractionNeedsDecimal, span));
        }
        self.number(span)
    }

    /// Emits a value whose text is data, which is read as a variable's would be.
    pub fn data(&mut self, text: Span, reading: Reading) -> Result<Parsed, Error> {
        self.emit(Op::Data(reading), text)
    }

    pub fn reader(&mut self, reader: ReaderId) -> Reading {
        self.has_other_units |= reader.row().has_other_units;
        Reading::Reader(reader)
    }

    /// The reading that a token like `10#(` asks for.
    pub fn base(&self, token: Span) -> Result<Reading, Error> {
        let text = token.text(self.source);
        number_text::parse_base(&text[..text.len() - "#(".len()])
            .map(Reading::Base)
            .map_err(|why| self.error(Fault::InvalidNumber(why), token))
    }

    pub fn load(
        &mut self,
        (lvalue, span): (Lvalue, Span),
        reading: Reading,
    ) -> Result<Parsed, Error> {
        if self.source[..span.start as usize].ends_with(b" -") {
            let with_dash = Span {
                start: span.start - 1,
                ..span
            };
            if lexer::test_operator(with_dash.text(self.source)).is_some() {
                self.lint(Lint::TestOperator, with_dash)?;
            }
        }
        Ok(Parsed {
            subject: Subject::Read(self.emit_label(Op::Load(lvalue, reading), span)?),
            ..span.into()
        })
    }

    /// Runs after the `[` of a subscript that is an expression.
    pub fn open_index(&mut self, name: Span) -> Result<Label, Error> {
        self.enter(name)?;
        self.emit_label(Op::OpenIndex, name)
    }

    pub fn close_index(&mut self, open: Label, bracket: Span) -> Result<(Lvalue, Span), Error> {
        self.leave();
        let (_, element) = &mut self.code.instructions[open as usize];
        *element = element.through(bracket);
        let element = *element;
        self.emit(Op::SelectIndex, element)?;
        Ok((Lvalue::Element, element))
    }

    pub fn simple_element(&mut self, element: Span) -> Result<(Lvalue, Span), Error> {
        if checks::has_quoted_variable(element.text(self.source)) {
            self.lint(Lint::QuotedVariable, element)?;
        }
        self.emit(Op::SelectSimple, element)?;
        Ok((Lvalue::Element, element))
    }

    pub fn close_group(&mut self, inner: Parsed, span: Span) -> Parsed {
        self.leave();
        Parsed {
            span,
            is_parenthesized: true,
            ..inner
        }
    }
}

/// Operators.
impl Builder<'_> {
    pub fn unary(&mut self, (op, span): (Unary, Span), operand: Parsed) -> Result<Parsed, Error> {
        self.leave();
        if op == Unary::Minus && operand.span.text(self.source) == number_text::LOWEST_MAGNITUDE {
            self.code.instructions.pop();
            self.emit(Op::Literal(i32::MIN.into()), span)?;
        } else {
            self.emit(Op::Unary(op), span)?;
        }
        if op == Unary::Complement {
            self.read_as_bits(operand);
        }
        let subject = match (op, operand.subject) {
            (Unary::Not, Subject::Read(at) | Subject::Tested(at)) => Subject::Tested(at),
            _ => Subject::None,
        };
        Ok(Parsed {
            subject,
            is_negated: op == Unary::Minus,
            ..span.through(operand.span).into()
        })
    }

    pub fn binary(
        &mut self,
        left: Parsed,
        (op, span): (Binary, Span),
        right: Parsed,
    ) -> Result<Parsed, Error> {
        let whole = left.span.through(right.span);
        match op {
            // The right side always runs, though a reader who knows C expects otherwise.
            Binary::And | Binary::Or if self.last_assignment > span.start => {
                self.lint(Lint::AlwaysRuns, whole)?
            }
            Binary::BitXor if self.has_reals => self.lint(Lint::CaretOnFractions, span)?,
            Binary::BitXor if checks::looks_like_power(self.source, span, self.mode) => {
                self.lint(Lint::CaretForPower, span)?;
            }
            Binary::Remainder if checks::looks_like_percentage(self.source, span) => {
                self.lint(Lint::Percentage, span)?;
            }
            _ => {}
        }
        if let Some(lint) = checks::of_operands(left, op, right) {
            self.lint(lint, whole)?;
        }
        if op.is_mask() {
            self.read_as_bits(left);
            self.read_as_bits(right);
        }
        self.emit(Op::Binary(op), span)?;
        Ok(Parsed {
            subject: self.check_guards(left, (op, span), right)?,
            operator: Some(op),
            ..whole.into()
        })
    }

    /// Marks `operand`, if it is a bare name, as the operand of a bitwise operator.
    fn read_as_bits(&mut self, operand: Parsed) {
        if let Subject::Read(at) = operand.subject
            && let (Op::Load(_, reading @ Reading::Number), _) =
                &mut self.code.instructions[at as usize]
        {
            *reading = Reading::Bits;
        }
    }

    pub fn power(&mut self, base: Parsed, span: Span, exponent: Parsed) -> Result<Parsed, Error> {
        self.leave();
        self.binary(base, (Binary::Power, span), exponent)
    }

    /// Runs after the condition of a `?:`, and emits the jump over its middle.
    pub fn question(&mut self, condition: Parsed, span: Span) -> Result<Label, Error> {
        self.remember_condition(condition.span);
        self.enter(span)?;
        self.emit_label(Op::JumpIfZero(0), span)
    }

    /// Runs after the middle of a `?:`, and emits the jump to the end of the chain. Until that end is known,
    /// each such jump holds the label of the one before it.
    pub fn colon(&mut self, question: Label, earlier: Option<Label>) -> Result<Label, Error> {
        self.leave();
        let jump = Op::Jump(earlier.unwrap_or(self.next_label()));
        let label = self.emit_label(jump, Span::default())?;
        self.code.instructions[question as usize].0 = Op::JumpIfZero(self.next_label());
        Ok(label)
    }

    /// Ends a chain of `?:`, by pointing each of its jumps at the next instruction.
    pub fn end_choices(&mut self, mut label: Label, whole: Span) -> Parsed {
        self.forget_guarded_divisors(whole);
        let to_end = Op::Jump(self.next_label());
        loop {
            match mem::replace(&mut self.code.instructions[label as usize].0, to_end) {
                Op::Jump(earlier) if earlier < label => label = earlier,
                _ => return whole.into(),
            }
        }
    }
}

/// Assignments.
impl Builder<'_> {
    /// Starts an assignment, before its right side is parsed.
    pub fn open_assignment(
        &mut self,
        (lvalue, span): (Lvalue, Span),
        update: Option<(Binary, Span)>,
    ) -> Result<OpenAssignment, Error> {
        self.record_assignment(span)?;
        if let Some((op, operator)) = update {
            if op == Binary::BitXor && self.has_reals {
                self.lint(Lint::CaretOnFractions, operator)?;
            }
            let reading = if op.is_mask() {
                Reading::Bits
            } else {
                Reading::Number
            };
            self.emit(Op::LoadForUpdate(lvalue, reading), span)?;
        }
        Ok(((lvalue, self.enter(span)?), update))
    }

    /// Ends an assignment.
    pub fn assign(
        &mut self,
        ((lvalue, span), update): OpenAssignment,
        value: Parsed,
    ) -> Result<Parsed, Error> {
        self.leave();
        if let Some((op, operator)) = update {
            if op.is_mask() {
                self.read_as_bits(value);
            }
            self.emit(Op::Binary(op), operator)?;
        } else if self.depth == 0 {
            self.code.resembles_comparison =
                checks::is_lone_operand(value.span.text(self.source), true);
        }
        self.emit(Op::Store(lvalue), span)?;
        Ok(span.through(value.span).into())
    }

    pub fn increment(
        &mut self,
        (lvalue, span): (Lvalue, Span),
        (sign, signs): (Binary, Span),
    ) -> Result<Parsed, Error> {
        let is_postfix = signs.start > span.start;
        let whole = if is_postfix {
            span.through(signs)
        } else {
            signs.through(span)
        };
        if !self.mode.is_strict() {
            self.lint(Lint::TwoSigns, whole)?;
        }
        self.record_assignment(span)?;
        self.emit(
            Op::Increment {
                lvalue,
                sign,
                is_postfix,
            },
            span,
        )?;
        Ok(whole.into())
    }

    fn record_assignment(&mut self, target: Span) -> Result<(), Error> {
        if self.has_reals && self.mode != Mode::Decimal {
            return Err(self.error(Fault::AssignmentNeedsDecimal, target));
        }
        self.code.assigns = true;
        self.last_assignment = target.start;
        Ok(())
    }
}

/// Nesting, and the instructions themselves.
impl Builder<'_> {
    /// Opens a level of nesting at `span`, which is handed back for the grammar's convenience.
    pub fn enter(&mut self, span: Span) -> Result<Span, Error> {
        if self.depth == MAX_DEPTH {
            return Err(self.error(Fault::TooDeep { limit: MAX_DEPTH }, span));
        }
        self.depth += 1;
        Ok(span)
    }

    fn leave(&mut self) {
        self.depth -= 1;
    }

    /// The label that the next instruction will have. It fits, because there are no more instructions than
    /// bytes of source.
    fn next_label(&self) -> Label {
        self.code.instructions.len() as Label
    }

    fn emit(&mut self, op: Op, span: Span) -> Result<Parsed, Error> {
        self.code.instructions.try_push((op, span))?;
        Ok(span.into())
    }

    fn emit_label(&mut self, op: Op, span: Span) -> Result<Label, Error> {
        self.emit(op, span)?;
        Ok(self.next_label() - 1)
    }

    fn lint(&mut self, lint: Lint, span: Span) -> Result<(), Error> {
        if lint.severity(self.mode) == Severity::Error {
            return Err(self.error(Fault::Lint(lint), span));
        }

        if !self.code.lints.iter().any(|(other, _)| *other == lint) {
            self.code.lints.push((lint, span));
        }
        Ok(())
    }

    fn error(&self, fault: Fault, span: Span) -> Error {
        Error::new(fault, span, self.source)
    }
}
