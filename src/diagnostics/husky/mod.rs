//! Advice for the mistakes that people make in Husky expressions, in the user's own names and numbers.

mod expansions;
mod fix;
mod fractions;
mod functions;
mod increments;
mod keys;
mod lints;
mod numbers;
mod site;
mod subscripts;
mod syntax;
mod trial;
mod variables;

use super::line;
use super::typed::{MAX_TYPED_WORDS, joined, typed_words};
use crate::husky::ErrorKind;
use crate::husky::error::Fault;
use crate::husky::mode::Mode;
use crate::husky::span::Span;
use crate::husky::syntax::lint::has_quoted_variable;
use crate::husky::{space, syntax::parse};
use crate::line::Line;
use crate::line::options::HuskyOptions;
use crate::value::operator::Undefined;
use crate::variables::refusal::Cause;
use crate::{host::Host, husky::slip::Slip};
use fix::{Advice, Fix};
use site::Site;
pub use syntax::with_comparisons;

/// What to tell the author of `source`, an expression of `line`.
pub fn advise(
    line: &Line,
    (fault, span): (&Fault, Span),
    source: &[u8],
    host: &dyn Host,
) -> Vec<String> {
    let is_syntax = fault.kind() == ErrorKind::Syntax;
    if is_syntax && let Some(advice) = line::carriage_return(line.expressions) {
        return vec![advice.into()];
    }
    let advice = match as_one_expression(line) {
        Some(advice) if is_syntax || *fault == Fault::Slip(Slip::NoEffect) => vec![advice],
        _ => on_fault(fault, &Site::new(line, host, source, span)),
    };
    let mut advice: Vec<String> = advice
        .into_iter()
        .map(|advice| advice.render(line))
        .collect();

    let is_sole_argument = line.expressions.len() == 1 && line.options == HuskyOptions::default();
    if is_syntax
        && is_sole_argument
        && let json @ ([] | [b'"', ..]) = space::trim(source)
    {
        advice.truncate(usize::from(json.is_empty()));
        let data = typed_words(line.expressions).unwrap_or("\"$text\"".into());
        advice.push(format!(
            "an argument in braces is Husky; if it is data, such as JSON, put -- first:\nexpr -- {data}"
        ));
    }
    advice
}

fn on_fault(fault: &Fault, site: &Site) -> Vec<Advice> {
    let plain = |text: &str| vec![Advice::new(text)];
    let split = "split the expression, and keep the parts in variables";
    match fault {
        Fault::Empty => plain("write an expression between the braces: expr '{n = 1}'"),
        Fault::Unexpected | Fault::UnexpectedEnd => syntax::unexpected(site),
        Fault::Unclosed if site.token == "[" => plain("add the missing ]"),
        Fault::Unclosed => plain("add the missing )"),
        Fault::MissingColon => plain("a choice needs both sides: c ? a : b"),
        Fault::UnknownFunction => {
            vec![syntax::test_operator(site).unwrap_or_else(|| functions::unknown(site))]
        }
        Fault::ArgumentCount(function) => vec![functions::argument_count(site, function)],
        Fault::FractionAmongIntegers => fractions::among_integers(site, &site.token),
        Fault::AssignmentAmongFractions => vec![fractions::assignment(site)],
        Fault::Slip(Slip::AlwaysRuns { operator }) => vec![lints::always_runs(site, *operator)],
        Fault::InvalidNumber(why) => numbers::invalid_literal(site, *why),
        Fault::Undefined { why, limit, .. } => match why {
            Undefined::Overflow => numbers::overflow(site, fault, *limit),
            Undefined::DivisionByZero => division_by_zero(site),
            Undefined::NegativeShift => {
                plain("a shift count must be 0 or more; shift the other way instead")
            }
            Undefined::NegativeExponent => {
                plain("a negative exponent gives a fraction, which needs round( ) or --scale")
            }
            Undefined::NotAnInteger => {
                plain("make the operand whole first, with floor( ), ceil( ) or round( )")
            }
            Undefined::OutOfMemory => plain(split),
            _ => vec![],
        },
        Fault::VariableOverflow { limit, .. } => numbers::overflow(site, fault, *limit),
        Fault::NotANumber { value: None, .. } if has_quoted_variable(site.token.as_bytes()) => {
            vec![keys::quoted_variable(site)]
        }
        Fault::NotANumber { value, reading, .. } => match syntax::test_operator(site) {
            Some(advice) => vec![advice],
            None => variables::not_a_number(site, value.as_deref(), *reading),
        },
        Fault::BadSubscript(why) => subscripts::advise(site, why),
        Fault::Slip(Slip::NoEffect) => lints::no_effect(site),
        Fault::CannotRead(why) => match why.cause() {
            Cause::NotSentByFunction => vec![],
            Cause::Array => {
                plain("give the element: a[i] with the builtin, and otherwise a name of its own")
            }
            _ => plain("give the value a plain name for this call: x=$name expr ..."),
        },
        Fault::CannotAssign(_) => plain("the expression assigned nothing; use another variable"),
        Fault::TooDeep { .. } | Fault::OutOfMemory => plain(split),
        Fault::Interrupted | Fault::FunctionAmongIntegers => vec![],
        Fault::Slip(Slip::TwoSigns) => increments::two_signs(site),
        Fault::Slip(Slip::TestOperator) => syntax::test_operator(site).into_iter().collect(),
        Fault::Slip(Slip::QuotedVariable) => vec![keys::quoted_variable(site)],
        Fault::Slip(Slip::TestedAssignment) => vec![lints::tested_assignment(site)],
        Fault::Slip(Slip::ChainedComparison) => {
            plain("join two comparisons with &&, as in 1 < n && n < 9")
        }
        Fault::Slip(Slip::NegatedBase) => plain("say which is meant: -(x ** 2) or (-x) ** 2"),
        Fault::Slip(Slip::CaretForPower) | Fault::LoneOperator => vec![],
        Fault::Slip(Slip::MaskedComparison { mask }) => vec![lints::masked_comparison(site, *mask)],
    }
}

/// Advice on `--test n -lt 5` and `--print 1 + 2`, where each word is taken for an expression.
fn as_one_expression(line: &Line) -> Option<Advice> {
    let is_bare = |word: &&[u8]| word.len() < 40 && !word.iter().any(|byte| b"{} ".contains(byte));
    let words = line.expressions;
    if !(3..MAX_TYPED_WORDS).contains(&words.len()) || !words.iter().all(is_bare) {
        return None;
    }
    let text = joined(words)?;
    let source = with_comparisons(&text).map_or(text, |(source, ..)| source);
    parse(source.as_bytes(), line.rules()).ok()?;
    let advice = Advice::new("each argument is an expression of its own, so quote this as one");
    Some(advice.with_fix(Some(Fix::new(source))))
}

fn division_by_zero(site: &Site) -> Vec<Advice> {
    if site.token == "**" {
        return vec![Advice::new(
            "a negative exponent divides by the power, so its base must not be 0",
        )];
    }
    let word = site::leading_word(site.after.trim_start());
    let divisor = if site::is_name(word) { word } else { "d" };
    let op = site.token.trim_end_matches('=');
    let guard = Advice::new(format!(
        "&& and || always run both sides; guard with ?: as in {divisor} ? n {op} {divisor} : 0"
    ));
    if site.line.mode == Mode::Exact || site.line.rules().is_scaled {
        return vec![guard];
    }
    vec![Advice::new("an unset or empty variable is 0"), guard]
}
