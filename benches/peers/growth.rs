//! Work too large for a command line, which the benchmark runs in a copy of itself.

use std::borrow::Cow;
use std::io::{self, Write};

use husky_expr::{Host, Refusal, Stream, Variables};

use crate::inputs;

pub const CHILD: &str = "--child";

/// Each kind of work, and its smaller size.
pub const KINDS: [(&str, usize); 4] = [
    ("subject", 1_000_000),
    ("pattern", 30_000),
    ("Husky sum", 100_000),
    ("classic sum", 100_000),
];

pub fn answer(kind: &str, size: usize) -> String {
    match kind {
        "subject" => "leaf".into(),
        "pattern" => format!("w{}", size - 1).len().to_string(),
        _ => size.to_string(),
    }
}

pub fn run(kind: &str, size: usize) {
    match kind {
        "subject" => husky_expr::run([&inputs::path(size), ":", r".*/\(.*\)"], &mut Printer),
        "pattern" => husky_expr::run(
            [&format!("w{}", size - 1), ":", &inputs::alternatives(size)],
            &mut Printer,
        ),
        "Husky sum" => husky_expr::run(["--print", &("1+".repeat(size) + "0")], &mut Printer),
        _ => husky_expr::run(
            ["1", "+"].into_iter().cycle().take(2 * size - 1),
            &mut Printer,
        ),
    };
}

struct Printer;

impl Variables for Printer {
    fn get(&self, _: &str) -> Option<Cow<'_, [u8]>> {
        None
    }

    fn set(&mut self, _: &str, _: &[u8]) -> Result<(), Refusal> {
        Err(Refusal::READ_ONLY)
    }
}

impl Host for Printer {
    fn write(&mut self, _: Stream, bytes: &[u8]) -> io::Result<()> {
        io::stdout().write_all(bytes)
    }
}
