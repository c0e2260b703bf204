//! Runs the lexer and the generated parser.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::builder::{Builder, MAX_DEPTH};
use super::error::{Error, Fault};
use super::lexer::{self, Token};
use super::{code::Code, literal::Malformed, mode::Mode, span::Span};
use crate::memory::{self, OutOfMemory};

lalrpop_mod!(grammar, "/husky.rs");

// The parser's stack cannot report a failed allocation, so room for its worst case is checked first.
// Each level of nesting can hold an operand and an operator for each of twelve levels of precedence.
const TRIVIAL_BYTES: usize = 1024;
const MAX_STACKED_TOKENS: usize = MAX_DEPTH as usize * 25;
const STACK_BYTES_PER_TOKEN: usize = 100;

/// `mode` decides which expressions are refused. The code of any other runs in every mode that takes it.
pub fn parse(source: &[u8], mode: Mode) -> Result<Code, Error> {
    let length = u32::try_from(source.len()).map_err(|_| OutOfMemory)?;
    if source.len() > TRIVIAL_BYTES {
        memory::check_headroom(source.len().min(MAX_STACKED_TOKENS) * STACK_BYTES_PER_TOKEN)?;
    }
    let mut builder = Builder::new(source, mode);
    let (fault, start, end) = match grammar::ExpressionParser::new()
        .parse(&mut builder, lexer::tokens(source))
    {
        Ok(()) => return Ok(builder.finish()),
        Err(ParseError::User { error }) => return Err(error),
        Err(ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token }) => {
            match token {
                (start, Token::Unknown, _) => {
                    (Fault::Unexpected, start, end_of_character(source, start))
                }
                // The parser balks at the `(` of `10# (n)` before it has looked at the number.
                (open, Token::Open, end) => match lexer::tokens(&source[..open as usize]).last() {
                    Some((start, Token::Number, end)) if source[end as usize - 1] == b'#' => {
                        (Fault::InvalidNumber(Malformed::NoDigits), start, end)
                    }
                    _ => (Fault::Unexpected, open, end),
                },
                (start, _, end) => (Fault::Unexpected, start, end),
            }
        }
        Err(
            ParseError::UnrecognizedEof { location, .. } | ParseError::InvalidToken { location },
        ) => match unclosed_parenthesis(source) {
            Some(open) => (Fault::Unclosed, open, open + 1),
            None if location == 0 => (Fault::Empty, 0, length),
            None if lacks_colon(source) => (Fault::MissingColon, location, location),
            None => (Fault::UnexpectedEnd, location, location),
        },
    };
    Err(Error::new(fault, Span { start, end }, source))
}

/// The lexer stops at one byte, but a message should show the whole character.
fn end_of_character(source: &[u8], start: u32) -> u32 {
    let chunk = source[start as usize..].utf8_chunks().next();
    let character = chunk.and_then(|chunk| chunk.valid().chars().next());
    start + character.map_or(1, |c| c.len_utf8() as u32)
}

/// Whether an expression that ends too soon ends in an operand, so that only a `:` can be due.
fn lacks_colon(source: &[u8]) -> bool {
    matches!(
        lexer::tokens(source).last(),
        Some((_, Token::Name | Token::Number | Token::Close, _))
    )
}

/// Where the innermost `(` without a `)` is.
fn unclosed_parenthesis(source: &[u8]) -> Option<u32> {
    let mut depth = 0_i64;
    let open = source.iter().rposition(|&byte| {
        depth += i64::from(byte == b')') - i64::from(byte == b'(');
        depth < 0
    });
    open.map(|position| position as u32)
}
