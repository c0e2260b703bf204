//! The fixes for common first mistakes. Each mends its mistake wherever the line has it, or is `None`
//! if that would be a guess.

use super::draft::{Fix, Found, Place};
use crate::husky::number_text;
use crate::husky::syntax::lexer::{self, Token};
use crate::value::is_digits;

/// The tokens of each expression.
pub type LineTokens<'l, 'd> = &'l [Vec<Found<'d>>];

/// A token, with the ones on either side of it.
type InContext<'d> = (Option<Found<'d>>, Found<'d>, Option<Found<'d>>);

fn in_context<'d>(line: LineTokens<'_, 'd>) -> impl Iterator<Item = InContext<'d>> {
    line.iter().flat_map(|tokens| {
        let at = move |index: usize| tokens.get(index).copied();
        (0..tokens.len())
            .map(move |index| (at(index.wrapping_sub(1)), tokens[index], at(index + 1)))
    })
}

fn has(line: LineTokens, is_wanted: impl Fn(&Found) -> bool) -> bool {
    line.iter().flatten().any(is_wanted)
}

/// `$n`, `10#$h` and `$19.99` lose their `$`, and any other expansion gets a name.
pub fn expansions(line: LineTokens) -> Option<Fix> {
    let mut fix = Fix::default();
    for (previous, token, next) in in_context(line) {
        let name = match token.kind {
            // Only some shells take this for an element.
            Token::Dollar if next.is_some_and(|next| next.text.starts_with('[')) => return None,
            Token::Dollar | Token::Braced | Token::Price => {
                token.text.trim_matches(['$', '{', '}']).into()
            }
            Token::Expansion if token.text.contains(['\'', '"', '\\', '`']) => return None,
            Token::Expansion => {
                let is_taken = |name: &str| {
                    has(line, |token| token.text.contains(name))
                        || fix.prefix.iter().any(|(given, _)| given == name)
                };
                let name = (1..)
                    .map(|count| format!("x{count}"))
                    .find(|name| !is_taken(name))?;
                fix.prefix.push((name.clone(), token.text.into()));
                name
            }
            _ => continue,
        };
        let text = match previous {
            Some(base) if base.kind == Token::Number && base.text.ends_with('#') => {
                format!("({name})")
            }
            _ if token.is_in_subscript => format!("${name}"),
            _ => name,
        };
        fix.edits.push((token.place, text));
    }
    Some(fix)
}

/// `n -lt 5` becomes `n < 5`.
pub fn test_operators(line: LineTokens) -> Option<Fix> {
    let mut fix = Fix::default();
    for (previous, dash, next) in in_context(line) {
        // In test, ! takes the whole comparison.
        if dash.text == "!" {
            return None;
        }
        let (Some(previous), "-", Some(name)) = (previous, dash.text, next) else {
            continue;
        };
        let is_one_word = previous.place.span.end < dash.place.span.start
            && dash.place.span.end == name.place.span.start;
        let ours = match name.text {
            _ if !is_one_word || previous.kind.is_infix() => continue,
            "a" => "&&",
            "o" => "||",
            name => lexer::test_operator(format!("-{name}").as_bytes()).unwrap_or_default(),
        };
        if !ours.is_empty() {
            fix.edits
                .extend([(dash.place, ours.into()), (name.place, String::new())]);
        }
    }
    Some(fix)
}

/// `08` becomes `8`, unless another literal like `010` could be octal or padded.
pub fn padded_literals(line: LineTokens) -> Option<Fix> {
    let is_padded = |token: &&Found| {
        token.text.len() > 1 && token.text.starts_with('0') && is_digits(token.text.as_bytes())
    };
    let unpadded = |token: &Found| {
        let value: u64 = token.text.parse().ok()?;
        (value < 8 || token.text.contains(['8', '9'])).then(|| (token.place, value.to_string()))
    };
    line.iter()
        .flatten()
        .filter(is_padded)
        .map(unpadded)
        .collect()
}

/// Each read of the variable at `fault` becomes `10#(name)`.
pub fn decimal_reads(line: LineTokens, fault: Place) -> Option<Fix> {
    let name = line
        .iter()
        .flatten()
        .find(|token| token.place == fault && !token.is_in_subscript)?
        .text;
    if has(line, |token| {
        token.kind == Token::SimpleSubscript && token.text.contains(name)
    }) {
        return None;
    }
    let reads = in_context(line).filter(|(previous, token, next)| {
        token.text == name
            && !previous
                .is_some_and(|previous| matches!(previous.kind, Token::Base | Token::Size(_)))
            && !next.is_some_and(|next| matches!(next.kind, Token::Assign | Token::Open))
    });
    Some(
        reads
            .map(|(_, token, _)| (token.place, format!("10#({name})")))
            .collect(),
    )
}

/// A line that is only `n++` or `++n` becomes `n += 1`.
pub fn update(line: LineTokens) -> Option<Fix> {
    let (signs, name) = match line.concat()[..] {
        [name, signs] if matches!(signs.kind, Token::Postfix(_)) => (signs, name),
        [signs, name] if matches!(signs.kind, Token::Prefix(_)) => (signs, name),
        _ => return None,
    };
    let update = if signs.text == "++" { " += 1" } else { " -= 1" };
    let edits = [(signs.place, ""), (name.place.end(), update)];
    Some(edits.into_iter().collect())
}

/// `^` becomes `**`, unless the line works on bits.
pub fn powers(line: LineTokens) -> Option<Fix> {
    let is_bitwise = |token: &Found| {
        ["&", "|", "~", "<<", ">>"].contains(&token.text) || token.text.starts_with("0x")
    };
    let carets = line.iter().flatten().filter(|token| token.text == "^");
    (!has(line, is_bitwise)).then(|| carets.map(|caret| (caret.place, "**")).collect())
}

/// `--exact`, unless `>>` would round the other way, or a power may be too large for it too.
pub fn exact_mode(line: LineTokens) -> Option<Fix> {
    let is_modest = |count: &Found| {
        count.kind == Token::Name
            || number_text::plain(count.text.as_bytes()).is_some_and(|count| count < 10_000)
    };
    let is_unsure = in_context(line).any(|(previous, token, next)| {
        let is_count = previous.is_some_and(|op| matches!(op.text, "**" | "<<" | "<<="));
        let is_raised = next.is_some_and(|next| next.kind == Token::Power);
        token.text.starts_with(">>") || (is_count && (is_raised || !is_modest(&token)))
    });
    (!is_unsure).then(|| Fix::adding(&["--exact"]))
}

/// `--decimal`, unless that would change a division in another expression, or cannot help an index.
pub fn decimal_mode(line: LineTokens, fault: Place) -> Option<Fix> {
    let is_unsure = |token: &Found| match token.text {
        "/" | "/=" => token.place.expression != fault.expression || token.is_in_subscript,
        _ => token.place == fault && token.is_in_subscript,
    };
    (!has(line, is_unsure)).then(|| Fix::adding(&["--decimal"]))
}

/// In the last expression, `=` becomes `==`.
pub fn equality(line: LineTokens) -> Option<Fix> {
    let signs = line.last()?.iter().filter(|token| token.text == "=");
    Some(signs.map(|token| (token.place, "==")).collect())
}
