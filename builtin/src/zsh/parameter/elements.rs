//! zsh's arrays. zsh expands a key that is written in a subscript, so we never write a key there.

use std::borrow::Cow;
use std::ffi::c_char;
use std::ptr;

use husky_expr::{Arrays, Refusal, Shape, Subscript};

use super::{Parameter, decoded};
use crate::c_text::{bytes_of, check_headroom, with_c_text};
use crate::zsh::sys::{self, Node, Param, Table};
use crate::zsh::{Shell, meta};

/// What zsh allocates for each element that it adds to reach an index: two pointers and an empty text.
const BYTES_PER_GAP: usize = 64;

/// zsh walks through an array to reach an element. Up to this index, that walk is quick.
const NEAR: usize = 1000;

/// What one call knows of the length of an ordinary array. During the call, only the call's own assignments
/// change that length.
#[derive(Default)]
pub struct Extent {
    /// The array has at least this many elements.
    known: usize,
    /// The assignments that have been checked so far need the array to have this many elements.
    needed: usize,
}

impl Arrays for Shell {
    fn shape(&self, name: &str) -> Result<Shape, Refusal> {
        Parameter::find(self.zsh, name)?.shape()
    }

    fn element(&self, name: &str, subscript: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        let array = Parameter::find(self.zsh, name)?;
        match subscript {
            _ if array.has(sys::UNSET) => Ok(None),
            Subscript::Index(index) => {
                let element = self.element_pointer(&array, index - self.first_index())?;
                // SAFETY: an element is a C string. zsh fills a gap with empty ones, which count as missing.
                let text = element.and_then(|element| unsafe { bytes_of(*element) });
                text.filter(|text| !text.is_empty())
                    .map(decoded)
                    .transpose()
            }
            Subscript::Key(key) => array.at_key(key),
        }
    }

    fn check_element(&self, name: &str, subscript: Subscript, value: &[u8]) -> Result<(), Refusal> {
        let array = Parameter::find(self.zsh, name)?;
        array.check_writable(subscript, value)?;
        match subscript {
            Subscript::Index(index) if index > NEAR => {
                self.check_room(&array, index - self.first_index())
            }
            _ => Ok(()),
        }
    }

    fn set_element(
        &mut self,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal> {
        let array = Parameter::find(self.zsh, name)?;
        // The caller has made this check too. It is repeated because it is cheap, and the calls below are
        // unsound without it.
        array.check_writable(subscript, value)?;
        match subscript {
            Subscript::Index(index) if index > NEAR => self.assign_far(array, index, value),
            // SAFETY: the check above found an indexed array or no parameter, and an element is text.
            Subscript::Index(index) => unsafe { array.assign_text(Some(index), value) },
            Subscript::Key(key) => array.assign_key(key, value),
        }
    }

    fn for_each_element(
        &self,
        name: &str,
        visit: &mut dyn FnMut(Subscript, &[u8]),
    ) -> Result<(), Refusal> {
        Parameter::find(self.zsh, name)?.for_each_element(self.first_index(), visit)
    }

    fn first_index(&self) -> usize {
        usize::from(!self.zsh.is_on(c"ksharrays"))
    }
}

impl Shell {
    /// Where zsh keeps the element at `offset`, if the array has one. The pointer is valid only until zsh's
    /// code next runs.
    fn element_pointer(
        &self,
        array: &Parameter,
        offset: usize,
    ) -> Result<Option<*mut *mut c_char>, Refusal> {
        // SAFETY: the name has no subscript.
        let list = with_c_text(array.name.as_bytes(), |name| unsafe {
            (self.zsh.getaparam)(name)
        })?;
        if list.is_null() {
            return Ok(None);
        }
        // zsh does not store an array's length, so its elements are counted up to `offset`. For a far element
        // the count is kept, unless zsh may make the array anew at each read.
        let (mut extents, mut unknown) = (self.extents.borrow_mut(), 0);
        let known = if offset + 1 >= NEAR && !array.is_special() && !array.has(sys::TIED) {
            &mut extents.entry(array.name.into()).or_default().known
        } else {
            &mut unknown
        };
        // SAFETY: the list ends in null, and has `known` elements before that.
        while *known <= offset && unsafe { !(*list.add(*known)).is_null() } {
            *known += 1;
        }
        Ok((offset < *known).then(|| list.wrapping_add(offset)))
    }

    /// Checks that there is memory for the elements up to `offset`, and for those that this expression adds
    /// to other arrays. zsh would exit without it.
    fn check_room(&self, array: &Parameter, offset: usize) -> Result<(), Refusal> {
        if self.element_pointer(array, offset)?.is_some() {
            return Ok(());
        }
        let mut extents = self.extents.borrow_mut();
        let extent = extents.entry(array.name.into()).or_default();
        extent.needed = extent.needed.max(offset + 1);
        let gaps = extents
            .values()
            .map(|extent| extent.needed.saturating_sub(extent.known));
        check_headroom(
            gaps.fold(0, usize::saturating_add)
                .saturating_mul(BYTES_PER_GAP),
        )
    }

