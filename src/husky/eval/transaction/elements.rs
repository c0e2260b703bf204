//! The elements of arrays, in a transaction. The host gets only a finished index or key.

use std::borrow::Cow;

use super::writes::{Bytes, Part, Target, joined};
use super::{Scope, Transaction, copied, plain};
use crate::husky::error::{Error, Fault};
use crate::husky::eval::arithmetic::{Arithmetic, Value};
use crate::husky::reading::Reading;
use crate::husky::span::Span;
use crate::husky::subscript::{BadSubscript, MAX_INDEX, Simple, array_name};
use crate::memory::OutOfMemory;
use crate::value::{fixed_point::FixedPoint, integer::Integer};
use crate::variables::{Shape, Variables, checked_name, refusal::Cause};

/// An element whose subscript has been evaluated.
pub struct Element {
    target: Target,
    /// Whether the host has the array already.
    is_in_host: bool,
}

impl Element {
    /// The memory that the element's identity holds, key included, in bytes.
    pub fn size(&self) -> usize {
        self.target.identity.len()
    }
}

impl<'a, S: Scope + ?Sized> Transaction<'a, S> {
    /// The shape that the host gives for the array in `element`. A scalar is an error.
    pub fn shape(&mut self, element: Span) -> Result<Shape, Error> {
        let name = array_name(element, self.source);
        let Some(arrays) = self.scope.variables().arrays() else {
            return Err(self.bad(BadSubscript::NoArrays, element));
        };
        match arrays.shape(name.name(self.source)) {
            Ok(Shape::Scalar) => Err(self.bad(BadSubscript::NotAnArray, element)),
            Ok(shape) => Ok(shape),
            Err(why) => Err(self.error(Fault::CannotRead(why), name)),
        }
    }

    /// Refuses a `name` that stands for a whole array, of which a read would give just one element.
    #[inline(never)]
    pub fn check_not_array(&mut self, name: Span) -> Result<(), Error> {
        let (text, variables) = (name.name(self.source), self.scope.variables());
        // A variable that the host cannot describe is left to the read, which says why.
        let is_in_host = match variables.arrays() {
            Some(arrays) => matches!(arrays.shape(text), Ok(Shape::Indexed | Shape::Associative)),
            None => variables.is_array(text) == Ok(true),
        };
        if is_in_host
            || (self.new_arrays.is_some() && {
                let variable = self.referent(name);
                self.is_new_array(&variable)
            })
        {
            return Err(self.bad(BadSubscript::WholeArray, name));
        }
        Ok(())
    }

    /// The element with this index, in an array of this `shape`.
    pub fn select_index(
        &mut self,
        element: Span,
        shape: Shape,
        index: &Integer,
    ) -> Result<Element, Error> {
        let first = self.first_index();
        let number = match index {
            Integer::Small(small) => usize::try_from(*small).ok(),
            Integer::Big(_) => None,
        };
        let why = match number {
            Some(number) if (first..=MAX_INDEX).contains(&number) => {
                return self.select(element, shape, Part::Index(number), first);
            }
            _ if index.sign().is_lt() || number.is_some_and(|number| number < first) => {
                BadSubscript::BeforeFirst {
                    index: index.abridged(),
                    first,
                }
            }
            _ => BadSubscript::PastLimit {
                index: index.abridged(),
            },
        };
        Err(self.bad(why, element))
    }

    /// The element of an associative array.
    pub fn select_key(&mut self, element: Span, subscript: Simple) -> Result<Element, Error> {
        let key = match subscript {
            Simple::Word(word) if self.is_set_variable(word) => {
                return Err(self.bad(BadSubscript::AmbiguousWord, element));
            }
            Simple::Word(text) | Simple::Quoted(text) => joined(&[text.text(self.source)])?,
            Simple::Variable(name) => self
                .expansion(name)?
                .ok_or_else(|| self.bad(BadSubscript::UnsetKey, element))?,
        };
        if key.is_empty() {
            return Err(self.bad(BadSubscript::EmptyKey, element));
        }
        let first = self.first_index();
        self.select(element, Shape::Associative, Part::Key(key), first)
    }

    fn select(
        &mut self,
        span: Span,
        shape: Shape,
        part: Part,
        first_index: usize,
    ) -> Result<Element, Error> {
        self.count_work(part.work())?;
        let variable = self.array_referent(span);
        let target = Target {
            span,
            identity: part.identity(&variable, first_index)?,
            part,
        };
        let element = Element {
            target,
            is_in_host: shape != Shape::Unset,
        };
        self.check_not_made_scalar(&element)?;
        Ok(element)
    }

