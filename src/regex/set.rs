//! The set of characters that a bracket expression, `\w` or `\s` stands for.

use crate::locale::class::{Class, ascii_range};
use crate::locale::{self, Char, Locale};
use crate::memory::{OutOfMemory, TryPush};

#[derive(Default)]
pub struct Set {
    /// One bit for each ASCII member, whether it came from a range or a class.
    ascii: u128,
    /// Inclusive ranges of characters beyond ASCII. After `finish`, both their starts and their ends ascend.
    ranges: Vec<(Char, Char)>,
    classes: Vec<Class>,
    /// The characters whose equivalence classes are members too.
    equivalents: Vec<Char>,
    is_negated: bool,
}

impl Set {
    /// Adds the characters from `first` to `last`. A reversed range is empty.
    pub fn add_range(&mut self, first: Char, last: Char) -> Result<(), OutOfMemory> {
        if first < 128 {
            self.ascii |= ascii_range(first as u8, last.min(127) as u8);
        }
        if last >= first.max(128) {
            self.ranges.try_push((first, last))?;
        }
        Ok(())
    }

    pub fn add_class(&mut self, class: Class) -> Result<(), OutOfMemory> {
        self.ascii |= class.ascii;
        if self.classes.iter().all(|known| known.name != class.name) {
            self.classes.try_push(class)?;
        }
        Ok(())
    }

    /// Adds `c`, and every character that the locale takes for its equal.
    pub fn add_equivalents(&mut self, c: Char) -> Result<(), OutOfMemory> {
        self.equivalents.try_push(c)?;
        self.add_range(c, c)
    }

    pub fn finish(mut self, is_negated: bool) -> Self {
        self.equivalents.sort_unstable();
        self.equivalents.dedup();
        self.ranges.sort_unstable();
        self.ranges.dedup_by(|later, earlier| later.1 <= earlier.1);
        Self { is_negated, ..self }
    }

    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    pub fn equivalent_count(&self) -> usize {
        self.equivalents.len()
    }

    #[inline]
    pub fn contains(&self, c: Char, locale: &Locale) -> bool {
        if c < 128 && self.equivalents.is_empty() {
            (self.ascii >> c & 1 == 1) != self.is_negated
        } else {
            self.contains_by_locale(c, locale)
        }
    }

    fn contains_by_locale(&self, c: Char, locale: &Locale) -> bool {
        let nearest = self
            .ranges
            .get(self.ranges.partition_point(|&(_, last)| last < c));
        let is_listed = (c < 128 && self.ascii >> c & 1 == 1)
            || nearest.is_some_and(|&(first, _)| first <= c)
            || self
                .equivalents
                .iter()
                .any(|&other| locale.are_equivalent(other, c))
            || self
                .classes
                .iter()
                .any(|&class| locale.is_in_class(c, class));
        if self.is_negated {
            !is_listed && !locale::is_stray(c)
        } else {
            is_listed
        }
    }
}
