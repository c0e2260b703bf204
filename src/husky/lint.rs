//! Lints: valid text that is probably a mistake. Each is an error in the strict modes.

use super::mode::Mode;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lint {
    /// `1024 ^ 3`
    CaretForPower,
    /// Any `^` among fractions.
    CaretOnFractions,
    /// `c["$k"]`, whose key is a dollar sign and a letter.
    QuotedVariable,
    /// `--test 'n = 5'`
    TestedAssignment,
    /// `++n` or `a++ + b`, in a mode without increments.
    TwoSigns,
    /// `15% + 5`
    Percentage,
    /// `2024-11-15`, which is two subtractions.
    Date,
    /// `n == 0 || a / n > 1`, which divides even if `n` is 0.
    UselessGuard,
    /// `n -lt -5`, which is two subtractions.
    TestOperator,
    /// An expression that assigns nothing, and whose value is not used.
    NoEffect,
    /// `1 < n < 9`
    ChainedComparison,
    /// `n & 1 == 0`
    MaskedComparison,
    /// `-x ** 2`
    NegatedBase,
    /// `a && (n += 1)`
    AlwaysRuns,
}

/// How a lint is reported.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    Silent,
    /// The lint is printed where the long form of errors is on.
    Note,
    /// The lint is always printed, unless `EXPR_EXPLAIN` is 0.
    Warning,
    Error,
}

impl Lint {
    pub fn severity(self, mode: Mode) -> Severity {
        use Lint::*;
        match self {
            _ if mode.is_strict() => Severity::Error,
            CaretOnFractions | QuotedVariable | TestedAssignment | TwoSigns => Severity::Error,
            // Husky gave each of the others a value, which the 32-bit modes keep.
            CaretForPower | Percentage | Date | UselessGuard => Severity::Warning,
            TestOperator | NoEffect => Severity::Note,
            ChainedComparison | MaskedComparison | NegatedBase | AlwaysRuns => Severity::Silent,
        }
    }

    /// The message, which follows the text at fault.
    #[rustfmt::skip]
    pub fn effect(self) -> &'static str {
        match self {
            Self::CaretForPower | Self::CaretOnFractions => "is exclusive or, and a power is written **",
            Self::QuotedVariable => "has the $ itself in its key; a variable's text is $name, without quotes",
            Self::TestedAssignment => "assigns, and compares nothing",
            Self::TwoSigns => "has two signs, and the 32-bit modes have no ++ or --",
            Self::Percentage => "is the remainder of a division, and not a percentage",
            Self::Date => "is a subtraction; for the seconds of a date, use date +%s",
            Self::UselessGuard => "runs both sides, so its left does not keep a 0 from the division; only ?: skips a side",
            Self::TestOperator => "subtracts a variable, and compares nothing",
            Self::NoEffect => "assigns nothing, and its value is not printed or tested",
            Self::ChainedComparison => "compares the 1 or 0 of its first comparison",
            Self::MaskedComparison => "compares first, as in C",
            Self::NegatedBase => "negates before it takes the power",
            Self::AlwaysRuns => "would always run its right side",
        }
    }
}
