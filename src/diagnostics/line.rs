//! Advice on a line as a whole: its options, its language, and what the shell did to it.

use super::husky::with_comparisons;
use super::typed::{as_typed, husky_command, joined, spaced, typed_words};
use crate::husky::mode::Mode;
use crate::husky::syntax::lexer::{opens_assignment, starts_with_assignment};
use crate::husky::syntax::parse;
use crate::line::options::{self, HuskyOptions};
use crate::{host::Host, shell::quote::typed_word};

/// What other programs call our options.
const SYNONYMS: [(&str, &str); 10] = [
    ("--hexadecimal", "--base 16"),
    ("--octal", "--base 8"),
    ("--binary", "--base 2"),
    ("--radix", "--base"),
    ("--obase", "--base"),
    ("--bignum", "--exact"),
    ("--precision", "--scale"),
    ("--decimals", "--scale"),
    ("--human-readable", "--human"),
    ("--iec", "--human"),
];

pub const UNCLOSED: &str =
    "{ is never closed, so nothing was assigned; the shell takes > and | unless quoted";

pub fn is_expression(source: &str) -> bool {
    parse(source.as_bytes(), Mode::Checked).is_ok() || parse(source.as_bytes(), Mode::Exact).is_ok()
}

fn assigns(source: &str) -> bool {
    parse(source.as_bytes(), Mode::Checked).is_ok_and(|code| code.assigns)
}

/// Advice on `words[at]`, which stands among the expressions of a Husky line.
pub fn refused_option(words: &[&[u8]], at: usize, host: &dyn Host) -> String {
    let advice = if options::is_husky_option(words[at]) {
        late_option(words, at)
    } else {
        stray_option(words, at).or_else(|| lone_decrement(words, at, host))
    };
    advice.unwrap_or_else(|| "expr --help lists the options".into())
}

/// Advice on `--test 'i < 3' --exact`.
fn late_option(words: &[&[u8]], at: usize) -> Option<String> {
    let (_, expressions) = HuskyOptions::parse(words).ok()?;
    let (early, before) = words[..at].split_at(words.len() - expressions.len());
    let (_, after) = HuskyOptions::parse(&words[at..]).ok()?;
    let options = joined(&[early, &words[at..words.len() - after.len()]].concat())?;
    let expressions = typed_words(&[before, after].concat()).unwrap_or("...".into());
    Some(format!(
        "options go before the expressions:\nexpr {options} {expressions}"
    ))
}

/// Advice on `--exact --n`, where `n` is set.
fn lone_decrement(words: &[&[u8]], at: usize, host: &dyn Host) -> Option<String> {
    let name = options::stray_name(words[at]).filter(|name| host.get(name).is_some())?;
    let decrement = format!("{{--{name}}}");
    let mended = typed_words(&[&words[..at], &[decrement.as_bytes()], &words[at + 1..]].concat())?;
    Some(format!(
        "a decrement on its own needs braces:\nexpr {mended}"
    ))
}

/// Advice on `words[at]`, which looks like an option but is none here.
fn stray_option(words: &[&[u8]], at: usize) -> Option<String> {
    let (before, [word, after @ ..]) = words.split_at(at) else {
        return None;
    };
    let (_, expressions) = HuskyOptions::parse(before).ok()?;
    let options = joined(&before[..before.len() - expressions.len()])?;
    let (word, expressions) = (as_typed(word)?, typed_words(expressions)?);
    if let ("-v", [name, value @ ..]) = (&*word, after) {
        let source = format!(
            "{} = {}",
            as_typed(name)?,
            joined(value)?.trim_matches(['{', '}'])
        );
        return is_expression(&source).then(|| {
            format!(
                "Husky assigns with =:\n{}",
                husky_command(&options, &source)
            )
        });
    }
    let (name, value) = word.split_once('=').unwrap_or((&word, ""));
    let synonym = SYNONYMS
        .iter()
        .find(|(theirs, _)| name.len() > "--xx".len() && theirs.starts_with(name));
    let is_near = |option: &String| {
        *option != name && (option.starts_with(name) || strsim::osa_distance(option, name) == 1)
    };
    let option = synonym
        .map(|(_, ours)| ours.to_string())
        .or_else(|| {
            options::option_names()
                .map(|name| format!("--{name}"))
                .find(is_near)
        })
        .filter(|_| name.len() > 2)?;
    let value = if value.is_empty() {
        String::new()
    } else {
        typed_word(value)
    };
    let takes_next_word = value.is_empty() && matches!(&*option, "--base" | "--scale");
    let (next, after) = after.split_at(after.len().min(takes_next_word.into()));
    let (next, after) = (
        typed_words(next)?,
        typed_words(after).unwrap_or("...".into()),
    );
    let command = spaced(&[
        "expr",
        &options,
        &option,
        &value,
        &next,
        &expressions,
        &after,
    ]);
    Some(format!("the option is {option}:\n{command}"))
}

