//! The ways in which an expression can ask for the number in a variable, and the one table of readers.

use crate::value::quantity::{self, Unreadable, size::Units};
use crate::value::scaled::Scaled;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// `n`
    Number,
    /// `n` as an operand of `&`, `|`, `^` or `~`. The strict modes refuse a value such as `0022` there, which
    /// they would otherwise read as decimal.
    Bits,
    /// `10#(n)`
    Base(u8),
    /// `si(n)` and the like.
    Reader(ReaderId),
}

/// A function that takes a variable's name or a quoted text, and reads the text as some tool printed it.
pub struct Reader {
    pub name: &'static str,
    /// What the reader reads, in words that can follow "is not".
    pub what: &'static str,
    /// Some texts that the reader takes, for advice.
    pub examples: &'static str,
    /// Whether the reader's own suffixes, such as the `m` of `5m`, do not count in 1024s as a literal's do.
    pub has_other_units: bool,
    /// Gives the value of a text, which must have no white space around it, and a point in place of any
    /// decimal comma.
    pub read: fn(&[u8]) -> Result<Scaled, Unreadable>,
}

pub static READERS: [Reader; 6] = [
    Reader {
        name: "seconds",
        what: "a duration",
        examples: "90, 1h30m, 0m0.25s, 2 days, 01:30:00 or PT5M",
        has_other_units: true,
        read: quantity::duration::read,
    },
    Reader {
        name: "elapsed",
        what: "an elapsed time such as MM:SS",
        examples: "27:56, 01:30:00, 2-03:04:05 or 1h30m",
        has_other_units: true,
        read: quantity::duration::read_elapsed,
    },
    Reader {
        name: "percent",
        what: "a percentage",
        examples: "45 or 81.2%",
        has_other_units: false,
        read: quantity::percentage::read,
    },
    Reader {
        name: "cores",
        what: "an amount of CPU",
        examples: "2, 0.5 or 250m",
        has_other_units: true,
        read: quantity::cores::read,
    },
    Reader {
        name: "si",
        what: "a size in thousands",
        examples: "1.5G, 512Mi or 20 kB, where only k may be in lower case",
        has_other_units: true,
        read: |text| quantity::size::read(text, Units::Si),
    },
    Reader {
        name: "iec",
        what: "a size in 1024s",
        examples: "1.5G, 512Mi, 16384 kB or 1gb",
        has_other_units: false,
        read: |text| quantity::size::read(text, Units::Iec),
    },
];

/// A row of [`READERS`]. It is smaller than a reference, which keeps tokens and instructions small.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReaderId(u8);

impl ReaderId {
    pub fn named(name: &[u8]) -> Option<Self> {
        let position = READERS
            .iter()
            .position(|reader| reader.name.as_bytes() == name);
        position.map(|position| Self(position as u8))
    }

    pub fn row(self) -> &'static Reader {
        &READERS[usize::from(self.0)]
    }
}

impl Reading {
    /// Whether the variable's name stands alone, with no base or reader around it.
    #[inline]
    pub fn is_bare(self) -> bool {
        matches!(self, Self::Number | Self::Bits)
    }
}
