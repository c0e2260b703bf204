//! `--init SHELL`: the code that puts `expr` into a shell.

use std::path::Path;

use super::caller::EXIT_FISH;
use super::layout::{function_folder, library_of, without_library};
use super::loader::{self, Paths};
use super::quote::{Syntax, word_for_both};
use super::template::fill;

pub const KNOWN_SHELLS: &str = "the known shells are bash, zsh, fish and sh, which may also be \
    named: dash, ksh, yash...; auto suits all of them but fish";

/// What `--init` prints when it fails, so that the `eval` fails too.
pub const FAILURE: &[u8] = b"(exit 2)\n";

/// A Bourne shell gets fish's code from `--init "$SHELL"` if its user logs in with fish. Both can parse
/// these lines, and only fish reads `'\\'` as one backslash.
const FISH_OR_BOURNE: &str = r"test '\\' != \\ || eval @FISH@
test '\\' = \\ || eval @BOURNE@
";

/// What `--init` is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shell {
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
            b"auto" | b"bash" | b"zsh" => Self::Auto,
            b"fish" => Self::Fish,
            b"sh" | b"posix" | b"ash" | b"busybox" | b"dash" | b"ksh" | b"ksh93" | b"lksh"
            | b"mksh" | b"oksh" | b"pdksh" | b"posh" | b"yash" => Self::Sh,
            _ => return None,
        })
    }

    /// The code for this shell. The function runs `program` by that path, so that an upgrade can move a
    /// link, and by the resolved path if the link is gone. With `explains`, the code says at a prompt
    /// that the builtin is missing.
    pub fn init(self, program: &Path, explains: bool) -> Vec<u8> {
        let resolved = program.canonicalize().unwrap_or_else(|_| program.into());
        if self == Self::Fish {
            return for_fish(program, &resolved);
        }
        let library = library_of(&resolved).filter(|_| self == Self::Auto);
        let has_note = explains && self == Self::Auto && library.is_none();
        let note = has_note.then(|| {
            format!(
                "expr: note: {}\n--init sh asks for the function, without this note.",
                without_library()
            )
        });
        let folder = function_folder(&resolved);
        let paths = Paths {
            program: bytes_of(program),
            resolved: bytes_of(&resolved),
            library: library.as_deref().map_or(b"", bytes_of),
            folder: folder.as_deref().map(bytes_of),
        };
        loader::init(&paths, note.as_deref())
    }
}

fn for_fish(program: &Path, resolved: &Path) -> Vec<u8> {
    let function = fill(include_str!("function/fish.fish"), |name| match name {
        "PROGRAM" => Some(Syntax::Fish.word(bytes_of(program))),
        "RESOLVED" => Some(Syntax::Fish.word(bytes_of(resolved))),
        "EXIT" => Some(fill(EXIT_FISH, |_| Some(b"$_husky_expr_status".into()))),
        _ => None,
    });
    let program = Syntax::Sh.word(bytes_of(program));
    let bourne = [b"eval \"$(", &program[..], b" --init auto)\""].concat();
    fill(FISH_OR_BOURNE, |name| match name {
        "FISH" => Some(word_for_both(&function)),
        "BOURNE" => Some(word_for_both(&bourne)),
        _ => None,
    })
}

fn bytes_of(path: &Path) -> &[u8] {
    path.as_os_str().as_encoded_bytes()
}
