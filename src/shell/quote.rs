//! Text as one word of a shell, which stands for itself.

/// Appends `text` as one word of `sh` that stands for itself. Only an integer goes unquoted.
pub fn push_sh(script: &mut Vec<u8>, text: &[u8]) {
    if text.is_empty() {
        return script.extend_from_slice(b"''");
    }
    if crate::value::is_integer(text) {
        return script.extend_from_slice(text);
    }
    for (index, run) in text.split(|&byte| byte == b'\'').enumerate() {
        if index > 0 {
            script.extend_from_slice(b"\\'");
        }
        // An empty run is left out, because zsh's RC_QUOTES gives `''` a meaning.
        if !run.is_empty() {
            script.push(b'\'');
            script.extend_from_slice(run);
            script.push(b'\'');
        }
    }
}

/// Appends `text` as one word of fish. It is plain ASCII, so that no locale reads it another way.
pub fn push_fish(script: &mut Vec<u8>, text: &[u8]) {
    if text.is_empty() {
        script.extend_from_slice(b"''");
    }
    for &byte in text {
        if is_harmless(byte) {
            script.push(byte)
        } else {
            script.extend(format!("\\X{byte:02x}").bytes())
        }
    }
}

fn is_harmless(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_-+/.".contains(&byte)
}

/// `text` as one word for a person to type, quoted only if it needs to be.
pub fn for_people(text: &str) -> String {
    if !text.is_empty() && text.bytes().all(is_harmless) {
        return text.into();
    }
    let mut word = Vec::new();
    push_sh(&mut word, text.as_bytes());
    String::from_utf8_lossy(&word).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quoting_leaves_only_integers_bare() {
        for (text, word) in [
            ("-12", "-12"),
            ("", "''"),
            ("~", "'~'"),
            ("a b", "'a b'"),
            ("it's", r"'it'\''s'"),
            ("''", r"\'\'"),
        ] {
            let mut script = Vec::new();
            push_sh(&mut script, text.as_bytes());
            assert_eq!(script, word.as_bytes());
        }
    }
}
