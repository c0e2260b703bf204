//! The release's program is static, on musl, because that starts three times as fast as glibc. But
//! musl has no collation, no translations and only UTF-8. So when a call turns out to need the
//! locale, this starts it afresh in a second program, which uses the system's glibc.

use std::ffi::{CStr, CString, OsString};
use std::io::{self, Write};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::Path;
use std::{env, process, ptr};

use super::{descriptors::inherited, place};

/// Where the partner is, from the folder above this program's.
const PARTNER_FOLDER: &str = "lib/husky-expr";
const PARTNER: &str = "expr-glibc";

/// A system that has none of these has no locales of glibc's, and musl's are the right ones.
const SIGNS_OF_GLIBC: [&str; 3] = ["/etc/ld.so.cache", "/usr/lib/locale", "/run/current-system"];

const FAILED: i32 = 3;

/// The name of the locale, if this program can follow it. Otherwise the partner takes over the
/// process, so nothing may have been written yet. `command` has the name and the arguments.
pub fn locale_or_exec(command: &[&CStr]) -> &'static CStr {
    try_locale_or_exec(command).unwrap_or_else(|why| {
        let message = format!("expr: this call needs the system's locale, and so {why}\n");
        let _ = inherited(libc::STDERR_FILENO).write_all(message.as_bytes());
        process::exit(FAILED)
    })
}

/// As [`locale_or_exec`], for a call that may not need the locale after all.
pub fn try_locale_or_exec(command: &[&CStr]) -> Result<&'static CStr, String> {
    if env::var_os("LOCPATH").is_none()
        && !SIGNS_OF_GLIBC.iter().any(|sign| Path::new(sign).exists())
    {
        return Ok(c"");
    }
    same_in_musl(command).ok_or_else(|| exec_partner(command))
}

/// The locale that the environment names, if both libraries would answer `command` alike in it.
fn same_in_musl(command: &[&CStr]) -> Option<&'static CStr> {
    let setting = |name| env::var_os(name).filter(|value| !value.is_empty());
    let names: Vec<OsString> = setting("LC_ALL").map(|all| vec![all]).unwrap_or_else(|| {
        let categories = env::vars_os()
            .filter(|(name, value)| name.as_bytes().starts_with(b"LC_") && !value.is_empty());
        categories
            .map(|(_, value)| value)
            .chain([setting("LANG").unwrap_or("C".into())])
            .collect()
    });
    let are_all = |spellings: [&str; 2]| {
        names
            .iter()
            .all(|name| spellings.iter().any(|spelling| name == spelling))
    };
    if are_all(["C", "POSIX"]) {
        return Some(c"C");
    }
    // The two disagree about the classes of other characters, and only glibc translates.
    (are_all(["C.UTF-8", "C.utf8"]) && is_ascii(command) && setting("LANGUAGE").is_none())
        .then_some(c"C.UTF-8")
}

pub fn is_ascii(command: &[&CStr]) -> bool {
    command
        .iter()
        .skip(1)
        .all(|argument| argument.to_bytes().is_ascii())
}

/// Returns only if it fails, with what was wanted and why.
fn exec_partner(command: &[&CStr]) -> String {
    let started = place::exec_path().unwrap_or_default();
    // Whatever links or copies led back here, the path that was run ends in the partner's name.
    if started.ends_with(PARTNER) {
        return format!(
            "{}, which has been replaced by the static program",
            started.display()
        );
    }
    // The usual way in needs no look into /proc, which would cost a thirtieth of the call.
    if started.ends_with("bin/expr") && !started.is_symlink() {
        exec(
            &started
                .with_file_name("..")
                .join(PARTNER_FOLDER)
                .join(PARTNER),
            command,
        );
    }
    let program =
        place::resolved(command.first().map_or(b"", |name| name.to_bytes())).unwrap_or("/".into());
    let partner = program
        .ancestors()
        .nth(2)
        .unwrap_or("/".as_ref())
        .join(PARTNER_FOLDER)
        .join(PARTNER);
    format!(
        "{}, which cannot be run: {}",
        partner.display(),
        exec(&partner, command)
    )
}

/// Returns only if it fails. Rust's own `exec` would reset the signals.
fn exec(partner: &Path, command: &[&CStr]) -> io::Error {
    let path = CString::new(partner.to_owned().into_os_string().into_vec()).unwrap_or_default();
    let arguments: Vec<_> = command
        .iter()
        .map(|word| word.as_ptr())
        .chain([ptr::null()])
        .collect();
    // SAFETY: these are a C string, and a list of them that ends in null.
    unsafe { libc::execv(path.as_ptr(), arguments.as_ptr()) };
    io::Error::last_os_error()
}
