//! Which values a slot accepts, and how it is assigned.

use std::ffi::{c_char, c_int};

use husky_expr::{Attributes, Refusal, Subscript};

use super::sys::{self, Variable};
use super::{Access, Lookup, Part, Slot};
use crate::c_text::{check_headroom, with_c_text};

impl Access {
    /// Assigns `value` to what `name` leads to, or to one of its elements, if its attributes allow that.
    #[inline(always)]
    pub fn assign(
        &mut self,
        name: &str,
        subscript: Option<Subscript>,
        value: &[u8],
    ) -> Result<(), Refusal> {
        // An element is always in the innermost array.
        let lookup = if subscript.is_some() {
            Lookup::Innermost
        } else {
            Lookup::Write
        };
        self.with_slot(name, subscript, lookup, |slot| {
            slot.attributes()?.check(value)?;
            with_c_text(slot.name.as_bytes(), |name| {
                // SAFETY: both are C strings, and the attributes allow the value. `self` is borrowed
                // mutably, so this slot is the only one, and it ends here.
                with_c_text(value, |value| unsafe { slot.bind(name, value) })
            })??
        })
    }
}

impl Slot<'_, '_> {
    /// Whether this variable is from a prefix, as in `n=1 f`, and hides another that has any of these
    /// attributes. After `export n`, bash copies the value to the hidden variable when `f` returns.
    #[inline(always)]
    fn may_be_copied_to(&self, attributes: c_int) -> bool {
        self.has(sys::TEMPORARY) && self.namesakes().any(|(_, slot)| slot.has(attributes))
    }

    /// Whether this slot is a variable, and not an element, with no attribute that affects an assignment.
    /// Most are.
    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        let is_text = |fields: Variable| {
            fields.attributes & !(sys::EXPORTED | sys::LOCAL) == 0
                && fields.assign_function.is_null()
        };
        matches!(self.part, Part::Whole) && self.fields().is_some_and(is_text)
    }

    #[inline(always)]
    pub fn attributes(&self) -> Result<Attributes, Refusal> {
        if self.is_ordinary() {
            Ok(Attributes::TEXT)
        } else {
            self.unusual_attributes()
        }
    }

    fn unusual_attributes(&self) -> Result<Attributes, Refusal> {
        let is_read_only = self.has(sys::READ_ONLY | sys::NO_ASSIGN);
        let has_setter = self
            .fields()
            .is_some_and(|fields| !fields.assign_function.is_null());
        let is_array = self.has(sys::INDEXED | sys::ASSOCIATIVE);
        // bash writes over PIPESTATUS after every command, though nothing marks it.
        if is_array && !is_read_only && (has_setter || self.name == "PIPESTATUS") {
            return Err(Refusal::SPECIAL);
        }
        if self.may_be_copied_to(sys::REFERENCE) {
            return Err(Refusal::UNSAFE_REFERENCE);
        }
        if let Part::Index(index) = self.part {
            self.check_room(index)?;
        }
        // The setter of a variable like RANDOM evaluates its value.
        let is_integer =
            self.has(sys::INTEGER) || has_setter || self.may_be_copied_to(sys::INTEGER);
        let attributes = if is_integer {
            Attributes::integer(64)
        } else {
            Attributes::TEXT
        };
        // bash computes a dynamic variable, such as RANDOM, anew at each read, so a value that is assigned to one
        // cannot be read back. To cut it to a width of 0 says so. SECONDS counts on from its value.
        let is_computed = self.is_dynamic() && self.name != "SECONDS";
        Ok(attributes
            .read_only(is_read_only)
            .cut_to(is_computed.then_some(0)))
    }

    /// Checks that bash has the memory to assign `index`. A bash with dense arrays allocates a pointer for
    /// every index up to that one, and then doubles the allocation.
    fn check_room(&self, index: libc::intmax_t) -> Result<(), Refusal> {
        // SAFETY: the value is only tested here, and is not kept.
        if !sys::has_dense_arrays() || unsafe { self.lent_value() }?.is_some() {
            return Ok(());
        }
        let index = usize::try_from(index).unwrap_or(usize::MAX);
        check_headroom(index.saturating_mul(2 * size_of::<usize>()))
    }

    /// Has bash store `value` in this slot.
    ///
    /// # Safety
    /// `name` must be this slot's name, and `value` a C string that the slot's attributes allow. bash then
    /// only stores the text, because the name is plain and is no reference. No slot, and no value that a slot
    /// gave, may be used afterwards.
    unsafe fn bind(&self, name: *mut c_char, value: *mut c_char) -> Result<(), Refusal> {
        let (bash, variable) = (self.access.bash, self.variable);
        // SAFETY: the caller promises that bash will only store the value. bash takes over an associative
        // key, and frees it with `free`.
        unsafe {
            let bind_key = |key: &[u8]| match libc::strndup(key.as_ptr().cast(), key.len()) {
                key if key.is_null() => Err(Refusal::OUT_OF_MEMORY),
                key => Ok((bash.bind_assoc_variable)(variable, name, key, value, 0)),
            };
            let bound = match &self.part {
                Part::Key(key) => bind_key(key)?,
                Part::Index(index) if self.has(sys::INDEXED) => {
                    (bash.bind_array_element)(variable, *index, value, 0)
                }
                Part::Index(index) => (bash.bind_array_variable)(name, *index, value, 0),
                // Assigning through the pointer saves a second search. That is wrong after `n=1 expr ...`,
                // where bash has a temporary copy to assign too.
                Part::Whole if self.is_ordinary() && (*bash.temporary_env).is_null() => {
                    (bash.bind_variable_value)(variable, value, 0)
                }
                Part::Whole if !self.is_hidden => (bash.bind_variable)(name, value, 0),
                Part::Whole if variable.is_null() => (bash.bind_global_variable)(name, value, 0),
                Part::Whole if self.has(sys::ASSOCIATIVE) => bind_key(b"0")?,
                Part::Whole if self.has(sys::INDEXED) => {
                    (bash.bind_array_element)(variable, 0, value, 0)
                }
                Part::Whole => (bash.bind_variable_value)(variable, value, 0),
            };
            let Some(bound) = bound.as_mut() else {
                return Err(Refusal::new("was refused by bash"));
            };
            // Older versions of bash leave an array that was only declared looking unset after an assignment.
            bound.attributes &= !sys::INVISIBLE;
            if may_be_special(&self.name) {
                // `let` calls this too, so that a change to OPTIND and the like takes effect.
                (bash.stupidly_hack_special_variables)(name);
            }
        }
        Ok(())
    }
}

/// Whether bash may act on a change to the variable `name`. This spares most calls bash's own search of its
/// special names, which is a tenth of a call's work.
fn may_be_special(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
        || matches!(name, "histchars" | "ignoreeof")
}
