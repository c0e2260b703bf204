//! Advice on a key that is written as the shell would take it: `c["$k"]`, `c[$i,$j]` or `c[a.txt]`.

use super::fix::Advice;
use super::site::{Site, is_name, is_word_character, new_name, split_last_word};

/// The marks that people join the parts of a key with, and those of `${name}`.
const KEY_MARKS: &str = ",:./-${}";

/// The token is an element such as `c["$k"]`.
pub fn quoted_variable(site: &Site) -> Advice {
    in_element(site).unwrap_or_else(|| Advice::new("build the key in a variable, and write $name"))
}

/// The token is a whole element.
pub fn in_element(site: &Site) -> Option<Advice> {
    as_key(site, site.before.len() + site.token.find('[')?)
}

/// The token is a syntax error, which may be inside a subscript.
pub fn around_token(site: &Site) -> Option<Advice> {
    let open = site.before.rfind('[')?;
    let array = split_last_word(&site.before[..open]).1;
    let is_inside = !site.before[open..].contains(']') && site.token != "]";
    if !is_name(array) || !is_inside {
        return None;
    }
    as_key(site, open)
}

/// How to write the subscript whose `[` is at `open`, if it looks like a key.
fn as_key(site: &Site, open: usize) -> Option<Advice> {
    let source = site.source();
    let (before, rest) = source.split_at(open + 1);
    let (inside, after) = rest.split_once(']')?;
    let key = inside.trim().trim_matches(['"', '\'']);
    let is_key_character = |c| is_word_character(c) || KEY_MARKS.contains(c);
    if key.is_empty() || !key.chars().all(is_key_character) || site.host.is_fish() {
        return None;
    }
    let with_subscript = |subscript: &str| site.rewritten(format!("{before}{subscript}]{after}"));

    if !key.contains('$') {
        let advice = Advice::new("if this is a key, put it in double quotes");
        return Some(advice.with_fix(with_subscript(&format!("\"{key}\""))));
    }
    if key.strip_prefix('$').is_some_and(is_name) {
        let advice = Advice::new(format!("write {key} without quotation marks"));
        return Some(advice.with_fix(with_subscript(key)));
    }
    let name = new_name("key", &source);
    let fix = with_subscript(&format!("${name}"));
    let fix = fix.map(|fix| fix.with_setup(format!("{name}=\"{key}\" ")));
    Some(Advice::new("if this is a key, let the shell build it first").with_fix(fix))
}
