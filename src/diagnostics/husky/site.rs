//! The text around a fault, and the mended expressions that advice makes of it.

use super::fix::{Added, Fix};
use crate::diagnostics::typed::{MAX_TYPED_BYTES, as_typed, printable};
use crate::host::Host;
use crate::husky::span::Span;
use crate::line::Line;
use crate::variables::checked_name;

pub struct Site<'a> {
    pub line: &'a Line<'a>,
    pub host: &'a dyn Host,
    /// The expression and the fault, as they were given.
    pub bytes: &'a [u8],
    pub span: Span,
    /// These three are short, printable ASCII.
    pub before: String,
    pub token: String,
    pub after: String,
}

impl<'a> Site<'a> {
    pub fn new(line: &'a Line, host: &'a dyn Host, bytes: &'a [u8], span: Span) -> Self {
        let (before, after) = (&bytes[..span.start as usize], &bytes[span.end as usize..]);
        Self {
            line,
            host,
            bytes,
            span,
            before: printable(&before[before.len().saturating_sub(MAX_TYPED_BYTES)..]),
            token: printable(span.text(bytes)),
            after: printable(after),
        }
    }

    pub fn source(&self) -> String {
        [&*self.before, &self.token, &self.after].concat()
    }

    /// The text of the expression from one of its offsets to another, without space around it.
    pub fn between(&self, start: u32, end: u32) -> String {
        printable(Span { start, end }.text(self.bytes))
            .trim()
            .into()
    }

    /// The command with another expression, unless the parts that it was made from are cut short.
    pub fn rewritten(&self, source: impl AsRef<str>) -> Option<Fix> {
        as_typed(self.bytes).map(|_| Fix::new(source))
    }

    pub fn with_token(&self, token: &str) -> Option<Fix> {
        self.rewritten([&*self.before, token, &self.after].concat())
    }

    /// As [`with_token`](Self::with_token), in parentheses where they may be needed.
    pub fn with_part(&self, part: &str) -> Option<Fix> {
        self.rewritten(spliced(&self.before, part, &self.after))
    }

    pub fn with_option(&self, option: Added) -> Option<Fix> {
        Some(self.rewritten(self.source())?.with_option(option))
    }

    /// The same command after another, given in both languages.
    pub fn after_command(&self, in_sh: &str, in_fish: &str) -> Option<Fix> {
        let command = if self.host.is_fish() { in_fish } else { in_sh };
        Some(
            self.rewritten(self.source())?
                .with_setup(format!("{command}; ")),
        )
    }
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
        depth += i32::from("({[".contains(character)) - i32::from(")}]".contains(character));
        depth == 0
    };
    text.starts_with(['(', '{', '['])
        .then(|| text.find(closes).map(|close| close + 1))?
}

/// `wanted`, or a name like it, that is not a word of `taken`.
pub fn new_name(wanted: &str, taken: &str) -> String {
    let mut name = wanted.to_owned();
    while taken
        .split(|c| !is_word_character(c))
        .any(|word| word == name)
    {
        name.push('_');
    }
    name
}
