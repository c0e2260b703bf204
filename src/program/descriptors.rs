//! The descriptors that the process was started with.

use std::fs::File;
use std::mem::ManuallyDrop;
use std::os::fd::{FromRawFd, RawFd};

/// A file for one of the process's descriptors. `io::stdout` would buffer, and would hide that standard
/// output is closed.
pub fn inherited(descriptor: RawFd) -> ManuallyDrop<File> {
    // SAFETY: this value never closes the descriptor, and using one that is closed only fails.
    ManuallyDrop::new(unsafe { File::from_raw_fd(descriptor) })
}

/// Runs `write` so that a closed pipe or a full file fails it, and does not end the process.
pub fn ignoring_write_signals<T>(write: impl FnOnce() -> T) -> T {
    let signals = [libc::SIGPIPE, libc::SIGXFSZ];
    // SAFETY: the program installs no handler for these, so each action is the default or to ignore.
    let set = |signal, action| unsafe { libc::signal(signal, action) };
    let before = signals.map(|signal| set(signal, libc::SIG_IGN));
    let result = write();
    for (signal, action) in signals.into_iter().zip(before) {
        set(signal, action);
    }
    result
}
