//! zsh's variables, which it calls parameters.
//!
//! zsh evaluates what is assigned to a numeric parameter, and ends the script on any error.

mod elements;
mod walk;

use std::borrow::Cow;
use std::ffi::c_int;

use husky_expr::internal::{check_keeps_user, checked_name, float_text};
use husky_expr::{Attributes, Refusal};

use super::meta;
use super::sys::{self, Expansion, Node, Param, Zsh};
use crate::c_text::{bytes_of, check_headroom, copy_value, with_c_text};
pub use elements::Extent;

/// The flags of a parameter that has no single value. A parameter that a module has yet to define is nearly
/// always an array or a hash too.
const NOT_SCALAR: c_int = sys::ARRAY | sys::HASH | sys::AUTOLOAD;

/// Text of up to this many bytes is formatted without first checking that there is memory.
const LONG_TEXT: usize = 1000;

/// What a name stands for in the running function. An assignment may free the node, so every method that
/// assigns takes the parameter by value.
pub struct Parameter<'n> {
    zsh: &'static Zsh,
    /// Always a plain name, since zsh would evaluate a subscript in it.
    name: &'n str,
    /// Null if an assignment would make a new parameter.
    node: *mut Node,
    flags: c_int,
}

impl<'n> Parameter<'n> {
    #[inline]
    pub fn find(zsh: &'static Zsh, name: &'n str) -> Result<Self, Refusal> {
        checked_name(name.as_bytes())?;
        // SAFETY: `getnode2` only looks the name up, and unlike `getnode` loads no module. It is called
        // through the table because zsh/param/private replaces it, to hide other functions' private
        // parameters.
        let node = with_c_text(name.as_bytes(), |name| unsafe {
            ((**zsh.paramtab).getnode2)(*zsh.paramtab, name)
        })?;
        // SAFETY: zsh has just returned this pointer.
        let flags = unsafe { node.as_ref() }.map_or(sys::UNSET, |node| node.flags);
        let outlives_unset = sys::DECLARED | sys::SPECIAL | sys::READ_ONLY;
        let is_gone = flags & sys::UNSET != 0 && flags & outlives_unset == 0;
        Ok(Self {
            zsh,
            name,
            node,
            flags: if is_gone { sys::UNSET } else { flags },
        })
    }

    /// Whether the parameter has any of these flags.
    pub fn has(&self, flags: c_int) -> bool {
        self.flags & flags != 0
    }

    /// Whether zsh computes the parameter or acts on it. zsh also marks a private parameter as special,
    /// though that behaves as an ordinary one.
    fn is_special(&self) -> bool {
        let is_private = self.has(sys::READ_ONLY_BY_DESIGN) && !self.has(sys::READ_ONLY);
        self.has(sys::SPECIAL) && !is_private
    }

    /// Whether there is no such parameter, not even a declared one.
    fn is_absent(&self) -> bool {
        self.flags == sys::UNSET
    }

