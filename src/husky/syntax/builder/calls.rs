//! The builder's part for calls of functions.

use super::{Builder, Label};
use crate::husky::code::{ListUse, Lvalue, Op};
use crate::husky::error::{Error, Fault};
use crate::husky::function::{Function, Meaning};
use crate::husky::syntax::checks::{Parsed, Subject, is_lone_operand};
use crate::husky::{reading::Reading, span::Span};
use crate::value::list::Statistic;
use crate::value::operator::{RealFunction, Unary};

/// A call whose `)` is still to come.
#[derive(Clone, Copy)]
pub struct OpenCall {
    function: &'static Function,
    name: Span,
    arguments: u32,
    /// The label of the call's [`Op::WithReals`], if the call is of the outermost rounding function.
    with_reals: Option<Label>,
    first: Argument,
    /// Whether a percentile is only a literal or a name.
    is_percent_bare: bool,
}

/// Whether a call's argument is a list. A label is that of the instruction which reads the argument.
#[derive(Clone, Copy)]
enum Argument {
    Value,
    /// A name, perhaps in a reader, which can be a value or a list.
    Name(Label),
    List(Label),
}

impl Builder<'_> {
    pub fn open_call(&mut self, name: Span) -> Result<OpenCall, Error> {
        let function = Function::named(name.text(self.source))
            .ok_or_else(|| self.error(Fault::UnknownFunction, name))?;
        if function.needs_fractions() && !self.has_reals {
            return Err(self.error(Fault::FunctionNeedsDecimal, name));
        }
        self.enter(name)?;
        let mut with_reals = None;
        if matches!(function.meaning, Meaning::Rounding(_)) && !self.has_reals {
            self.has_reals = true;
            with_reals = Some(self.emit_label(Op::WithReals(0), name)?);
        }
        Ok(OpenCall {
            function,
            name,
            arguments: 0,
            with_reals,
            first: Argument::Value,
            is_percent_bare: false,
        })
    }

    /// Runs after each argument is parsed. The arguments of `min` and `max` are combined as they come, so any
    /// number of them needs no stack.
    pub fn argument(&mut self, mut call: OpenCall, value: Parsed) -> Result<OpenCall, Error> {
        let argument = match value.subject {
            Subject::Read(label) if !value.is_parenthesized => Argument::Name(label),
            _ => Argument::Value,
        };
        match (call.function.meaning, call.arguments) {
            (_, 0) => call.first = argument,
            (Meaning::Fold(op, _), _) => {
                self.load_as_scalar(call.first);
                self.load_as_scalar(argument);
                self.emit(Op::Binary(op), call.name)?;
            }
            (Meaning::List(Statistic::Percentile), _) => {
                call.is_percent_bare = is_lone_operand(value.span.text(self.source), false);
            }
            _ => {}
        }
        Ok(OpenCall {
            arguments: call.arguments + 1,
            ..call
        })
    }

    /// Makes an `argument` of `min` or `max` refuse an array's name, if the call has other arguments too.
    fn load_as_scalar(&mut self, argument: Argument) {
        if let Argument::Name(label) = argument
            && let (op, _) = &mut self.code.instructions[label as usize]
            && let Op::Load(Lvalue::Variable, reading) = *op
        {
            *op = Op::LoadScalar(reading);
        }
    }

    /// Runs after a first argument that can only be a list. `source` is its name or its `-`.
    pub fn list_argument(
        &mut self,
        call: OpenCall,
        (source, reading): (Span, Reading),
    ) -> Result<OpenCall, Error> {
        if source.text(self.source) == b"+" {
            return Err(self.error(Fault::Unexpected, source));
        }
        let label = self.emit_label(Op::Load(Lvalue::Variable, reading), source)?;
        Ok(OpenCall {
            arguments: 1,
            first: Argument::List(label),
            ..call
        })
    }

    pub fn close_call(&mut self, call: OpenCall, close: Span) -> Result<Parsed, Error> {
        self.leave();
        if !call.function.arity.allows(call.arguments) {
            return Err(self.wrong_arguments(call));
        }
        let whole = call.name.through(close);
        let last_op = match (call.function.meaning, call.arguments) {
            (Meaning::List(statistic), _) | (Meaning::Fold(_, statistic), 1) => {
                let list = self.load_as_list(call, statistic)?;
                return self.emit(Op::Summarize(list), whole);
            }
            _ if matches!(call.first, Argument::List(_)) => {
                return Err(self.wrong_arguments(call));
            }
            (Meaning::Unary(op), _) => Some(Op::Unary(op)),
            (Meaning::Rounding(to), 1) => Some(Op::Unary(Unary::Round(to))),
            (Meaning::Rounding(_), _) if call.with_reals.is_some() => {
                return Err(self.error(Fault::FunctionNeedsDecimal, whole));
            }
            (Meaning::Rounding(to), count) => {
                Some(Op::Call(RealFunction::RoundTo(to), count as u8))
            }
            (Meaning::Real(real), count) => Some(Op::Call(real, count as u8)),
            (Meaning::Fold(..), _) => None,
        };
        if let Some(op) = last_op {
            self.emit(op, call.name)?;
        }
        if let Some(label) = call.with_reals {
            self.has_reals = false;
            self.code.instructions[label as usize] = (Op::WithReals(self.next_label()), whole);
        }
        Ok(whole.into())
    }

    /// Turns the read of the call's first argument into the read of a list.
    fn load_as_list(&mut self, call: OpenCall, statistic: Statistic) -> Result<ListUse, Error> {
        if let Argument::Name(label) | Argument::List(label) = call.first
            && let (Op::Load(Lvalue::Variable, reading), source) =
                self.code.instructions[label as usize]
        {
            let list = ListUse {
                statistic,
                reading,
                has_fractions: self.has_reals,
                is_percent_bare: call.is_percent_bare,
                is_input: source.text(self.source) == b"-",
            };
            self.code.instructions[label as usize].0 = Op::LoadList(list);
            return Ok(list);
        }
        Err(self.wrong_arguments(call))
    }

    fn wrong_arguments(&self, call: OpenCall) -> Error {
        self.error(Fault::WrongArguments(call.function), call.name)
    }
}
