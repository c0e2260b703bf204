//! Where the rest of an installation is, as seen from its program.

use std::env::consts::DLL_SUFFIX;
use std::path::{Path, PathBuf};

/// The shared library without its suffix, which is also its name as a zsh module.
pub const MODULE: &str = "libhusky_expr_builtin";

/// Where the libraries are under the prefix. The second is a link that `--libdir` makes.
pub const LIBRARY_FOLDERS: [&str; 2] = ["lib/husky-expr", "libexec/husky-expr"];

/// Beside the program, as after a build, or under its prefix, as after an install. `program` has no links.
pub fn library_folder(program: &Path) -> Option<PathBuf> {
    let beside = program.parent()?;
    let installed = LIBRARY_FOLDERS.map(|folder| Some(beside.parent()?.join(folder)));
    let mut folders = [beside.into()]
        .into_iter()
        .chain(installed.into_iter().flatten());
    folders.find(|folder| library_in(folder).is_file())
}

pub fn library_in(folder: &Path) -> PathBuf {
    folder.join(format!("{MODULE}{DLL_SUFFIX}"))
}
