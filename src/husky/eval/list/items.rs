//! Reads each item of a list as a variable is read, and adds it to a summary.

use std::cell::OnceCell;

use crate::husky::code::ListUse;
use crate::husky::error::{Fault, Limit};
use crate::husky::eval::arithmetic::{Integers, Reals};
use crate::husky::eval::read::read;
use crate::husky::eval::transaction::{POLL_INTERVAL, Scope};
use crate::husky::number_text::{self, Notation};
use crate::husky::{reading::Reading, space};
use crate::interrupt::Never;
use crate::value::{fixed_point::FixedPoint, list::Summary, operator::Undefined};

pub struct Items {
    pub summary: Summary,
    reading: Reading,
    has_fractions: bool,
    notation: Notation,
    /// The locale's answer, which is slow to get.
    has_decimal_comma: OnceCell<bool>,
    /// About how many digits have been read since the last check for Ctrl-C.
    work: usize,
}

impl Items {
    /// No items yet, for this use of a `list` in a mode that has this `notation`.
    pub fn new(list: ListUse, notation: Notation) -> Self {
        let mut summary = Summary::default();
        summary.want(list.statistic);
        Self {
            summary,
            reading: list.reading,
            has_fractions: list.has_fractions,
            notation: notation.for_data(),
            has_decimal_comma: OnceCell::new(),
            work: 0,
        }
    }

    /// The units and the places of the plain number that `text` starts with, and the rest.
    #[inline(always)]
    pub(super) fn split_plain<'t>(&self, text: &'t [u8]) -> Option<(i64, usize, &'t [u8])> {
        let number = (self.reading.is_bare() && !self.notation.is_base_8)
            .then(|| number_text::split_plain_decimal(text))?;
        number.filter(|&(_, places, _)| places == 0 || self.has_fractions)
    }

    #[inline(always)]
    pub(super) fn add_plain(&mut self, units: i64, places: usize) -> Result<(), Fault> {
        self.summary.add_short(units, places).map_err(undefined)
    }

    /// Adds the number in `text`, unless that is blank.
    pub fn add<S: Scope + ?Sized>(&mut self, text: &[u8], scope: &S) -> Result<(), Fault> {
        let text = space::trim(text);
        self.work += 1 + text.len();
        match self.split_plain(text) {
            Some((units, places, [])) => self.add_plain(units, places)?,
            _ if text.is_empty() => {}
            _ => {
                let item = self.read(text, scope)?;
                self.work += item.heap_digits();
                self.summary.add(item).map_err(undefined)?;
            }
        }
        if self.work >= POLL_INTERVAL {
            self.work = 0;
            if scope.is_interrupted() {
                return Err(Fault::Interrupted);
            }
        }
        Ok(())
    }

    fn read<S: Scope + ?Sized>(&self, text: &[u8], scope: &S) -> Result<FixedPoint, Fault> {
        let has_decimal_comma = || {
            *self
                .has_decimal_comma
                .get_or_init(|| scope.has_decimal_comma())
        };
        let (text, reading) = (Some(text), self.reading);
        // A reader may give fractions in any mode, since only the function's result must be whole.
        if self.has_fractions || matches!(reading, Reading::Reader(_)) {
            let mut value = read(text, reading, Reals, self.notation, has_decimal_comma)?;
            value.to_all_places(&Never).map_err(undefined)
        } else {
            read(text, reading, Integers, self.notation, has_decimal_comma).map(FixedPoint::from)
        }
    }
}

#[cold]
fn undefined(why: Undefined) -> Fault {
    Fault::Undefined {
        why,
        operation: None,
        limit: Limit::Fraction,
    }
}
