//! Unbuffered output from inside a shell.

use std::{ffi::c_int, io};

use husky_expr::Stream;

use crate::signals::{self, Mask};

/// What a write can raise. They end GNU expr, and must not end the shell.
const WRITE_SIGNALS: [c_int; 2] = [libc::SIGPIPE, libc::SIGXFSZ];

/// A shell reports this plus the signal for a program that a signal ended.
const KILLED: c_int = 128;

#[derive(Default)]
pub struct Output {
    /// The signal that would have ended a program.
    fatal_signal: Option<c_int>,
}

impl Output {
    pub fn write(
        &mut self,
        stream: Stream,
        mut bytes: &[u8],
        is_interrupted: impl Fn() -> bool,
    ) -> io::Result<()> {
        let _held = Mask::block(&WRITE_SIGNALS);
        while self.fatal_signal.is_none() {
            // SAFETY: `bytes` is readable for its length.
            let written =
                unsafe { libc::write(stream as c_int, bytes.as_ptr().cast(), bytes.len()) };
            let result = usize::try_from(written).map_err(|_| io::Error::last_os_error());
            if matches!(result, Ok(count) if count == bytes.len()) {
                return Ok(());
            }
            // A write that is cut short raises its signal too.
            self.fatal_signal = WRITE_SIGNALS
                .into_iter()
                .find(|&signal| signals::take(signal));
            match result {
                _ if self.fatal_signal.is_some() || is_interrupted() => break,
                Ok(count) => bytes = &bytes[count..],
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Err(io::ErrorKind::Interrupted.into())
    }

    /// As [`write`](Self::write) while signals are held back, so that none would end a blocked write.
    pub fn write_polling(
        &mut self,
        stream: Stream,
        bytes: &[u8],
        is_interrupted: impl Fn() -> bool,
    ) -> io::Result<()> {
        // A pipe with any room has room for this much.
        for part in bytes.chunks(libc::PIPE_BUF) {
            while would_block(stream) {
                if is_interrupted() {
                    return Err(io::ErrorKind::Interrupted.into());
                }
            }
            self.write(stream, part, &is_interrupted)?;
        }
        Ok(())
    }

    /// The builtin's exit status, given the command's.
    pub fn status(&self, status: u8) -> c_int {
        self.fatal_signal
            .map_or(status.into(), |signal| KILLED + signal)
    }
}

/// Whether `stream` still has no room after a short wait.
fn would_block(stream: Stream) -> bool {
    const MILLISECONDS: c_int = 50;
    let mut wanted = libc::pollfd {
        fd: stream as c_int,
        events: libc::POLLOUT,
        revents: 0,
    };
    // SAFETY: both take any descriptor. One that is open only for reading fails a write at once.
    unsafe {
        libc::poll(&mut wanted, 1, MILLISECONDS) == 0
            && libc::fcntl(wanted.fd, libc::F_GETFL) & libc::O_ACCMODE != libc::O_RDONLY
    }
}

pub fn is_terminal(stream: Stream) -> bool {
    // SAFETY: `isatty` takes any descriptor.
    unsafe { libc::isatty(stream as c_int) == 1 }
}
