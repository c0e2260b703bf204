//! What both matchers share: the text that they read, their captures, and their work limit.

use super::compile::EmptyPass;
use super::error::Error;
use super::set::Set;
use super::tree::{Anchor, Atom};
use crate::interrupt::Interrupt;
use crate::locale::{self, Char, Locale, class::Class};

/// A count of characters from the start of the subject.
pub type Position = u32;

/// How much work passes between two checks for Ctrl-C.
const POLL_INTERVAL: u64 = 1 << 18;

/// One character of a subject: a byte where that is enough, and otherwise a [`Char`].
pub trait Unit: Copy + Eq + Into<Char> {}

impl Unit for u8 {}
impl Unit for Char {}

pub struct Subject<'a, U> {
    pub chars: &'a [U],
    pub sets: &'a [Set],
    pub locale: &'a Locale<'a>,
}

impl<U: Unit> Subject<'_, U> {
    pub fn end(&self) -> Position {
        self.chars.len() as Position
    }

    /// Whether there is a character at `at`, and `atom` matches it.
    #[inline]
    pub fn has(&self, atom: Atom, at: Position) -> bool {
        self.chars.get(at as usize).is_some_and(|&c| match atom {
            Atom::Char(wanted) => c.into() == wanted,
            Atom::Any => !locale::is_stray(c.into()),
            Atom::Set(index) => self.sets[index as usize].contains(c.into(), self.locale),
        })
    }

    /// The first position from `start` on whose character does not match `atom`, or `limit` if that comes
    /// first.
    pub fn end_of_run(&self, atom: Atom, start: Position, limit: Position) -> Position {
        let mut chars = self.chars[start as usize..limit as usize]
            .iter()
            .map(|&c| c.into());
        let length = match atom {
            Atom::Char(wanted) => chars.position(|c| c != wanted),
            Atom::Any => chars.position(locale::is_stray),
            Atom::Set(index) => {
                chars.position(|c| !self.sets[index as usize].contains(c, self.locale))
            }
        };
        length.map_or(limit, |length| start + length as Position)
    }

    /// The last position from `low` to `high` whose character matches `atom`.
    pub fn last_with(&self, atom: Atom, low: Position, high: Position) -> Option<Position> {
        let Atom::Char(wanted) = atom else {
            return (low..=high).rfind(|&at| self.has(atom, at));
        };
        let chars = &self.chars[low as usize..self.chars.len().min(high as usize + 1)];
        chars
            .iter()
            .rposition(|&c| c.into() == wanted)
            .map(|index| low + index as Position)
    }

    #[inline]
    pub fn is_at(&self, anchor: Anchor, at: Position) -> bool {
        let sides = || (at > 0 && self.is_word(at - 1), self.is_word(at));
        match anchor {
            Anchor::Anywhere => true,
            Anchor::Start => at == 0,
            Anchor::End => at == self.end(),
            Anchor::WordStart => sides() == (false, true),
            Anchor::WordEnd => sides() == (true, false),
            Anchor::WordEdge => matches!(sides(), (false, true) | (true, false)),
            Anchor::NotWordEdge => matches!(sides(), (false, false) | (true, true)),
        }
    }

    fn is_word(&self, at: Position) -> bool {
        let c = self.chars.get(at as usize).map(|&c| c.into());
        c.is_some_and(|c| c == Char::from('_') || self.locale.is_in_class(c, Class::ALNUM))
    }
}

/// What a group such as `\(a*\)` has matched. A repeated group is entered several times, and each time is a pass.
#[derive(Clone, Copy)]
pub struct Capture {
    /// The start of the last pass that matched some text, or `NOWHERE` if none has.
    pub start: Position,
    /// The end of that pass.
    pub end: Position,
    /// While the matcher is inside the group, the position at which it entered. Otherwise this is `EMPTIED` if
    /// the group's value is the empty text, whatever `start` and `end` are, and `NOWHERE` if those two apply.
    pub opened: Position,
}

impl Capture {
    const NOWHERE: Position = Position::MAX;
    const EMPTIED: Position = Position::MAX - 1;
    pub const MAX_POSITION: Position = Position::MAX - 2;
    pub const UNSET: Self = Self {
        start: Self::NOWHERE,
        end: Self::NOWHERE,
        opened: Self::NOWHERE,
    };

    pub fn open(self, at: Position) -> Self {
        Self { opened: at, ..self }
    }

    pub fn close(self, at: Position, empty_pass: EmptyPass) -> Self {
        if self.opened < at {
            Self {
                start: self.opened,
                end: at,
                opened: Self::NOWHERE,
            }
        } else if empty_pass == EmptyPass::Keeps && self.start != Self::NOWHERE {
            self.open(Self::NOWHERE)
        } else {
            self.open(Self::EMPTIED)
        }
    }

    /// What the group has captured. An empty capture is always `0..0`.
    pub fn range(self) -> Option<std::ops::Range<usize>> {
        if self.opened == Self::EMPTIED {
            return Some(0..0);
        }
        (self.start != Self::NOWHERE).then_some(self.start as usize..self.end as usize)
    }
}

/// The end of the longest match so far, and its first group.
pub type Found = Option<(Position, Capture)>;

/// Counts a matcher's steps, to stop it at the limit or when the user asks.
pub struct Work<'a> {
    done: u64,
    next_check: u64,
    limit: u64,
    interrupt: &'a dyn Interrupt,
}

impl<'a> Work<'a> {
    pub fn new(limit: u64, interrupt: &'a dyn Interrupt) -> Self {
        Self {
            done: 0,
            next_check: POLL_INTERVAL,
            limit,
            interrupt,
        }
    }

    #[inline]
    pub fn spend(&mut self, steps: u32) -> Result<(), Error> {
        self.done += u64::from(steps);
        if self.done < self.next_check {
            Ok(())
        } else {
            self.check()
        }
    }

    #[cold]
    fn check(&mut self) -> Result<(), Error> {
        self.next_check = self.done + POLL_INTERVAL;
        if self.interrupt.is_interrupted() {
            Err(Error::Interrupted)
        } else if self.done > self.limit {
            Err(Error::TooMuchWork)
        } else {
            Ok(())
        }
    }
}
