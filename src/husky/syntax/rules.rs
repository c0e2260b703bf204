//! What decides how a text is parsed.

use crate::husky::{mode::Mode, number_text::Notation};

/// All that a parse depends on, apart from the text. Code may run only under the rules that it was parsed by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub mode: Mode,
    /// Whether the whole expression is evaluated on reals, as for `--scale`.
    pub is_scaled: bool,
    /// Whether the value is printed as a time. A suffix such as the `m` of `5m` is then surely no size.
    pub is_time: bool,
}

impl Rules {
    pub fn notation(self) -> Notation {
        Notation {
            has_sizes: !self.is_time,
            ..self.mode.properties().notation
        }
    }
}

impl From<Mode> for Rules {
    fn from(mode: Mode) -> Self {
        Self {
            mode,
            is_scaled: false,
            is_time: false,
        }
    }
}
