//! Each family of shells: what its words for a variable's attributes mean.

use super::numbers::reprinted_float;
use super::special;
use crate::variables::refusal::Cause;
use crate::variables::{Attributes, Refusal};

/// The kind of function that called the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Sh,
    Bash,
    Zsh,
    Ksh,
    Mksh,
    Pdksh,
    Fish,
}

const LONG: Attributes = Attributes::integer(64);
const DOUBLE: Attributes = Attributes::float(f64::MANTISSA_DIGITS as u8);
const SINGLE: Attributes = Attributes::float(f32::MANTISSA_DIGITS as u8);

/// bash's function writes this mark if an assignment through a reference does not reach the variable that a
/// read does. The attributes of the variables that a local hides follow the mark.
pub const OUTER: char = '^';

/// bash's function writes this mark before the attributes of the variables that an exported one hides. The
/// exported one may be from a prefix, as in `n=1 f`, and bash may then copy its value to them. A `?` among
/// those attributes means that the function could not find them all.
const HIDDEN: char = '~';

impl Family {
    pub fn named(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"sh" => Self::Sh,
            b"bash" => Self::Bash,
            b"zsh" => Self::Zsh,
            b"ksh" => Self::Ksh,
            b"mksh" => Self::Mksh,
            b"pdksh" => Self::Pdksh,
            b"fish" => Self::Fish,
            _ => return None,
        })
    }

    /// Checks that the function can have sent the true value of `name`. `flags` is the shell's own
    /// description of the variable.
    pub fn check_readable(self, name: &str, flags: &str) -> Result<(), Refusal> {
        // The functions set IFS to split their arguments.
        if name == "IFS" && self != Self::Fish && self != Self::Zsh {
            return Err(Cause::HiddenFromFunction.into());
        }
        self.check_reachable(name, flags)
    }

    /// Checks that the function can tell what `name` stands for in its caller.
    fn check_reachable(self, name: &str, flags: &str) -> Result<(), Refusal> {
        if self.hidden().contains(&name) || name.starts_with("_husky_expr_") {
            return Err(Cause::HiddenFromFunction.into());
        }
        let visible = flags.split([OUTER, HIDDEN]).next().unwrap_or(flags);
        let cause = match (self, flags) {
            (_, "?") => Cause::UnsafeReference,
            (Self::Bash, _) if visible.contains('n') => Cause::UnsafeReference,
            (Self::Zsh, "hidden") => Cause::HiddenFromFunction,
            // In the other families, an array's bare name stands for its first element.
            (Self::Sh | Self::Zsh | Self::Fish, _) if self.shows_array(flags) => Cause::Array,
            (Self::Ksh, _) if !is_ksh_scalar(flags) => Cause::NotText,
            _ => return Ok(()),
        };
        Err(cause.into())
    }

    /// Whether `flags` shows an array. In mksh and its kin, the flags do not tell.
    pub fn shows_array(self, flags: &str) -> bool {
        match self {
            Self::Bash => flags
                .split([OUTER, HIDDEN])
                .next()
                .is_some_and(|visible| visible.contains(['a', 'A'])),
            Self::Ksh => has_option(flags, 'a') || has_option(flags, 'A'),
            Self::Zsh => flags.starts_with("array") || flags.starts_with("assoc"),
            Self::Sh | Self::Fish => flags == "a",
            _ => false,
        }
    }

    /// The attributes of the variable that an assignment would change.
    pub fn attributes(self, name: &str, flags: &str) -> Result<Attributes, Refusal> {
        self.check_reachable(name, flags)?;
        if self.fixed().contains(&name) {
            return Err(Refusal::SPECIAL);
        }
        Ok(match self {
            Self::Sh | Self::Fish => Attributes::TEXT.read_only(flags == "r"),
            Self::Bash => bash_attributes(flags)?,
            Self::Zsh => zsh_attributes(name, flags)?,
            Self::Ksh => ksh_attributes(flags),
            Self::Mksh => pdksh_attributes(flags, 32),
            // OpenBSD's integers have 64 bits, and those of the others are a C long.
            Self::Pdksh => pdksh_attributes(flags, usize::BITS as u8),
        })
    }

    /// The value of a variable for which the function sent `text`. For a float, that text is as the shell's
    /// arithmetic prints it.
    pub fn true_value(self, flags: &str, text: Vec<u8>) -> Result<Vec<u8>, Refusal> {
        Ok(match self {
            Self::Zsh if flags.starts_with("float") => reprinted_float(&text, false),
            Self::Ksh if is_ksh_float(flags) => reprinted_float(&text, has_option(flags, 'l')),
            // The arithmetic of ksh93 and pdksh has no unsigned numbers, so a large one arrives as negative.
            Self::Ksh | Self::Pdksh if self.is_unsigned(flags) && text.starts_with(b"-") => {
                return Err(Refusal::SPECIAL);
            }
            _ => text,
        })
    }

    fn is_unsigned(self, flags: &str) -> bool {
        has_option(flags, 'i') && has_option(flags, if self == Self::Ksh { 'u' } else { 'U' })
    }

    /// Variables that have another value inside the function.
    fn hidden(self) -> &'static [&'static str] {
        match self {
            Self::Sh => &["LINENO"],
            Self::Bash => &[
                "BASHPID",
                "BASH_ARGC",
                "BASH_ARGV",
                "BASH_LINENO",
                "BASH_SOURCE",
                "BASH_SUBSHELL",
                "FUNCNAME",
                "LINENO",
                "PIPESTATUS",
                "_",
            ],
            Self::Zsh => &[
                "ARGC",
                "ERRNO",
                "LINENO",
                "OPTIND",
                "ZSH_SUBSHELL",
                "_",
                "status",
            ],
            Self::Ksh | Self::Pdksh => &["LINENO", "_"],
            Self::Mksh => &["BASHPID", "LINENO", "PIPESTATUS", "_"],
            Self::Fish => &["_", "argv", "pipestatus", "status", "status_generation"],
        }
    }

    /// Variables that do not store what is assigned to them, though nothing marks them.
    fn fixed(self) -> &'static [&'static str] {
        match self {
            Self::Bash => &["BASH_ALIASES", "BASH_CMDS", "DIRSTACK", "GROUPS"],
            Self::Fish => &["umask"],
            _ => &[],
        }
    }
}

