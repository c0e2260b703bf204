//! Goes through the elements of an array where they are. bash's own lists of them would take memory, and bash
//! exits if it has none.

use std::ffi::{c_int, c_void};
use std::iter;

use husky_expr::Subscript;

use super::Slot;
use crate::bash::sys::{self, Element, HashTable};
use crate::c_text::bytes_of;

type Visit<'v> = &'v mut dyn FnMut(Subscript, &[u8]);

impl Slot<'_, '_> {
    /// Calls `visit` for each element. It must not panic, because bash's frames may be above it.
    pub fn for_each_element(&self, mut visit: Visit) {
        let Some(contents) = self
            .fields()
            .map(|fields| fields.value)
            .filter(|contents| !contents.is_null())
        else {
            return;
        };
        if self.has(sys::ASSOCIATIVE) {
            // SAFETY: the contents of an associative array are a table, which nothing changes meanwhile.
            unsafe { walk_table(&*contents.cast(), visit) };
        } else if self.has(sys::INDEXED) {
            // SAFETY: the contents are an indexed array, and bash only passes the last pointer on.
            unsafe {
                (self.access.bash.array_walk)(contents, visit_element, (&raw mut visit).cast())
            };
        }
    }
}

/// # Safety
/// `element` must be one of bash's, and `visit` must point to a [`Visit`].
unsafe extern "C" fn visit_element(element: *const Element, visit: *mut c_void) -> c_int {
    // SAFETY: the caller promises both pointers, and an element's value is null or a C string.
    unsafe {
        let value = bytes_of((*element).value).unwrap_or_default();
        (*visit.cast::<Visit>())(Subscript::Index((*element).index as usize), value);
    }
    0
}

/// # Safety
/// `table` must be one of bash's, with C strings or null for its values.
unsafe fn walk_table(table: &HashTable, visit: Visit) {
    for bucket in 0..table.bucket_count as usize {
        // SAFETY: the table has this many buckets, and each is a list of entries that ends in null.
        unsafe {
            for entry in iter::successors((*table.buckets.add(bucket)).as_ref(), |entry| {
                entry.next.as_ref()
            }) {
                let [key, value] =
                    [entry.key, entry.value].map(|text| bytes_of(text).unwrap_or_default());
                visit(Subscript::Key(key), value);
            }
        }
    }
}
