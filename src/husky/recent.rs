//! The expressions parsed most recently. In a shell's loop, parsing is half of a call's work.

use super::code::Code;
use super::{Error, eval, parse};
use crate::value::word::Mode;
use crate::variables::Variables;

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
        Self { entries: Vec::new(), oldest: 0 }
    }

    pub fn evaluate(&mut self, mode: Mode, source: &[u8], variables: &mut impl Variables) -> Result<i32, Error> {
        if let Some((_, code)) = self.entries.iter().find(|(known, _)| **known == *source) {
            return eval::evaluate(code, source, mode, variables);
        }
        let code = parse::parse(source)?;
        let result = eval::evaluate(&code, source, mode, variables);
        if source.len() <= MAX_SOURCE_BYTES {
            self.keep((source.into(), code));
        }
        result
    }

    fn keep(&mut self, entry: (Box<[u8]>, Code)) {
        if self.entries.len() < MAX_ENTRIES {
            self.entries.push(entry);
        } else {
            self.entries[self.oldest] = entry;
            self.oldest = (self.oldest + 1) % MAX_ENTRIES;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Store;

    #[test]
    fn answers_stay_right_as_entries_come_and_go() {
        let (mut recent, mut store, mut sum) = (Recent::new(), Store::new(), 0);
        for step in (0..1000).map(|turn| turn * turn % 97) {
            sum += step;
            assert_eq!(recent.evaluate(Mode::Checked, format!("n += {step}").as_bytes(), &mut store), Ok(sum));
        }
        assert_eq!(recent.entries.len(), MAX_ENTRIES);
    }

    #[test]
    fn the_mode_is_not_remembered() {
        let (mut recent, mut store) = (Recent::new(), Store::new());
        assert_eq!(recent.evaluate(Mode::Wrapping, b"0xFFFFFFFF", &mut store), Ok(-1));
        assert!(recent.evaluate(Mode::Checked, b"0xFFFFFFFF", &mut store).is_err());
    }
}
