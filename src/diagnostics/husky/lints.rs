//! The form that was meant, for an expression that has another meaning.

use super::fix::{Added, Advice};
use super::site::{Site, is_name, leading_word};
use crate::husky::span::Span;

/// The token is `a && b++`, or the like with `||` or an assignment.
pub fn always_runs(site: &Site, operator: Span) -> Advice {
    let left = site.between(site.span.start, operator.start);
    let mut right = site.between(operator.end, site.span.end);
    let is_alone = site.before.trim().is_empty() && site.after.trim().is_empty();
    if !is_alone || site.line.options.prints {
        right = format!("!!({right})");
    }
    let choice = match operator.text(site.bytes) {
        b"&&" => format!("{left} ? {right} : 0"),
        _ => format!("{left} ? 1 : {right}"),
    };
    Advice::new("&& and || run both sides, and only ?: skips one").with_fix(site.with_part(&choice))
}

/// The token is `n = 5`.
pub fn tested_assignment(site: &Site) -> Advice {
    let comparison = site
        .token
        .rsplit_once('=')
        .map(|(left, right)| format!("{left}=={right}"));
    Advice::new("to compare, write ==")
        .with_fix(comparison.and_then(|source| site.rewritten(source)))
}

/// The token is `n & 1 == 0`.
pub fn masked_comparison(site: &Site, mask: Span) -> Advice {
    let before = site.between(site.span.start, mask.start);
    let after = site.between(mask.end, site.span.end);
    let mended = format!("{before} ({}) {after}", site.between(mask.start, mask.end));
    Advice::new("put the bits in parentheses").with_fix(site.with_token(mended.trim()))
}

/// The token is the whole expression.
pub fn no_effect(site: &Site) -> Vec<Advice> {
    if site.line.options.tests {
        return vec![Advice::new(
            "--test tests only the last expression; join conditions with && or ||",
        )];
    }
    let source = site.token.trim();
    let name = leading_word(source);
    let rest = source[name.len()..].trim_start();
    let assignment = match rest.split_at_checked(1) {
        _ if !is_name(name) => None,
        Some(("=", rest)) => rest
            .strip_prefix('=')
            .map(|value| format!("{name} ={value}")),
        Some(("+" | "-" | "*" | "/" | "%", _)) => Some(format!("{name} = {source}")),
        _ => None,
    };
    let mut advice = vec![
        Advice::new("to use it as a condition, give --test")
            .with_fix(site.with_option(Added::Test)),
        Advice::new("to see its value, give --print").with_fix(site.with_option(Added::Print)),
    ];
    if let Some(assignment) = assignment {
        let assign = Advice::new(format!("to change {name}, assign to it"));
        advice.insert(
            usize::from(rest.starts_with('=')),
            assign.with_fix(site.rewritten(assignment)),
        );
    }
    advice
}
