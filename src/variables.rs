//! Variables: the trait that a host implements, and how it refuses an assignment.

use std::{borrow::Cow, error, fmt};

use crate::memory::OutOfMemory;
use crate::value::is_integer;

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

    /// Whether [`set`](Self::set) would succeed.
    ///
    /// An expression with several targets asks about all of them before it sets any. Implement
    /// this if `set` can refuse, so that a failed expression assigns nothing.
    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        let _ = (name, value);
        Ok(())
    }

    /// The variable that `name` finally stands for, if it is a reference like bash's namerefs.
    ///
    /// This lets an expression that assigns through one name see the change through another.
    fn referent(&self, name: &str) -> Option<String> {
        let _ = name;
        None
    }
}

/// Why a variable cannot be assigned.
///
/// ```
/// let refusal = husky_expr::Refusal::new("is a device register");
/// assert_eq!(refusal.to_string(), "is a device register");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(Cow<'static, str>);

impl Refusal {
    /// The variable is read-only.
    pub const READ_ONLY: Self = Self(Cow::Borrowed("is read-only"));

    /// The shell would evaluate anything but a plain integer that was assigned to the variable.
    pub const INTEGERS_ONLY: Self = Self(Cow::Borrowed(
        "takes only a plain integer, because the shell would evaluate other text",
    ));

    /// There is not enough memory to store the value.
    pub const OUT_OF_MEMORY: Self = Self(Cow::Borrowed("does not fit in memory"));

    /// A refusal whose `reason` completes a sentence that starts with the variable's name.
    pub fn new(reason: impl Into<Cow<'static, str>>) -> Self {
        Self(reason.into())
    }

    /// Accepts `value` only if a shell's arithmetic would read it back unchanged, and otherwise
    /// gives [`INTEGERS_ONLY`](Self::INTEGERS_ONLY). Use it to guard variables like those of `declare -i`.
    ///
    /// ```
    /// use husky_expr::Refusal;
    ///
    /// assert!(Refusal::unless_integer(b"-12").is_ok());
    /// assert!(Refusal::unless_integer(b"010").is_err());
    /// assert!(Refusal::unless_integer(b"a[$(date)]").is_err());
    /// ```
    pub fn unless_integer(value: &[u8]) -> Result<(), Self> {
        let has_plain_form = matches!(value, [b'0'] | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..]);
        if has_plain_form && str::from_utf8(value).is_ok_and(|text| text.parse::<i64>().is_ok()) {
            Ok(())
        } else {
            Err(Self::INTEGERS_ONLY)
        }
    }

    /// The variable is an integer with too few `bits` for the value.
    pub(crate) fn too_wide(bits: u8) -> Self {
        Self::new(format!(
            "is an integer variable of {bits} bits, which is too few for this value"
        ))
    }

    /// Names the width, if that is all that [`unless_integer`](Self::unless_integer) can have against `value`.
    #[cold]
    pub(crate) fn explained(self, value: &[u8], bits: u8) -> Self {
        let is_plain =
            matches!(value, [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..]) && is_integer(value);
        if self == Self::INTEGERS_ONLY && is_plain && Self::unless_integer(value).is_err() {
            Self::too_wide(bits)
        } else {
            self
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl error::Error for Refusal {}

impl From<OutOfMemory> for Refusal {
    fn from(_: OutOfMemory) -> Self {
        Self::OUT_OF_MEMORY
    }
}

/// `text`, if it is the name of a variable.
pub fn checked_name(text: &[u8]) -> Result<&str, Refusal> {
    let is_name = text.first().is_some_and(|first| !first.is_ascii_digit())
        && text
            .iter()
            .all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let name = str::from_utf8(text).ok().filter(|_| is_name);
    name.ok_or_else(|| Refusal::new("is not a variable name"))
}
