//! The slot that a name leads to in bash: a variable, or one element of it.
//!
//! bash evaluates what is assigned to an integer variable, and expands a nameref's subscript. Both
//! can run commands, so we follow references ourselves and give bash only the final name.

use std::borrow::Cow;
use std::ffi::{c_char, c_int};
use std::iter;

use husky_expr::{Attributes, Refusal, Shape};

use super::sys::{self, Bash, Scope, Variable};
use crate::c_text::{bytes_of, check_headroom, copy_value, with_c_text};

/// bash's own limit on a chain of namerefs.
const MAX_REFERENCES: usize = 8;

/// The ways in which bash looks a name up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lookup {
    /// Sees `n=1 expr ...`, and gives a variable like `RANDOM` its next value.
    Read,
    /// Finds the innermost variable of each name, and has no effect on it.
    Innermost,
    /// Finds the variable that bash's arithmetic would assign.
    Write,
}

/// Which part of a variable is meant.
pub enum Part<'k> {
    Whole,
    Index(libc::intmax_t),
    Key(Cow<'k, [u8]>),
}

/// The right to use bash's variables during one call. A value borrows it, and an assignment needs it
/// alone, so no value is freed while it is in use.
pub struct Access(());

impl Access {
    /// # Safety
    /// There is no other, and bash runs only through it until it is dropped.
    pub unsafe fn new() -> Self {
        Self(())
    }
}

/// A slot is used at once, before bash can change its variables.
pub struct Slot<'n> {
    bash: &'static Bash,
    /// This is owned if a reference led here.
    name: Cow<'n, str>,
    pub part: Part<'n>,
    /// This is null if there is no such variable yet.
    variable: *mut Variable,
    /// Whether an inner variable of the same name hides this one.
    is_hidden: bool,
}

impl<'n> Slot<'n> {
    /// Lends `act` the slot that `name` leads to. Returning it would cost a loop 1% in copies.
    #[inline(always)]
    pub fn with<T>(
        bash: &'static Bash,
        name: &'n str,
        lookup: Lookup,
        act: impl FnOnce(&mut Self) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        let scope = (lookup != Lookup::Read).then(|| bash.innermost_scope());
        let mut slot = Self::named(bash, name.into(), scope)?;
        if slot.has(sys::REFERENCE) {
            slot = slot.resolve(lookup).ok_or(Refusal::UNSAFE_REFERENCE)?;
        }
        act(&mut slot)
    }

    /// The variable of this name, from `scope` outwards, or else as a read finds it.
    #[inline(always)]
    fn named(
        bash: &'static Bash,
        name: Cow<'n, str>,
        scope: Option<*mut Scope>,
    ) -> Result<Self, Refusal> {
        // SAFETY: both take a C string, follow no reference and evaluate nothing.
        let variable = with_c_text(name.as_bytes(), |name| unsafe {
            match scope {
                None => (bash.find_variable_noref)(name),
                Some(scope) => (bash.var_lookup)(name, scope),
            }
        })?;
        Ok(Self {
            bash,
            name,
            part: Part::Whole,
            variable,
            is_hidden: false,
        })
    }

    /// Where this reference finally leads, unless bash would have to evaluate something to know.
    #[cold]
    fn resolve(&self, lookup: Lookup) -> Option<Self> {
        let innermost = self.bash.innermost_scope();
        let visible = self.follow_chain(|_| (lookup != Lookup::Read).then_some(innermost))?;
        let is_element = !matches!(visible.part, Part::Whole) || visible.has(sys::INDEXED);
        if lookup != Lookup::Write || is_element || self.is_global() {
            return Some(visible);
        }

        // An assignment follows each reference from the scope that holds it.
        let mut target = self.follow_chain(|reference| Some(reference.scope()))?;
        let same_name = Self::named(self.bash, target.name.clone(), Some(innermost)).ok()?;
        target.is_hidden = same_name.variable != target.variable;
        let is_whole = matches!(target.part, Part::Whole);
        (is_whole || !target.is_hidden).then_some(target)
    }

    fn follow_chain(&self, scope_of: impl Fn(&Self) -> Option<*mut Scope>) -> Option<Self> {
        let mut slot = self.follow(scope_of(self))?;
        for _ in 1..MAX_REFERENCES {
            if slot.has(sys::REFERENCE) {
                slot = slot.follow(scope_of(&slot))?;
            }
        }
        (!slot.has(sys::REFERENCE)).then_some(slot)
    }

