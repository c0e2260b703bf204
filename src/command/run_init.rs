//! Runs `--init SHELL`.

use super::call::{Call, Outcome, Status};
use crate::display::quoted;
use crate::host::Stream;
use crate::shell::init::{FAILURE, KNOWN_SHELLS, Shell};

pub fn run(call: &mut Call, arguments: &[&[u8]]) -> Outcome {
    let why = match (arguments, call.host().program()) {
        ([name], program) => match (Shell::named(name), program) {
            (Some(shell), Some(program)) => return call.print(&shell.init(&program)),
            (Some(_), None) => "--init cannot find the expr program".into(),
            (None, _) => format!("unknown shell {}; {KNOWN_SHELLS}", quoted(name)),
        },
        _ => format!("--init takes one shell; {KNOWN_SHELLS}"),
    };
    let status = call.fail(Status::Invalid, why.as_bytes());
    if !call.host().is_terminal(Stream::Output) {
        call.print(FAILURE)?;
    }
    Err(status)
}
