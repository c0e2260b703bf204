//! The variables as an expression sees them. Its assignments reach the host only if all goes well.

mod elements;
mod writes;

use std::{borrow::Cow, collections::HashSet};

use super::{
    arithmetic::Arithmetic,
    read::{leading_zeros, read},
};
use crate::husky::error::{Error, Fault};
use crate::husky::reading::Reading;
use crate::husky::span::Span;
use crate::husky::subscript::array_name;
use crate::interrupt::Interrupt;
use crate::memory::{self, OutOfMemory, Stack, TryPush};
use crate::value::{digits::Digits, number::Number};
use crate::variables::refusal::Cause;
use crate::variables::{
    Attributes, Refusal, Variables, check_assignment, check_element_assignment,
};
pub use elements::Element;
use writes::{Bytes, Part, Target, Writes, joined};

/// How many digits are worked on between two checks for Ctrl-C.
const POLL_INTERVAL: usize = 10_000;

/// More than bash or zsh needs for a new variable, apart from its name, and for each of its digits.
const HOST_BYTES_PER_VARIABLE: usize = 300;
const HOST_BYTES_PER_DIGIT: usize = 5;

/// Assignments that need less memory than this are made without asking whether there is any.
const TRIVIAL_BYTES: usize = 30_000;

/// Elements from this index on are assigned last, in their own order.
const FAR_INDEX: usize = 1000;

/// Variables, and the means to stop long work on them.
pub trait Scope: Interrupt {
    type Variables: Variables + ?Sized;

    fn variables(&mut self) -> &mut Self::Variables;

    /// Whether the user's locale writes a comma for the point.
    fn has_decimal_comma(&self) -> bool;
}

pub struct Transaction<'a, S: ?Sized> {
    source: &'a [u8],
    scope: &'a mut S,
    writes: Writes,
    /// The unset variables that the writes will make into arrays. Few expressions have any.
    new_arrays: Option<HashSet<Bytes>>,
    work: usize,
}

