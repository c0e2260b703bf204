//! Characters, classes, collation and messages in the user's locale.
//!
//! Loading a locale costs more than the rest of a usual call, so ASCII is answered without it.

pub mod class;
mod message;
#[expect(unsafe_code, reason = "it calls the C library")]
mod sys;

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::ffi::{CStr, CString};

use crate::memory::{self, OutOfMemory};
use class::Class;
use sys::{Decoded, Selection};

/// A character: its byte in a single-byte locale, and its code point in any other.
pub type Char = u32;

/// Marks a byte that is not part of a valid character. No code point reaches this bit.
const STRAY: Char = 1 << 31;

pub fn is_stray(c: Char) -> bool {
    c & STRAY != 0
}

/// A source for the name of the user's locale. It is asked only when a call needs the locale.
pub trait Named {
    /// What to pass to `newlocale` for a category such as `LC_CTYPE`, if the host names a locale.
    fn locale_name(&self, category: &str) -> Option<CString>;

    /// The value of a variable such as `LANG`, unless it is empty.
    fn locale_variable(&self, name: &str) -> Option<CString>;
}

#[cfg(test)]
impl Named for () {
    fn locale_name(&self, _: &str) -> Option<CString> {
        None
    }

    fn locale_variable(&self, _: &str) -> Option<CString> {
        None
    }
}

pub struct Locale<'n> {
    name: &'n dyn Named,
    selection: OnceCell<Option<Selection>>,
    is_multibyte: OnceCell<bool>,
}

impl<'n> Locale<'n> {
    pub fn new(name: &'n dyn Named) -> Self {
        Self {
            name,
            selection: OnceCell::new(),
            is_multibyte: OnceCell::new(),
        }
    }

    /// Makes the user's locale this thread's own. This must be called before any function of `sys`. A locale
    /// that is not installed means "C", as in GNU expr.
    fn select(&self) {
        self.selection.get_or_init(|| {
            let names = sys::CATEGORIES.map(|(category, _)| self.name_for(category));
            if names.iter().all(Option::is_none) {
                return None;
            }
            Selection::by_category(&names).or_else(|| Selection::new(c"C"))
        });
    }

    /// The name of the locale for `category`, or `None` to keep the thread's current locale.
    fn name_for(&self, category: &str) -> Option<CString> {
        let named = self.name.locale_name(category);
        if named.is_some() || !sys::has_only_ascii() {
            return named;
        }
        // The host has chosen no locale, so its variables choose, as they would for a program.
        let mut variables = ["LC_ALL", category, "LANG"].into_iter();
        variables.find_map(|variable| self.name.locale_variable(variable))
    }

    fn is_multibyte(&self) -> bool {
        *self.is_multibyte.get_or_init(|| {
            self.select();
            // `MB_CUR_MAX` is a macro, which Rust cannot call. In every multibyte encoding, one of these two
            // bytes is the incomplete start of a character.
            [0xe1, 0xb0]
                .iter()
                .any(|&lead| matches!(sys::decode(&[lead]), Decoded::Incomplete))
        })
    }

    /// Whether `LC_NUMERIC` writes a comma for the point.
    pub fn has_decimal_comma(&self) -> bool {
        // A locale that is not installed means "C", which has no decimal comma.
        let selection = self
            .name_for("LC_NUMERIC")
            .map(|name| Selection::for_numbers(&name));
        !matches!(selection, Some(None)) && sys::has_decimal_comma()
    }

    pub fn is_utf8(&self) -> bool {
        self.first_char("€".as_bytes()) == ('€'.into(), 3)
    }

    /// Whether each byte of `text` is one character.
    pub fn is_bytewise(&self, text: &[u8]) -> bool {
        text.is_ascii() || !self.is_multibyte()
    }

    /// The first character of `text`, and its length in bytes. `text` must not be empty.
    #[inline]
    pub fn first_char(&self, text: &[u8]) -> (Char, usize) {
        let first = text[0];
        if first.is_ascii() || !self.is_multibyte() {
            return (first.into(), 1);
        }
        match sys::decode(text) {
            Decoded::Character { code, length } => (code, length),
            Decoded::Incomplete | Decoded::Invalid => (STRAY | Char::from(first), 1),
        }
    }

    /// Each character of `text`, with its bytes.
    pub fn chars<'t>(&self, mut text: &'t [u8]) -> impl Iterator<Item = (Char, &'t [u8])> {
        std::iter::from_fn(move || {
            let (c, length) = (!text.is_empty()).then(|| self.first_char(text))?;
            Some((c, text.split_off(..length)?))
        })
    }

    pub fn count_chars(&self, text: &[u8]) -> usize {
        if self.is_bytewise(text) {
            text.len()
        } else {
            self.chars(text).count()
        }
    }

    /// The length in bytes of the first `count` characters of `text`, or of all of `text` if it has fewer.
    pub fn skip_chars(&self, text: &[u8], count: usize) -> usize {
        let shortest = count.min(text.len());
        if self.is_bytewise(&text[..shortest]) {
            return shortest;
        }
        self.chars(text)
            .take(count)
            .map(|(_, bytes)| bytes.len())
            .sum()
    }

    pub fn is_in_class(&self, c: Char, class: Class) -> bool {
        if c < 128 {
            class.ascii >> c & 1 == 1
        } else if self.is_multibyte() {
            !is_stray(c) && sys::is_in_class(c, class.name)
        } else {
            matches!(sys::decode(&[c as u8]), Decoded::Character { code, .. } if sys::is_in_class(code, class.name))
        }
    }

    /// Whether the locale sorts two characters alike but for their accents and case, as `[[=a=]]` asks. A character
    /// that is no letter is only like itself, though a locale may ignore all punctuation when it sorts.
    pub fn are_equivalent(&self, one: Char, other: Char) -> bool {
        if !(self.is_in_class(one, Class::ALPHA) && self.is_in_class(other, Class::ALPHA)) {
            return one == other;
        }
        let encode = |c: Char| match self.is_multibyte() {
            true => sys::encode(c).into_bytes(),
            false => vec![c as u8],
        };
        let (one, other) = (encode(one), encode(other));
        // No function gives an equivalence class, but `fnmatch` tests one, and unlike `regcomp` keeps no state. If
        // that fails, glibc tries again byte by byte, and can take a second byte for the `]`. So the text is the
        // character twice, which has too many bytes for that try.
        let [pattern, text] = [[b"?[[=", &one[..], b"=]]"].concat(), other.repeat(2)]
            .map(|bytes| CString::new(bytes).unwrap_or_default());
        sys::matches_pattern(&pattern, &text)
    }

    pub fn collate(&self, left: &[u8], right: &[u8]) -> Result<Ordering, OutOfMemory> {
        self.select();
        let (left, right) = (
            memory::concat(&[left, b"\0"])?,
            memory::concat(&[right, b"\0"])?,
        );
        // zsh's text can hold NUL, which would end a C string early.
        let mut orders = c_strings(&left)
            .zip(c_strings(&right))
            .map(|(left, right)| sys::collate(left, right));
        let by_count = || c_strings(&left).count().cmp(&c_strings(&right).count());
        Ok(orders.find(|order| order.is_ne()).unwrap_or_else(by_count))
    }
}

fn c_strings(bytes: &[u8]) -> impl Iterator<Item = &CStr> {
    bytes
        .split_inclusive(|&byte| byte == 0)
        .filter_map(|piece| CStr::from_bytes_with_nul(piece).ok())
}
