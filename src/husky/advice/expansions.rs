//! Advice on a `$` inside an expression, where the shell did not expand it.

use super::site::{
    Advice, Fix, Site, bracketed_length, is_name, is_word_character, leading_word, split_last_word,
};

pub fn advise(site: &Site) -> Advice {
    let source = site.source();
    let (mut setup, mut mended, mut rest, mut text) =
        (String::new(), String::new(), &*source, None);
    while let Some((before, after)) = rest.split_once('$') {
        let Some((expansion, after)) =
            expansion_length(after).and_then(|length| after.split_at_checked(length))
        else {
            return Advice::new("write a variable's name without $");
        };
        let inner = expansion
            .strip_prefix('{')
            .and_then(|inner| inner.strip_suffix('}'))
            .unwrap_or(expansion);
        let name = if is_name(inner) {
            inner.into()
        } else {
            new_name(inner, &format!("{source} {setup}"))
        };
        if name != inner {
            setup += &format!("{name}=${expansion}; ");
        }
        mended += before;
        let base = mended
            .strip_suffix('#')
            .map(|rest| split_last_word(rest).1.to_owned());
        text.get_or_insert_with(|| match &base {
            _ if name != inner => {
                format!("an expression takes only names, so give ${expansion} one first")
            }
            Some(base) => format!("to read a variable in base {base}, write {base}#({name})"),
            None => format!("write a variable's name without $: {name}, not ${expansion}"),
        });
        mended += &if base.is_some() {
            format!("({name})")
        } else {
            name
        };
        rest = after;
    }
    Advice::new(text.unwrap_or_default()).or_run(
        site.rewritten(mended + rest)
            .map(|fix| Fix { setup, ..fix }),
    )
}

/// How much of the text after a `$` belongs to it.
fn expansion_length(text: &str) -> Option<usize> {
    match text.chars().next()? {
        '(' | '{' => bracketed_length(text),
        '0'..='9' | '#' | '?' | '$' | '!' => Some(1),
        _ => Some(leading_word(text).len()).filter(|&length| length > 0),
    }
}

/// A name for `$inner` that is not a word of `taken`.
fn new_name(inner: &str, taken: &str) -> String {
    let mut name = match inner {
        _ if inner.bytes().all(|byte| byte.is_ascii_digit()) => format!("arg{inner}"),
        "#" => "argc".into(),
        _ => "operand".into(),
    };
    while taken
        .split(|character| !is_word_character(character))
        .any(|word| word == name)
    {
        name.push('_');
    }
    name
}
