//! Advice on a fraction among integers, and on an assignment among fractions.

use super::fix::{Added, Advice};
use super::site::Site;
use crate::husky::syntax::lexer::{self, Token};
use crate::line::options::MAX_SCALE;

/// `number` has a decimal point, and is the token or its value.
pub fn among_integers(site: &Site, number: &str) -> Vec<Advice> {
    let (targets, value) = split_assignments(&site.source());
    let rounded = site.rewritten(format!("{targets}round({value})"));
    let round = Advice::new("a fraction needs round( ), floor( ) or ceil( ) around its sum")
        .with_fix(rounded.filter(|fix| fix.parses(site.line)));

    let after_point = number.split_once('.').map_or("", |(_, decimals)| decimals);
    let decimals = after_point.bytes().take_while(u8::is_ascii_digit).count();
    let scale = Added::Scale(decimals.clamp(2, MAX_SCALE.into()) as u16);
    let scaled = site.rewritten(value).map(|fix| fix.with_option(scale));
    let scaled = scaled.filter(|fix| fix.parses(site.line) && !site.line.options.tests);
    vec![
        round,
        Advice::new("to print decimals, give --scale").with_fix(scaled),
    ]
}

/// The `a = b = ` that `source` starts with, and the value. `n *= x` is written out as `n = n * (x)`.
fn split_assignments(source: &str) -> (String, String) {
    let (mut start, mut depth, mut operands) = (0, 0, 0);
    for (from, token, to) in lexer::tokens(source.as_bytes()) {
        let (from, to) = (from as usize, to as usize);
        match token {
            Token::OpenBracket => depth += 1,
            Token::CloseBracket => depth -= 1,
            _ if depth > 0 => {}
            Token::SimpleSubscript => {}
            Token::Name if operands == 0 => operands += 1,
            Token::Assign => (start, operands) = (to, 0),
            Token::Update(_) => {
                let (target, op) = (source[start..from].trim(), &source[from..to - 1]);
                let right = source[to..].trim();
                let is_operand = lexer::tokens(right.as_bytes()).count() == 1;
                let right = if is_operand {
                    right.into()
                } else {
                    format!("({right})")
                };
                return (
                    format!("{} = ", source[..from].trim()),
                    format!("{target} {op} {right}"),
                );
            }
            _ => break,
        }
    }
    (
        format!("{} ", &source[..start]),
        source[start..].trim().into(),
    )
}

pub fn assignment(site: &Site) -> Advice {
    if site.line.rules().is_scaled {
        Advice::new(
            "variables hold integers; to keep decimals, take the output of expr --scale as text",
        )
    } else {
        Advice::new("assign outside the parentheses, as in n = round(a / b)")
    }
}
