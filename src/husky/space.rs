//! The white space that separates tokens, and that may stand around a value.

/// `text` without white space at either end. Rust's `trim_ascii` would leave a vertical tab.
#[inline(always)]
pub fn trim(text: &[u8]) -> &[u8] {
    let text = trim_start(text);
    &text[..text.len() - text.iter().rev().take_while(is_space).count()]
}

#[inline(always)]
pub fn trim_start(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(is_space).count()..]
}

#[inline(always)]
fn is_space(byte: &&u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}
