//! POSIX basic regular expressions with GNU's extensions, matched at the start of a subject.
//!
//! The longest match wins. Its first group comes from the first path to that end, where a
//! repetition prefers another pass and a choice prefers its left side.

mod backtrack;
mod bracket;
mod compile;
mod error;
mod parse;
mod pike_vm;
mod reach;
#[cfg(test)]
mod reference;
mod set;
mod subject;
mod tree;
mod visited;

use std::ops::Range;

pub use error::{Error, Syntax};

use crate::interrupt::Interrupt;
use crate::locale::Locale;
use crate::memory;
use compile::{Runs, Step, compile};
use subject::{Capture, Found, Position, Subject, Unit, Work};
use tree::{Anchor, Node};
use visited::{Grid, Memo};

/// A *step* is the unit of work: about one character tried against one part of the pattern. This many steps
/// take about two seconds. Without back-references, only a huge pattern comes near this limit.
const MAX_STEPS: u64 = 400_000_000;
const MAX_STEPS_WITH_BACK_REFERENCES: u64 = 200_000_000;
const MAX_STEPS_TO_FIND_THE_END: u64 = 200_000_000;

/// The work limit is never below this many steps for each character, so that a plain pattern works on a
/// subject of any length.
const STEPS_PER_CHAR: u64 = 200;

/// How many steps take as long as asking the C library for a character's class.
const STEPS_PER_CLASS: usize = 8;

/// About how many steps it takes to ask the locale whether two characters are equivalent.
const STEPS_PER_EQUIVALENT: usize = 100;

/// If a match takes more steps than this, it is quicker to find its end first, and then search again.
const USUAL_STEPS: u64 = 1_000_000;
const USUAL_STEPS_PER_CHAR: u64 = 30;

/// Limits on the backtracker's open choices, which take 16 bytes each. Without back-references, the Pike VM
/// takes over past the limit.
const MAX_CHOICES: usize = 1 << 20;
const MAX_CHOICES_WITH_BACK_REFERENCES: usize = 1 << 26;

pub struct Regex<'a> {
    tree: tree::Tree,
    locale: &'a Locale<'a>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Match {
    /// The length of the match in characters.
    pub length: usize,
    /// The bytes that the first group captured, if it took part.
    pub group: Option<Range<usize>>,
}

impl<'a> Regex<'a> {
    pub fn new(pattern: &[u8], locale: &'a Locale<'a>) -> Result<Self, Error> {
        Ok(Self {
            tree: parse::parse(pattern, locale)?,
            locale,
        })
    }

    pub fn has_group(&self) -> bool {
        self.tree.has_group
    }

    /// The longest match at the start of `text`. Long work polls `interrupt`.
    pub fn find(&self, text: &[u8], interrupt: &dyn Interrupt) -> Result<Option<Match>, Error> {
        if text.len() > Capture::MAX_POSITION as usize {
            return Err(Error::OutOfMemory);
        }
        let found = if self.locale.is_bytewise(text) {
            self.search(text, interrupt)?
        } else {
            let mut chars = memory::with_capacity(text.len())?;
            chars.extend(self.locale.chars(text).map(|(c, _)| c));
            self.search(&chars, interrupt)?
        };
        let to_bytes = |chars: Range<usize>| {
            let start = self.locale.skip_chars(text, chars.start);
            start..start + self.locale.skip_chars(&text[start..], chars.len())
        };
        Ok(found.map(|(end, group)| Match {
            length: end as usize,
            group: group.range().map(to_bytes),
        }))
    }

    fn search<U: Unit>(&self, chars: &[U], interrupt: &dyn Interrupt) -> Result<Found, Error> {
        let subject = Subject {
            chars,
            sets: &self.tree.sets,
            locale: self.locale,
        };
        let program = compile(&self.tree, Runs::Whole)?;
        if self.tree.referenced != 0 {
            let memo = Memo::new(self.tree.referenced);
            let work = Work::new(self.limit(MAX_STEPS_WITH_BACK_REFERENCES, chars), interrupt);
            return backtrack::find(
                &program,
                &subject,
                memo,
                MAX_CHOICES_WITH_BACK_REFERENCES,
                subject.end(),
                work,
            );
        }
        let usual_steps = USUAL_STEPS + USUAL_STEPS_PER_CHAR * (chars.len() + program.len()) as u64;
        match backtrack_on_grid(
            &program,
            &subject,
            subject.end(),
            Work::new(usual_steps, interrupt),
        ) {
            Err(why @ (Error::OutOfMemory | Error::TooMuchWork)) => {
                self.search_again(&program, &subject, why, interrupt)
            }
            answer => answer,
        }
    }

    /// Finds a match that the backtracker gave up on at its first try, with `first_try` as the reason.
    fn search_again<U: Unit>(
        &self,
        program: &[Step],
        subject: &Subject<U>,
        first_try: Error,
        interrupt: &dyn Interrupt,
    ) -> Result<Found, Error> {
        let work_up_to = |steps| Work::new(self.limit(steps, subject.chars), interrupt);
        let furthest = match reach::longest(
            &self.tree,
            subject,
            &mut work_up_to(MAX_STEPS_TO_FIND_THE_END),
        ) {
            Ok(Some(end)) if self.has_group() => end,
            Ok(end) => return Ok(end.map(|end| (end, Capture::UNSET))),
            Err(Error::Interrupted) => return Err(Error::Interrupted),
            Err(_) => subject.end(),
        };
        let second_try = match first_try {
            Error::TooMuchWork => {
                backtrack_on_grid(program, subject, furthest, work_up_to(MAX_STEPS))
            }
            why => Err(why),
        };
        match second_try {
            Err(Error::OutOfMemory) => pike_vm::find(
                &compile(&self.tree, Runs::Stepwise)?,
                subject,
                &mut work_up_to(MAX_STEPS),
            ),
            answer => answer,
        }
    }

    /// How many steps on this subject take as long as `steps` usual ones.
    fn limit<U: Unit>(&self, steps: u64, chars: &[U]) -> u64 {
        (steps / self.step_cost(chars)).max(STEPS_PER_CHAR * chars.len() as u64)
    }

    /// How many times longer than usual a step can take on this subject.
    fn step_cost<U: Unit>(&self, chars: &[U]) -> u64 {
        let looks_at_words = |node: &Node| matches!(node, Node::Anchor(anchor) if !matches!(anchor, Anchor::Start | Anchor::End));
        let for_anchors = if self.tree.nodes.iter().any(looks_at_words) {
            2
        } else {
            0
        };
        let classes = self
            .tree
            .sets
            .iter()
            .map(|set| set.class_count())
            .fold(for_anchors, usize::max);
        let equivalents = self
            .tree
            .sets
            .iter()
            .map(|set| set.equivalent_count())
            .max();
        let for_classes = if classes == 0 || chars.iter().all(|&c| c.into() < 128) {
            1
        } else {
            classes * STEPS_PER_CLASS
        };
        (for_classes + equivalents.unwrap_or(0) * STEPS_PER_EQUIVALENT) as u64
    }
}

fn backtrack_on_grid<U: Unit>(
    program: &[Step],
    subject: &Subject<U>,
    furthest: Position,
    work: Work,
) -> Result<Found, Error> {
    let grid = Grid::new(program.len(), subject.end()).ok_or(Error::OutOfMemory)?;
    backtrack::find(program, subject, grid, MAX_CHOICES, furthest, work)
}