/// Advice on a Husky line from a script that was saved on Windows.
pub fn carriage_return(words: &[&[u8]]) -> Option<&'static str> {
    let has_return = matches!(
        words,
        [.., [.., b'}' | b'>', b'\r']] | [.., [.., b'}' | b'>'], b"\r"]
    );
    (has_return && words.iter().any(|word| matches!(word, [b'{' | b'<', ..]))).then_some(
        "a carriage return follows the expression, so the script has Windows line endings; convert it:\n\
        sed -i 's/\\r$//' FILE",
    )
}

/// Advice on a line that failed as classic expr, but looks as if it was meant as Husky.
pub fn meant_as_husky(words: &[&[u8]]) -> Option<String> {
    if let Some(advice) = carriage_return(words)
        .map(Into::into)
        .or_else(|| stray_option(words, 0))
    {
        return Some(advice);
    }
    let (text, is_closed) = (joined(words), words.iter().any(|word| word.ends_with(b"}")));
    if words.first()?.starts_with(b"{") {
        let source = text
            .as_deref()
            .map(|text| text.trim_matches(['{', '}', ' ']))
            .filter(|text| is_expression(text));
        return Some(match (opens_assignment(words), is_closed, source) {
            (true, false, _) => format!("{UNCLOSED}: expr '{{k = n > 5}}'"),
            (true, true, Some(source)) if words.contains(&&b":"[..]) => {
                format!("a lone : makes a line classic, so quote the expression:\n{}", husky_command("", source))
            }
            (true, true, _) => "this was read as classic expr; for Husky arithmetic, every argument is in braces,\n\
                and EXPR_DIALECT is not classic: expr '{a = 1}' '{b = 2}'"
                .into(),
            (false, _, Some(source)) if assigns(source) => {
                format!("in several words, this is classic expr; quote the expression:\n{}", husky_command("", source))
            }
            (false, _, Some(source)) => {
                format!("to see the value of a Husky expression, give --print:\n{}", husky_command("--print", source))
            }
            _ => return None,
        });
    }
    let text = text?;
    if words.iter().all(|word| starts_with_assignment([*word])) {
        let groups = words
            .iter()
            .filter_map(|word| as_typed(word))
            .map(|text| typed_word(&format!("{{{text}}}")));
        return Some(format!(
            "to assign, put each expression in braces:\nexpr {}",
            groups.collect::<Vec<_>>().join(" ")
        ));
    }
    let (advice, option, source) = match with_comparisons(&text) {
        Some((source, theirs, ours)) => (
            format!("{theirs} is test's operator; here it is {ours}"),
            "--test",
            source,
        ),
        None if starts_with_assignment(words.iter().copied()) && words[1] != b"=" => {
            return is_expression(&text)
                .then(|| format!("that operator is Husky's:\n{}", husky_command("", &text)));
        }
        None if words
            .iter()
            .any(|word| matches!(*word, b"**" | b"<<" | b">>" | b"?")) =>
        {
            ("that operator is Husky's".into(), "--exact --print", text)
        }
        None => return None,
    };
    is_expression(&source).then(|| format!("{advice}:\n{}", husky_command(option, &source)))
}
