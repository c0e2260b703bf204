//! Runs the Husky expressions of a command line.

use super::call::{Call, Outcome, Status};
use super::explain::{self, Excerpt};
use super::husky_advice::Line;
use super::options::{self, BadBase, HuskyOptions};
use super::{line_advice, notes, settings, shapes};
use crate::display::quoted;
use crate::husky::arithmetic::Exact;
use crate::husky::error::{Error, Fault};
use crate::husky::{eval, mode::Mode, recent::Recent, span::Span, stage::Scope};
use crate::value::{integer::Integer, word::Word};

/// Why an expression has no value.
pub enum Stop {
    Failed(Error),
    Interrupted,
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl<'h> Scope for Call<'h> {
    type Variables = Self;
    type Stop = Stop;

    fn variables(&mut self) -> &mut Self {
        self
    }

    fn go_on(&self) -> Result<(), Stop> {
        if self.host().is_interrupted() {
            Err(Stop::Interrupted)
        } else {
            Ok(())
        }
    }
}

/// `words` may start with options.
pub fn run(call: &mut Call, recent: &mut Recent, words: &[&[u8]]) -> Outcome {
    let (options, expressions) =
        HuskyOptions::parse(words).map_err(|base| refuse_base(call, &base))?;
    if expressions.is_empty() {
        return Err(call.missing_operand());
    }
    if options::stray_name(expressions).is_some_and(|name| call.host().get(name).is_none()) {
        return Err(refuse_option(call, words, words.len() - expressions.len()));
    }
    let mode = options.mode.map_or_else(|| settings::mode(call), Ok)?;
    let outcome = run_each(
        call,
        recent,
        &Line {
            options,
            mode,
            expressions,
        },
    );
    if options.prints {
        call.discard_held_assignments();
    }
    outcome
}

fn run_each(call: &mut Call, recent: &mut Recent, line: &Line) -> Outcome {
    let (mut pieces, mut is_zero) = (shapes::pieces(line.expressions).peekable(), false);
    while let Some(piece) = pieces.next() {
        let source = piece
            .source()
            .map_err(|why| fail(call, line, &why.into(), b""))?;
        let is_used = line.options.prints || (line.options.tests && pieces.peek().is_none());
        let value = match run_one(call, recent, line, &source, is_used) {
            Ok(value) => value,
            Err(Stop::Failed(error)) => return Err(fail(call, line, &error, &source)),
            Err(Stop::Interrupted) => return Err(Status::Interrupted),
        };
        if line.options.prints {
            let digits = value.digits(line.options.base.unwrap_or(10));
            let digits = digits.map_err(|why| fail(call, line, &why.into(), b""))?;
            call.print_line(digits.as_bytes())?;
        } else if piece.is_several_words() {
            notes::on_redirection(call, &source);
        }
        is_zero = value.is_zero();
    }
    if line.options.tests && is_zero {
        Err(Status::Null)
    } else {
        Ok(())
    }
}

fn run_one(
    call: &mut Call,
    recent: &mut Recent,
    line: &Line,
    source: &[u8],
    is_used: bool,
) -> Result<Integer, Stop> {
    let code = recent.parse(source, line.mode)?;
    let no_effect = (!is_used && !code.assigns).then_some((
        Fault::NoEffect,
        Span {
            start: 0,
            end: source.len() as u32,
        },
    ));
    let value = match (line.mode, &no_effect) {
        (Mode::Exact, Some((fault, span))) => {
            return Err(Error::new(fault.clone(), *span, source).into());
        }
        (Mode::Exact, None) => eval::evaluate(&code, source, Exact, call)?,
        (mode, _) => {
            let word = if mode == Mode::Checked {
                Word::Checked
            } else {
                Word::Wrapping
            };
            let value = eval::evaluate(&code, source, word, call)?;
            let is_unsigned = word == Word::Wrapping && line.options.base.is_some();
            Integer::Small(if is_unsigned {
                value.cast_unsigned().into()
            } else {
                value.into()
            })
        }
    };
    if let Some((fault, span)) = code.doubt.as_ref().or(no_effect.as_ref())
        && settings::explains(call.host())
    {
        let advice = line
            .advise(call.host(), fault, *span, source)
            .into_iter()
            .next()
            .unwrap_or_default();
        explain::note(
            call,
            &format!("{}; {advice}", fault.describe(span.text(source))),
        );
    }
    Ok(value)
}

/// Reports `error`, and stores it in the variable of that name.
#[cold]
fn fail(call: &mut Call, line: &Line, error: &Error, source: &[u8]) -> Status {
    let message = error.to_string();
    // The status stays 2 if the message is lost, because the variable has it too.
    call.fail(Status::Invalid, message.as_bytes());
    if settings::explains(call.host()) {
        let advice = line.advise(call.host(), error.fault(), error.place(), source);
        explain::report(call, Excerpt::of_text(source, error.span()), &advice);
    }
    if let Err(why) = call.assign_text("error", message.as_bytes()) {
        call.refuse(b"error", &why);
    }
    Status::Invalid
}

#[cold]
fn refuse_base(call: &mut Call, BadBase(given): &BadBase) -> Status {
    let instead = given
        .map(|given| format!(", not {}", quoted(given)))
        .unwrap_or_default();
    call.fail(
        Status::Invalid,
        format!("--base takes a number from 2 to 36{instead}").as_bytes(),
    )
}

#[cold]
fn refuse_option(call: &mut Call, words: &[&[u8]], at: usize) -> Status {
    let message = match words[at] {
        b"-v" => "-v is for classic expressions, and does not combine with Husky's options".into(),
        word => format!("{} is not an option of Husky expressions", quoted(word)),
    };
    let status = call.fail(Status::Invalid, message.as_bytes());
    if settings::explains(call.host()) {
        let advice = line_advice::stray_option(words, at)
            .unwrap_or_else(|| "expr --help lists the options".into());
        explain::report(call, Excerpt::of_words(words, at..at + 1, None), &[advice]);
    }
    status
}
