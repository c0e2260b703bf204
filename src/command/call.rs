//! One call in progress: its output, its failures, and where its assignments go.

use std::{borrow::Cow, ffi::CString, io};

use super::warning_log::WarningLog;
use crate::host::{Host, Stream};
use crate::husky::eval::{list::Input, transaction::Scope};
use crate::interrupt::Interrupt;
use crate::locale::{self, Locale};
use crate::store::Store;
use crate::variables::{Arrays, Attributes, Refusal, Variables, check_assignment, name_in};
use crate::{memory, shell::special};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Success = 0,
    Null = 1,
    Invalid = 2,
    Failed = 3,
    /// What a shell reports for a program that Ctrl-C ended.
    Interrupted = 130,
}

/// Success, or the status to end with. Any message for that status has been written already.
pub type Outcome = Result<(), Status>;

pub struct Call<'h> {
    host: &'h mut dyn Host,
    /// The assignments so far, if the host prints them and there are any. They are printed when the call
    /// ends.
    held: Option<Store>,
    /// Standard input, if an expression names it.
    pub input: Option<Box<Input>>,
    pub warnings: &'h mut WarningLog,
}

impl<'h> Call<'h> {
    pub fn new(host: &'h mut dyn Host, warnings: &'h mut WarningLog) -> Self {
        Self {
            host,
            held: None,
            input: None,
            warnings,
        }
    }

    pub fn host(&self) -> &dyn Host {
        self.host
    }

    pub fn locale(&self) -> Locale<'_> {
        Locale::new(self)
    }

    pub fn print(&mut self, bytes: &[u8]) -> Outcome {
        match self.host.write(Stream::Output, bytes) {
            Ok(()) => Ok(()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => Err(Status::Interrupted),
            Err(error) => {
                let locale = self.locale();
                let message = [
                    locale.translate(c"write error"),
                    b": ".into(),
                    locale.describe_io_error(&error),
                ]
                .concat();
                Err(self.fail(Status::Failed, &message))
            }
        }
    }

    pub fn print_line(&mut self, text: &[u8]) -> Outcome {
        let line = memory::concat(&[text, b"\n"]).map_err(|_| self.out_of_memory())?;
        self.print(&line)
    }

    /// Writes to standard error. As in GNU expr, the status becomes 3 if the message cannot be written.
    pub fn report(&mut self, text: &[u8]) -> Outcome {
        self.host
            .write(Stream::Error, text)
            .map_err(|error| match error.kind() {
                io::ErrorKind::Interrupted => Status::Interrupted,
                _ => Status::Failed,
            })
    }

    /// Writes to standard error. If the text is lost, the call goes on as if it had been written.
    pub fn remark(&mut self, text: &[u8]) {
        self.host.write_remark(text);
    }

    /// One line for standard error, which ends with the place of the call if the host knows it.
    #[cold]
    pub fn line_with_place(&self, message: &str) -> String {
        match self.host.place() {
            Some(place) => format!("expr: {message} ({place})\n"),
            None => format!("expr: {message}\n"),
        }
    }

    /// Reports a mistake in the call, with its place, and returns the status to end with.
    pub fn reject(&mut self, message: &str) -> Status {
        let line = self.line_with_place(message);
        self.report(line.as_bytes())
            .err()
            .unwrap_or(Status::Invalid)
    }

    /// Reports `message` as GNU would, without a place, and returns the status to end with.
    pub fn fail(&mut self, status: Status, message: &[u8]) -> Status {
        match memory::concat(&[b"expr: ", message, b"\n"]) {
            Ok(line) => self.report(&line).err().unwrap_or(status),
            Err(_) => self.out_of_memory(),
        }
    }

    /// GNU's answer to a line without an expression.
    pub fn missing_operand(&mut self) -> Status {
        let locale = self.locale();
        let hint = locale
            .format(c"Try '%s --help' for more information.\n", b"expr")
            .unwrap_or_default();
        let message = [
            &locale.translate(c"missing operand"),
            &b"\n"[..],
            hint.trim_ascii_end(),
        ]
        .concat();
        self.fail(Status::Invalid, &message)
    }

    pub fn out_of_memory(&mut self) -> Status {
        self.report(b"expr: memory exhausted\n")
            .err()
            .unwrap_or(Status::Failed)
    }

    /// Assigns text that a user chose, unless the shell would run it because of the variable's name.
    pub fn assign_text(&mut self, name: &str, text: &[u8]) -> Result<(), Refusal> {
        self.check_text(name, text)?;
        self.set(name, text)
    }

    /// Whether [`assign_text`](Self::assign_text) would accept `text` for `name`.
    pub fn check_text(&self, name: &str, text: &[u8]) -> Result<(), Refusal> {
        if self.host.guards_special_names() {
            let referent = self.assignment_referent(name);
            special::check_inert(referent.as_deref().map_or(name, name_in), text)?;
        }
        check_assignment(self, name, text)
    }

    /// Reports that `name` cannot be assigned.
    #[cold]
    pub fn refuse(&mut self, name: &[u8], why: &Refusal) -> Status {
        self.reject(&format!("cannot assign: {}", why.about(name)))
    }

    #[inline]
    pub fn has_held_assignments(&self) -> bool {
        self.held.is_some()
    }

    /// Keeps the assignments so far from being printed.
    pub fn discard_held_assignments(&mut self) {
        self.held = None;
    }

    #[inline]
    pub fn finish(&mut self, outcome: Outcome) -> Status {
        let script = self.held.as_ref().map(Store::to_shell_script);
        let printed = script.map_or(Ok(()), |script| self.print(&script));
        printed.and(outcome).err().unwrap_or(Status::Success)
    }

    pub fn request_exit(&mut self) {
        self.host.request_exit();
    }
}

