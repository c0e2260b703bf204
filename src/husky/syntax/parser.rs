//! Runs the lexer and the generated parser.

use std::slice;

use lalrpop_util::{ParseError, lalrpop_mod};

use super::arguments::Arguments;
use super::builder::{Builder, MAX_DEPTH};
use super::lexer::{self, Spanned, Token};
use super::rules::Rules;
use super::tokens::Tokens;
use crate::husky::code::Code;
use crate::husky::error::{Error, Fault};
use crate::husky::number_text::Malformed;
use crate::husky::span::Span;
use crate::memory::{self, OutOfMemory};

lalrpop_mod!(grammar, "/husky.rs");

// The parser's stack cannot report a failed allocation, so room for its worst case is checked first.
// Each level of nesting can hold an operand and an operator for each of twelve levels of precedence.
const TRIVIAL_BYTES: usize = 1024;
const MAX_STACKED_TOKENS: usize = MAX_DEPTH as usize * 25;
const STACK_BYTES_PER_TOKEN: usize = 150;

/// Where the parser gets its tokens. One type serves both sources, so that the parser is compiled only once.
enum Input<'s> {
    Text(Tokens<'s>),
    Arguments(slice::Iter<'s, Spanned>),
}

impl Iterator for Input<'_> {
    type Item = Spanned;

    #[inline]
    fn next(&mut self) -> Option<Spanned> {
        match self {
            Self::Text(tokens) => tokens.next(),
            Self::Arguments(tokens) => tokens.next().copied(),
        }
    }
}

pub fn parse(source: &[u8], rules: impl Into<Rules>) -> Result<Code, Error> {
    parse_input(source, rules.into(), &|| Input::Text(Tokens::new(source)))
}

/// The code for `arguments`, whose spans refer to [`Arguments::text`].
pub fn parse_arguments(arguments: &Arguments, rules: Rules) -> Result<Code, Error> {
    parse_input(arguments.text(), rules, &|| {
        Input::Arguments(arguments.tokens().iter())
    })
}

/// Parses the tokens of `source`. Each call of `input` must give them from their start.
fn parse_input<'s>(
    source: &[u8],
    rules: Rules,
    input: &dyn Fn() -> Input<'s>,
) -> Result<Code, Error> {
    u32::try_from(source.len()).map_err(|_| OutOfMemory)?;
    if source.len() > TRIVIAL_BYTES {
        memory::check_headroom(source.len().min(MAX_STACKED_TOKENS) * STACK_BYTES_PER_TOKEN)?;
    }
    let mut builder = Builder::new(source, rules);
    let (fault, span) = match grammar::ExpressionParser::new().parse(&mut builder, input()) {
        Ok(_) => return builder.finish(),
        Err(ParseError::User { error }) => return Err(error),
        Err(ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token }) => {
            unexpected(source, token)
        }
        Err(ParseError::UnrecognizedEof { .. } | ParseError::InvalidToken { .. }) => {
            early_end(source, input())
        }
    };
    Err(Error::new(fault, span, source))
}

fn unexpected(source: &[u8], (start, token, end): Spanned) -> (Fault, Span) {
    if token == Token::Unknown {
        let end = end_of_character(source, start);
        return (Fault::Unexpected, Span { start, end });
    }
    // The parser stops at the `(` of `10# (n)` before it has looked at the number.
    if token == Token::Open
        && let Some((start, Token::Number, end)) = lexer::tokens(&source[..start as usize]).last()
        && source[end as usize - 1] == b'#'
    {
        return (
            Fault::InvalidNumber(Malformed::NoDigits),
            Span { start, end },
        );
    }
    (Fault::Unexpected, Span { start, end })
}

/// The fault in an expression whose `tokens` end too early.
fn early_end(source: &[u8], tokens: Input) -> (Fault, Span) {
    let (mut unclosed, mut last) = (Vec::new(), None);
    for (_, token, end) in tokens {
        match token {
            Token::Open | Token::Base | Token::Reader(_) | Token::OpenBracket => unclosed.push(end),
            Token::Close | Token::CloseBracket => _ = unclosed.pop(),
            _ => {}
        }
        last = Some((token, Span { start: end, end }));
    }
    match (unclosed.pop(), last) {
        (Some(end), _) => (
            Fault::Unclosed,
            Span {
                start: end - 1,
                end,
            },
        ),
        (_, None) => (Fault::Empty, Span::all_of(source)),
        // After an operand, only a `:` can be due.
        (_, Some((token, here))) if token.ends_operand() => (Fault::MissingColon, here),
        (_, Some((_, here))) => (Fault::UnexpectedEnd, here),
    }
}

/// The end of the character at `start`. The lexer rejects a single byte, but a message should show the whole
/// character.
fn end_of_character(source: &[u8], start: u32) -> u32 {
    let chunk = source[start as usize..].utf8_chunks().next();
    let character = chunk.and_then(|chunk| chunk.valid().chars().next());
    start + character.map_or(1, |c| c.len_utf8() as u32)
}
