//! Advice on a line as a whole: its options, its language, and what the shell did to it.

use crate::husky::advice::{as_typed, with_comparisons};
use crate::husky::lexer::{opens_assignment, starts_with_assignment};
use crate::husky::{mode::Mode, parse::parse};
use crate::shell::quote::Syntax;

/// Nobody types more arguments than this.
pub const MAX_TYPED_WORDS: usize = 40;

const OPTIONS: [&str; 8] = [
    "--husky",
    "--print",
    "--base",
    "--test",
    "--exact",
    "--wrap",
    "--checked",
    "--init",
];

/// What other programs call our options.
const SYNONYMS: [(&str, &str); 7] = [
    ("--hexadecimal", "--base 16"),
    ("--octal", "--base 8"),
    ("--binary", "--base 2"),
    ("--decimal", "--base 10"),
    ("--radix", "--base"),
    ("--obase", "--base"),
    ("--bignum", "--exact"),
];

pub const UNCLOSED: &str =
    "{ is never closed, so nothing was assigned; the shell takes > and | unless quoted";

/// A command that runs one Husky expression.
pub fn husky_command(options: &str, source: &str) -> String {
    let needs_braces = options.is_empty() || source.starts_with("--");
    let word = if needs_braces {
        format!("{{{source}}}")
    } else {
        source.into()
    };
    spaced(&["expr", options, &Syntax::Sh.typed_word(&word)])
}

/// Those of `parts` that are not empty, with spaces between them.
pub fn spaced(parts: &[&str]) -> String {
    parts
        .iter()
        .copied()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// `words` as a person would type them, if they are short and plain.
pub fn typed_words(words: &[&[u8]]) -> Option<String> {
    joined(words)?;
    // A word may be data, so one that would be shown with a space for its tab or newline is not shown.
    let typed = |word: &&[u8]| {
        Some(Syntax::Sh.typed_word(&as_typed(word).filter(|text| text.as_bytes() == *word)?))
    };
    Some(
        words
            .iter()
            .map(typed)
            .collect::<Option<Vec<_>>>()?
            .join(" "),
    )
}

/// `words` as one unquoted line, if they are short and plain.
pub fn joined(words: &[&[u8]]) -> Option<String> {
    let words = Some(words).filter(|words| words.len() <= MAX_TYPED_WORDS)?;
    as_typed(
        words
            .iter()
            .map(|word| as_typed(word))
            .collect::<Option<Vec<_>>>()?
            .join(" ")
            .as_bytes(),
    )
}

pub fn is_expression(source: &str) -> bool {
    parse(source.as_bytes(), Mode::Checked).is_ok()
}

/// Advice on `words[at]`, which looks like an option but is none here.
pub fn stray_option(words: &[&[u8]], at: usize) -> Option<String> {
    let (before, [word, after @ ..]) = words.split_at(at) else {
        return None;
    };
    let (word, before) = (as_typed(word)?, joined(before)?);
    if let ("-v", [name, value @ ..]) = (&*word, after) {
        let source = format!(
            "{} = {}",
            as_typed(name)?,
            joined(value)?.trim_matches(['{', '}'])
        );
        return is_expression(&source)
            .then(|| format!("Husky assigns with =:\n{}", husky_command(&before, &source)));
    }
    let (name, value) = word.split_once('=').unwrap_or((&word, ""));
    let synonym = SYNONYMS
        .iter()
        .find(|(theirs, _)| name.len() > "--xx".len() && theirs.starts_with(name));
    let is_near = |option: &&str| {
        *option != name && (option.starts_with(name) || strsim::osa_distance(option, name) == 1)
    };
    let option = synonym
        .map(|(_, ours)| *ours)
        .or_else(|| OPTIONS.into_iter().find(is_near))
        .filter(|_| name.len() > 2)?;
    let value = if value.is_empty() {
        String::new()
    } else {
        Syntax::Sh.typed_word(value)
    };
    let command = spaced(&[
        "expr",
        &before,
        option,
        &value,
        &typed_words(after).unwrap_or("...".into()),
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
            .map(|text| Syntax::Sh.typed_word(&format!("{{{text}}}")));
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
