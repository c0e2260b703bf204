//! Input from a pipeline, whose last builtin zsh runs itself.
//!
//! With job control, Ctrl-C and Ctrl-Z then reach only the pipeline's other commands, and zsh learns of them through
//! SIGCHLD. Its handler resumes a command that was stopped, and flags an interrupt if one was killed.

use std::time::{Duration, Instant};
use std::{ffi::c_int, io, thread};

use super::sys::{self, Zsh};
use crate::signals::Mask;
use crate::streams::{self, Signals};

/// How long the end of the input waits for the end of its writers. A command that is killed closes its output an
/// instant before it ends, but one may also close its output and go on.
const GRACE: Duration = Duration::from_millis(500);

/// The signals of a zsh that waits for input.
pub struct Reading<'s> {
    pub zsh: &'static Zsh,
    pub held: &'s Mask,
}

impl Signals for Reading<'_> {
    const ARE_BLOCKED: bool = true;

    fn is_interrupted(&self) -> bool {
        // A trap for SIGCHLD may run here. That is safe, because a call that reads input assigns nothing.
        if self.zsh.is_on(c"monitor") {
            Mask::admit(libc::SIGCHLD);
        }
        // SAFETY: the pointer leads to zsh's global variable.
        self.held.is_interrupted() || unsafe { *self.zsh.errflag } & sys::INTERRUPT != 0
    }

    fn is_trap_pending(&self, signal: c_int) -> bool {
        self.held.is_trap_pending(signal)
    }
}

impl Reading<'_> {
    /// Reads some of standard input. An end that Ctrl-C has caused is an interrupt, and not the end of a list.
    pub fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = streams::read_input(buffer, self)?;
        let start = Instant::now();
        while length == 0 && !streams::is_input_a_file() {
            if self.is_interrupted() {
                return Err(io::ErrorKind::Interrupted.into());
            } else if !self.is_pipeline_running() || start.elapsed() > GRACE {
                break;
            }
            thread::sleep(Duration::from_micros(200));
        }
        Ok(length)
    }

    /// Whether zsh has job control, and the innermost pipeline that ends in this shell has a process left.
    fn is_pipeline_running(&self) -> bool {
        // SAFETY: zsh's table has the entries 0 to `maxjob`, and cannot change while the signals are blocked.
        let jobs =
            unsafe { std::slice::from_raw_parts(*self.zsh.jobtab, *self.zsh.maxjob as usize + 1) };
        let is_pipeline =
            |job: &&sys::Job| job.state & sys::ENDS_IN_SHELL != 0 && !job.processes.is_null();
        self.zsh.is_on(c"monitor")
            && jobs
                .iter()
                .rfind(is_pipeline)
                .is_some_and(|job| job.state & sys::DONE == 0)
    }
}
