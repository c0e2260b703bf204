//! What the functions in `function/` send to the program, in its environment.
//!
//! - `HUSKY_EXPR_FUNCTION` is `FAMILY:PROTOCOL`.
//! - `HUSKY_EXPR_VAR_<name>`, for each name in the call, is `+FLAGS[:REFERENT][=VALUE]`. The flags
//!   are the attributes in the shell's own words, or `?` for a reference that is not safe to follow.
//!   `family.rs` has the flags that bash's function adds to them.
//!   `>` takes the place of `=VALUE` if the value is too long for the environment.
//!   The function adds the `+` only if every step of describing the variable succeeded. Without the `+`,
//!   the variable can be neither read nor assigned.
//!   `@` follows the `+` for an array in a shell whose attributes do not show one.
//! - `HUSKY_EXPR_RANDOM` and `HUSKY_EXPR_SRANDOM` have a value of that variable for each mention.
//! - `HUSKY_EXPR_OPTIONS`, `_FILE`, `_LINE` and `_SCRIPT` are the fields of a
//!   [`CallSite`], and `HUSKY_EXPR_PROCESS` is `$$`.

use super::call_site::CallSite;
use super::family::{Family, OUTER};
use crate::host::Place;
use crate::value::is_digits;
use crate::variables::refusal::Cause;
use crate::variables::{Attributes, Refusal, Variables, checked_name, is_name_byte, name_in};

/// The number of this exchange, and of the script that `caller.rs` answers with. Raise it with any change to
/// either.
pub const PROTOCOL: &str = "6";

/// What a function asks of the program.
pub enum Request {
    /// Run the command.
    Run(ShellFunction),
    /// Print [`names`], for a shell that cannot split the arguments itself.
    Names,
    /// The function speaks another protocol, as one does that a shell loaded before an upgrade.
    Foreign,
}

/// The function that started the program.
#[derive(Clone, Copy)]
pub struct ShellFunction {
    pub(super) family: Family,
}

/// One variable, as the function described it.
pub struct Description {
    family: Family,
    flags: String,
    /// Whether the name stands for a whole array, of which the value is at most the first element.
    pub has_elements: bool,
    /// The variable that a read of the name leads to. This is the same for all the names of one variable.
    pub referent: String,
    value: Result<Option<Vec<u8>>, Refusal>,
}

impl Request {
    /// The request in the process's `environment`, or `None` if no function started the process.
    pub fn in_environment(environment: &impl Variables) -> Option<Self> {
        let text = environment.get("HUSKY_EXPR_FUNCTION")?;
        let family = text
            .strip_suffix(PROTOCOL.as_bytes())
            .and_then(|rest| rest.strip_suffix(b":"));
        Some(match family.and_then(Family::named) {
            Some(family) => Self::Run(ShellFunction { family }),
            None if *text == *b"names" => Self::Names,
            None => Self::Foreign,
        })
    }
}

/// Every word in `arguments` that could be a variable's name, on one line.
pub fn names<'a>(arguments: impl Iterator<Item = &'a [u8]>) -> String {
    let words = arguments.flat_map(|argument| argument.split(|&byte| !is_name_byte(byte)));
    let names = words.filter_map(|word| checked_name(word).ok());
    names.collect::<Vec<_>>().join(" ")
}

/// The variable of the environment in which a function describes `name`.
pub fn description_of(name: &str) -> String {
    format!("HUSKY_EXPR_VAR_{name}")
}

/// The value of `HUSKY_EXPR_<field>`, which is empty if the function does not send it.
fn call_field(environment: &impl Variables, field: &str) -> Vec<u8> {
    let value = environment.get(&format!("HUSKY_EXPR_{field}"));
    value.unwrap_or_default().into()
}

impl ShellFunction {
    /// Whether the shell has the option with this `letter` on, as `$-` shows it.
    pub(super) fn has_option(self, environment: &impl Variables, letter: u8) -> bool {
        call_field(environment, "OPTIONS").contains(&letter)
    }

    /// The shell's process ID, if the shell is interactive.
    pub fn interactive_process(self, environment: &impl Variables) -> Option<i32> {
        let id = || {
            String::from_utf8(call_field(environment, "PROCESS"))
                .ok()?
                .parse()
                .ok()
        };
        self.has_option(environment, b'i').then(id)?
    }

