//! Advice on a bad subscript. The token is the whole element.

use super::fix::{Advice, Fix};
use super::keys;
use super::site::{Site, is_name, leading_word, new_name};
use crate::husky::subscript::BadSubscript;
use crate::husky::syntax::lexer::{self, Token};

pub fn advise(site: &Site, why: &BadSubscript) -> Vec<Advice> {
    let array = leading_word(&site.token);
    let inside = site.token[array.len()..].trim().trim_start_matches('[');
    let inside = inside.strip_suffix(']').unwrap_or(inside).trim();
    let with_subscript = |subscript: String| site.with_token(&format!("{array}[{subscript}]"));
    vec![match why {
        BadSubscript::NoArrays if is_assigned(site) => {
            Advice::new("assign to a plain variable, and let the shell copy that to the element")
        }
        BadSubscript::NoArrays => {
            let example = if site.host.is_fish() {
                "x=$a[$i]"
            } else {
                "x=${a[i]}"
            };
            Advice::new(format!(
                "give the element a name for this call, as in {example} expr ..."
            ))
            .with_fix(with_prefix_assignment(site, array, inside))
        }
        BadSubscript::NotAnArray => {
            Advice::new(format!("to make {array} an array, unset it first"))
        }
        BadSubscript::BeforeFirst { .. } => Advice::new(format!(
            "no index counts from the end; name the length, as in n=${{#{array}[@]}} expr ..."
        )),
        BadSubscript::PastLimit { .. } => Advice::new(format!(
            "for large numbers, use an associative array: typeset -A {array}"
        )),
        BadSubscript::EmptyKey | BadSubscript::UnsetKey => {
            Advice::new("a key has at least one character; check its variable, or skip empty lines")
        }
        BadSubscript::KeyForIndexed => Advice::new(format!(
            "for keys, declare the array first: typeset -A {array}"
        )),
        BadSubscript::IndexForAssociative => {
            let rule = Advice::new(
                "a key is $name, a word, or text in double quotes; work out any other in a variable first",
            );
            return [rule].into_iter().chain(keys::in_element(site)).collect();
        }
        BadSubscript::AmbiguousWord => {
            return vec![
                Advice::new(format!("for the text that {inside} holds, write ${inside}"))
                    .with_fix(with_subscript(format!("${inside}"))),
                Advice::new("for the word itself, quote it")
                    .with_fix(with_subscript(format!("\"{inside}\""))),
            ];
        }
    }]
}

fn is_assigned(site: &Site) -> bool {
    let next = lexer::tokens(site.after.as_bytes()).next();
    let (before, after) = (site.before.trim_end(), site.after.trim_start());
    matches!(next, Some((_, Token::Assign | Token::Update(_), _)))
        || ["++", "--"]
            .iter()
            .any(|signs| before.ends_with(signs) || after.starts_with(signs))
}

/// The command with a plain name for this element.
fn with_prefix_assignment(site: &Site, array: &str, subscript: &str) -> Option<Fix> {
    let name = new_name("x", &site.source());
    let value = match site.host.is_fish() {
        false => format!("${{{array}[{subscript}]}}"),
        true if is_name(subscript) => format!("${array}[${subscript}]"),
        true if leading_word(subscript.trim_start_matches('$')).len() + 1 >= subscript.len() => {
            format!("${array}[{subscript}]")
        }
        true => return None,
    };
    Some(
        site.with_token(&name)?
            .with_setup(format!("{name}={value} ")),
    )
}
