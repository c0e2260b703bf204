//! `--help` and `--version`.

use super::call::{Call, Outcome};
use crate::shell::layout;

const HELP: &str = include_str!("help.txt");

/// The help text for bash's `help`, as a C string that starts on a line of its own.
pub const C_HELP: &str = concat!("\n", include_str!("help.txt"), "\0");

pub const VERSION: &str = concat!("expr (husky-expr) ", env!("CARGO_PKG_VERSION"), "\n");

pub fn print(call: &mut Call) -> Outcome {
    let program = call.host().program();
    let installation = program.and_then(|program| layout::describe(&program));
    call.print(
        [HELP, &installation.unwrap_or_default()]
            .concat()
            .as_bytes(),
    )
}
