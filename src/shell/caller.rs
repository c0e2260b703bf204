//! The program's end of the functions in `function/`.
//!
//! A function puts these in the program's environment:
//!
//! - `HUSKY_EXPR_FUNCTION`: its family.
//! - `HUSKY_EXPR_VAR_<name>`, for each name in the call: `ATTRIBUTES[:REFERENT][=VALUE]`. The
//!   attributes are in the shell's own words, or `?` for a reference that is not safe to follow.
//! - `HUSKY_EXPR_RANDOM` and `HUSKY_EXPR_SRANDOM`: a value of that variable for each mention.
//!
//! The program answers on descriptor 9 with a script that assigns and then gives the status, and
//! exits with 0. So the function evaluates only a whole script, and no failure passes for a result.
//!
//! A shell may have read its function from an older release, so this exchange can only grow.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::{ffi::CString, io, path::PathBuf};

use super::attributes::{Attributes, Family, Kind};
use super::quote::{push_fish, push_sh};
use crate::host::{Host, Stream};
use crate::value::is_digits;
use crate::variables::{Refusal, Variables, checked_name};

/// What a function asks of the program. This is no part of the library's API.
pub enum Errand<P> {
    /// Run the command for this caller.
    Call(Caller<P>),
    /// Print [`names`], for a shell that cannot split the arguments itself.
    Names,
}

/// The calling shell, as its function described it to the process `P`.
pub struct Caller<P> {
    process: P,
    family: Family,
    assigned: BTreeMap<String, Vec<u8>>,
    /// How many times each of the random variables has been read.
    draws: RefCell<BTreeMap<String, usize>>,
    script: Vec<u8>,
}

struct Description {
    /// The same for all the names of one variable.
    key: String,
    attributes: Attributes,
    value: Option<Vec<u8>>,
}

impl<P: Host> Errand<P> {
    /// `None` if no function started `process`.
    pub fn of(process: P) -> Option<Self> {
        let family = match &*process.get("HUSKY_EXPR_FUNCTION")? {
            b"names" => return Some(Self::Names),
            name => Family::named(name)?,
        };
        let (assigned, draws, script) = Default::default();
        Some(Self::Call(Caller {
            process,
            family,
            assigned,
            draws,
            script,
        }))
    }
}

/// All that could be a name in `arguments`, on one line.
pub fn names<'a>(arguments: impl Iterator<Item = &'a [u8]>) -> String {
    let words = arguments
        .flat_map(|word| word.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_'));
    words
        .filter_map(|word| checked_name(word).ok())
        .flat_map(|name| [name, " "])
        .collect()
}

impl<P: Host> Caller<P> {
    /// The script for a call that ended with `status`, and the status for the program to exit with.
    pub fn finish(mut self, status: u8) -> (Vec<u8>, u8) {
        let last = match self.family {
            Family::First => return (self.script, status),
            Family::Fish => "set _husky_expr_status",
            Family::Bash | Family::Zsh => "\\builtin return",
            _ => "\\return",
        };
        self.script.extend(format!("{last} {status}\n").bytes());
        (self.script, 0)
    }

    fn describe(&self, name: &str) -> Option<Description> {
        let text = self.process.get(&format!("HUSKY_EXPR_VAR_{name}"))?;
        let mut parts = text.splitn(2, |&byte| byte == b'=');
        let head = String::from_utf8_lossy(parts.next()?);
        let (said, referent) = head.split_once(':').unwrap_or((&head, name));
        let attributes = self.family.attributes(referent.split('[').next()?, said);
        let key = referent.strip_suffix("[0]").unwrap_or(referent).into();
        Some(Description {
            key,
            attributes,
            value: parts.next().map(Vec::from),
        })
    }

    /// The next value of a variable that has a new one for each read. `None` for any other.
    fn draw(
        &self,
        Description {
            key,
            attributes,
            value,
        }: &Description,
    ) -> Option<Vec<u8>> {
        let drawn = matches!(&**key, "RANDOM" | "SRANDOM")
            .then(|| self.process.get(&format!("HUSKY_EXPR_{key}")))?;
        let drawn = drawn
            .as_deref()
            .unwrap_or_default()
            .split(|&byte| byte == b' ')
            .filter(|word| is_digits(word));
        let is_random = attributes.kind != Kind::Text
            || drawn.clone().any(|word| Some(word) != value.as_deref());
        let mut draws = self.draws.borrow_mut();
        let count = is_random.then(|| draws.entry(key.clone()).or_default())?;
        let next = drawn
            .chain(value.as_deref())
            .nth(*count)
            .filter(|_| !self.assigned.contains_key(key));
        *count += 1;
        Some(next.unwrap_or(b"(a new value only in another call)").into())
    }
}

impl<P: Host> Variables for Caller<P> {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        let Some(description) = self.describe(name) else {
            return self.process.get(name);
        };
        if let Some(value) = self
            .draw(&description)
            .or_else(|| self.assigned.get(&description.key).cloned())
        {
            return Some(value.into());
        }
        Some(match description.attributes.kind {
            Kind::UnsafeReference => b"(an unsafe reference)".into(),
            Kind::Array => b"(an array)".into(),
            Kind::Hidden => b"(hidden from functions)".into(),
            _ if description.attributes.is_padded => unpadded(&description.value?).into(),
            _ => description.value?.into(),
        })
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.check(name, value)?;
        let (name, description) = (
            checked_name(name.as_bytes())?,
            self.describe(name).ok_or(undescribed())?,
        );
        if self.family == Family::Fish {
            self.script.extend(format!("set {name} ").bytes());
            push_fish(&mut self.script, value);
        } else {
            // zsh reads the digits before their sign, and would drop the last of these.
            let is_lowest =
                description.attributes.kind != Kind::Text && value == b"-9223372036854775808";
            self.script.extend(format!("{name}=").bytes());
            push_sh(
                &mut self.script,
                if is_lowest {
                    b"-9223372036854775807 - 1"
                } else {
                    value
                },
            );
        }
        self.script.push(b'\n');
        self.assigned.insert(description.key, value.into());
        Ok(())
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        // dash ends at once if OPTIND gets anything else.
        if name == "OPTIND"
            && !str::from_utf8(value).is_ok_and(|text| text.parse::<i32>().is_ok_and(|n| n >= 0))
        {
            return Err(Refusal::new("takes only an integer from 0 to 2147483647"));
        }
        self.describe(name)
            .ok_or(undescribed())?
            .attributes
            .check(value)
    }

    fn referent(&self, name: &str) -> Option<String> {
        Some(self.describe(name)?.key).filter(|key| key != name)
    }
}

fn undescribed() -> Refusal {
    Refusal::new("is unknown to the shell's function; run the --init line again")
}

/// `text` without the zeros that `typeset -Z` put before its digits.
fn unpadded(text: &[u8]) -> Vec<u8> {
    let text = text.trim_ascii();
    let (sign, mut digits) = text.split_at(usize::from(
        text.starts_with(b"-") || text.starts_with(b"+"),
    ));
    while let [b'0', b'0'..=b'9', ..] = digits {
        digits = &digits[1..];
    }
    [sign, digits].concat()
}

impl<P: Host> Host for Caller<P> {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.process.write(stream, bytes)
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        self.process.is_terminal(stream)
    }

    fn is_exported(&self, name: &str) -> bool {
        self.process.get(name).is_some()
    }

    fn locale(&self) -> Option<CString> {
        self.process.locale()
    }

    fn program(&self) -> Option<PathBuf> {
        self.process.program()
    }
}
