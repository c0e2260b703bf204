//! Unbuffered input and output from inside a shell.

use std::ffi::{c_int, c_short};
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::{FromRawFd, RawFd};
use std::{fs::File, mem::ManuallyDrop};

use husky_expr::Stream;

use crate::signals::{self, Mask};

/// The signals that a failed write can raise. They end GNU expr, and must not end the shell.
const WRITE_SIGNALS: [c_int; 2] = [libc::SIGPIPE, libc::SIGXFSZ];

/// These signals end no program, so their traps can wait until a slow reader has taken the output.
const ROUTINE_SIGNALS: [c_int; 4] = [libc::SIGCHLD, libc::SIGCONT, libc::SIGURG, libc::SIGWINCH];

/// For a program that a signal ended, a shell reports this number plus the signal's.
const KILLED: c_int = 128;

/// What a read or a write must know about the signals of its shell.
pub trait Signals {
    /// Whether the shell's signals are blocked for the whole call, so that none can cut a system call short.
    const ARE_BLOCKED: bool;

    /// Whether the user wants the call to stop.
    fn is_interrupted(&self) -> bool;

    /// Whether `signal` has come, and its trap waits for the end of the call.
    fn is_trap_pending(&self, signal: c_int) -> bool;
}

#[derive(Default)]
pub struct Output {
    /// The signal that a write has raised, if any. It would have ended a program, so it ends this call.
    fatal_signal: Option<c_int>,
}

impl Output {
    /// Writes all of `bytes`. As with the shell's `printf`, a trapped signal ends a wait for room.
    pub fn write<S: Signals>(
        &mut self,
        stream: Stream,
        mut bytes: &[u8],
        shell: &S,
    ) -> io::Result<()> {
        let _held = Mask::block(&WRITE_SIGNALS);
        while self.fatal_signal.is_none() {
            let mut length = bytes.len();
            if S::ARE_BLOCKED || has_urgent_trap(shell) {
                wait_until_ready(stream as c_int, libc::POLLOUT, shell)?;
                // A pipe that has any room takes this many bytes without blocking.
                length = length.min(libc::PIPE_BUF);
            }
            let result = inherited(stream as RawFd).write(&bytes[..length]);
            if matches!(result, Ok(count) if count == bytes.len()) {
                return Ok(());
            }
            // A write that is cut short can raise a signal, as one that fails does.
            self.fatal_signal = take_write_signal();
            match result {
                _ if self.fatal_signal.is_some() || shell.is_interrupted() => break,
                Ok(count) => bytes = &bytes[count..],
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Err(io::ErrorKind::Interrupted.into())
    }

    /// Writes a message whose loss changes nothing, so a signal that the write raises is dropped.
    pub fn write_remark(bytes: &[u8], shell: &impl Signals) {
        let _ = Self::default().write(Stream::Error, bytes, shell);
    }

    /// The builtin's exit status: the command's `status`, unless a write raised a signal.
    pub fn status(&self, status: u8) -> c_int {
        self.fatal_signal
            .map_or(status.into(), |signal| KILLED + signal)
    }
}

/// Reads some of standard input. A trapped signal ends the read, unless the input is a file, whose end is sure
/// to come.
pub fn read_input(buffer: &mut [u8], shell: &impl Signals) -> io::Result<usize> {
    loop {
        if has_urgent_trap(shell) && !is_input_a_file() {
            check_signals(shell)?;
        }
        wait_until_ready(libc::STDIN_FILENO, libc::POLLIN, shell)?;
        match inherited(libc::STDIN_FILENO).read(buffer) {
            Err(error)
                if matches!(
                    error.kind(),
                    io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock
                ) =>
            {
                check_signals(shell)?
            }
            result => return result,
        }
    }
}

pub fn is_input_a_file() -> bool {
    inherited(libc::STDIN_FILENO)
        .metadata()
        .is_ok_and(|file| file.is_file())
}

/// A file for one of the shell's descriptors. `io::stdout` and `io::stdin` would buffer.
pub fn inherited(descriptor: RawFd) -> ManuallyDrop<File> {
    // SAFETY: this value never closes the descriptor, and using one that is closed only fails.
    ManuallyDrop::new(unsafe { File::from_raw_fd(descriptor) })
}

/// Writes to standard error directly, for a message about a host that we cannot work with.
pub fn report(message: &[u8]) {
    let _held = Mask::block(&WRITE_SIGNALS);
    if io::stderr().write_all(message).is_err() {
        take_write_signal();
    }
}

fn take_write_signal() -> Option<c_int> {
    WRITE_SIGNALS
        .into_iter()
        .find(|&signal| signals::take(signal))
}

/// Whether a trap is waiting that should end a read or a blocked write. The bash builtin asks before every write, so
/// the test that is nearly always false comes first.
fn has_urgent_trap(shell: &impl Signals) -> bool {
    signals::all().any(|signal| shell.is_trap_pending(signal) && !ROUTINE_SIGNALS.contains(&signal))
}

/// Waits until `descriptor` is ready for `event`, or a signal should end the wait. Inside `read` or `write`,
/// only a new signal that is not blocked could end it.
fn wait_until_ready(descriptor: c_int, event: c_short, shell: &impl Signals) -> io::Result<()> {
    while would_block(descriptor, event) {
        check_signals(shell)?;
    }
    Ok(())
}

fn check_signals(shell: &impl Signals) -> io::Result<()> {
    if shell.is_interrupted() {
        Err(io::ErrorKind::Interrupted.into())
    } else if has_urgent_trap(shell) {
        Err(io::Error::other("interrupted by a signal"))
    } else {
        Ok(())
    }
}

/// Whether `descriptor` is still not ready for `event` after a short wait, which any handled signal cuts short.
fn would_block(descriptor: c_int, event: c_short) -> bool {
    const MILLISECONDS: c_int = 50;
    let mut wanted = libc::pollfd {
        fd: descriptor,
        events: event,
        revents: 0,
    };
    // SAFETY: `wanted` is one valid entry, and `poll` takes any descriptor.
    let is_not_ready = match unsafe { libc::poll(&mut wanted, 1, MILLISECONDS) } {
        ..0 => io::Error::last_os_error().kind() == io::ErrorKind::Interrupted,
        ready => ready == 0,
    };
    // A descriptor that is open only the other way never gets ready, but using it fails at once.
    let other_way = if event == libc::POLLIN {
        libc::O_WRONLY
    } else {
        libc::O_RDONLY
    };
    // SAFETY: `fcntl` takes any descriptor.
    is_not_ready && unsafe { libc::fcntl(descriptor, libc::F_GETFL) } & libc::O_ACCMODE != other_way
}

pub fn is_terminal(stream: Stream) -> bool {
    inherited(stream as RawFd).is_terminal()
}
