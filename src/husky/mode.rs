//! The three kinds of arithmetic that one expression can run in.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Checked,
    Wrapping,
    Exact,
}

impl Mode {
    /// The mode that an option, without its `--`, or `EXPR_MODE` names.
    pub fn named(name: &[u8]) -> Option<Self> {
        match name {
            b"checked" => Some(Self::Checked),
            b"wrap" => Some(Self::Wrapping),
            b"exact" => Some(Self::Exact),
            _ => None,
        }
    }

    pub fn option(self) -> &'static str {
        match self {
            Self::Checked => "--checked",
            Self::Wrapping => "--wrap",
            Self::Exact => "--exact",
        }
    }
}
