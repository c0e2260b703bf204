//! The variables as an expression sees them. Its assignments reach them only if all goes well.

use std::borrow::Cow;

use indexmap::IndexMap;

use super::arithmetic::{Arithmetic, Value};
use super::error::{Error, Fault};
use super::{literal, mode::Mode, span::Span};
use crate::memory::{self, OutOfMemory, Stack, TryPush};
use crate::value::{lookalike, operator::Undefined};
use crate::variables::{Refusal, Variables, check_assignment};

/// How many digits are worked on between two checks for Ctrl-C.
const POLL_INTERVAL: usize = 10_000;

/// More than bash or zsh needs for a new variable, apart from its name, and for each of its digits.
const HOST_BYTES_PER_VARIABLE: usize = 300;
const HOST_BYTES_PER_DIGIT: usize = 5;

/// Assignments that need less memory than this are made without asking whether there is any.
const TRIVIAL_BYTES: usize = 30_000;

/// Variables, and the means to stop long work on them.
pub trait Scope {
    type Variables: Variables + ?Sized;
    type Stop: From<Error>;

    fn variables(&mut self) -> &mut Self::Variables;

    /// Asked between operations on big numbers.
    fn go_on(&self) -> Result<(), Self::Stop>;
}

/// The name as written and its latest value, by the variable that the name stands for.
type Writes<'a, V> = IndexMap<Cow<'a, str>, (Span, V)>;

pub struct Stage<'a, A: Arithmetic, S: ?Sized> {
    source: &'a [u8],
    arithmetic: A,
    scope: &'a mut S,
    /// Most expressions never need this.
    writes: Option<Writes<'a, A::Value>>,
    weight: usize,
    work: usize,
}

impl<'a, A: Arithmetic, S: Scope + ?Sized> Stage<'a, A, S> {
    pub fn new(source: &'a [u8], arithmetic: A, scope: &'a mut S) -> Self {
        Self {
            source,
            arithmetic,
            scope,
            writes: None,
            weight: 0,
            work: 0,
        }
    }

    /// About how many digits wait to be assigned.
    pub fn weight(&self) -> usize {
        self.weight
    }

    pub fn count_work(&mut self, digits: usize) -> Result<(), S::Stop> {
        self.work += digits;
        if self.work < POLL_INTERVAL {
            return Ok(());
        }
        self.work = 0;
        self.scope.go_on()
    }

    #[inline]
    pub fn read(&mut self, name: Span, base: Option<u8>) -> Result<A::Value, Error> {
        let (arithmetic, source) = (self.arithmetic, self.source);
        let convert = |text: Option<&[u8]>| {
            number(text, base, arithmetic).map_err(|why| Error::new(why, name, source))
        };
        let key = self.writes.is_some().then(|| self.key(name));
        match (key.and_then(|key| self.writes.as_ref()?.get(&key)), base) {
            (Some((_, value)), None) => Ok(value.try_clone()?),
            (Some((_, value)), Some(_)) => convert(Some(value.decimal()?.as_bytes())),
            (None, _) => match self.scope.variables().try_get(name.name(source)) {
                Ok(text) => convert(text.as_deref()),
                Err(why) => Err(Error::new(Fault::CannotRead(why), name, source)),
            },
        }
    }

    pub fn write(&mut self, name: Span, value: &A::Value) -> Result<(), Error> {
        let written = name.name(self.source);
        let key = self
            .scope
            .variables()
            .assignment_referent(written)
            .map_or(written.into(), Cow::Owned);
        let writes = self.writes.get_or_insert_default();
        writes.try_reserve(1).map_err(|_| OutOfMemory)?;
        self.weight += value.weight();
        self.weight -= writes
            .insert(key, (name, value.try_clone()?))
            .map_or(0, |(_, earlier)| earlier.weight());
        Ok(())
    }

    /// Makes the assignments, of which this is the last.
    #[inline]
    pub fn commit_with(mut self, name: Span, value: &A::Value) -> Result<(), S::Stop> {
        if self.writes.is_some() || value.weight() > 0 {
            self.write(name, value)?;
            return self.commit();
        }
        let text = value.decimal().map_err(Error::from)?;
        self.check(name, text.as_bytes())?;
        Ok(self.set(name, text.as_bytes())?)
    }

    pub fn commit(mut self) -> Result<(), S::Stop> {
        let Some(writes) = self.writes.take() else {
            return Ok(());
        };
        let mut texts = Stack::<_, 4>::new();
        for (name, value) in writes.into_values() {
            value
                .decimal()
                .and_then(|text| texts.try_push((name, text)))
                .map_err(Error::from)?;
            self.count_work(value.weight())?;
        }
        // A shell exits if it runs out of memory halfway.
        let needed = texts.len() * HOST_BYTES_PER_VARIABLE
            + self.weight * HOST_BYTES_PER_DIGIT
            + self.source.len();
        if needed > TRIVIAL_BYTES {
            memory::check_headroom(needed).map_err(Error::from)?;
        }
        for (name, text) in &texts {
            self.check(*name, text.as_bytes())?;
        }
        Ok(texts
            .iter()
            .try_for_each(|(name, text)| self.set(*name, text.as_bytes()))?)
    }

    #[inline]
    fn set(&mut self, name: Span, text: &[u8]) -> Result<(), Error> {
        self.scope
            .variables()
            .set(name.name(self.source), text)
            .map_err(|why| self.refused(name, why))
    }

    fn check(&mut self, name: Span, text: &[u8]) -> Result<(), Error> {
        check_assignment(self.scope.variables(), name.name(self.source), text)
            .map_err(|why| self.refused(name, why))
    }

    fn refused(&self, name: Span, why: Refusal) -> Error {
        Error::new(Fault::CannotAssign(why), name, self.source)
    }

    fn key(&mut self, name: Span) -> Cow<'a, str> {
        let name = name.name(self.source);
        self.scope
            .variables()
            .referent(name)
            .map_or(name.into(), Cow::Owned)
    }
}

/// The number in a variable that holds `text`, or is unset.
#[inline]
fn number<A: Arithmetic>(
    text: Option<&[u8]>,
    base: Option<u8>,
    arithmetic: A,
) -> Result<A::Value, Fault> {
    let plain = text.filter(|_| base.is_none()).and_then(literal::plain);
    plain
        .and_then(|written| arithmetic.small(written).ok())
        .map_or_else(|| any_number(text, base, arithmetic), Ok)
}

fn any_number<A: Arithmetic>(
    text: Option<&[u8]>,
    base: Option<u8>,
    arithmetic: A,
) -> Result<A::Value, Fault> {
    let (mode, value) = (arithmetic.mode(), || {
        text.map(|text| lookalike::examined(text).to_vec())
    });
    let read = match literal::parse_value(text.unwrap_or_default(), base, mode) {
        Ok(Some(numeral)) if base.is_some() => arithmetic.numeral(numeral),
        Ok(Some(numeral)) => arithmetic.variable(numeral),
        Ok(None) if mode != Mode::Exact => Ok(A::Value::ZERO),
        Ok(None) | Err(_) => {
            return Err(Fault::NotANumber {
                value: value(),
                base,
            });
        }
    };
    read.map_err(|why| match why {
        Undefined::OutOfMemory => Fault::OutOfMemory,
        _ => Fault::VariableOverflow {
            value: value().unwrap_or_default(),
            mode,
        },
    })
}
