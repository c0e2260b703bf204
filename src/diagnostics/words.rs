//! Advice in words alone, for the faults in Husky expressions that no command is sure to mend.

use super::{lookalike, unexpected};
use crate::display::listed;
use crate::husky::error::{Fault, Limit};
use crate::husky::{function::FUNCTIONS, lint::Lint, number_text::Malformed, space};
use crate::husky::{span::Span, subscript::BadSubscript};
use crate::value::operator::{Domain, Undefined};

const SPLIT: &str = "split the expression, and keep the parts in variables";

/// Advice on the `fault` at `span` of `source`.
pub fn on(fault: &Fault, source: &[u8], span: Span) -> Vec<String> {
    let text = span.text(source);
    let advice = match fault {
        Fault::Unexpected | Fault::UnexpectedEnd => unexpected::advice(source, span),
        Fault::Unclosed if text == b"[" => "add the missing ]",
        Fault::Unclosed => "add the missing )",
        Fault::MissingColon => "a choice needs both sides: c ? a : b",
        Fault::UnknownFunction => return vec![unknown_function(text)],
        Fault::ArgumentCount(_) => "a comma separates arguments, and a fraction has a point",
        Fault::Lint(lint) => on_lint(*lint),
        Fault::InvalidNumber(Malformed::OctalOrDecimal) => {
            let digits = span.name(source).trim_start_matches('0');
            return vec![format!(
                "for octal, write 8#{digits:.20}; for decimal, {digits:.20}"
            )];
        }
        Fault::InvalidNumber(why) => on_literal(*why, text),
        Fault::Undefined { why, limit, .. } => on_undefined(*why, *limit, text),
        Fault::VariableOverflow { limit, .. } => on_undefined(Undefined::Overflow, *limit, text),
        Fault::NotANumber { value, reading, .. } => match value.as_deref().map(space::trim) {
            None if matches!(text, b"pi" | b"PI") => "for the constant, write pi()",
            None => "check the spelling; if it is right, give the variable a value first",
            Some([]) => "the command that set the variable may have failed",
            Some(value) => return lookalike::in_variable(value, *reading),
        },
        Fault::BadSubscript(why) => on_subscript(why),
        Fault::CannotRead(_) => "give the value a plain name for this call, as in x=$name expr ...",
        Fault::CannotAssign(_) => "the expression assigned nothing; use another variable",
        Fault::TooDeep { .. } | Fault::OutOfMemory => SPLIT,
        _ => return vec![],
    };
    vec![advice.into()]
}

fn on_lint(lint: Lint) -> &'static str {
    match lint {
        Lint::QuotedVariable => "build a key of several parts in a variable first",
        Lint::ChainedComparison => "join two comparisons with &&, as in 1 < n && n < 9",
        Lint::MaskedComparison => "put the bits in parentheses, as in (n & 1) == 0",
        Lint::NegatedBase => "say which is meant: -(x ** 2) or (-x) ** 2",
        Lint::AlwaysRuns => "only ?: skips a side, as in c ? n++ : 0",
        Lint::NoEffect => "--test tests only the last expression; join conditions with && or ||",
        _ => "put spaces around a subtraction",
    }
}

fn on_literal(why: Malformed, text: &[u8]) -> &'static str {
    match (why, text) {
        (Malformed::UnclearUnit, _) => "bytes take no suffix; for blocks, multiply by 512",
        _ if text.contains(&b'#') => "digits follow a base, as in 2#101; a variable is 10#(n)",
        (_, [b'0', b'b' | b'o', ..]) => "binary is written 2#101, and octal 8#17",
        _ => {
            "a number is 42, 0x1b, 2#101, or a decimal with k, m, g, t or p, which count in 1024s;\n\
            it has no separators, and no unit such as GB"
        }
    }
}

fn on_undefined(why: Undefined, limit: Limit, operator: &[u8]) -> &'static str {
    match why {
        Undefined::Overflow if limit == Limit::Fraction => "round the parts, or keep them whole",
        Undefined::Overflow => "no mode has room for this; take a remainder at each step",
        Undefined::InexactOverflow | Undefined::Undecided => "use bc for a number like this",
        Undefined::DivisionByZero if operator == b"**" => "a negative exponent divides",
        Undefined::DivisionByZero if limit == Limit::Int32 => {
            "an unset or empty variable is 0; guard a division with ?:, since && runs both sides"
        }
        Undefined::DivisionByZero => "guard a division with ?:, since && runs both sides",
        Undefined::NegativeShift => "a shift count must be 0 or more; shift the other way instead",
        Undefined::NotAnInteger => "make it whole first, with floor( ), ceil( ) or round( )",
        Undefined::Domain(Domain::Places) => "to print more places, give --scale",
        Undefined::Domain(_) => "check the operand first; ?: runs only the side that it chooses",
        Undefined::NegativeExponent | Undefined::OutOfMemory | Undefined::Interrupted => SPLIT,
    }
}

fn on_subscript(why: &BadSubscript) -> &'static str {
    use BadSubscript::*;
    match why {
        NoArrays => "give the element a name for this call, as in x=${a[i]} expr ...",
        NotAnArray => "to make the variable an array, unset it first",
        BeforeFirst { .. } => "no index counts from the end; name the length, as in n=${#a[@]}",
        PastLimit { .. } => "for large numbers, use an associative array, from typeset -A",
        EmptyKey | UnsetKey => "a key is never empty; check its variable, or skip empty lines",
        KeyForIndexed => "for keys, declare the array first, with typeset -A",
        IndexForAssociative => unexpected::KEYS,
        AmbiguousWord => "write $name for the variable's text, or \"name\" for the word itself",
    }
}

fn unknown_function(name: &[u8]) -> String {
    let name = String::from_utf8_lossy(&name[..name.len().min(20)]).to_ascii_lowercase();
    let names = FUNCTIONS.each_ref().map(|function| function.name);
    // A short name is near to anything, and is more likely a variable that lacks its `*`.
    let is_near = |known: &&str| strsim::osa_distance(known, &name) <= name.len() / 4;
    match (&*name, names.into_iter().find(is_near)) {
        ("pow" | "power", _) => "a power is written a ** b".into(),
        ("int", _) => "to drop the decimals, write trunc( )".into(),
        ("log" | "l", _) => "write ln( ) for the natural logarithm, or log10( ) or log2( )".into(),
        (_, Some(known)) => format!("the nearest function is {known}"),
        _ => format!(
            "the functions are {};\nto multiply, write * before the (",
            listed(&names, "and")
        ),
    }
}
