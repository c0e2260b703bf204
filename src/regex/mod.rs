//! POSIX basic regular expressions with GNU's extensions, matched at the start of a subject.
//!
//! The longest match wins. Its first group comes from the first path to that end, where a
//! repetition prefers another pass and a choice prefers its left side.

mod backtrack;
mod bracket;
mod compile;
mod error;
mod lockstep;
mod parse;
#[cfg(test)]
mod reference;
mod set;
mod subject;
mod tree;
mod visited;

use std::ops::Range;

pub use error::{Error, Syntax};

use crate::locale::Locale;
use crate::memory;
use compile::{Runs, compile};
use subject::{Capture, Found, Subject, Unit, Work};
use visited::{Grid, Memo};

/// The steps that a match may take. Without back-references, only a huge pattern gets near it.
const MAX_STEPS: u64 = 3_000_000_000;
const MAX_STEPS_WITH_BACK_REFERENCES: u64 = 200_000_000;

/// Added to either limit, so that a plain pattern works on a subject of any length.
const STEPS_PER_CHAR: u64 = 200;

/// The backtracker's open choices, of 16 bytes each. Past the first, the lockstep matcher takes over.
const MAX_CHOICES: usize = 1 << 20;
const MAX_CHOICES_WITH_BACK_REFERENCES: usize = 1 << 26;

pub struct Regex<'a> {
    tree: tree::Tree,
    locale: &'a Locale,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Match {
    /// The length of the match in characters.
    pub length: usize,
    /// The bytes that the first group captured, if it took part.
    pub group: Option<Range<usize>>,
}

impl<'a> Regex<'a> {
    pub fn new(pattern: &[u8], locale: &'a Locale) -> Result<Self, Error> {
        Ok(Self { tree: parse::parse(pattern, locale)?, locale })
    }

    pub fn has_group(&self) -> bool {
        self.tree.has_group
    }

    /// The longest match at the start of `text`. Long work polls `is_interrupted`.
    pub fn find(&self, text: &[u8], is_interrupted: &dyn Fn() -> bool) -> Result<Option<Match>, Error> {
        if text.len() > Capture::MAX_POSITION as usize {
            return Err(Error::OutOfMemory);
        }
        let found = if self.locale.is_bytewise(text) {
            self.search(text, is_interrupted)?
        } else {
            let mut chars = memory::with_capacity(text.len())?;
            chars.extend(self.locale.chars(text).map(|(c, _)| c));
            self.search(&chars, is_interrupted)?
        };
        let to_bytes = |chars: Range<usize>| {
            let start = self.locale.skip_chars(text, chars.start);
            start..start + self.locale.skip_chars(&text[start..], chars.len())
        };
        Ok(found.map(|(end, group)| Match { length: end as usize, group: group.range().map(to_bytes) }))
    }

    fn search<U: Unit>(&self, chars: &[U], is_interrupted: &dyn Fn() -> bool) -> Result<Found, Error> {
        let subject = Subject { chars, sets: &self.tree.sets, locale: self.locale };
        let work_up_to = |steps| Work::new(steps + STEPS_PER_CHAR * chars.len() as u64, is_interrupted);
        let program = compile(&self.tree, Runs::Whole)?;
        if self.tree.referenced != 0 {
            let (memo, mut work) = (Memo::new(self.tree.referenced), work_up_to(MAX_STEPS_WITH_BACK_REFERENCES));
            return backtrack::find(&program, &subject, memo, MAX_CHOICES_WITH_BACK_REFERENCES, &mut work);
        }
        let mut work = work_up_to(MAX_STEPS);
        let grid = Grid::new(program.len(), subject.end()).ok_or(Error::OutOfMemory);
        match grid.and_then(|grid| backtrack::find(&program, &subject, grid, MAX_CHOICES, &mut work)) {
            Err(Error::OutOfMemory) => lockstep::find(&compile(&self.tree, Runs::Stepwise)?, &subject, &mut work),
            answer => answer,
        }
    }
}
