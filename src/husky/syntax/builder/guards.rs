//! The builder's part that finds a guard which cannot guard, as in `n == 0 || a / n > 1`.

use super::Builder;
use crate::husky::syntax::checks::{Parsed, Subject};
use crate::husky::{code::Op, error::Error, lint::Lint, span::Span};
use crate::value::operator::Binary;

/// How many tests and divisors are remembered. This keeps the work for each operator constant.
const REMEMBERED: usize = 32;

/// The variables that the latest operators have tested for 0, or divided by.
#[derive(Default)]
pub struct Guards {
    /// The variables that an operand of `&&` or `||` tests for 0.
    tested: Vec<Span>,
    /// The variables that are the right side of `/` or `%`.
    divisors: Vec<Span>,
    /// The variables that the condition of a `?:` reads, each with the end of that condition.
    conditions: Vec<(Span, u32)>,
}

impl Builder<'_> {
    /// Looks at `left op right`, where `op` is at `operator`, and gives the subject of the result.
    pub(super) fn check_guards(
        &mut self,
        left: Parsed,
        (op, operator): (Binary, Span),
        right: Parsed,
    ) -> Result<Subject, Error> {
        let is_zero = |part: Parsed| part.span.text(self.source) == b"0";
        match (left.subject, op, right.subject) {
            (Subject::Read(at), Binary::Equal | Binary::NotEqual | Binary::Greater, _)
                if is_zero(right) =>
            {
                return Ok(Subject::Tested(at));
            }
            (_, Binary::Equal | Binary::NotEqual | Binary::Less, Subject::Read(at))
                if is_zero(left) =>
            {
                return Ok(Subject::Tested(at));
            }
            (_, Binary::Divide | Binary::Remainder, Subject::Read(at)) => {
                remember(
                    &mut self.guards.divisors,
                    self.code.instructions[at as usize].1,
                );
            }
            (_, Binary::And | Binary::Or, _) => {
                for subject in [left.subject, right.subject] {
                    if let Subject::Read(at) | Subject::Tested(at) = subject {
                        remember(
                            &mut self.guards.tested,
                            self.code.instructions[at as usize].1,
                        );
                    }
                }
                if self.divides_by_tested(left.span, right.span) {
                    self.lint(Lint::UselessGuard, operator)?;
                }
            }
            _ => {}
        }
        Ok(Subject::None)
    }

    /// Remembers the variables that the `condition` of a `?:` reads. Its instructions must be the latest.
    pub(super) fn remember_condition(&mut self, condition: Span) {
        // Only a division on the right of an `&&` or `||` that is still open can get the lint.
        if self.depth == 0 {
            return;
        }
        for &(op, name) in self.code.instructions.iter().rev().take(REMEMBERED) {
            if matches!(op, Op::Load(..) | Op::LoadScalar(_)) && condition.contains(name) {
                remember(&mut self.guards.conditions, (name, condition.end));
            }
        }
    }

    /// Forgets each divisor in a chain of `choices` that an earlier condition of the chain has looked at.
    pub(super) fn forget_guarded_divisors(&mut self, choices: Span) {
        let Guards {
            divisors,
            conditions,
            ..
        } = &mut self.guards;
        divisors.retain(|divisor| {
            !conditions.iter().any(|&(name, end)| {
                choices.contains(name)
                    && end <= divisor.start
                    && name.text(self.source) == divisor.text(self.source)
            })
        });
    }

    fn divides_by_tested(&self, left: Span, right: Span) -> bool {
        let is_tested = |divisor: &Span| {
            let mut tested = self.guards.tested.iter();
            tested.any(|name| {
                left.contains(*name) && name.text(self.source) == divisor.text(self.source)
            })
        };
        let divisors = self.guards.divisors.iter();
        divisors
            .filter(|divisor| right.contains(**divisor))
            .any(is_tested)
    }
}

fn remember<T>(names: &mut Vec<T>, name: T) {
    if names.len() == REMEMBERED {
        names.remove(0);
    }
    names.push(name);
}
