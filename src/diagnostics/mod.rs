//! Help for people: the long form of an error, advice on how to fix it, and notes on a call that
//! succeeded. All of it only makes text, and none of it can read a variable or evaluate anything.
//!
//! Advice names one edit, and a cause only where the error shows it. It does not print the user's
//! line again, because we never see a prefix assignment or the quoting, and earlier expressions have
//! run. `husky_form` is the one exception. Where nothing is sure, there is no advice.

pub mod classic;
pub mod husky;
mod husky_form;
pub mod line;
mod long_form;
mod lookalike;
pub mod notes;
mod unexpected;

pub use husky_form::ClassicLine;
pub use long_form::Excerpt;

/// Nobody types a longer expression by hand, so advice does not parse one.
const MAX_TYPED_BYTES: usize = 400;
