//! Advice on a classic command line that failed.

use super::line::{MISSING_OPERAND, SPACE_OPERATORS, is_run_together};
use super::{line, lookalike, unexpected};
use crate::classic::{Error, Fault, Keyword, Operator};
use crate::husky::syntax::arguments;
use crate::husky::syntax::lexer::{starts_with_assignment, test_operator};
use crate::line::{Words, options};
use crate::value::{is_integer, is_number};
use crate::{regex::Syntax, variables::checked_name};

const KEYWORD_AS_DATA: &str =
    "data that is a keyword or a parenthesis needs a + before it, as in + \"$a\" = + \"$b\"";

#[rustfmt::skip]
pub fn advise(error: &Error, words: Words) -> Option<String> {
    let advice = match &error.fault {
        Fault::Pattern(why, _) => pattern(*why),
        Fault::PatternTooBig => "the counts of nested \\{m,n\\} multiply; use * or \\+ for one of them",
        Fault::TooMuchWork => "back-references such as \\1 and large counts are costly; use fewer, or shorten the text",
        Fault::DivisionByZero | Fault::TooManyDigits | Fault::Interrupted | Fault::OutOfMemory => {
            return None;
        }
        fault => match (meant_as_husky(words), fault) {
            (Some(advice), _) => return Some(advice),
            (None, Fault::NotAnInteger(value)) => not_an_integer(value)?,
            (None, _) => syntax(error, words)?,
        },
    };
    Some(advice.into())
}

fn meant_as_husky(words: Words) -> Option<String> {
    let is_arithmetic = |word: &&[u8]| is_number(word) || arguments::operator(word).is_some();
    let needs_decimals = |word: &&[u8]| *word == b"**" || (is_number(word) && !is_integer(word));
    let is_assignment = |word: &&[u8]| starts_with_assignment([*word]);
    let is_update =
        starts_with_assignment(words.iter().copied()) && words.get(1) != Some(&&b"="[..]);
    if words.iter().all(is_arithmetic) && words.iter().any(needs_decimals) {
        Some(
            "classic expr has only + - * / % on integers; add -d (--decimal) before the numbers"
                .into(),
        )
    } else if let Some(advice) = line::spoiled_braces(words) {
        Some(advice.into())
    } else if words[1..].iter().any(|word| options::is_option(word)) {
        Some("options go before the expression".into())
    } else if options::is_option(words[0])
        && words
            .get(1)
            .is_some_and(|word| Operator::named(word).is_some())
    {
        Some(MISSING_OPERAND.into())
    } else if options::is_short_option(words[0]) {
        Some(
            "a lone :, | or & makes the line classic; for Husky, quote the whole expression".into(),
        )
    } else if words[0].starts_with(b"{") || words.iter().all(is_assignment) || is_update {
        Some(
            "this was read as classic expr; for Husky, add --husky and quote each whole expression"
                .into(),
        )
    } else {
        line::misspelled_option(words[0]).filter(|_| words[0].starts_with(b"--"))
    }
}

#[rustfmt::skip]
fn not_an_integer(value: &[u8]) -> Option<&'static str> {
    Some(match value {
        _ if checked_name(value).is_ok() => "this is a word, not a number; if it names a variable, write \"$name\"",
        [b'$', b'(' | b'{' | b'A'..=b'z', ..] => "the shell expands nothing in single quotes; use double ones",
        [b'0', b'x' | b'X', ..] => "classic expr reads only decimal; with --print, Husky reads hex",
        _ if Operator::named(value).is_some() => MISSING_OPERAND,
        _ => return lookalike::advice(value).or(is_run_together(value).then_some(SPACE_OPERATORS)),
    })
}

fn syntax(error: &Error, words: Words) -> Option<&'static str> {
    let (before, rest) = words.split_at(error.words.start);
    let is_operator = |word: &[u8]| Operator::named(word).is_some();
    let is_keyword = |word: &[u8]| Keyword::named(word).is_some();
    let is_data = |pair: &[&[u8]]| is_keyword(pair[0]) && is_operator(pair[1]) && pair[1] != b"+";
    Some(match (&error.fault, before, rest) {
        _ if before.windows(2).any(is_data) => KEYWORD_AS_DATA,
        (Fault::MissingArgument, [_, .., last], _) if is_keyword(last) => KEYWORD_AS_DATA,
        (Fault::MissingClose, ..) => "add the missing \\), as an argument of its own",
        (Fault::UnexpectedClose, [], _) => KEYWORD_AS_DATA,
        (Fault::MissingArgument | Fault::UnexpectedClose, ..) => MISSING_OPERAND,
        (_, [.., last], _) if is_operator(last) => MISSING_OPERAND,
        (_, [.., last], [word, ..]) => return missing_operator(last, word),
        _ => return None,
    })
}

/// Advice on `word`, which stands after `last`, where an operator should.
#[rustfmt::skip]
pub fn missing_operator(last: &[u8], word: &[u8]) -> Option<&'static str> {
    Some(match word {
        b")" => "a ) has no ( before it",
        b"**" | b"^" => "for a power, add -d before the numbers, and write '**'",
        b"<<" | b">>" => "a shift needs Husky and one argument, as in -ep 'a << b'",
        b"x" | b"X" | b"\xc3\x97" => "to multiply, write '*' in place of the x",
        b"&&" | b"||" => "in classic expr, \"and\" is '&', and \"or\" is '|'",
        b"//" => "write /, which differs for a negative result: -7 / 2 is -3, and not -4",
        b"=>" | b"=<" | b"<>" | b"===" => return unexpected::foreign_operator(word),
        _ if test_operator(word).is_some() => "that is test's operator; expr's are = != '<' '<=' '>' '>='",
        _ if line::is_file_name(word) => line::FILE_NAMES,
        _ if last.starts_with(b"--") => "--help lists the options",
        [b'-', b'0'..=b'9', ..] => SPACE_OPERATORS,
        _ if is_run_together(word) || is_run_together(last) => SPACE_OPERATORS,
        _ => "an operator is missing; a value that has spaces needs quotes, as in \"$text\"",
    })
}

#[rustfmt::skip]
fn pattern(why: Syntax) -> &'static str {
    match why {
        Syntax::EmptyBracket | Syntax::UnclosedBracket => "close the [ with ], or write \\[ for the character itself",
        Syntax::RangeEnd => "a range is two characters, as in a-z; put a literal - first or last",
        Syntax::ClassName => "the classes are alnum, alpha, blank, cntrl, digit, graph, lower, print,\npunct, space, upper and xdigit",
        Syntax::CollatingElement => "[=x=] takes one character, [.x.] one of a single byte, and a range two valid ones",
        Syntax::UnclosedGroup => "close the group with \\), or write ( for the character itself",
        Syntax::UnopenedGroup => "open the group with \\(, or write ) for the character itself",
        Syntax::UnclosedInterval => "close the count with \\}, or write { for the character itself",
        Syntax::IntervalContent => "a count is \\{m\\}, \\{m,\\} or \\{m,n\\}, with m no larger than n",
        Syntax::CountTooBig => "a count is at most 32767",
        Syntax::BackReference => "\\1 to \\9 refer to a group \\( \\) that is closed earlier in the pattern",
        Syntax::TrailingBackslash => "write \\\\ for a backslash, and keep the pattern in single quotes",
    }
}
