//! Lists in a transaction: standard input, a variable's text, or an array with this expression's writes.

use super::writes::{Bytes, Part, joined};
use super::{Scope, Transaction, copied};
use crate::display::quoted;
use crate::husky::code::ListUse;
use crate::husky::error::{BadValue, Error, Fault, Origin};
use crate::husky::eval::list::{CHUNK_BYTES, Input, Items, Lines, without_byte_order_mark};
use crate::husky::{space, span::Span, subscript::BadSubscript};
use crate::memory::{OutOfMemory, TryPush};
use crate::value::list::Summary;
use crate::variables::{Refusal, Shape, Subscript, Variables, refusal::Cause};

impl<S: Scope + ?Sized> Transaction<'_, S> {
    /// Lends `act` the summary of standard input, which is read first if it has not been.
    pub fn with_input<T>(
        &mut self,
        list: ListUse,
        span: Span,
        act: impl FnOnce(&mut Summary, &Self) -> T,
    ) -> Result<T, Error> {
        // The input is taken out meanwhile, because reading it needs the scope too.
        let Some(mut input) = self.scope.input().and_then(Option::take) else {
            return Err(self.error(Input::missing(), span));
        };
        let result = input
            .read(list, self.scope)
            .and_then(|()| Ok(act(input.summary(list)?, self)));
        if let Some(place) = self.scope.input() {
            *place = Some(input);
        }
        result.map_err(|fault| self.error(fault, span))
    }

    /// The summary of the list in the variable `name`.
    pub fn read_list(&mut self, list: ListUse, name: Span) -> Result<Summary, Error> {
        let (items, source) = (Items::new(list, self.notation), self.source);
        let shape = self
            .scope
            .variables()
            .arrays()
            .map(|arrays| arrays.shape(name.name(source)));
        let shape = shape
            .transpose()
            .map_err(|why| self.error(Fault::CannotRead(why), name))?;
        let (variable, is_in_host) = (
            self.referent(name),
            matches!(shape, Some(Shape::Indexed | Shape::Associative)),
        );
        let items = if is_in_host || self.is_new_array(&variable) {
            self.check_not_changed_by_tie(name)?;
            self.add_elements(items, name, &variable, is_in_host)
        } else {
            self.text_of_list(list, name, &variable)
                .and_then(|text| self.add_text(items, list, &text))
        };
        items
            .map(|items| items.summary)
            .map_err(|fault| self.error(fault, name))
    }

    /// The text of the variable `name`, which leads to `variable` and is no array that the host can list.
    fn text_of_list(&mut self, list: ListUse, name: Span, variable: &[u8]) -> Result<Bytes, Fault> {
        let (attributes, name) = (self.attributes(name), name.name(self.source));
        if self.scope.variables().is_array(name).map_err(refused)? {
            return Err(Fault::BadSubscript(BadSubscript::NoList));
        }
        if let Some(value) = self.writes.get(variable) {
            let text = value.text()?;
            attributes.check_kept(text.as_bytes()).map_err(refused)?;
            return Ok(joined(&[text.as_bytes()])?);
        }
        let text = self.scope.variables().try_get(name).map_err(refused)?;
        copied(text)?.ok_or(Fault::BadValue(BadValue::unset(list.reading)))
    }

    fn add_text(&self, mut items: Items, list: ListUse, text: &[u8]) -> Result<Items, Fault> {
        let trimmed = space::trim(without_byte_order_mark(text));
        // With a reader, one line is one item, as in `1min 30s`.
        if list.reading.is_bare()
            && !trimmed.is_empty()
            && !trimmed.iter().any(|byte| matches!(byte, b'\n' | b'\r'))
        {
            let words = trimmed
                .split(|&byte| byte == b' ')
                .filter(|word| !word.is_empty());
            for (number, word) in (1..).zip(words) {
                items
                    .add(word, self.scope)
                    .map_err(|fault| fault.with_origin(Origin::Word(number)))?;
            }
            return Ok(items);
        }
        let mut lines = Lines::new(items);
        for chunk in text.chunks(CHUNK_BYTES) {
            lines.feed(chunk, self.scope)?;
            if self.scope.is_interrupted() {
                return Err(Fault::Interrupted);
            }
        }
        lines.finish(self.scope)?;
        lines.check(list.statistic)?;
        Ok(lines.items)
    }

    /// Adds the elements of the array `name`, which leads to `variable`. An element that this expression has
    /// assigned counts with its new value.
    fn add_elements(
        &mut self,
        mut items: Items,
        name: Span,
        variable: &[u8],
        is_in_host: bool,
    ) -> Result<Items, Fault> {
        let elements = if is_in_host {
            self.copy_elements(name)?
        } else {
            Vec::new()
        };
        let first_index = self.first_index();
        for (part, text) in elements {
            if self.writes.entries().is_empty()
                || self
                    .writes
                    .get(&part.identity(variable, first_index)?)
                    .is_none()
            {
                items
                    .add(&text, self.scope)
                    .map_err(|fault| fault.with_origin(origin_of(&part)))?;
            }
        }
        for (target, value) in self.writes.entries() {
            if matches!(
                target.identity.strip_prefix(variable),
                Some([] | [b'[', ..])
            ) {
                items
                    .add(value.text()?.as_bytes(), self.scope)
                    .map_err(|fault| fault.with_origin(origin_of(&target.part)))?;
            }
        }
        Ok(items)
    }

    /// The elements are copied before any is read, because reading one may ask the host for its locale.
    fn copy_elements(&mut self, name: Span) -> Result<Vec<(Part, Bytes)>, Fault> {
        let arrays = self
            .scope
            .variables()
            .arrays()
            .ok_or(refused(Refusal::ARRAY))?;
        let (mut elements, mut copying) = (Vec::new(), Ok::<_, OutOfMemory>(()));
        let mut copy = |subscript: Subscript, text: &[u8]| {
            let part = match subscript {
                Subscript::Index(index) => Part::Index(index),
                Subscript::Key(key) => Part::Key(joined(&[key])?),
            };
            elements.try_push((part, joined(&[text])?))
        };
        arrays
            .for_each_element(name.name(self.source), &mut |subscript, text| {
                copying = copying.and_then(|()| copy(subscript, text))
            })
            .map_err(refused)?;
        copying?;
        Ok(elements)
    }
}

fn origin_of(part: &Part) -> Origin {
    match part {
        Part::Whole => Origin::Variable,
        Part::Index(index) => Origin::Element(index.to_string()),
        Part::Key(key) => Origin::Element(quoted(key)),
    }
}

fn refused(why: Refusal) -> Fault {
    match why.cause() {
        Cause::Array => Fault::BadSubscript(BadSubscript::NoList),
        _ => Fault::CannotRead(why),
    }
}
