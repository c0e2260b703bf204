//! Notes on a classic line that succeeded, though the shell or the choice of language undid what was meant.

use super::line;
use crate::classic::Surprise;
use crate::husky::syntax::lexer::starts_with_assignment;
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

/// A note on `echo 1+2 | expr -d`.
pub fn on_lone_option(words: Words) -> Option<String> {
    matches!(words, [word] if options::is_option(word))
        .then(|| format!("an option alone is just text; {}", line::NO_INPUT))
}

/// A note on a classic line that does not do what decimal mode would. `has_target` is true after `-v NAME`.
#[rustfmt::skip]
pub fn on_arithmetic(words: Words, has_target: bool, surprise: Option<Surprise>) -> Option<&'static str> {
    Some(match (surprise, words) {
        (Some(Surprise::DroppedRemainder), _) => "classic division drops the remainder; for fractions, add -d (--decimal)",
        (Some(Surprise::ComparedAsText), _) => "a number with a point is compared as text; to compare values, add -d (--decimal)",
        (None, [word]) if is_expression(word) => match starts_with_assignment([*word]) || has_target {
            true => "one argument is just text; to calculate and assign, add --decimal",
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
