//! Advice and notes on a line as a whole: its options, its language, and what the shell did to it.

use super::call::Call;
use super::{explain, settings};
use crate::host::{Host, Stream};
use crate::husky::advice::{as_typed, with_comparisons};
use crate::husky::lexer::{self, Token, opens_assignment, starts_with_assignment};
use crate::husky::{mode::Mode, parse::parse};
use crate::shell::quote;

/// Nobody types more arguments than this.
const MAX_TYPED_WORDS: usize = 40;

const OPTIONS: [&str; 8] = ["--husky", "--print", "--base", "--test", "--exact", "--wrap", "--checked", "--init"];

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

const UNCLOSED: &str = "{ is never closed, so nothing was assigned; the shell takes > and | unless quoted";

/// A command that runs one Husky expression.
pub fn husky_command(options: &[&str], source: &str) -> String {
    let needs_braces = options.is_empty() || source.starts_with("--");
    let word = if needs_braces { format!("{{{source}}}") } else { source.into() };
    [&["expr"], options, &[&quote::for_people(&word)]].concat().join(" ")
}

/// `words` as a person would type them, if they are short and plain.
pub fn typed_words(words: &[&[u8]]) -> Option<String> {
    joined(words)?;
    Some(words.iter().map(|word| quote::for_people(&String::from_utf8_lossy(word))).collect::<Vec<_>>().join(" "))
}

fn joined(words: &[&[u8]]) -> Option<String> {
    let words = Some(words).filter(|words| words.len() <= MAX_TYPED_WORDS)?;
    as_typed(words.iter().map(|word| as_typed(word)).collect::<Option<Vec<_>>>()?.join(" ").as_bytes())
}

fn is_expression(source: &str) -> bool {
    parse(source.as_bytes(), Mode::Checked).is_ok()
}

/// Advice on `words[at]`, which looks like an option but is none here.
pub fn stray_option(words: &[&[u8]], at: usize) -> Option<String> {
    let (before, [word, after @ ..]) = words.split_at(at) else {
        return None;
    };
    let (word, before) = (as_typed(word)?, joined(before)?);
    if let ("-v", [name, value @ ..]) = (&*word, after) {
        let source = format!("{} = {}", as_typed(name)?, joined(value)?.trim_matches(['{', '}']));
        let options: Vec<&str> = before.split_whitespace().collect();
        return is_expression(&source).then(|| format!("Husky assigns with =:\n{}", husky_command(&options, &source)));
    }
    let (name, value) = word.split_once('=').unwrap_or((&word, ""));
    let synonym = SYNONYMS.iter().find(|(theirs, _)| name.len() > "--xx".len() && theirs.starts_with(name));
    let is_near =
        |option: &&str| *option != name && (option.starts_with(name) || strsim::osa_distance(option, name) == 1);
    let option =
        synonym.map(|(_, ours)| *ours).or_else(|| OPTIONS.into_iter().find(is_near)).filter(|_| name.len() > 2)?;
    let parts = ["expr", &before, option, value, &typed_words(after).unwrap_or("...".into())];
    Some(format!(
        "the option is {option}:\n{}",
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    ))
}

/// Advice on a Husky line from a script that was saved on Windows.
pub fn carriage_return(words: &[&[u8]]) -> Option<&'static str> {
    let has_return = matches!(words, [.., [.., b'}' | b'>', b'\r']] | [.., [.., b'}' | b'>'], b"\r"]);
    (has_return && words.iter().any(|word| matches!(word, [b'{' | b'<', ..]))).then_some(
        "a carriage return follows the expression, so the script has Windows line endings; convert it:\n\
        sed -i 's/\\r$//' FILE",
    )
}

