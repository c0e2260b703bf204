//! `--init SHELL`: the code that puts `expr` into a shell.

use std::path::{Path, PathBuf};

use super::layout::{MODULE, library_folder, library_in, without_library};
use super::quote::Syntax;
use crate::variables::is_name_byte;

pub const KNOWN_SHELLS: &str = "the known shells are bash, zsh, fish and sh, which may also be \
    named: dash, ksh, yash...; auto suits all of them but fish";

/// What is printed when there is no such code, so that the `eval` fails too.
pub const FAILURE: &[u8] = b"(exit 2)\n";

/// bash before 4.4 would load the library without asking it whether it suits.
const LOAD_IN_BASH: &str = r#"if [[ $BASH_VERSION == 4.4.* || $BASH_VERSION == 5.* ]] && \builtin enable -f @LIBRARY@ expr 2>&-; then
    \builtin unset -f expr
else
"#;
const LOAD_IN_ZSH: &str = r#"if () { builtin local module_path; module_path=(@FOLDER@); builtin zmodload -i @MODULE@ } 2>/dev/null; then
    builtin unfunction -m expr || builtin true
else
"#;

/// A script must stay quiet, but a person at a prompt should know.
const NOTE_AT_PROMPT: &str = "case $- in *i*) \\builtin echo @NOTE@ >&2 ;; esac\n";

/// Keeps the function out of a shell that embeds us, which may pass for bash or for a POSIX shell.
const UNLESS_EMBEDDED: &str = "if _husky_expr_is_embedded; then \\:; else\n";

/// What joins the lines of a word of `load.sh`, which sets this variable.
const NEWLINE: &[u8] = b"\"$_husky_expr_n\"\\\n";

/// The builtin sees these unexported, so the program must too.
const SETTINGS: [&str; 10] = [
    "EXPR_DIALECT",
    "EXPR_MODE",
    "EXPR_EXPLAIN",
    "NO_COLOR",
    "LANG",
    "LC_ALL",
    "LC_COLLATE",
    "LC_CTYPE",
    "LC_MESSAGES",
    "LC_NUMERIC",
];

/// The kernel takes 128 KB for one variable of the environment, and usually 2 MB for all of them.
const VALUE_BYTES: usize = 120_000;
const TOTAL_BYTES: usize = 1_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shell {
    Bash,
    Zsh,
    Fish,
    /// Any Bourne shell, which gets the function of its family.
    Sh,
    /// Any Bourne shell, which gets the builtin if it can load it.
    Auto,
}

impl Shell {
    /// The shell with this name or path, as in `$SHELL` or `$0`.
    pub fn named(path: &[u8]) -> Option<Self> {
        let name = path.rsplit(|&byte| byte == b'/').next()?;
        Some(match name.strip_prefix(b"-").unwrap_or(name) {
            b"auto" => Self::Auto,
            b"bash" => Self::Bash,
            b"zsh" => Self::Zsh,
            b"fish" => Self::Fish,
            b"sh" | b"posix" | b"ash" | b"busybox" | b"dash" | b"ksh" | b"ksh93" | b"lksh"
            | b"mksh" | b"posh" | b"yash" => Self::Sh,
            _ => return None,
        })
    }

    /// The code for this shell. It runs `program` by that path, so that an upgrade can move a link,
    /// and by the resolved one if the link is gone. If it `explains`, it says when the builtin is missing.
    pub fn init(self, program: &Path, explains: bool) -> Vec<u8> {
        let resolved = program.canonicalize().unwrap_or_else(|_| program.into());
        let code = Code {
            shell: self,
            program,
            library_folder: library_folder(&resolved),
            resolved,
            explains,
        };
        match self {
            Self::Fish => code.filled(include_str!("function/fish.fish")),
            _ => fill(include_str!("function/load.sh"), |family| {
                code.family(family)
            }),
        }
    }
}

/// What goes into the templates in `function/`.
struct Code<'p> {
    shell: Shell,
    program: &'p Path,
    resolved: PathBuf,
    library_folder: Option<PathBuf>,
    explains: bool,
}

