//! Help for people: the long form of an error, advice on how to mend it, and notes on a call that
//! succeeded. All of it only makes text, and none of it can read a variable or evaluate anything.
//!
//! Advice is words, and a command only where that is sure to give what was meant. `fixes` finds the
//! edits for one, and a `draft` of the user's line applies and checks them.

pub mod classic;
mod draft;
mod fixes;
mod husky;
pub mod line;
mod long_form;
mod lookalike;
pub mod notes;
mod unexpected;
mod words;

pub use draft::{Audience, Place};
pub use husky::Site;
pub use long_form::Excerpt;