    pub fn value(&self) -> Result<Option<Cow<'static, [u8]>>, Refusal> {
        if self.has(sys::UNSET) {
            return Ok(None);
        }
        if self.has(NOT_SCALAR) {
            return Err(Refusal::ARRAY);
        }
        let zsh = self.zsh;
        // A numeric parameter is read as a number, because its text may be rounded, or in any base.
        // SAFETY: the name has no subscript, and each function suits the parameter's type, so nothing is
        // evaluated.
        with_c_text(self.name.as_bytes(), |name| unsafe {
            if self.has(sys::INTEGER) {
                return Ok(Some((zsh.getiparam)(name).to_string().into_bytes().into()));
            }
            if self.has(sys::FLOAT) {
                return Ok(Some(float_text((zsh.getnparam)(name).as_float()).into()));
            }
            bytes_of((zsh.getsparam)(name)).map(decoded).transpose()
        })?
    }

    /// What `$name` gives: the value in its width, case, base and precision.
    pub fn expansion(&self) -> Result<Option<Cow<'static, [u8]>>, Refusal> {
        if self.has(sys::UNSET | NOT_SCALAR) {
            return self.value();
        }
        // zsh exits if it cannot copy a long text, so the memory is checked first. A number needs no check,
        // and reading RANDOM for one would use up a random number.
        if !self.has(sys::INTEGER | sys::FLOAT)
            && let Some(text) = self.value()?.filter(|text| text.len() > LONG_TEXT)
        {
            check_headroom(4 * text.len())?;
        }
        // SAFETY: the node is a parameter that is set and is no array. This only formats its value.
        let text = unsafe { bytes_of((self.zsh.getstrvalue)(&mut Expansion::of(self.node))) };
        text.map(decoded).transpose()
    }

    fn has_output_base(&self) -> bool {
        // SAFETY: a node with the integer flag is a parameter.
        self.has(sys::INTEGER)
            && !matches!(unsafe { (*self.node.cast::<Param<i64>>()).base }, 0 | 10)
    }

    pub fn attributes(&self) -> Result<Attributes, Refusal> {
        if self.node.is_null() && self.is_hidden_private() {
            return Err(Refusal::new("is private to another function"));
        }
        if self.is_special() {
            check_keeps_user(self.name)?;
        }
        let attributes = if self.has(sys::INTEGER) {
            Attributes::integer(64)
        } else if self.has(sys::FLOAT) {
            Attributes::float(f64::MANTISSA_DIGITS as u8)
        } else {
            Attributes::TEXT
        };
        let is_restricted = self.has(sys::RESTRICTED) && self.zsh.is_on(c"restricted");
        Ok(attributes
            .read_only(self.has(sys::READ_ONLY) || is_restricted)
            .needs_subscript(self.has(NOT_SCALAR))
            .zero_padded(self.has(sys::ZERO_PADDED))
            .formatted(self.has(sys::JUSTIFIED) || self.has_output_base())
            // RANDOM takes an assigned value as a seed, so the value cannot be read back. A width of 0 says
            // so.
            .cut_to((self.is_special() && self.name == "RANDOM").then_some(0))
            .tied(self.has(sys::TIED)))
    }

    /// Whether another function's private parameter has this name. zsh cannot make a global parameter behind
    /// a private one.
    fn is_hidden_private(&self) -> bool {
        // SAFETY: this only looks the name up, in the plain table.
        let found = with_c_text(self.name.as_bytes(), |name| unsafe {
            (self.zsh.gethashnode2)(*self.zsh.paramtab, name)
        });
        found.is_ok_and(|node| !node.is_null())
    }

    pub fn assign(self, value: &[u8]) -> Result<(), Refusal> {
        // The caller has made this check too. It is repeated because it is cheap, and the calls below are
        // unsound without it.
        self.attributes()?.check(value)?;
        let zsh = self.zsh;
        if !self.has(sys::INTEGER | sys::FLOAT) {
            // SAFETY: the parameter is no number, and its attributes allow the value.
            return unsafe { self.assign_text(None, value) };
        }
        // As text, the number would pass through zsh's arithmetic, which FORCE_FLOAT makes inexact.
        let number = str::from_utf8(value)
            .ok()
            .and_then(|text| text.parse().ok());
        let number = number.ok_or(Refusal::INTEGERS_ONLY)?;
        // An integer without a base would take the base of the last number in zsh's own arithmetic, so that
        // is cleared meanwhile.
        // SAFETY: the name is a plain C string, and `lastbase` leads to zsh's global variable.
        with_c_text(self.name.as_bytes(), |name| unsafe {
            let base = zsh.lastbase.replace(sys::NO_BASE);
            let outcome = zsh.quietly(|| (zsh.setiparam)(name, number));
            *zsh.lastbase = base;
            outcome
        })?
    }

    /// Assigns `value` to the parameter, or to its element at `index`.
    ///
    /// # Safety
    /// The target must hold text and not a number, because zsh would evaluate the value for a number.
    unsafe fn assign_text(self, index: Option<usize>, value: &[u8]) -> Result<(), Refusal> {
        let (zsh, name) = (self.zsh, self.name);
        let target = index.map_or(Cow::Borrowed(name), |index| {
            format!("{name}[{index}]").into()
        });
        let value = meta::encode(value).map_err(|_| Refusal::OUT_OF_MEMORY)?;
        with_c_text(target.as_bytes(), |target| {
            with_c_text(&value, |value| {
                // SAFETY: the target is a plain name with at most a decimal index, so zsh runs no code
                // for it. zsh takes over the copy of the value.
                zsh.quietly(|| unsafe { (zsh.setsparam)(target, (zsh.ztrdup)(value)) })
            })
        })??
    }
}

impl Zsh {
    /// Makes an assignment whose failure neither prints a message nor ends the script.
    fn quietly(&self, assign: impl FnOnce() -> *const Node) -> Result<(), Refusal> {
        // SAFETY: the pointers lead to zsh's global variables. While `noerrs` is 1, an error only sets
        // `errflag`.
        let is_assigned = unsafe {
            let (noerrs, errflag) = (self.noerrs.replace(1), *self.errflag);
            let parameter = assign();
            *self.noerrs = noerrs;
            let has_failed = self.errflag.replace(errflag) & sys::ERROR != 0;
            !parameter.is_null() && !has_failed
        };
        if is_assigned {
            Ok(())
        } else {
            Err(Refusal::new("was refused by zsh"))
        }
    }
}

/// An unmetafied copy of zsh's `text`, which may be in a buffer that zsh reuses.
pub fn decoded(text: &[u8]) -> Result<Cow<'static, [u8]>, Refusal> {
    copy_value(&meta::decode(text).map_err(|_| Refusal::OUT_OF_MEMORY)?)
}
