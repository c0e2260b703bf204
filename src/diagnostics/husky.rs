//! Advice for the mistakes in Husky expressions that a command can mend. The rest get `words`.

use super::draft::{Audience, Draft, Fix, Place, with_command};
use super::{fixes, line, words};
use crate::husky::error::{ErrorKind, Fault, Limit};
use crate::husky::number_text::{self, Malformed, Notation};
use crate::husky::syntax::lexer::{self, Token};
use crate::husky::syntax::tokens::Tokens;
use crate::husky::{lint::Lint, mode::Mode, reading::Reading, space};
use crate::line::groups::{Piece, pieces};
use crate::line::{Line, options::Format};
use crate::value::{is_digits, is_integer, operator::Undefined};

const JSON: &str = "an argument in braces is Husky; if it is data, such as JSON, put -- before it";
const DOLLAR: &str = "drop the $ from a name or an amount; any other value needs a name first";
const UPDATE: &str = "this mode has no ++ or --; write += 1 or -= 1";
const EXACT: &str = "for any size, and for ++ and --, give --exact, or set EXPR_MODE to exact";
const WRAP: &str = "for a mask or a hash as C computes it in 32 bits, give --wrap";
const DECIMAL: &str = "to keep fractions, give --decimal, or set EXPR_MODE to decimal";
const ROUND: &str = "in any mode, round( ), floor( ), ceil( ) and trunc( ) make one whole";
const POWER: &str = "for a power, write **; ^ is exclusive or, which is for integers";
const PADDED: &str = "a leading 0 means octal; for decimal, leave it out";
const EXPANDED: &str =
    "if the shell put it there from a variable n, write 10#(n), in single quotes";
const PADDED_VALUE: &str = "a leading 0 means octal; for decimal, read it with 10#( )";

/// Where a fault is.
pub struct Site<'a> {
    pub line: &'a Line<'a>,
    pub audience: &'a dyn Audience,
    /// The text of the faulty expression.
    pub source: &'a [u8],
    pub place: Place,
}

