//! Messages as GNU expr words them in the user's locale, with its quoting of tokens.

use std::ffi::CStr;
use std::io;

use super::{Locale, class::Class, sys};
use crate::memory::{self, OutOfMemory};

impl Locale<'_> {
    pub fn translate(&self, message: &CStr) -> Vec<u8> {
        self.select();
        sys::translate(message).unwrap_or_else(|| message.to_bytes().to_vec())
    }

    /// The translation of `template`, with `text` in place of its `%s`.
    pub fn format(&self, template: &CStr, text: &[u8]) -> Result<Vec<u8>, OutOfMemory> {
        let template = self.translate(template);
        match template.windows(2).position(|pair| pair == b"%s") {
            Some(hole) => memory::concat(&[&template[..hole], text, &template[hole + 2..]]),
            None => Ok(template),
        }
    }

    pub fn describe_io_error(&self, error: &io::Error) -> Vec<u8> {
        self.select();
        error
            .raw_os_error()
            .map_or_else(|| error.to_string().into_bytes(), sys::describe_os_error)
    }

    /// `token` between the locale's quotation marks, with C's escapes for what is not printable.
    pub fn quote(&self, token: &[u8]) -> Result<Vec<u8>, OutOfMemory> {
        let (open, close) = (
            self.quotation_mark(c"`", "‘"),
            self.quotation_mark(c"'", "’"),
        );
        let mut quoted =
            memory::with_capacity(open.len() + token.len() * br"\ooo".len() + close.len())?;
        quoted.extend_from_slice(&open);
        let mut rest = token;
        for (c, bytes) in self.chars(token) {
            if rest.starts_with(&close) || bytes == b"\\" {
                quoted.push(b'\\');
            }
            rest = &rest[bytes.len()..];
            match bytes {
                &[control @ 7..=13] => quoted.extend([b'\\', b"abtnvfr"[usize::from(control - 7)]]),
                _ if self.is_in_class(c, Class::PRINT) => quoted.extend_from_slice(bytes),
                _ => quoted.extend(bytes.iter().flat_map(|&byte| octal(byte))),
            }
        }
        quoted.extend_from_slice(&close);
        Ok(quoted)
    }

    fn quotation_mark(&self, ascii: &CStr, curly: &str) -> Vec<u8> {
        self.select();
        sys::translate(ascii).unwrap_or_else(|| if self.is_utf8() { curly } else { "'" }.into())
    }
}

fn octal(byte: u8) -> [u8; 4] {
    [
        b'\\',
        b'0' + (byte >> 6),
        b'0' + (byte >> 3 & 7),
        b'0' + (byte & 7),
    ]
}
