//! What each family of shells says about a variable, and what that allows.

use crate::variables::Refusal;

/// The kind of function that called the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// The one function of release 32c7d2c, which open shells may still hold.
    First,
    Sh,
    Bash,
    Zsh,
    Ksh,
    Mksh,
    Fish,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Text,
    Integer {
        bits: u8,
        is_signed: bool,
    },
    /// It holds integers exactly up to this many bits.
    Float {
        bits: u8,
    },
    Array,
    /// Inside a function it is another variable, or has another value.
    Hidden,
    UnsafeReference,
    /// A compound, an enumeration or the like.
    Other,
}

#[derive(Clone, Copy)]
pub struct Attributes {
    pub kind: Kind,
    pub is_read_only: bool,
    /// Its leading zeros are the shell's, and mean nothing.
    pub is_padded: bool,
}

const LONG: Kind = Kind::Integer {
    bits: 64,
    is_signed: true,
};
const DOUBLE: Kind = Kind::Float {
    bits: f64::MANTISSA_DIGITS as u8,
};

impl Family {
    pub fn named(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"1" => Self::First,
            b"sh" => Self::Sh,
            b"bash" => Self::Bash,
            b"zsh" => Self::Zsh,
            b"ksh" => Self::Ksh,
            b"mksh" => Self::Mksh,
            b"fish" => Self::Fish,
            _ => return None,
        })
    }

    /// The attributes of the variable `name`, of which the shell `said` this.
    pub fn attributes(self, name: &str, said: &str) -> Attributes {
        let option = |letter| {
            said.split(' ')
                .any(|word| word.starts_with('-') && word.contains(letter))
        };
        let (kind, is_read_only, is_padded) = match self {
            _ if said == "?" => (Kind::UnsafeReference, false, false),
            Self::First => (first_kind(said), said == "readonly", false),
            Self::Sh | Self::Fish => (
                if said == "a" { Kind::Array } else { Kind::Text },
                said == "r",
                false,
            ),
            Self::Bash if said.contains('n') => (Kind::UnsafeReference, false, false),
            Self::Bash => (
                if said.contains('i') { LONG } else { Kind::Text },
                said.contains('r'),
                false,
            ),
            Self::Zsh => (
                zsh_kind(said),
                said.contains("-readonly"),
                said.contains("-right_zeros"),
            ),
            Self::Ksh => (ksh_kind(said, option), option('r'), option('Z')),
            Self::Mksh if option('i') => (
                Kind::Integer {
                    bits: 32,
                    is_signed: !option('U'),
                },
                option('r'),
                option('Z'),
            ),
            Self::Mksh => (Kind::Text, option('r'), option('Z')),
        };
        Attributes {
            kind: if self.hidden().contains(&name) {
                Kind::Hidden
            } else {
                kind
            },
            is_read_only: is_read_only || self.fixed().contains(&name),
            is_padded,
        }
    }

    fn hidden(self) -> &'static [&'static str] {
        match self {
            Self::First => &[],
            Self::Sh => &["LINENO"],
            Self::Bash => &[
                "BASHPID",
                "BASH_LINENO",
                "BASH_SUBSHELL",
                "LINENO",
                "PIPESTATUS",
                "_",
            ],
            Self::Zsh => &["ARGC", "LINENO", "OPTIND", "ZSH_SUBSHELL", "_", "status"],
            Self::Ksh => &["LINENO", "_"],
            Self::Mksh => &["BASHPID", "LINENO", "PIPESTATUS", "_"],
            Self::Fish => &["_", "argv", "pipestatus", "status", "status_generation"],
        }
    }

    /// Variables that take no assignment, though nothing marks them.
    fn fixed(self) -> &'static [&'static str] {
        match self {
            Self::Bash => &[
                "BASH_ARGC",
                "BASH_ARGV",
                "BASH_SOURCE",
                "FUNCNAME",
                "GROUPS",
            ],
            Self::Zsh => &["EGID", "EUID", "GID", "UID", "USERNAME"],
            Self::Fish => &[
                "FISH_VERSION",
                "PWD",
                "SHLVL",
                "fish_kill_signal",
                "fish_killring",
                "fish_pid",
                "history",
                "hostname",
                "umask",
                "version",
            ],
            _ => &[],
        }
    }
}

fn first_kind(said: &str) -> Kind {
    match said {
        "text" | "readonly" => Kind::Text,
        "integer" => LONG,
        "array" => Kind::Array,
        "hidden" => Kind::Hidden,
        _ => Kind::UnsafeReference,
    }
}

/// `said` is `${(t)name}`.
fn zsh_kind(said: &str) -> Kind {
    match said.split('-').next() {
        Some("" | "scalar") => Kind::Text,
        Some("integer") => LONG,
        Some("float") => DOUBLE,
        _ => Kind::Array,
    }
}

/// `said` is `${@name}`: a `typeset` command, or the name of a type.
fn ksh_kind(said: &str, option: impl Fn(char) -> bool) -> Kind {
    if !(said.is_empty() || said.starts_with("typeset ")) || option('C') || option('b') {
        Kind::Other
    } else if option('E') || option('F') || option('X') {
        if option('s') {
            Kind::Float {
                bits: f32::MANTISSA_DIGITS as u8,
            }
        } else {
            DOUBLE
        }
    } else if option('i') {
        let bits = [('s', 16), ('l', 64)]
            .into_iter()
            .find(|&(letter, _)| option(letter))
            .map_or(32, |(_, bits)| bits);
        Kind::Integer {
            bits,
            is_signed: !option('u'),
        }
    } else {
        Kind::Text
    }
}

impl Attributes {
    /// Whether the shell would store `value` whole, and evaluate nothing.
    pub fn check(self, value: &[u8]) -> Result<(), Refusal> {
        let number = || {
            Refusal::unless_integer(value)
                .map(|()| String::from_utf8_lossy(value).parse().unwrap_or(0_i128))
        };
        match self.kind {
            _ if self.is_read_only => Err(Refusal::READ_ONLY),
            Kind::Text => Ok(()),
            Kind::Integer { bits, is_signed } => {
                let range = if is_signed {
                    -(1 << (bits - 1))..1 << (bits - 1)
                } else {
                    0..1 << bits
                };
                match number().map_err(|why| why.explained(value, bits))? {
                    number if range.contains(&number) => Ok(()),
                    ..0 if !is_signed => Err(Refusal::new("is an unsigned integer variable")),
                    _ => Err(Refusal::too_wide(bits)),
                }
            }
            Kind::Float { bits } if number()?.abs() <= 1 << bits => Ok(()),
            Kind::Float { .. } => Err(Refusal::new(
                "is a floating variable, which would round this value",
            )),
            Kind::Array => Err(Refusal::new("is an array")),
            Kind::Hidden => Err(Refusal::new("is hidden from functions in this shell")),
            Kind::UnsafeReference => Err(Refusal::new(
                "is a reference that cannot be followed safely",
            )),
            Kind::Other => Err(Refusal::new("has a type that holds no plain text")),
        }
    }
}
