//! The process as a host, run directly or by a shell's function.

#![deny(unsafe_code)]

#[cfg(all(feature = "static-release", target_env = "musl"))]
#[allow(unsafe_code)]
mod allocator;
#[allow(unsafe_code)]
mod descriptors;
#[allow(unsafe_code)]
mod fallback;
#[allow(unsafe_code)]
mod job;
#[allow(unsafe_code)]
mod location;
mod process;
#[allow(unsafe_code)]
mod start;

use std::ffi::CStr;
use std::io::Write;
use std::os::fd::RawFd;

use husky_expr::internal::{Caller, Request, names};
use husky_expr::{Host, Stream};
use {descriptors::inherited, process::Process};

/// The descriptor from which a shell's function reads the script that makes its assignments.
const SCRIPT: RawFd = 9;

const FAILED: u8 = 3;

const FOREIGN_FUNCTION: &[u8] =
    b"expr: this shell's function is from another release of husky-expr; load expr again\n";

/// Runs a command, given as its name and its arguments, and returns its exit status.
fn run(command: &[&CStr]) -> u8 {
    let (mut process, arguments) = (
        Process::new(command),
        command.iter().skip(1).map(|word| word.to_bytes()),
    );
    match Request::in_environment(&process) {
        None => husky_expr::run(arguments, &mut process),
        Some(Request::Names) => process
            .write(Stream::Output, names(arguments).as_bytes())
            .map_or(FAILED, |()| 0),
        Some(Request::Run(function)) => {
            process.prompt = function.interactive_process(&process);
            let mut caller = Caller::new(function, process);
            let status = husky_expr::run(arguments, &mut caller);
            inherited(SCRIPT)
                .write_all(&caller.finish(status))
                .map_or(FAILED, |()| 0)
        }
        Some(Request::Foreign) => {
            process.write_remark(FOREIGN_FUNCTION);
            FAILED
        }
    }
}
