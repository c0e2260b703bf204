//! The variables as an expression sees them. Its assignments reach the host only if all goes well.

mod commit;
mod elements;
mod lists;
mod writes;

use std::{borrow::Cow, collections::HashSet, io};

use super::{
    arithmetic::Arithmetic,
    list::Input,
    read::{leading_zeros, read},
};
use crate::husky::error::{BadValue, Error, Fault, Origin};
use crate::husky::number_text::Notation;
use crate::husky::reading::Reading;
use crate::husky::span::Span;
use crate::husky::subscript::array_name;
use crate::interrupt::Interrupt;
use crate::memory::OutOfMemory;
use crate::value::fixed_point::FixedPoint;
use crate::variables::{Attributes, Refusal, Variables};
pub use elements::Element;
use writes::{Bytes, Part, Target, Writes, joined};

/// How many digits are worked on between two checks for Ctrl-C.
pub const POLL_INTERVAL: usize = 10_000;

/// Variables, and the means to stop long work on them.
pub trait Scope: Interrupt {
    type Variables: Variables + ?Sized;

    fn variables(&mut self) -> &mut Self::Variables;

    /// Whether the user's locale writes a comma for the point.
    fn has_decimal_comma(&self) -> bool;

    /// Whether an unset variable is an error in every mode, as under `set -u`.
    fn has_nounset(&self) -> bool {
        false
    }

    /// Where the call keeps standard input as a list, or `None` if this scope has no input.
    fn input(&mut self) -> Option<&mut Option<Box<Input>>> {
        None
    }

    /// As [`Host::read_input`](crate::Host::read_input).
    fn read_input(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

pub struct Transaction<'a, S: ?Sized> {
    source: &'a [u8],
    /// How the mode reads numbers.
    notation: Notation,
    scope: &'a mut S,
    writes: Writes,
    /// The unset variables that the writes will make into arrays. Few expressions have any.
    new_arrays: Option<HashSet<Bytes>>,
    work: usize,
}

impl<'a, S: Scope + ?Sized> Transaction<'a, S> {
    #[inline]
    pub fn new(source: &'a [u8], notation: Notation, scope: &'a mut S) -> Self {
        Self {
            source,
            notation,
            scope,
            writes: Writes::default(),
            new_arrays: None,
            work: 0,
        }
    }

    /// About how many digits wait to be assigned.
    pub fn held_digits(&self) -> usize {
        self.writes.size()
    }

