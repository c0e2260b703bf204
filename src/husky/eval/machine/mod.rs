//! A stack machine that runs postfix code, in any arithmetic.

mod lists;
mod variables;

use std::{mem, ops::Range};

use super::arithmetic::{Arithmetic, Reals, Value};
use super::transaction::{Element, Scope, Transaction};
use crate::husky::code::{Code, Op};
use crate::husky::error::{Error, Fault};
use crate::husky::number_text;
use crate::husky::reading::Reading;
use crate::husky::span::Span;
use crate::interrupt::Stop;
use crate::memory::{Stack, TryPush};
use crate::value::fixed_point::FixedPoint;
use crate::value::list::Summary;
use crate::value::operator::{Binary, RealFunction, Undefined};
use crate::variables::Shape;

/// How many digits all of an expression's pending values may have together. Without a bound, a
/// short expression could take more memory than the machine has.
const MAX_HELD_DIGITS: usize = 100_000_000;

/// Runs `code`, which must have been parsed from `source` by the rules of this arithmetic's mode.
///
/// `finish` turns the value into the result, and `approve` may then refuse that result. If either fails, as
/// when `--base` gets a fraction, nothing is assigned.
///
/// `is_printed` says that the result includes the value's text, which is what can make those two fail. If it
/// is false, the expression's last assignment is made at once, which is quicker. The caller must then be
/// sure that neither fails on a value that could be assigned.
pub fn evaluate<A: Arithmetic, S: Scope + ?Sized, T>(
    code: &Code,
    source: &[u8],
    arithmetic: A,
    scope: &mut S,
    is_printed: bool,
    approve: impl FnOnce(&T, &mut Transaction<S>) -> Result<(), Error>,
    finish: impl FnOnce(A::Value, Stop) -> Result<T, Undefined>,
) -> Result<T, Error> {
    let mut transaction = Transaction::new(source, code.notation, scope);
    let mut machine = Machine::new(code, source, arithmetic, &mut transaction);
    machine.is_finish_sure = !is_printed;
    let value = machine.run(0..code.instructions.len())?;
    let result = finish(value, machine.transaction)
        .map_err(|why| machine.undefined(why, Span::all_of(source), None))?;
    drop(machine);
    approve(&result, &mut transaction)?;
    transaction.commit()?;
    Ok(result)
}

struct Machine<'m, 'a, A: Arithmetic, S: ?Sized> {
    code: &'m Code,
    source: &'a [u8],
    arithmetic: A,
    transaction: &'m mut Transaction<'a, S>,
    /// The top of the stack. It starts as a dummy 0, which the first push moves into `below`.
    top: A::Value,
    below: Stack<A::Value, 16>,
    /// The shape of each array whose index is being evaluated.
    shapes: Stack<Shape, 8>,
    /// The elements that wait to be read or assigned.
    selected: Stack<Element, 1>,
    /// The lists in variables that have been read, and wait for their statistic.
    lists: Vec<Summary>,
    /// About how many digits `below`, `selected` and `lists` hold.
    held: usize,
    /// Whether nothing can fail after the last instruction, so that a final assignment need not wait for the
    /// commit.
    is_finish_sure: bool,
}

impl<'m, 'a, A: Arithmetic, S: Scope + ?Sized> Machine<'m, 'a, A, S> {
    #[inline]
    fn new(
        code: &'m Code,
        source: &'a [u8],
        arithmetic: A,
        transaction: &'m mut Transaction<'a, S>,
    ) -> Self {
        Self {
            code,
            source,
            arithmetic,
            transaction,
            top: A::Value::ZERO,
            below: Stack::new(),
            shapes: Stack::new(),
            selected: Stack::new(),
            lists: Vec::new(),
            held: 0,
            is_finish_sure: false,
        }
    }

