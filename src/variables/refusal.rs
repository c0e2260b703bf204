//! Why a variable cannot be read or assigned. A reason that hosts share is worded here, once.

use std::{borrow::Cow, error, fmt};

use crate::display::{Charset, quoted};
use crate::memory::OutOfMemory;
use crate::value::{has_fraction, is_canonical_integer};

/// The longest reason that a message shows.
const REASON_CHARS: usize = 160;

/// Why a variable cannot be read or assigned. Two refusals are equal if they read the same.
///
/// ```
/// let refusal = husky_expr::Refusal::new("is a device register");
/// assert_eq!(refusal.to_string(), "is a device register");
/// ```
#[derive(Clone, Debug)]
pub struct Refusal(Cause);

#[derive(Clone, Debug)]
pub enum Cause {
    ReadOnly,
    IntegersOnly,
    NoFractions,
    TooWide {
        bits: u8,
    },
    Unsigned,
    WouldRound,
    MayRoundDecimal,
    OutOfMemory,
    NotAName,
    Array,
    UnsafeReference,
    /// The variable is a compound, an enumeration or the like.
    NotText,
    /// The shell would run the value.
    Code,
    ChangesUser,
    /// The shell computes the variable, or acts on it, in a way that we cannot check.
    Special,
    NotAnOptionIndex,
    /// The call reads a variable that it has just assigned, and the shell may change what was assigned, as it
    /// does when it cuts a value to a width. The assignment is only staged, so the final value is unknown.
    ChangedByShell,
    /// Inside a function, the name stands for another variable, or has another value.
    HiddenFromFunction,
    NotSentByFunction,
    /// A step failed while the function asked the shell about the variable.
    NotDescribed,
    TooLongForFunction,
    /// `RANDOM`, when the numbers that the function sent are used up or out of date.
    NoRandomNumber,
    /// A host's own words.
    Other(Cow<'static, str>),
}

impl Refusal {
    /// The variable is read-only.
    pub const READ_ONLY: Self = Self(Cause::ReadOnly);

    /// The shell would evaluate anything but a plain integer that was assigned to the variable.
    pub const INTEGERS_ONLY: Self = Self(Cause::IntegersOnly);

    /// There is not enough memory for the value.
    pub const OUT_OF_MEMORY: Self = Self(Cause::OutOfMemory);

    /// The variable is an array, and its bare name stands for no single value.
    pub const ARRAY: Self = Self(Cause::Array);

    /// The variable is a reference that leads nowhere, or whose subscript the shell would evaluate.
    pub const UNSAFE_REFERENCE: Self = Self(Cause::UnsafeReference);

    /// The shell computes the variable, or acts on it, so that an assignment would not be safe.
    pub const SPECIAL: Self = Self(Cause::Special);

    /// A refusal whose `reason` completes a sentence that starts with the variable's name.
    pub fn new(reason: impl Into<Cow<'static, str>>) -> Self {
        Self(Cause::Other(reason.into()))
    }

    pub(crate) fn cause(&self) -> &Cause {
        &self.0
    }

    /// A sentence such as `'n' is read-only`, on one line whatever a host's reason holds.
    pub(crate) fn about(&self, name: &[u8]) -> String {
        let reason = Charset::Unicode.head(self.to_string().as_bytes(), REASON_CHARS);
        format!("{} {reason}", quoted(name))
    }

    /// A closer reason than [`INTEGERS_ONLY`](Self::INTEGERS_ONLY), if `value` is a number after all:
    /// it has a point, or is too wide for 64 bits.
    #[cold]
    pub(crate) fn of_number(self, value: &[u8]) -> Self {
        let is_too_wide =
            is_canonical_integer(value) && String::from_utf8_lossy(value).parse::<i64>().is_err();
        match self.0 {
            Cause::IntegersOnly if is_too_wide => Cause::TooWide { bits: 64 }.into(),
            Cause::IntegersOnly if has_fraction(value) => Cause::NoFractions.into(),
            _ => self,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match &self.0 {
            Cause::ReadOnly => "is read-only",
            Cause::IntegersOnly => {
                "takes only a plain integer, because the shell would evaluate other text"
            }
            Cause::NoFractions => "is an integer variable, which takes only whole numbers",
            Cause::TooWide { bits } => {
                return write!(
                    formatter,
                    "is an integer variable of {bits} bits, which is too few for this value"
                );
            }
            Cause::Unsigned => "is an unsigned integer variable",
            Cause::WouldRound => "is a floating-point variable, which would round this value",
            Cause::MayRoundDecimal => {
                "is a floating-point variable, which gets only integers because the shell may round a decimal"
            }
            Cause::OutOfMemory => "does not fit in memory",
            Cause::NotAName => "is not a variable name",
            Cause::Array => "is an array",
            Cause::UnsafeReference => "is a reference that cannot be followed safely",
            Cause::NotText => "has a type that holds no plain text",
            Cause::Code => "holds code that the shell runs",
            Cause::ChangesUser => "decides who the shell runs as",
            Cause::Special => "has a special meaning to the shell",
            Cause::NotAnOptionIndex => "takes only an integer from 0 to 2147483647",
            Cause::ChangedByShell => {
                "has a value that only the shell will know, after this call's assignment"
            }
            Cause::HiddenFromFunction => "is hidden from functions in this shell",
            Cause::NotSentByFunction => "was not sent by the shell's function",
            Cause::NotDescribed => "is unknown, because the shell failed to describe it",
            Cause::TooLongForFunction => "is too long for the function to pass on",
            Cause::NoRandomNumber => "has its next value only in another call",
            Cause::Other(reason) => reason,
        })
    }
}

impl PartialEq for Refusal {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for Refusal {}

impl error::Error for Refusal {}

impl From<Cause> for Refusal {
    fn from(cause: Cause) -> Self {
        Self(cause)
    }
}

impl From<OutOfMemory> for Refusal {
    fn from(_: OutOfMemory) -> Self {
        Self::OUT_OF_MEMORY
    }
}
