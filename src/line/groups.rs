//! How braces group arguments into expressions, and which lines are Husky without an option.

use std::borrow::Cow;

use crate::husky::syntax::lexer::{opens_assignment, starts_with_assignment};
use crate::memory::{self, OutOfMemory};

/// The arguments that make one expression.
pub struct Piece<'w> {
    words: &'w [&'w [u8]],
    /// Whether the words are between `{ }` or `< >`.
    is_group: bool,
}

/// Splits `words` into groups, and single arguments outside any group. A group has several arguments only if
/// `joins` is true.
#[inline]
pub fn pieces<'w>(mut words: &'w [&'w [u8]], mut joins: bool) -> impl Iterator<Item = Piece<'w>> {
    std::iter::from_fn(move || {
        let last_of_group = match words.first()? {
            first if is_group(first) => Some(0),
            [b'{', ..] if joins => {
                let close = words.iter().position(|word| word.ends_with(b"}"));
                // Once a search for `}` has failed, every later search would fail too, so none is made.
                joins = close.is_some();
                close
            }
            _ => None,
        };
        Some(Piece {
            words: words.split_off(..=last_of_group.unwrap_or(0))?,
            is_group: last_of_group.is_some(),
        })
    })
}

/// Whether `word` is a whole group.
#[inline]
pub fn is_group(word: &[u8]) -> bool {
    match word {
        [b'<', inside @ .., b'>'] => starts_with_assignment([inside]),
        _ => matches!(word, [b'{', .., b'}']),
    }
}

/// Whether a line without options is Husky.
#[inline]
pub fn are_husky(words: &[&[u8]]) -> bool {
    let is_claimed =
        |piece: Piece| piece.is_group && (piece.words.len() == 1 || opens_assignment(piece.words));
    match words {
        [] => false,
        [only] => is_group(only),
        _ => pieces(words, true).all(is_claimed) && !words.contains(&&b":"[..]),
    }
}

impl<'w> Piece<'w> {
    /// The argument, if this is one outside any group.
    pub fn loose_word(&self) -> Option<&'w [u8]> {
        (!self.is_group).then(|| self.words[0])
    }

    pub fn words(&self) -> &'w [&'w [u8]] {
        self.words
    }

    pub fn is_several_words(&self) -> bool {
        self.words.len() > 1
    }

    /// The piece's words, joined with spaces.
    #[inline(always)]
    pub fn text(&self) -> Result<Cow<'w, [u8]>, OutOfMemory> {
        if let [only] = self.words {
            return Ok((*only).into());
        }
        let mut joined = memory::with_capacity(self.words.iter().map(|word| word.len() + 1).sum())?;
        for word in self.words {
            joined.extend_from_slice(word);
            joined.push(b' ');
        }
        joined.pop();
        Ok(joined.into())
    }

    /// The piece as an expression: its text, without the braces or angle brackets of a group.
    #[inline(always)]
    pub fn source(&self) -> Result<Cow<'w, [u8]>, OutOfMemory> {
        Ok(match self.text()? {
            Cow::Borrowed([_, inside @ .., _]) if self.is_group => inside.into(),
            Cow::Owned(mut joined) => {
                joined.pop();
                joined.remove(0);
                joined.into()
            }
            text => text,
        })
    }
}
