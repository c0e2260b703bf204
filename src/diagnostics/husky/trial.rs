//! A short trial of an expression in exact mode, which assigns nothing.

use std::borrow::Cow;

use crate::husky::eval::arithmetic::Exact;
use crate::husky::eval::transaction::Scope;
use crate::husky::mode::Mode;
use crate::husky::syntax::parse;
use crate::husky::{ErrorKind, eval};
use crate::variables::{Refusal, Variables};
use crate::{host::Host, interrupt::Interrupt};

/// Whether exact mode would have no overflow, as far as the trial can tell.
pub fn fits_exactly(host: &dyn Host, source: &[u8]) -> bool {
    let Ok(code) = parse(source, Mode::Exact) else {
        return true;
    };
    let value = eval::evaluate(&code, source, Exact, &mut Trial(host), false, Ok);
    !value.is_err_and(|error| error.kind() == ErrorKind::Overflow)
}

struct Trial<'h>(&'h dyn Host);

impl Variables for Trial<'_> {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.0.get(name)
    }

    fn set(&mut self, _: &str, _: &[u8]) -> Result<(), Refusal> {
        Ok(())
    }
}

impl Scope for Trial<'_> {
    type Variables = Self;

    fn variables(&mut self) -> &mut Self {
        self
    }

    fn has_decimal_comma(&self) -> bool {
        false
    }
}

/// Only long work asks, and the trial has then taken long enough.
impl Interrupt for Trial<'_> {
    fn is_interrupted(&self) -> bool {
        true
    }
}
