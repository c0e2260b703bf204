//! bash's arrays. bash gets a finished index or key, through calls that expand nothing.

use std::borrow::Cow;

use husky_expr::{Arrays, Refusal, Shape, Subscript};

use super::slot::{Lookup, Part, Slot};
use super::{Shell, sys::Bash};

#[inline(always)]
fn with_element<'n, T>(
    bash: &'static Bash,
    (name, subscript): (&'n str, Subscript<'n>),
    lookup: Lookup,
    act: impl FnOnce(&Slot) -> Result<T, Refusal>,
) -> Result<T, Refusal> {
    Slot::with(bash, name, lookup, |slot| {
        slot.part = match (subscript, slot.shape()) {
            (Subscript::Key(key), Shape::Associative) => Part::Key(key.into()),
            (Subscript::Index(index), Shape::Indexed | Shape::Unset) => {
                Part::Index(index as libc::intmax_t)
            }
            // An earlier assignment of this expression has made it something else.
            _ => return Err(Refusal::UNSAFE_REFERENCE),
        };
        act(slot)
    })
}

impl Arrays for Shell {
    fn shape(&self, name: &str) -> Result<Shape, Refusal> {
        Slot::with(self.bash, name, Lookup::Read, |slot| Ok(slot.shape()))
    }

    fn element(&self, name: &str, subscript: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        with_element(self.bash, (name, subscript), Lookup::Read, |slot| {
            slot.value(&self.access)
        })
    }

    fn check_element(&self, name: &str, subscript: Subscript, value: &[u8]) -> Result<(), Refusal> {
        with_element(self.bash, (name, subscript), Lookup::Innermost, |slot| {
            slot.attributes()?.check(value)
        })
    }

    fn set_element(
        &mut self,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal> {
        with_element(self.bash, (name, subscript), Lookup::Innermost, |slot| {
            slot.assign(value, &mut self.access)
        })
    }
}
