//! The process as a host: it reads its environment, and prints its assignments.

use std::borrow::Cow;
use std::ffi::CString;
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;
use std::os::fd::{FromRawFd, RawFd};
use std::os::unix::ffi::OsStringExt;
use std::{env, path::PathBuf};

use husky_expr::{Host, Refusal, Stream, Variables};

use super::place;

#[derive(Clone, Copy)]
pub struct Process<'a> {
    /// The command's name, as its caller gave it.
    pub name: &'a [u8],
}

/// An inherited descriptor. `io::stdout` would buffer, and would hide that it is closed.
pub fn inherited(descriptor: RawFd) -> ManuallyDrop<File> {
    // SAFETY: the file is never closed through this value, and using a closed one only fails.
    ManuallyDrop::new(unsafe { File::from_raw_fd(descriptor) })
}

impl Variables for Process<'_> {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        env::var_os(name).map(|value| value.into_vec().into())
    }

    fn set(&mut self, _: &str, _: &[u8]) -> Result<(), Refusal> {
        Err(Refusal::new("belongs to the parent process"))
    }
}

impl Host for Process<'_> {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        inherited(stream as RawFd).write_all(bytes)
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        inherited(stream as RawFd).is_terminal()
    }

    fn locale(&self) -> Option<CString> {
        Some(CString::default())
    }

    fn prints_assignments(&self) -> bool {
        true
    }

    fn program(&self) -> Option<PathBuf> {
        place::as_started(self.name)
    }
}
