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
        let node = with_c_text(name.as_bytes(), |name| unsafe {
            (self.0.gethashnode2)(*self.0.paramtab, name).as_ref()
        });
        let flags = node.ok()??.flags;
        (flags & sys::UNSET == 0 || flags & (sys::DECLARED | sys::SPECIAL | sys::READ_ONLY) != 0)
            .then_some(flags)
    }
}

impl Variables for Parameters {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        let flags = self.flags(name).filter(|flags| flags & sys::UNSET == 0)?;
        if flags & NOT_SCALAR != 0 {
            return Some(b"(an array)".into());
        }
        if flags & sys::INTEGER != 0 {
            // Its text could be in any base.
            // SAFETY: an integer has nothing to evaluate.
            let value =
                with_c_text(name.as_bytes(), |name| unsafe { (self.0.getiparam)(name) }).ok()?;
            return Some(value.to_string().into_bytes().into());
        }
        // SAFETY: the name has no subscript to evaluate. The text may be in a buffer that zsh
        // reuses, so it is copied at once.
        let mut encoded = with_c_text(name.as_bytes(), |name| unsafe {
            bytes_of((self.0.getsparam)(name))
        })
        .ok()??;
        while let ([b'0', b'0'..=b'9', ..], true) = (encoded, flags & sys::ZERO_PADDED != 0) {
            encoded = &encoded[1..];
        }
        Some(copy_value(
            meta::decode(encoded).as_deref().unwrap_or(encoded),
        ))
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.check(name, value)?;
        // zsh reads the digits before their sign, and would drop the last of these.
        let is_lowest = value == b"-9223372036854775808" && self.has(name, sys::INTEGER);
        let value = if is_lowest {
            b"-9223372036854775807 - 1"
        } else {
            value
        };
        let (zsh, value) = (
            self.0,
            meta::encode(value).map_err(|_| Refusal::OUT_OF_MEMORY)?,
        );
        // SAFETY: `check` has ruled out evaluation. zsh takes over the copy of the value. While
        // `noerrs` is 1 an error only sets its flag, which is put back so that the script goes on.
        let assign = |name, value| unsafe {
            let (noerrs, errflag) = (zsh.noerrs.replace(1), *zsh.errflag);
            let parameter = (zsh.setsparam)(name, (zsh.ztrdup)(value));
            *zsh.noerrs = noerrs;
            !parameter.is_null() & (zsh.errflag.replace(errflag) & sys::ERROR == 0)
        };
        let is_assigned = with_c_text(name.as_bytes(), |name| {
            with_c_text(&value, |value| assign(name, value))
        })??;
        if is_assigned {
            Ok(())
        } else {
            Err(Refusal::new("was refused by zsh"))
        }
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        match self.flags(name).unwrap_or(0) {
            flags if flags & sys::READ_ONLY != 0 => Err(Refusal::READ_ONLY),
            flags if flags & NOT_SCALAR != 0 => Err(Refusal::new("is an array")),
            flags if flags & sys::SPECIAL != 0 && IDENTITY.contains(&name) => {
                Err(Refusal::new("decides who the shell runs as"))
            }
            flags if flags & sys::FLOAT != 0 && would_round(value) => Err(Refusal::new(
                "is a floating variable, which would round this value",
            )),
            flags if flags & (sys::INTEGER | sys::FLOAT) != 0 => Refusal::unless_integer(value),
            _ => Ok(()),
        }
    }
}

fn would_round(value: &[u8]) -> bool {
    let number = str::from_utf8(value)
        .ok()
        .and_then(|text| text.parse::<i128>().ok());
    number.is_some_and(|number| number.unsigned_abs() > 1 << f64::MANTISSA_DIGITS)
}
