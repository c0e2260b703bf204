//! Husky's 32-bit arithmetic: what each operator means.
//!
//! Every result is first computed exactly in 64 bits, and then checked or wrapped in one place.

/// What happens to a result that does not fit in 32 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Checked,
    Wrapping,
}

/// Why an operator has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undefined {
    Overflow,
    DivisionByZero,
    NegativeShift,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Plus,
    Minus,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
}

impl Mode {
    pub fn narrow(self, exact: i64) -> Result<i32, Undefined> {
        match self {
            Self::Checked => i32::try_from(exact).map_err(|_| Undefined::Overflow),
            Self::Wrapping => Ok(exact as i32),
        }
    }
}

impl Unary {
    /// What `+` or `-` means in front of an operand.
    pub fn sign(operator: Binary) -> Self {
        if operator == Binary::Subtract { Self::Minus } else { Self::Plus }
    }

    pub fn apply(self, operand: i32, mode: Mode) -> Result<i32, Undefined> {
        let operand = i64::from(operand);
        mode.narrow(match self {
            Self::Plus => operand,
            Self::Minus => -operand,
            Self::Not => (operand == 0).into(),
            Self::Complement => !operand,
        })
    }
}

impl Binary {
    pub fn apply(self, left: i32, right: i32, mode: Mode) -> Result<i32, Undefined> {
        let (left, right) = (i64::from(left), i64::from(right));
        // Every count from 32 up has the same effect on a 32-bit value.
        let count = right.min(32);
        mode.narrow(match self {
            Self::Divide | Self::Remainder if right == 0 => return Err(Undefined::DivisionByZero),
            Self::ShiftLeft | Self::ShiftRight if right < 0 => return Err(Undefined::NegativeShift),
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Remainder => left % right,
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::ShiftLeft => left << count,
            Self::ShiftRight if mode == Mode::Checked => left / (1 << count),
            Self::ShiftRight => left >> count,
            Self::Less => (left < right).into(),
            Self::LessOrEqual => (left <= right).into(),
            Self::Greater => (left > right).into(),
            Self::GreaterOrEqual => (left >= right).into(),
            Self::Equal => (left == right).into(),
            Self::NotEqual => (left != right).into(),
            Self::BitAnd => left & right,
            Self::BitXor => left ^ right,
            Self::BitOr => left | right,
            Self::And => (left != 0 && right != 0).into(),
            Self::Or => (left != 0 || right != 0).into(),
        })
    }
}
