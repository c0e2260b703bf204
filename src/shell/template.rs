//! Turns the templates in `function/` into shell code.

use super::exchange::PROTOCOL;

/// What each `@NAME@` stands for in every template.
fn constant(name: &str) -> Option<&'static str> {
    Some(match name {
        // The characters of a name. They are written out, because a range depends on the locale.
        "WORD" => "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
        // Every other character of an expression, white space included, as one quoted word. Because any of
        // them ends a name, a new operator needs no change to a function.
        "SEPARATORS" => concat!(
            r##"' !"#$%&'\''()*+,-./:;<=>?@[\]^`{|}~"##,
            "\t\n\x0b\x0c\r'"
        ),
        // The letters of Husky's short options.
        "LETTERS" => "dept",
        "PROTOCOL" => PROTOCOL,
        "NEWLINE" => "'\n'",
        // The settings that the builtin sees unexported, and that a function must therefore export. Only those
        // that are set are named, because a shell may load its locale again for each.
        "SETTINGS" => concat!(
            r#"${EXPR_DIALECT+"EXPR_DIALECT"} ${EXPR_MODE+"EXPR_MODE"} ${EXPR_EXPLAIN+"EXPR_EXPLAIN"} "#,
            r#"${EXPR_ON_ERROR+"EXPR_ON_ERROR"} "#,
            r#"${NO_COLOR+"NO_COLOR"} ${LANG+"LANG"} ${LC_ALL+"LC_ALL"} ${LC_COLLATE+"LC_COLLATE"} "#,
            r#"${LC_CTYPE+"LC_CTYPE"} ${LC_MESSAGES+"LC_MESSAGES"} ${LC_NUMERIC+"LC_NUMERIC"}"#,
        ),
        // The kernel takes 128 KB for one variable of the environment, and usually 2 MB for all of them.
        "VALUE_BYTES" => "120000",
        "TOTAL_BYTES" => "1000000",
        // In bash and zsh, a user's function can take the place of set or unset. Other shells forbid that.
        "BUILTIN" => r#"${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"}"#,
        // Tells the families of shells apart. A parent can export ZSH_VERSION or BASH_VERSION by mistake, but
        // hardly these variables.
        "FAMILY" => "${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-}",
        _ => return None,
    })
}

/// `template` without comments, blank lines and indentation, and with each `@NAME@` replaced by what
/// `value_of` gives, or else by its constant. A replacement is never searched for more names.
///
/// An interactive zsh would take a comment for a command, and every byte adds to the time of loading.
pub fn fill(template: &str, value_of: impl Fn(&str) -> Option<Vec<u8>>) -> Vec<u8> {
    let lines = template.split_inclusive('\n');
    let text: String = lines
        .map(|line| line.trim_start_matches(' '))
        .filter(|line| !line.starts_with(['#', '\n']))
        .collect();
    let mut code = Vec::new();
    let mut rest = &*text;
    while let Some((before, after)) = rest.split_once('@') {
        code.extend_from_slice(before.as_bytes());
        rest = after;
        if let Some((name, after)) = after.split_once('@')
            && name.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'_'))
            && let Some(value) = value_of(name).or_else(|| constant(name).map(Vec::from))
        {
            code.extend(value);
            rest = after;
        } else {
            code.push(b'@');
        }
    }
    code.extend_from_slice(rest.as_bytes());
    code
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{line::options::is_short_option, variables::is_name_byte};

    #[test]
    fn the_functions_know_each_short_option() {
        let letters = constant("LETTERS").unwrap().as_bytes();
        for byte in 0..=u8::MAX {
            assert_eq!(letters.contains(&byte), is_short_option(&[b'-', byte]));
        }
    }

    #[test]
    fn the_functions_split_names_where_the_lexer_does() {
        let [word, separators] =
            ["WORD", "SEPARATORS"].map(|name| constant(name).unwrap().as_bytes());
        for byte in (b' '..=b'~').chain(b'\t'..=b'\r') {
            assert_eq!(word.contains(&byte), is_name_byte(byte));
            assert_ne!(separators.contains(&byte), is_name_byte(byte));
        }
    }
}
