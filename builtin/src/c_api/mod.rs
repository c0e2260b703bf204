//! The C API. `include/husky_expr.h` states the rules that its callers promise to keep.

mod arrays;

use std::borrow::Cow;
use std::ffi::{CString, c_char, c_int, c_uint, c_void};
use std::{io, mem, ptr};

use husky_expr::{Arrays, Attributes, Host, Place, Refusal, Stream, Variables};

use crate::c_text::{bytes_of, copy_value, with_c_text};
use crate::streams;
use crate::{FAILED, contain};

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
    why_unreadable: Option<Lookup>,
    attributes: Option<unsafe extern "C" fn(Context, *const c_char) -> c_uint>,
    locale: Option<Lookup>,
    guards_special_names: Option<unsafe extern "C" fn(Context) -> c_int>,
    shape: Option<unsafe extern "C" fn(Context, *const c_char) -> c_int>,
    get_element: Option<arrays::Lookup>,
    set_element: Option<arrays::Assign>,
    check_element: Option<arrays::Assign>,
    first_index: usize,
    expansion: Option<Lookup>,
    place: Option<unsafe extern "C" fn(Context, *mut usize) -> *const c_char>,
    has_nounset: Option<unsafe extern "C" fn(Context) -> c_int>,
    request_exit: Option<unsafe extern "C" fn(Context)>,
    read_input: Option<unsafe extern "C" fn(Context, *mut c_char, *mut usize) -> c_int>,
    for_each_element: Option<arrays::Walk>,
    has_errexit: Option<unsafe extern "C" fn(Context) -> c_int>,
}

// The header's flags for a variable's attributes.
const READ_ONLY: c_uint = 1;
const INTEGER: c_uint = 2;
const UNSIGNED: c_uint = 4;
const FLOAT: c_uint = 8;
const NEEDS_SUBSCRIPT: c_uint = 16;
const ZERO_PADDED: c_uint = 32;
const FORMATTED: c_uint = 64;
const BITS_SHIFT: u32 = 8;
const WIDTH_SHIFT: u32 = 16;

// SAFETY: no other symbol has this name, and the header declares this signature.
#[unsafe(no_mangle)]
extern "C" fn husky_expr_version() -> c_int {
    let parts = [
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    ];
    parts
        .iter()
        .fold(0, |number, part| number * 100 + part.parse().unwrap_or(0))
}

// SAFETY: no other symbol has this name, and the header declares this signature.
#[unsafe(no_mangle)]
unsafe extern "C" fn husky_expr_run(
    count: c_int,
    arguments: *const *const c_char,
    host: *const Table,
) -> c_int {
    contain(|| {
        if host.is_null() || arguments.is_null() {
            return refuse("husky_expr_run was given a null pointer");
        }
        // SAFETY: the host promises that its table has `size` bytes. Only complete members are copied, and
        // the zeros that remain are null pointers.
        let mut table = unsafe {
            let mut table: Table = mem::zeroed();
            let members = host.cast::<usize>().read().min(size_of::<Table>()) / size_of::<usize>();
            ptr::copy_nonoverlapping(host.cast::<Context>(), (&raw mut table).cast(), members);
            table
        };
        if table.get.is_none() || table.set.is_none() || table.write.is_none() {
            return refuse(
                "the host's table needs get, set and write, and a size of sizeof(struct husky_expr_host)",
            );
        }
        // SAFETY: the caller passes `count` strings, which outlive the call.
        let arguments =
            (1..count).map_while(|index| unsafe { bytes_of(*arguments.offset(index as isize)) });
        husky_expr::run(arguments, &mut table).into()
    })
}

/// Reports that the host called us wrongly. The message goes straight to standard error, because the host's
/// `write` may be what is wrong.
fn refuse(why: &str) -> c_int {
    let message = format!("expr: {why}\n");
    streams::report(message.as_bytes());
    FAILED
}

/// The refusal that a callback returned, if it returned one.
///
/// # Safety
/// `reason` must be null or a C string.
unsafe fn unless_refused(reason: *const c_char) -> Result<(), Refusal> {
    // SAFETY: the caller promises that `reason` is null or a C string.
    match unsafe { bytes_of(reason) } {
        Some(reason) => Err(Refusal::new(String::from_utf8_lossy(reason).into_owned())),
        None => Ok(()),
    }
}

fn attributes_from(flags: c_uint) -> Attributes {
    let has = |flag| flags & flag != 0;
    let bits_or = |usual| match (flags >> BITS_SHIFT) as u8 {
        0 => usual,
        bits => bits,
    };
    let attributes = if has(FLOAT) {
        Attributes::float(bits_or(f64::MANTISSA_DIGITS as u8))
    } else if has(UNSIGNED) {
        Attributes::unsigned(bits_or(64))
    } else if has(INTEGER) {
        Attributes::integer(bits_or(64))
    } else {
        Attributes::TEXT
    };
    attributes
        .read_only(has(READ_ONLY))
        .needs_subscript(has(NEEDS_SUBSCRIPT))
        .zero_padded(has(ZERO_PADDED))
        .formatted(has(FORMATTED))
        .cut_to(Some((flags >> WIDTH_SHIFT) as u16).filter(|&width| width > 0))
}