    pub(super) fn place(self, environment: &impl Variables) -> Option<Place> {
        let field = |name| call_field(environment, name);
        let number = |name| str::from_utf8(&field(name)).ok()?.parse().ok();
        let site = CallSite {
            file: &Some(field("FILE")).filter(|file| !file.is_empty())?,
            line: number("LINE"),
            script: &field("SCRIPT"),
            options: &field("OPTIONS"),
        };
        match self.family {
            Family::Bash => site.place_in_bash(),
            Family::Sh => site.place_by_arguments(number("PROCESS")?),
            _ => site.place(),
        }
    }

    pub(super) fn describe(
        self,
        environment: &impl Variables,
        name: &str,
    ) -> Result<Description, Refusal> {
        let text = environment.get(&description_of(name));
        let text = text.ok_or(Cause::NotSentByFunction)?;
        let text = text.strip_prefix(b"+").ok_or(Cause::NotDescribed)?;
        let mut parts = text.splitn(2, |&byte| byte == b'=');
        let (head, value) = (parts.next().unwrap_or_default(), parts.next());

        let value = if head.ends_with(b">") {
            Err(Cause::TooLongForFunction.into())
        } else {
            Ok(value.map(Vec::from))
        };

        let head = String::from_utf8_lossy(head.strip_suffix(b">").unwrap_or(head));
        let unmarked = head.strip_prefix('@').unwrap_or(&head);
        let (flags, referent) = unmarked.split_once(':').unwrap_or((unmarked, name));
        Ok(Description {
            family: self.family,
            flags: flags.into(),
            has_elements: head.starts_with('@')
                || (self.family.shows_array(flags) && !referent.contains('[')),
            referent: referent.strip_suffix("[0]").unwrap_or(referent).into(),
            value,
        })
    }
}

impl Description {
    pub fn value(&self) -> Result<Option<Vec<u8>>, Refusal> {
        self.family
            .check_readable(name_in(&self.referent), &self.flags)?;
        let text = self.value.clone()?;
        text.map(|text| self.family.true_value(&self.flags, text))
            .transpose()
    }

    pub fn attributes(&self) -> Result<Attributes, Refusal> {
        let attributes = self
            .family
            .attributes(name_in(&self.referent), &self.flags)?;
        // A random variable takes an assigned value as a seed, so the value cannot be read back. A width of 0
        // says so.
        let is_random = self.may_be_random() && attributes.is_numeric();
        Ok(if is_random {
            attributes.cut_to(Some(0))
        } else {
            attributes
        })
    }

    /// The variable that an assignment to `name` leads to. `name` must be the name that this describes.
    pub fn assignment_referent(&self, name: &str) -> String {
        // bash's function marks any variable that does not read back a trial value as an outer one, which is
        // wrong for a random variable.
        if self.flags.contains(OUTER) && !self.may_be_random() {
            format!("{}@{name}", self.referent)
        } else {
            self.referent.clone()
        }
    }

    fn may_be_random(&self) -> bool {
        matches!(&*self.referent, "RANDOM" | "SRANDOM")
    }

    /// The values for successive reads, if this is a variable like `RANDOM`, which has a new value for each
    /// read.
    pub fn random_numbers(&self, environment: &impl Variables) -> Option<Vec<Vec<u8>>> {
        if !self.may_be_random() {
            return None;
        }
        let sent = environment.get(&format!("HUSKY_EXPR_{}", self.referent));
        let words = sent.as_deref().unwrap_or_default().split(|&b| b == b' ');
        let mut numbers: Vec<_> = words
            .filter(|word| is_digits(word))
            .map(Vec::from)
            .collect();

        // In dash, or once it has been unset, RANDOM is an ordinary variable that never changes.
        let value = self.value().ok().flatten();
        let is_text = self.attributes().is_ok_and(|found| !found.is_numeric());
        if is_text && numbers.iter().all(|number| Some(number) == value.as_ref()) {
            return None;
        }
        numbers.extend(value);
        Some(numbers)
    }
}
