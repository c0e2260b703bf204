//! `--init SHELL`: the code that puts `expr` into a shell.

use std::env::consts::DLL_SUFFIX;
use std::path::{Path, PathBuf};

use super::call::{Call, Outcome, Status};
use crate::display::quoted;
use crate::shell::quote::push_sh;

/// The shared library without its suffix, which is also its name as a zsh module.
const MODULE: &str = "libhusky_expr_builtin";

const FUNCTION: &str = include_str!("init/function.sh");
const LOAD_IN_BASH: &str = "if enable -f @LIBRARY@ expr 2>/dev/null; then\n    unset -f expr\nelse\n";
const LOAD_IN_ZSH: &str = "if () { emulate -L zsh; local module_path; module_path=(@FOLDER@); zmodload -i @MODULE@; } \
    2>/dev/null; then\n    unset -f expr 2>/dev/null || true\nelse\n";

const KNOWN_SHELLS: &str = "the known shells are bash, zsh and sh (for dash, ksh, mksh and busybox ash)";

pub fn run(call: &mut Call, shells: &[&[u8]]) -> Outcome {
    let loader = match shells {
        [b"bash"] => Some(LOAD_IN_BASH),
        [b"zsh"] => Some(LOAD_IN_ZSH),
        [b"sh"] => None,
        [other] => return fail(call, &format!("unknown shell {}; {KNOWN_SHELLS}", quoted(other))),
        _ => return fail(call, &format!("--init takes one shell; {KNOWN_SHELLS}")),
    };
    let Some(program) = call.host().program() else {
        return fail(call, "--init cannot find the expr program");
    };
    let function = fill(FUNCTION, &[("PROGRAM", &program)]);
    match (loader, library_folder(&program)) {
        (Some(loader), Some(folder)) => {
            let blanks = [("LIBRARY", &*library_in(&folder)), ("FOLDER", &folder), ("MODULE", MODULE.as_ref())];
            call.print(&[fill(loader, &blanks), function, b"fi\n".into()].concat())
        }
        _ => call.print(&function),
    }
}

fn fail(call: &mut Call, message: &str) -> Outcome {
    Err(call.fail(Status::Invalid, message.as_bytes()))
}

/// Beside the program, as after a build, or in `../lib/husky-expr`, as after an install.
fn library_folder(program: &Path) -> Option<PathBuf> {
    let beside = program.parent()?;
    let installed = beside.parent().map(|prefix| prefix.join("lib/husky-expr"));
    [beside.into()].into_iter().chain(installed).find(|folder| library_in(folder).is_file())
}

fn library_in(folder: &Path) -> PathBuf {
    folder.join(format!("{MODULE}{DLL_SUFFIX}"))
}

/// `template` with each `@NAME@` replaced by a quoted path.
///
/// Comments are dropped, because an interactive zsh would take them for commands.
fn fill(template: &str, blanks: &[(&str, &Path)]) -> Vec<u8> {
    let mut code = Vec::new();
    for mut line in template.split_inclusive('\n').filter(|line| !line.trim_start().starts_with('#')) {
        // The blanks of one line come in the order of `blanks`. A path is never searched for more.
        for (name, path) in blanks {
            if let Some((before, after)) = line.split_once(&format!("@{name}@")) {
                code.extend_from_slice(before.as_bytes());
                push_sh(&mut code, path.as_os_str().as_encoded_bytes());
                line = after;
            }
        }
        code.extend_from_slice(line.as_bytes());
    }
    code
}
