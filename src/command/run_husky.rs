//! Runs the Husky expressions of a command line.

use super::answer::{Answer, evaluate, refused_target};
use super::call::{Call, Outcome, Status};
use super::{help, husky_line, input_plan, report, settings};
use crate::diagnostics::{Excerpt, husky::Site, notes};
use crate::husky::code::{Code, Purpose};
use crate::husky::error::Fault;
use crate::husky::mode::Severity;
use crate::husky::syntax::{arguments::Arguments, cache::ParseCache, parse_arguments};
use crate::husky::{Error, ErrorKind};
use crate::husky::{lint::Lint, span::Span, syntax::lexer};
use crate::line::{Line, Words, groups};
use crate::variables::checked_name;

/// Runs the Husky line `words`. `is_implied` is true if no option made the line Husky.
pub fn run(call: &mut Call, cache: &mut ParseCache, words: Words, is_implied: bool) -> Outcome {
    call.exits_on_error = settings::exits_on_error(call)?;
    let Some(line) = husky_line::read(call, words, is_implied)? else {
        return help::print(call);
    };
    let outcome = if line.is_separate {
        run_separate(call, &line)
    } else {
        check_no_lone_operator(call, &line).and_then(|()| run_each(call, cache, &line))
    };
    if line.prints_values() {
        call.discard_held_assignments();
    }
    outcome
}

/// Refuses an argument that is only an operator, so that `$(expr -dp 2 ^ 3)` does not capture `2`.
#[inline]
fn check_no_lone_operator(call: &mut Call, line: &Line) -> Outcome {
    if !line.prints_values() {
        return Ok(());
    }
    let mut words = groups::pieces(line.expressions).filter_map(|piece| piece.loose_word());
    words
        .find(|word| lexer::is_lone_operator(word))
        .map_or(Ok(()), |word| {
            let error = Error::new(Fault::LoneOperator, Span::all_of(word), word);
            Err(fail(call, line, &error, word))
        })
}

fn run_separate(call: &mut Call, line: &Line) -> Outcome {
    let mut arguments = Arguments::default();
    let pushed =
        groups::pieces(line.expressions).try_for_each(|piece| arguments.push(&piece.text()?));
    let code = pushed
        .map_err(Error::from)
        .and_then(|()| parse_arguments(&arguments, line.rules()));
    let code = code.map_err(|error| fail(call, line, &error, arguments.text()))?;
    run_one(call, line, &code, arguments.text(), line.purpose(true))
}

fn run_each(call: &mut Call, cache: &mut ParseCache, line: &Line) -> Outcome {
    if line
        .expressions
        .iter()
        .any(|word| lexer::may_name_input(word))
    {
        call.input = input_plan::plan(line, cache)
            .map_err(|(error, source)| fail(call, line, &error, &source))?;
    }
    let mut pieces = groups::pieces(line.expressions).peekable();
    while let Some(piece) = pieces.next() {
        let source = piece
            .source()
            .map_err(|why| fail(call, line, &why.into(), b""))?;
        let code = cache.parse(&source, line.rules());
        let code = code.map_err(|error| fail(call, line, &error, &source))?;
        let purpose = line.purpose(pieces.peek().is_none());
        call.looks_like_option =
            matches!(piece.loose_word(), Some([b'-', name @ ..]) if checked_name(name).is_ok());
        run_one(call, line, &code, &source, purpose)?;
        if piece.is_several_words() && !purpose.is_printed {
            let typed = call.host().get("BASH_COMMAND");
            let note = typed.and_then(|typed| notes::on_redirection(&typed));
            report::note(call, note.as_deref());
        }
    }
    Ok(())
}

/// Runs one expression, and prints, assigns or tests its value.
#[inline(always)]
fn run_one(call: &mut Call, line: &Line, code: &Code, source: &[u8], purpose: Purpose) -> Outcome {
    let answer = evaluate_with_lints(call, line, code, source, purpose);
    if !call.noticed.is_empty() {
        warn_of_values(call, source);
    }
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
        lints.filter(move |(lint, _)| lint.severity(line.mode.properties()) == severity)
    };
    if let Some((lint, span)) = with(Severity::Error).next() {
        return Err(Error::new(Fault::Lint(lint), span, source));
    }
    for (lint, span) in with(Severity::Warning) {
        warn(call, lint, span, source);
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

/// Gives one warning for each variable in which evaluating `source` has met a lint.
#[cold]
fn warn_of_values(call: &mut Call, source: &[u8]) {
    let noticed = std::mem::take(&mut call.noticed);
    for (position, &(lint, span)) in noticed.iter().enumerate() {
        let is_same = |(_, earlier): &(_, Span)| earlier.text(source) == span.text(source);
        if !noticed[..position].iter().any(is_same) {
            warn(call, lint, span, source);
        }
    }
}

fn warn(call: &mut Call, lint: Lint, span: Span, source: &[u8]) {
    let error = Error::new(Fault::Lint(lint), span, source);
    report::warning(call, error.without_kind());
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
    if settings::explains(call.host()) {
        let (fault, span) = error.fault();
        let advice = advise(call, line, fault, span, source);
        report::long_form(call, &Excerpt::of_text(source, error.span()), advice);
    }
    if let Err(why) = call.assign_text("error", message.as_bytes()) {
        call.refuse(b"error", &why);
    }
    Status::Invalid
}
