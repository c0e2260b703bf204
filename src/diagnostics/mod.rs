//! Help for people: the long form of an error, advice on how to mend it, and notes on a call that
//! succeeded. All of it only makes text. No result or status depends on it.

pub mod classic;
pub mod husky;
pub mod line;
mod long_form;
mod lookalike;
pub mod notes;
mod typed;

pub use long_form::Excerpt;
