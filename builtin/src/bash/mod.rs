//! The bash loadable builtin: `enable -f libhusky_expr_builtin.so expr`.

mod arrays;
mod redirection;
mod slot;
mod sys;

use std::borrow::Cow;
use std::ffi::{c_char, c_int};
use std::{io, iter, path::PathBuf, ptr};

use husky_expr::internal::CallSite;
use husky_expr::{Arrays, Attributes, Host, Place, Refusal, Stream, Variables};

use crate::c_text::bytes_of;
use crate::streams::{self, Output, Signals};
use crate::{FAILED, contain, exit_argument, loader, runner, signals};
use slot::{Access, Lookup};
use sys::{Bash, Builtin, WordDescription, WordList};

/// The lines of `help expr`. bash shows the first as a summary.
const HELP: &[*const c_char] = &[
    c"Evaluate an expression.".as_ptr(),
    husky_expr::internal::C_HELP.as_ptr().cast(),
    ptr::null(),
];

// SAFETY: bash finds the builtin by this name. It writes to the struct, and we never read it.
#[unsafe(export_name = "expr_struct")]
static mut BUILTIN: Builtin = Builtin {
    name: c"expr".as_ptr(),
    function: run,
    flags: sys::BUILTIN_ENABLED,
    long_doc: HELP.as_ptr(),
    short_doc: c"expr [-v name | --test | --print | --scale n | --exact | ...] expression".as_ptr(),
    handle: ptr::null_mut(),
};

/// Refuses to load into a bash that lacks something we need.
// SAFETY: bash looks this name up, and calls it with this signature.
#[unsafe(no_mangle)]
extern "C" fn expr_builtin_load(_name: *const c_char) -> c_int {
    Bash::find().is_some().into()
}

// SAFETY: bash looks this name up, and calls it with this signature.
#[unsafe(no_mangle)]
extern "C" fn expr_builtin_unload(_name: *const c_char) {
    runner::release();
}

unsafe extern "C" fn run(list: *const WordList) -> c_int {
    let mut exits = false;
    let status = contain(|| {
        let Some(bash) = Bash::find() else {
            // A bash before 4.4 loads the library without calling `expr_builtin_load`, so this is the first
            // chance to refuse.
            streams::report(b"expr: the builtin needs bash 4.4 or later\n");
            return FAILED;
        };
        // SAFETY: bash passes a null-terminated list of words, which outlives the call.
        let arguments = unsafe {
            iter::successors(list.as_ref(), |item| item.next.as_ref())
                .filter_map(|item| bytes_of((*item.word).text))
        };
        let mut shell = Shell {
            bash,
            // SAFETY: bash waits for this call, and runs no trap during it.
            access: unsafe { Access::new(bash) },
            output: Output::default(),
            exits: false,
            signals: BashSignals {
                bash,
                earlier_interrupts: bash.pending_trap_count(libc::SIGINT),
            },
        };
        let status = runner::run(arguments, &mut shell);
        exits = shell.exits;
        shell.output.status(status)
    });
    if exits && let Some(bash) = Bash::find() {
        let text = exit_argument(status);
        let (word, next) = (
            WordDescription {
                text: text.as_ptr(),
                flags: 0,
            },
            ptr::null(),
        );
        // SAFETY: the list is valid. bash jumps out over this frame alone, which has nothing left to drop.
        unsafe { (bash.exit_builtin)(&WordList { next, word: &word }) };
    }
    status
}

struct Shell {
    bash: &'static Bash,
    access: Access,
    output: Output,
    /// Whether bash is to exit after the call.
    exits: bool,
    signals: BashSignals,
}

/// The flags and counts that bash's signal handlers write to.
struct BashSignals {
    bash: &'static Bash,
    /// The number of Ctrl-C signals that came before this call, and whose trap has not run yet. Those must
    /// not stop this call.
    earlier_interrupts: c_int,
}

impl Bash {
    fn pending_trap_count(&self, signal: c_int) -> c_int {
        // SAFETY: bash has one count for each signal.
        let count = || unsafe { self.pending_traps.add(signal as usize).read_volatile() };
        if signals::all().contains(&signal) {
            count()
        } else {
            0
        }
    }
}

