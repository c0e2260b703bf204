//! The expressions parsed most recently. In a shell's loop, parsing is half of a call's work.

use std::borrow::Cow;

use super::{code::Code, error::Error, mode::Mode, parse::parse};

/// Together these keep the memory under 200 KB.
const MAX_ENTRIES: usize = 32;
const MAX_SOURCE_BYTES: usize = 200;

#[derive(Clone, Debug, Default)]
pub struct Recent {
    entries: Vec<(Box<[u8]>, Code)>,
    /// The entry to replace next, once all are in use.
    oldest: usize,
}

impl Recent {
    pub const fn new() -> Self {
        Self {
            entries: Vec::new(),
            oldest: 0,
        }
    }

    /// As [`parse`].
    #[inline]
    pub fn parse(&mut self, source: &[u8], mode: Mode) -> Result<Cow<'_, Code>, Error> {
        let index = match self
            .entries
            .iter()
            .position(|(known, _)| **known == *source)
        {
            Some(index) => index,
            None if source.len() > MAX_SOURCE_BYTES => return parse(source, mode).map(Cow::Owned),
            None => self.keep(source, parse(source, mode)?),
        };
        let code = &self.entries[index].1;
        code.check(mode, source).map(|()| Cow::Borrowed(code))
    }

    fn keep(&mut self, source: &[u8], code: Code) -> usize {
        if self.entries.len() < MAX_ENTRIES {
            self.entries.push((source.into(), code));
            return self.entries.len() - 1;
        }
        let index = self.oldest;
        self.entries[index] = (source.into(), code);
        self.oldest = (index + 1) % MAX_ENTRIES;
        index
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::husky::code::Op;

    #[test]
    fn code_stays_right_as_entries_come_and_go() {
        let mut recent = Recent::new();
        for number in (0..1000).map(|turn| turn * turn % 97) {
            let code = recent
                .parse(number.to_string().as_bytes(), Mode::Checked)
                .unwrap();
            assert!(matches!(code.steps[..], [(Op::Number(value), _)] if value == number));
        }
        assert_eq!(recent.entries.len(), MAX_ENTRIES);
    }
}
