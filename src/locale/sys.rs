//! The C library's locale functions: the only `unsafe` code in this crate.

use std::cmp::Ordering;
use std::ffi::{CStr, CString, c_char, c_int, c_uint, c_void};
use std::ptr;

#[cfg(not(target_env = "musl"))]
const ALL_CATEGORIES: c_int = libc::LC_ALL_MASK;
/// The libc crate lacks `LC_ALL_MASK` for musl, so this is musl's own value.
#[cfg(target_env = "musl")]
const ALL_CATEGORIES: c_int = c_int::MAX;

/// The categories that classic expr follows, and their masks.
pub const CATEGORIES: [(&str, c_int); 3] = [
    ("LC_CTYPE", libc::LC_CTYPE_MASK),
    ("LC_COLLATE", libc::LC_COLLATE_MASK),
    ("LC_MESSAGES", libc::LC_MESSAGES_MASK),
];

/// Room for any platform's `mbstate_t`. All zeros is the initial state.
type ShiftState = [u64; 16];

// The libc crate does not declare these on every platform. `wctype_t` is at most a word.
unsafe extern "C" {
    fn mbrtowc(
        wide: *mut libc::wchar_t,
        bytes: *const c_char,
        length: usize,
        state: *mut c_void,
    ) -> usize;
    fn wcrtomb(bytes: *mut c_char, wide: libc::wchar_t, state: *mut c_void) -> usize;
    fn wctype(name: *const c_char) -> usize;
    fn iswctype(wide: c_uint, class: usize) -> c_int;
}

/// Makes a locale this thread's own until it is dropped. The process's locale never changes.
pub struct Selection {
    chosen: libc::locale_t,
    previous: libc::locale_t,
}

impl Selection {
    /// Selects `name`, or returns `None` if it is not installed.
    pub fn new(name: &CStr) -> Option<Self> {
        // SAFETY: `name` is a C string, and a null base asks for a new object.
        let chosen = unsafe { libc::newlocale(ALL_CATEGORIES, name.as_ptr(), ptr::null_mut()) };
        Self::of(chosen)
    }

    /// As [`new`](Self::new), for `LC_NUMERIC` alone.
    pub fn for_numbers(name: &CStr) -> Option<Self> {
        // SAFETY: `name` is a C string, and a null base asks for a new object.
        Self::of(unsafe { libc::newlocale(libc::LC_NUMERIC_MASK, name.as_ptr(), ptr::null_mut()) })
    }

    /// Selects the locale that `names` has for each of [`CATEGORIES`]. A category with no name keeps the
    /// current locale.
    pub fn by_category(names: &[Option<CString>; 3]) -> Option<Self> {
        if let Some(name) = &names[0]
            && names.iter().all(|other| *other == names[0])
        {
            return Self::new(name);
        }
        // SAFETY: a null locale only asks for the current one, which `duplocale` can copy.
        let mut chosen = unsafe { libc::duplocale(libc::uselocale(ptr::null_mut())) };
        for (name, (_, mask)) in names.iter().zip(CATEGORIES) {
            let Some(name) = name.as_ref().filter(|_| !chosen.is_null()) else {
                continue;
            };
            // SAFETY: we own `chosen`. `newlocale` takes it over on success, and otherwise it is freed here.
            unsafe {
                let changed = libc::newlocale(mask, name.as_ptr(), chosen);
                if changed.is_null() {
                    libc::freelocale(chosen);
                }
                chosen = changed;
            }
        }
        Self::of(chosen)
    }

    fn of(chosen: libc::locale_t) -> Option<Self> {
        if chosen.is_null() {
            return None;
        }
        // SAFETY: `chosen` is a valid locale, which `drop` deselects before it frees it.
        let previous = unsafe { libc::uselocale(chosen) };
        Some(Self { chosen, previous })
    }
}

impl Drop for Selection {
    fn drop(&mut self) {
        // SAFETY: the raw pointers keep `self` on the thread where `previous` was current.
        unsafe {
            libc::uselocale(self.previous);
            libc::freelocale(self.chosen);
        }
    }
}

