//! What Unix shells make of text: which names are variables, how to quote a value, and which
//! variables they run as code.

use crate::store::Refusal;

/// Variables that bash, zsh or ksh expand when they use them, command substitutions included.
const EXPANDED: &[&str] = &[
    "BASH_ENV",
    "ENV",
    "MAILPATH",
    "PROMPT",
    "PROMPT2",
    "PROMPT3",
    "PROMPT4",
    "PROMPT_EOL_MARK",
    "PS0",
    "PS1",
    "PS2",
    "PS3",
    "PS4",
    "RPROMPT",
    "RPROMPT2",
    "RPS1",
    "RPS2",
    "SPROMPT",
    "prompt",
];

/// Variables whose value is a command.
const EXECUTED: &[&str] = &["BASH_ALIASES", "BASH_CMDS", "NULLCMD", "PROMPT_COMMAND", "READNULLCMD"];

/// Variables that some shell treats as arithmetic without being asked.
const ARITHMETIC: &[&str] = &[
    "BASHPID",
    "BAUD",
    "COLUMNS",
    "DIRSTACKSIZE",
    "EGID",
    "ERRNO",
    "EUID",
    "FUNCNEST",
    "GID",
    "HISTCMD",
    "HISTSIZE",
    "JOBMAX",
    "KEYTIMEOUT",
    "LINENO",
    "LINES",
    "LISTMAX",
    "LOGCHECK",
    "MAILCHECK",
    "OPTIND",
    "PERIOD",
    "PPID",
    "RANDOM",
    "REPORTMEMORY",
    "REPORTTIME",
    "SAVEHIST",
    "SECONDS",
    "SHLVL",
    "SRANDOM",
    "TMOUT",
    "TRY_BLOCK_ERROR",
    "TRY_BLOCK_INTERRUPT",
    "UID",
    "ZLE_RPROMPT_INDENT",
];

/// `text`, if it is the name of a variable.
pub fn checked_name(text: &[u8]) -> Result<&str, Refusal> {
    let is_name = text.first().is_some_and(|first| !first.is_ascii_digit())
        && text.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let name = str::from_utf8(text).ok().filter(|_| is_name);
    name.ok_or_else(|| Refusal::new("is not a variable name"))
}

/// Refuses a value that a shell would run as code merely because of the variable's name.
pub fn check_inert(name: &str, value: &[u8]) -> Result<(), Refusal> {
    // A prompt's own escapes, such as `\044`, can spell a dollar sign.
    let can_expand = || value.iter().any(|byte| b"$`\\".contains(byte));
    if ARITHMETIC.contains(&name) {
        Refusal::unless_integer(value)
    } else if EXECUTED.contains(&name) || (EXPANDED.contains(&name) && can_expand()) {
        Err(Refusal::new("holds code that the shell runs"))
    } else {
        Ok(())
    }
}

/// Appends `text` as one word of `sh` that stands for itself. Only an integer goes unquoted.
pub fn push_quoted(script: &mut Vec<u8>, text: &[u8]) {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quoting_leaves_only_integers_bare() {
        for (text, word) in
            [("-12", "-12"), ("", "''"), ("~", "'~'"), ("a b", "'a b'"), ("it's", r"'it'\''s'"), ("''", r"\'\'")]
        {
            let mut script = Vec::new();
            push_quoted(&mut script, text.as_bytes());
            assert_eq!(script, word.as_bytes());
        }
    }

    #[test]
    fn code_variables_take_only_harmless_text() {
        assert!(check_inert("ENV", b"production").is_ok());
        assert!(check_inert("OPTIND", b"2").is_ok());
        assert!(check_inert("text", b"$(date)").is_ok());
        assert!(check_inert("PS4", b"$(date)").is_err());
        assert!(check_inert("PS1", br"\044(date)").is_err());
        assert!(check_inert("PROMPT_COMMAND", b"date").is_err());
        assert!(check_inert("OPTIND", b"a[$(date)]").is_err());
    }
}
