//! The machine's instructions for variables and elements.

use super::Machine;
use crate::husky::code::Lvalue;
use crate::husky::error::{Error, Fault};
use crate::husky::eval::arithmetic::{Arithmetic, Value};
use crate::husky::eval::transaction::{Element, Scope};
use crate::husky::subscript::{BadSubscript, Simple};
use crate::husky::{reading::Reading, span::Span};
use crate::{memory::TryPush, value::fixed_point::FixedPoint, variables::Shape};

impl<A: Arithmetic, S: Scope + ?Sized> Machine<'_, '_, A, S> {
    #[inline(always)]
    pub(super) fn load(
        &mut self,
        lvalue: Lvalue,
        span: Span,
        reading: Reading,
    ) -> Result<A::Value, Error> {
        match self.take_element(lvalue) {
            None => self.transaction.read(span, reading, self.arithmetic),
            Some(element) => {
                self.transaction
                    .read_element(&element, reading, false, self.arithmetic)
            }
        }
    }

    #[inline(never)]
    pub(super) fn load_scalar(&mut self, name: Span, reading: Reading) -> Result<(), Error> {
        self.transaction.check_not_array(name)?;
        let value = self.transaction.read(name, reading, self.arithmetic)?;
        self.push(value)
    }

    #[inline(always)]
    pub(super) fn load_for_update(
        &mut self,
        lvalue: Lvalue,
        span: Span,
        reading: Reading,
    ) -> Result<A::Value, Error> {
        match self.selected.last().filter(|_| lvalue == Lvalue::Element) {
            None => self.transaction.read(span, reading, self.arithmetic),
            Some(element) => self
                .transaction
                .read_element(element, reading, true, self.arithmetic),
        }
    }

    #[inline(always)]
    pub(super) fn store(
        &mut self,
        lvalue: Lvalue,
        span: Span,
        value: FixedPoint,
        is_last: bool,
    ) -> Result<(), Error> {
        match self.take_element(lvalue) {
            None if is_last => self.transaction.write_last(span, value),
            None => self.transaction.write(span, value),
            Some(element) => self.transaction.write_element(element, value),
        }
    }

    pub(super) fn open_index(&mut self, element: Span) -> Result<(), Error> {
        match self.transaction.shape(element)? {
            Shape::Associative => Err(self.bad(BadSubscript::IndexForAssociative, element)),
            shape => Ok(self.shapes.try_push(shape)?),
        }
    }

    pub(super) fn select_simple(&mut self, element: Span) -> Result<(), Error> {
        let shape = self.transaction.shape(element)?;
        let index = match Simple::of(element, self.source) {
            key if shape == Shape::Associative => {
                let selected = self.transaction.select_key(element, key)?;
                return self.select(selected, element);
            }
            Simple::Quoted(key) if key.start == key.end => {
                return Err(self.bad(BadSubscript::EmptyKey, element));
            }
            Simple::Quoted(_) => return Err(self.bad(BadSubscript::KeyForIndexed, element)),
            Simple::Word(word) if word.text(self.source)[0].is_ascii_digit() => {
                self.literal(word)?
            }
            Simple::Word(name) | Simple::Variable(name) => {
                self.transaction
                    .read(name, Reading::Number, self.arithmetic)?
            }
        };
        self.select_index(element, shape, index)
    }

    pub(super) fn select_index(
        &mut self,
        element: Span,
        shape: Shape,
        mut index: A::Value,
    ) -> Result<(), Error> {
        let index = index
            .to_integer(self.transaction)
            .map_err(|why| self.undefined(why, element, None))?;
        let selected = self.transaction.select_index(element, shape, &index)?;
        self.select(selected, element)
    }

    fn select(&mut self, element: Element, span: Span) -> Result<(), Error> {
        self.held += element.size();
        self.selected.try_push(element)?;
        self.check_held(span)
    }

    #[inline(always)]
    fn take_element(&mut self, lvalue: Lvalue) -> Option<Element> {
        if lvalue == Lvalue::Variable {
            return None;
        }
        let element = self.selected.pop()?;
        self.held -= element.size();
        Some(element)
    }

    fn bad(&self, why: BadSubscript, element: Span) -> Error {
        self.error(Fault::BadSubscript(why), element)
    }
}
