//! The process as a host: it reads its environment, and prints its assignments.

use std::borrow::Cow;
use std::ffi::{CStr, CString};
use std::io::{self, IsTerminal, Write};
use std::os::fd::RawFd;
use std::os::unix::ffi::OsStringExt;
use std::{env, path::PathBuf};

use husky_expr::internal::{description_of, names};
use husky_expr::{Host, Refusal, Stream, Variables};

use super::descriptors::{ignoring_write_signals, inherited};
use super::{fallback, location};

#[derive(Clone, Copy)]
pub struct Process<'a> {
    /// The command's name and its arguments.
    command: &'a [&'a CStr],
    /// Whether the glibc fallback can still take the call over, which it can until something is written.
    may_re_exec: bool,
    /// The locale to use once the fallback can no longer take over.
    locale: &'static CStr,
}

impl<'a> Process<'a> {
    pub fn new(command: &'a [&'a CStr]) -> Self {
        Self {
            command,
            may_re_exec: fallback::IS_NEEDED,
            locale: c"",
        }
    }

    /// Hands the call to the fallback if anything after a write to `stream` could need the locale.
    fn settle_locale(&mut self, stream: Stream) {
        // The long form of an error can follow other output, and needs the locale to show arguments that are
        // not ASCII.
        if self.may_re_exec && !fallback::is_ascii(self.command) {
            self.locale = fallback::locale_or_exec(self.command);
        } else if self.may_re_exec && (stream == Stream::Error || self.may_read_comma()) {
            // Output may follow a message, and a write error in that output would need a translation.
            self.locale = fallback::try_locale_or_exec(self.command).unwrap_or(c"C");
        }
    }

    fn write_now(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        // If the first write fails, nothing has been written, so the fallback can still take over to report
        // that.
        let mut file = inherited(stream as RawFd);
        let count = file.write(bytes)?;
        self.may_re_exec = false;
        file.write_all(&bytes[count..])
    }

    /// Whether a later expression may read a variable that has a comma. Only the locale can tell whether that
    /// is a decimal comma.
    fn may_read_comma(&self) -> bool {
        let [_, option, expressions @ ..] = self.command else {
            return false;
        };
        let has_comma = |name: &str| self.get(name).is_some_and(|value| value.contains(&b','));
        option.to_bytes().starts_with(b"-")
            && expressions.len() > 1
            && names(expressions.iter().map(|word| word.to_bytes()))
                .split_whitespace()
                .any(|name| has_comma(name) || has_comma(&description_of(name)))
    }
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
        self.settle_locale(stream);
        self.write_now(stream, bytes)
    }

    fn write_remark(&mut self, bytes: &[u8]) {
        // This comes first, because the fallback would inherit the signals as ignored.
        self.settle_locale(Stream::Error);
        let _ = ignoring_write_signals(|| self.write_now(Stream::Error, bytes));
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        inherited(stream as RawFd).is_terminal()
    }

    fn locale(&self) -> Option<CString> {
        Some(
            if self.may_re_exec {
                fallback::locale_or_exec(self.command)
            } else {
                self.locale
            }
            .into(),
        )
    }

    fn prints_assignments(&self) -> bool {
        true
    }

    fn program(&self) -> Option<PathBuf> {
        location::as_started(self.command.first()?.to_bytes())
    }
}
