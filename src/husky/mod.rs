//! Husky arithmetic: a C-like language of integers and variables.

pub(crate) mod advice;
mod api;
pub(crate) mod arithmetic;
mod builder;
pub(crate) mod code;
pub(crate) mod error;
pub(crate) mod eval;
pub(crate) mod lexer;
pub(crate) mod literal;
pub(crate) mod mode;
pub(crate) mod parse;
pub(crate) mod recent;
pub(crate) mod span;
pub(crate) mod stage;

pub use api::{Expression, Integer, evaluate, evaluate_exact};
pub use error::{Error, ErrorKind};
