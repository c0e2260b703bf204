//! The glibc fallback of the release's static program.
//!
//! That program is built on musl, which starts three times as fast as glibc. But musl has no
//! collation, no translations and only UTF-8. So when a call turns out to need the locale, it is
//! re-executed in a second program, which uses the system's glibc.

use std::ffi::{CStr, CString, OsString};
use std::io::{self, Write};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::Path;
use std::{env, process, ptr};

use husky_expr::internal::LIBRARY_FOLDERS;

use super::{descriptors::inherited, location};

/// Whether this is the release's static program. Any other build is complete in itself.
pub const IS_NEEDED: bool = cfg!(all(feature = "static-release", target_env = "musl"));

/// The file name of the fallback, which is installed beside the libraries.
const FALLBACK: &str = "expr-glibc";

/// Paths that show a system with glibc. A system with none of them has no glibc locales, so musl's are the
/// right ones.
const SIGNS_OF_GLIBC: [&str; 3] = ["/etc/ld.so.cache", "/usr/lib/locale", "/run/current-system"];

const FAILED: i32 = 3;

/// The name of the locale, if this program can follow it. Otherwise the fallback takes over the process and
/// runs the call again, so this must be called before anything is read or written. `command` has the program's name
/// and its arguments.
pub fn locale_or_exec(command: &[&CStr]) -> &'static CStr {
    try_locale_or_exec(command).unwrap_or_else(|why| {
        let message = format!("expr: this call needs the system's locale, and so {why}\n");
        let _ = inherited(libc::STDERR_FILENO).write_all(message.as_bytes());
        process::exit(FAILED)
    })
}

/// As [`locale_or_exec`], but a fallback that cannot start is returned as a reason, since the call may not
/// need the locale after all.
pub fn try_locale_or_exec(command: &[&CStr]) -> Result<&'static CStr, String> {
    let has_glibc = env::var_os("LOCPATH").is_some()
        || SIGNS_OF_GLIBC.iter().any(|sign| Path::new(sign).exists());
    if !has_glibc {
        return Ok(c"");
    }
    same_in_musl(command).ok_or_else(|| exec_fallback(command))
}

/// The locale that the environment names, if musl and glibc would answer `command` alike in that locale.
fn same_in_musl(command: &[&CStr]) -> Option<&'static CStr> {
    let names = locale_names();
    let are_all = |one: &str, other: &str| names.iter().all(|name| name == one || name == other);
    if are_all("C", "POSIX") {
        return Some(c"C");
    }
    // musl and glibc disagree about the classes of characters beyond ASCII, and only glibc translates
    // messages.
    let needs_glibc = !is_ascii(command) || setting("LANGUAGE").is_some();
    (are_all("C.UTF-8", "C.utf8") && !needs_glibc).then_some(c"C.UTF-8")
}

/// Every locale that the environment names for some category.
fn locale_names() -> Vec<OsString> {
    if let Some(all) = setting("LC_ALL") {
        return vec![all];
    }
    let mut names = vec![setting("LANG").unwrap_or("C".into())];
    for (variable, name) in env::vars_os() {
        if variable.as_bytes().starts_with(b"LC_") && !name.is_empty() {
            names.push(name);
        }
    }
    names
}

fn setting(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

pub fn is_ascii(command: &[&CStr]) -> bool {
    let mut arguments = command.iter().skip(1);
    arguments.all(|argument| argument.to_bytes().is_ascii())
}

/// Replaces this process with the fallback. If that fails, this returns the fallback's path and the reason.
fn exec_fallback(command: &[&CStr]) -> String {
    let started = location::exec_path().unwrap_or_default();
    // If this program was itself started under the fallback's name, by a link or a copy, running the fallback
    // would loop for ever.
    if started.ends_with(FALLBACK) {
        let path = started.display();
        return format!("{path}, which has been replaced by the static program");
    }
    // In the usual layout, the fallback is found without reading /proc, which would cost a thirtieth of the
    // call.
    if started.ends_with("bin/expr") && !started.is_symlink() {
        let prefix = started.with_file_name("..");
        exec(&prefix.join(LIBRARY_FOLDERS[0]).join(FALLBACK), command);
    }
    let name = command.first().map_or(&b""[..], |name| name.to_bytes());
    let program = location::resolved(name).unwrap_or("/".into());
    let prefix = program.ancestors().nth(2).unwrap_or("/".as_ref());
    let [usual, other] = LIBRARY_FOLDERS.map(|folder| prefix.join(folder).join(FALLBACK));
    let fallback = if other.exists() { other } else { usual };
    let error = exec(&fallback, command);
    let path = fallback.display();
    // The kernel reports a program's missing loader as if the program itself were missing.
    if error.kind() == io::ErrorKind::NotFound && fallback.is_file() {
        return format!(
            "{path}, which cannot start because glibc's loader is not in its usual place; \
            on this system, build husky-expr from source"
        );
    }
    format!("{path}, which cannot be run: {error}")
}

/// Replaces this process with `program`, or returns why it cannot. Rust's own `exec` would reset the signals.
fn exec(program: &Path, command: &[&CStr]) -> io::Error {
    let path = CString::new(program.to_owned().into_os_string().into_vec()).unwrap_or_default();
    let mut arguments: Vec<_> = command.iter().map(|word| word.as_ptr()).collect();
    arguments.push(ptr::null());
    // SAFETY: `path` is a C string, and `arguments` is a list of C strings that ends in null.
    unsafe { libc::execv(path.as_ptr(), arguments.as_ptr()) };
    io::Error::last_os_error()
}
