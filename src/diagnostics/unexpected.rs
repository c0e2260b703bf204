//! Advice on a token that the parser did not expect, from the tokens around it.

use crate::husky::function::{Function, Meaning};
use crate::husky::span::Span;
use crate::husky::syntax::{lexer::Token, tokens::Tokens};
use crate::value::{is_digits, operator::Binary};
use crate::variables::is_name_byte;

pub const KEYS: &str =
    "a key is $name, a word, or plain text in double quotes; build any other in a variable first";

pub const BARE_NAME: &str = "write the bare name or number, with no quotes and no $";

const PERCENTAGE: &str = "% is the remainder of a division; 15% of x is x * 15 / 100";

#[rustfmt::skip]
pub fn advice(source: &[u8], fault: Span) -> Option<String> {
    use Token::*;
    let mut tokens = Tokens::new(source);
    let (mut earlier, mut previous, mut found) = (None, None, None);
    for (_, token, end) in tokens.by_ref() {
        if end > fault.start {
            found = Some(token);
            break;
        }
        (earlier, previous) = (previous, Some(token));
    }
    let (before, text) = (&source[..fault.start as usize], fault.text(source));
    let is_after_operand = previous.is_some_and(Token::ends_operand);
    let is_in_subscript = tokens.is_in_subscript();
    let next = tokens.next().map(|(_, token, _)| token);
    // Without its `$`, the name in `$a$b` or `1$b` would run into its neighbour.
    let mut neighbours = before
        .last()
        .into_iter()
        .chain(source.get(fault.end as usize));
    let is_joined = neighbours.any(|&byte| is_name_byte(byte) || b"$.".contains(&byte));
    let is_target = matches!(previous, Some(Prefix(_)))
        || matches!(next, Some(Assign | Update(_)))
        || matches!(source[fault.end as usize..].trim_ascii(), b"++" | b"--");
    // The first arm that fits wins. Each follows an expression that reaches it.
    let advice = match (earlier, previous, found, text) {
        // `$name = 1`
        (.., [b'$', ..]) if is_target => {
            "a $name cannot choose the variable to assign; write that variable's own name,\nor let the shell choose it, as in expr -v \"$name\" -e 80"
        }
        // `$n + 1`, or `$19.99 * 3`. Text such as `$10` is left to a later arm, since it could be a price or the
        // script's tenth argument.
        (.., Some(Dollar | Braced | Price), _)
            if text.len() < 50 && !is_joined && !is_digits(&text[1..]) =>
        {
            let bare = fault.name(source).trim_matches(['$', '{', '}']);
            let edit = match before {
                [.., b'#'] => format!("({bare})"),
                _ if is_in_subscript && found == Some(Braced) => format!("${bare}"),
                _ => bare.into(),
            };
            return Some(format!("write {edit} in place of {}", fault.name(source)));
        }
        // `sum(${a[@]})`
        (_, Some(Open), _, [b'$', b'{', b'A'..=b'z', .., b'@' | b'*', b']', b'}']) => BARE_NAME,
        // `sum($2)`
        (.., [b'$', field @ b'1'..=b'9']) if next == Some(Close) && follows_list_function(before) => {
            return Some(format!("a list has no fields; choose the field first, as in awk '{{ print ${} }}' | expr -dp 'sum(-)'", char::from(*field)));
        }
        // `$1 + 1`
        (.., [b'$', ..]) => "an expression has no $; give an expansion a name for this call, as in x=$1 expr ...",
        // `seconds(1h30m)`
        (_, Some(Reader(_)), Some(Number | Decimal), _) => "put a fixed value in double quotes, as in seconds(\"1h30m\")",
        // `si(a + b)`
        (Some(Base | Reader(_)), ..) | (_, Some(Base | Reader(_)), ..) => "only a variable's name goes in the parentheses of a reader or a base, as in si(size) or 10#(n)",
        // `count[a, b]`
        (.., Some(Unknown | Text | Comma | Colon | Name), _) if is_in_subscript => KEYS,
        // `1.2.x`
        (_, Some(Number | Decimal), _, [b'.', ..]) => "a number has at most one point, with digits after it",
        // `1,234`
        (_, Some(Number), Some(Comma), _) if matches!(next, Some(Number | Decimal)) => {
            "a number has no comma: its decimals follow a point, and it has no thousands separators"
        }
        // `a = 1; b = 2`
        (.., b"," | b";") => "give each expression an argument of its own, as in -e 'a = 1' 'b = 2'",
        // `15% * 2`
        (_, Some(Product(Binary::Remainder)), ..)
            if matches!(before.trim_ascii_end(), [.., b'0'..=b'9', b'%']) =>
        {
            PERCENTAGE
        }
        // `n **= 2`
        (_, Some(Power), Some(Assign), _) => "there is no **=; write n = n ** (x)",
        // `5++`
        (.., Some(Prefix(_) | Postfix(_)), _) | (Some(Sum(_)), Some(Sum(_)), ..) => "an increment goes before or after a name, and nothing else",
        // `a : b`
        (.., Some(Question | Colon), _) => "a choice needs a condition and both sides: c ? a : b",
        // `"$v" / 8`
        (.., [b'"' | b'\'', ..]) => "write a bare name or number, with no quotes and no $; only a key or a reader takes text, in double quotes",
        // `2 * {a + b}`
        (.., b"{" | b"}") => "braces go around a whole expression, in quotes: '{n = (1 + 2) * 3}'",
        // `c ? a = 1 : b = 2`
        (Some(Colon), _, Some(Assign | Update(_)), _) => "an assignment after the : of a choice needs parentheses: c ? a = 1 : (b = 2)",
        // `a + b = 1`
        (.., Some(Assign), _) if is_after_operand => "only a bare name can be assigned to; to compare, write ==",
        // `2 × 3`
        (.., [0x80..=0xff, ..]) => "names, numbers and operators are plain ASCII; retype the unexpected character",
        // `1 + * 2`, where nothing is sure. The arms below are all for a missing operator.
        _ if !is_after_operand => return None,
        // `a and b`
        (.., b"and" | b"AND") => "write &&, which gives 1 or 0, and always runs both sides",
        // `a or b`
        (.., b"or" | b"OR") => "write ||, which gives 1 or 0, and always runs both sides",
        // `a mod b`
        (.., b"mod" | b"MOD") => "write %, which differs for a negative operand: -7 % 3 is -1, and not 2",
        // `2 x 3`
        (.., b"x" | b"X") if matches!(next, Some(Number | Decimal | Name | Open)) => "to multiply, write * in place of the x",
        // `2(a + b)`
        (.., Some(Open), _) => "an operator is missing; to multiply, write * before the (",
        // `1 2`
        (.., Some(Name | Number | Decimal), _) => "an operator is missing between two operands",
        _ => return None,
    };
    Some(advice.into())
}

