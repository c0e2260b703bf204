//! husky-expr as one shared library for three hosts: bash, zsh, and any shell through the C API.
//!
//! Two rules hold throughout. No panic leaves the library, and no shell function is called in a
//! way that lets it run code or `longjmp` over Rust's frames. Only the shell's `exit` does, to
//! end a script, and it is called once the call has dropped all that it held.

mod allocator;
mod bash;
mod c_api;
mod c_text;
mod loader;
mod runner;
mod signals;
mod streams;
mod zsh;

use std::ffi::{CStr, c_int};
use std::panic::{self, AssertUnwindSafe};

/// The status of a call that could not be carried out.
const FAILED: c_int = 3;

/// Runs `command`, and turns a panic, which has printed its message, into a status.
fn contain(command: impl FnOnce() -> c_int) -> c_int {
    panic::catch_unwind(AssertUnwindSafe(command)).unwrap_or(FAILED)
}

/// The argument for the shell's `exit` after a call has failed with `status`, which must be 2 or 3.
fn exit_argument(status: c_int) -> &'static CStr {
    if status == FAILED { c"3" } else { c"2" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(contain(|| 1), 1);
        assert_eq!(contain(|| panic!("on purpose")), FAILED);
    }
}
