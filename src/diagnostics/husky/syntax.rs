//! Advice on syntax errors, most of which are another language's habits.

use super::fix::Advice;
use super::site::{Site, is_name, is_word_character, split_last_word};
use super::{expansions, increments, keys, numbers};
use crate::husky::mode::Mode;
use crate::husky::syntax::lexer::comparison_for_test;

pub fn unexpected(site: &Site) -> Vec<Advice> {
    let token = site.span.text(site.bytes);
    if token == b"$" {
        return vec![expansions::advise(site)];
    }
    if let Some(advice) = test_operator(site).or_else(|| power_assignment(site)) {
        return vec![advice];
    }
    if let Some(advice) = keys::around_token(site) {
        return vec![advice];
    }
    if site.line.mode != Mode::Exact
        && let Some(advice) = increments::before_unexpected(site)
    {
        return advice;
    }
    numbers::detached_unit(site).unwrap_or_else(|| vec![Advice::new(stray(site, token))])
}

/// `n **= 2`
fn power_assignment(site: &Site) -> Option<Advice> {
    let name = site
        .before
        .strip_suffix("**")
        .map(str::trim)
        .filter(|name| is_name(name) && site.token == "=")?;
    let source = format!("{name} = {name} ** ({})", site.after.trim());
    Some(Advice::new("there is no **=; write it out").with_fix(site.rewritten(source)))
}

/// `n -lt 5`
pub fn test_operator(site: &Site) -> Option<Advice> {
    let (source, theirs, ours) = with_comparisons(&site.source())?;
    Some(
        Advice::new(format!("{theirs} is test's operator; here it is {ours}"))
            .with_fix(site.rewritten(source)),
    )
}

/// `source` with Husky's operators for those of `test`, and the first comparison as each writes it.
pub fn with_comparisons(source: &str) -> Option<(String, String, &'static str)> {
    let comparison = |word: &str| comparison_for_test(word.strip_prefix('-')?.as_bytes());
    let (theirs, ours) = source
        .split(' ')
        .skip(1)
        .find_map(|word| Some((word, comparison(word)?)))?;
    let translated = source.split(' ').map(|word| match word {
        "-a" => "&&",
        "-o" => "||",
        _ => comparison(word).unwrap_or(word),
    });
    Some((
        translated.collect::<Vec<_>>().join(" "),
        theirs.into(),
        ours,
    ))
}

fn stray(site: &Site, token: &[u8]) -> &'static str {
    let before = site.before.trim_end();
    let is_digit = |character: char| character.is_ascii_digit();
    let after_operand =
        before.ends_with(|last| is_word_character(last) || last == ')' || last == ']');
    let opener = before.trim_end_matches(is_word_character).trim_end();
    let function = split_last_word(opener.strip_suffix('(').unwrap_or_default().trim_end()).1;
    let is_at_increment =
        matches!(token, b"++" | b"--") || before.ends_with("++") || before.ends_with("--");
    match token {
        _ if opener.ends_with("#(") => {
            "only a variable's name goes in the parentheses of a base, as in 10#(n)"
        }
        _ if matches!(function, "si" | "iec") => {
            "only a variable's name goes in the parentheses of si and iec"
        }
        [b'.', ..] if before.ends_with(is_digit) => {
            "a number has at most one point, with digits after it"
        }
        b"," if before.ends_with(is_digit) && site.after.starts_with(is_digit) => {
            "write a number with digits alone: no thousands separator, and a point for a fraction"
        }
        b"," | b";" => "give each expression its own braces: expr '{a = 1}' '{b = 2}'",
        _ if is_at_increment => "an increment goes before or after a name, and nothing else",
        b"?" | b":" => "a choice needs a condition and both sides: c ? a : b",
        b")" if before.matches('?').count() > before.matches(':').count() => {
            "a choice needs both sides: c ? a : b"
        }
        [b'[', ..] => "only a name takes a subscript, and only one; to group, write ( )",
        b"\"" | b"'" => "text is only ever a whole subscript, in double quotes: count[\"a b\"]",
        b"{" | b"}" => "braces go around a whole expression, in quotes: expr '{n = (1 + 2) * 3}'",
        b")" if after_operand => "this ) has no ( before it",
        [
            b'=' | b'*' | b'/' | b'%' | b'+' | b'-' | b'&' | b'^' | b'|',
            b'=',
        ]
        | b"="
        | b"<<="
        | b">>="
            if after_operand =>
        {
            if split_last_word(before).0.trim_end().ends_with(':') {
                "an assignment after the : of a choice needs parentheses: c ? a = 1 : (b = 2)"
            } else {
                "only a bare name can be assigned to; write == to compare"
            }
        }
        b"=" if !before.is_empty() => "an operator such as += or <= has no space inside it",
        [0x80..=0xff, ..] => "names, numbers and operators are plain ASCII; retype this character",
        [b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'(', ..] => {
            "an operator is missing here; if it was an unquoted *, the shell made file names of it,\nso quote the whole expression: expr '{n = a * b}'"
        }
        []
        | [
            b')' | b'*' | b'/' | b'%' | b'<' | b'>' | b'=' | b'&' | b'^' | b'|',
            ..,
        ]
        | b"!="
        | b"+="
        | b"-=" => {
            "a number or a name belongs here; if the shell expanded an empty $variable,\nwrite the name without $"
        }
        _ => {
            "the operators are ( ) ! ~ ** * / % + - << >> < <= > >= == != & ^ | && || ?: and assignments"
        }
    }
}
