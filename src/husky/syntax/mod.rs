//! Text to code: the `lexer` makes tokens, `tokens` settles those that depend on their neighbours,
//! and the `parser`'s actions call the `builder`. Separate `arguments` take the place of the lexer.

pub mod arguments;
pub mod builder;
pub mod cache;
pub mod checks;
pub mod lexer;
mod parser;
mod rules;
pub mod tokens;

pub use parser::{parse, parse_arguments};
pub use rules::Rules;
