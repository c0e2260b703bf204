//! A host that runs the command inside the test, with everything in memory.

use std::{borrow::Cow, collections::VecDeque, ffi::CString, io};

use husky_expr::{Arrays, Host, Refusal, Runner, Shape, Store, Stream, Subscript, Variables};

use super::Done;

#[derive(Default)]
pub struct MemoryHost {
    pub variables: Store,
    pub locale: Option<CString>,
    pub terminals: Vec<Stream>,
    /// Whether it has the arrays `list` and `table`, whose elements are kept as variables.
    pub has_arrays: bool,
    /// Standard input, of which one read gives at most one chunk.
    pub input: VecDeque<Vec<u8>>,
    output: Vec<u8>,
    errors: Vec<u8>,
}

impl MemoryHost {
    pub fn in_locale(name: &str) -> Self {
        Self {
            locale: CString::new(name).ok(),
            ..Self::default()
        }
    }

    pub fn with(mut self, name: &str, value: &str) -> Self {
        self.variables.set(name, value.as_bytes()).unwrap();
        self
    }

    pub fn reading(mut self, text: impl AsRef<[u8]>, chunk_bytes: usize) -> Self {
        self.input = text.as_ref().chunks(chunk_bytes).map(Vec::from).collect();
        self
    }

    pub fn run(&mut self, arguments: &[impl AsRef<[u8]>]) -> Done {
        self.run_with(&mut Runner::new(), arguments)
    }

    pub fn run_with(&mut self, runner: &mut Runner, arguments: &[impl AsRef<[u8]>]) -> Done {
        let status = runner.run(arguments, self);
        Done::new(
            Some(status.into()),
            &std::mem::take(&mut self.output),
            &std::mem::take(&mut self.errors),
        )
    }
}

impl Variables for MemoryHost {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.variables.get(name)
    }

    fn try_get(&self, name: &str) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        match name {
            "unreadable" => Err(Refusal::new("is write-only")),
            "list" | "table" => Err(Refusal::ARRAY),
            _ => Ok(self.get(name)),
        }
    }

    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        self.has_arrays.then_some(self)
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.check(name, value)?;
        self.variables.set(name, value)
    }

    fn check(&self, name: &str, _: &[u8]) -> Result<(), Refusal> {
        if name == "fixed" {
            Err(Refusal::READ_ONLY)
        } else {
            Ok(())
        }
    }
}

impl Arrays for MemoryHost {
    fn shape(&self, name: &str) -> Result<Shape, Refusal> {
        Ok(match name {
            "list" => Shape::Indexed,
            "table" => Shape::Associative,
            _ => self.get(name).map_or(Shape::Unset, |_| Shape::Scalar),
        })
    }

    fn element(&self, name: &str, at: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        Ok(self.get(&element_name(name, at)))
    }

    fn set_element(&mut self, name: &str, at: Subscript, value: &[u8]) -> Result<(), Refusal> {
        self.set(&element_name(name, at), value)
    }
}

fn element_name(array: &str, subscript: Subscript) -> String {
    match subscript {
        Subscript::Index(index) => format!("{array}_{index}"),
        Subscript::Key(key) => key
            .iter()
            .fold(array.into(), |name, byte| format!("{name}_{byte}")),
    }
}

impl Host for MemoryHost {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        io::Write::write_all(
            if stream == Stream::Output {
                &mut self.output
            } else {
                &mut self.errors
            },
            bytes,
        )
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let chunk = self.input.pop_front().unwrap_or_default();
        buffer[..chunk.len()].copy_from_slice(&chunk);
        Ok(chunk.len())
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        self.terminals.contains(&stream)
    }

    fn locale_for(&self, _: &str) -> Option<CString> {
        self.locale.clone()
    }
}
