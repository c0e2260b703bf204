//! The shell that called the program through a function, as a host.
//!
//! Its variables come from the descriptions in `exchange.rs`. The answer is a script, which assigns
//! and then gives the status. The program writes it to descriptor 9 and exits with 0, so that the
//! function evaluates only a whole script, and no failure passes for a result.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::{ffi::CString, io, path::PathBuf};

use super::exchange::{Description, ShellFunction};
use super::family::Family;
use super::{quote::Syntax, template::fill};
use crate::host::{Host, Place, Stream};
use crate::variables::refusal::Cause;
use crate::variables::{Attributes, Refusal, Variables, checked_name};

/// zsh reads a number's digits before its sign, so the lowest 64-bit integer overflows there. A numeric
/// variable gets that number as a sum.
const LOWEST: &[u8] = b"-9223372036854775808";
const LOWEST_AS_A_SUM: &[u8] = b"-9223372036854775807 - 1";

pub(super) const EXIT_FISH: &str = include_str!("function/exit.fish");

/// The calling shell, as its function described it to the process `P`.
pub struct Caller<P> {
    process: P,
    function: ShellFunction,
    /// The values assigned so far, by referent.
    assigned: BTreeMap<String, Vec<u8>>,
    /// How many times each of the random variables has been read.
    random_reads: RefCell<BTreeMap<String, usize>>,
    /// Whether the script is to end the shell.
    exits: bool,
    script: Vec<u8>,
}

impl<P: Host> Caller<P> {
    /// The shell whose `function` started `process`.
    pub fn new(function: ShellFunction, process: P) -> Self {
        Self {
            process,
            function,
            assigned: BTreeMap::new(),
            random_reads: RefCell::default(),
            exits: false,
            script: Vec::new(),
        }
    }

    /// The script for a call that ended with `status`.
    pub fn finish(mut self, status: u8) -> Vec<u8> {
        if self.exits {
            self.script.extend(self.exit_command(status));
        }
        let command = match self.function.family {
            Family::Fish => "set _husky_expr_status",
            Family::Bash | Family::Zsh => "\\builtin return",
            Family::Sh | Family::Ksh | Family::Mksh | Family::Pdksh => "\\return",
        };
        self.script.extend(format!("{command} {status}\n").bytes());
        self.script
    }

    /// The code that ends the shell with `status`.
    fn exit_command(&self, status: u8) -> Vec<u8> {
        let template = match self.function.family {
            Family::Fish => EXIT_FISH,
            Family::Zsh => "\\builtin exit @STATUS@\n",
            _ => include_str!("function/exit.sh"),
        };
        // The EXIT trap must run with the options that the function or this code has turned off.
        let restore = |letter: u8| match self.function.has_option(&self.process, letter) {
            true => fill(&format!("@BUILTIN@ \\set -{};", char::from(letter)), |_| {
                None
            }),
            false => Vec::new(),
        };
        fill(template, |name| match name {
            "STATUS" => Some(status.to_string().into()),
            "RESTORE" => Some([restore(b'e'), restore(b'x')].concat()),
            _ => None,
        })
    }

    fn syntax(&self) -> Syntax {
        match self.function.family {
            Family::Fish => Syntax::Fish,
            _ => Syntax::Sh,
        }
    }

    fn describe(&self, name: &str) -> Result<Description, Refusal> {
        self.function.describe(&self.process, name)
    }

    fn next_random(&self, referent: &str, numbers: &[Vec<u8>]) -> Result<Vec<u8>, Refusal> {
        // An assignment seeds a new sequence, so the numbers that the function sent are no longer the next
        // ones.
        if self.assigned.contains_key(referent) {
            return Err(Cause::NoRandomNumber.into());
        }
        let mut reads = self.random_reads.borrow_mut();
        let count = reads.entry(referent.into()).or_default();
        let number = numbers.get(*count).ok_or(Cause::NoRandomNumber)?;
        *count += 1;
        Ok(number.clone())
    }
}

impl<P: Host> Variables for Caller<P> {
    /// A name that the function did not describe is looked up in the environment. That is how the settings
    /// arrive, which a function exports.
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.try_get(name)
            .unwrap_or_else(|_| self.process.get(name))
    }

    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        let variable = self.describe(name)?;
        if let Some(numbers) = variable.random_numbers(&self.process) {
            return Ok(Some(self.next_random(&variable.referent, &numbers)?.into()));
        }
        match self.assigned.get(&variable.referent) {
            Some(value) => variable
                .attributes()?
                .check_kept(value)
                .map(|()| Some(value.into())),
            None => Ok(variable.value()?.map(Cow::Owned)),
        }
    }

    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        self.describe(name)?.attributes()
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        // dash exits at once if OPTIND gets anything but such an integer.
        if name == "OPTIND" && Attributes::unsigned(31).check(value).is_err() {
            return Err(Cause::NotAnOptionIndex.into());
        }
        Ok(())
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        let variable = self.describe(checked_name(name.as_bytes())?)?;
        let is_numeric = variable.attributes()?.is_numeric();
        let written = if is_numeric && value == LOWEST {
            LOWEST_AS_A_SUM
        } else {
            value
        };
        self.syntax()
            .push_assignment(&mut self.script, name, written);
        self.assigned
            .insert(variable.assignment_referent(name), value.into());
        Ok(())
    }

    fn is_array(&self, name: &str) -> Result<bool, Refusal> {
        Ok(self.describe(name)?.has_elements)
    }

    fn referent(&self, name: &str) -> Option<String> {
        let referent = self.describe(name).ok()?.referent;
        (referent != name).then_some(referent)
    }

    fn assignment_referent(&self, name: &str) -> Option<String> {
        let referent = self.describe(name).ok()?.assignment_referent(name);
        (referent != name).then_some(referent)
    }
}

impl<P: Host> Host for Caller<P> {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.process.write(stream, bytes)
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.process.read_input(buffer)
    }

    fn write_remark(&mut self, bytes: &[u8]) {
        self.process.write_remark(bytes);
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        self.process.is_terminal(stream)
    }

    fn is_exported(&self, name: &str) -> bool {
        self.process.get(name).is_some()
    }

    fn place(&self) -> Option<Place> {
        self.function.place(&self.process)
    }

    fn has_nounset(&self) -> bool {
        self.function.has_option(&self.process, b'u')
    }

    fn has_errexit(&self) -> bool {
        self.function.has_option(&self.process, b'e')
    }

    fn can_exit(&self) -> bool {
        !self.function.has_option(&self.process, b'i')
    }

    fn request_exit(&mut self) {
        self.exits = true;
    }

    fn locale_for(&self, category: &str) -> Option<CString> {
        self.process.locale_for(category)
    }

    fn program(&self) -> Option<PathBuf> {
        self.process.program()
    }
}
