//! The arrays of a C host.

use std::borrow::Cow;
use std::ffi::{c_char, c_int};
use std::ptr;

use husky_expr::{Arrays, Refusal, Shape, Subscript, Variables};

use super::{Context, Table, unless_refused};
use crate::c_text::{bytes_of, copy_value, with_c_text};

type Text = *const c_char;
pub type Lookup = unsafe extern "C" fn(Context, Text, usize, Text) -> Text;
pub type Assign = unsafe extern "C" fn(Context, Text, usize, Text, Text) -> Text;
pub type Walk = unsafe extern "C" fn(
    Context,
    Text,
    unsafe extern "C" fn(Context, usize, Text, Text),
    Context,
) -> Text;
type Visit<'v> = &'v mut dyn FnMut(Subscript, &[u8]);

// What the header's `shape` callback returns.
const UNSET: c_int = 0;
const INDEXED: c_int = 2;
const ASSOCIATIVE: c_int = 3;

/// Calls `act` with the name, the index and the key, as the header's callbacks take them.
fn with_element<T>(
    name: &str,
    subscript: Subscript,
    act: impl FnOnce(Text, usize, Text) -> T,
) -> Result<T, Refusal> {
    with_c_text(name.as_bytes(), |name| match subscript {
        Subscript::Index(index) => Ok(act(name, index, ptr::null())),
        Subscript::Key(key) => with_c_text(key, |key| act(name, 0, key)),
    })?
}

/// The `visit` that the header's `for_each_element` gets.
///
/// # Safety
/// `list` must point to a [`Visit`], and `key` and `value` must each be null or a C string.
unsafe extern "C" fn visit_element(list: Context, index: usize, key: Text, value: Text) {
    // SAFETY: the caller promises all three pointers.
    unsafe {
        let subscript = bytes_of(key).map_or(Subscript::Index(index), Subscript::Key);
        (*list.cast::<Visit>())(subscript, bytes_of(value).unwrap_or_default());
    }
}

impl Table {
    /// If the array needs a subscript, a reason for not reading it is about its bare name, and its elements
    /// can still be read.
    fn check_elements_readable(&self, name: &str) -> Result<(), Refusal> {
        self.check_readable(name).or_else(|why| {
            if self.is_array(name)? {
                Ok(())
            } else {
                Err(why)
            }
        })
    }

    fn offer_element(
        &self,
        callback: Option<Assign>,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal> {
        let Some(callback) = callback else {
            return Ok(());
        };
        with_element(name, subscript, |name, index, key| {
            // SAFETY: the host promises that its callback takes these C strings, and returns null or a C
            // string.
            with_c_text(value, |value| unsafe {
                unless_refused(callback(self.context, name, index, key, value))
            })
        })??
    }
}

impl Arrays for Table {
    fn shape(&self, name: &str) -> Result<Shape, Refusal> {
        let ask = self.shape.ok_or(Refusal::ARRAY)?;
        // SAFETY: the host promises that its callback takes its context and a C string.
        let shape = with_c_text(name.as_bytes(), |name| unsafe { ask(self.context, name) })?;
        Ok(match shape {
            UNSET => Shape::Unset,
            INDEXED => Shape::Indexed,
            ASSOCIATIVE => Shape::Associative,
            _ => Shape::Scalar,
        })
    }

    fn element(&self, name: &str, subscript: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        let get = self.get_element.ok_or(Refusal::ARRAY)?;
        self.check_elements_readable(name)?;
        // SAFETY: the host's callback returns null or a C string, which is copied before the next callback.
        let text = with_element(name, subscript, |name, index, key| unsafe {
            bytes_of(get(self.context, name, index, key)).map(copy_value)
        })?;
        text.transpose()
    }

    fn set_element(
        &mut self,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal> {
        self.offer_element(self.set_element, name, subscript, value)
    }

    fn check_element(&self, name: &str, subscript: Subscript, value: &[u8]) -> Result<(), Refusal> {
        self.offer_element(self.check_element, name, subscript, value)
    }

    fn for_each_element(&self, name: &str, mut visit: Visit) -> Result<(), Refusal> {
        let walk = self.for_each_element.ok_or(Refusal::ARRAY)?;
        self.check_elements_readable(name)?;
        // SAFETY: the host promises to call `visit_element` only with this pointer and C strings, before its
        // callback returns null or a C string.
        with_c_text(name.as_bytes(), |name| unsafe {
            unless_refused(walk(
                self.context,
                name,
                visit_element,
                (&raw mut visit).cast(),
            ))
        })?
    }

    fn first_index(&self) -> usize {
        self.first_index
    }
}
