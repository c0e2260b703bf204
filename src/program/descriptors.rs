//! The descriptors that the process was started with.

use std::fs::File;
use std::mem::ManuallyDrop;
use std::os::fd::{FromRawFd, RawFd};

/// `io::stdout` would buffer, and would hide that it is closed.
pub fn inherited(descriptor: RawFd) -> ManuallyDrop<File> {
    // SAFETY: the file is never closed through this value, and using a closed one only fails.
    ManuallyDrop::new(unsafe { File::from_raw_fd(descriptor) })
}
