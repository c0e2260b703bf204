//! Advice for the mistakes that people make on a classic command line.
//!
//! The shell has read the line before us, so most of these are guesses at what it did.

use super::draft::Audience;
use super::{line, lookalike};
use crate::classic::{Error, Fault, Keyword, Operator};
use crate::value::is_integer;
use crate::{regex::Syntax, variables::checked_name};

const EMPTY_VARIABLE: &str =
    "an operand is missing; an empty variable vanishes unless it is quoted, as in \"$n\"";
const KEYWORD_AS_DATA: &str =
    "data that is a keyword or an operator needs a + before it, as in + \"$a\" = + \"$b\"";
const FILE_NAMES: &str = "the shell may have made file names of an unquoted *; write \\* or '*'";
const SPACE_OPERATORS: &str =
    "each number, operator and parenthesis is an argument of its own, as in 1 + 2";

/// What to tell the author of `words`, which failed with `error`.
pub fn advise(error: &Error, words: &[&[u8]], audience: &dyn Audience) -> Vec<String> {
    if error.fault.may_be_another_language()
        && let Some(advice) = line::meant_as_husky(words, audience)
    {
        return vec![advice];
    }
    let advice = match &error.fault {
        Fault::DivisionByZero => vec!["the right side of / and % must not be 0"],
        Fault::Pattern(why, _) => vec![pattern(*why)],
        Fault::TooManyDigits => vec!["use bc for numbers of this size"],
        Fault::PatternTooBig => {
            vec!["the counts of nested \\{m,n\\} multiply; use * or \\+ for one of them"]
        }
        Fault::TooMuchWork => vec![
            "back-references such as \\1 and large counts are costly; use fewer, or shorten the text",
        ],
        Fault::Interrupted | Fault::OutOfMemory => vec![],
        Fault::NotAnInteger(value) => vec![not_an_integer(value)],
        _ => syntax(error, words),
    };
    advice.into_iter().map(Into::into).collect()
}

fn not_an_integer(value: &[u8]) -> &'static str {
    match value {
        [] => "the value is empty; the command that set it may have failed",
        _ if checked_name(value).is_ok() => {
            "this is a word, not a number; if it names a variable, write \"$name\""
        }
        [b'$', b'(' | b'{' | b'A'..=b'z', ..] => {
            "the shell expands nothing in single quotes; use double ones"
        }
        [b'0', b'x' | b'X', ..] => "classic expr reads only decimal; with --print, Husky reads hex",
        _ if Operator::named(value).is_some() => EMPTY_VARIABLE,
        _ => lookalike::advice(value).unwrap_or(if is_run_together(value) {
            SPACE_OPERATORS
        } else {
            "arithmetic takes only integers: digits, with an optional - before them"
        }),
    }
}

fn syntax(error: &Error, words: &[&[u8]]) -> Vec<&'static str> {
    let (before, rest) = words.split_at(error.words.start);
    let is_operator = |word: &[u8]| Operator::named(word).is_some();
    let is_reserved = |word: &[u8]| Keyword::named(word).is_some() || word == b"(";
    let follows_operator = before.last().is_some_and(|word| is_operator(word));
    if before
        .windows(2)
        .any(|pair| is_reserved(pair[0]) && is_operator(pair[1]) && pair[1] != b"+")
    {
        return vec![KEYWORD_AS_DATA, EMPTY_VARIABLE];
    }
    match (&error.fault, before, rest) {
        (Fault::MissingArgument, [.., last], _) if is_reserved(last) => {
            vec![EMPTY_VARIABLE, KEYWORD_AS_DATA]
        }
        (Fault::MissingArgument, ..) => vec![EMPTY_VARIABLE],
        (Fault::MissingClose, ..) => vec!["add the missing \\), as an argument of its own"],
        (Fault::UnexpectedClose, [], _) => vec![KEYWORD_AS_DATA],
        (Fault::UnexpectedClose, ..) => vec![EMPTY_VARIABLE, KEYWORD_AS_DATA],
        (_, [b"+", _], _) => vec![EMPTY_VARIABLE, KEYWORD_AS_DATA],
        _ if follows_operator => vec![EMPTY_VARIABLE],
        (_, [.., last], [word, after @ ..]) => vec![missing_operator(last, word, after)],
        _ => vec![],
    }
}

/// Advice on `word`, which stands where an operator should.
fn missing_operator(last: &[u8], word: &[u8], after: &[&[u8]]) -> &'static str {
    let is_factor = |word: &[u8]| is_integer(word) || matches!(word, b"(" | b")");
    match word {
        b")" => "this ) has no ( before it",
        b"**" | b"^" => {
            "classic expr has no power operator, but with --exact --print, Husky has **"
        }
        b"x" | b"X" | b"\xc3\x97" => "to multiply, write \\* or '*'",
        b"-eq" | b"-ne" | b"-lt" | b"-le" | b"-gt" | b"-ge" => {
            "that is test's operator; here write = != \\< \\<= \\> \\>="
        }
        b"&&" | b"||" => "here \"and\" is \\& and \"or\" is \\|",
        _ if last.starts_with(b"-") && !is_integer(last) => {
            "if that was meant as an option, expr --help lists them; they go first"
        }
        [b'+' | b'-' | b'*' | b'/' | b'%', b'0'..=b'9', ..] => SPACE_OPERATORS,
        _ if is_factor(last) && after.iter().any(|word| is_factor(word)) => FILE_NAMES,
        _ if is_run_together(word) || is_run_together(last) => SPACE_OPERATORS,
        _ => {
            "an operator is missing here; if a value has spaces or a *, put it in quotes: \"$text\""
        }
    }
}

/// Whether `word` is digits and operators with no space between them, like `+2` or `(1`.
fn is_run_together(word: &[u8]) -> bool {
    let is_symbol = |byte: &u8| b"+-*/%()".contains(byte);
    let is_arithmetic = word
        .iter()
        .all(|byte| byte.is_ascii_digit() || is_symbol(byte) || *byte == b' ');
    is_arithmetic
        && word.iter().any(is_symbol)
        && word.iter().any(u8::is_ascii_digit)
        && !is_integer(word)
}

fn pattern(why: Syntax) -> &'static str {
    match why {
        Syntax::EmptyBracket | Syntax::UnclosedBracket => {
            "close the [ with ], or write \\[ for the character itself"
        }
        Syntax::RangeEnd => "a range is two characters, as in a-z; put a literal - first or last",
        Syntax::ClassName => {
            "the classes are alnum, alpha, blank, cntrl, digit, graph, lower, print,\npunct, space, upper and xdigit"
        }
        Syntax::CollatingElement => {
            "[.x.] and [=x=] take one single-byte character, and a range two valid ones"
        }
        Syntax::UnclosedGroup => "close the group with \\), or write ( for the character itself",
        Syntax::UnopenedGroup => "open the group with \\(, or write ) for the character itself",
        Syntax::UnclosedInterval => "close the count with \\}, or write { for the character itself",
        Syntax::IntervalContent => {
            "a count is \\{m\\}, \\{m,\\} or \\{m,n\\}, with m no larger than n"
        }
        Syntax::CountTooBig => "a count is at most 32767",
        Syntax::BackReference => {
            "\\1 to \\9 refer to a group \\( \\) that is closed earlier in the pattern"
        }
        Syntax::TrailingBackslash => {
            "write \\\\ for a backslash, and keep the pattern in single quotes"
        }
    }
}
