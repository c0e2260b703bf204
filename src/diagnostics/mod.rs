//! Help for people: the long form of an error, advice on how to fix it, and notes on a call that
//! succeeded. All of it only makes text, and none of it can read a variable or evaluate anything.
//!
//! Advice names one edit, and a cause only where the error shows it. It does not print the user's
//! line again, because we never see a prefix assignment or the quoting, and earlier expressions have
//! run. Where nothing is sure, there is no advice. A log gets advice without the mark of the long form,
//! so it must make sense after the message alone.
//!
//! A table of advice has one row on each line, and so is kept from rustfmt.

pub mod classic;
pub mod husky;
mod items;
pub mod line;
mod long_form;
mod lookalike;
pub mod notes;
mod unexpected;

pub use long_form::Excerpt;
