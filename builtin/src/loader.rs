//! Questions for the dynamic loader: where the host's symbols are, and where we are.
//!
//! Linking to bash's symbols would keep the library from loading in zsh, and the other way round.

use std::ffi::{CStr, OsStr, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use crate::c_text::bytes_of;

/// Declares a struct of a host's functions and variables, and a `find` that looks them all up.
macro_rules! host_symbols {
    ($(#[$about:meta])* $host:ident { $($name:ident: $kind:ty,)* }) => {
        $(#[$about])*
        pub struct $host { $(pub $name: $kind,)* }

        // SAFETY: these are only addresses, and a shell uses them on its one thread.
        unsafe impl Send for $host {}
        // SAFETY: as above.
        unsafe impl Sync for $host {}

        impl $host {
            /// `None` in any other host.
            pub fn find() -> Option<&'static Self> {
                static FOUND: std::sync::OnceLock<Option<$host>> = std::sync::OnceLock::new();
                let look_up = || Some(Self { $($name: {
                    let address = $crate::loader::address_of(concat!(stringify!($name), "\0"))?;
                    // SAFETY: each type is a pointer, and the one that the host's headers declare.
                    unsafe { (&raw const address).cast::<$kind>().read() }
                },)* });
                FOUND.get_or_init(look_up).as_ref()
            }
        }
    };
}
pub(crate) use host_symbols;

pub fn address_of(name_with_nul: &str) -> Option<*mut c_void> {
    let name = CStr::from_bytes_with_nul(name_with_nul.as_bytes()).ok()?;
    // SAFETY: `name` is a C string.
    Some(unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) })
        .filter(|address| !address.is_null())
}

/// The program that goes with this library: beside it after a build, or in `bin` after an install.
pub fn program() -> Option<PathBuf> {
    // SAFETY: all zeros is a valid `Dl_info`, and the name in it lives while we are loaded.
    let library = unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        libc::dladdr(program as *const c_void, &mut info);
        bytes_of(info.dli_fname)?
    };
    let folder = Path::new(OsStr::from_bytes(library)).parent()?;
    // After an install without the name expr, that name in `bin` is the system's.
    ["expr", "../../bin/husky-expr", "../../bin/expr"]
        .into_iter()
        .find_map(|path| folder.join(path).canonicalize().ok())
}
