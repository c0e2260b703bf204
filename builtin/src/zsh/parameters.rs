//! zsh's variables, and whether each is safe to assign.
//!
//! zsh evaluates what is assigned to a numeric parameter, and ends the script on any error.

use std::borrow::Cow;
use std::ffi::c_int;

use husky_expr::{Refusal, Variables};

use super::meta;
use super::sys::{self, Zsh};
use crate::c_text::{bytes_of, copy_value, with_c_text};

/// Assigning to one of these changes who the shell runs as.
const IDENTITY: [&str; 5] = ["EGID", "EUID", "GID", "UID", "USERNAME"];

/// A parameter that a module has yet to define is nearly always one of these too.
const NOT_SCALAR: c_int = sys::ARRAY | sys::HASH | sys::AUTOLOAD;

pub struct Parameters(pub &'static Zsh);

impl Parameters {
    /// Whether the parameter has any of these flags.
    pub fn has(&self, name: &str, wanted: c_int) -> bool {
        self.flags(name).is_some_and(|flags| flags & wanted != 0)
    }

    /// `None` if an assignment would make a new parameter.
    fn flags(&self, name: &str) -> Option<c_int> {
        // SAFETY: this only looks the name up; unlike `getnode`, it loads no module.
        let node =
            with_c_text(name.as_bytes(), |name| unsafe { (self.0.gethashnode2)(*self.0.paramtab, name).as_ref() });
        let flags = node.ok()??.flags;
        (flags & sys::UNSET == 0 || flags & (sys::DECLARED | sys::SPECIAL | sys::READ_ONLY) != 0).then_some(flags)
    }
}

impl Variables for Parameters {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        match self.flags(name)? {
            flags if flags & sys::UNSET != 0 => return None,
            flags if flags & NOT_SCALAR != 0 => return Some(b"(an array)".into()),
            _ => {}
        }
        // SAFETY: the name has no subscript to evaluate. The text may be in a buffer that zsh
        // reuses, so it is copied at once.
        let encoded = with_c_text(name.as_bytes(), |name| unsafe { bytes_of((self.0.getsparam)(name)) }).ok()??;
        Some(copy_value(meta::decode(encoded).as_deref().unwrap_or(encoded)))
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.check(name, value)?;
        let (zsh, value) = (self.0, meta::encode(value).map_err(|_| Refusal::OUT_OF_MEMORY)?);
        // SAFETY: `check` has ruled out evaluation. zsh takes over the copy of the value. While
        // `noerrs` is 1 an error only sets its flag, which is put back so that the script goes on.
        let assign = |name, value| unsafe {
            let (noerrs, errflag) = (zsh.noerrs.replace(1), *zsh.errflag);
            let parameter = (zsh.setsparam)(name, (zsh.ztrdup)(value));
            *zsh.noerrs = noerrs;
            !parameter.is_null() & (zsh.errflag.replace(errflag) & sys::ERROR == 0)
        };
        let is_assigned = with_c_text(name.as_bytes(), |name| with_c_text(&value, |value| assign(name, value)))??;
        if is_assigned { Ok(()) } else { Err(Refusal::new("was refused by zsh")) }
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        match self.flags(name).unwrap_or(0) {
            flags if flags & sys::READ_ONLY != 0 => Err(Refusal::READ_ONLY),
            flags if flags & NOT_SCALAR != 0 => Err(Refusal::new("is an array")),
            flags if flags & sys::SPECIAL != 0 && IDENTITY.contains(&name) => {
                Err(Refusal::new("decides who the shell runs as"))
            }
            flags if flags & sys::NUMERIC != 0 => Refusal::unless_integer(value),
            _ => Ok(()),
        }
    }
}
