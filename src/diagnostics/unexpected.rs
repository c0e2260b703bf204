//! Words on a token that the parser did not expect, from the tokens before it.

use crate::husky::span::Span;
use crate::husky::syntax::{lexer::Token, tokens::Tokens};
use crate::value::operator::Binary;

pub const KEYS: &str =
    "a key is $name, a word, or plain text in double quotes; build any other in a variable first";

pub fn advice(source: &[u8], fault: Span) -> &'static str {
    use Token::*;
    let mut tokens = Tokens::new(source, true);
    let (mut earlier, mut previous, mut found) = (None, None, None);
    for (_, token, end) in tokens.by_ref() {
        if end > fault.start {
            found = Some(token);
            break;
        }
        (earlier, previous) = (previous, Some(token));
    }
    let is_after_operand = previous.is_some_and(Token::ends_operand);
    let is_in_subscript = tokens.is_in_subscript();
    let next = tokens.next().map(|(_, token, _)| token);
    match (earlier, previous, found, fault.text(source)) {
        (Some(Base | Size(_)), ..) | (_, Some(Base | Size(_)), ..) => {
            "only a variable's name goes in the parentheses of si( ), iec( ) or a base, as in 10#(n)"
        }
        (.., Some(Unknown | Comma | Colon | Name), _) if is_in_subscript => KEYS,
        (_, Some(Number | Decimal), _, [b'.', ..]) => {
            "a number has at most one point, with digits after it"
        }
        (_, Some(Number), Some(Comma), _) if matches!(next, Some(Number | Decimal)) => {
            "write a number with digits alone: no thousands separator, and a point for a fraction"
        }
        (.., b"$") => {
            "write a name without $; give any other value a name first, as in x=$1 expr ..."
        }
        (.., b"," | b";") => "give each expression its own braces: '{a = 1}' '{b = 2}'",
        (_, Some(Number | Decimal), Some(Name), _) => {
            "an operator is missing here; a suffix such as k or KiB takes no space before it"
        }
        (Some(Number | Decimal), Some(Product(Binary::Remainder)), ..) => {
            "% is the remainder; for a percentage, divide by 100 with --decimal"
        }
        (_, Some(Power), Some(Assign), _) => "there is no **=; write n = n ** x",
        (.., Some(Prefix(_) | Postfix(_)), _) | (Some(Sum(_)), Some(Sum(_)), ..) => {
            "an increment goes before or after a name, and nothing else"
        }
        (.., Some(Question | Colon), _) => "a choice needs a condition and both sides: c ? a : b",
        (.., Some(OpenBracket | SimpleSubscript), _) => {
            "only a name takes a subscript, and only one; to group, write ( )"
        }
        (.., b"\"" | b"'") => {
            "text is only ever a whole subscript, in double quotes: count[\"a b\"]"
        }
        (.., b"{" | b"}") => "braces go around a whole expression, in quotes: '{n = (1 + 2) * 3}'",
        (.., Some(Close), _) if is_after_operand => "this ) has no ( before it, or a ? has no :",
        (Some(Colon), _, Some(Assign | Update(_)), _) => {
            "an assignment after the : of a choice needs parentheses: c ? a = 1 : (b = 2)"
        }
        (.., Some(Assign | Update(_)), _) if is_after_operand => {
            "only a bare name can be assigned to; write == to compare"
        }
        (_, Some(_), Some(Assign), _) => "an operator such as += or <= has no space inside it",
        (.., [0x80..=0xff, ..]) => {
            "names, numbers and operators are plain ASCII; retype this character"
        }
        (.., Some(Unknown), _) => {
            "the operators are ( ) ! ~ ** * / % + - << >> < <= > >= == != & ^ | && || ?: and assignments"
        }
        _ if is_after_operand => {
            "an operator is missing here; if it was an unquoted *, the shell made file names of it,\nso quote the whole expression"
        }
        _ => {
            "a number or a name belongs here; if the shell expanded an empty $variable,\nwrite the name without $"
        }
    }
}
