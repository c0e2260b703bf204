//! Finds text whose meaning in an expression is hardly the one intended.

use crate::husky::error::Fault;
use crate::husky::span::Span;
use crate::value::operator::Binary;

/// What the parser remembers of a part of the expression.
#[derive(Clone, Copy)]
pub struct Parsed {
    pub span: Span,
    /// The binary operator that is applied last, if there is one.
    pub operator: Option<(Binary, Span)>,
    pub is_parenthesized: bool,
}

impl From<Span> for Parsed {
    fn from(span: Span) -> Self {
        Self {
            span,
            operator: None,
            is_parenthesized: false,
        }
    }
}

impl Parsed {
    fn is_comparison(self) -> bool {
        self.operator.is_some_and(|(op, _)| op.is_comparison())
    }

    /// Its comparison, unless parentheses show that the author wants it done first.
    fn bare_comparison(self) -> Option<(Binary, Span)> {
        self.operator
            .filter(|_| self.is_comparison() && !self.is_parenthesized)
    }
}

/// The fault in `left op right`, if it compares a comparison, or masks one.
pub fn of_operands(left: Parsed, (op, span): (Binary, Span), right: Parsed) -> Option<Fault> {
    let is_mask = matches!(op, Binary::BitAnd | Binary::BitXor | Binary::BitOr);
    match (left.bare_comparison(), right.bare_comparison()) {
        (Some((first, first_span)), _)
            if op.is_comparison() && first.is_order() == op.is_order() =>
        {
            let middle = Span {
                start: first_span.end,
                end: span.start,
            };
            Some(Fault::ChainedComparison { middle })
        }
        (_, Some((_, comparison))) if is_mask && !left.is_comparison() => {
            let mask = Span {
                start: left.span.start,
                end: comparison.start,
            };
            Some(Fault::MaskedComparison { mask })
        }
        (Some((_, comparison)), _) if is_mask && !right.is_comparison() => {
            let mask = Span {
                start: comparison.end,
                end: right.span.end,
            };
            Some(Fault::MaskedComparison { mask })
        }
        _ => None,
    }
}

/// Whether this element has a key in double quotes, where the shell would expand a variable.
pub fn has_quoted_variable(element: &[u8]) -> bool {
    let key = element.split(|&byte| byte == b'"').nth(1);
    key.unwrap_or_default()
        .windows(2)
        .any(|pair| matches!(pair, [b'$', b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'{']))
}
