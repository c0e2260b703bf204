//! Standard input as a list. It is read once, for all the expressions of a call.

use std::{io, thread, time::Duration};

use super::{CHUNK_BYTES, Items, Lines};
use crate::husky::eval::transaction::Scope;
use crate::husky::{code::ListUse, error::Fault, number_text::Notation, reading::Reading};
use crate::{memory, value::list::Summary};

pub struct Input {
    reading: Reading,
    /// The list as integers, and as fractions, each if the call uses it so. An item such as `1.5` fails the
    /// first, and not the second.
    lists: [Option<Result<Lines, Fault>>; 2],
    is_read: bool,
}

impl Input {
    /// Input whose items will all be read in this way.
    pub fn new(reading: Reading) -> Self {
        Self {
            reading,
            lists: [None, None],
            is_read: false,
        }
    }

    /// Prepares for this use of the list. Every use must be added before the first is evaluated.
    pub fn add_use(&mut self, list: ListUse, notation: Notation) -> Result<(), Fault> {
        if list.reading != self.reading {
            return Err(Fault::SecondReader);
        }
        match &mut self.lists[usize::from(list.has_fractions)] {
            Some(Ok(lines)) => lines.items.summary.want(list.statistic),
            unused => *unused = Some(Ok(Lines::new(Items::new(list, notation)))),
        }
        Ok(())
    }

    /// Reads the input, unless that has been done. It stops early once `list` has a bad item, since the call
    /// then fails.
    pub fn read<S: Scope + ?Sized>(&mut self, list: ListUse, scope: &mut S) -> Result<(), Fault> {
        let mut buffer = memory::filled(0, if self.is_read { 0 } else { CHUNK_BYTES })?;
        while !self.is_read {
            let length = read_chunk(&mut buffer, scope)?;
            self.is_read = length == 0;
            for state in self.lists.iter_mut().flatten() {
                let outcome = match state {
                    Ok(lines) if self.is_read => lines.finish(scope),
                    Ok(lines) => lines.feed(&buffer[..length.min(CHUNK_BYTES)], scope),
                    Err(_) => continue,
                };
                match outcome {
                    Err(Fault::Interrupted) => return outcome,
                    Err(fault) => *state = Err(fault),
                    Ok(()) => {}
                }
            }
            self.lines(list)?;
            if scope.is_interrupted() {
                return Err(Fault::Interrupted);
            }
        }
        self.lines(list)?.check(list.statistic)
    }

    pub fn summary(&mut self, list: ListUse) -> Result<&mut Summary, Fault> {
        Ok(&mut self.lines(list)?.items.summary)
    }

    fn lines(&mut self, list: ListUse) -> Result<&mut Lines, Fault> {
        match &mut self.lists[usize::from(list.has_fractions)] {
            Some(Ok(lines)) => Ok(lines),
            Some(Err(fault)) => Err(fault.clone()),
            None => Err(Self::missing()),
        }
    }

    /// The fault for a `-` where there is no input.
    pub fn missing() -> Fault {
        failed(io::ErrorKind::Unsupported.into())
    }
}

/// Reads some of standard input, and waits for it even if it is set not to block, as a parent such as Node.js may leave it.
fn read_chunk<S: Scope + ?Sized>(buffer: &mut [u8], scope: &mut S) -> Result<usize, Fault> {
    loop {
        match scope.read_input(buffer) {
            Err(error) if error.kind() != io::ErrorKind::WouldBlock => return Err(failed(error)),
            Err(_) if scope.is_interrupted() => return Err(Fault::Interrupted),
            Err(_) => thread::sleep(Duration::from_millis(1)),
            Ok(length) => return Ok(length),
        }
    }
}

fn failed(error: io::Error) -> Fault {
    match error.kind() {
        io::ErrorKind::Interrupted => Fault::Interrupted,
        io::ErrorKind::Unsupported => Fault::InputFailed("the host gives none".into()),
        _ => Fault::InputFailed(error.to_string()),
    }
}