impl<'a, S: Scope + ?Sized> Transaction<'a, S> {
    #[inline]
    pub fn new(source: &'a [u8], scope: &'a mut S) -> Self {
        Self {
            source,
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

    /// Asks now and then, by the number of digits worked on, whether to stop.
    pub fn count_work(&mut self, digits: usize) -> Result<(), Error> {
        self.work += digits;
        if self.work >= POLL_INTERVAL {
            self.check_interrupt()
        } else {
            Ok(())
        }
    }

    pub fn check_interrupt(&mut self) -> Result<(), Error> {
        self.work = 0;
        if self.scope.is_interrupted() {
            return Err(self.error(Fault::Interrupted, Span::default()));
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
        self.read_unusual(name, text, reading, arithmetic)
    }

    /// The number in the `text` of the variable or element at `span`, which is not [`plain`].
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
        read(text.as_deref(), reading, arithmetic, || {
            self.scope.has_decimal_comma()
        })
        .map_err(|fault| self.error(fault, span))
    }

    /// The identity of a variable, if this expression has given it a value.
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
            if reading == Reading::Number && !attributes.may_cut() {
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
            read(Some(text.as_bytes()), reading, arithmetic, || false)
        };
        reread().map_err(|fault| self.error(fault, span))
    }

    /// Those of the variable or the array at `span`, as far as they matter to a read.
    fn attributes(&mut self, span: Span) -> Attributes {
        let name = array_name(span, self.source).name(self.source);
        self.scope
            .variables()
            .attributes(name)
            .unwrap_or(Attributes::TEXT)
    }

    pub fn write(&mut self, name: Span, value: Number) -> Result<(), Error> {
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
        Ok(self.writes.insert(
            Target {
                span: name,
                identity,
                part,
            },
            value,
        )?)
    }

    /// As [`write`](Self::write), when nothing can fail after it. Most expressions have only this one,
    /// which then need not wait.
    #[inline]
    pub fn write_last(&mut self, name: Span, value: Number) -> Result<(), Error> {
        if !self.writes.entries().is_empty() || value.heap_digits() > 0 {
            return self.write(name, value);
        }
        let (variables, mut text) = (self.scope.variables(), value.text()?);
        let written = name.name(self.source);
        check(variables, written, &Part::Whole, &value, &mut text)
            .and_then(|()| variables.set(written, text.as_bytes()))
            .map_err(|why| self.error(Fault::CannotAssign(why), name))
    }

    /// Makes the assignments, if the host will take them all.
    #[inline]
    pub fn commit(&mut self) -> Result<(), Error> {
        if self.writes.entries().is_empty() {
            Ok(())
        } else {
            self.commit_writes()
        }
    }

    fn commit_writes(&mut self) -> Result<(), Error> {
        let source = self.source;
        let name = |target: &Target| array_name(target.span, source).name(source);
        let refused =
            |target: &Target, why| Error::new(Fault::CannotAssign(why), target.span, source);

        let mut texts = Stack::<_, 4>::new();
        for position in 0..self.writes.entries().len() {
            let (target, value) = &self.writes.entries()[position];
            let mut text = value.text()?;
            check(
                self.scope.variables(),
                name(target),
                &target.part,
                value,
                &mut text,
            )
            .map_err(|why| refused(target, why))?;
            texts.try_push((position, text))?;
            self.count_work(value.heap_digits() + target.part.work())?;
        }
        // A shell exits if it runs out of memory halfway.
        let needed = texts.len() * HOST_BYTES_PER_VARIABLE
            + self.writes.size() * HOST_BYTES_PER_DIGIT
            + source.len();
        if needed > TRIVIAL_BYTES {
            memory::check_headroom(needed)?;
        }
        // Nothing may stop the assignments, so they must be quick. bash walks on from its last element.
        let entries = self.writes.entries();
        texts.sort_unstable_by_key(|&(position, _)| match entries[position].0.part {
            Part::Index(index @ FAR_INDEX..) => (index, position),
            _ => (0, position),
        });
        for (position, text) in &texts {
            let (target, _) = &entries[*position];
            assign(
                self.scope.variables(),
                name(target),
                &target.part,
                text.as_bytes(),
            )
            .map_err(|why| refused(target, why))?;
        }
        Ok(())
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

/// The value of a variable's text, if it is of the usual kind.
#[inline(always)]
fn plain<A: Arithmetic>(text: Option<&[u8]>, reading: Reading, arithmetic: A) -> Option<A::Value> {
    if reading == Reading::Number {
        arithmetic.plain(text?)
    } else {
        None
    }
}

/// Text that lasts while its host is asked for more.
fn copied(text: Option<Cow<[u8]>>) -> Result<Option<Bytes>, OutOfMemory> {
    match text {
        Some(Cow::Owned(text)) => Ok(Some(text.into())),
        text => text.map(|text| joined(&[&text])).transpose(),
    }
}

/// Whether the variable takes the `text` of `value`. For a numeric one, this makes 20.00 into 20.
#[inline(always)]
fn check<V: Variables + ?Sized>(
    variables: &mut V,
    name: &str,
    part: &Part,
    value: &Number,
    text: &mut Digits,
) -> Result<(), Refusal> {
    match check_text(variables, name, part, text.as_bytes()) {
        Err(why) if value.has_point() && why == Refusal::INTEGERS_ONLY => {
            *text = value
                .to_integer()
                .map_err(|_| Cause::WholeOnly)?
                .digits(10)?;
            check_text(variables, name, part, text.as_bytes())
        }
        checked => checked,
    }
}

#[inline(always)]
fn check_text<V: Variables + ?Sized>(
    variables: &mut V,
    name: &str,
    part: &Part,
    text: &[u8],
) -> Result<(), Refusal> {
    match part.subscript() {
        None => check_assignment(variables, name, text),
        Some(subscript) => check_element_assignment(variables, name, subscript, text),
    }
}

fn assign<V: Variables + ?Sized>(
    variables: &mut V,
    name: &str,
    part: &Part,
    text: &[u8],
) -> Result<(), Refusal> {
    match part.subscript() {
        None => variables.set(name, text),
        Some(subscript) => variables
            .arrays()
            .ok_or(Refusal::ARRAY)?
            .set_element(name, subscript, text),
    }
}
