//! Where a name leads in bash, and whether it is safe to assign there.
//!
//! bash evaluates what is assigned to an integer variable, and expands a nameref's subscript. Both
//! can run commands, so we follow references ourselves and give bash only the final name.

use std::borrow::Cow;
use std::{ffi::c_int, iter};

use husky_expr::Refusal;

use super::sys::{self, Bash, Variable};
use crate::c_text::{bytes_of, with_c_text};

/// bash's own limit on a chain of namerefs.
const MAX_REFERENCES: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Sees `n=1 expr ...`, and gives a variable like `RANDOM` its next value.
    Read,
    /// Sees the variable that an assignment would change.
    Write,
}

enum Element {
    Whole,
    Index(libc::intmax_t),
    Key(String),
}

/// It is used at once, before bash can change its variables.
pub struct Place<'n> {
    bash: &'static Bash,
    /// Owned if a reference led here.
    name: Cow<'n, str>,
    element: Element,
    /// Null if there is none yet.
    variable: *mut Variable,
}

impl<'n> Place<'n> {
    /// Lends `act` the place that `name` leads to. Returning it would cost a loop 1% in copies.
    #[inline(always)]
    pub fn with<T>(
        bash: &'static Bash,
        name: &'n str,
        purpose: Purpose,
        act: impl FnOnce(&Self) -> T,
    ) -> Result<T, Refusal> {
        let place = Self::named(bash, name.into(), purpose)?;
        Ok(if place.has(sys::REFERENCE) {
            act(&place.resolve(purpose)?)
        } else {
            act(&place)
        })
    }

    #[cold]
    fn resolve(self, purpose: Purpose) -> Result<Self, Refusal> {
        let chain = iter::successors(Some(self), |place| {
            place.has(sys::REFERENCE).then(|| place.follow(purpose))?
        });
        let end = chain
            .take(1 + MAX_REFERENCES)
            .find(|place| !place.has(sys::REFERENCE));
        end.ok_or(Refusal::new(
            "is a reference that cannot be followed safely",
        ))
    }

    #[inline(always)]
    fn named(bash: &'static Bash, name: Cow<'n, str>, purpose: Purpose) -> Result<Self, Refusal> {
        // SAFETY: both take a C string, follow no reference and evaluate nothing.
        let variable = with_c_text(name.as_bytes(), |name| unsafe {
            match purpose {
                Purpose::Read => (bash.find_variable_noref)(name),
                Purpose::Write => (bash.var_lookup)(name, *bash.shell_variables),
            }
        })?;
        Ok(Self {
            bash,
            name,
            element: Element::Whole,
            variable,
        })
    }

    /// Where this reference leads, unless bash would have to evaluate something to know.
    fn follow(&self, purpose: Purpose) -> Option<Self> {
        // SAFETY: a nameref's value is null or a C string.
        let text = str::from_utf8(unsafe { bytes_of(self.fields()?.value) }?).ok()?;
        let (name, subscript) = match text.split_once('[') {
            Some((name, rest)) => (name, Some(rest.strip_suffix(']')?)),
            None => (text, None),
        };
        let is_plain = |text: &str, marks: &str| {
            !text.is_empty()
                && text
                    .chars()
                    .all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
        };
        let place = Self::named(
            self.bash,
            is_plain(name, "_").then(|| name.to_owned())?.into(),
            purpose,
        )
        .ok()?;
        let element = match subscript {
            None => Element::Whole,
            Some(_) if place.has(sys::REFERENCE) => return None,
            Some(key) if place.has(sys::ASSOCIATIVE) => {
                Element::Key(is_plain(key, "_-./:").then(|| key.into())?)
            }
            Some(index)
                if is_plain(index, "") && Refusal::unless_integer(index.as_bytes()).is_ok() =>
            {
                Element::Index(index.parse().ok()?)
            }
            Some(_) => return None,
        };
        Some(Self { element, ..place })
    }

    fn fields(&self) -> Option<Variable> {
        // SAFETY: bash returned this pointer, and has not run since.
        unsafe { self.variable.as_ref() }.copied()
    }

    /// Whether the variable has any of these attributes.
    pub fn has(&self, attributes: c_int) -> bool {
        self.fields()
            .is_some_and(|variable| variable.attributes & attributes != 0)
    }

    pub fn referent(&self) -> Option<String> {
        match (&self.name, &self.element) {
            (Cow::Borrowed(_), _) => None,
            (Cow::Owned(name), Element::Whole | Element::Index(0)) => Some(name.clone()),
            (name, Element::Index(index)) => Some(format!("{name}[{index}]")),
            (name, Element::Key(key)) => Some(format!("{name}[{key}]")),
        }
    }

    /// The value, which lasts until the variable is next assigned or read.
    pub fn value<'v>(&self) -> Option<&'v [u8]> {
        let (bash, contents) = (
            self.bash,
            Some(self.fields()?.value).filter(|contents| !contents.is_null())?,
        );
        // SAFETY: the attributes say which kind of table `contents` is. Each call only looks up.
        unsafe {
            bytes_of(match &self.element {
                Element::Whole | Element::Index(0) => (bash.get_variable_value)(self.variable),
                Element::Index(index) if self.has(sys::INDEXED) => {
                    (bash.array_reference)(contents, *index)
                }
                Element::Index(_) => return None,
                Element::Key(key) => {
                    with_c_text(key.as_bytes(), |key| (bash.assoc_reference)(contents, key)).ok()?
                }
            })
        }
    }

    pub fn check(&self, value: &[u8]) -> Result<(), Refusal> {
        if self.has(sys::READ_ONLY | sys::NO_ASSIGN) {
            Err(Refusal::READ_ONLY)
        } else if self.has(sys::INTEGER)
            || self
                .fields()
                .is_some_and(|fields| !fields.assign_function.is_null())
        {
            Refusal::unless_integer(value)
        } else {
            Ok(())
        }
    }

    pub fn assign(&self, value: &[u8]) -> Result<(), Refusal> {
        self.check(value)?;
        let bash = self.bash;
        // SAFETY: the name is plain, it is no reference, and `check` has ruled out evaluation, so
        // bash only stores the text. It takes over an associative key, and frees it with `free`.
        let bind = |name, value| unsafe {
            let bound = match &self.element {
                Element::Whole => (bash.bind_variable)(name, value, 0),
                Element::Index(index) => (bash.bind_array_variable)(name, *index, value, 0),
                Element::Key(key) => match libc::strndup(key.as_ptr().cast(), key.len()) {
                    key if key.is_null() => return Err(Refusal::OUT_OF_MEMORY),
                    key => (bash.bind_assoc_variable)(self.variable, name, key, value, 0),
                },
            };
            if may_be_special(&self.name) {
                // As `let` does, so that OPTIND and the like take effect.
                (bash.stupidly_hack_special_variables)(name);
            }
            if bound.is_null() {
                Err(Refusal::new("was refused by bash"))
            } else {
                Ok(())
            }
        };
        with_c_text(self.name.as_bytes(), |name| {
            with_c_text(value, |value| bind(name, value))
        })??
    }
}

/// Whether bash may act on a change to this variable. Its own search is a tenth of a call's work.
fn may_be_special(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
        || matches!(name, "histchars" | "ignoreeof")
}
