//! Runs the Husky expressions of a command line.

use super::answer::{Answer, evaluate, refused_target};
use super::call::{Call, Outcome, Status};
use super::{input_plan, report, settings};
use crate::diagnostics::{Excerpt, husky::Site};
use crate::husky::code::{Code, Purpose};
use crate::husky::error::Fault;
use crate::husky::lint::Severity;
use crate::husky::syntax::{arguments::Arguments, cache::ParseCache, parse_arguments};
use crate::husky::{Error, ErrorKind};
use crate::husky::{span::Span, syntax::lexer};
use crate::line::Line;

#[inline(always)]
pub fn run(call: &mut Call, cache: &mut ParseCache, line: &Line) -> Outcome {
    let outcome = if line.is_separate {
        run_separate(call, line)
    } else if line.expressions.len() > 1
        && let refused @ Err(_) = check_arguments(call, line)
    {
        refused
    } else {
        run_each(call, cache, line)
    };
    if call.has_held_assignments() && line.prints_values() {
        call.discard_held_assignments();
    }
    outcome
}

/// Refuses a line of several arguments that the shell has split, or cut, in the middle of an expression.
fn check_arguments(call: &mut Call, line: &Line) -> Outcome {
    for piece in line.pieces() {
        let fault = match piece.loose_word() {
            // `$(expr -dp 2 ^ 3)` must not capture `2`.
            Some(word) if lexer::is_lone_operator(word) && line.prints_values() => {
                Fault::LoneOperator
            }
            // `expr { k = n > 5 }` arrives as `{ k = n }`.
            None if piece.is_several_words() && call.host().is_redirected() => Fault::Redirected,
            _ => continue,
        };
        let source = piece
            .source()
            .map_err(|why| fail(call, line, &why.into(), b""))?;
        let error = Error::new(fault, Span::all_of(&source), &source);
        return Err(fail(call, line, &error, &source));
    }
    Ok(())
}

fn run_separate(call: &mut Call, line: &Line) -> Outcome {
    let mut arguments = Arguments::default();
    let pushed = line
        .pieces()
        .try_for_each(|piece| arguments.push(&piece.text()?));
    let code = pushed
        .map_err(Error::from)
        .and_then(|()| parse_arguments(&arguments, line.rules()));
    let code = code.map_err(|error| fail(call, line, &error, arguments.text()))?;
    run_one(
        call,
        line,
        &code,
        arguments.text(),
        line.purpose(true, false),
    )
}

#[inline(always)]
fn run_each(call: &mut Call, cache: &mut ParseCache, line: &Line) -> Outcome {
    if line
        .expressions
        .iter()
        .any(|word| lexer::may_name_input(word))
    {
        call.input = input_plan::plan(line, cache)
            .map_err(|(error, source)| fail(call, line, &error, &source))?;
    }
    let mut pieces = line.pieces().peekable();
    while let Some(piece) = pieces.next() {
        let source = piece
            .source()
            .map_err(|why| fail(call, line, &why.into(), b""))?;
        let code = cache.parse(&source, line.rules());
        let code = code.map_err(|error| fail(call, line, &error, &source))?;
        let purpose = line.purpose(pieces.peek().is_none(), code.assigns);
        run_one(call, line, &code, &source, purpose)?;
    }
    Ok(())
}

/// Runs one expression, and prints, assigns or tests its value.
#[inline(always)]
fn run_one(call: &mut Call, line: &Line, code: &Code, source: &[u8], purpose: Purpose) -> Outcome {
    let answer = evaluate_with_lints(call, line, code, source, purpose);
    let answer = answer.map_err(|error| fail(call, line, &error, source))?;
    match (answer.text, line.target) {
        (Some(text), Some(name)) => call
            .assign_text(name, text.as_bytes())
            .map_err(|why| fail(call, line, &refused_target(name, why), source))?,
        (Some(text), None) => call.print_line(text.as_bytes())?,
        (None, _) => {}
    }
    if answer.fails_test {
        Err(Status::Null)
    } else {
        Ok(())
    }
}

#[inline(always)]
fn evaluate_with_lints(
    call: &mut Call,
    line: &Line,
    code: &Code,
    source: &[u8],
    purpose: Purpose,
) -> Result<Answer, Error> {
    let whole = code
        .lint_for(purpose)
        .map(|lint| (lint, Span::all_of(source)));
    if whole.is_none() && code.lints.is_empty() {
        return evaluate(call, line, code, source, purpose);
    }
    let with = |severity| {
        let lints = code.lints.iter().copied().chain(whole);
        lints.filter(move |(lint, _)| lint.severity(line.mode) == severity)
    };
    if let Some((lint, span)) = with(Severity::Error).next() {
        return Err(Error::new(Fault::Lint(lint), span, source));
    }
    for (lint, span) in with(Severity::Warning) {
        report::warning(
            call,
            Error::new(Fault::Lint(lint), span, source).without_kind(),
        );
    }
    let answer = evaluate(call, line, code, source, purpose)?;
    if let Some((lint, span)) = with(Severity::Note).next()
        && settings::explains(call.host())
    {
        let fault = Fault::Lint(lint);
        let mut note = fault.describe(span.text(source));
        if let Some(advice) = advise(call, line, &fault, span, source) {
            note += &format!("; {advice}");
        }
        report::note(call, Some(&note));
    }
    Ok(answer)
}

fn advise(call: &Call, line: &Line, fault: &Fault, span: Span, source: &[u8]) -> Option<String> {
    let is_program = call.host().prints_assignments();
    Site {
        line,
        source,
        span,
        is_program,
    }
    .advise(fault)
}

/// Reports `error`, and stores its message in the shell's variable `error`.
#[cold]
fn fail(call: &mut Call, line: &Line, error: &Error, source: &[u8]) -> Status {
    if error.kind() == ErrorKind::Interrupted {
        return Status::Interrupted;
    }
    let message = error.to_string();
    // The status stays 2 even if the message cannot be written, because the variable has the message too.
    report::line(call, &message);
    let (fault, span) = error.fault();
    let advice = advise(call, line, fault, span, source);
    report::advice(call, || Excerpt::of_text(source, error.span()), advice);
    if let Err(why) = call.assign_text("error", message.as_bytes()) {
        call.refuse(b"error", &why);
    }
    Status::Invalid
}
