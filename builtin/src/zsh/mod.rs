//! The zsh module: `zmodload libhusky_expr_builtin`.

mod meta;
mod module;
mod parameter;
mod pipeline;
mod place;
mod sys;

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, TryReserveError};
use std::ffi::{c_char, c_int, c_void};
use std::{io, path::PathBuf, ptr};

use husky_expr::{Arrays, Attributes, Host, Place, Refusal, Stream, Variables};

use crate::c_text::bytes_of;
use crate::signals::{self, Mask};
use crate::streams::{self, Output, Signals};
use crate::{FAILED, contain, exit_argument, loader, runner};
use parameter::{Extent, Parameter};
use sys::Zsh;

unsafe extern "C" fn run(
    _: *const c_char,
    arguments: *const *const c_char,
    options: *const c_void,
    _: c_int,
) -> c_int {
    let mut exits = false;
    let status = contain(|| {
        let Some(zsh) = Zsh::find() else {
            return FAILED;
        };
        let mut shell = Shell {
            held: Mask::block_all(),
            zsh,
            output: Output::default(),
            exits: false,
            extents: RefCell::default(),
        };
        // SAFETY: zsh passes a null-terminated array of strings, which outlives the call.
        let arguments = (0..).map_while(|index| unsafe { bytes_of(*arguments.add(index)) });
        let Ok(arguments) = decode_all(arguments) else {
            let _ = shell.write(Stream::Error, b"expr: memory exhausted\n");
            return FAILED;
        };
        let status = runner::run(arguments.iter().map(|argument| &**argument), &mut shell);
        exits = shell.exits;
        shell.output.status(status)
    });
    if exits && let Some(zsh) = Zsh::find() {
        let arguments = [exit_argument(status).as_ptr(), ptr::null()];
        // SAFETY: this table holds builtins, and the lookup finds even a disabled one. It is called as zsh
        // would call it. It ends the process, or inside a function returns 0 with the exit pending. Any other
        // status would set off `set -e` or the ERR trap first.
        unsafe {
            let node = (zsh.gethashnode2)(*zsh.builtintab, c"exit".as_ptr().cast_mut());
            if let Some(exit) = node.cast::<sys::Builtin>().as_ref() {
                return (exit.handler)(
                    exit.node.name,
                    arguments.as_ptr(),
                    options,
                    exit.function_id,
                );
            }
        }
    }
    status
}

fn decode_all<'a>(
    arguments: impl Iterator<Item = &'a [u8]>,
) -> Result<Vec<Cow<'a, [u8]>>, TryReserveError> {
    let mut decoded = Vec::new();
    for argument in arguments {
        decoded.try_reserve(1)?;
        decoded.push(meta::decode(argument)?);
    }
    Ok(decoded)
}

struct Shell {
    /// zsh runs traps inside its signal handler, and a trap could change what we are working on.
    held: Mask,
    zsh: &'static Zsh,
    output: Output,
    /// Whether zsh is to exit after the call.
    exits: bool,
    /// What this call has learnt of the length of each array whose far elements it has used.
    extents: RefCell<BTreeMap<String, Extent>>,
}

impl Signals for Mask {
    const ARE_BLOCKED: bool = true;

    fn is_interrupted(&self) -> bool {
        self.admit_unhandled();
        [libc::SIGINT, libc::SIGHUP]
            .into_iter()
            .any(signals::is_waiting)
    }

    fn is_trap_pending(&self, signal: c_int) -> bool {
        !self.was_blocked(signal) && signals::is_waiting(signal)
    }
}

impl Variables for Shell {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.try_get(name).ok()?
    }

    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        Parameter::find(self.zsh, name)?.value()
    }

    fn expansion(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        Parameter::find(self.zsh, name)?.expansion()
    }

    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        Parameter::find(self.zsh, name)?.attributes()
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        Parameter::find(self.zsh, name)?.assign(value)
    }

    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        Some(self)
    }
}

impl Host for Shell {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.output.write(stream, bytes, &self.held)
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // A trap may change an array's length meanwhile.
        self.extents.get_mut().clear();
        let (zsh, held) = (self.zsh, &self.held);
        pipeline::Reading { zsh, held }.read(buffer)
    }

    fn write_remark(&mut self, bytes: &[u8]) {
        Output::write_remark(bytes, &self.held);
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        streams::is_terminal(stream)
    }

    fn is_exported(&self, name: &str) -> bool {
        Parameter::find(self.zsh, name).is_ok_and(|parameter| parameter.has(sys::EXPORTED))
    }

    fn place(&self) -> Option<Place> {
        let script = self.get("ZSH_ARGZERO")?;
        place::of_call(self.zsh, &script, self.get("ZSH_SCRIPT").is_some())
    }

    fn script_line(&self) -> Option<usize> {
        // SAFETY: the pointer leads to zsh's global variable.
        let line = unsafe { *self.zsh.lineno };
        line.try_into().ok().filter(|_| self.can_exit())
    }

    fn can_exit(&self) -> bool {
        !self.zsh.is_on(c"interactive")
    }

    fn request_exit(&mut self) {
        self.exits = true;
    }

    fn has_errexit(&self) -> bool {
        self.zsh.is_on(c"errexit")
    }

    fn has_nounset(&self) -> bool {
        !self.zsh.is_on(c"unset")
    }

    fn is_interrupted(&self) -> bool {
        self.held.is_interrupted()
    }

    fn program(&self) -> Option<PathBuf> {
        loader::program()
    }
}
