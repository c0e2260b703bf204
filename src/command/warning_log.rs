//! The warnings that a shell has been given, so that a loop does not repeat one on every turn.

use std::collections::VecDeque;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// This keeps the log at 8 KB. A script that has more different warnings may see one again.
const MAX_ENTRIES: usize = 1024;

/// A hash of each of the latest warnings, with its line.
#[derive(Clone, Debug, Default)]
pub struct WarningLog(VecDeque<u64>);

impl WarningLog {
    pub const fn new() -> Self {
        Self(VecDeque::new())
    }

    /// Adds the warning `text` from this `line` of a script, and says whether it is new.
    pub fn insert(&mut self, text: &str, line: usize) -> bool {
        let entry = BuildHasherDefault::<DefaultHasher>::new().hash_one((text, line));
        if self.0.contains(&entry) {
            return false;
        }
        if self.0.len() == MAX_ENTRIES {
            self.0.pop_front();
        }
        self.0.push_back(entry);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_latest_warnings_are_kept() {
        let mut log = WarningLog::new();
        assert!((0..3 * MAX_ENTRIES).all(|line| log.insert("a", line)));
        assert_eq!(log.0.len(), MAX_ENTRIES);
        assert!(!log.insert("a", 2 * MAX_ENTRIES) && log.insert("a", 0));
    }
}
