//! Advice on a line as a whole: its options, its language, and what the shell did to it.

use std::{ops::Range, path::Path};

use crate::husky::syntax::lexer::{opens_assignment, test_operator};
use crate::line::{Mistake, Words, options};
use crate::{value::is_integer, variables::shown_name};

pub const FILE_NAMES: &str =
    "the line has the name of a file, as the shell makes of a bare *; put the * in quotes";

pub const MISSING_OPERAND: &str =
    "an operand is missing; quote each variable, as in \"$n\", since an empty one vanishes";

pub const SPACE_OPERATORS: &str =
    "each number, operator and parenthesis is an argument of its own, as in 1 + 2";

pub const NO_INPUT: &str =
    "the expression is the next argument, and is never read from standard input";

/// Other programs' names for our options, each with our own name.
const SYNONYMS: [(&str, &str); 8] = [
    ("hexadecimal", "base=16"),
    ("octal", "base=8"),
    ("binary", "base=2"),
    ("obase", "base"),
    ("float", "decimal"),
    ("precision", "scale"),
    ("human-readable", "human"),
    ("iec", "human"),
];

/// The words that are at fault for a `mistake` in the line `words`, and advice, unless the message says it all.
#[rustfmt::skip]
pub fn advise(mistake: &Mistake, words: Words) -> Option<(Range<usize>, String)> {
    Some(match *mistake {
        Mistake::NoExpression => (words.len()..words.len(), NO_INPUT.into()),
        Mistake::Leftover(at) => (at..at + 1, format!("if the option is meant as text, put -- before it;\n{NO_INPUT}")),
        Mistake::StrayOption(at) => (at..at + 1, on_stray_option(words[at])),
        Mistake::SecondExpression(at) => (at..at + 1, "each argument is an expression of its own; put a whole one in one pair of quotes".into()),
        _ => return None,
    })
}

/// Advice on a `word` that looks like an option, and stands among the expressions of a Husky line.
fn on_stray_option(word: &[u8]) -> String {
    let as_option = match test_operator(word) {
        Some(ours) => {
            return format!("that is test's operator; write {ours} in its place, in quotes");
        }
        None if options::is_option(word) => "move it before the expressions".into(),
        None => match misspelled_option(word) {
            Some(edit) => return edit,
            None => "--help lists the options".into(),
        },
    };
    match word {
        _ if options::is_long_option(word) => as_option,
        [b'-', b'-', name @ ..] => {
            format!("{as_option}; a decrement is written {}--", shown_name(name))
        }
        _ => format!(
            "{as_option}; a negated variable is written (-{})",
            shown_name(&word[1..])
        ),
    }
}

pub fn misspelled_option(word: &[u8]) -> Option<String> {
    let ([b'-', b'-', text @ ..] | [b'-', text @ ..]) = word else {
        return None;
    };
    let name = text.split(|&byte| byte == b'=').next()?;
    let name = str::from_utf8(name)
        .ok()
        .filter(|name| (3..40).contains(&name.len()))?;
    let mut known = options::option_names()
        .map(|ours| (ours, ours))
        .chain(SYNONYMS);
    let is_near =
        |theirs: &str| theirs.starts_with(name) || strsim::osa_distance(theirs, name) == 1;
    let (_, ours) = known.find(|(theirs, ours)| {
        is_near(theirs) && word.strip_prefix(b"--").is_none_or(|_| *ours != name)
    })?;
    Some(format!("write --{ours}"))
}

/// Advice on Husky's braces that a script from Windows, or a redirection, has spoiled.
pub fn spoiled_braces(words: Words) -> Option<&'static str> {
    let has_return = matches!(
        words,
        [.., [.., b'}' | b'>', b'\r']] | [.., [.., b'}' | b'>'], b"\r"]
    );
    if has_return && words.iter().any(|word| matches!(word, [b'{' | b'<', ..])) {
        return Some(
            "a carriage return follows the expression, so the script has Windows line endings; convert it:\n\
        sed -i 's/\\r$//' FILE",
        );
    }
    let is_unclosed = opens_assignment(words) && !words.iter().any(|word| word.ends_with(b"}"));
    is_unclosed.then_some("{ is never closed, so nothing was assigned; the shell takes > and | unless quoted: '{k = n > 5}'")
}

/// Whether the shell could have made `word` of a `*`: it names something in the current folder.
pub fn is_file_name(word: &[u8]) -> bool {
    let is_listed = |name: &&str| !name.starts_with('.') && !name.contains('/');
    let name = str::from_utf8(word).ok().filter(is_listed);
    name.is_some_and(|name| Path::new(name).symlink_metadata().is_ok())
}

/// Whether `word` is digits and operators with no space between them, like `+2` or `(1`.
pub fn is_run_together(word: &[u8]) -> bool {
    let is_symbol = |byte: &u8| b"+-*/%()".contains(byte);
    let is_arithmetic = word
        .iter()
        .all(|byte| byte.is_ascii_digit() || is_symbol(byte) || *byte == b' ');
    let is_date = word.iter().filter(|&&byte| byte == b'-').count() == 2;
    is_arithmetic
        && word.iter().any(is_symbol)
        && word.iter().any(u8::is_ascii_digit)
        && !is_integer(word)
        && !is_date
}