impl Table {
    fn look_up(
        &self,
        callback: Option<Lookup>,
        name: &str,
    ) -> Result<Option<Cow<'static, [u8]>>, Refusal> {
        let Some(callback) = callback else {
            return Ok(None);
        };
        // SAFETY: the host's callback returns null or a C string, which is copied before the next callback.
        let text = with_c_text(name.as_bytes(), |name| unsafe {
            bytes_of(callback(self.context, name)).map(copy_value)
        })?;
        text.transpose()
    }

    fn check_readable(&self, name: &str) -> Result<(), Refusal> {
        let Some(ask) = self.why_unreadable else {
            return Ok(());
        };
        // SAFETY: the host's callback returns null or a C string, which is copied before the next callback.
        with_c_text(name.as_bytes(), |name| unsafe {
            unless_refused(ask(self.context, name))
        })?
    }

    fn offer(&self, callback: Option<Assign>, name: &str, value: &[u8]) -> Result<(), Refusal> {
        let Some(callback) = callback else {
            return Ok(());
        };
        // SAFETY: the host's callback returns null or a C string, which is copied before the next callback.
        let call = |name, value| unsafe { unless_refused(callback(self.context, name, value)) };
        with_c_text(name.as_bytes(), |name| {
            with_c_text(value, |value| call(name, value))
        })??
    }
}

impl Variables for Table {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.try_get(name).ok()?
    }

    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        self.check_readable(name)?;
        self.look_up(self.get, name)
    }

    fn expansion(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        self.check_readable(name)?;
        self.look_up(self.expansion.or(self.get), name)
    }

    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        let Some(ask) = self.attributes else {
            return Ok(Attributes::TEXT);
        };
        // SAFETY: the host promises that its callback takes its context and a C string.
        with_c_text(name.as_bytes(), |name| unsafe { ask(self.context, name) }).map(attributes_from)
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.offer(self.set, name, value)
    }

    fn check(&self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.offer(self.check, name, value)
    }

    fn referent(&self, name: &str) -> Option<String> {
        let referent = self.look_up(self.referent, name).ok()??;
        Some(String::from_utf8_lossy(&referent).into())
    }

    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        let has_arrays =
            self.shape.is_some() && self.get_element.is_some() && self.set_element.is_some();
        has_arrays.then_some(self)
    }
}

impl Host for Table {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let (start, length) = (bytes.as_ptr().cast(), bytes.len());
        let Some(write) = self.write else {
            return Ok(());
        };
        // SAFETY: the host promises that its callback takes its context, and `bytes` is readable for its
        // length.
        match unsafe { write(self.context, stream as c_int, start, length) } {
            0 => Ok(()),
            number => Err(io::Error::from_raw_os_error(number)),
        }
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (read, mut length) = (
            self.read_input.ok_or(io::ErrorKind::Unsupported)?,
            buffer.len(),
        );
        // SAFETY: the host promises that its callback takes its context, and writes at most `length` bytes.
        match unsafe { read(self.context, buffer.as_mut_ptr().cast(), &mut length) } {
            0 => Ok(length),
            number => Err(io::Error::from_raw_os_error(number)),
        }
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        // SAFETY: the host promises that its callback takes its context and a stream.
        self.is_terminal
            .is_some_and(|ask| unsafe { ask(self.context, stream as c_int) } != 0)
    }

    fn is_exported(&self, name: &str) -> bool {
        self.is_exported.is_none_or(|ask| {
            // SAFETY: the host promises that its callback takes its context and a C string.
            with_c_text(name.as_bytes(), |name| unsafe { ask(self.context, name) }) != Ok(0)
        })
    }

    fn is_interrupted(&self) -> bool {
        // SAFETY: the host promises that its callback takes its context.
        self.is_interrupted
            .is_some_and(|ask| unsafe { ask(self.context) } != 0)
    }

    fn place(&self) -> Option<Place> {
        let mut line = 0;
        // SAFETY: the host's callback returns null or a C string, which is copied at once.
        let file = unsafe { bytes_of(self.place?(self.context, &mut line)) }?;
        Some(Place::new(copy_value(file).ok()?, Some(line)))
    }

    fn has_nounset(&self) -> bool {
        // SAFETY: the host promises that its callback takes its context.
        self.has_nounset
            .is_some_and(|ask| unsafe { ask(self.context) } != 0)
    }

    fn has_errexit(&self) -> bool {
        // SAFETY: the host promises that its callback takes its context.
        self.has_errexit
            .is_some_and(|ask| unsafe { ask(self.context) } != 0)
    }

    fn can_exit(&self) -> bool {
        self.request_exit.is_some()
    }

    fn request_exit(&mut self) {
        if let Some(request) = self.request_exit {
            // SAFETY: the host promises that its callback takes its context.
            unsafe { request(self.context) };
        }
    }

    fn locale_for(&self, category: &str) -> Option<CString> {
        CString::new(self.look_up(self.locale, category).ok()??).ok()
    }

    fn guards_special_names(&self) -> bool {
        // SAFETY: the host promises that its callback takes its context.
        self.guards_special_names
            .is_none_or(|ask| unsafe { ask(self.context) } != 0)
    }
}
