//! Husky arithmetic: a C-like language of integers and variables.
//!
//! Text becomes tokens (`lexer`, `tokens`), then postfix code (`parse`, `builder`), which `eval` runs
//! in an `arithmetic`. It reaches variables through a `transaction`.

mod api;
pub(crate) mod arithmetic;
mod builder;
pub(crate) mod cache;
pub(crate) mod code;
pub(crate) mod error;
pub(crate) mod eval;
pub(crate) mod fault;
pub(crate) mod function;
pub(crate) mod lexer;
pub(crate) mod lint;
pub(crate) mod literal;
pub(crate) mod mode;
pub(crate) mod parse;
pub(crate) mod reading;
pub(crate) mod span;
pub(crate) mod subscript;
mod tokens;
pub(crate) mod transaction;
mod writes;

pub use api::{Expression, Integer, evaluate, evaluate_exact};
pub use error::{Error, ErrorKind};