impl Code<'_> {
    /// The code for one family of shells, as one word for `load.sh`.
    fn family(&self, family: &str) -> Option<Vec<u8>> {
        let unless_embedded = |function| [UNLESS_EMBEDDED, function, "fi\n"].concat();
        let template = match family {
            "ZSH" => self.builtin_or(Shell::Zsh, LOAD_IN_ZSH, include_str!("function/zsh.zsh")),
            "BASH" | "POSIX" | "KSH" | "MKSH" if self.shell == Shell::Zsh => String::new(),
            "BASH" => {
                let function = unless_embedded(include_str!("function/bash.sh"));
                self.builtin_or(Shell::Bash, LOAD_IN_BASH, &function)
            }
            "POSIX" => unless_embedded(include_str!("function/posix.sh")),
            "KSH" => include_str!("function/ksh.sh").into(),
            "MKSH" => include_str!("function/mksh.sh").into(),
            _ => return None,
        };
        let code = self.filled(&template);
        let lines = code.split(|&byte| byte == b'\n');
        let words: Vec<_> = lines.map(|line| self.word(line)).collect();
        Some(words.join(NEWLINE))
    }

    /// `function`, after the attempt to load the builtin if that is wanted in `shell`.
    fn builtin_or(&self, shell: Shell, loader: &str, function: &str) -> String {
        let is_wanted = self.shell == shell || self.shell == Shell::Auto;
        if is_wanted && self.library_folder.is_some() {
            [loader, function, "fi\n"].concat()
        } else if is_wanted && self.explains {
            [NOTE_AT_PROMPT, function].concat()
        } else {
            function.into()
        }
    }

    fn filled(&self, template: &str) -> Vec<u8> {
        fill(template, |name| self.placeholder(name))
    }

    fn placeholder(&self, name: &str) -> Option<Vec<u8>> {
        let path = |path: &Path| self.word(path.as_os_str().as_encoded_bytes());
        let printable = (b' '..=b'~').chain(b'\t'..=b'\r');
        Some(match name {
            "PROGRAM" => path(self.program),
            "RESOLVED" => path(&self.resolved),
            "FOLDER" => path(self.library_folder.as_ref()?),
            "LIBRARY" => path(&library_in(self.library_folder.as_ref()?)),
            "NOTE" => self.word(
                format!(
                    "expr: note: {}\n--init sh asks for the function, without this note.",
                    without_library()
                )
                .as_bytes(),
            ),
            "MODULE" => MODULE.into(),
            // Only those that are set, because a shell may load its locale again for each.
            "SETTINGS" => SETTINGS
                .map(|name| format!("${{{name}+\"{name}\"}}"))
                .join(" ")
                .into(),
            // The characters of a name are written out, because a range depends on the locale.
            "WORD" => printable.filter(|&byte| is_name_byte(byte)).collect(),
            // Any other character ends a name, so a new operator needs no change to a function.
            "SEPARATORS" => {
                let others: Vec<u8> = printable.filter(|&byte| !is_name_byte(byte)).collect();
                self.word(&others)
            }
            "NEWLINE" => self.word(b"\n"),
            "VALUE_BYTES" => VALUE_BYTES.to_string().into(),
            "TOTAL_BYTES" => TOTAL_BYTES.to_string().into(),
            _ => return None,
        })
    }

    fn word(&self, text: &[u8]) -> Vec<u8> {
        match self.shell {
            Shell::Fish => Syntax::Fish.word(text),
            _ => Syntax::Sh.word(text),
        }
    }
}

/// `template` with each `@NAME@` replaced. What is put in is never searched for more.
///
/// Comments are dropped, because an interactive zsh would take them for commands.
fn fill(template: &str, value_of: impl Fn(&str) -> Option<Vec<u8>>) -> Vec<u8> {
    let is_code = |line: &&str| !line.trim_start().starts_with('#');
    let text: String = template.split_inclusive('\n').filter(is_code).collect();
    let mut code = Vec::new();
    let mut rest = &*text;
    while let Some((before, after)) = rest.split_once('@') {
        code.extend_from_slice(before.as_bytes());
        rest = after;
        if let Some((name, after)) = after.split_once('@')
            && let Some(value) = value_of(name)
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
