//! Advice on calls such as `max(a, b)`. Husky has no functions, but has operators for the usual ones.

use super::site::{Advice, Site, bracketed_length, is_word_character, spliced, split_last_word};

/// Each rewrite can double the text.
const MAX_BYTES: usize = 400;

/// Advice if the token is the `(` of a call.
pub fn advise(site: &Site) -> Option<Advice> {
    let (_, name) = split_last_word(site.before.trim_end());
    let example = formula(name, &["a", "b"]).or_else(|| formula(name, &["a"]))?;
    let mut source = Some(site.source());
    while let Some(text) = source.as_deref().filter(|text| last_call(text).is_some()) {
        source = without_last_call(text).filter(|text| text.len() <= MAX_BYTES);
    }
    let fix = source.and_then(|source| site.rewritten(source));
    Some(
        Advice::new(format!(
            "there are no functions; for {name}, write {example}"
        ))
        .or_run(fix),
    )
}

/// The text before the last call, its name, and the text from its `(` on. No call is inside it.
fn last_call(source: &str) -> Option<(&str, &str, &str)> {
    source.rmatch_indices('(').find_map(|(open, _)| {
        let (before, name) = split_last_word(source[..open].trim_end());
        (!name.is_empty()).then_some((before, name, &source[open..]))
    })
}

fn without_last_call(source: &str) -> Option<String> {
    let (before, name, rest) = last_call(source)?;
    let (call, after) = rest.split_at(bracketed_length(rest)?);
    let enclosed = |argument: &str| {
        let is_operand = argument.chars().all(is_word_character)
            || bracketed_length(argument) == Some(argument.len());
        if is_operand {
            argument.into()
        } else {
            format!("({argument})")
        }
    };
    let arguments: Vec<String> = call[1..call.len() - 1]
        .split(',')
        .map(str::trim)
        .map(enclosed)
        .collect();
    match &arguments
        .iter()
        .map(|argument| &**argument)
        .collect::<Vec<_>>()[..]
    {
        [first, second, others @ ..] if !others.is_empty() && !name.eq_ignore_ascii_case("pow") => {
            Some(format!(
                "{before}{name}(({}), {}){after}",
                formula(name, &[first, second])?,
                others.join(", ")
            ))
        }
        arguments => Some(spliced(before, &formula(name, arguments)?, after)),
    }
}

fn formula(name: &str, arguments: &[&str]) -> Option<String> {
    Some(match (&*name.to_ascii_lowercase(), arguments) {
        ("max", [a, b]) => format!("{a} > {b} ? {a} : {b}"),
        ("min", [a, b]) => format!("{a} < {b} ? {a} : {b}"),
        ("abs", [a]) => format!("{a} < 0 ? -{a} : {a}"),
        ("pow", [a, b]) => format!("{a} ** {b}"),
        _ => return None,
    })
}
