//! What evaluation needs from outside, and what it notices on the way.

use std::cell::Cell;

use crate::interrupt::Interrupt;
use crate::locale::Locale;

pub struct Context<'a> {
    pub locale: &'a Locale<'a>,
    pub interrupt: &'a dyn Interrupt,
    /// Whether to look for a dropped remainder, which costs a second division.
    pub watches_division: bool,
    /// The latest that the evaluation met.
    pub surprise: Cell<Option<Surprise>>,
}

/// What classic expr does where a user who thinks in decimals expects something else.
#[derive(Clone, Copy)]
pub enum Surprise {
    ComparedAsText,
    DroppedRemainder,
}