impl Site<'_> {
    /// What to tell the author of the line.
    pub fn advise(&self, fault: &Fault) -> Vec<String> {
        let advice = self.on_line(fault).map(|advice| vec![advice]);
        let advice = advice.or_else(|| self.on_habit(fault));
        let advice = advice.or_else(|| self.on_fault(fault));
        advice.unwrap_or_else(|| words::on(fault, self.source, self.place.span))
    }

    /// The fault may be in how the line was split into expressions.
    fn on_line(&self, fault: &Fault) -> Option<String> {
        if !matches!(fault.kind(), ErrorKind::Syntax | ErrorKind::NoEffect) {
            return None;
        }
        let Line {
            words, expressions, ..
        } = self.line;
        let is_operator = |piece: Piece| matches!(piece.words(), [word] if lexer::is_lone_operator(word) || lexer::test_operator(word).is_some());
        if words.len() == 1 && matches!(space::trim(self.source), [] | [b'"', ..]) {
            Some(JSON.into())
        } else if let Some(advice) = line::spoiled_braces(expressions) {
            Some(advice.into())
        } else {
            let is_split = expressions.len() > 1 && pieces(expressions).any(is_operator);
            is_split.then(|| line::one_expression(words, self.audience))
        }
    }

    /// Another language's habit shows as one of several faults.
    fn on_habit(&self, fault: &Fault) -> Option<Vec<String>> {
        use Token::*;
        let is_misread = fault.kind() == ErrorKind::Syntax
            || matches!(
                fault,
                Fault::InvalidNumber(Malformed::NoDigits) | Fault::NotANumber { value: None, .. }
            );
        let has = |is_wanted: fn(Token) -> bool| {
            Tokens::new(self.source, true).any(|(_, token, _)| is_wanted(token))
        };
        let has_increments = self.line.mode.properties().has_increments;
        if !is_misread {
            None
        } else if has(|token| matches!(token, Dollar | Braced | Price | Expansion)) {
            Some(vec![self.fixed(DOLLAR, fixes::expansions)])
        } else if !has_increments && has(|token| matches!(token, Prefix(_) | Postfix(_))) {
            let is_used = self.line.options.prints || self.line.options.tests;
            let update = self.fixed(UPDATE, |line| fixes::update(line).filter(|_| !is_used));
            Some(vec![update, self.in_exact_mode()])
        } else {
            line::test_operators(self.line.words, self.source, self.audience).map(|text| vec![text])
        }
    }

    fn on_fault(&self, fault: &Fault) -> Option<Vec<String>> {
        let text = self.place.span.text(self.source);
        let adding = |advice, option| self.fixed(advice, |_| Some(Fix::adding(option)));
        Some(match fault {
            Fault::Undefined { why, limit, .. } => match (why, limit) {
                (Undefined::Overflow, Limit::Int32) => vec![self.in_exact_mode(), WRAP.into()],
                (Undefined::NegativeExponent, _) => self.in_decimal_mode(),
                (Undefined::NotAnInteger, _) if text == b"^" => {
                    vec![self.fixed(POWER, fixes::powers)]
                }
                _ => return None,
            },
            Fault::VariableOverflow { limit, .. } if *limit == Limit::Int32 => {
                vec![self.in_exact_mode()]
            }
            Fault::FractionNeedsDecimal
            | Fault::FunctionNeedsDecimal
            | Fault::AssignmentNeedsDecimal => self.in_decimal_mode(),
            Fault::InvalidNumber(_)
                if is_digits(text) && text.iter().any(|digit| *digit > b'7') =>
            {
                vec![self.fixed(PADDED, fixes::padded_literals), EXPANDED.into()]
            }
            Fault::InvalidNumber(_) if number_text::parse(text, Notation::DECIMAL).is_ok() => {
                self.in_decimal_mode()
            }
            Fault::NotANumber {
                value: Some(value),
                reading: Reading::Number,
                ..
            } => return self.on_value(space::trim(value)),
            Fault::Lint(Lint::CaretForPower) => vec![self.fixed(POWER, fixes::powers)],
            Fault::Lint(Lint::TestedAssignment) => {
                vec![self.fixed("to compare, write ==", fixes::equality)]
            }
            Fault::Lint(Lint::NoEffect) if !self.line.options.tests => vec![
                adding("to use it as a condition, give --test", &["--test"]),
                adding("to see its value, give --print", &["--print"]),
                "to change a variable, assign to it with = or +=".into(),
            ],
            _ => return None,
        })
    }

    fn on_value(&self, value: &[u8]) -> Option<Vec<String>> {
        if is_integer(value) {
            return Some(vec![
                self.fixed(PADDED_VALUE, |line| fixes::decimal_reads(line, self.place)),
            ]);
        }
        // Without a point, `1e3` could be hexadecimal.
        let is_decimal = number_text::parse_value(value, None, Notation::DECIMAL).is_ok();
        (is_decimal && value.contains(&b'.')).then(|| self.in_decimal_mode())
    }

    /// `advice`, with the command for the fix that `find` makes of the line's tokens.
    fn fixed(&self, advice: &str, find: impl Fn(fixes::LineTokens) -> Option<Fix>) -> String {
        let draft = Draft::of(self.line.words, self.audience);
        let command = draft.and_then(|draft| draft.command(&find(&draft.tokens())?));
        with_command(advice, command)
    }

    /// A line that wraps on purpose gets no command in another mode.
    fn in_exact_mode(&self) -> String {
        let wraps = self.line.mode == Mode::Wrapping;
        self.fixed(EXACT, |line| fixes::exact_mode(line).filter(|_| !wraps))
    }

    fn in_decimal_mode(&self) -> Vec<String> {
        let has_base = matches!(self.line.options.format, Some(Format::Base(_)));
        let can_help = self.line.mode != Mode::Wrapping && !has_base;
        let find =
            |line: fixes::LineTokens| fixes::decimal_mode(line, self.place).filter(|_| can_help);
        vec![self.fixed(DECIMAL, find), ROUND.into()]
    }
}
