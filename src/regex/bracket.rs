//! Parses a bracket expression such as `[^a-z[:digit:]]`.

use super::error::{Error, Syntax};
use super::set::Set;
use crate::locale::{self, Char, Locale, class::Class};

/// GNU gives up on the name in `[:name:]` after this many bytes.
const MAX_NAME: usize = 31;

#[derive(Clone, Copy)]
enum Element<'p> {
    Char(Char),
    /// `[.name.]`
    Collating(&'p [u8]),
    /// `[=name=]`
    Equivalent(&'p [u8]),
    /// `[:name:]`
    Class(&'p [u8]),
}

struct Bracket<'p> {
    pattern: &'p [u8],
    locale: &'p Locale<'p>,
    open: usize,
    at: usize,
}

/// Parses the expression whose `[` is at `open`, and returns its set and its end.
pub fn parse(pattern: &[u8], open: usize, locale: &Locale) -> Result<(Set, usize), Error> {
    let is_negated = pattern.get(open + 1) == Some(&b'^');
    let first = open + 1 + usize::from(is_negated);
    if first == pattern.len() {
        return Err(Error::Syntax(Syntax::EmptyBracket, open..first));
    }
    let mut bracket = Bracket {
        pattern,
        locale,
        open,
        at: first,
    };
    let mut set = Set::default();
    // The first item may be a literal `]` or `-`.
    bracket.item(&mut set)?;
    loop {
        match bracket.rest() {
            [b']', ..] => return Ok((set.finish(is_negated), bracket.at + 1)),
            [b'-', after @ ..] if !after.starts_with(b"]") => {
                return Err(Error::Syntax(Syntax::RangeEnd, bracket.at..bracket.at + 1));
            }
            _ => bracket.item(&mut set)?,
        }
    }
}

impl<'p> Bracket<'p> {
    fn rest(&self) -> &'p [u8] {
        &self.pattern[self.at..]
    }

    fn unclosed(&self) -> Error {
        Error::Syntax(Syntax::UnclosedBracket, self.open..self.open + 1)
    }

    /// Adds one element, or one range, to `set`.
    fn item(&mut self, set: &mut Set) -> Result<(), Error> {
        let start = self.at;
        let element = self.element()?;
        let mut last = None;
        if matches!(element, Element::Char(_) | Element::Collating(_)) {
            match self.rest() {
                [] => return Err(self.unclosed()),
                [b'-', after @ ..] if !after.starts_with(b"]") => {
                    self.at += 1;
                    last = Some(self.element()?);
                }
                _ => {}
            }
        }
        let fail = |why| Error::Syntax(why, start..self.at);
        match (element, last) {
            (_, Some(Element::Class(_) | Element::Equivalent(_))) => {
                return Err(fail(Syntax::RangeEnd));
            }
            (Element::Class(name), _) => {
                set.add_class(Class::named(name).ok_or(fail(Syntax::ClassName))?)?
            }
            (Element::Equivalent(name), _) => {
                let mut chars = self.locale.chars(name);
                match (chars.next(), chars.next()) {
                    (Some((c, _)), None) => set.add_equivalents(c)?,
                    _ => return Err(fail(Syntax::CollatingElement)),
                }
            }
            _ => match (self.char_of(element), self.char_of(last.unwrap_or(element))) {
                (Some(low), Some(high)) if last.is_none() || !locale::is_stray(low | high) => {
                    set.add_range(low, high)?;
                }
                _ => return Err(fail(Syntax::CollatingElement)),
            },
        }
        Ok(())
    }

    /// The character that `element` stands for, if it is a single one. As in GNU expr, `[.x.]` must name one
    /// byte.
    fn char_of(&self, element: Element) -> Option<Char> {
        match element {
            Element::Char(c) => Some(c),
            Element::Collating(name @ [_]) => Some(self.locale.first_char(name).0),
            _ => None,
        }
    }

    fn element(&mut self) -> Result<Element<'p>, Error> {
        match self.rest() {
            [] => Err(self.unclosed()),
            [b'[', mark @ (b'.' | b'=' | b':'), after @ ..] => {
                let length = after
                    .windows(2)
                    .take(MAX_NAME + 1)
                    .position(|pair| pair == [*mark, b']']);
                let name = &after[..length.ok_or_else(|| self.unclosed())?];
                self.at += name.len() + "[::]".len();
                Ok(match mark {
                    b'.' => Element::Collating(name),
                    b'=' => Element::Equivalent(name),
                    _ => Element::Class(name),
                })
            }
            rest => {
                let (c, length) = self.locale.first_char(rest);
                self.at += length;
                Ok(Element::Char(c))
            }
        }
    }
}
