//! Advice for the mistakes that people make in Husky expressions, in the user's own names and numbers.

mod expansions;
mod functions;
mod numbers;
mod site;
mod syntax;

use super::error::Fault;
use super::{mode::Mode, span::Span};
use crate::value::operator::Undefined;
use site::Site;
pub use site::{Advice, Fix, as_typed};
pub use syntax::with_comparisons;

/// What to tell the author of `source`, which has this fault at `span`.
///
/// `fits_exactly` says whether exact mode would have no overflow either.
pub fn advise(
    fault: &Fault,
    span: Span,
    source: &[u8],
    mode: Mode,
    fits_exactly: impl Fn() -> bool,
) -> Vec<Advice> {
    let site = Site::new(source, span);
    let plain = |text: &str| vec![Advice::new(text)];
    match fault {
        Fault::Empty => plain("write an expression between the braces: expr '{n = 1}'"),
        Fault::Unexpected | Fault::UnexpectedEnd => {
            vec![syntax::unexpected(&site, span.text(source))]
        }
        Fault::Unclosed => plain("add the missing )"),
        Fault::MissingColon => plain("a choice needs both sides: c ? a : b"),
        Fault::Increment => vec![syntax::prefix_increment(&site)],
        Fault::TestOperator => syntax::test_operator(&site).into_iter().collect(),
        Fault::InvalidNumber(why) => numbers::invalid_literal(&site, *why),
        Fault::Undefined {
            why: Undefined::Overflow,
            ..
        }
        | Fault::VariableOverflow { .. } => numbers::overflow(&site, fault, mode, fits_exactly),
        Fault::Undefined {
            why: Undefined::DivisionByZero,
            ..
        } => division_by_zero(&site, mode),
        Fault::Undefined {
            why: Undefined::NegativeShift,
            ..
        } => plain("a shift count must be 0 or more; shift the other way instead"),
        Fault::Undefined {
            why: Undefined::NegativeExponent,
            ..
        } => plain("a negative exponent would give a fraction; divide by the power instead"),
        Fault::NotANumber { value, base } => {
            vec![
                syntax::test_operator(&site)
                    .unwrap_or_else(|| numbers::variable(&site, value.as_deref(), *base)),
            ]
        }
        Fault::NoEffect => no_effect(&site),
        Fault::CannotRead(_) => {
            plain("give the value a plain name for this call: x=$name expr ...")
        }
        Fault::CannotAssign(_) => plain("the expression assigned nothing; use another variable"),
        Fault::TooDeep { .. }
        | Fault::OutOfMemory
        | Fault::Undefined {
            why: Undefined::OutOfMemory,
            ..
        } => plain("split the expression, and keep the parts in variables"),
    }
}

fn division_by_zero(site: &Site, mode: Mode) -> Vec<Advice> {
    let divisor =
        Some(site::leading_word(site.after.trim_start())).filter(|word| site::is_name(word));
    let (divisor, op) = (divisor.unwrap_or("d"), site.token.trim_end_matches('='));
    let guard = Advice::new(format!(
        "&& and || always run both sides; guard with ?: as in {divisor} ? n {op} {divisor} : 0"
    ));
    let unset = (mode != Mode::Exact).then(|| Advice::new("an unset or empty variable is 0"));
    unset.into_iter().chain([guard]).collect()
}

fn no_effect(site: &Site) -> Vec<Advice> {
    let source = site.token.trim();
    let name = site::leading_word(source);
    let rest = source[name.len()..].trim_start();
    let assignment = match rest.split_at_checked(1) {
        _ if !site::is_name(name) => None,
        Some(("=", rest)) => rest
            .strip_prefix('=')
            .map(|value| format!("{name} ={value}")),
        Some(("+" | "-" | "*" | "/" | "%", _)) => Some(format!("{name} = {source}")),
        _ => None,
    };
    let mut advice = vec![
        Advice::new("to use it as a condition, give --test").or_run(site.with_option("--test")),
        Advice::new("to see its value, give --print").or_run(site.with_option("--print")),
    ];
    if let Some(assignment) = assignment {
        let assign = Advice::new(format!("to change {name}, assign to it"))
            .or_run(site.rewritten(assignment));
        advice.insert(usize::from(rest.starts_with('=')), assign);
    }
    advice
}
