//! What decides how a text is parsed.

use crate::husky::{mode::Mode, number_text::Notation};

/// All that a parse depends on, apart from the text. Code may run only under the rules that it was parsed by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub mode: Mode,
    /// Whether the whole expression is evaluated on reals, as for `--scale`.
    pub is_scaled: bool,
    /// Whether the value is printed in base 8.
    pub is_base_8: bool,
    /// Whether the value is printed as a time or in thousands, so that `5M` need not count in 1024s.
    pub has_other_units: bool,
}

impl Rules {
    pub fn notation(self) -> Notation {
        Notation {
            is_strict: self.mode.is_strict(),
            has_fractions: self.mode == Mode::Decimal,
            is_base_8: self.is_base_8,
        }
    }
}

impl From<Mode> for Rules {
    fn from(mode: Mode) -> Self {
        Self {
            mode,
            is_scaled: false,
            is_base_8: false,
            has_other_units: false,
        }
    }
}
