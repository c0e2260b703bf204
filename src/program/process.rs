//! The process as a host: it reads its environment, and prints its assignments.

use std::borrow::Cow;
use std::ffi::{CStr, CString};
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::RawFd;
use std::os::unix::ffi::OsStringExt;
use std::{env, path::PathBuf};

use husky_expr::internal::{description_of, may_name_input, names};
use husky_expr::{Host, Refusal, Stream, Variables};

use super::descriptors::{ignoring_write_signals, inherited};
use super::{fallback, job, location};

#[derive(Clone, Copy)]
pub struct Process<'a> {
    /// The command's name and its arguments.
    command: &'a [&'a CStr],
    /// Whether the glibc fallback can still take the call over, which it can until something is read or
    /// written.
    may_re_exec: bool,
    /// The locale to use once the fallback can no longer take over.
    locale: &'static CStr,
    /// The interactive shell whose function started the process, until the first read.
    pub prompt: Option<libc::pid_t>,
}

impl<'a> Process<'a> {
    pub fn new(command: &'a [&'a CStr]) -> Self {
        Self {
            command,
            may_re_exec: fallback::IS_NEEDED,
            locale: c"",
            prompt: None,
        }
    }

    /// Hands the call to the fallback if the rest of it could need the locale. `may_need_locale` is asked only
    /// if the arguments are ASCII.
    fn settle_locale(&mut self, may_need_locale: impl FnOnce(&Self) -> bool) {
        // The long form of an error can follow other output, and needs the locale to show arguments that are
        // not ASCII.
        if self.may_re_exec && !fallback::is_ascii(self.command) {
            self.locale = fallback::locale_or_exec(self.command);
        } else if self.may_re_exec && may_need_locale(self) {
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

    /// Whether a later expression may read a text that has a comma: a variable, a quotation or standard input.
    /// Only the locale can tell whether that is a decimal comma.
    fn may_read_comma(&self) -> bool {
        let [_, option, expressions @ ..] = self.command else {
            return false;
        };
        let words = || expressions.iter().map(|word| word.to_bytes());
        let has_comma = |name: &str| self.get(name).is_some_and(|value| value.contains(&b','));
        let is_in_variable = || {
            names(words())
                .split_whitespace()
                .any(|name| has_comma(name) || has_comma(&description_of(name)))
        };
        option.to_bytes().starts_with(b"-")
            && expressions.len() > 1
            && (words().any(|word| may_name_input(word) || word.contains(&b'"'))
                || is_in_variable())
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
        // Output may follow a message, and a write error in that output would need a translation.
        self.settle_locale(|process| stream == Stream::Error || process.may_read_comma());
        self.write_now(stream, bytes)
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // What is read here would be lost to the fallback, and any line could have a comma.
        self.settle_locale(|_| true);
        self.may_re_exec = false;
        if let Some(shell) = self.prompt.take() {
            job::join_foreground(shell);
        }
        inherited(libc::STDIN_FILENO).read(buffer)
    }

    fn write_remark(&mut self, bytes: &[u8]) {
        // This comes first, because the fallback would inherit the signals as ignored.
        self.settle_locale(|_| true);
        let _ = ignoring_write_signals(|| self.write_now(Stream::Error, bytes));
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        inherited(stream as RawFd).is_terminal()
    }

    fn locale_for(&self, _: &str) -> Option<CString> {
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