impl Signals for BashSignals {
    const ARE_BLOCKED: bool = false;

    fn is_interrupted(&self) -> bool {
        let bash = self.bash;
        // SAFETY: both pointers lead to bash's global variables.
        let flags = unsafe {
            bash.interrupt_state.read_volatile() | bash.terminating_signal.read_volatile()
        };
        flags != 0 || bash.pending_trap_count(libc::SIGINT) > self.earlier_interrupts
    }

    fn is_trap_pending(&self, signal: c_int) -> bool {
        self.bash.pending_trap_count(signal) > 0
    }
}

impl Variables for Shell {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.try_get(name).ok()?
    }

    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        self.access
            .with_slot(name, None, Lookup::Read, |slot| slot.value())
    }

    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        self.access
            .with_slot(name, None, Lookup::Write, |slot| slot.attributes())
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.access.assign(name, None, value)
    }

    fn referent(&self, name: &str) -> Option<String> {
        self.access
            .with_slot(name, None, Lookup::Innermost, |slot| Ok(slot.referent()))
            .ok()?
    }

    fn assignment_referent(&self, name: &str) -> Option<String> {
        self.access
            .with_slot(name, None, Lookup::Write, |slot| Ok(slot.referent()))
            .ok()?
    }

    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        Some(self)
    }
}

impl Host for Shell {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.output.write(stream, bytes, &self.signals)
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let bash = self.bash;
        // If the script itself is on standard input, bash has read ahead in it, and must give that back.
        // SAFETY: these calls are those of bash's own `read`, and only move the descriptor's offset.
        unsafe {
            if *bash.default_buffered_input == libc::STDIN_FILENO
                && (bash.fd_is_bash_input)(libc::STDIN_FILENO) != 0
            {
                (bash.sync_buffered_stream)(libc::STDIN_FILENO);
            }
        }
        streams::read_input(buffer, &self.signals)
    }

    fn write_remark(&mut self, bytes: &[u8]) {
        Output::write_remark(bytes, &self.signals);
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        streams::is_terminal(stream)
    }

    fn is_exported(&self, name: &str) -> bool {
        // Every line in braces asks about POSIXLY_CORRECT, and bash's own flag for it saves a lookup.
        // SAFETY: the pointer leads to bash's global variable.
        if name == "POSIXLY_CORRECT" && unsafe { *self.bash.posixly_correct } == 0 {
            return false;
        }
        self.access
            .with_slot(name, None, Lookup::Read, |slot| Ok(slot.has(sys::EXPORTED)))
            == Ok(true)
    }

    fn place(&self) -> Option<Place> {
        let (bash, file) = (self.bash, self.get("BASH_SOURCE")?);
        // SAFETY: both functions only read bash's state, and the flags are a new C string for us to
        // free. `dollar_vars` starts with `$0`, which is null or a C string.
        unsafe {
            let flags = (bash.which_set_flags)();
            let site = CallSite {
                file: &file,
                line: (bash.executing_line_number)().try_into().ok(),
                script: bytes_of(*bash.dollar_vars).unwrap_or_default(),
                options: bytes_of(flags).unwrap_or_default(),
            };
            let place = site.place_in_bash();
            libc::free(flags.cast());
            place
        }
    }

    fn script_line(&self) -> Option<usize> {
        // SAFETY: the function only reads bash's state.
        let line = unsafe { (self.bash.executing_line_number)() };
        line.try_into().ok().filter(|_| self.can_exit())
    }

    fn can_exit(&self) -> bool {
        !self.bash.is_interactive()
    }

    fn request_exit(&mut self) {
        self.exits = true;
    }

    fn is_redirected(&self) -> bool {
        redirection::is_redirected(self.bash)
    }

    fn has_errexit(&self) -> bool {
        // SAFETY: the pointer leads to bash's global variable.
        unsafe { *self.bash.errexit_flag != 0 }
    }

    fn has_nounset(&self) -> bool {
        // SAFETY: the pointer leads to bash's global variable.
        unsafe { *self.bash.unbound_vars_is_error != 0 }
    }

    fn is_interrupted(&self) -> bool {
        self.signals.is_interrupted()
    }

    fn program(&self) -> Option<PathBuf> {
        loader::program()
    }
}
