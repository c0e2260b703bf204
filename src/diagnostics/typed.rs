//! Commands as a person would type them, in sh or in fish.

use crate::shell::quote::typed_word;

/// Nobody types more arguments than this.
pub const MAX_TYPED_WORDS: usize = 40;

/// Nobody retypes a longer expression, so advice on one shows only the part to change.
pub const MAX_TYPED_BYTES: usize = 160;

/// A command that runs one Husky expression.
pub fn husky_command(options: &str, source: &str) -> String {
    let needs_braces = options.is_empty() || source.starts_with("--");
    let word = if needs_braces {
        format!("{{{source}}}")
    } else {
        source.into()
    };
    spaced(&["expr", options, &typed_word(&word)])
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
        Some(typed_word(
            &as_typed(word).filter(|text| text.as_bytes() == *word)?,
        ))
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

/// `text`, if it is short and plain enough to show in a command.
pub fn as_typed(text: &[u8]) -> Option<String> {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~' | b'\t'..=b'\r');
    (text.len() <= MAX_TYPED_BYTES && text.iter().all(is_plain)).then(|| printable(text))
}

/// The start of `text`, with one printable ASCII character for each byte.
pub fn printable(text: &[u8]) -> String {
    let shown = |&byte: &u8| match byte {
        b' '..=b'~' => byte.into(),
        b'\t'..=b'\r' => ' ',
        _ => '@',
    };
    text.iter().take(MAX_TYPED_BYTES).map(shown).collect()
}
