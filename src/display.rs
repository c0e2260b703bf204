//! Users' text made safe to show: one line, no control characters, and of bounded length.

use std::{fmt::Write, ops::Range};

const ELLIPSIS: &str = "...";

/// How many characters of a name, token or value a message shows.
const QUOTED_CHARS: usize = 48;

/// An error about a value that is no number keeps a copy of this many bytes of the value. That is enough to
/// quote the value and to choose advice, and spares the error a copy of a huge text.
const KEPT_BYTES: usize = 256;

/// The longest UTF-8 character.
const MAX_CHAR_BYTES: usize = 4;

/// Which characters may be shown as themselves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Charset {
    Ascii,
    Unicode,
}

impl Charset {
    /// The start of `text`, up to about `limit` characters.
    pub fn head(self, text: &[u8], limit: usize) -> String {
        let window = &text[..text.len().min((limit + 1) * MAX_CHAR_BYTES)];
        let shown = self.escape(window);
        let kept = fitting(shown.iter(), limit);
        shown[..kept].concat() + if kept < shown.len() { ELLIPSIS } else { "" }
    }

    /// The end of `text`, up to about `limit` characters.
    pub fn tail(self, text: &[u8], limit: usize) -> String {
        let window = &text[text.len().saturating_sub((limit + 2) * MAX_CHAR_BYTES)..];
        let shown = self.escape(window);
        let cut = shown.len() - fitting(shown.iter().rev(), limit);
        String::from(if cut > 0 { ELLIPSIS } else { "" }) + &shown[cut..].concat()
    }

    /// How each character, or stray byte, of `text` is shown.
    fn escape(self, text: &[u8]) -> Vec<String> {
        let mut shown = Vec::new();
        for chunk in text.utf8_chunks() {
            shown.extend(chunk.valid().chars().map(|c| self.escape_char(c)));
            shown.extend(chunk.invalid().iter().map(|&byte| hex(&[byte])));
        }
        shown
    }

    fn escape_char(self, c: char) -> String {
        match c {
            ' '..='~' => c.into(),
            '\t' | '\n' | '\r' => c.escape_default().collect(),
            _ if c.is_ascii() || self == Self::Ascii => hex(c.to_string().as_bytes()),
            // `escape_debug` has Rust's table of invisible characters. A letter before `c` keeps it from
            // escaping a combining mark.
            _ => format!("a{c}").escape_debug().skip(1).collect(),
        }
    }
}

/// `text` in single quotes, for the middle of a message.
pub fn quoted(text: &[u8]) -> String {
    format!("'{}'", Charset::Unicode.head(text, QUOTED_CHARS))
}

/// As [`quoted`]. If that would cut `text` before the end of the `fault`, this quotes the part around
/// the fault instead.
pub fn quoted_around(text: &[u8], fault: Range<usize>) -> String {
    const BEFORE_CHARS: usize = QUOTED_CHARS / 3;
    let through_fault = Charset::Unicode.head(&text[..fault.end], QUOTED_CHARS);
    if !through_fault.ends_with(ELLIPSIS) {
        return quoted(text);
    }
    let before = Charset::Unicode.tail(&text[..fault.start], BEFORE_CHARS);
    let room = QUOTED_CHARS - before.chars().count().min(BEFORE_CHARS);
    format!(
        "'{before}{}'",
        Charset::Unicode.head(&text[fault.start..], room)
    )
}

/// `a, b or c`, where `conjunction` is `or`.
pub fn listed(words: &[&str], conjunction: &str) -> String {
    match words {
        [others @ .., last] if !others.is_empty() => {
            format!("{} {conjunction} {last}", others.join(", "))
        }
        _ => words.concat(),
    }
}

/// The part of a refused `value` that its error keeps, for the message and the advice.
pub fn kept_for_advice(value: &[u8]) -> &[u8] {
    &value[..value.len().min(KEPT_BYTES)]
}

/// How many of the first `pieces` fit together in `limit` characters.
fn fitting<'a>(pieces: impl Iterator<Item = &'a String>, limit: usize) -> usize {
    let mut used = 0;
    let fits = |piece: &&String| {
        used += piece.chars().count();
        used <= limit
    };
    pieces.take_while(fits).count()
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::new(), |mut shown, byte| {
        let _ = write!(shown, "\\x{byte:02x}");
        shown
    })
}

#[cfg(test)]
mod tests {
    use super::Charset::{Ascii, Unicode};
    use super::*;

    #[test]
    fn controls_and_invisible_characters_are_escaped() {
        assert_eq!(quoted(b"7\r\n\x1b[0m\xff"), r"'7\r\n\x1b[0m\xff'");
        assert_eq!(
            quoted("\u{feff}1\u{a0}\u{202e}\u{9b}".as_bytes()),
            r"'\u{feff}1\u{a0}\u{202e}\u{9b}'"
        );
        assert_eq!(quoted("e\u{301}猫".as_bytes()), "'e\u{301}猫'");
        assert_eq!(Ascii.head("é".as_bytes(), 20), r"\xc3\xa9");
    }

    #[test]
    fn a_long_expression_is_quoted_around_its_fault() {
        let text = format!("{}7 / 0{}", "1 + ".repeat(30), " + 2".repeat(30));
        assert_eq!(
            quoted_around(text.as_bytes(), 122..123),
            "'...+ 1 + 1 + 1 + 7 / 0 + 2 + 2 + 2 + 2 + 2 + 2 + 2 ...'"
        );
        assert_eq!(
            quoted_around(text.as_bytes(), 2..3),
            quoted(text.as_bytes())
        );
        assert!(quoted_around(text.as_bytes(), 245..245).ends_with("+ 2 + 2'"));
    }

    #[test]
    fn long_text_is_cut_between_characters() {
        let text = "😀".repeat(100);
        assert_eq!(Unicode.head(text.as_bytes(), 2), "😀😀...");
        assert_eq!(Unicode.tail(text.as_bytes(), 2), "...😀😀");
        assert_eq!(Unicode.head(b"abc", 3), "abc");
        assert_eq!(Unicode.tail(b"abc", 3), "abc");
    }
}