    /// The number in `element`. `is_update` is true for `op=` and increments, which start a missing element
    /// of an array from 0.
    pub fn read_element<A: Arithmetic>(
        &mut self,
        element: &Element,
        reading: Reading,
        is_update: bool,
        arithmetic: A,
    ) -> Result<A::Value, Error> {
        let (source, target) = (self.source, &element.target);
        let failed = |fault| Error::new(fault, target.span, source);
        if !self.writes.entries().is_empty() {
            if self.writes.get(&target.identity).is_some() {
                return self.read_written(target.span, &target.identity, reading, arithmetic);
            }
            self.check_not_changed_by_tie(target.span)?;
        }
        if !element.is_in_host && !self.has_array(element) {
            // A host may give the shape "unset" for a variable that it cannot see. A read of the name then
            // fails, and says why.
            let name = array_name(target.span, source).name(source);
            self.scope
                .variables()
                .try_get(name)
                .map_err(|why| failed(Fault::CannotRead(why)))?;
        }
        let name = array_name(target.span, source);
        let starts_from_zero = is_update && self.has_array(element);
        let text = match (self.scope.variables().arrays(), target.part.subscript()) {
            (Some(arrays), Some(subscript)) if element.is_in_host => arrays
                .element(name.name(source), subscript)
                .map_err(|why| failed(Fault::CannotRead(why)))?,
            _ => None,
        };
        if text.is_none() && starts_from_zero {
            return Ok(A::Value::ZERO);
        }
        if let Some(value) = plain(text.as_deref(), reading, arithmetic) {
            return Ok(value);
        }
        let text = copied(text)?;
        self.read_unusual(target.span, text, reading, arithmetic)
    }

    pub fn write_element(&mut self, element: Element, value: FixedPoint) -> Result<(), Error> {
        if !element.is_in_host {
            // The assignment's right side has run since the element was selected, and may have made the name
            // a scalar.
            self.check_not_made_scalar(&element)?;
            let variable = self.array_referent(element.target.span);
            let new_arrays = self.new_arrays.get_or_insert_default();
            new_arrays.try_reserve(1).map_err(OutOfMemory::from)?;
            new_arrays.insert(joined(&[&variable])?);
        }
        self.insert(element.target, value)
    }

    /// The variable that the array's name in `element` leads to.
    fn array_referent(&mut self, element: Span) -> Cow<'a, [u8]> {
        self.referent(array_name(element, self.source))
    }

    /// Whether the element's array exists, in the host or by this expression's writes.
    fn has_array(&mut self, element: &Element) -> bool {
        if element.is_in_host {
            return true;
        }
        let variable = self.array_referent(element.target.span);
        self.is_new_array(&variable)
    }

    /// Refuses an element of an unset name that this expression has given a plain value.
    fn check_not_made_scalar(&mut self, element: &Element) -> Result<(), Error> {
        if self.has_array(element) {
            return Ok(());
        }
        let variable = self.array_referent(element.target.span);
        if self.writes.get(&variable).is_some() {
            return Err(self.bad(BadSubscript::NotAnArray, element.target.span));
        }
        Ok(())
    }

    /// Refuses an element of a tied array, if this expression has assigned a tied scalar.
    pub(super) fn check_not_changed_by_tie(&mut self, element: Span) -> Result<(), Error> {
        if !self.attributes(element).is_tied {
            return Ok(());
        }
        self.count_work(self.writes.entries().len())?;
        for position in 0..self.writes.entries().len() {
            let (target, _) = &self.writes.entries()[position];
            if self.attributes(target.span).is_tied {
                return Err(self.error(Fault::CannotRead(Cause::ChangedByShell.into()), element));
            }
        }
        Ok(())
    }

    /// What `$name` expands to, or `None` if it is unset.
    fn expansion(&mut self, name: Span) -> Result<Option<Bytes>, Error> {
        if let Some(identity) = self.identity_if_written(name)? {
            let is_known = self.attributes(name).check_shown_as_assigned();
            is_known.map_err(|why| self.error(Fault::CannotRead(why), name))?;
            let text = self
                .writes
                .get(&identity)
                .map(FixedPoint::text)
                .transpose()?;
            return Ok(text.map(|text| joined(&[text.as_bytes()])).transpose()?);
        }
        let source = self.source;
        match self.scope.variables().expansion(name.name(source)) {
            Ok(text) => Ok(copied(text)?),
            Err(why) => Err(Error::new(Fault::CannotRead(why), name, source)),
        }
    }

    /// Whether `word` is the name of a variable that is set. A variable that cannot be read counts as set,
    /// and so does an array.
    fn is_set_variable(&mut self, word: Span) -> bool {
        let Ok(name) = checked_name(word.text(self.source)) else {
            return false;
        };
        let variable = self.referent(word);
        let shape = self
            .scope
            .variables()
            .arrays()
            .map(|arrays| arrays.shape(name));
        shape != Some(Ok(Shape::Unset))
            || self.writes.get(&variable).is_some()
            || self.is_new_array(&variable)
    }

    fn bad(&self, why: BadSubscript, element: Span) -> Error {
        self.error(Fault::BadSubscript(why), element)
    }
}