/// Whether `text` ends in the name of a function that takes a list, and its `(`.
fn follows_list_function(text: &[u8]) -> bool {
    let name = text
        .trim_ascii_end()
        .strip_suffix(b"(")
        .and_then(|start| start.rsplit(|&byte| !is_name_byte(byte)).next());
    name.and_then(Function::named)
        .is_some_and(|function| matches!(function.meaning, Meaning::List(_) | Meaning::Fold(..)))
}

/// Advice on the first operator of another language in `text`, which is never valid here.
pub fn foreign_operator(text: &[u8]) -> Option<&'static str> {
    (0..text.len()).find_map(|at| match &text[at..] {
        [b'=', b'>', ..] => Some("write >= in place of =>"),
        [b'=', b'<', ..] => Some("write <= in place of =<"),
        [b'<', b'>', ..] | [b'!', b'=', b'=', ..] => Some("for \"not equal\", write !="),
        [b'=', b'=', b'=', ..] => Some("write == in place of ==="),
        [b'/', b'/', ..] => {
            Some("write floor(a / b) to round down, as // does; trunc(a / b) differs below 0")
        }
        _ => None,
    })
}

/// Advice on a `source` that starts by setting one of bc's variables, which are ordinary names here.
pub fn bc_setting(source: &[u8]) -> Option<String> {
    let (setting, _) = source.split_at(source.iter().position(|byte| b";\n".contains(byte))?);
    let (name, value) = str::from_utf8(setting).ok()?.split_once('=')?;
    let value = value.trim();
    let is_short_number = is_digits(value.as_bytes()) && value.len() < 5;
    let n = if is_short_number { value } else { "N" };
    Some(match name.trim() {
        "scale" => format!(
            "scale is an ordinary name here; in its place, add --scale {n}, which rounds where bc cuts"
        ),
        "obase" => format!("obase is an ordinary name here; in its place, add --base {n}"),
        _ => return None,
    })
}
