//! bash's arrays. bash gets a finished index or key, through calls that expand nothing.

use std::borrow::Cow;

use husky_expr::{Arrays, Refusal, Shape, Subscript};

use super::{Shell, slot::Lookup};

impl Arrays for Shell {
    fn shape(&self, name: &str) -> Result<Shape, Refusal> {
        self.access
            .with_slot(name, None, Lookup::Read, |slot| Ok(slot.shape()))
    }

    fn element(&self, name: &str, subscript: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        self.access
            .with_slot(name, Some(subscript), Lookup::Read, |slot| slot.value())
    }

    fn for_each_element(
        &self,
        name: &str,
        visit: &mut dyn FnMut(Subscript, &[u8]),
    ) -> Result<(), Refusal> {
        self.access.with_slot(name, None, Lookup::Read, |slot| {
            slot.for_each_element(visit);
            Ok(())
        })
    }

    fn check_element(&self, name: &str, subscript: Subscript, value: &[u8]) -> Result<(), Refusal> {
        self.access
            .with_slot(name, Some(subscript), Lookup::Innermost, |slot| {
                slot.attributes()?.check(value)
            })
    }

    fn set_element(
        &mut self,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal> {
        self.access.assign(name, Some(subscript), value)
    }
}
