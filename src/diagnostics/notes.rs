//! Notes on a line that succeeded, though the shell or the choice of language undid what was meant.

use super::draft::{Audience, Draft, Fix, with_command};
use super::fixes;
use super::line::{self, is_arithmetic};
use crate::classic::Operator;
use crate::display::quoted;
use crate::husky::syntax::lexer::{self, Token, starts_with_assignment};
use crate::line::Words;
use crate::value::scientific::Scientific;

pub const COMPARED_AS_TEXT: &str =
    "a number with a point is compared as text; to compare values, give --decimal";

/// A note on a classic line whose author probably wanted Husky.
pub fn on_classic(words: Words, audience: &dyn Audience) -> Option<String> {
    if let Some(advice) = line::spoiled_braces(words) {
        return Some(advice.into());
    }
    // `{a[1] = 2}` in three words is no Husky shape, because GNU takes it for a comparison.
    let [[b'{', .., b']'], b"=", .., [.., b'}']] = words else {
        return None;
    };
    let command = Draft::of(words, audience)?.command(&Fix::default())?;
    Some(format!(
        "this compared two texts; to assign an element, quote the expression: {command}"
    ))
}

/// A note on `expr 1+2` and `expr n=1`, which print their argument.
pub fn on_one_word(word: &[u8], audience: &dyn Audience) -> Option<String> {
    let draft = Draft::of(&[word], audience)?;
    if starts_with_assignment([word]) {
        let command = draft.command(&Fix::default())?;
        return Some(format!(
            "one argument is just text; to assign, put it in braces: {command}"
        ));
    }
    let options: &[_] = if word.contains(&b'.') {
        &["--decimal", "--print"]
    } else {
        &["--exact", "--print"]
    };
    let tokens = draft.tokens().concat();
    let command = draft
        .command(&Fix::adding(options))
        .filter(|_| tokens.len() > 2 && tokens.iter().all(is_arithmetic))?;
    Some(format!(
        "one argument is just text; for arithmetic, write: {command}"
    ))
}

/// A note on `expr 916.1 '<' 1024`, which compares text.
pub fn on_comparison(words: Words, audience: &dyn Audience) -> Option<String> {
    let is_number = |word: &[u8]| {
        matches!(
            Scientific::split(word.strip_prefix(b"-").unwrap_or(word)),
            Some((_, []))
        )
    };
    words.windows(3).find(|words| {
        matches!(Operator::named(words[1]), Some(Operator::Compare(_)))
            && (words[0].contains(&b'.') || words[2].contains(&b'.'))
            && is_number(words[0])
            && is_number(words[2])
    })?;
    // Classic expr both prints its answer and gives it as its status.
    let draft = Draft::of(words, audience).filter(|_| words.len() == 3);
    let command = draft.and_then(Draft::joined).and_then(|draft| {
        let mut fix = fixes::equality(&draft.tokens())?;
        fix.options = &["--decimal", "--test", "--print"];
        draft.command(&fix)
    });
    Some(with_command(COMPARED_AS_TEXT, command))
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
