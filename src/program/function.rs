//! The program as the other end of the shell function in `command/init/function.sh`.
//!
//! A shell may have read that function from an older release, so this exchange can only grow.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ffi::CString;
use std::io::{self, Write};
use std::{os::fd::RawFd, path::PathBuf};

use husky_expr::{Host, Refusal, Store, Stream, Variables};

use super::process::{Process, inherited};

/// Where the function waits for the assignments to make.
const SCRIPT: RawFd = 9;

const WRITE_FAILED: u8 = 3;

pub fn is_caller() -> bool {
    Process.get("HUSKY_EXPR_FUNCTION").is_some()
}

pub fn run<'a>(arguments: impl Iterator<Item = &'a [u8]>) -> u8 {
    let mut caller = Caller { assigned: BTreeMap::new(), script: Vec::new() };
    let status = husky_expr::run(arguments, &mut caller);
    inherited(SCRIPT).write_all(&caller.script).map_or(WRITE_FAILED, |()| status)
}

/// The calling shell, as the function described it.
struct Caller {
    assigned: BTreeMap<String, Vec<u8>>,
    script: Vec<u8>,
}

/// `KIND[:REFERENT][=VALUE]`
struct Description {
    kind: String,
    referent: Option<String>,
    value: Option<Vec<u8>>,
}

impl Caller {
    fn describe(&self, name: &str) -> Option<Description> {
        let text = Process.get(&format!("HUSKY_EXPR_VAR_{name}"))?;
        let mut parts = text.splitn(2, |&byte| byte == b'=');
        let head = String::from_utf8_lossy(parts.next()?);
        let (kind, referent) = head.split_once(':').map_or((&*head, None), |(kind, to)| (kind, Some(to.into())));
        Some(Description { kind: kind.into(), referent, value: parts.next().map(Vec::from) })
    }

    /// The same for all the names of one variable.
    fn key(&self, name: &str) -> String {
        self.referent(name).unwrap_or_else(|| name.into())
    }
}

impl Variables for Caller {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.assigned.get(&self.key(name)).map(Cow::from).or_else(|| match self.describe(name) {
            Some(Description { kind, .. }) if kind == "unsafe" => Some(b"(an unsafe reference)".into()),
            Some(Description { kind, .. }) if kind == "array" => Some(b"(an array)".into()),
            Some(Description { kind, .. }) if kind == "hidden" => Some(b"(hidden from functions)".into()),
            Some(description) => description.value.map(Cow::Owned),
            None => Process.get(name),
        })
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.check(name, value)?;
        let mut assignment = Store::new();
        assignment.set(name, value)?;
        self.script.extend(assignment.to_shell_script());
        self.assigned.insert(self.key(name), value.into());
        Ok(())
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        // dash ends at once if OPTIND gets anything else.
        if name == "OPTIND" && !str::from_utf8(value).is_ok_and(|text| text.parse::<i32>().is_ok_and(|n| n >= 0)) {
            return Err(Refusal::new("takes only an integer from 0 to 2147483647"));
        }
        match self.describe(name).as_ref().map(|description| &*description.kind) {
            Some("text") => Ok(()),
            Some("integer") => Refusal::unless_integer(value),
            Some("readonly") => Err(Refusal::READ_ONLY),
            Some("array") => Err(Refusal::new("is an array")),
            Some("hidden") => Err(Refusal::new("is hidden from functions in this shell")),
            _ => Err(Refusal::new("is a reference that cannot be followed safely")),
        }
    }

    fn referent(&self, name: &str) -> Option<String> {
        self.describe(name)?.referent
    }
}

impl Host for Caller {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        Process.write(stream, bytes)
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        Process.is_terminal(stream)
    }

    fn locale(&self) -> Option<CString> {
        Process.locale()
    }

    fn program(&self) -> Option<PathBuf> {
        Process.program()
    }
}
