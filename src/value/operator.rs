//! The operators and functions of both languages, and the ways in which they can have no result.

use std::cmp::Ordering;

use crate::memory::OutOfMemory;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Plus,
    Minus,
    Not,
    Complement,
    Abs,
    Round(Rounding),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Down,
    Up,
    TowardZero,
    /// To the nearest integer, with halves away from zero.
    Nearest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Power,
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
    Min,
    Max,
}

/// The functions that only an arithmetic of reals has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RealFunction {
    /// Rounds to a number of places, which is the second argument.
    RoundTo(Rounding),
    Sqrt,
    Exp,
    Ln,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
    Pi,
}

/// The kind of function whose argument was outside its domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Root,
    Logarithm,
    Places,
    NegativePlaces,
    /// `asin` or `acos` of a number outside -1 to 1.
    Arc,
    /// `tan` at a pole.
    Pole,
    EmptyList,
    /// The deviation of a list of one item.
    OneItem,
    /// A percentile outside 0 to 100.
    Percent,
    /// A percentile between 0 and 1, which is probably meant as a share.
    Quantile,
}

/// Why an operator has no result, or a number no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undefined {
    Overflow,
    DivisionByZero,
    NegativeShift,
    NegativeExponent,
    NotAnInteger,
    Domain(Domain),
    /// An inexact value is too large.
    InexactOverflow,
    /// An inexact value is not known to enough digits.
    Undecided,
    /// A list is too long for a median or a percentile.
    TooManyItems,
    OutOfMemory,
    Interrupted,
}

impl From<OutOfMemory> for Undefined {
    fn from(_: OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}

impl Unary {
    /// What `+` or `-` means in front of an operand.
    pub fn sign(operator: Binary) -> Self {
        if operator == Binary::Subtract {
            Self::Minus
        } else {
            Self::Plus
        }
    }
}

impl Binary {
    /// Whether the operator is `<`, `<=`, `>` or `>=`.
    pub fn is_order(self) -> bool {
        matches!(
            self,
            Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual
        )
    }

    /// Whether the operator is `&`, `^` or `|`.
    pub fn is_mask(self) -> bool {
        matches!(self, Self::BitAnd | Self::BitXor | Self::BitOr)
    }

    pub fn is_comparison(self) -> bool {
        self.is_order() || matches!(self, Self::Equal | Self::NotEqual)
    }

    /// Refuses a right operand that no arithmetic of integers takes for this operator. `sign` is how that
    /// operand compares with 0.
    #[inline]
    pub fn check_right(self, sign: Ordering) -> Result<(), Undefined> {
        match (self, sign) {
            (Self::Divide | Self::Remainder, Ordering::Equal) => Err(Undefined::DivisionByZero),
            (Self::ShiftLeft | Self::ShiftRight, Ordering::Less) => Err(Undefined::NegativeShift),
            (Self::Power, Ordering::Less) => Err(Undefined::NegativeExponent),
            _ => Ok(()),
        }
    }

    /// The result, if it fits in 64 bits. The right operand must have passed [`Self::check_right`].
    #[inline]
    pub fn apply_in_64_bits(self, left: i64, right: i64) -> Option<i64> {
        Some(match self {
            Self::Power => left.checked_pow(right.try_into().ok()?)?,
            Self::Multiply => left.checked_mul(right)?,
            Self::Divide => left.checked_div(right)?,
            Self::Remainder => left.checked_rem(right)?,
            Self::Add => left.checked_add(right)?,
            Self::Subtract => left.checked_sub(right)?,
            Self::ShiftLeft => (i128::from(left) << right.min(64)).try_into().ok()?,
            Self::ShiftRight => left >> right.min(63),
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
            Self::Min => left.min(right),
            Self::Max => left.max(right),
        })
    }
}
