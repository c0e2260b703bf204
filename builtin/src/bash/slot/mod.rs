//! The slot that a name leads to in bash: a variable, or one element of it.
//!
//! bash evaluates what is assigned to an integer variable, and expands a nameref's subscript. Both
//! can run commands, so we follow references ourselves and give bash only the final name.

mod walk;
mod write;

use std::borrow::Cow;
use std::ffi::c_int;
use std::iter;

use husky_expr::{Refusal, Shape, Subscript};

use super::sys::{self, Bash, Scope, Variable};
use crate::c_text::{bytes_of, copy_value, with_c_text};

/// bash's own limit on a chain of namerefs.
const MAX_REFERENCES: usize = 8;

/// The ways in which bash looks a name up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lookup {
    /// Finds what `$name` would: it sees a prefix as in `n=1 expr ...`, and advances a variable like
    /// `RANDOM`.
    Read,
    /// Finds the innermost variable of the name, without advancing a variable like `RANDOM`.
    Innermost,
    /// Finds the variable that bash's arithmetic would assign.
    Write,
}

/// Which part of a variable is meant.
enum Part<'k> {
    Whole,
    Index(libc::intmax_t),
    /// A key, which only an associative array has.
    Key(Cow<'k, [u8]>),
}

/// The right to use bash's variables during one call. Slots and values borrow this shared, and an assignment
/// borrows it mutably, so no slot or value outlasts an assignment that could free its memory.
pub struct Access {
    bash: &'static Bash,
}

impl Access {
    /// # Safety
    /// No other `Access` may exist. Until this one is dropped, bash's code must run only through it.
    pub unsafe fn new(bash: &'static Bash) -> Self {
        Self { bash }
    }

    /// Lends `act` the slot that `name` leads to, or one of its elements. Returning the slot would
    /// cost a loop 1% in copies.
    #[inline(always)]
    pub fn with_slot<'a, T>(
        &'a self,
        name: &str,
        subscript: Option<Subscript>,
        lookup: Lookup,
        act: impl FnOnce(&Slot<'a, '_>) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        let scope = (lookup != Lookup::Read).then(|| self.bash.innermost_scope());
        let mut slot = Slot::named(self, name.into(), scope)?;
        if slot.has(sys::REFERENCE) {
            slot = slot.resolve(lookup).ok_or(Refusal::UNSAFE_REFERENCE)?;
        }
        if let Some(subscript) = subscript {
            slot.part = slot.element(subscript).ok_or(Refusal::UNSAFE_REFERENCE)?;
        }
        act(&slot)
    }
}

pub struct Slot<'a, 'n> {
    access: &'a Access,
    /// The variable's name, which is `Owned` exactly when a reference led to the variable.
    name: Cow<'n, str>,
    part: Part<'n>,
    /// bash's record of the variable, or null if there is no such variable yet.
    variable: *mut Variable,
    /// Whether an inner variable of the same name hides this one.
    is_hidden: bool,
}

impl<'a, 'n> Slot<'a, 'n> {
    /// The variable called `name`, searched for from `scope` outwards. Without a scope, this is the variable
    /// that a read finds.
    #[inline(always)]
    fn named(
        access: &'a Access,
        name: Cow<'n, str>,
        scope: Option<*mut Scope>,
    ) -> Result<Self, Refusal> {
        let bash = access.bash;
        // SAFETY: both functions take a C string, follow no reference and evaluate nothing.
        let variable = with_c_text(name.as_bytes(), |name| unsafe {
            match scope {
                None => (bash.find_variable_noref)(name),
                Some(scope) => (bash.var_lookup)(name, scope),
            }
        })?;
        Ok(Self {
            access,
            name,
            part: Part::Whole,
            variable,
            is_hidden: false,
        })
    }

