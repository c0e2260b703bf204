//! The tokens of an expression that is given as separate arguments, as in `expr -d 10 / 4`.
//!
//! Each argument is one token. The lexer never sees an operand, so no operand can be more than data.

use super::lexer::{self, Spanned, Token};
use crate::memory::{OutOfMemory, Stack, TryPush};
use crate::value::operator::Binary;

/// An expression that was given as separate arguments.
#[derive(Default)]
pub struct Arguments {
    /// The arguments with spaces between them. Operands are read from here, and errors quote it.
    text: Stack<u8, 64>,
    tokens: Stack<Spanned, 8>,
}

/// The token for `word`, if it is one of the operators and parentheses that may be an argument of its own.
#[inline]
pub fn operator(word: &[u8]) -> Option<Token> {
    Some(match word {
        b"+" => Token::Sum(Binary::Add),
        b"-" => Token::Sum(Binary::Subtract),
        b"*" => Token::Product(Binary::Multiply),
        b"/" => Token::Product(Binary::Divide),
        b"%" => Token::Product(Binary::Remainder),
        b"**" => Token::Power,
        b"<" => Token::Order(Binary::Less),
        b"<=" => Token::Order(Binary::LessOrEqual),
        b">" => Token::Order(Binary::Greater),
        b">=" => Token::Order(Binary::GreaterOrEqual),
        b"=" | b"==" => Token::Equality(Binary::Equal),
        b"!=" => Token::Equality(Binary::NotEqual),
        b"(" => Token::Open,
        b")" => Token::Close,
        _ => return None,
    })
}

impl Arguments {
    #[inline]
    pub fn push(&mut self, word: &[u8]) -> Result<(), OutOfMemory> {
        let previous = self.tokens.last().map(|&(_, token, _)| token);
        let is_other_operator = || matches!(word, b"!" | b"~") || lexer::is_lone_operator(word);
        let token = match operator(word) {
            // There are no signs, because an empty variable would turn `$a - $b` into a negation.
            Some(Token::Sum(_)) if !previous.is_some_and(Token::ends_operand) => Token::Misplaced,
            Some(token) => token,
            None if !matches!(word, [b'0'..=b'9', ..]) && is_other_operator() => Token::Misplaced,
            None => Token::Data,
        };
        self.text
            .try_reserve(word.len() + 1)
            .map_err(|_| OutOfMemory)?;
        if previous.is_some() {
            self.text.push(b' ');
        }
        let start = self.text.len() as u32;
        self.text.extend_from_slice(word);
        let end = self.text.len().try_into().map_err(|_| OutOfMemory)?;
        self.tokens.try_push((start, token, end))
    }

    pub fn text(&self) -> &[u8] {
        &self.text
    }

    pub(super) fn tokens(&self) -> &[Spanned] {
        &self.tokens
    }
}
