//! Advice for the mistakes that people make in Husky expressions.

use super::error::{Error, Fault};
use super::literal::{self, Malformed};
use crate::value::word::Mode;
use crate::value::{is_digits, lookalike};

const RANGE: &str = "values run from -2147483648 to 2147483647";
const USE_WRAP: &str = "for a bit mask or a hash, --wrap gives two's complement arithmetic";
const USE_CLASSIC: &str = "classic expr has no upper limit: expr -v n 2147483648 \\* 4";

/// What to tell the author of `source`, which failed with `error`.
pub fn advise(error: &Error, source: &[u8]) -> Vec<&'static str> {
    let span = error.span();
    let (before, token, after) = (&source[..span.start], &source[span.clone()], &source[span.end..]);
    match error.fault() {
        Fault::Empty => vec!["write an expression between the braces: expr '{n = 1}'"],
        Fault::Unexpected | Fault::UnexpectedEnd => vec![syntax(before.trim_ascii_end(), token, after)],
        Fault::Unclosed => vec!["add the missing )"],
        Fault::InvalidNumber(why) => vec![number(token, *why)],
        Fault::LiteralOverflow { fits_wrapped } => too_big(token, *fits_wrapped),
        Fault::VariableOverflow { value } => too_big(value, literal::read_variable(value, Mode::Wrapping).is_ok()),
        Fault::NegationOverflow | Fault::Overflow { .. } => vec![RANGE, USE_WRAP, USE_CLASSIC],
        Fault::DivisionByZero { .. } => vec!["an unset or empty variable is 0, and && and || always run both sides"],
        Fault::NegativeShift { .. } => vec!["a shift count must be 0 or more; shift the other way instead"],
        Fault::NotANumber { value } => vec![variable(value)],
        Fault::CannotAssign(_) => vec!["the expression assigned nothing; use another variable"],
        Fault::TooDeep | Fault::OutOfMemory => vec!["split the expression, and keep the parts in variables"],
    }
}

fn syntax(before: &[u8], token: &[u8], after: &[u8]) -> &'static str {
    let is_digit = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
    let after_operand = before.last().is_some_and(|&last| last.is_ascii_alphanumeric() || b"_)".contains(&last));
    match token {
        b"$" => "write a variable's name without $: n, not $n",
        _ if before.ends_with(b"++") => "there is no ++; write n += 1",
        _ if before.ends_with(b"--") => "there is no --; write n -= 1",
        b"*" | b"*=" if before.ends_with(b"*") => "there is no **; multiply, or write 1 << n for a power of two",
        b"." if is_digit(before.last()) || is_digit(after.first()) => {
            "Husky has only integers; scale up (15 tenths for 1.5), or use awk or bc"
        }
        b"," if is_digit(before.last()) && is_digit(after.first()) => {
            "write a number with digits alone: no thousands separator, and no fraction"
        }
        b"," | b";" => "give each expression its own braces: expr '{a = 1}' '{b = 2}'",
        b"?" | b":" => "there is no ?: operator; a comparison is 1 or 0, so write (a > b) * a + (a <= b) * b",
        b"[" => "there are no arrays; copy the element to a plain variable first",
        b"{" | b"}" => "braces go around a whole expression, in quotes: expr '{n = (1 + 2) * 3}'",
        b")" if after_operand => "this ) has no ( before it",
        [b'=' | b'*' | b'/' | b'%' | b'+' | b'-' | b'&' | b'^' | b'|', b'='] | b"=" | b"<<=" | b">>="
            if after_operand =>
        {
            "only a bare name can be assigned to; write == to compare"
        }
        b"=" if !before.is_empty() => "an operator such as += or <= has no space inside it",
        [0x80..=0xff, ..] => "names, numbers and operators are plain ASCII; retype this character",
        [b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'(', ..] => {
            "an operator is missing here; if it was an unquoted *, the shell made file names of it,\nso quote the whole expression: expr '{n = a * b}'"
        }
        [] | [b')' | b'*' | b'/' | b'%' | b'<' | b'>' | b'=' | b'&' | b'^' | b'|', ..] | b"!=" | b"+=" | b"-=" => {
            "a number or a name belongs here; if the shell expanded an empty $variable,\nwrite the name without $"
        }
        _ => "the operators are ( ) ! ~ * / % + - << >> < <= > >= == != & ^ | && || and assignments",
    }
}

fn number(literal: &[u8], why: Malformed) -> &'static str {
    match (literal, why) {
        ([b'0', ..], _) if is_digits(literal) => "a leading 0 means octal; drop it, or write 10#08 to force decimal",
        ([b'0', b'b' | b'B', digits @ ..], _) if is_digits(digits) => "write binary as 2#101",
        ([b'0', b'o' | b'O', digits @ ..], _) if is_digits(digits) => "write octal as 0755 or 8#755",
        (_, Malformed::BadDigit { digit: b'_', .. }) => "write the digits without separators",
        _ => "a number is 42, 0755, 0x1b, 2#101, or a decimal with one suffix: w, b, k, m or g",
    }
}

fn too_big(number: &[u8], fits_wrapped: bool) -> Vec<&'static str> {
    let is_decimal = !number.starts_with(b"0") && !number.contains(&b'#');
    if is_decimal && number.last().is_some_and(u8::is_ascii_alphabetic) {
        vec![RANGE, "the largest is just under 2G; count in a larger unit, such as blocks or megabytes"]
    } else if !fits_wrapped {
        vec![RANGE, USE_CLASSIC]
    } else if is_decimal {
        vec![RANGE, USE_WRAP, USE_CLASSIC]
    } else {
        vec![RANGE, USE_WRAP]
    }
}

fn variable(value: &[u8]) -> &'static str {
    match super::lexer::trim(value) {
        digits if is_digits(digits) => "a leading 0 means octal; force decimal with n=10#$n",
        trimmed => lookalike::advice(trimmed)
            .unwrap_or("a variable must hold one number; its value is never evaluated as an expression"),
    }
}
