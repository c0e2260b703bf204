//! `--init SHELL`: the code that puts `expr` into a shell.

use std::env::consts::DLL_SUFFIX;
use std::path::{Path, PathBuf};

use super::quote::{push_fish, push_sh};

pub const KNOWN_SHELLS: &str =
    "the known shells are bash, zsh, fish and sh, which may also be named: dash, ksh, yash...";

/// What is printed when there is no such code, so that the `eval` fails too.
pub const FAILURE: &[u8] = b"(exit 2)\n";

/// The shared library without its suffix, which is also its name as a zsh module.
const MODULE: &str = "libhusky_expr_builtin";

/// bash before 4.4 would load the library without asking it whether it suits.
const LOAD_IN_BASH: &str = r#"if [[ $BASH_VERSION == 4.4.* || $BASH_VERSION == 5.* ]] && \builtin enable -f @LIBRARY@ expr 2>&-; then
    \builtin unset -f expr
else
"#;
const LOAD_IN_ZSH: &str = r#"if () { builtin local module_path; module_path=(@FOLDER@); builtin zmodload -i @MODULE@ } 2>/dev/null; then
    builtin unfunction -m expr || builtin true
else
"#;

/// The builtin sees these unexported, so the program must too.
const SETTINGS: [&str; 9] = [
    "EXPR_DIALECT",
    "EXPR_MODE",
    "EXPR_EXPLAIN",
    "NO_COLOR",
    "LANG",
    "LC_ALL",
    "LC_COLLATE",
    "LC_CTYPE",
    "LC_MESSAGES",
];

/// The characters of a name, written out because a range such as a-z depends on the locale.
const WORD: &str = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/// All that can stand beside a name in a Husky call.
const SEPARATORS: &str = " \t\n\x0b\x0c\r{}()!~*/%+-<>=&^|?:";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shell {
    Bash,
    Zsh,
    Fish,
    /// Any Bourne shell, which gets the function of its family.
    Sh,
}

impl Shell {
    /// The shell with this name or path, as in `$SHELL` or `$0`.
    pub fn named(path: &[u8]) -> Option<Self> {
        let name = path.rsplit(|&byte| byte == b'/').next()?;
        Some(match name.strip_prefix(b"-").unwrap_or(name) {
            b"bash" => Self::Bash,
            b"zsh" => Self::Zsh,
            b"fish" => Self::Fish,
            b"sh" | b"posix" | b"ash" | b"busybox" | b"dash" | b"ksh" | b"ksh93" | b"lksh"
            | b"mksh" | b"posh" | b"yash" => Self::Sh,
            _ => return None,
        })
    }

    /// The code for this shell. It runs `program` by that path, so that an upgrade can move a link,
    /// and by the resolved one if the link is gone.
    pub fn init(self, program: &Path) -> Vec<u8> {
        let resolved = program.canonicalize().unwrap_or_else(|_| program.into());
        let folder = library_folder(&resolved);
        let word = |text: &[u8]| {
            let mut word = Vec::new();
            if self == Self::Fish {
                push_fish(&mut word, text)
            } else {
                push_sh(&mut word, text)
            };
            word
        };
        let path = |path: &Path| word(path.as_os_str().as_encoded_bytes());
        let blank = |name: &str| match name {
            "PROGRAM" => Some(path(program)),
            "RESOLVED" => Some(path(&resolved)),
            "FOLDER" => folder.as_deref().map(path),
            "LIBRARY" => folder.as_deref().map(|folder| path(&library_in(folder))),
            "MODULE" => Some(MODULE.into()),
            // Only those that are set, because a shell may load its locale again for each.
            "SETTINGS" => Some(
                SETTINGS
                    .map(|name| format!("${{{name}+\"{name}\"}}"))
                    .join(" ")
                    .into(),
            ),
            "WORD" => Some(WORD.into()),
            "SEPARATORS" => Some(word(SEPARATORS.as_bytes())),
            "NEWLINE" => Some(word(b"\n")),
            _ => None,
        };
        if self == Self::Fish {
            return fill(include_str!("function/fish.fish"), blank);
        }
        let function = |text: &str| fill(text, blank);
        let or_function = |shell, loader, text| match folder {
            Some(_) if self == shell => function(&[loader, text, "fi\n"].concat()),
            _ => function(text),
        };
        fill(include_str!("function/load.sh"), |family| {
            let code = match family {
                "ZSH" => or_function(Self::Zsh, LOAD_IN_ZSH, include_str!("function/zsh.zsh")),
                "BASH" | "POSIX" | "KSH" | "MKSH" if self == Self::Zsh => Vec::new(),
                "BASH" => or_function(Self::Bash, LOAD_IN_BASH, include_str!("function/bash.sh")),
                "POSIX" => function(include_str!("function/posix.sh")),
                "KSH" => function(include_str!("function/ksh.sh")),
                "MKSH" => function(include_str!("function/mksh.sh")),
                _ => return None,
            };
            // Where zsh emulates csh, no quotation may span lines.
            let lines = code.split(|&byte| byte == b'\n').map(word);
            Some(if self == Self::Zsh {
                lines.collect::<Vec<_>>().join(&b"$'\\n'\\\n"[..])
            } else {
                word(&code)
            })
        })
    }
}

/// Beside the program, as after a build, or in `../lib/husky-expr`, as after an install.
fn library_folder(program: &Path) -> Option<PathBuf> {
    let beside = program.parent()?;
    let installed = beside.parent().map(|prefix| prefix.join("lib/husky-expr"));
    [beside.into()]
        .into_iter()
        .chain(installed)
        .find(|folder| library_in(folder).is_file())
}

fn library_in(folder: &Path) -> PathBuf {
    folder.join(format!("{MODULE}{DLL_SUFFIX}"))
}

/// `template` with each `@NAME@` replaced. What is put in is never searched for more.
///
/// Comments are dropped, because an interactive zsh would take them for commands.
fn fill(template: &str, blank: impl Fn(&str) -> Option<Vec<u8>>) -> Vec<u8> {
    let lines = template
        .split_inclusive('\n')
        .filter(|line| !line.trim_start().starts_with('#'));
    let (mut code, text) = (Vec::new(), lines.collect::<String>());
    let mut rest = &*text;
    while let Some((before, after)) = rest.split_once('@') {
        let filled = after
            .split_once('@')
            .and_then(|(name, after)| Some((blank(name)?, after)));
        let (filling, after) = filled.unwrap_or((b"@".into(), after));
        code.extend([before.as_bytes(), &filling].concat());
        rest = after;
    }
    code.extend_from_slice(rest.as_bytes());
    code
}
