//! What the command needs from the shell or program that runs it.

use std::{ffi::CString, fmt, io, path::PathBuf};

use crate::{display::Charset, variables::Variables};

/// One of the two places that `expr` writes to. Its value is the usual file descriptor.
///
/// ```
/// assert_eq!(husky_expr::Stream::Error as i32, 2);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stream {
    /// Standard output.
    Output = 1,
    /// Standard error.
    Error = 2,
}

/// Where a call stands in a script. Errors and warnings end with it, as in `(report.sh:6)`.
///
/// ```
/// let place = husky_expr::Place::new("report.sh", Some(6));
/// assert_eq!(place.to_string(), "report.sh:6");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    file: Vec<u8>,
    line: Option<usize>,
}

impl Place {
    /// A place in the `file` that holds the call. Its `line` counts from 1, and is `None` if the shell
    /// cannot tell it.
    pub fn new(file: impl Into<Vec<u8>>, line: Option<usize>) -> Self {
        Self {
            file: file.into(),
            line: line.filter(|&line| line > 0),
        }
    }
}

/// The file's name is shown on one line whatever it holds, and only the end of a very long one.
impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const FILE_CHARS: usize = 200;
        formatter.write_str(&Charset::Unicode.tail(&self.file, FILE_CHARS))?;
        self.line
            .map_or(Ok(()), |line| write!(formatter, ":{line}"))
    }
}

/// A shell, or any other program, in which [`run`](crate::run) runs `expr`.
///
/// Only [`write`](Self::write) and the variables are required; `run` has an example. The settings
/// `EXPR_DIALECT`, `EXPR_MODE`, `EXPR_ON_ERROR`, `EXPR_EXPLAIN`, `POSIXLY_CORRECT`, `NO_COLOR` and `TERM` are read as
/// variables.
///
/// A call holds memory, and may have changed the thread's locale, until it returns. So nothing may
/// `longjmp` out of it: not a method, and not a signal handler. Let a handler set a flag, and report
/// that from [`is_interrupted`](Self::is_interrupted).
pub trait Host: Variables {
    /// Writes all of `bytes`, and keeps none buffered.
    ///
    /// An error of kind [`Interrupted`](io::ErrorKind::Interrupted) ends the command quietly, with
    /// status 130. Any other is reported, with status 3.
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()>;

    /// Reads some of standard input into `buffer`, and gives the number of bytes, which is 0 only at the end.
    /// It is called only for an expression that names `-`, as `sum(-)` does.
    ///
    /// An error of kind [`Interrupted`](io::ErrorKind::Interrupted) ends the command quietly, with status 130.
    /// After one of kind [`WouldBlock`](io::ErrorKind::WouldBlock), the read is tried again. Any other is `cannot read`,
    /// which is also the default.
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let _ = buffer;
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Writes a warning or the like to standard error. If that fails, even on a closed pipe, the call
    /// must go on as if it had not.
    #[doc(hidden)]
    fn write_remark(&mut self, bytes: &[u8]) {
        let _ = self.write(Stream::Error, bytes);
    }

    /// Whether `stream` is a terminal, where errors get their long form. By default it is not.
    fn is_terminal(&self, stream: Stream) -> bool {
        let _ = stream;
        false
    }

    /// Whether the variable `name` is exported, if it is set at all. By default it is.
    ///
    /// An exported `POSIXLY_CORRECT` makes a line in braces classic. A shell that sets it unexported in
    /// its POSIX mode, as bash does, must say so here, or `expr '{n = 1}'` would print its argument.
    fn is_exported(&self, name: &str) -> bool {
        let _ = name;
        true
    }

    /// Where the call stands, if it is in a script's file. By default there is no place.
    ///
    /// It is asked only for an error or a warning.
    fn place(&self) -> Option<Place> {
        None
    }

    /// The line of the script that holds the call. bash and zsh know it under `-c` too, where there is no
    /// place.
    #[doc(hidden)]
    fn script_line(&self) -> Option<usize> {
        self.place()?.line
    }

    /// Whether the call's own command has a `>` or a `<` that leads to a file other than `/dev/null`. It is asked
    /// only for a group of several arguments, where the shell may have taken an operator for a redirection.
    #[doc(hidden)]
    fn is_redirected(&self) -> bool {
        false
    }

    /// Whether the shell has `set -u` on. The 32-bit modes then refuse an unset variable, and do not read it
    /// as 0. By default it is off.
    fn has_nounset(&self) -> bool {
        false
    }

    /// Whether the shell has `set -e` on, even if the call stands where that is ignored, as in the condition of `if`.
    /// A test that fails with an error then [ends the script](Self::request_exit). By default it is off.
    fn has_errexit(&self) -> bool {
        false
    }

    /// Whether a failed call may end the script, as it may in a shell that is not interactive. By default it may
    /// not, and `EXPR_ON_ERROR` is ignored.
    fn can_exit(&self) -> bool {
        false
    }

    /// Asks the shell to exit with the call's status, once [`run`](crate::run) has returned it. This is called
    /// only if [`can_exit`](Self::can_exit) is true, when a Husky call fails under `EXPR_ON_ERROR=exit`, or a test
    /// fails under `set -e`.
    fn request_exit(&mut self) {}

    /// Whether the user wants the command to stop, which it then does with status 130.
    ///
    /// Long work asks about once a millisecond.
    fn is_interrupted(&self) -> bool {
        false
    }

    /// The name of the locale to use for one `category`: `LC_CTYPE`, `LC_COLLATE`, `LC_MESSAGES` or `LC_NUMERIC`.
    /// The empty name means that of the environment.
    ///
    /// It is asked only when a call needs the locale, which one in plain ASCII seldom does.
    /// The default, `None`, is the thread's current locale. If that has only ASCII, as when nothing
    /// has called `setlocale`, the variables `LC_ALL`, `LC_CTYPE` and its like, and `LANG`
    /// choose one, as they would for a program. The process's locale is never changed.
    fn locale_for(&self, category: &str) -> Option<CString> {
        let _ = category;
        None
    }

    /// Whether to keep text out of the variables that common shells run or evaluate because of their
    /// names, such as `PS1`, `prompt`, `LINES` and `UID`. By default it is kept out.
    ///
    /// If you turn this off, guard your own such variables with [`attributes`](Variables::attributes)
    /// and [`check`](Variables::check).
    fn guards_special_names(&self) -> bool {
        true
    }

    /// Whether assignments are printed as lines of `sh` and not made, as by a program that cannot
    /// change its parent. By default they are made.
    fn prints_assignments(&self) -> bool {
        false
    }

    /// The absolute path of the `expr` program, for which `--init` prints code. By default there is
    /// none, and `--init` does nothing, with success: your shell has its builtin already.
    fn program(&self) -> Option<PathBuf> {
        None
    }
}
