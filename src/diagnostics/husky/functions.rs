//! Advice on calls of functions.

use super::fix::Advice;
use super::site::{Site, bracketed_length};
use crate::husky::function::{FUNCTIONS, Function, Meaning};

/// What other languages call our functions.
const SYNONYMS: [(&str, &str); 8] = [
    ("ceiling", "ceil"),
    ("fabs", "abs"),
    ("fmax", "max"),
    ("fmin", "min"),
    ("maximum", "max"),
    ("minimum", "min"),
    ("nint", "round"),
    ("rint", "round"),
];

/// The token is a name before `(`.
pub fn unknown(site: &Site) -> Advice {
    let name = site.token.to_ascii_lowercase();
    if matches!(&*name, "pow" | "power") {
        return Advice::new("a power is written a ** b")
            .with_fix(as_power(site).and_then(|source| site.rewritten(source)));
    }
    if matches!(&*name, "int" | "trunc") {
        return Advice::new("/ truncates by itself; for fractions there are floor, ceil and round");
    }
    match nearest(&name) {
        Some(function) => Advice::new(format!("the nearest function is {function}"))
            .with_fix(site.with_token(function)),
        None => Advice::new(format!(
            "the functions are {};\nto multiply, write * before the (",
            crate::display::listed(&FUNCTIONS.each_ref().map(|function| function.name), "and")
        )),
    }
}

fn nearest(name: &str) -> Option<&'static str> {
    if let Some((_, ours)) = SYNONYMS.iter().find(|(theirs, _)| *theirs == name) {
        return Some(ours);
    }
    let known = FUNCTIONS.iter().map(|function| function.name);
    let distances = known.map(|known| (strsim::osa_distance(known, name), known));
    let (distance, function) = distances.min_by_key(|(distance, _)| *distance)?;
    // A short name is near to anything, and is more likely a variable that lacks its `*`.
    (distance <= name.len() / 3).then_some(function)
}

/// The expression with `**` for a call of `pow`.
fn as_power(site: &Site) -> Option<String> {
    let rest = site.after.trim_start();
    let (call, after) = rest.split_at(bracketed_length(rest)?);
    let arguments = &call[1..call.len() - 1];
    let is_outside_brackets = |&(at, _): &(usize, &str)| {
        arguments[..at].matches('(').count() == arguments[..at].matches(')').count()
    };
    let (comma, _) = arguments.match_indices(',').find(is_outside_brackets)?;
    let (base, exponent) = (arguments[..comma].trim(), arguments[comma + 1..].trim());
    Some(format!("{}(({base}) ** ({exponent})){after}", site.before))
}

/// The token is the function's name.
pub fn argument_count(site: &Site, function: &Function) -> Advice {
    let name = &site.token;
    Advice::new(match function.meaning {
        Meaning::Fold(_) => format!("give each value to compare, as in {name}(a, b)"),
        Meaning::Unary(_) | Meaning::Size(_) | Meaning::Real(_) => {
            format!("give just one value, as in {name}(a - b)")
        }
        Meaning::Rounding(_) => {
            format!("the result of {name} is whole; to print decimals, give --scale N")
        }
    })
}
