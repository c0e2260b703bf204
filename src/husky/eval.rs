//! Runs postfix code, in any arithmetic.

use std::mem;

use super::arithmetic::{Arithmetic, Value};
use super::code::{Code, Op};
use super::error::{Error, Fault};
use super::stage::{Scope, Stage};
use super::{literal, span::Span};
use crate::memory::{Stack, TryPush};
use crate::value::operator::Undefined;

/// How many digits all of an expression's pending values may have together. Without a bound, a
/// short expression could take more memory than the machine has.
const MAX_HELD_DIGITS: usize = 100_000_000;

/// A message gives the size of a longer number, and not its digits.
const MAX_SHOWN_DIGITS: usize = 40;

pub fn evaluate<A: Arithmetic, S: Scope + ?Sized>(
    code: &Code,
    source: &[u8],
    arithmetic: A,
    scope: &mut S,
) -> Result<A::Value, S::Stop> {
    code.check(arithmetic.mode(), source)?;
    let mut stage = Stage::new(source, arithmetic, scope);
    // The top of the stack is kept in `top`, so the first value pushed is a dummy.
    let mut below = Stack::<A::Value, 16>::new();
    let (mut top, mut held, mut next) = (A::Value::ZERO, 0, 0);
    while let Some(&(op, span)) = code.steps.get(next) {
        next += 1;
        if matches!(op, Op::Number(_) | Op::LongNumber | Op::Load { .. }) {
            held += top.weight();
            below
                .try_push(mem::replace(&mut top, A::Value::ZERO))
                .map_err(Error::from)?;
        }
        let mut pop = || {
            below
                .pop()
                .inspect(|value| held -= value.weight())
                .unwrap_or(A::Value::ZERO)
        };
        let fail = |why, operands: &[&A::Value]| undefined(why, operands, arithmetic, span, source);
        match op {
            Op::Number(written) => top = arithmetic.small(written).map_err(|why| fail(why, &[]))?,
            Op::LongNumber => {
                top = long_number(span.text(source), arithmetic).map_err(|why| fail(why, &[]))?
            }
            Op::Load { base } => top = stage.read(span, base)?,
            Op::Store if next == code.steps.len() => {
                return stage.commit_with(span, &top).map(|()| top);
            }
            Op::Store => stage.write(span, &top)?,
            Op::Unary(op) => {
                top = arithmetic
                    .unary(op, &top)
                    .map_err(|why| fail(why, &[&top]))?
            }
            Op::Binary(op) => {
                let left = pop();
                top = arithmetic
                    .binary(op, &left, &top)
                    .map_err(|why| fail(why, &[&left, &top]))?;
            }
            Op::JumpIfZero(step) if mem::replace(&mut top, pop()).is_zero() => next = step as usize,
            Op::JumpIfZero(_) => {}
            Op::Jump(step) => next = step as usize,
        }
        if top.weight() > 0 {
            stage.count_work(top.weight())?;
            if held + stage.weight() > MAX_HELD_DIGITS {
                return Err(Error::new(Fault::OutOfMemory, span, source).into());
            }
        }
    }
    stage.commit()?;
    Ok(top)
}

fn long_number<A: Arithmetic>(text: &[u8], arithmetic: A) -> Result<A::Value, Undefined> {
    // `Code::check` has ruled out a malformed one.
    arithmetic.numeral(literal::parse(text, arithmetic.mode()).map_err(|_| Undefined::Overflow)?)
}

#[cold]
fn undefined<A: Arithmetic>(
    why: Undefined,
    operands: &[&A::Value],
    arithmetic: A,
    span: Span,
    source: &[u8],
) -> Error {
    let shown =
        |value: &A::Value| match (value.weight() <= MAX_SHOWN_DIGITS).then(|| value.decimal()) {
            Some(Ok(digits)) => String::from_utf8_lossy(digits.as_bytes()).into(),
            _ => format!("(about {} digits)", value.weight()),
        };
    let token = span.text(source);
    // A compound assignment is shown as its operator.
    let op = || String::from_utf8_lossy(token.strip_suffix(b"=").unwrap_or(token));
    let operation = match operands {
        [left, right] => Some(format!("{} {} {}", shown(left), op(), shown(right))),
        [operand] => Some(format!("{}({})", op(), shown(operand))),
        _ => None,
    };
    Error::new(
        Fault::Undefined {
            why,
            operation,
            mode: arithmetic.mode(),
        },
        span,
        source,
    )
}
