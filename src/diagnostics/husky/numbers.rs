//! Advice on literals, and on overflow.

use super::fix::{Added, Advice, Fix};
use super::site::{Site, is_name, split_last_word};
use super::trial::fits_exactly;
use crate::husky::error::{Fault, Limit};
use crate::husky::mode::Mode;
use crate::husky::numeral::Malformed;
use crate::value::is_digits;

/// Husky's suffixes, and how each begins when it is spelled out.
const UNITS: [(&str, [&str; 2]); 5] = [
    ("k", ["kilo", "kibi"]),
    ("m", ["mega", "mebi"]),
    ("g", ["giga", "gibi"]),
    ("t", ["tera", "tebi"]),
    ("p", ["peta", "pebi"]),
];

pub fn overflow(site: &Site, fault: &Fault, limit: Limit) -> Vec<Advice> {
    let mode = site.line.mode;
    if limit == Limit::Fraction {
        return vec![Advice::new(
            "work out the large parts outside round( ), as integers, in exact mode",
        )];
    }
    if mode == Mode::Exact || !fits_exactly(site.host, site.bytes) {
        return vec![Advice::new(
            "no mode has room for this; take a remainder at each step, or use bc",
        )];
    }
    let text = "values run from -2147483648 to 2147483647; for any size, give --exact, or set EXPR_MODE to exact";
    let exact = Advice::new(text).with_fix(site.with_option(Added::Exact));
    let is_bitwise =
        site.source().contains(['&', '^', '|', '~']) || site.token.starts_with(['0', '<']);
    let may_wrap = mode == Mode::Checked && is_bitwise && matches!(fault, Fault::Undefined { .. });
    let wrap = may_wrap
        .then(|| Advice::new("for a mask or a hash as C computes it in 32 bits, give --wrap"));
    [exact].into_iter().chain(wrap).collect()
}

pub fn invalid_literal(site: &Site, why: Malformed) -> Vec<Advice> {
    let token = &*site.token;
    let instead = |text: &str, number: &str| {
        Advice::new(format!("{text}, write {number}")).with_fix(site.with_token(number))
    };
    let in_base = |prefix: &str| {
        token
            .to_ascii_lowercase()
            .strip_prefix(prefix)
            .map(str::to_owned)
    };
    let unpadded = token.trim_start_matches('0');
    if why == Malformed::OctalOrDecimal {
        let octal =
            (!token.contains(['8', '9'])).then(|| instead("for octal", &format!("8#{unpadded}")));
        return octal
            .into_iter()
            .chain([instead("for decimal", unpadded)])
            .collect();
    }
    if is_digits(token.as_bytes()) {
        let expanded =
            "if the shell put it there from a variable n, write 10#(n), in single quotes";
        return vec![
            instead("a leading 0 means octal; for decimal", unpadded),
            Advice::new(expanded),
        ];
    }
    if let Some(advice) = spelled_size(token, |number| site.with_token(number)) {
        return advice;
    }
    vec![match (token.split_once('#'), why) {
        (Some((base, name)), Malformed::BadDigit { .. }) if is_name(name) => instead(
            &format!("if {name} is a variable"),
            &format!("{base}#({name})"),
        ),
        (Some(_), Malformed::NoDigits) if site.after.trim_start().starts_with('(') => {
            let source = [&*site.before, token, site.after.trim_start()].concat();
            Advice::new("no space goes between # and (").with_fix(site.rewritten(source))
        }
        _ => match (in_base("0b"), in_base("0o")) {
            (Some(digits), _) if is_digits(digits.as_bytes()) => {
                instead("for binary", &format!("2#{digits}"))
            }
            (_, Some(digits)) if is_digits(digits.as_bytes()) => {
                instead("for octal", &format!("8#{digits}"))
            }
            _ if token.contains('_') => {
                instead("digits take no separators", &token.replace('_', ""))
            }
            _ => Advice::new(
                "a number is 42, 0x1b, 2#101, or a decimal with one suffix: w, b, k, m, g, t or p",
            ),
        },
    }]
}

/// `10 KiB`, where the token is the unit.
pub fn detached_unit(site: &Site) -> Option<Vec<Advice>> {
    let (before, digits) = split_last_word(site.before.trim_end());
    if !is_digits(digits.as_bytes()) {
        return None;
    }
    let fix = |number: &str| site.rewritten([before, number, &site.after].concat());
    spelled_size(&format!("{digits}{}", site.token), fix)
}

/// Advice on a size as people write it, such as `10 KiB`, `10MB` or `10 bytes`. `fix` mends the
/// command with the number as Husky writes it.
pub fn spelled_size(size: &str, fix: impl Fn(&str) -> Option<Fix>) -> Option<Vec<Advice>> {
    let (digits, unit) = size.split_at(size.find(|character: char| !character.is_ascii_digit())?);
    let digits = digits.parse::<u64>().ok()?;
    let unit = unit.trim().to_ascii_lowercase();
    let without_bytes = |word: &&str| unit.strip_suffix(word);
    let prefix = ["bytes", "byte", "b", "o"]
        .iter()
        .find_map(without_bytes)
        .unwrap_or(&unit);
    let advice =
        |rule: &str, number: String| Advice::new(format!("{rule} {number}")).with_fix(fix(&number));
    if prefix.is_empty() {
        return Some(vec![advice(
            "bytes take no suffix, and b is a block of 512; write",
            digits.to_string(),
        )]);
    }

    let is_spelled = |(letter, words): &(&str, [&str; 2])| {
        prefix.trim_end_matches('i') == *letter || words.contains(&prefix)
    };
    let power = UNITS.iter().position(is_spelled)?;
    let in_1024s = advice("for 1024s, write", format!("{digits}{}", UNITS[power].0));
    if prefix.ends_with('i') {
        return Some(vec![in_1024s]);
    }
    let in_thousands = advice(
        "for thousands, write",
        format!("{digits}{}", "000".repeat(power + 1)),
    );
    Some(vec![in_thousands, in_1024s])
}
