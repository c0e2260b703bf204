//! Goes through all the elements of an array or a hash, without a subscript for zsh to expand.

use std::ffi::c_char;

use husky_expr::{Refusal, Subscript};

use super::{Parameter, elements::value_of};
use crate::c_text::{bytes_of, check_headroom, with_c_text};
use crate::zsh::{meta, sys};

impl Parameter<'_> {
    /// Calls `visit` for each element. An array's indexes count from `first_index`.
    pub fn for_each_element(
        &self,
        first_index: usize,
        visit: &mut dyn FnMut(Subscript, &[u8]),
    ) -> Result<(), Refusal> {
        if self.has(sys::UNSET) {
            return Ok(());
        }
        let (zsh, is_hash) = (self.zsh, self.has(sys::HASH));
        if is_hash {
            // zsh makes a list of the keys and one of the values, and exits if it cannot.
            // SAFETY: the value of a hash is null or a table.
            let table = unsafe { value_of::<*const sys::Table>(self.node).as_ref() };
            check_headroom(
                table.map_or(0, |table| table.node_count as usize) * 2 * size_of::<*const c_char>(),
            )?;
        }
        // SAFETY: the name has no subscript. Each function gives null or a list of C strings that ends in null,
        // and lasts while this builtin runs. The two lists of a hash are in the same order.
        let (mut keys, values) = with_c_text(self.name.as_bytes(), |name| unsafe {
            if is_hash {
                (
                    Some(texts((zsh.gethkparam)(name))),
                    texts((zsh.gethparam)(name)),
                )
            } else {
                (None, texts((zsh.getaparam)(name)))
            }
        })?;
        let decode = |text| meta::decode(text).map_err(|_| Refusal::OUT_OF_MEMORY);
        for (index, value) in (first_index..).zip(values) {
            let key = keys
                .as_mut()
                .and_then(Iterator::next)
                .map(decode)
                .transpose()?;
            visit(
                key.as_deref()
                    .map_or(Subscript::Index(index), Subscript::Key),
                &decode(value)?,
            );
        }
        Ok(())
    }
}

/// # Safety
/// `list` must be null, or a list of C strings that ends in null and stays unchanged for `'a`.
unsafe fn texts<'a>(list: *mut *mut c_char) -> impl Iterator<Item = &'a [u8]> {
    // SAFETY: the caller promises the list, and this stops at its null.
    (0..).map_while(move |index| unsafe { bytes_of(*list.as_ref().map(|_| list.add(index))?) })
}
