//! Runs the lexer and the generated parser.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::code::{Builder, Code, MAX_DEPTH, Span};
use super::error::{Error, Fault};
use super::lexer::{self, Token};
use crate::memory::{self, OutOfMemory};

lalrpop_mod!(grammar, "/husky.rs");

// The parser's stack cannot report a failed allocation, so room for its worst case is checked first.
// Each level of nesting can hold an operand and an operator for each of ten levels of precedence.
const TRIVIAL_BYTES: usize = 1024;
const MAX_STACKED_TOKENS: usize = MAX_DEPTH as usize * 21;
const STACK_BYTES_PER_TOKEN: usize = 100;

pub fn parse(source: &[u8]) -> Result<Code, Error> {
    let length = u32::try_from(source.len()).map_err(|_| OutOfMemory)?;
    if source.len() > TRIVIAL_BYTES {
        memory::check_headroom(source.len().min(MAX_STACKED_TOKENS) * STACK_BYTES_PER_TOKEN)?;
    }
    let mut builder = Builder::new(source);
    let (fault, start, end) = match grammar::ExpressionParser::new().parse(&mut builder, lexer::tokens(source)) {
        Ok(()) => return Ok(builder.finish()),
        Err(ParseError::User { error }) => return Err(error),
        Err(ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token }) => match token {
            (start, Token::Unknown, _) => (Fault::Unexpected, start, end_of_character(source, start)),
            (start, _, end) => (Fault::Unexpected, start, end),
        },
        Err(ParseError::UnrecognizedEof { location, .. } | ParseError::InvalidToken { location }) => {
            match unclosed_parenthesis(source) {
                Some(open) => (Fault::Unclosed, open, open + 1),
                None if location == 0 => (Fault::Empty, 0, length),
                None => (Fault::UnexpectedEnd, location, location),
            }
        }
    };
    Err(Error::new(fault, Span { start, end }, source))
}

/// The lexer stops at one byte, but a message should show the whole character.
fn end_of_character(source: &[u8], start: u32) -> u32 {
    let chunk = source[start as usize..].utf8_chunks().next();
    let character = chunk.and_then(|chunk| chunk.valid().chars().next());
    start + character.map_or(1, |c| c.len_utf8() as u32)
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