    /// The part of this variable that `subscript` selects. It is `None` if the subscript does not suit the
    /// variable, as when an earlier assignment of this expression has made it another kind of array.
    #[inline(always)]
    fn element(&self, subscript: Subscript<'n>) -> Option<Part<'n>> {
        match (subscript, self.shape()) {
            (Subscript::Key(key), Shape::Associative) => Some(Part::Key(key.into())),
            (Subscript::Index(index), Shape::Indexed | Shape::Unset) => {
                index.try_into().ok().map(Part::Index)
            }
            _ => None,
        }
    }

    /// The slot that this reference finally leads to, or `None` if bash would have to evaluate something to
    /// find it.
    #[cold]
    fn resolve(&self, lookup: Lookup) -> Option<Self> {
        let innermost = self.access.bash.innermost_scope();
        let visible = self.follow_chain(|_| (lookup != Lookup::Read).then_some(innermost))?;
        let is_element = !matches!(visible.part, Part::Whole) || visible.has(sys::INDEXED);
        if lookup != Lookup::Write || is_element || self.is_global() {
            return Some(visible);
        }

        // An assignment follows each reference from the scope that holds it.
        let mut target = self.follow_chain(|reference| Some(reference.scope()))?;
        let same_name = Self::named(self.access, target.name.clone(), Some(innermost)).ok()?;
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

    /// The slot that this reference names, searched for from `scope`, or `None` if it is not safe to follow.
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
        let mut slot = Self::named(self.access, name.to_owned().into(), scope).ok()?;
        slot.part = match subscript {
            None => Part::Whole,
            Some(_) if slot.has(sys::REFERENCE) => return None,
            Some(key) if slot.has(sys::ASSOCIATIVE) && is_plain(key, "_-./:") => {
                Part::Key(key.as_bytes().to_vec().into())
            }
            // bash would read an index with a leading zero as octal.
            Some(index) if is_plain(index, "") && (index == "0" || !index.starts_with('0')) => {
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
            .map_or(self.access.bash.innermost_scope(), |(scope, _)| scope)
    }

    /// Each scope from the innermost outwards, with the slot that this variable's name leads to from that
    /// scope.
    fn namesakes(&self) -> impl Iterator<Item = (*mut Scope, Slot<'a, '_>)> {
        // SAFETY: bash's scopes are a list that ends in null.
        let outer = |scope: &*mut Scope| unsafe { scope.as_ref() }.map(|scope| scope.outer);
        let scopes = iter::successors(Some(self.access.bash.innermost_scope()), outer);
        scopes
            .take_while(|scope| !scope.is_null())
            .filter_map(|scope| {
                let slot = Slot::named(self.access, Cow::Borrowed(&self.name), Some(scope));
                Some((scope, slot.ok()?))
            })
    }

    fn is_global(&self) -> bool {
        // SAFETY: a scope that was found in bash's list is valid.
        unsafe { (*self.scope()).outer.is_null() }
    }

    fn fields(&self) -> Option<Variable> {
        // SAFETY: bash returned this pointer, and has not run since.
        unsafe { self.variable.as_ref() }.copied()
    }

    /// Whether bash computes a new value for the variable at each read, as for `RANDOM`.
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
    pub fn value(&self) -> Result<Option<Cow<'a, [u8]>>, Refusal> {
        // SAFETY: the borrow of `Access` rules out an assignment, and a dynamic value, which the next read
        // would free, is copied at once.
        match unsafe { self.lent_value() }? {
            Some(text) if self.is_dynamic() => copy_value(text).map(Some),
            text => Ok(text.map(Cow::Borrowed)),
        }
    }

    /// The value in bash's own memory, or `None` if it is unset.
    ///
    /// # Safety
    /// During `'v`, the variable must not be assigned, and a dynamic variable must not be read again.
    #[inline(always)]
    unsafe fn lent_value<'v>(&self) -> Result<Option<&'v [u8]>, Refusal> {
        let Some(contents) = self.fields().map(|fields| fields.value) else {
            return Ok(None);
        };
        // SAFETY: the attributes say which kind of table `contents` is, and none of these functions changes
        // anything.
        unsafe {
            Ok(bytes_of(match &self.part {
                _ if contents.is_null() => return Ok(None),
                Part::Whole | Part::Index(0) => {
                    (self.access.bash.get_variable_value)(self.variable)
                }
                Part::Index(index) if self.has(sys::INDEXED) => {
                    (self.access.bash.array_reference)(contents, *index)
                }
                Part::Key(key) if self.has(sys::ASSOCIATIVE) => {
                    with_c_text(key, |key| (self.access.bash.assoc_reference)(contents, key))?
                }
                Part::Index(_) | Part::Key(_) => return Ok(None),
            }))
        }
    }
}

/// Whether `text` has only letters, digits and these `marks`, in which bash expands nothing.
fn is_plain(text: &str, marks: &str) -> bool {
    !text.is_empty()
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
}