impl Interrupt for Call<'_> {
    fn is_interrupted(&self) -> bool {
        self.host.is_interrupted()
    }
}

impl Scope for Call<'_> {
    type Variables = Self;

    fn variables(&mut self) -> &mut Self {
        self
    }

    fn has_decimal_comma(&self) -> bool {
        self.locale().has_decimal_comma()
    }

    fn input(&mut self) -> Option<&mut Option<Box<Input>>> {
        Some(&mut self.input)
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.host.read_input(buffer)
    }

    fn has_nounset(&self) -> bool {
        self.host.has_nounset()
    }
}

impl locale::Named for Call<'_> {
    fn locale_name(&self, category: &str) -> Option<CString> {
        self.host.locale_for(category)
    }

    fn locale_variable(&self, name: &str) -> Option<CString> {
        let value = self.host.get(name).filter(|value| !value.is_empty())?;
        CString::new(value).ok()
    }
}

/// The host's variables, with the assignments held back if the host prints them.
impl Variables for Call<'_> {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.try_get(name).ok()?
    }

    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        match self.held.as_ref().and_then(|held| held.get(name)) {
            Some(value) => Ok(Some(value)),
            None => self.host.try_get(name),
        }
    }

    /// A key is only needed with arrays, and a host that prints its assignments has none, so no held value
    /// matters here.
    fn expansion(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        self.host.expansion(name)
    }

    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        self.host.attributes(name)
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        if let Err(why) = special::check_number(name, value)
            && self.host.guards_special_names()
        {
            return Err(why);
        }
        if self.host.prints_assignments() {
            return Ok(());
        }
        self.host
            .check(name, value)
            .map_err(|why| why.of_number(value))
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        if self.host.prints_assignments() {
            return self.held.get_or_insert_default().set(name, value);
        }
        self.host
            .set(name, value)
            .map_err(|why| why.of_number(value))
    }

    fn referent(&self, name: &str) -> Option<String> {
        self.host.referent(name)
    }

    fn assignment_referent(&self, name: &str) -> Option<String> {
        self.host.assignment_referent(name)
    }

    fn is_array(&self, name: &str) -> Result<bool, Refusal> {
        self.host.is_array(name)
    }

    /// A host that prints its assignments has no arrays, because no line of `sh` assigns an element.
    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        if self.host.prints_assignments() {
            return None;
        }
        self.host.arrays()
    }
}
