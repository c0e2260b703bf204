//! Reads each item of a list as a variable is read, and adds it to a summary.

use std::cell::OnceCell;

use crate::husky::code::ListUse;
use crate::husky::error::{BadValue, Fault, Flaw, Limit};
use crate::husky::eval::arithmetic::{Arithmetic, Integers};
use crate::husky::eval::read::{Number, read_as};
use crate::husky::eval::transaction::Scope;
use crate::husky::{number_text::Notation, reading::Reading, space};
use crate::value::real::MAX_FRACTION_DIGITS;
use crate::value::{list::Summary, operator::Undefined, scaled::Scaled, scientific::Scientific};

/// How many digits are read between two checks for Ctrl-C. That is about a millisecond's work.
const POLL_DIGITS: usize = 100_000;

pub struct Items {
    pub summary: Summary,
    reading: Reading,
    notation: Notation,
    /// Whether the locale has a decimal comma. That is slow to find out, and is asked once an item has a comma.
    has_decimal_comma: OnceCell<bool>,
    /// Whether an item has had a point.
    has_point: bool,
    /// About how many digits have been read since the last check for Ctrl-C.
    work: usize,
}

impl Items {
    /// An empty list for this one use. `of_mode` is the notation of the call's mode.
    pub fn new(list: ListUse, of_mode: Notation) -> Self {
        let mut summary = Summary::default();
        summary.want(list.statistic);
        Self {
            summary,
            reading: list.reading,
            notation: if list.has_fractions {
                of_mode.for_reals()
            } else {
                of_mode.for_data()
            },
            has_decimal_comma: OnceCell::new(),
            has_point: false,
            work: 0,
        }
    }

    /// Whether a line that is only a decimal number can be added with no further check.
    #[inline(always)]
    pub(super) fn takes_plain_lines(&self) -> bool {
        self.reading.is_bare() && !self.notation.is_base_8 && self.has_decimal_comma.get().is_none()
    }

    /// Adds each leading line of `text` that is only a number, perhaps after spaces, and gives how many those were and the
    /// rest. The number's last digit shows where its line ends, which saves the search that any other line needs.
    #[inline(never)]
    pub(super) fn add_plain_lines<'t>(
        &mut self,
        mut text: &'t [u8],
    ) -> Result<(usize, &'t [u8]), Fault> {
        let count = self.summary.count();
        loop {
            let line = &text[text.iter().take_while(|&&byte| byte == b' ').count()..];
            let is_negative = line.first() == Some(&b'-');
            let Some((number, [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..])) =
                Scientific::split(&line[is_negative.into()..])
            else {
                break;
            };
            match number.short_value(is_negative) {
                Some(item) if self.notation.has_fractions || number.is_integer() => {
                    self.summary.add(&item).map_err(undefined)?
                }
                _ => break,
            }
            self.has_point |= number.has_point();
            text = rest;
        }
        Ok((self.summary.count() - count, text))
    }

    /// Adds the number in `text`, which may stand in double quotes, unless it is blank.
    pub fn add<S: Scope + ?Sized>(&mut self, text: &[u8], scope: &S) -> Result<(), Fault> {
        let text = match space::trim(text) {
            [b'"', inside @ .., b'"'] => space::trim(inside),
            text => text,
        };
        if text.is_empty() {
            return Ok(());
        }
        let has_decimal_comma = || {
            *self
                .has_decimal_comma
                .get_or_init(|| scope.has_decimal_comma())
        };
        let notation = self.notation;
        let limit = if notation.has_fractions {
            Limit::Fraction
        } else {
            Limit::Integer
        };
        // A reader may give fractions in any mode, since only the function's result must be whole.
        let item = read_as(
            text,
            self.reading,
            notation,
            limit,
            has_decimal_comma,
            #[inline(always)]
            |number| match number {
                Number::Written(number) if !notation.has_fractions => {
                    Integers.read(number).map(Scaled::from)
                }
                Number::Written(number) => within_limit(number.value()?),
                Number::Quantity(quantity) => within_limit(quantity),
            },
        )?;
        self.has_point = self.has_point || text.iter().any(|byte| matches!(byte, b'.'));
        if self.has_point && self.has_decimal_comma.get().is_some() {
            return Err(Fault::BadValue(BadValue::new(
                text,
                self.reading,
                Flaw::TwoMarksInList,
            )));
        }
        self.summary.add(&item).map_err(undefined)?;
        self.work += item.length();
        if self.work >= POLL_DIGITS {
            self.work = 0;
            if scope.is_interrupted() {
                return Err(Fault::Interrupted);
            }
        }
        Ok(())
    }
}

/// `item`, unless it is past the limit of a fraction. Only one that is near the limit is made a fraction to find out.
#[inline(always)]
fn within_limit(item: Scaled) -> Result<Scaled, Undefined> {
    if item.length() >= MAX_FRACTION_DIGITS - 1 {
        item.to_real()?;
    }
    Ok(item)
}

#[cold]
fn undefined(why: Undefined) -> Fault {
    Fault::Undefined {
        why,
        operation: None,
        limit: Limit::Fraction,
    }
}
