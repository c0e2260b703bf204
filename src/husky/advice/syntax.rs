//! Advice on syntax errors, most of which are another language's habits.

use super::site::{Advice, Site, is_name, is_word_character, spliced, split_last_word};
use super::{expansions, functions, numbers};
use crate::husky::lexer::comparison_for_test;

/// `token` is the site's, byte for byte.
pub fn unexpected(site: &Site, token: &[u8]) -> Advice {
    if token == b"$" {
        return expansions::advise(site);
    }
    let habit = || {
        test_operator(site)
            .or_else(|| postfix_increment(site))
            .or_else(|| power_assignment(site))
    };
    let call = || (token == b"(").then(|| functions::advise(site))?;
    habit()
        .or_else(call)
        .or_else(|| numbers::detached_unit(site))
        .unwrap_or_else(|| Advice::new(stray(site, token)))
}

/// `++n`
pub fn prefix_increment(site: &Site) -> Advice {
    let (signs, name) = site.token.split_at(2);
    let step = format!("{} {}= 1", name.trim(), &signs[1..]);
    let fix = site.rewritten(spliced(&site.before, &step, &site.after));
    Advice::new(format!("there is no {signs}; write {step}")).or_run(fix)
}

/// `n++`, which ends before the token.
fn postfix_increment(site: &Site) -> Option<Advice> {
    let before = site.before.trim_end();
    let (sign, undo) = [("+", "-"), ("-", "+")]
        .into_iter()
        .find(|(sign, _)| before.ends_with(&sign.repeat(2)))?;
    let (before, name) = split_last_word(before[..before.len() - 2].trim_end());
    let (step, after) = (
        format!("{name} {sign}= 1"),
        format!(" {}{}", site.token, site.after),
    );
    let is_alone = before.trim().is_empty() && after.trim().is_empty();
    let source = if is_alone {
        step.clone()
    } else {
        spliced(before, &format!("({step}) {undo} 1"), &after)
    };
    is_name(name).then(|| {
        Advice::new(format!("there is no {sign}{sign}; write {step}"))
            .or_run(site.rewritten(source))
    })
}

/// `n **= 2`
fn power_assignment(site: &Site) -> Option<Advice> {
    let name = site
        .before
        .strip_suffix("**")
        .map(str::trim)
        .filter(|name| is_name(name) && site.token == "=")?;
    let source = format!("{name} = {name} ** ({})", site.after.trim());
    Some(Advice::new("there is no **=; write it out").or_run(site.rewritten(source)))
}

/// `n -lt 5`
pub fn test_operator(site: &Site) -> Option<Advice> {
    let (source, theirs, ours) = with_comparisons(&site.source())?;
    Some(
        Advice::new(format!("{theirs} is test's operator; here it is {ours}"))
            .or_run(site.rewritten(source)),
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
    let (before, is_digit) = (site.before.trim_end(), |character: char| {
        character.is_ascii_digit()
    });
    let after_operand = before.ends_with(|last| is_word_character(last) || last == ')');
    match token {
        _ if before
            .trim_end_matches(is_word_character)
            .trim_end()
            .ends_with("#(") =>
        {
            "only a variable's name goes in the parentheses of a base, as in 10#(n)"
        }
        b"." if before.ends_with(is_digit) || site.after.starts_with(is_digit) => {
            "Husky has only integers; scale up (15 tenths for 1.5), or use awk or bc"
        }
        b"," if before.ends_with(is_digit) && site.after.starts_with(is_digit) => {
            "write a number with digits alone: no thousands separator, and no fraction"
        }
        b"," | b";" => "give each expression its own braces: expr '{a = 1}' '{b = 2}'",
        b"?" | b":" => "a choice needs a condition and both sides: c ? a : b",
        b")" if before.matches('?').count() > before.matches(':').count() => {
            "a choice needs both sides: c ? a : b"
        }
        b"[" => "there are no arrays; copy the element to a plain variable first",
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
