//! Notes on a line that succeeded, though the shell or the choice of language undid what was meant.

use super::line::{UNCLOSED, carriage_return, is_expression};
use super::typed::{as_typed, husky_command, joined};
use crate::host::{Host, Stream};
use crate::husky::error::Fault;
use crate::husky::span::Span;
use crate::husky::syntax::lexer::{self, Token, opens_assignment, starts_with_assignment};
use crate::line::Line;

/// A note on a Husky expression that has a meaning, but hardly the one intended.
pub fn on_lint(
    line: &Line,
    (fault, span): (&Fault, Span),
    source: &[u8],
    host: &dyn Host,
) -> String {
    let advice = super::husky::advise(line, (fault, span), source, host);
    let what_it_does = fault.describe(span.text(source));
    match advice.first() {
        Some(advice) => format!("{what_it_does}; {advice}"),
        None => what_it_does,
    }
}

/// A note on a classic line that succeeded, though its author probably wanted Husky.
pub fn on_classic(words: &[&[u8]], host: &dyn Host) -> Option<String> {
    // These two need no terminal for output, which the shell may just have sent to a file or a pipe.
    if let Some(advice) = carriage_return(words) {
        return Some(advice.into());
    }
    if opens_assignment(words) && !words.iter().any(|word| word.ends_with(b"}")) {
        return Some(format!("{UNCLOSED}: '{{k = n > 5}}'"));
    }
    unquoted_element(words).or_else(|| one_word_of_arithmetic(words, host))
}

/// `{a[1] = 2}` in three words is no Husky shape, because GNU takes it for a comparison.
fn unquoted_element(words: &[&[u8]]) -> Option<String> {
    let [[b'{', .., b']'], b"=", .., [.., b'}']] = words else {
        return None;
    };
    let line = joined(words)?;
    let source = Some(&line[1..line.len() - 1]).filter(|source| is_expression(source))?;
    let command = husky_command("", source);
    Some(format!(
        "this compared two texts; to assign an element, quote the expression:\n{command}"
    ))
}

fn one_word_of_arithmetic(words: &[&[u8]], host: &dyn Host) -> Option<String> {
    let [word @ [_, after_first @ ..]] = words else {
        return None;
    };
    let has_operator = after_first.iter().any(|byte| b"+-*/%=".contains(byte));
    let is_watched =
        has_operator && host.is_terminal(Stream::Output) && host.is_terminal(Stream::Error);
    let source = is_watched
        .then(|| as_typed(word))?
        .filter(|source| is_expression(source))?;
    if starts_with_assignment([*word]) {
        Some(format!(
            "one argument is just text; to assign, put it in braces:\n{}",
            husky_command("", &source)
        ))
    } else {
        let command = husky_command("--print", &source);
        word.iter()
            .any(u8::is_ascii_digit)
            .then(|| format!("one argument is just text; for arithmetic, write:\n{command}"))
    }
}

/// A note on `expr { k = n > 5 }`, which reaches us as `{ k = n }`. bash shows the rest in a
/// variable, where it has moved each redirection to the end.
pub fn on_redirection(source: &[u8], host: &dyn Host) -> Option<String> {
    let taken = taken_by_the_shell(&host.get("BASH_COMMAND")?)?;
    // Only then is there just one place that it can have come from.
    let has_one_operand = lexer::tokens(source).count() == 3;
    let whole = as_typed(source)
        .filter(|_| has_one_operand)
        .map(|source| format!("{} {taken}", source.trim()));
    let command = whole
        .map(|source| format!(":\n{}", husky_command("", &source)))
        .unwrap_or_default();
    Some(format!(
        "the shell took {taken} for a redirection; quote the whole expression{command}"
    ))
}

/// The redirection at the end of `command`, if it could be an operator and its operand.
fn taken_by_the_shell(command: &[u8]) -> Option<String> {
    let rest = command[command.iter().rposition(|&byte| byte == b'}')? + 1..].strip_prefix(b" ")?;
    let is_operand = |token| matches!(token, Token::Name | Token::Number);
    let mut tokens = lexer::tokens(rest).map(|(_, token, _)| token);
    let is_operator = matches!(tokens.next()?, Token::Order(_) | Token::Shift(_));
    (is_operator && tokens.next().is_some_and(is_operand) && tokens.next().is_none())
        .then(|| as_typed(rest))?
}
