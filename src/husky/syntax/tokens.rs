//! The tokens as the parser gets them. This settles what depends on a token's neighbours: whether `++`
//! and `--` are increments, whether a `$` is inside a subscript, and whether a name calls a reader.

use logos::{Lexer, Logos};

use super::lexer::{Spanned, Token};
use crate::husky::reading::ReaderId;
use crate::husky::space::trim_start;
use crate::husky::span::Span;
use crate::value::operator::Binary;
use crate::variables::leading_name;

pub struct Tokens<'s> {
    lexer: Lexer<'s, Token>,
    has_increments: bool,
    previous: Option<Token>,
    /// Where the latest name outside any subscript starts.
    name_start: u32,
    open_brackets: usize,
    /// In a mode without increments, the first text that would be an increment in another mode.
    pub would_increment: Option<Span>,
}

impl<'s> Tokens<'s> {
    pub fn new(source: &'s [u8], has_increments: bool) -> Self {
        Self {
            lexer: Token::lexer(source),
            has_increments,
            previous: None,
            name_start: 0,
            open_brackets: 0,
            would_increment: None,
        }
    }

    pub fn is_in_subscript(&self) -> bool {
        self.open_brackets > 0
    }

    /// The token for the `sign` that was just read, when the same sign follows it: an increment, or a plain
    /// sign.
    fn doubled_sign(&mut self, sign: Binary) -> Token {
        let rest = trim_start(&self.lexer.remainder()[1..]);
        let start = self.lexer.span().start as u32;
        let (token, span) = match self.previous {
            Some(Token::Name | Token::SimpleSubscript | Token::CloseBracket) => {
                if starts_with_operand(rest) {
                    return Token::Sum(sign);
                }
                (
                    Token::Postfix(sign),
                    Span {
                        start: self.name_start,
                        end: start + 2,
                    },
                )
            }
            Some(Token::Number | Token::Decimal | Token::Close | Token::Postfix(_)) => {
                return Token::Sum(sign);
            }
            _ => {
                let Some(after) = after_variable(self.without_dollar(rest)) else {
                    return Token::Sum(sign);
                };
                let end = (self.lexer.source().len() - after.len()) as u32;
                (Token::Prefix(sign), Span { start, end })
            }
        };
        if self.has_increments {
            self.lexer.bump(1);
            return token;
        }
        self.would_increment.get_or_insert(span);
        Token::Sum(sign)
    }

    /// The reader that is called by the name that was just read, if there is one. The current token is then
    /// extended over the `(`.
    fn reader(&mut self) -> Option<ReaderId> {
        let rest = self.lexer.remainder();
        let after_parenthesis = trim_start(rest).strip_prefix(b"(")?;
        let reader = ReaderId::named(self.lexer.slice())?;
        self.lexer.bump(rest.len() - after_parenthesis.len());
        Some(reader)
    }

    /// `text` without a `$` before its first name, if this is in a subscript, where `$i` stands for `i`.
    fn without_dollar<'t>(&self, text: &'t [u8]) -> &'t [u8] {
        match text {
            [b'$', name @ ..] if self.is_in_subscript() && after_variable(name).is_some() => name,
            _ => text,
        }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Spanned;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let mut token = self.lexer.next()?.unwrap_or(Token::Unknown);
        let mut span = self.lexer.span();
        match token {
            Token::Sum(sign) if self.lexer.remainder().starts_with(self.lexer.slice()) => {
                token = self.doubled_sign(sign);
                span = self.lexer.span();
            }
            Token::Dollar
                if self.is_in_subscript()
                    && !trim_start(self.lexer.remainder()).starts_with(b"(") =>
            {
                token = Token::Name;
                span.start += 1;
            }
            Token::Name => match self.reader() {
                Some(reader) => (token, span) = (Token::Reader(reader), self.lexer.span()),
                None if !self.is_in_subscript() => self.name_start = span.start as u32,
                None => {}
            },
            Token::OpenBracket => self.open_brackets += 1,
            Token::CloseBracket => self.open_brackets = self.open_brackets.saturating_sub(1),
            _ => {}
        }
        self.previous = Some(token);
        Some((span.start as u32, token, span.end as u32))
    }
}

fn starts_with_operand(text: &[u8]) -> bool {
    match text {
        [b'!', b'=', ..] => false,
        [b'(' | b'~' | b'!' | b'$' | b'.', ..] => true,
        _ => !leading_name(text).is_empty(),
    }
}

/// The rest of `text` after the variable's name that it starts with, or `None` if it starts with anything
/// else, such as a call or a number.
fn after_variable(text: &[u8]) -> Option<&[u8]> {
    let (name, after) = text.split_at(leading_name(text).len());
    let is_variable = !name.first()?.is_ascii_digit() && !trim_start(after).starts_with(b"(");
    is_variable.then_some(after)
}