/// Advice on a line that failed as classic expr, but looks as if it was meant as Husky.
pub fn meant_as_husky(words: &[&[u8]]) -> Option<String> {
    if let Some(advice) = carriage_return(words).map(Into::into).or_else(|| stray_option(words, 0)) {
        return Some(advice);
    }
    let (text, is_closed) = (joined(words), words.iter().any(|word| word.ends_with(b"}")));
    if words.first()?.starts_with(b"{") {
        let source = text.as_deref().map(|text| text.trim_matches(['{', '}', ' '])).filter(|text| is_expression(text));
        return Some(match (opens_assignment(words), is_closed, source) {
            (true, false, _) => format!("{UNCLOSED}: expr '{{k = n > 5}}'"),
            (true, true, Some(source)) if words.contains(&&b":"[..]) => {
                format!("a lone : makes a line classic, so quote the expression:\n{}", husky_command(&[], source))
            }
            (true, true, _) => "this was read as classic expr; for Husky arithmetic, every argument is in braces,\n\
                and EXPR_DIALECT is not classic: expr '{a = 1}' '{b = 2}'"
                .into(),
            (false, _, Some(source)) => {
                format!(
                    "to see the value of a Husky expression, give --print:\n{}",
                    husky_command(&["--print"], source)
                )
            }
            _ => return None,
        });
    }
    let text = text?;
    if words.iter().all(|word| starts_with_assignment([*word])) {
        let groups = words.iter().map(|word| quote::for_people(&format!("{{{}}}", String::from_utf8_lossy(word))));
        return Some(format!(
            "to assign, put each expression in braces:\nexpr {}",
            groups.collect::<Vec<_>>().join(" ")
        ));
    }
    let (advice, option, source) = match with_comparisons(&text) {
        Some((source, theirs, ours)) => (format!("{theirs} is test's operator; here it is {ours}"), "--test", source),
        None if starts_with_assignment(words.iter().copied()) && words[1] != b"=" => {
            return is_expression(&text).then(|| format!("that operator is Husky's:\n{}", husky_command(&[], &text)));
        }
        None if words.iter().any(|word| matches!(*word, b"**" | b"<<" | b">>" | b"?")) => {
            ("that operator is Husky's".into(), "--exact --print", text)
        }
        None => return None,
    };
    is_expression(&source).then(|| format!("{advice}:\n{}", husky_command(&[option], &source)))
}

/// A note on a classic line that succeeded, though its author probably wanted Husky.
pub fn note_classic(call: &mut Call, words: &[&[u8]]) {
    // These two need no terminal for output, which the shell may just have sent to a file or a pipe.
    let is_unclosed = || opens_assignment(words) && !words.iter().any(|word| word.ends_with(b"}"));
    let note = match carriage_return(words) {
        Some(advice) => Some(advice.into()),
        None if is_unclosed() => Some(format!("{UNCLOSED}: '{{k = n > 5}}'")),
        None => one_word_of_arithmetic(words, call.host()),
    };
    if let Some(note) = note.filter(|_| settings::explains(call.host())) {
        explain::note(call, &note);
    }
}

fn one_word_of_arithmetic(words: &[&[u8]], host: &dyn Host) -> Option<String> {
    let [word @ [_, after_first @ ..]] = words else {
        return None;
    };
    let has_operator = after_first.iter().any(|byte| b"+-*/%=".contains(byte));
    let is_watched = has_operator && host.is_terminal(Stream::Output) && host.is_terminal(Stream::Error);
    let source = is_watched.then(|| as_typed(word))?.filter(|source| is_expression(source))?;
    if starts_with_assignment([*word]) {
        Some(format!("one argument is just text; to assign, put it in braces:\n{}", husky_command(&[], &source)))
    } else {
        let command = husky_command(&["--print"], &source);
        word.iter()
            .any(u8::is_ascii_digit)
            .then(|| format!("one argument is just text; for arithmetic, write:\n{command}"))
    }
}

/// A note on `expr { k = n > 5 }`, which reaches us as `{ k = n }`. bash shows the rest in a
/// variable, where it has moved each redirection to the end.
pub fn note_redirection(call: &mut Call, source: &[u8]) {
    let Some(taken) = call.host().get("BASH_COMMAND").and_then(|command| taken_by_the_shell(&command)) else {
        return;
    };
    if !settings::explains(call.host()) {
        return;
    }
    // Only then is there just one place that it can have come from.
    let has_one_operand = lexer::tokens(source).count() == 3;
    let whole = as_typed(source).filter(|_| has_one_operand).map(|source| format!("{} {taken}", source.trim()));
    let command = whole.map(|source| format!(":\n{}", husky_command(&[], &source))).unwrap_or_default();
    explain::note(call, &format!("the shell took {taken} for a redirection; quote the whole expression{command}"));
}

/// The redirection at the end of `command`, if it could be an operator and its operand.
fn taken_by_the_shell(command: &[u8]) -> Option<String> {
    let rest = command[command.iter().rposition(|&byte| byte == b'}')? + 1..].strip_prefix(b" ")?;
    let is_operand = |token| matches!(token, Token::Name | Token::Number);
    let mut tokens = lexer::tokens(rest).map(|(_, token, _)| token);
    let is_operator = matches!(tokens.next()?, Token::Order(_) | Token::Shift(_));
    (is_operator && tokens.next().is_some_and(is_operand) && tokens.next().is_none()).then(|| as_typed(rest))?
}