/// Whether the thread's current locale has the character set of the C locale.
pub fn has_only_ascii() -> bool {
    // SAFETY: the result is a C string, which lasts until the locale changes.
    let name = unsafe { CStr::from_ptr(libc::nl_langinfo(libc::CODESET)) };
    [c"ANSI_X3.4-1968", c"US-ASCII", c"ASCII", c"646"].contains(&name)
}

pub fn has_decimal_comma() -> bool {
    // SAFETY: the result is a C string, which lasts until the locale changes.
    unsafe { CStr::from_ptr(libc::nl_langinfo(libc::RADIXCHAR)) == c"," }
}

pub enum Decoded {
    Character { code: u32, length: usize },
    Incomplete,
    Invalid,
}

/// The first character of `bytes`.
pub fn decode(bytes: &[u8]) -> Decoded {
    let (mut wide, mut state) = (0, ShiftState::default());
    // SAFETY: the pointers are valid for the given length, and `state` is large enough.
    let length = unsafe {
        mbrtowc(
            &mut wide,
            bytes.as_ptr().cast(),
            bytes.len(),
            state.as_mut_ptr().cast(),
        )
    };
    match length as isize {
        -2 => Decoded::Incomplete,
        ..0 => Decoded::Invalid,
        _ => Decoded::Character {
            code: wide as u32,
            length: length.max(1),
        },
    }
}

/// The bytes of the character with this `code`, which are none if the locale has no such character.
pub fn encode(code: u32) -> CString {
    let (mut bytes, mut state) = ([0_u8; 33], ShiftState::default());
    // SAFETY: `bytes` is longer than any platform's `MB_LEN_MAX`, and `state` is large enough.
    unsafe {
        wcrtomb(
            bytes.as_mut_ptr().cast(),
            code as libc::wchar_t,
            state.as_mut_ptr().cast(),
        )
    };
    CStr::from_bytes_until_nul(&bytes)
        .unwrap_or_default()
        .into()
}

/// Whether the shell pattern `pattern` matches `text`.
pub fn matches_pattern(pattern: &CStr, text: &CStr) -> bool {
    // SAFETY: both are C strings.
    unsafe { libc::fnmatch(pattern.as_ptr(), text.as_ptr(), libc::FNM_NOESCAPE) == 0 }
}

pub fn is_in_class(code: u32, class: &CStr) -> bool {
    // SAFETY: `class` is a C string, and `iswctype` takes any character with what `wctype` returns.
    unsafe { iswctype(code, wctype(class.as_ptr())) != 0 }
}

pub fn collate(left: &CStr, right: &CStr) -> Ordering {
    // SAFETY: both are C strings.
    unsafe { libc::strcoll(left.as_ptr(), right.as_ptr()) }.cmp(&0)
}

/// GNU expr's wording of `message` in the user's language, if coreutils' translations are installed.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub fn translate(message: &CStr) -> Option<Vec<u8>> {
    unsafe extern "C" {
        fn dgettext(domain: *const c_char, message: *const c_char) -> *const c_char;
    }
    // From coreutils 9.10 on, the quotation marks and the other messages of gnulib have their own domain.
    [c"coreutils", c"gnulib"].into_iter().find_map(|domain| {
        // SAFETY: the result is `message` or a catalog's C string, and is copied at once.
        let translated = unsafe { CStr::from_ptr(dgettext(domain.as_ptr(), message.as_ptr())) };
        (translated.as_ptr() != message.as_ptr()).then(|| translated.to_bytes().to_vec())
    })
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn translate(_: &CStr) -> Option<Vec<u8>> {
    None
}

/// The C library's text for an `errno` value.
pub fn describe_os_error(number: i32) -> Vec<u8> {
    let mut text = [0_u8; 256];
    // SAFETY: the buffer is writable for the length given.
    unsafe { libc::strerror_r(number, text.as_mut_ptr().cast(), text.len()) };
    CStr::from_bytes_until_nul(&text)
        .unwrap_or_default()
        .to_bytes()
        .to_vec()
}
