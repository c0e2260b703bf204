//! The modes: which numbers an expression works with.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Checked,
    Wrapping,
    Exact,
    Decimal,
}

impl Mode {
    pub const ALL: [Self; 4] = [Self::Checked, Self::Wrapping, Self::Exact, Self::Decimal];

    /// The mode's name in `EXPR_MODE`, which is also its option without the `--`.
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::Checked => "checked",
            Self::Wrapping => "wrap",
            Self::Exact => "exact",
            Self::Decimal => "decimal",
        }
    }

    #[inline]
    pub fn named(name: &[u8]) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|mode| mode.name().as_bytes() == name)
    }

    /// Whether the mode has increments, and refuses what is ambiguous or probably a mistake. The other two, the
    /// 32-bit modes, keep Husky's ways.
    #[inline]
    pub fn is_strict(self) -> bool {
        matches!(self, Self::Exact | Self::Decimal)
    }
}
