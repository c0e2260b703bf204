//! Advice on what a variable holds. The token is its name, or an element.

use super::fix::{Advice, Fix};
use super::site::{Site, is_name, split_last_word};
use super::{fractions, numbers};
use crate::diagnostics::{lookalike, typed::as_typed};
use crate::husky::numeral;
use crate::husky::reading::Reading;
use crate::husky::space;
use crate::husky::syntax::lexer::{self, Token};
use crate::value::size::{Size, Units};
use crate::value::{is_digits, is_integer};

/// The variable holds `value`, or is unset.
pub fn not_a_number(site: &Site, value: Option<&[u8]>, reading: Reading) -> Vec<Advice> {
    let name = &site.token;
    let set_first = |in_sh: String, in_fish: String| {
        site.after_command(&in_sh, &in_fish)
            .filter(|_| is_name(name))
    };
    let advice = match (value.map(space::trim), reading) {
        (None, _) => Advice::new(format!(
            "check the spelling; if it is right, give {name} a value first"
        ))
        .with_fix(set_first(format!("{name}=0"), format!("set {name} 0"))),
        (Some([]), _) => {
            let in_fish = format!("test -n \"${name}\"; or set {name} 0");
            Advice::new(format!(
                "the command that set {name} may have failed; if empty means 0, say so first"
            ))
            .with_fix(set_first(format!("{name}=${{{name}:-0}}"), in_fish))
        }
        (Some(value), Reading::Base(base)) => {
            let rule =
                format!("{base}#({name}) reads a sign and digits of that base, with no suffix");
            Advice::new(lookalike::advice(value).map_or(rule, Into::into))
        }
        (Some(value), Reading::Size(units)) => not_a_size(value, units),
        (Some(value), Reading::Number) => return not_plain(site, value),
    };
    vec![advice]
}

fn not_a_size(value: &[u8], units: Units) -> Advice {
    Advice::new(
        if units == Units::Si && Size::parse(value, Units::Iec).is_some() {
            "in SI only k is lower case, and 250m is a quarter; if the letter counts in 1024s, use iec( )"
        } else if value.contains(&b',') {
            "a size has a decimal point, and no comma; run its command with LC_ALL=C"
        } else {
            "a size is a number and perhaps a unit of bytes, such as 1.5G, 512Mi or 16384 kB"
        },
    )
}

/// Advice on a `value` that some other reading may take.
fn not_plain(site: &Site, value: &[u8]) -> Vec<Advice> {
    let name = &site.token;
    let reader = |text: &str, reader: &str| {
        Advice::new(format!("{text}, write {reader}({name})")).with_fix(with_reader(site, reader))
    };
    let unsigned = value.strip_prefix(b"+").unwrap_or(value);
    if is_integer(unsigned) {
        return vec![reader("a leading 0 means octal; for decimal", "10#")];
    }
    let text = as_typed(value).unwrap_or_default();
    let is_size = |units| Size::parse(value, units).is_some();
    let mut advice = if is_size(Units::Iec) && text.ends_with(|last: char| last.is_ascii_digit()) {
        fractions::among_integers(site, &text)
    } else if is_size(Units::Iec) {
        let in_thousands =
            is_size(Units::Si).then(|| reader("if its unit counts in thousands", "si"));
        in_thousands
            .into_iter()
            .chain([reader("if its unit counts in 1024s", "iec")])
            .collect()
    } else {
        let set_first = |number: &str| {
            site.after_command(&format!("{name}={number}"), &format!("set {name} {number}"))
        };
        numbers::spelled_size(&text, set_first).unwrap_or_default()
    };
    if matches!(value, [b'0', b'b' | b'o', digits @ ..] if is_digits(digits)) {
        return vec![Advice::new(
            "a prefix other than 0x is written 2# or 8#; or remove it, and read the digits in their base",
        )];
    }
    if advice.is_empty() {
        advice.extend(lookalike::advice(value).map(Advice::new));
    }
    let is_hexadecimal = numeral::parse_value(value, Some(16), numeral::Notation::EXACT).is_ok();
    if is_hexadecimal && value.iter().any(u8::is_ascii_digit) {
        advice.push(reader("if that is hexadecimal", "16#"));
    }
    if let Some(array) = array_subscripted(site) {
        let declare = format!("typeset -A {array}");
        let text = format!("if {name} holds a key, make {array} associative first");
        advice.insert(
            0,
            Advice::new(text).with_fix(site.after_command(&declare, "")),
        );
    }
    if advice.is_empty() {
        advice.push(Advice::new(
            "a variable must hold one number; its value is never evaluated as an expression",
        ));
    }
    advice
}

/// The array whose whole subscript is `$` and the token.
fn array_subscripted<'s>(site: &'s Site) -> Option<&'s str> {
    let before = site
        .before
        .strip_suffix("[$")
        .filter(|_| site.after.starts_with(']'))?;
    Some(split_last_word(before).1)
}

/// The expression with every read of the token's variable inside `reader( )`.
fn with_reader(site: &Site, reader: &str) -> Option<Fix> {
    let (source, name) = (site.source(), &*site.token);
    let read = format!("{reader}({name})");
    let mut mended = source.clone();
    if !is_name(name) {
        return site.with_token(&read).filter(|fix| fix.parses(site.line));
    }
    let tokens: Vec<_> = lexer::tokens(source.as_bytes()).collect();
    for (index, &(start, _, end)) in tokens.iter().enumerate().rev() {
        let range = start as usize..end as usize;
        let has_reader = index > 0 && matches!(tokens[index - 1].1, Token::Base | Token::Size(_));
        if source[range.clone()] != *name || has_reader {
            continue;
        }
        match tokens.get(index + 1) {
            Some((_, Token::Assign | Token::Open, _)) => {}
            Some(&(from, Token::Update(_), to)) if index == 0 => {
                let op = &source[from as usize..to as usize - 1];
                let value = mended[to as usize..].trim();
                mended = match tokens.len() {
                    3 => format!("{name} = {read} {op} {value}"),
                    _ => format!("{name} = {read} {op} ({value})"),
                };
            }
            _ => mended.replace_range(range, &read),
        }
    }
    site.rewritten(mended).filter(|fix| fix.parses(site.line))
}
