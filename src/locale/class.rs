//! POSIX's twelve character classes, and their members in ASCII, which every locale shares.

use std::ffi::CStr;

#[derive(Clone, Copy)]
pub struct Class {
    pub name: &'static CStr,
    /// One bit for each ASCII member.
    pub ascii: u128,
}

/// The bits from `first` to `last`, both ASCII.
pub const fn ascii_range(first: u8, last: u8) -> u128 {
    (u128::MAX << first) & (u128::MAX >> (127 - last))
}

const DIGIT: u128 = ascii_range(b'0', b'9');
const LOWER: u128 = ascii_range(b'a', b'z');
const UPPER: u128 = ascii_range(b'A', b'Z');
const GRAPH: u128 = ascii_range(b'!', b'~');

impl Class {
    pub const ALNUM: Self = Self {
        name: c"alnum",
        ascii: DIGIT | LOWER | UPPER,
    };
    pub const ALPHA: Self = Self {
        name: c"alpha",
        ascii: LOWER | UPPER,
    };
    pub const PRINT: Self = Self {
        name: c"print",
        ascii: GRAPH | 1 << b' ',
    };
    pub const SPACE: Self = Self {
        name: c"space",
        ascii: ascii_range(b'\t', b'\r') | 1 << b' ',
    };

    const ALL: [Self; 12] = [
        Self::ALNUM,
        Self::ALPHA,
        Self {
            name: c"blank",
            ascii: 1 << b'\t' | 1 << b' ',
        },
        Self {
            name: c"cntrl",
            ascii: !Self::PRINT.ascii,
        },
        Self {
            name: c"digit",
            ascii: DIGIT,
        },
        Self {
            name: c"graph",
            ascii: GRAPH,
        },
        Self {
            name: c"lower",
            ascii: LOWER,
        },
        Self::PRINT,
        Self {
            name: c"punct",
            ascii: GRAPH & !Self::ALNUM.ascii,
        },
        Self::SPACE,
        Self {
            name: c"upper",
            ascii: UPPER,
        },
        Self {
            name: c"xdigit",
            ascii: DIGIT | ascii_range(b'a', b'f') | ascii_range(b'A', b'F'),
        },
    ];

    pub fn named(name: &[u8]) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|class| class.name.to_bytes() == name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ascii_members_are_the_c_library_s() {
        for class in Class::ALL {
            for code in 0..128 {
                let expected = crate::locale::sys::is_in_class(code, class.name);
                assert_eq!(
                    class.ascii >> code & 1 == 1,
                    expected,
                    "{code} in {:?}",
                    class.name
                );
            }
        }
    }
}
