//! What a line that has failed was meant to be. That decides whether the failure ends the script.

use super::options::{self, HuskyOptions};
use super::{Action, Line, Settings, Words, groups};
use super::{has_options, is_order, split_target, starts_husky};
use crate::husky::syntax::arguments;
use crate::husky::syntax::lexer::{self, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Scripts test numbers with `expr "$x" + 0`, so a classic failure is only ever a status.
    Classic,
    Husky,
    /// A Husky line whose status is an answer, so that `if` would take its failure for "no".
    Test,
}

#[cold]
pub fn role(words: Words, settings: &impl Settings) -> Role {
    let (target, rest) = split_target(words);
    let is_test = match super::read(words, settings) {
        Ok(Action::Husky(line)) => line.options.tests || prints_condition(&line),
        _ if starts_with_option(rest) => resembles_test(words),
        Err(_) if target.is_none() && (settings.dialect().is_ok() || groups::are_husky(words)) => {
            resembles_test(words)
        }
        _ => return Role::Classic,
    };
    if is_test { Role::Test } else { Role::Husky }
}

/// Whether `words` were meant as a Husky line, even if their data made them classic, as `-` does in `-dt - '<' 80`.
/// One letter such as `-t` is common data, so it needs more signs of that.
fn starts_with_option(words: Words) -> bool {
    words.first().is_some_and(|first| {
        options::is_husky_option(first)
            && (first.len() > "-t".len()
                || words.iter().any(|word| is_order(word))
                || (has_options(words) && starts_husky(words)))
    })
}

/// Whether the `line` prints a comparison or the like with no option for that, as `-d "$cov" '<' 80` does.
fn prints_condition(line: &Line) -> bool {
    if line.options.prints || !line.prints_values() {
        return false;
    } else if line.is_separate {
        return has_comparison(line.expressions);
    }
    // What stands before a `?` is only the condition of a choice.
    lexer::tokens(line.expressions[0]).fold(false, |is_condition, (_, token, _)| match token {
        Token::Question => false,
        _ => {
            is_condition
                || matches!(
                    token,
                    Token::Order(_) | Token::Equality(_) | Token::And(_) | Token::Or(_)
                )
        }
    })
}

/// Whether `words`, which could not be read as a Husky line, have `--test` anywhere, or would print a comparison.
fn resembles_test(words: Words) -> bool {
    let mut options = HuskyOptions::default();
    // The options before a faulty one have been applied.
    let _ = options.read(words);
    let is_test = |word: &&[u8]| {
        *word == b"--test" || (options::is_short_option(word) && word.contains(&b't'))
    };
    words.iter().any(is_test)
        || (!options.prints && options.target.is_none() && has_comparison(words))
}

fn has_comparison(words: Words) -> bool {
    let is_comparison = |word: &&[u8]| {
        matches!(
            arguments::operator(word),
            Some(Token::Order(_) | Token::Equality(_))
        )
    };
    words.iter().any(is_comparison)
}
