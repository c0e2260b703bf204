//! What decides how a text is parsed.

use crate::husky::mode::Mode;

/// All that a parse depends on, apart from the text. Code is right only under the rules that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// Exact mode has increments, and other rules for a leading zero.
    pub is_exact: bool,
    /// Whether the whole expression is worked out with fractions, as for `--scale`.
    pub has_fractions: bool,
}

impl From<Mode> for Rules {
    fn from(mode: Mode) -> Self {
        Self {
            is_exact: mode == Mode::Exact,
            has_fractions: false,
        }
    }
}
