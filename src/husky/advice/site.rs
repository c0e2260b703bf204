//! The text around a fault, and the mended commands that advice makes of it.

use crate::husky::span::Span;
use crate::variables::checked_name;

/// Nobody retypes a longer expression, so advice on one shows only the part to change.
const MAX_TYPED_BYTES: usize = 160;

pub struct Advice {
    pub text: String,
    pub fix: Option<Fix>,
}

/// The command that the user probably meant.
pub struct Fix {
    /// Shell code that must come first, each command ending in `; `.
    pub setup: String,
    /// An option that the command lacks.
    pub option: Option<&'static str>,
    pub source: String,
}

impl Advice {
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            fix: None,
        }
    }

    /// Adds the mended command, if there is one.
    pub fn or_run(self, fix: Option<Fix>) -> Self {
        Self { fix, ..self }
    }
}

impl Fix {
    pub fn new(source: impl AsRef<str>) -> Self {
        Self {
            setup: String::new(),
            option: None,
            source: source.as_ref().trim().into(),
        }
    }
}

/// All of it is short, printable ASCII.
pub struct Site {
    pub before: String,
    pub token: String,
    pub after: String,
    /// Whether the three parts are all of the source.
    is_whole: bool,
}

impl Site {
    pub fn new(source: &[u8], span: Span) -> Self {
        let (before, after) = (&source[..span.start as usize], &source[span.end as usize..]);
        Self {
            before: printable(&before[before.len().saturating_sub(MAX_TYPED_BYTES)..]),
            token: printable(span.text(source)),
            after: printable(after),
            is_whole: as_typed(source).is_some(),
        }
    }

    pub fn source(&self) -> String {
        [&*self.before, &self.token, &self.after].concat()
    }

    /// The command with another expression, which was made from this one's parts.
    pub fn rewritten(&self, source: impl AsRef<str>) -> Option<Fix> {
        self.is_whole.then(|| Fix::new(source))
    }

    pub fn with_token(&self, token: &str) -> Option<Fix> {
        self.rewritten([&*self.before, token, &self.after].concat())
    }

    pub fn with_option(&self, option: &'static str) -> Option<Fix> {
        Some(Fix {
            option: Some(option),
            ..self.rewritten(self.source())?
        })
    }

    pub fn with_setup(&self, setup: &str) -> Option<Fix> {
        Some(Fix {
            setup: format!("{setup}; "),
            ..self.rewritten(self.source())?
        })
    }
}

/// `text`, if it is short and plain enough to show in a command.
pub fn as_typed(text: &[u8]) -> Option<String> {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~' | b'\t'..=b'\r');
    (text.len() <= MAX_TYPED_BYTES && text.iter().all(is_plain)).then(|| printable(text))
}

fn printable(text: &[u8]) -> String {
    let shown = |&byte: &u8| match byte {
        b' '..=b'~' => byte.into(),
        b'\t'..=b'\r' => ' ',
        _ => '@',
    };
    text.iter().take(MAX_TYPED_BYTES).map(shown).collect()
}

/// `inner` between `before` and `after`, in parentheses unless it is all of a value there.
pub fn spliced(before: &str, inner: &str, after: &str) -> String {
    let (left, right) = (before.trim_end(), after.trim_start());
    let follows_assignment =
        left.ends_with('=') && !["==", "!=", "<=", ">="].iter().any(|op| left.ends_with(op));
    let is_alone = (left.is_empty() || follows_assignment) && right.is_empty();
    let is_enclosed = left.ends_with('(') && right.starts_with(')');
    if is_alone || is_enclosed {
        format!("{before}{inner}{after}")
    } else {
        format!("{before}({inner}){after}")
    }
}

pub fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

pub fn is_name(text: &str) -> bool {
    checked_name(text.as_bytes()).is_ok()
}

pub fn leading_word(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(is_word_character).len()]
}

/// The text before its last word, and that word.
pub fn split_last_word(text: &str) -> (&str, &str) {
    text.split_at(text.trim_end_matches(is_word_character).len())
}

/// The length of the bracketed text that `text` starts with.
pub fn bracketed_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |character| {
        depth += i32::from("({".contains(character)) - i32::from(")}".contains(character));
        depth == 0
    };
    text.starts_with(['(', '{'])
        .then(|| text.find(closes).map(|close| close + 1))?
}