/// The attributes for `flags`, which has the letters of bash's `declare`.
fn bash_attributes(flags: &str) -> Result<Attributes, Refusal> {
    // Any of the hidden variables may be the target, so the limits of all of them apply. For an
    // array, bash's arithmetic and its plain assignment disagree about the target.
    if flags.contains(OUTER) && flags.contains(['n', 'a']) {
        return Err(Refusal::UNSAFE_REFERENCE);
    }
    let (flags, hidden) = flags.split_once(HIDDEN).unwrap_or((flags, ""));
    if hidden.contains('?') {
        return Err(Cause::NotDescribed.into());
    } else if hidden.contains('n') {
        return Err(Refusal::UNSAFE_REFERENCE);
    }
    let attributes = if flags.contains('i') || hidden.contains('i') {
        LONG
    } else {
        Attributes::TEXT
    };
    Ok(attributes.read_only(flags.contains('r')))
}

/// The attributes for `flags`, which is zsh's `${(t)name}`.
fn zsh_attributes(name: &str, flags: &str) -> Result<Attributes, Refusal> {
    if flags.contains("-special") {
        special::check_keeps_user(name)?;
    }
    let attributes = match flags.split('-').next() {
        Some("integer") => LONG,
        Some("float") => DOUBLE,
        _ => Attributes::TEXT,
    };
    Ok(attributes
        .read_only(flags.contains("-readonly"))
        .zero_padded(flags.contains("-right_zeros")))
}

/// The attributes for `flags`, which is ksh93's `${@name}`: a `typeset` command.
fn ksh_attributes(flags: &str) -> Attributes {
    let has = |letter| has_option(flags, letter);
    let bits = match (has('s'), has('l')) {
        (true, _) => 16,
        (_, true) => 64,
        _ => 32,
    };
    let attributes = match (is_ksh_float(flags), has('i')) {
        (true, _) if has('s') => SINGLE,
        (true, _) => DOUBLE,
        // ksh93 assigns an unsigned variable through a signed number of 64 bits.
        (_, true) if has('u') => Attributes::unsigned(bits.min(63)),
        (_, true) => Attributes::integer(bits),
        _ => Attributes::TEXT,
    };
    attributes
        .read_only(has('r'))
        .zero_padded(has('Z'))
        .cut_to(width(flags))
}

/// Whether `flags` describes a variable with one plain value. For a variable of a user's own type, ksh93
/// gives the type's name in place of `typeset`.
fn is_ksh_scalar(flags: &str) -> bool {
    let is_built_in = flags.is_empty() || flags.starts_with("typeset ");
    is_built_in && !has_option(flags, 'C') && !has_option(flags, 'b')
}

fn is_ksh_float(flags: &str) -> bool {
    "EFX".chars().any(|letter| has_option(flags, letter))
}

/// The attributes for `flags`, which has the options of `typeset` in pdksh or its descendant mksh. The
/// shell's integers have `bits` bits.
fn pdksh_attributes(flags: &str, bits: u8) -> Attributes {
    let attributes = match (has_option(flags, 'i'), has_option(flags, 'U')) {
        // The value is assigned through a signed number of at most 64 bits.
        (true, true) => Attributes::unsigned(bits.min(63)),
        (true, false) => Attributes::integer(bits),
        (false, _) => Attributes::TEXT,
    };
    attributes
        .read_only(has_option(flags, 'r'))
        .zero_padded(has_option(flags, 'Z'))
        // An integer keeps its whole value, and is cut only when it is shown.
        .cut_to(width(flags).filter(|_| !attributes.is_numeric()))
}

/// The width in an option such as `-R2` or `-L 2` of a `typeset` command.
fn width(command: &str) -> Option<u16> {
    let (_, rest) = command.split_once("-L").or(command.split_once("-R"))?;
    rest.split_whitespace().next()?.parse().ok()
}

fn has_option(command: &str, letter: char) -> bool {
    let mut words = command.split(' ');
    words.any(|word| word.starts_with('-') && word.contains(letter))
}