    /// Adds `digits` to the work done, and checks for Ctrl-C each time that enough has added up.
    pub fn count_work(&mut self, digits: usize) -> Result<(), Error> {
        self.work += digits;
        if self.work >= POLL_INTERVAL {
            self.work = 0;
            if self.is_interrupted() {
                return Err(self.error(Fault::Interrupted, Span::default()));
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub fn read<A: Arithmetic>(
        &mut self,
        name: Span,
        reading: Reading,
        arithmetic: A,
    ) -> Result<A::Value, Error> {
        let source = self.source;
        if let Some(identity) = self.identity_if_written(name)? {
            return self.read_written(name, &identity, reading, arithmetic);
        }
        let text = self.scope.variables().try_get(name.name(source));
        let text = text.map_err(|why| Error::new(Fault::CannotRead(why), name, source))?;
        if let Some(value) = plain(text.as_deref(), reading, arithmetic) {
            return Ok(value);
        }
        let text = copied(text)?;
        if text.is_none() && self.scope.has_nounset() {
            return Err(self.error(Fault::BadValue(BadValue::unset(reading)), name));
        }
        self.read_unusual(name, text, reading, arithmetic)
    }

    /// The number in the text at `span`, which is data from the command line.
    #[inline(never)]
    pub fn read_data<A: Arithmetic>(
        &mut self,
        span: Span,
        reading: Reading,
        arithmetic: A,
    ) -> Result<A::Value, Error> {
        let text = Some(span.text(self.source));
        if let Some(value) = plain(text, reading, arithmetic) {
            return Ok(value);
        }
        self.count_work(span.range().len())?;
        read(text, reading, arithmetic, self.notation.for_data(), &|| {
            self.scope.has_decimal_comma()
        })
        .map_err(|fault| self.error(fault.with_origin(Origin::Inline), span))
    }

    /// The number in the `text` of the variable or element at `span`, for text that [`plain`] did not take.
    #[inline(never)]
    fn read_unusual<A: Arithmetic>(
        &mut self,
        span: Span,
        mut text: Option<Bytes>,
        reading: Reading,
        arithmetic: A,
    ) -> Result<A::Value, Error> {
        if let Some(text) = &mut text {
            self.count_work(text.len())?;
            let zeros = leading_zeros(text);
            if !zeros.is_empty() && self.attributes(span).is_zero_padded {
                text.drain(zeros);
            }
        }
        read(text.as_deref(), reading, arithmetic, self.notation, &|| {
            self.scope.has_decimal_comma()
        })
        .map_err(|fault| self.error(fault, span))
    }

    /// The identity of the variable `name`, if this expression has assigned that variable.
    #[inline]
    fn identity_if_written(&mut self, name: Span) -> Result<Option<Cow<'a, [u8]>>, Error> {
        if self.writes.entries().is_empty() {
            return Ok(None);
        }
        let variable = self.referent(name);
        if self.is_new_array(&variable) && self.first_index() != 0 {
            return Err(self.error(Fault::CannotRead(Refusal::ARRAY), name));
        }
        Ok(self.writes.get(&variable).is_some().then_some(variable))
    }

    /// Reads a value that is still to be assigned, as if from the variable or element at `span`.
    #[inline(never)]
    fn read_written<A: Arithmetic>(
        &mut self,
        span: Span,
        identity: &[u8],
        reading: Reading,
        arithmetic: A,
    ) -> Result<A::Value, Error> {
        let attributes = self.attributes(span);
        let reread = || {
            let value = self
                .writes
                .get(identity)
                .ok_or(Fault::CannotRead(Refusal::UNSAFE_REFERENCE))?;
            if reading.is_bare() && !attributes.may_cut() {
                let undefined = |why| Fault::Undefined {
                    why,
                    operation: None,
                    limit: A::LIMIT,
                };
                return arithmetic.convert(value).map_err(undefined);
            }
            let text = value.text()?;
            attributes
                .check_kept(text.as_bytes())
                .map_err(Fault::CannotRead)?;
            read(
                Some(text.as_bytes()),
                reading,
                arithmetic,
                self.notation,
                &|| false,
            )
        };
        reread().map_err(|fault| self.error(fault, span))
    }

    /// The attributes of the variable or the array at `span`, as far as they matter to a read.
    fn attributes(&mut self, span: Span) -> Attributes {
        let name = array_name(span, self.source).name(self.source);
        self.scope
            .variables()
            .attributes(name)
            .unwrap_or(Attributes::TEXT)
    }

    pub fn write(&mut self, name: Span, value: FixedPoint) -> Result<(), Error> {
        let written = name.name(self.source);
        let referent = self.scope.variables().assignment_referent(written);
        let identity = joined(&[referent.as_deref().unwrap_or(written).as_bytes()])?;
        let part = if !self.is_new_array(&identity) {
            Part::Whole
        } else if self.first_index() == 0 {
            Part::Index(0)
        } else {
            return Err(self.error(Fault::CannotAssign(Refusal::ARRAY), name));
        };
        self.insert(
            Target {
                span: name,
                identity,
                part,
            },
            value,
        )
    }

    /// The scope, for checking an assignment to `name` that will follow the commit. The scope cannot yet
    /// know of an array that the commit makes, so such a name is refused here.
    pub fn scope_for(&mut self, name: &str) -> Result<&mut S, Refusal> {
        let referent = self.scope.variables().assignment_referent(name);
        if self.is_new_array(referent.as_deref().unwrap_or(name).as_bytes()) {
            return Err(Refusal::ARRAY);
        }
        Ok(self.scope)
    }

    fn insert(&mut self, target: Target, value: FixedPoint) -> Result<(), Error> {
        let value = self.as_stored(target.span, &target.part, value)?;
        Ok(self.writes.insert(target, value)?)
    }

    /// The variable that a read of `name` leads to.
    fn referent(&mut self, name: Span) -> Cow<'a, [u8]> {
        match self.scope.variables().referent(name.name(self.source)) {
            Some(referent) => referent.into_bytes().into(),
            None => name.text(self.source).into(),
        }
    }

    fn is_new_array(&self, variable: &[u8]) -> bool {
        self.new_arrays
            .as_ref()
            .is_some_and(|new| new.contains(variable))
    }

    fn first_index(&mut self) -> usize {
        self.scope
            .variables()
            .arrays()
            .map_or(0, |arrays| arrays.first_index())
    }

    fn error(&self, fault: Fault, span: Span) -> Error {
        Error::new(fault, span, self.source)
    }
}

impl<S: Scope + ?Sized> Interrupt for Transaction<'_, S> {
    fn is_interrupted(&self) -> bool {
        self.scope.is_interrupted()
    }
}

/// The value of a variable's text, if it is a short, plain number that needs no further checks.
#[inline(always)]
fn plain<A: Arithmetic>(text: Option<&[u8]>, reading: Reading, arithmetic: A) -> Option<A::Value> {
    if reading.is_bare() {
        arithmetic.plain(text?)
    } else {
        None
    }
}

/// A copy of the host's `text` that stays valid across further calls to the host.
fn copied(text: Option<Cow<[u8]>>) -> Result<Option<Bytes>, OutOfMemory> {
    match text {
        Some(Cow::Owned(text)) => Ok(Some(text.into())),
        text => text.map(|text| joined(&[&text])).transpose(),
    }
}