    /// One step along a chain of references.
    fn follow(&self, scope: Option<*mut Scope>) -> Option<Self> {
        // SAFETY: a nameref's value is null or a C string.
        let text = str::from_utf8(unsafe { bytes_of(self.fields()?.value) }?).ok()?;
        let (name, subscript) = match text.split_once('[') {
            Some((name, rest)) => (name, Some(rest.strip_suffix(']')?)),
            None => (text, None),
        };
        if !is_plain(name, "_") {
            return None;
        }
        let mut slot = Self::named(self.bash, name.to_owned().into(), scope).ok()?;
        slot.part = match subscript {
            None => Part::Whole,
            Some(_) if slot.has(sys::REFERENCE) => return None,
            Some(key) if slot.has(sys::ASSOCIATIVE) && is_plain(key, "_-./:") => {
                Part::Key(key.as_bytes().to_vec().into())
            }
            Some(index) if is_plain(index, "") => {
                Refusal::unless_integer(index.as_bytes()).ok()?;
                Part::Index(index.parse().ok()?)
            }
            Some(_) => return None,
        };
        Some(slot)
    }

    /// The scope that holds this variable: the outermost one from which it can still be found.
    fn scope(&self) -> *mut Scope {
        let holders = self
            .namesakes()
            .filter(|(_, slot)| slot.variable == self.variable);
        holders
            .last()
            .map_or(self.bash.innermost_scope(), |(scope, _)| scope)
    }

    /// Each scope from the innermost outwards, with what this name stands for from there.
    fn namesakes(&self) -> impl Iterator<Item = (*mut Scope, Slot<'_>)> {
        // SAFETY: bash's scopes are a list that ends in null.
        let outer = |scope: &*mut Scope| unsafe { scope.as_ref() }.map(|scope| scope.outer);
        let scopes = iter::successors(Some(self.bash.innermost_scope()), outer);
        scopes
            .take_while(|scope| !scope.is_null())
            .filter_map(|scope| {
                let slot = Slot::named(self.bash, Cow::Borrowed(&self.name), Some(scope));
                Some((scope, slot.ok()?))
            })
    }

    /// Whether this is from a prefix, as in `n=1 f`, and hides a variable with any of these
    /// attributes. After `export n`, bash copies the value to that one when `f` returns.
    #[inline(always)]
    fn may_be_copied_to(&self, attributes: c_int) -> bool {
        self.has(sys::TEMPORARY) && self.namesakes().any(|(_, slot)| slot.has(attributes))
    }

    fn is_global(&self) -> bool {
        // SAFETY: a scope that was found in bash's list is valid.
        unsafe { (*self.scope()).outer.is_null() }
    }

    fn fields(&self) -> Option<Variable> {
        // SAFETY: bash returned this pointer, and has not run since.
        unsafe { self.variable.as_ref() }.copied()
    }

    /// Whether bash gives it a new value at each read.
    fn is_dynamic(&self) -> bool {
        self.fields()
            .is_some_and(|fields| !fields.dynamic_value.is_null())
    }

    /// Whether the variable has any of these attributes.
    pub fn has(&self, attributes: c_int) -> bool {
        self.fields()
            .is_some_and(|variable| variable.attributes & attributes != 0)
    }

    #[inline]
    pub fn shape(&self) -> Shape {
        let has_value = self
            .fields()
            .is_some_and(|fields| !fields.value.is_null() || !fields.dynamic_value.is_null());
        if !matches!(self.part, Part::Whole) {
            // A reference led to an element, which has no elements of its own.
            Shape::Scalar
        } else if self.has(sys::ASSOCIATIVE) {
            Shape::Associative
        } else if self.has(sys::INDEXED) {
            Shape::Indexed
        } else if has_value && !self.has(sys::INVISIBLE) {
            Shape::Scalar
        } else {
            Shape::Unset
        }
    }

