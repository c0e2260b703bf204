//! The C API. `include/husky_expr.h` states the rules that its callers promise to keep.

use std::borrow::Cow;
use std::ffi::{c_char, c_int, c_void};
use std::{io, mem, path::PathBuf, ptr};

use husky_expr::{Host, Refusal, Stream, Variables};

use crate::c_text::{bytes_of, copy_value, with_c_text};
use crate::{FAILED, contain, loader};

type Context = *mut c_void;
type Lookup = unsafe extern "C" fn(Context, *const c_char) -> *const c_char;
type Assign = unsafe extern "C" fn(Context, *const c_char, *const c_char) -> *const c_char;

/// `struct husky_expr_host`
#[repr(C)]
struct Table {
    size: usize,
    context: Context,
    get: Option<Lookup>,
    set: Option<Assign>,
    write: Option<unsafe extern "C" fn(Context, c_int, *const c_char, usize) -> c_int>,
    check: Option<Assign>,
    referent: Option<Lookup>,
    is_exported: Option<unsafe extern "C" fn(Context, *const c_char) -> c_int>,
    is_terminal: Option<unsafe extern "C" fn(Context, c_int) -> c_int>,
    is_interrupted: Option<unsafe extern "C" fn(Context) -> c_int>,
}

// SAFETY: the name is ours, and the header declares this signature.
#[unsafe(no_mangle)]
unsafe extern "C" fn husky_expr_run(
    count: c_int,
    arguments: *const *const c_char,
    host: *const Table,
) -> c_int {
    contain(|| {
        if host.is_null() || arguments.is_null() {
            return FAILED;
        }
        // SAFETY: the caller's table has `size` bytes. Whole members are copied, and zeros are null.
        let mut table = unsafe {
            let mut table: Table = mem::zeroed();
            let members = host.cast::<usize>().read().min(size_of::<Table>()) / size_of::<usize>();
            ptr::copy_nonoverlapping(host.cast::<Context>(), (&raw mut table).cast(), members);
            table
        };
        if table.get.is_none() || table.set.is_none() || table.write.is_none() {
            return FAILED;
        }
        // SAFETY: the caller passes `count` strings, which outlive the call.
        let arguments =
            (1..count).map_while(|index| unsafe { bytes_of(*arguments.offset(index as isize)) });
        husky_expr::run(arguments, &mut table).into()
    })
}

impl Table {
    fn look_up(&self, callback: Option<Lookup>, name: &str) -> Option<Cow<'static, [u8]>> {
        let callback = callback?;
        // SAFETY: the callback returns null or a C string, which is copied before the next one.
        with_c_text(name.as_bytes(), |name| {
            unsafe { bytes_of(callback(self.context, name)) }.map(copy_value)
        })
        .ok()?
    }

    fn offer(&self, callback: Option<Assign>, name: &str, value: &[u8]) -> Result<(), Refusal> {
        let Some(callback) = callback else {
            return Ok(());
        };
        // SAFETY: as for `look_up`.
        let call = |name, value| match unsafe { bytes_of(callback(self.context, name, value)) } {
            Some(reason) => Err(Refusal::new(String::from_utf8_lossy(reason).into_owned())),
            None => Ok(()),
        };
        with_c_text(name.as_bytes(), |name| {
            with_c_text(value, |value| call(name, value))
        })??
    }
}

impl Variables for Table {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.look_up(self.get, name)
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.offer(self.set, name, value)
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.offer(self.check, name, value)
    }

    fn referent(&self, name: &str) -> Option<String> {
        self.look_up(self.referent, name)
            .map(|referent| String::from_utf8_lossy(&referent).into())
    }
}

impl Host for Table {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let (start, length) = (bytes.as_ptr().cast(), bytes.len());
        // SAFETY: the callback is the caller's, and `bytes` is readable for its length.
        match self
            .write
            .map(|write| unsafe { write(self.context, stream as c_int, start, length) })
        {
            None | Some(0) => Ok(()),
            Some(number) => Err(io::Error::from_raw_os_error(number)),
        }
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        // SAFETY: the callback is the caller's.
        self.is_terminal
            .is_some_and(|ask| unsafe { ask(self.context, stream as c_int) } != 0)
    }

    fn is_exported(&self, name: &str) -> bool {
        // SAFETY: the callback is the caller's, and gets a C string.
        self.is_exported.is_none_or(|ask| {
            with_c_text(name.as_bytes(), |name| unsafe { ask(self.context, name) }) != Ok(0)
        })
    }

    fn is_interrupted(&self) -> bool {
        // SAFETY: the callback is the caller's.
        self.is_interrupted
            .is_some_and(|ask| unsafe { ask(self.context) } != 0)
    }

    fn program(&self) -> Option<PathBuf> {
        loader::program()
    }
}
