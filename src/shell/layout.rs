//! Where the rest of an installation is, as seen from its program.

use std::env::consts::DLL_SUFFIX;
use std::path::{Path, PathBuf};

/// The shared library without its suffix, which is also its name as a zsh module.
const MODULE: &str = "libhusky_expr_builtin";

/// The folders under the prefix that may have the libraries. The second is a link that
/// `packaging/install --libdir` makes.
pub const LIBRARY_FOLDERS: [&str; 2] = ["lib/husky-expr", "libexec/husky-expr"];

/// The shared library: beside the program, as after a build, or under its prefix, as after an install.
/// The path `program` must have no symbolic links.
pub fn library_of(program: &Path) -> Option<PathBuf> {
    let beside = program.parent()?;
    let installed = LIBRARY_FOLDERS.map(|folder| Some(beside.parent()?.join(folder)));
    [beside.into()]
        .into_iter()
        .chain(installed.into_iter().flatten())
        // zsh opens only this first name, which on macOS is a link that `packaging/install` makes.
        .flat_map(|folder| {
            [".so", DLL_SUFFIX].map(|suffix| folder.join(format!("{MODULE}{suffix}")))
        })
        .find(|library| library.is_file())
}

/// The folder in which `packaging/install` has put the loader and each shell's function, if there is one. The path
/// `program` must have no symbolic links.
pub fn function_folder(program: &Path) -> Option<PathBuf> {
    let folder = program.parent()?.parent()?.join("share/husky-expr");
    folder.join("load.sh").is_file().then_some(folder)
}

/// What is missing without the shared library, and how to get it.
pub fn without_library() -> String {
    format!(
        "bash and zsh get a function, which has no arrays, since their builtin\n\
        {MODULE}{DLL_SUFFIX} is not installed. cargo install cannot bring it;\n\
        packaging/install in the source does, as do the tarball and the .deb."
    )
}

/// What `--help` adds about an installation that lacks the shared library.
pub fn describe(program: &Path) -> Option<String> {
    let program = program.canonicalize().unwrap_or_else(|_| program.into());
    library_of(&program)
        .is_none()
        .then(|| format!("\n{}\n", without_library()))
}