    /// As [`husky_expr::Variables::referent`].
    pub fn referent(&self) -> Option<String> {
        let Cow::Owned(name) = &self.name else {
            return None;
        };
        Some(match &self.part {
            _ if self.is_hidden => format!("{name}@{:p}", self.variable),
            Part::Whole | Part::Index(0) => name.clone(),
            Part::Key(key) if **key == *b"0" => name.clone(),
            Part::Index(index) => format!("{name}[{index}]"),
            Part::Key(key) => format!("{name}[{}]", String::from_utf8_lossy(key)),
        })
    }

    #[inline(always)]
    pub fn value<'a>(&self, _: &'a Access) -> Result<Option<Cow<'a, [u8]>>, Refusal> {
        // SAFETY: the borrow keeps assignments away, and a value that the next read frees is copied.
        match unsafe { self.lent_value() }? {
            Some(text) if self.is_dynamic() => copy_value(text).map(Some),
            text => Ok(text.map(Cow::Borrowed)),
        }
    }

    /// # Safety
    /// The variable is not assigned during `'v`, nor read if it is dynamic.
    #[inline(always)]
    unsafe fn lent_value<'v>(&self) -> Result<Option<&'v [u8]>, Refusal> {
        let Some(contents) = self.fields().map(|fields| fields.value) else {
            return Ok(None);
        };
        // SAFETY: the attributes say which kind of table `contents` is. Each call only looks up.
        unsafe {
            Ok(bytes_of(match &self.part {
                _ if contents.is_null() => return Ok(None),
                Part::Whole | Part::Index(0) => (self.bash.get_variable_value)(self.variable),
                Part::Index(index) if self.has(sys::INDEXED) => {
                    (self.bash.array_reference)(contents, *index)
                }
                Part::Key(key) if self.has(sys::ASSOCIATIVE) => {
                    with_c_text(key, |key| (self.bash.assoc_reference)(contents, key))?
                }
                Part::Index(_) | Part::Key(_) => return Ok(None),
            }))
        }
    }

    /// Whether this is a whole variable that holds text and does nothing else, as most do.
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
        // Of what is assigned to a variable that bash computes, a read finds nothing.
        let is_computed = self.is_dynamic() && self.name != "SECONDS";
        Ok(attributes
            .read_only(is_read_only)
            .cut_to(is_computed.then_some(0)))
    }

    /// A bash with dense arrays needs a pointer for every index up to this one, and doubles that.
    fn check_room(&self, index: libc::intmax_t) -> Result<(), Refusal> {
        // SAFETY: the value is not kept.
        if !sys::has_dense_arrays() || unsafe { self.lent_value() }?.is_some() {
            return Ok(());
        }
        let index = usize::try_from(index).unwrap_or(usize::MAX);
        check_headroom(index.saturating_mul(2 * size_of::<usize>()))
    }

    pub fn assign(&self, value: &[u8], _: &mut Access) -> Result<(), Refusal> {
        // The caller has checked this. It is cheap, and `bind` is unsound without it.
        self.attributes()?.check(value)?;
        with_c_text(self.name.as_bytes(), |name| {
            // SAFETY: both are C strings, and the attributes allow the value.
            with_c_text(value, |value| unsafe { self.bind(name, value) })
        })??
    }

    /// # Safety
    /// `name` is this slot's, and `value` is a C string that its attributes allow. Since the name is
    /// plain and is no reference, bash then only stores the text.
    unsafe fn bind(&self, name: *mut c_char, value: *mut c_char) -> Result<(), Refusal> {
        let (bash, variable) = (self.bash, self.variable);
        // SAFETY: the caller's promise. bash takes over an associative key, and frees it with `free`.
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
                // This saves a second search, unless `n=1 expr ...` has made a copy to assign too.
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
            // Older versions leave an array that was only declared looking unset.
            bound.attributes &= !sys::INVISIBLE;
            if may_be_special(&self.name) {
                // As `let` does, so that OPTIND and the like take effect.
                (bash.stupidly_hack_special_variables)(name);
            }
        }
        Ok(())
    }
}

/// Whether `text` has only letters, digits and these `marks`, in which bash expands nothing.
fn is_plain(text: &str, marks: &str) -> bool {
    !text.is_empty()
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
}

/// Whether bash may act on a change to this variable. Its own search is a tenth of a call's work.
fn may_be_special(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
        || matches!(name, "histchars" | "ignoreeof")
}
