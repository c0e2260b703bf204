//! Variables: the traits that a host implements, and the one check of an assignment.

mod arrays;
mod attributes;
pub(crate) mod refusal;

use std::borrow::Cow;

pub use arrays::{Arrays, Shape, Subscript};
pub use attributes::Attributes;
pub use refusal::Refusal;

use refusal::Cause;

/// A set of variables that expressions read and assign.
///
/// Names always match `[A-Za-z_][A-Za-z0-9_]*`. Values are bytes, and need not be UTF-8.
///
/// ```
/// use husky_expr::{Refusal, Variables};
/// use std::borrow::Cow;
///
/// /// One read-only variable.
/// struct Screen;
///
/// impl Variables for Screen {
///     fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
///         (name == "columns").then_some(b"80".into())
///     }
///     fn set(&mut self, _: &str, _: &[u8]) -> Result<(), Refusal> {
///         Err(Refusal::READ_ONLY)
///     }
/// }
///
/// assert_eq!(husky_expr::evaluate("columns / 2", &mut Screen), Ok(40));
/// assert!(husky_expr::evaluate("columns = 2", &mut Screen).is_err());
/// ```
pub trait Variables {
    /// The value of `name`, or `None` if it is unset.
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>>;

    /// Assigns `value` to `name`, or refuses and changes nothing.
    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal>;

    /// As [`get`](Self::get), or why the true value cannot be given.
    ///
    /// Expressions read through this method, and a refusal is the error `cannot read`. Implement it
    /// if you would otherwise have to make up a value, or to call a variable unset when it is not.
    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        Ok(self.get(name))
    }

    /// What `$name` expands to, which is the key in `count[$name]`. By default it is the value.
    ///
    /// Implement it if your shell formats a value only as it shows it, as zsh does for `typeset -l`.
    fn expansion(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        self.try_get(name)
    }

    /// The attributes of the variable that an assignment to `name` would change, or why there is
    /// no such variable. By default every variable takes any text.
    ///
    /// [`set`](Self::set) is only ever given a value that these attributes allow.
    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        let _ = name;
        Ok(Attributes::TEXT)
    }

    /// Whether [`set`](Self::set) would accept a value that the attributes allow.
    ///
    /// Every target of an expression is asked about before any is set. Implement this if `set` has
    /// reasons of its own to refuse, so that a failed expression assigns nothing.
    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        let _ = (name, value);
        Ok(())
    }

    /// The variable that `name` finally stands for, if it is a reference like bash's namerefs.
    ///
    /// This lets an expression that assigns through one name see the change through another. An
    /// element is written `name[subscript]`. A variable that another of the same name hides is
    /// written `name@tag`, with any tag that tells the two apart.
    fn referent(&self, name: &str) -> Option<String> {
        let _ = name;
        None
    }

    /// As [`referent`](Self::referent), for a shell like bash, in which an assignment through a
    /// reference can reach another variable than a read does.
    fn assignment_referent(&self, name: &str) -> Option<String> {
        self.referent(name)
    }

    /// Whether `name` is an array, though [`arrays`](Self::arrays) does not say so. Reading its bare name
    /// could then give one element, which must never pass for the whole list.
    #[doc(hidden)]
    fn is_array(&self, name: &str) -> Result<bool, Refusal> {
        Ok(self
            .attributes(name)
            .is_ok_and(|attributes| attributes.needs_subscript))
    }

    /// The elements of arrays. By default there are none, and a subscript is the error
    /// `bad subscript`. The other methods of this trait only ever get plain names.
    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        None
    }
}

/// Checks that `value` may be assigned to `name`. Every assignment in every host passes this first.
#[inline]
pub fn check_assignment(
    variables: &(impl Variables + ?Sized),
    name: &str,
    value: &[u8],
) -> Result<(), Refusal> {
    variables.attributes(name)?.check(value)?;
    variables.check(name, value)
}

/// Checks that `value` may be assigned to an element of `name`.
pub fn check_element_assignment(
    variables: &mut (impl Variables + ?Sized),
    name: &str,
    subscript: Subscript,
    value: &[u8],
) -> Result<(), Refusal> {
    variables
        .attributes(name)?
        .needs_subscript(false)
        .check(value)?;
    let arrays = variables.arrays().ok_or(Refusal::ARRAY)?;
    arrays.check_element(name, subscript, value)
}

/// `text`, if it is the name of a variable.
pub fn checked_name(text: &[u8]) -> Result<&str, Refusal> {
    let starts_well = text.first().is_some_and(|first| !first.is_ascii_digit());
    match str::from_utf8(text) {
        Ok(name) if starts_well && text.iter().all(|&byte| is_name_byte(byte)) => Ok(name),
        _ => Err(Cause::NotAName.into()),
    }
}

/// Whether a name may contain `byte`.
pub fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The letters, digits and `_` that `text` starts with.
pub fn leading_name(text: &[u8]) -> &[u8] {
    &text[..text.iter().take_while(|&&byte| is_name_byte(byte)).count()]
}

/// The name of the variable in a [referent](Variables::referent).
pub fn name_in(referent: &str) -> &str {
    referent.split(['[', '@']).next().unwrap_or(referent)
}

/// `text` for use in an example, if it is a name of a usual length, and otherwise `NAME`.
pub fn shown_name(text: &[u8]) -> &str {
    const MAX_BYTES: usize = 40;
    let name = checked_name(text).ok();
    name.filter(|name| name.len() <= MAX_BYTES)
        .unwrap_or("NAME")
}
