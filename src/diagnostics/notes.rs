//! Notes on a line that succeeded, though the shell or the choice of language undid what was meant.

use super::line;
use crate::classic::Surprise;
use crate::display::quoted;
use crate::husky::syntax::lexer::{self, Token, starts_with_assignment};
use crate::husky::{error::Fault, mode::Mode, syntax::parse};
use crate::line::{Words, options};
use crate::value::is_number;

/// Nobody types a longer expression by hand, so no note parses one.
const MAX_TYPED_BYTES: usize = 400;

/// A note on a classic line in braces, whose author probably wanted Husky.
pub fn on_braces(words: Words) -> Option<&'static str> {
    // GNU takes `{a[1] = 2}` in three words for a comparison, so we must too.
    let is_element = matches!(words, [[b'{', .., b']'], b"=", .., [.., b'}']]);
    let on_element = "this compared two texts; to assign an element, put the expression in quotes";
    line::spoiled_braces(words).or(is_element.then_some(on_element))
}

/// A note on `echo 1+2 | expr --decimal`.
pub fn on_lone_option(words: Words) -> Option<String> {
    matches!(words, [word] if options::is_option(word))
        .then(|| format!("an option alone is just text; {}", line::NO_INPUT))
}

/// A warning on `expr -dt $load '<' 1.5`, which compares `-dt` as text if `load` is empty. A test such as
/// `expr "$1" = 0` may well meet `-d`, so a test for equality counts only if options are joined.
pub fn on_compared_option(words: Words) -> Option<String> {
    let [option @ [b'-', letters @ ..], operator, number, ..] = words else {
        return None;
    };
    let is_suspect = match *operator {
        b"<" | b"<=" | b">" | b">=" => options::is_option(option),
        b"=" | b"==" | b"!=" => letters.len() > 1 && options::is_short_option(option),
        _ => false,
    };
    let fix = "if a variable before the operator is empty, quote it, as in \"$n\"";
    (is_suspect && is_number(number)).then(|| {
        format!(
            "{} is compared as text, and is no option here; {fix}",
            quoted(option)
        )
    })
}

/// A note on a classic line that does not do what decimal mode would. `has_target` is true after `-v NAME`.
#[rustfmt::skip]
pub fn on_arithmetic(
    words: Words,
    has_target: bool,
    surprise: Option<Surprise>,
) -> Option<&'static str> {
    Some(match (surprise, words) {
        (Some(Surprise::DroppedRemainder), _) => "classic division drops the remainder; for fractions, add -d (--decimal)",
        (Some(Surprise::ComparedAsText), _) => "a number with a point is compared as text; to compare values, add -d (--decimal)",
        (None, [word]) if is_expression(word) => match starts_with_assignment([*word]) {
            _ if has_target => "one argument is just text; to calculate, add --decimal",
            true => "one argument is just text; to assign, add --decimal",
            false => "one argument is just text; to calculate, add --decimal --print",
        },
        (None, _) => return None,
    })
}

/// Whether `word` is a calculation or an assignment, and not a number, a name, a path or a date.
fn is_expression(word: &[u8]) -> bool {
    // A first character may be a sign, or the start of a path.
    let rest = word.get(1..).unwrap_or_default();
    let count = |bytes: &[u8]| rest.iter().filter(|byte| bytes.contains(byte)).count();
    let is_plain_quotient = count(b"-/") == 1 && !word.iter().any(u8::is_ascii_alphabetic);
    let has_operator =
        count(b"+*%=(^") > 0 || is_plain_quotient || (count(b"-/") > 0 && count(b" ") > 0);
    has_operator
        && word.len() <= MAX_TYPED_BYTES
        && !is_number(word)
        && parse(word, Mode::Decimal)
            .err()
            .is_none_or(|error| matches!(error.fault(), (Fault::Lint(_), _)))
}

/// A note on `expr { k = n > 5 }`, which reaches us as `{ k = n }`. bash shows the rest in `typed`,
/// where it has moved each redirection to the end.
pub fn on_redirection(typed: &[u8]) -> Option<String> {
    let rest = typed
        .rsplit(|&byte| byte == b'}')
        .next()?
        .strip_prefix(b" ")?;
    let kinds: Vec<Token> = lexer::tokens(rest)
        .take(3)
        .map(|(_, token, _)| token)
        .collect();
    let [
        Token::Order(_) | Token::Shift(_),
        Token::Name | Token::Number,
    ] = kinds[..]
    else {
        return None;
    };
    let taken = quoted(rest);
    Some(format!(
        "the shell took {taken} for a redirection; quote the whole expression"
    ))
}
