//! Advice on a line as a whole: its options, its language, and what the shell did to it.

use std::path::Path;

use crate::husky::syntax::lexer::opens_assignment;
use crate::line::Words;
use crate::line::options::{self, Format};
use crate::value::is_integer;

pub const FILE_NAMES: &str =
    "the line has the name of a file, as the shell makes of a bare *; put the * in quotes";

pub const ONE_ARGUMENT: &str =
    "each argument is an expression of its own; put this one in one pair of quotes";

pub const MISSING_OPERAND: &str =
    "an operand is missing; quote each variable, as in \"$n\", since an empty one vanishes";

pub const SPACE_OPERATORS: &str =
    "each number, operator and parenthesis is an argument of its own, as in 1 + 2";

pub const NO_INPUT: &str =
    "the expression is the next argument; it is never read from standard input";

pub const OPTIONS_FIRST: &str = "if this is meant as an option, move it before the expressions";

/// Other programs' names for our options, each with our own name.
const SYNONYMS: [(&str, &str); 11] = [
    ("hexadecimal", "base=16"),
    ("octal", "base=8"),
    ("binary", "base=2"),
    ("radix", "base"),
    ("obase", "base"),
    ("bignum", "exact"),
    ("float", "decimal"),
    ("precision", "scale"),
    ("places", "scale"),
    ("human-readable", "human"),
    ("iec", "human"),
];

/// Advice on a `word` that stands among the expressions of a Husky line.
pub fn refused_option(word: &[u8]) -> String {
    if options::is_long_option(word) || options::is_short_option(word) {
        "move it before the expressions".into()
    } else {
        misspelled_option(word).unwrap_or("--help lists the options".into())
    }
}

/// The warning for a line on which the format `last` has `replaced` another.
pub fn two_formats(replaced: Format, last: Format) -> String {
    let size = match (replaced, last) {
        (Format::Scale(_), size @ Format::Size(..))
        | (size @ Format::Size(..), Format::Scale(_)) => {
            format!("; for a size with N decimals, write --{}=N", size.name())
        }
        _ => String::new(),
    };
    let (replaced, last) = (replaced.name(), last.name());
    format!("--{last} replaces --{replaced}, since a value is printed in one format{size}")
}

pub fn misspelled_option(word: &[u8]) -> Option<String> {
    let name = word
        .strip_prefix(b"--")?
        .split(|&byte| byte == b'=')
        .next()?;
    let name = str::from_utf8(name)
        .ok()
        .filter(|name| (3..40).contains(&name.len()))?;
    let mut known = options::option_names()
        .map(|ours| (ours, ours))
        .chain(SYNONYMS);
    let is_near =
        |theirs: &str| theirs.starts_with(name) || strsim::osa_distance(theirs, name) == 1;
    let (_, ours) = known.find(|(theirs, ours)| is_near(theirs) && *ours != name)?;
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
