//! Advice on a `$` inside an expression, where the shell did not expand it.

use super::fix::Advice;
use super::site::{Site, bracketed_length, is_name, leading_word, new_name, split_last_word};
use crate::value::is_digits;

/// Gives each expansion a name, by a prefix assignment, unless it is a name already.
pub fn advise(site: &Site) -> Advice {
    let is_fish = site.host.is_fish();
    let source = if is_fish {
        with_marked_commands(&site.source())
    } else {
        site.source()
    };
    let (mut setup, mut mended) = (Some(String::new()), String::new());
    let (mut rest, mut text) = (&*source, None);
    while let Some((before, after)) = rest.split_once('$') {
        let Some((expansion, after)) = split_expansion(after, is_fish) else {
            return Advice::new("write a variable's name without $");
        };
        mended += before;
        rest = after;

        let inner = without_braces(expansion);
        let mut name = inner.to_owned();
        if !is_name(inner) {
            let taken = format!("{source} {}", setup.as_deref().unwrap_or_default());
            name = new_name(&name_for(inner), &taken);
            let value = if is_fish {
                in_fish(expansion)
            } else {
                Some(format!("${expansion}"))
            };
            setup = setup
                .zip(value)
                .map(|(setup, value)| format!("{setup}{name}={value} "));
            text.get_or_insert(format!(
                "an expression takes only names, so give ${expansion} one for this call"
            ));
        }
        if let Some((_, base)) = mended.strip_suffix('#').map(split_last_word) {
            text.get_or_insert(format!(
                "to read a variable in base {base}, write {base}#({name})"
            ));
            mended += &format!("({name})");
        } else if mended.matches('[').count() > mended.matches(']').count() {
            if expansion != name {
                text.get_or_insert(format!("in a subscript, write ${name}, not ${expansion}"));
            }
            mended += &format!("${name}");
        } else {
            text.get_or_insert(format!(
                "write a variable's name without $: {name}, not ${expansion}"
            ));
            mended += &name;
        }
    }
    let fix = site.rewritten(mended + rest).zip(setup);
    let advice = Advice::new(text.unwrap_or("write a variable's name without $".into()));
    advice.with_fix(fix.map(|(fix, setup)| fix.with_setup(setup)))
}

/// The text after a `$` that belongs to it, and the rest.
fn split_expansion(text: &str, is_fish: bool) -> Option<(&str, &str)> {
    let length = match text.chars().next()? {
        '(' | '{' => bracketed_length(text)?,
        '0'..='9' | '#' | '?' | '$' | '!' => 1,
        _ => {
            let name = leading_word(text).len();
            let index = bracketed_length(&text[name..])
                .filter(|_| is_fish && text[name..].starts_with('['));
            Some(name + index.unwrap_or(0)).filter(|_| name > 0)?
        }
    };
    text.split_at_checked(length)
}

fn without_braces(expansion: &str) -> &str {
    let inner = expansion
        .strip_prefix('{')
        .and_then(|inner| inner.strip_suffix('}'));
    inner.unwrap_or(expansion)
}

fn name_for(inner: &str) -> String {
    match inner {
        _ if is_digits(inner.as_bytes()) => format!("arg{inner}"),
        "#" => "argc".into(),
        _ if inner.starts_with('#') => "length".into(),
        _ => "operand".into(),
    }
}

/// fish's own way to write `$expansion`, if there is a plain one.
fn in_fish(expansion: &str) -> Option<String> {
    let inner = without_braces(expansion);
    if let Some(name) = inner.strip_prefix('#').filter(|name| !name.is_empty()) {
        return match name.strip_suffix("[@]").or(name.strip_suffix("[*]")) {
            Some(list) => is_name(list).then(|| format!("(count ${list})")),
            None => is_name(name).then(|| format!("(string length -- \"${name}\")")),
        };
    }
    if let Some((parameter, default)) = inner.split_once(":-").filter(|_| inner != expansion) {
        let value = if is_name(parameter) {
            format!("${parameter}")
        } else {
            in_fish(parameter)?
        };
        let is_plain = !default.is_empty()
            && leading_word(default.trim_start_matches('-')).len() + 1 >= default.len();
        return is_plain
            .then(|| format!("(test -n \"{value}\"; and echo {value}; or echo {default})"));
    }
    match inner {
        "#" => Some("(count $argv)".into()),
        "?" => Some("$status".into()),
        "$" => Some("$fish_pid".into()),
        "!" => Some("$last_pid".into()),
        _ if is_digits(inner.as_bytes()) => Some(format!("$argv[{inner}]")),
        _ if inner != expansion || inner.starts_with("((") => None,
        _ if inner.starts_with('(') => Some(inner.into()),
        _ => Some(format!("${inner}")),
    }
}

/// `source` with a `$` before each of fish's command substitutions, such as `(count $argv)`.
fn with_marked_commands(source: &str) -> String {
    let mut marked = String::new();
    for (at, character) in source.char_indices() {
        let command = leading_word(&source[at + 1..]);
        let has_argument = source[at + 1 + command.len()..].starts_with(" $");
        if character == '(' && is_name(command) && has_argument && !marked.ends_with('$') {
            marked.push('$');
        }
        marked.push(character);
    }
    marked
}
