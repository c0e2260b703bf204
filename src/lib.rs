//! Husky arithmetic.
mod display;
mod husky;
mod memory;
mod shell_text;
mod store;
mod value;

pub use husky::{Error, ErrorKind, Expression, evaluate};
pub use store::{Refusal, Store, Variables};
