//! Finds lints in what the parser has just read.

use super::lexer::{self, Token};
use crate::husky::{lint::Lint, mode::Mode, space, span::Span};
use crate::value::{is_canonical_integer, is_digits, operator::Binary};
use crate::variables::is_name_byte;

/// What the parser remembers of a part of the expression.
#[derive(Clone, Copy)]
pub struct Parsed {
    pub span: Span,
    /// The binary operator that is applied last, if there is one.
    pub operator: Option<Binary>,
    pub is_parenthesized: bool,
    /// Whether a minus sign is applied last.
    pub is_negated: bool,
    pub subject: Subject,
}

/// The one variable or element that a part of the expression is about, as the index of the instruction
/// that reads it.
#[derive(Clone, Copy)]
pub enum Subject {
    None,
    /// The part only reads the variable.
    Read(u32),
    /// The part only tests whether the variable is 0, as `!n` and `n > 0` do.
    Tested(u32),
}

impl From<Span> for Parsed {
    fn from(span: Span) -> Self {
        Self {
            span,
            operator: None,
            is_parenthesized: false,
            is_negated: false,
            subject: Subject::None,
        }
    }
}

impl Parsed {
    fn is_comparison(self) -> bool {
        self.operator.is_some_and(Binary::is_comparison)
    }

    /// The comparison that this part applies last, unless parentheses show that the author wants it done
    /// first.
    fn bare_comparison(self) -> Option<Binary> {
        self.operator
            .filter(|_| self.is_comparison() && !self.is_parenthesized)
    }
}

/// The lint in `left op right`, if it is grouped in another way than people read it.
pub fn of_operands(left: Parsed, op: Binary, right: Parsed) -> Option<Lint> {
    let is_mask = op.is_mask();
    match (left.bare_comparison(), right.bare_comparison()) {
        _ if op == Binary::Power && left.is_negated && !left.is_parenthesized => {
            Some(Lint::NegatedBase)
        }
        (Some(first), _) if op.is_comparison() && first.is_order() == op.is_order() => {
            Some(Lint::ChainedComparison)
        }
        (_, Some(_)) if is_mask && !left.is_comparison() => Some(Lint::MaskedComparison),
        (Some(_), _) if is_mask && !right.is_comparison() => Some(Lint::MaskedComparison),
        _ => None,
    }
}

/// Whether `element` has a key in double quotes with a `$name` in it, which the shell would expand and we do
/// not.
pub fn has_quoted_variable(element: &[u8]) -> bool {
    let key = element.split(|&byte| byte == b'"').nth(1);
    key.unwrap_or_default()
        .windows(2)
        .any(|pair| matches!(pair, [b'$', b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'{']))
}

/// Whether the `^` at `caret` follows a usual base. The 32-bit modes are used for hashes, so there a plain decimal
/// must follow it too.
pub fn looks_like_power(source: &[u8], caret: Span, mode: Mode) -> bool {
    let before = space::trim(&source[..caret.start as usize]);
    let after = space::trim_start(&source[caret.end as usize..]);
    matches!(
        before.rsplit(ends_token).next(),
        Some(b"2" | b"10" | b"1000" | b"1024")
    ) && (mode.is_strict()
        || after
            .split(ends_token)
            .next()
            .is_some_and(is_canonical_integer))
}

/// Whether the `%` at `percent` touches a literal, and a sum seems to go on after it.
pub fn looks_like_percentage(source: &[u8], percent: Span) -> bool {
    let before = source[..percent.start as usize].rsplit(ends_token).next();
    let is_sum = match space::trim_start(&source[percent.end as usize..]) {
        [b'+', ..] => true,
        [b'-', rest @ ..] => space::trim_start(rest).len() < rest.len(),
        _ => false,
    };
    is_sum && matches!(before, Some([b'0'..=b'9', ..]))
}

/// Whether `text` is only a literal, a name or an element with a simple subscript, perhaps after a sign. With
/// `may_go_on`, `&&` or `||` and anything else may follow.
pub fn is_lone_operand(text: &[u8], may_go_on: bool) -> bool {
    use Token::*;
    let mut tokens = lexer::tokens(text).map(|(_, token, _)| token).peekable();
    tokens.next_if(|token| matches!(token, Sum(_)));
    matches!(tokens.next(), Some(Name | Number | Decimal))
        && match tokens.find(|token| *token != SimpleSubscript) {
            Some(next) => may_go_on && matches!(next, And(_) | Or(_)),
            None => true,
        }
}

/// The span of the date that starts with the literal at `year`, if the text there looks like `2024-11-15`.
#[inline]
pub fn date_at(source: &[u8], year: Span) -> Option<Span> {
    let [b'-', m1, m2, b'-', d1, d2, rest @ ..] = &source[year.end as usize..] else {
        return None;
    };
    let is_date = year.range().len() == 4
        && is_digits(year.text(source))
        && is_digits(&[*m1, *m2, *d1, *d2])
        && rest
            .first()
            .is_none_or(|next| ends_token(next) && *next != b'.');
    is_date.then_some(Span {
        end: year.end + "-11-15".len() as u32,
        ..year
    })
}

fn ends_token(byte: &u8) -> bool {
    !is_name_byte(*byte) && *byte != b'#'
}
