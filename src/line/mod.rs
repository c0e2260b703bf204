//! What a command line says. That depends only on its words and the [`Settings`], and never on which other
//! variables are set.

pub mod groups;
mod husky;
mod mistake;
pub mod options;
mod role;

use crate::classic::Operator;
use crate::husky::mode::Mode;
use crate::variables::checked_name;
pub use husky::Line;
pub use mistake::Mistake;
pub use role::{Role, role};

pub type Words<'w> = &'w [&'w [u8]];

/// The settings that decide how a line is read. Each is asked for only when a line needs it.
pub trait Settings {
    /// The dialect that `EXPR_DIALECT` names, if it is set.
    fn dialect(&self) -> Result<Option<Dialect>, Mistake>;

    /// The mode that `EXPR_MODE` names, if it is set.
    fn mode(&self) -> Result<Option<Mode>, Mistake>;

    /// Whether `POSIXLY_CORRECT` is exported.
    fn is_posix(&self) -> bool;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Auto,
    Classic,
    Husky,
}

/// What a line asks for.
pub enum Action<'w> {
    Help,
    Version,
    Init(Words<'w>),
    Husky(Line<'w>),
    Classic {
        /// The variable after `-v`.
        target: Option<&'w str>,
        words: Words<'w>,
        chosen_by: ChosenBy,
    },
}

/// What made a line classic. That shows how sure its author is of the language, and so which notes are
/// useful.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ChosenBy {
    /// `--`, which guards data, and so asks for no notes.
    Guard,
    /// `-v` or `EXPR_DIALECT`.
    Request,
    Default,
}

/// What `words` ask for. Our options count only on lines that GNU rejects, so that no script's data is taken
/// for an option.
#[inline(always)]
pub fn read<'w>(words: Words<'w>, settings: &impl Settings) -> Result<Action<'w>, Mistake> {
    let (target, rest) = split_target(words);
    let is_asked_for = match rest {
        [b"--", rest @ ..] => return classic(target, rest, ChosenBy::Guard),
        _ if has_options(rest) && starts_husky(rest) => false,
        _ if is_leftover(rest) && !is_classic(settings.dialect()?, settings) => {
            return Err(Mistake::Leftover(words.len() - rest.len()));
        }
        _ if target.is_some() => return classic(target, rest, ChosenBy::Request),
        [only @ [b'-', ..]] if abbreviates(only, "--help") => return Ok(Action::Help),
        [only @ [b'-', ..]] if abbreviates(only, "--version") => return Ok(Action::Version),
        [b"--init", shells @ ..] if has_options(rest) => return Ok(Action::Init(shells)),
        _ => match settings.dialect()? {
            Some(Dialect::Husky) if !words.is_empty() => true,
            Some(Dialect::Classic) => return classic(None, words, ChosenBy::Request),
            dialect if groups::are_husky(words) && !is_classic(dialect, settings) => true,
            _ => return classic(None, words, ChosenBy::Default),
        },
    };
    husky::read(words, is_asked_for, settings)
}

fn classic<'w>(
    target: Option<&'w [u8]>,
    words: Words<'w>,
    chosen_by: ChosenBy,
) -> Result<Action<'w>, Mistake> {
    Ok(Action::Classic {
        target: target_name(target)?,
        words,
        chosen_by,
    })
}

/// The word after a `-v` that starts the line, and the words after that.
#[inline]
fn split_target(words: Words<'_>) -> (Option<&[u8]>, Words<'_>) {
    match words {
        [b"-v", name, rest @ ..] if has_options(words) => (Some(name), rest),
        _ => (None, words),
    }
}

/// The `word` after `-v`, if there is one, as the name of a variable.
#[inline]
fn target_name(word: Option<&[u8]>) -> Result<Option<&str>, Mistake> {
    word.map(|word| checked_name(word).map_err(|why| Mistake::BadTarget(why.about(word))))
        .transpose()
}

/// Whether the settings leave a line without options to classic expr, whatever it looks like.
#[inline]
fn is_classic(dialect: Option<Dialect>, settings: &impl Settings) -> bool {
    dialect.map_or_else(|| settings.is_posix(), |named| named == Dialect::Classic)
}

/// Whether the first word may be an option. GNU rejects every such line.
#[inline]
fn has_options(words: Words) -> bool {
    matches!(words, [[b'-', ..], second, ..] if Operator::named(second).is_none())
}

/// Whether the first word is a Husky option. Data such as `-d file` is common, so a short option does not
/// count on a line with an operator that only classic expr has.
#[inline]
fn starts_husky(words: Words) -> bool {
    let is_only_classic = |word: &&[u8]| matches!(*word, b":" | b"|" | b"&");
    options::is_long_option(words[0])
        || (options::is_short_option(words[0]) && !words.iter().any(is_only_classic))
}

/// Whether `words` are what an empty variable leaves of a line such as `expr -dt $load '<' 1.5`. GNU would take
/// the option for text, and succeed. One letter such as `-d` is common data, so it counts only where it would be
/// put in order with a number.
#[inline]
fn is_leftover(words: Words) -> bool {
    let [option @ [b'-', letters @ ..], rest @ ..] = words else {
        return false;
    };
    let is_suspect = match rest {
        [] => letters.len() > 1,
        [b"=" | b"==" | b"!=", operand, ..] => letters.len() > 1 && starts_number(operand),
        [operator, operand, ..] => is_order(operator) && starts_number(operand),
        [_] => false,
    };
    is_suspect && options::is_husky_option(option)
}

fn is_order(word: &[u8]) -> bool {
    matches!(word, b"<" | b"<=" | b">" | b">=")
}

/// Whether `word` is `(`, or starts with a digit, perhaps after blanks, a sign and a point.
fn starts_number(word: &[u8]) -> bool {
    let ([b'+' | b'-', unsigned @ ..] | unsigned) = word.trim_ascii_start();
    word == b"(" || matches!(unsigned, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

/// Whether `word` is the start of `option`. GNU takes `--h` for `--help`.
fn abbreviates(word: &[u8], option: &str) -> bool {
    word.len() > "--".len() && option.as_bytes().starts_with(word)
}
