//! Lints: valid text that is probably a mistake. The mode decides how severe each is.

use std::borrow::Cow;

use super::mode::{Properties, Severity};
use crate::variables::shown_name;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lint {
    /// `1024 ^ 3`
    CaretForPower,
    /// `c["$k"]`, whose key is a dollar sign and a letter.
    QuotedVariable,
    /// `15% + 5`
    Percentage,
    /// `--test 'n = 5'`
    TestedAssignment,
    /// `1 < n < 9`
    ChainedComparison,
    /// `n & 1 == 0`
    MaskedComparison,
    /// `-x ** 2`
    NegatedBase,
    /// `a && (n += 1)`. With an increment in place of the assignment, this is an error in every mode.
    AlwaysRuns,
    /// An expression that assigns nothing, and whose value is not used.
    NoEffect,
    /// `++n` or `a++ + b`, in a mode without increments.
    TwoSigns,
    /// `-lt` or the like, read as a subtraction.
    TestOperator,
    /// An unset variable that is read as 0, while the shell has `set -u`.
    UnsetAsZero,
    /// `n == 0 || a / n > 1`, which divides even if `n` is 0.
    UselessGuard,
    /// `~mask`, where `mask` holds `0022` and the mode reads that as 22.
    OctalAsDecimal,
    /// `2024-11-15`, which is two subtractions.
    Date,
    /// An argument such as `-s` or `-gt`, which negates a variable that is not set.
    MistypedOption,
    /// `percentile(-, 0.95)`, where the 95th is probably meant.
    Quantile,
}

impl Lint {
    pub fn severity(self, mode: &Properties) -> Severity {
        match self {
            Self::CaretForPower | Self::QuotedVariable | Self::Percentage => mode.foreign_habit,
            Self::TestedAssignment
            | Self::ChainedComparison
            | Self::MaskedComparison
            | Self::NegatedBase
            | Self::AlwaysRuns => mode.misreading,
            Self::NoEffect => mode.no_effect,
            Self::TwoSigns | Self::TestOperator | Self::Quantile => Severity::Note,
            Self::UnsetAsZero
            | Self::UselessGuard
            | Self::OctalAsDecimal
            | Self::Date
            | Self::MistypedOption => Severity::Warning,
        }
    }

    /// The message, which follows the `text` at fault.
    pub fn effect(self, text: &[u8]) -> Cow<'static, str> {
        Cow::Borrowed(match self {
            Self::CaretForPower => "is exclusive or, and a power is written **",
            Self::QuotedVariable => {
                "has the $ itself in its key; a variable's text is $name, without quotes"
            }
            Self::Percentage => "is the remainder of a division, and not a percentage",
            Self::TestedAssignment => "assigns, and compares nothing",
            Self::ChainedComparison => "compares the 1 or 0 of its first comparison",
            Self::MaskedComparison => "compares first, as in C",
            Self::NegatedBase => "negates before it takes the power",
            Self::AlwaysRuns => "would always run its right side",
            Self::NoEffect => "assigns nothing, and its value is not printed or tested",
            Self::TwoSigns => "is two signs, and changes nothing",
            Self::TestOperator => "subtracts a variable, and compares nothing",
            Self::UnsetAsZero => "is not set, and is read as 0 in spite of set -u",
            Self::Quantile => "is below the 1st percentile; for the 95th, write 95 and not 0.95",
            Self::Date => "is a subtraction; for the seconds of a date, use date +%s",
            Self::MistypedOption => {
                "is not an option here, so it is read as an expression, whose variable is not set"
            }
            Self::UselessGuard => {
                "runs both sides, so its left does not keep a 0 from the division; only ?: skips a side"
            }
            Self::OctalAsDecimal => {
                let name = shown_name(text);
                let edits = format!("write 8#({name}) for octal, or 10#({name})");
                return format!("starts with 0, but is read as decimal; {edits}").into();
            }
        })
    }
}
