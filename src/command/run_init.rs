//! Runs `--init SHELL`.

use super::call::{Call, Outcome, Status};
use super::settings;
use crate::display::quoted;
use crate::host::Stream;
use crate::shell::init::{FAILURE, KNOWN_SHELLS, Shell};

pub fn run(call: &mut Call, arguments: &[&[u8]]) -> Outcome {
    let program = call.host().program();
    // A shell that embeds us has its builtin already, whatever it is called.
    if program.is_none() && !call.host().prints_assignments() {
        return Ok(());
    }
    let why = match (arguments, program) {
        ([name], Some(program)) => match Shell::named(name) {
            Some(shell) => {
                return call.print(&shell.init(&program, settings::explains(call.host())));
            }
            None => format!("unknown shell {}; {KNOWN_SHELLS}", quoted(name)),
        },
        ([_], None) => "--init cannot find the expr program".into(),
        _ => format!("--init takes one shell; {KNOWN_SHELLS}"),
    };
    let status = call.fail(Status::Invalid, why.as_bytes());
    if !call.host().is_terminal(Stream::Output) {
        call.print(FAILURE)?;
    }
    Err(status)
}
