//! `expr` as a library: Husky arithmetic, classic GNU and POSIX `expr`, and the whole command
//! for anyone who writes a shell.
//!
//! [`evaluate`] runs one Husky expression against any [`Variables`], such as a [`Store`]:
//!
//! ```
//! use husky_expr::{Store, evaluate};
//!
//! let mut store = Store::new();
//! evaluate("n = 1 + 2", &mut store)?;
//! assert_eq!(evaluate("n << 4 | 1", &mut store)?, 49);
//! # Ok::<(), husky_expr::Error>(())
//! ```
//!
//! [`evaluate_exact`] has integers of any size, and [`evaluate_decimal`] has decimals.
//! [`Expression`] parses once and evaluates many times.
//! [`run`] runs a whole `expr` command line, in either language, for a [`Host`].
//!
//! The library never prints, exits or keeps global state. Any input is safe to pass: it cannot
//! panic, overflow the stack or run as code, and work and memory have limits.

#![deny(unsafe_code)]

mod classic;
mod command;
mod diagnostics;
mod display;
mod host;
mod husky;
mod interrupt;
mod line;
mod locale;
mod memory;
mod regex;
mod shell;
mod store;
mod value;
mod variables;

/// Runs the Rust examples of the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/embedding.md")]
struct Manual;

/// What this project's own program and builtins need beyond the public API. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::command::C_HELP;
    pub use crate::husky::function::function_names;
    pub use crate::husky::syntax::lexer::may_name_input;
    pub use crate::line::options::option_names;
    pub use crate::memory::check_headroom;
    pub use crate::shell::call_site::CallSite;
    pub use crate::shell::caller::Caller;
    pub use crate::shell::exchange::{Request, description_of, names};
    pub use crate::shell::layout::LIBRARY_FOLDERS;
    pub use crate::shell::loader::installed_files;
    pub use crate::shell::numbers::float_text;
    pub use crate::shell::special::check_keeps_user;
    pub use crate::variables::checked_name;
}

pub use command::{Runner, run};
pub use host::{Host, Place, Stream};
pub use husky::{
    Decimal, Error, ErrorKind, Expression, Integer, evaluate, evaluate_decimal, evaluate_exact,
};
pub use store::Store;
pub use variables::{Arrays, Attributes, Refusal, Shape, Subscript, Variables};
