//! The machine's instructions for lists.

use super::Machine;
use crate::husky::eval::arithmetic::{Arithmetic, Value};
use crate::husky::eval::transaction::{POLL_INTERVAL, Scope};
use crate::husky::{code::ListUse, error::Error, span::Span};
use crate::memory::TryPush;
use crate::value::list::Statistic;

impl<A: Arithmetic, S: Scope + ?Sized> Machine<'_, '_, A, S> {
    /// Reads a list before the percentile's second argument runs, since that could assign to the list.
    #[inline(never)]
    pub(super) fn load_list(&mut self, list: ListUse, name: Span) -> Result<(), Error> {
        if list.is_input {
            return self.transaction.with_input(list, name, |_, _| ());
        }
        // One list may have any size, but those that wait for an inner one count as held.
        if let Some(outer) = self.lists.last() {
            self.held += outer.size();
            self.check_held(name)?;
        }
        Ok(self
            .lists
            .try_push(self.transaction.read_list(list, name)?)?)
    }

    #[inline(never)]
    pub(super) fn summarize(&mut self, list: ListUse, call: Span) -> Result<(), Error> {
        let arithmetic = self.arithmetic;
        let mut percent = match list.statistic {
            Statistic::Percentile => self.pop(),
            _ => A::Value::ZERO,
        };
        let value = if list.is_input {
            self.transaction.with_input(list, call, |summary, stop| {
                arithmetic.summarize(summary, list, &mut percent, stop)
            })?
        } else {
            let mut summary = self.lists.pop().unwrap_or_default();
            self.held -= self.lists.last().map_or(0, |outer| outer.size());
            arithmetic.summarize(&mut summary, list, &mut percent, self.transaction)
        };
        self.push(value.map_err(|why| self.undefined(why, call, None))?)?;
        // A short list is read with no check for Ctrl-C, so each list ends with one.
        self.transaction.count_work(POLL_INTERVAL)
    }
}
