//! A piece of advice, and the mended command that goes with it.

use crate::diagnostics::typed::{husky_command, spaced};
use crate::husky::mode::Mode;
use crate::husky::syntax::parse;
use crate::line::Line;
use crate::line::options::{Format, HuskyOptions};
use crate::value::size::Units;

pub struct Advice {
    text: String,
    fix: Option<Fix>,
}

/// The command that the user probably meant. It keeps the options of the user's line.
pub struct Fix {
    /// Shell code that goes before `expr`: commands that end in `; `, or prefix assignments.
    pub setup: String,
    pub added: Option<Added>,
    pub source: String,
}

/// An option that the user's line lacks.
#[derive(Clone, Copy)]
pub enum Added {
    Exact,
    Test,
    Print,
    Scale(u16),
}

impl Fix {
    pub fn new(source: impl AsRef<str>) -> Self {
        Self {
            setup: String::new(),
            added: None,
            source: source.as_ref().trim().into(),
        }
    }

    pub fn with_option(self, added: Added) -> Self {
        Self {
            added: Some(added),
            ..self
        }
    }

    pub fn with_setup(self, setup: String) -> Self {
        Self { setup, ..self }
    }

    /// The options of `line`, with the one that this adds.
    fn applied_to<'w>(&self, line: &Line<'w>) -> Line<'w> {
        let (mut options, mut mode) = (line.options, line.mode);
        match self.added {
            Some(Added::Exact) => (options.mode, mode) = (Some(Mode::Exact), Mode::Exact),
            Some(Added::Test) => options.tests = true,
            Some(Added::Print) => options.prints = true,
            Some(Added::Scale(decimals)) => options.print_as(Format::Scale(decimals)),
            None => {}
        }
        Line {
            options,
            mode,
            ..*line
        }
    }

    pub fn parses(&self, line: &Line) -> bool {
        parse(self.source.as_bytes(), self.applied_to(line).rules()).is_ok()
    }
}

impl Advice {
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            fix: None,
        }
    }

    /// Adds the mended command, if there is one.
    pub fn with_fix(self, fix: Option<Fix>) -> Self {
        Self { fix, ..self }
    }

    pub fn render(self, line: &Line) -> String {
        let Some(fix) = self.fix else {
            return self.text;
        };
        let mut line = fix.applied_to(line);
        let code = parse(fix.source.as_bytes(), line.rules());
        if !line.options.prints && code.is_ok_and(|code| !code.assigns) {
            line.options.tests = true;
        }
        let command = husky_command(&typed_options(line.options), &fix.source);
        format!("{}:\n{}{command}", self.text, fix.setup)
    }
}

fn typed_options(options: HuskyOptions) -> String {
    let format = match options.format {
        Some(Format::Base(base)) => format!("--base {base}"),
        Some(Format::Scale(decimals)) => format!("--scale {decimals}"),
        Some(Format::Size(Units::Iec)) => "--human".into(),
        Some(Format::Size(Units::Si)) => "--si".into(),
        None if options.prints => "--print".into(),
        None => String::new(),
    };
    let test = if options.tests { "--test" } else { "" };
    let mode = options.mode.map(|mode| format!("--{}", mode.traits().name));
    spaced(&[&mode.unwrap_or_default(), test, &format])
}