    fn run(&mut self, range: Range<usize>) -> Result<A::Value, Error> {
        let mut next = range.start;
        while next < range.end {
            let (op, span) = self.code.instructions[next];
            next = self.execute(op, span, next + 1)?;
            if self.top.heap_digits() > 0 {
                self.transaction.count_work(self.top.heap_digits())?;
                self.check_held(span)?;
            }
        }
        Ok(mem::replace(&mut self.top, A::Value::ZERO))
    }

    /// Runs one instruction, and gives the index of the one to run after it, which is usually `next`.
    #[inline(always)]
    fn execute(&mut self, op: Op, span: Span, next: usize) -> Result<usize, Error> {
        let is_last = next == self.code.instructions.len() && self.is_finish_sure;
        match op {
            Op::Literal(written) => {
                let value = self.arithmetic.small(written);
                self.push(value.map_err(|why| self.undefined(why, span, None))?)?;
            }
            Op::LongLiteral => self.push(self.literal(span)?)?,
            Op::Data(reading) => {
                let value = self.transaction.read_data(span, reading, self.arithmetic)?;
                self.push(value)?;
            }
            Op::Load(lvalue, reading) => {
                let value = self.load(lvalue, span, reading)?;
                self.push(value)?;
            }
            Op::LoadScalar(reading) => self.load_scalar(span, reading)?,
            Op::LoadForUpdate(lvalue, reading) => {
                let value = self.load_for_update(lvalue, span, reading)?;
                self.push(value)?;
            }
            Op::Store(lvalue) => {
                let stored = self
                    .top
                    .round_for_storing(self.transaction)
                    .map_err(|why| self.undefined(why, span, None))?;
                self.store(lvalue, span, stored, is_last)?;
            }
            Op::Increment {
                lvalue,
                sign,
                is_postfix,
            } => {
                let mut old = self.load_for_update(lvalue, span, Reading::Number)?;
                let (new, stored) = self.incremented(&mut old, sign, span)?;
                self.push(if is_postfix { old } else { new })?;
                self.store(lvalue, span, stored, is_last)?;
            }
            Op::OpenIndex => self.open_index(span)?,
            Op::SelectIndex => {
                let (index, shape) = (self.pop(), self.shapes.pop().unwrap_or(Shape::Unset));
                self.select_index(span, shape, index)?;
            }
            Op::SelectSimple => self.select_simple(span)?,
            Op::Unary(op) => {
                let value = self.arithmetic.unary(op, &mut self.top, self.transaction);
                self.top = value.map_err(|why| self.failed_call(why, span, None))?;
            }
            Op::Binary(op) => {
                let mut left = self.pop_below();
                let operands = [&mut left, &mut self.top];
                let value = self.arithmetic.binary(op, operands, self.transaction);
                self.top = value.map_err(|why| self.failed_binary(why, span, &left))?;
            }
            Op::Call(function, arguments) => self.call(function, arguments, span)?,
            Op::LoadList(list) => self.load_list(list, span)?,
            Op::Summarize(list) => self.summarize(list, span)?,
            Op::WithReals(end) => {
                self.round(next..end as usize, span)?;
                return Ok(end as usize);
            }
            Op::JumpIfZero(label) => {
                let is_zero = self.pop().is_zero(self.transaction);
                if is_zero.map_err(|why| self.undefined(why, span, None))? {
                    return Ok(label as usize);
                }
            }
            Op::Jump(label) => return Ok(label as usize),
        }
        Ok(next)
    }

    #[inline]
    fn literal(&self, span: Span) -> Result<A::Value, Error> {
        let text = span.text(self.source);
        if let Some(value) = self.arithmetic.plain(text) {
            return Ok(value);
        }
        let number = number_text::parse(text, A::notation(self.code.notation))
            .map_err(|why| self.error(Fault::InvalidNumber(why), span))?;
        let value = self.arithmetic.read(number);
        value.map_err(|why| self.undefined(why, span, None))
    }

