//! The host that all the fuzz targets share, and what must hold after any call.

use std::borrow::Cow;
use std::cell::Cell;
use std::{ffi::CString, io};

use husky_expr::{Arrays, Host, Refusal, Runner, Shape, Store, Stream, Subscript, Variables};

/// Long matches and big numbers are interrupted after this many polls, so that the fuzzer keeps moving.
const PATIENCE: u32 = 200;

const INTERRUPTED: u8 = 130;

#[derive(Default)]
pub struct Shell {
    pub variables: Store,
    /// What is left of standard input.
    pub input: Vec<u8>,
    pub output: Vec<u8>,
    errors: Vec<u8>,
    /// Picks the locale, and whether errors are long.
    settings: u8,
    polls: Cell<u32>,
    runner: Runner,
}

impl Shell {
    pub fn new(settings: u8) -> Self {
        Self {
            settings,
            ..Self::default()
        }
    }

    /// The status, or `None` if the call was stopped early.
    pub fn run(&mut self, arguments: &[&[u8]]) -> Option<u8> {
        self.errors.clear();
        self.polls.set(0);
        let mut runner = std::mem::take(&mut self.runner);
        let status = runner.run(arguments, self);
        self.runner = runner;
        assert!(status <= 3 || status == INTERRUPTED);
        assert!(!matches!(status, 2 | 3) || self.errors.starts_with(b"expr: "));
        assert!(
            !self
                .errors
                .iter()
                .any(|&byte| byte.is_ascii_control() && byte != b'\n')
        );
        assert!(!self.is_terminal(Stream::Error) || self.errors.len() < 4000);
        (status < 3).then_some(status)
    }
}

impl Variables for Shell {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        if name == "NO_COLOR" {
            Some(b"1".into())
        } else {
            self.variables.get(name)
        }
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.check(name, value)?;
        self.variables.set(name, value)
    }

    fn check(&self, name: &str, _: &[u8]) -> Result<(), Refusal> {
        if name == "r" {
            Err(Refusal::READ_ONLY)
        } else {
            Ok(())
        }
    }

    fn arrays(&mut self) -> Option<&mut dyn Arrays> {
        Some(self)
    }
}

/// `a` is indexed, and `c` associative. An element is a variable whose name spells its subscript.
impl Arrays for Shell {
    fn shape(&self, name: &str) -> Result<Shape, Refusal> {
        Ok(match name {
            "a" => Shape::Indexed,
            "c" => Shape::Associative,
            _ => self.get(name).map_or(Shape::Unset, |_| Shape::Scalar),
        })
    }

    fn element(&self, name: &str, subscript: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
        Ok(self.variables.get(&element_name(name, subscript)))
    }

    fn set_element(
        &mut self,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal> {
        self.variables.set(&element_name(name, subscript), value)
    }

    fn for_each_element(
        &self,
        name: &str,
        visit: &mut dyn FnMut(Subscript, &[u8]),
    ) -> Result<(), Refusal> {
        for (variable, value) in self.variables.iter() {
            let subscript = variable
                .strip_prefix(name)
                .and_then(|rest| rest.strip_prefix('_'));
            match subscript.map(|text| (text, text.parse())) {
                Some((_, Ok(index))) if name != "c" => visit(Subscript::Index(index), value),
                Some((key, _)) => visit(Subscript::Key(key.as_bytes()), value),
                None => {}
            }
        }
        Ok(())
    }

    fn first_index(&self) -> usize {
        usize::from(self.settings >> 3 & 1)
    }
}

fn element_name(name: &str, subscript: Subscript) -> String {
    match subscript {
        Subscript::Index(index) => {
            assert!(name != "c" && index <= 1 << 22);
            format!("{name}_{index}")
        }
        Subscript::Key(key) => {
            assert!(name == "c" && !key.is_empty());
            key.iter()
                .fold("c".into(), |name, byte| format!("{name}_{byte}"))
        }
    }
}

impl Host for Shell {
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

    /// Short reads, so that lines span them.
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.input.len().min(1 + usize::from(self.settings));
        buffer[..length].copy_from_slice(self.input.drain(..length).as_slice());
        Ok(length)
    }

    fn is_terminal(&self, _: Stream) -> bool {
        self.settings & 1 == 1
    }

    fn is_interrupted(&self) -> bool {
        self.polls.replace(self.polls.get() + 1) >= PATIENCE
    }

    fn locale_for(&self, _: &str) -> Option<CString> {
        Some(
            [c"C", c"C.UTF-8", c"ja_JP.EUC-JP", c"fr_FR.ISO-8859-1"]
                [usize::from(self.settings >> 1 & 3)]
            .into(),
        )
    }
}
