//! A very small Husky-like shell, with `expr` embedded through the public API.
//!
//!     printf 'expr {n = 1 + 2}\necho $n\n' | cargo run --example husky_shell
//!
//! Braces quote, `$name` is a variable, and `#` starts a comment. The commands are `expr`, `set`,
//! `integer` and `echo`. Each leaves its status in `$status`, and a failure its message in `$error`.

use std::borrow::Cow;
use std::collections::HashSet;
use std::env;
use std::io::{self, Write};

use husky_expr::{Attributes, Host, Refusal, Runner, Store, Stream, Variables};

const FAILURE: u8 = 2;

#[derive(Default)]
struct Shell {
    variables: Store,
    integers: HashSet<String>,
}

impl Variables for Shell {
    /// expr finds the locale here too, in `LANG` and `LC_*`.
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        let inherited = || Some(env::var_os(name)?.into_encoded_bytes().into());
        self.variables.get(name).or_else(inherited)
    }

    fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
        self.attributes(name)?.check(value)?;
        self.variables.set(name, value)
    }

    fn attributes(&self, name: &str) -> Result<Attributes, Refusal> {
        Ok(if self.integers.contains(name) {
            Attributes::integer(32)
        } else {
            Attributes::TEXT
        })
    }
}

impl Host for Shell {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        match stream {
            Stream::Output => io::stdout().write_all(bytes),
            Stream::Error => io::stderr().write_all(bytes),
        }
    }
}

impl Shell {
    fn run(&mut self, line: &str, expr: &mut Runner) -> Result<Option<u8>, String> {
        let words = self.split(line)?;
        match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [] => return Ok(None),
            ["expr", arguments @ ..] => return Ok(Some(expr.run(arguments, self))),
            ["set", name, value] => self
                .set(name, value.as_bytes())
                .map_err(|why| format!("{name} {why}"))?,
            ["set", ..] => return Err("usage: set NAME VALUE".into()),
            ["integer", name] => _ = self.integers.insert(name.to_string()),
            ["echo", words @ ..] => {
                writeln!(io::stdout(), "{}", words.join(" ")).map_err(|why| why.to_string())?
            }
            [other, ..] => return Err(format!("{other}: no such command")),
        }
        Ok(Some(0))
    }

    fn split(&self, line: &str) -> Result<Vec<String>, String> {
        let (mut words, mut rest) = (Vec::new(), line.trim_start());
        while !rest.is_empty() && !rest.starts_with('#') {
            let end = match rest.starts_with('{') {
                true => closing_brace(rest).ok_or("a { is never closed")? + 1,
                false => rest.find(char::is_whitespace).unwrap_or(rest.len()),
            };
            words.push(match rest.as_bytes()[0] {
                b'{' => rest[1..end - 1].into(),
                b'$' => {
                    String::from_utf8_lossy(&self.get(&rest[1..end]).unwrap_or_default()).into()
                }
                _ => rest[..end].into(),
            });
            rest = rest[end..].trim_start();
        }
        Ok(words)
    }
}

fn closing_brace(text: &str) -> Option<usize> {
    let mut depth = 0_i64;
    text.bytes().position(|byte| {
        depth += i64::from(byte == b'{') - i64::from(byte == b'}');
        depth == 0
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut shell, mut expr) = (Shell::default(), Runner::new());
    // This shell removes the braces itself, so every argument is an expression.
    shell.set("EXPR_DIALECT", b"husky")?;
    for line in io::stdin().lines() {
        let status = match shell.run(&line?, &mut expr) {
            Ok(None) => continue,
            Ok(Some(status)) => status,
            Err(message) => {
                eprintln!("{message}");
                shell.set("error", message.as_bytes())?;
                FAILURE
            }
        };
        shell.set("status", status.to_string().as_bytes())?;
    }
    Ok(())
}
