//! The tokens as the parser gets them. This settles what depends on a token's neighbours: whether `++`
//! and `--` are increments, whether a `$` is inside a subscript, and whether a name calls a reader.

use logos::{Lexer, Logos};

use super::lexer::{Spanned, Token};
use crate::husky::reading::ReaderId;
use crate::husky::space::trim_start;
use crate::value::operator::Binary;
use crate::variables::leading_name;

pub struct Tokens<'s> {
    lexer: Lexer<'s, Token>,
    previous: Option<Token>,
    open_brackets: usize,
}

impl<'s> Tokens<'s> {
    pub fn new(source: &'s [u8]) -> Self {
        Self {
            lexer: Token::lexer(source),
            previous: None,
            open_brackets: 0,
        }
    }

    pub fn is_in_subscript(&self) -> bool {
        self.open_brackets > 0
    }

    /// The token for the `sign` that was just read, when the same sign follows it: an increment, or a plain
    /// sign.
    fn doubled_sign(&mut self, sign: Binary) -> Token {
        let rest = trim_start(&self.lexer.remainder()[1..]);
        let token = match self.previous {
            Some(Token::Name | Token::SimpleSubscript | Token::CloseBracket)
                if !starts_with_operand(rest) =>
            {
                Token::Postfix(sign)
            }
            Some(previous) if previous.ends_operand() => return Token::Sum(sign),
            _ if starts_with_variable(self.without_dollar(rest)) => Token::Prefix(sign),
            _ => return Token::Sum(sign),
        };
        self.lexer.bump(1);
        token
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
            [b'$', name @ ..] if self.is_in_subscript() && starts_with_variable(name) => name,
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
            Token::Name => {
                if let Some(reader) = self.reader() {
                    (token, span) = (Token::Reader(reader), self.lexer.span());
                }
            }
            Token::OpenBracket => self.open_brackets += 1,
            Token::CloseBracket => self.open_brackets = self.open_brackets.saturating_sub(1),
            _ => {}
        }
        self.previous = Some(token);
        Some((span.start as u32, token, span.end as u32))
    }
}

/// Whether `source` has an assignment or an increment, even if it does not parse.
pub fn has_assignment(source: &[u8]) -> bool {
    use Token::*;
    Tokens::new(source)
        .any(|(_, token, _)| matches!(token, Assign | Update(_) | Prefix(_) | Postfix(_)))
}

fn starts_with_operand(text: &[u8]) -> bool {
    match text {
        [b'!', b'=', ..] => false,
        [b'(' | b'~' | b'!' | b'$' | b'.', ..] => true,
        _ => !leading_name(text).is_empty(),
    }
}

/// Whether `text` starts with a variable's name, and not with a call or a number.
fn starts_with_variable(text: &[u8]) -> bool {
    let (name, after) = text.split_at(leading_name(text).len());
    name.first().is_some_and(|first| !first.is_ascii_digit())
        && !trim_start(after).starts_with(b"(")
}
