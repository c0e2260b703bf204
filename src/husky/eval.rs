//! Runs postfix code. Assignments are staged, and reach the variables only if all goes well.

use std::borrow::Cow;

use indexmap::IndexMap;

use super::code::{Op, Span};
use super::error::{Error, Fault};
use super::literal::{self, Unreadable};
use crate::memory::{self, OutOfMemory, Stack, TryPush};
use crate::value::decimal::Decimal;
use crate::value::lookalike;
use crate::value::word::{Mode, Undefined};
use crate::variables::{Refusal, Variables};

const FEW_TARGETS: usize = 100;

/// More than bash or zsh needs for a new variable, apart from its name.
const HOST_BYTES_PER_VARIABLE: usize = 300;

pub fn evaluate<V: Variables + ?Sized>(
    code: &[(Op, Span)],
    source: &[u8],
    mode: Mode,
    variables: &mut V,
) -> Result<i32, Error> {
    let mut stage = Stage { source, variables, writes: IndexMap::new() };
    // The top of the stack is kept in `top`, so the first value pushed is a dummy.
    let mut below = Stack::<_, 16>::new();
    let mut top = 0;
    for (index, &(op, span)) in code.iter().enumerate() {
        let fail = |fault| Error::new(fault, span, source);
        if matches!(op, Op::Number(_) | Op::Lowest | Op::Load) {
            below.try_push(top)?;
        }
        top = match op {
            Op::Number(magnitude) => literal::value(magnitude, mode)
                .ok_or_else(|| fail(Fault::LiteralOverflow { fits_wrapped: magnitude.is_some() }))?,
            Op::Lowest => i32::MIN,
            Op::Load => stage.read(span, mode).map_err(fail)?,
            // Most expressions have one assignment, after which nothing can fail.
            Op::Store if index + 1 == code.len() && stage.writes.is_empty() => {
                return stage.set(span, top).map(|()| top);
            }
            Op::Store => stage.write(span, top).map(|()| top)?,
            Op::Unary(op) => op.apply(top, mode).map_err(|_| fail(Fault::NegationOverflow))?,
            Op::Binary(op) => {
                let left = below.pop().unwrap_or_default();
                op.apply(left, top, mode).map_err(|why| fail(undefined(why, left, top)))?
            }
        };
    }
    stage.commit()?;
    Ok(top)
}

fn undefined(why: Undefined, left: i32, right: i32) -> Fault {
    match why {
        Undefined::Overflow => Fault::Overflow { left, right },
        Undefined::DivisionByZero => Fault::DivisionByZero { left },
        Undefined::NegativeShift => Fault::NegativeShift { left, right },
    }
}

/// The variables as an expression sees them while it runs.
struct Stage<'a, V: ?Sized> {
    source: &'a [u8],
    variables: &'a mut V,
    /// The name as written and its latest value, by the variable that the name stands for.
    writes: IndexMap<Cow<'a, str>, (Span, i32)>,
}

impl<'a, V: Variables + ?Sized> Stage<'a, V> {
    fn read(&self, name: Span, mode: Mode) -> Result<i32, Fault> {
        if !self.writes.is_empty()
            && let Some(&(_, value)) = self.writes.get(&self.key(name))
        {
            return Ok(value);
        }
        let Some(text) = self.variables.get(self.name(name)) else {
            return Ok(0);
        };
        literal::read_variable(&text, mode).map_err(|why| {
            let value = lookalike::examined(&text).to_vec();
            match why {
                Unreadable::NotANumber => Fault::NotANumber { value },
                Unreadable::Overflow => Fault::VariableOverflow { value },
            }
        })
    }

    fn write(&mut self, name: Span, value: i32) -> Result<(), OutOfMemory> {
        self.writes.try_reserve(1).map_err(|_| OutOfMemory)?;
        self.writes.insert(self.key(name), (name, value));
        Ok(())
    }

    fn commit(mut self) -> Result<(), Error> {
        if self.writes.len() > FEW_TARGETS {
            // A shell exits if it runs out of memory halfway.
            memory::check_headroom(self.writes.len() * HOST_BYTES_PER_VARIABLE + self.source.len())?;
        }
        // The first target needs no check: if it is refused, nothing has been set yet.
        for &(name, value) in self.writes.values().skip(1) {
            let checked = self.variables.check(self.name(name), Decimal::new(value).as_bytes());
            checked.map_err(|why| self.refused(name, why))?;
        }
        (0..self.writes.len()).try_for_each(|index| self.set(self.writes[index].0, self.writes[index].1))
    }

    fn set(&mut self, name: Span, value: i32) -> Result<(), Error> {
        self.variables.set(self.name(name), Decimal::new(value).as_bytes()).map_err(|why| self.refused(name, why))
    }

    fn refused(&self, name: Span, why: Refusal) -> Error {
        Error::new(Fault::CannotAssign(why), name, self.source)
    }

    fn key(&self, name: Span) -> Cow<'a, str> {
        let name = self.name(name);
        self.variables.referent(name).map_or(name.into(), Cow::Owned)
    }

    fn name(&self, name: Span) -> &'a str {
        // The lexer allows only ASCII in a name.
        str::from_utf8(name.text(self.source)).unwrap_or_default()
    }
}
