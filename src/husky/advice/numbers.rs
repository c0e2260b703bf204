//! Advice on literals, on what variables hold, and on overflow.

use super::site::{Advice, Fix, Site, as_typed, is_name, split_last_word};
use crate::husky::lexer::{self, Token};
use crate::husky::literal::{self, Malformed};
use crate::husky::{error::Fault, mode::Mode};
use crate::value::{is_digits, is_integer, lookalike};

/// Husky's suffixes, and how each begins when it is spelled out.
const UNITS: [(&str, [&str; 2]); 5] = [
    ("k", ["kilo", "kibi"]),
    ("m", ["mega", "mebi"]),
    ("g", ["giga", "gibi"]),
    ("t", ["tera", "tebi"]),
    ("p", ["peta", "pebi"]),
];

pub fn overflow(
    site: &Site,
    fault: &Fault,
    mode: Mode,
    fits_exactly: impl Fn() -> bool,
) -> Vec<Advice> {
    if mode == Mode::Exact || !fits_exactly() {
        return vec![Advice::new(
            "no mode has room for this; take a remainder at each step, or use bc",
        )];
    }
    let text = "values run from -2147483648 to 2147483647; for any size, give --exact, or set EXPR_MODE=exact";
    let exact = Advice::new(text).or_run(site.with_option("--exact"));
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
        Advice::new(format!("{text}, write {number}")).or_run(site.with_token(number))
    };
    let in_base = |prefix: &str| {
        token
            .to_ascii_lowercase()
            .strip_prefix(prefix)
            .map(str::to_owned)
    };
    let unpadded = token.trim_start_matches('0');
    if why == Malformed::Ambiguous {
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
    vec![match (token.split_once('#'), why) {
        (Some((base, name)), Malformed::BadDigit { .. }) if is_name(name) => instead(
            &format!("if {name} is a variable"),
            &format!("{base}#({name})"),
        ),
        (Some(_), Malformed::NoDigits) if site.after.trim_start().starts_with('(') => {
            let source = [&*site.before, token, site.after.trim_start()].concat();
            Advice::new("no space goes between # and (").or_run(site.rewritten(source))
        }
        _ => match (in_base("0b"), in_base("0o"), with_suffix(token)) {
            (Some(digits), ..) if is_digits(digits.as_bytes()) => {
                instead("for binary", &format!("2#{digits}"))
            }
            (_, Some(digits), _) if is_digits(digits.as_bytes()) => {
                instead("for octal", &format!("8#{digits}"))
            }
            (.., Some(number)) => Advice::new(unit_rule(&number)).or_run(site.with_token(&number)),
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
pub fn detached_unit(site: &Site) -> Option<Advice> {
    let (before, digits) = split_last_word(site.before.trim_end());
    let number =
        with_suffix(&format!("{digits}{}", site.token)).filter(|_| is_digits(digits.as_bytes()))?;
    Some(
        Advice::new(unit_rule(&number))
            .or_run(site.rewritten([before, &number, &site.after].concat())),
    )
}

/// Advice on the variable that the token names, which holds `value` and was read in `base`.
pub fn variable(site: &Site, value: Option<&[u8]>, base: Option<u8>) -> Advice {
    let (name, trimmed) = (&site.token, lexer::trim(value.unwrap_or_default()));
    let unsigned = trimmed.strip_prefix(b"+").unwrap_or(trimmed);
    if value.is_none() {
        let text = format!("check the spelling; if it is right, give {name} a value first");
        Advice::new(text).or_run(site.with_setup(&format!("{name}=0")))
    } else if trimmed.is_empty() {
        let text =
            format!("the command that set {name} may have failed; if empty means 0, say so first");
        Advice::new(text).or_run(site.with_setup(&format!("{name}=${{{name}:-0}}")))
    } else if let Some(base) = base {
        let rule = format!("{base}#({name}) reads a sign and digits of that base, with no suffix");
        Advice::new(lookalike::advice(trimmed).map_or(rule, Into::into))
    } else if is_integer(unsigned) {
        Advice::new(format!(
            "a leading 0 means octal; for decimal, write 10#({name})"
        ))
        .or_run(in_decimal(site))
    } else if let Some(number) = as_typed(trimmed).as_deref().and_then(with_suffix) {
        let text = format!("{}; the variable must hold that", unit_rule(&number));
        Advice::new(text).or_run(site.with_setup(&format!("{name}={number}")))
    } else if matches!(trimmed, [b'0', b'b' | b'o', digits @ ..] if is_digits(digits)) {
        Advice::new(
            "a prefix other than 0x is written 2# or 8#; or remove it, and read the digits in their base",
        )
    } else if literal::parse_value(trimmed, Some(16), Mode::Exact).is_ok()
        && trimmed.iter().any(u8::is_ascii_digit)
    {
        let hexadecimal = || format!("if that is hexadecimal, write 16#({name})");
        Advice::new(
            lookalike::advice(trimmed).map_or_else(hexadecimal, |advice| {
                format!("{advice};\n{}", hexadecimal())
            }),
        )
    } else {
        let rule = "a variable must hold one number; its value is never evaluated as an expression";
        Advice::new(lookalike::advice(trimmed).unwrap_or(rule))
    }
}

/// The expression with every read of the token's variable in base 10.
fn in_decimal(site: &Site) -> Option<Fix> {
    let (source, name) = (site.source(), &site.token);
    let tokens: Vec<_> = lexer::tokens(source.as_bytes()).collect();
    let mut mended = source.clone();
    for (index, &(start, _, end)) in tokens.iter().enumerate().rev() {
        let place = start as usize..end as usize;
        match tokens.get(index + 1) {
            _ if source[place.clone()] != **name
                || (index > 0 && tokens[index - 1].1 == Token::Base) => {}
            Some((_, Token::Assign, _)) => {}
            Some(&(from, Token::Update(_), to)) if index == 0 => {
                let (op, value) = (
                    &source[from as usize..to as usize - 1],
                    mended[to as usize..].trim(),
                );
                let is_operand = tokens.len() == 3;
                mended = format!(
                    "{name} = 10#({name}) {op} {}",
                    if is_operand {
                        value.into()
                    } else {
                        format!("({value})")
                    }
                );
            }
            Some((_, Token::Update(_), _)) => return None,
            _ => mended.replace_range(place, &format!("10#({name})")),
        }
    }
    site.rewritten(mended)
}

/// A size as people write it, such as `10KiB`, `10 MB` or `10 bytes`, as Husky writes it.
fn with_suffix(size: &str) -> Option<String> {
    let (digits, unit) = size.split_at(size.find(|character: char| !character.is_ascii_digit())?);
    let unit = unit.trim().to_ascii_lowercase();
    let prefix = ["bytes", "byte", "b", "o"]
        .iter()
        .find_map(|word| unit.strip_suffix(word))
        .unwrap_or(&unit);
    let is_spelled = |(letter, words): &&(&str, [&str; 2])| {
        prefix.trim_end_matches('i') == *letter || words.contains(&prefix)
    };
    let suffix = if prefix.is_empty() {
        ""
    } else {
        UNITS.iter().find(is_spelled)?.0
    };
    Some(format!("{}{suffix}", digits.parse::<u64>().ok()?))
}

fn unit_rule(number: &str) -> String {
    if is_digits(number.as_bytes()) {
        format!("bytes take no suffix, and b is a block of 512; write {number}")
    } else {
        format!("a suffix is one letter, and counts in 1024s; write {number}")
    }
}