    /// Assigns an element past [`NEAR`]. The array grows once for all of an expression's elements, which are
    /// then replaced in place. `array` must have passed [`Parameter::check_writable`] for this index.
    fn assign_far(&self, array: Parameter, index: usize, value: &[u8]) -> Result<(), Refusal> {
        let (zsh, name, first) = (self.zsh, array.name, self.first_index());
        if self.element_pointer(&array, index - first)?.is_none() {
            let needed = self
                .extents
                .borrow()
                .get(name)
                .map_or(0, |extent| extent.needed);
            let last = index.max((needed + first).saturating_sub(1));
            // SAFETY: an element of an indexed array is text.
            unsafe { array.assign_text(Some(last), b"") }?;
        }
        let array = Parameter::find(zsh, name)?;
        let element = self
            .element_pointer(&array, index - first)?
            .ok_or(Refusal::SPECIAL)?;
        // SAFETY: the array is an ordinary one, which owns its elements. A number needs no metafying.
        with_c_text(value, |value| unsafe {
            (zsh.zsfree)(element.replace((zsh.ztrdup)(value)))
        })
    }
}

impl Parameter<'_> {
    fn shape(&self) -> Result<Shape, Refusal> {
        if self.has(sys::AUTOLOAD) {
            Err(Refusal::new("belongs to a module that is not loaded yet"))
        } else if self.has(sys::HASH) {
            Ok(Shape::Associative)
        } else if self.has(sys::ARRAY) {
            Ok(Shape::Indexed)
        } else if self.is_absent() {
            Ok(Shape::Unset)
        } else {
            Ok(Shape::Scalar)
        }
    }

    fn check_writable(&self, subscript: Subscript, value: &[u8]) -> Result<(), Refusal> {
        self.attributes()?.needs_subscript(false).check(value)?;
        match (subscript, self.shape()?) {
            _ if self.is_special() => Err(Refusal::SPECIAL),
            _ if self.has(sys::TIED) => Err(Refusal::new("is tied to another variable")),
            (Subscript::Key(_), Shape::Associative) => Ok(()),
            _ if self.has(sys::UNIQUE) => Err(Refusal::new(
                "drops duplicates, which would move its elements",
            )),
            (Subscript::Index(_), Shape::Indexed | Shape::Unset) => Ok(()),
            _ => Err(Refusal::new("is not that kind of array")),
        }
    }

    fn at_key(&self, key: &[u8]) -> Result<Option<Cow<'static, [u8]>>, Refusal> {
        if !self.has(sys::HASH) {
            return Ok(None);
        }
        let key = meta::encode(key).map_err(|_| Refusal::OUT_OF_MEMORY)?;
        // SAFETY: the value of a hash is null or a table, whose own function looks the key up as it
        // is. An element is a parameter, and its flags say which kind of value it gives.
        with_c_text(&key, |key| unsafe {
            let table: *mut Table = value_of(self.node);
            let element = if table.is_null() {
                ptr::null_mut()
            } else {
                ((*table).getnode)(table, key)
            };
            match element.as_ref().map_or(sys::UNSET, |element| element.flags) {
                flags if flags & sys::UNSET != 0 => Ok(None),
                flags if flags & sys::INTEGER != 0 => Ok(Some(
                    value_of::<i64>(element).to_string().into_bytes().into(),
                )),
                flags if flags & (sys::ARRAY | sys::HASH | sys::FLOAT) != 0 => {
                    Err(Refusal::SPECIAL)
                }
                _ => bytes_of(value_of(element)).map(decoded).transpose(),
            }
        })?
    }

    /// Assigns an element of a hash, as `name+=(key value)` does once its words have been expanded.
    fn assign_key(self, key: &[u8], value: &[u8]) -> Result<(), Refusal> {
        let zsh = self.zsh;
        let key = meta::encode(key).map_err(|_| Refusal::OUT_OF_MEMORY)?;
        // SAFETY: the name, key and value are C strings, and zsh takes over the list and the copies in it.
        // ALL_EXPORT is off meanwhile, because zsh could put the element into the environment.
        let assign = |name, key, value| unsafe {
            let pair = [(zsh.ztrdup)(key), (zsh.ztrdup)(value), ptr::null_mut()];
            let list = (zsh.zalloc)(size_of_val(&pair)).cast::<[*mut c_char; 3]>();
            list.write(pair);
            let all_export = zsh.option(c"allexport");
            let was_on = all_export.replace(0);
            let outcome = zsh.quietly(|| (zsh.assignaparam)(name, list.cast(), sys::AUGMENT));
            *all_export = was_on;
            outcome
        };
        with_c_text(self.name.as_bytes(), |name| {
            with_c_text(&key, |key| {
                with_c_text(value, |value| assign(name, key, value))
            })
        })???
    }
}

/// The value of a parameter, from its own getter.
///
/// # Safety
/// `node` must be a parameter whose value is a `T`.
pub(super) unsafe fn value_of<T>(node: *mut Node) -> T {
    // SAFETY: the caller promises that `node` is a parameter whose value is a `T`.
    unsafe { (*(*node.cast::<Param<T>>()).getter)(node) }
}