    /// Runs a rounding function's instructions on reals, and pushes the result. Only the outermost rounding
    /// function gets here, so nothing recurses.
    #[inline(never)]
    fn round(&mut self, range: Range<usize>, call: Span) -> Result<(), Error> {
        let mut rounded =
            Machine::new(self.code, self.source, Reals, self.transaction).run(range)?;
        let value = rounded
            .to_integer(self.transaction)
            .and_then(|integer| self.arithmetic.convert(&integer.into()));
        self.push(value.map_err(|why| self.undefined(why, call, None))?)
    }

    #[inline(never)]
    fn call(&mut self, function: RealFunction, arguments: u8, name: Span) -> Result<(), Error> {
        let has_second = arguments == 2;
        let mut second = if has_second {
            self.pop()
        } else {
            A::Value::ZERO
        };
        if arguments == 0 {
            self.push(A::Value::ZERO)?;
        }
        let arguments = [&mut self.top, &mut second];
        let value = self.arithmetic.call(function, arguments, self.transaction);
        self.top =
            value.map_err(|why| self.failed_call(why, name, has_second.then_some(&second)))?;
        Ok(())
    }

    /// The value of `old` plus or minus 1, and the number to store for that value.
    #[inline]
    fn incremented(
        &self,
        old: &mut A::Value,
        sign: Binary,
        span: Span,
    ) -> Result<(A::Value, FixedPoint), Error> {
        // A variable's value is exact, so the sum leaves `old` as it is.
        let mut increment = || {
            let operands = [&mut *old, &mut self.arithmetic.small(1)?];
            let mut new = self.arithmetic.binary(sign, operands, self.transaction)?;
            new.round_for_storing(self.transaction)
                .map(|stored| (new, stored))
        };
        increment().map_err(|why| self.undefined(why, span, None))
    }
}

/// The stack, and errors.
impl<A: Arithmetic, S: Scope + ?Sized> Machine<'_, '_, A, S> {
    #[inline(always)]
    fn push(&mut self, value: A::Value) -> Result<(), Error> {
        let covered = mem::replace(&mut self.top, value);
        self.held += covered.heap_digits();
        Ok(self.below.try_push(covered)?)
    }

    #[inline(always)]
    fn pop(&mut self) -> A::Value {
        let uncovered = self.pop_below();
        mem::replace(&mut self.top, uncovered)
    }

    /// Takes the value under the top one.
    #[inline(always)]
    fn pop_below(&mut self) -> A::Value {
        let value = self.below.pop().unwrap_or(A::Value::ZERO);
        self.held -= value.heap_digits();
        value
    }

    fn check_held(&self, span: Span) -> Result<(), Error> {
        if self.held + self.transaction.held_digits() > MAX_HELD_DIGITS {
            return Err(self.error(Fault::OutOfMemory, span));
        }
        Ok(())
    }

    #[cold]
    fn failed_call(&self, why: Undefined, op: Span, second: Option<&A::Value>) -> Error {
        let (name, first) = (op.name(self.source), self.top.abridged());
        let operation = match second {
            Some(second) => format!("{name}({first}, {})", second.abridged()),
            None if first.starts_with('(') => format!("{name}{first}"),
            None => format!("{name}({first})"),
        };
        self.undefined(why, op, Some(operation))
    }

    #[cold]
    fn failed_binary(&self, why: Undefined, op: Span, left: &A::Value) -> Error {
        // A compound assignment such as `/=` is shown as its plain operator.
        let symbol = op.name(self.source).trim_end_matches('=');
        let operation = format!("{} {symbol} {}", left.abridged(), self.top.abridged());
        self.undefined(why, op, Some(operation))
    }

    #[cold]
    fn undefined(&self, why: Undefined, span: Span, operation: Option<String>) -> Error {
        let fault = Fault::Undefined {
            why,
            operation,
            limit: A::LIMIT,
        };
        self.error(fault, span)
    }

    fn error(&self, fault: Fault, span: Span) -> Error {
        Error::new(fault, span, self.source)
    }
}
