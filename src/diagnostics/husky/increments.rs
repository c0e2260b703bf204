//! Advice on `++` and `--` outside exact mode.

use super::fix::{Added, Advice};
use super::site::{Site, bracketed_length, is_name, leading_word, spliced, split_last_word};

/// One increment, and the text around it.
struct Increment<'t> {
    before: &'t str,
    target: &'t str,
    /// `+` or `-`.
    sign: &'t str,
    is_postfix: bool,
    after: &'t str,
}

/// The token is `++n`, or the `a++` of `a++ + b`.
pub fn two_signs(site: &Site) -> Vec<Advice> {
    let source = site.source();
    let (start, end) = (site.before.len(), site.before.len() + site.token.len());
    let increment = if site.token.starts_with(['+', '-']) {
        prefix(&source, start)
    } else {
        postfix(&source, end)
    };
    increment.map_or(vec![], |increment| increment.advise(site))
}

/// Advice if `n++` ends before the token, which is then unexpected.
pub fn before_unexpected(site: &Site) -> Option<Vec<Advice>> {
    let source = site.source();
    // `i++==3` is read as `i`, `+`, `+=`.
    let ends = [site.before.trim_end().len(), site.before.len() + 1];
    let increment = ends.into_iter().find_map(|end| postfix(&source, end))?;
    Some(increment.advise(site))
}

/// The increment whose signs are at `start`.
fn prefix(source: &str, start: usize) -> Option<Increment<'_>> {
    let rest = source
        .get(start + 2..)?
        .trim_start()
        .trim_start_matches('$');
    let name = leading_word(rest).len();
    let subscript = bracketed_length(&rest[name..]).unwrap_or(0);
    let (target, after) = rest.split_at(name + subscript);
    let (before, sign) = (&source[..start], &source[start..=start]);
    Some(Increment {
        before,
        target,
        sign,
        is_postfix: false,
        after,
    })
}

/// The increment whose signs end at `end`.
fn postfix(source: &str, end: usize) -> Option<Increment<'_>> {
    let (text, after) = source.split_at_checked(end)?;
    let operand = text
        .strip_suffix("++")
        .or(text.strip_suffix("--"))?
        .trim_end();
    let closes_at_end = |at: &usize| bracketed_length(&operand[*at..]) == Some(operand.len() - at);
    let subscript = operand
        .match_indices('[')
        .map(|(at, _)| at)
        .find(closes_at_end);
    let without_subscript = &operand[..subscript.unwrap_or(operand.len())];
    let (before, name) = split_last_word(without_subscript);
    let (target, sign) = (&operand[before.len()..], &text[text.len() - 1..]);
    // In a subscript, the name may have a `$`.
    let before = before.trim_end_matches('$');
    is_name(name).then_some(Increment {
        before,
        target,
        sign,
        is_postfix: true,
        after,
    })
}

impl Increment<'_> {
    fn advise(&self, site: &Site) -> Vec<Advice> {
        let Self {
            before,
            target,
            sign,
            after,
            ..
        } = *self;
        let update = format!("{target} {sign}= 1");
        let options = site.line.options;
        let is_alone = before.trim().is_empty() && after.trim().is_empty();
        let needs_old_value = self.is_postfix && (!is_alone || options.prints || options.tests);
        let value = match sign {
            _ if !needs_old_value => update.clone(),
            "+" => format!("({update}) - 1"),
            _ => format!("({update}) + 1"),
        };
        vec![
            Advice::new(format!(
                "only --exact has {sign}{sign}; here write {update}"
            ))
            .with_fix(site.rewritten(spliced(before, &value, after))),
            Advice::new("or give --exact, or set EXPR_MODE to exact").with_fix(
                site.with_option(Added::Exact)
                    .filter(|fix| fix.parses(site.line)),
            ),
        ]
    }
}
