//! Runs a classic command line, and prints or assigns its result.

use std::cell::Cell;

use super::call::{Call, Outcome, Status};
use super::{report, settings};
use crate::classic::{self, Context, Error, Fault, Length, Surprise};
use crate::diagnostics::{self, Excerpt, notes};
use crate::husky::mode::Mode;
use crate::line::{ChosenBy, Dialect, Settings, Words};

/// Runs the classic line `words`. `target` is the name after `-v`, if there is one.
pub fn run(call: &mut Call, target: Option<&str>, words: Words, chosen_by: ChosenBy) -> Outcome {
    if words.is_empty() {
        return Err(call.missing_operand());
    }

    let locale = call.locale();
    let context = Context {
        locale: &locale,
        interrupt: call,
        watches_division: words.contains(&&b"/"[..]) && is_decimal(call),
        surprise: Cell::new(None),
    };
    let result = classic::evaluate(words, &context, || !call.is_posix());
    let surprise = context.surprise.get();
    drop(locale);

    let value = result.map_err(|error| fail(call, &error, words))?;
    let is_null = value.is_null();
    let text = value
        .into_text()
        .map_err(|why| fail(call, &why.into(), words))?;
    match target {
        Some(name) => call
            .assign_text(name, &text)
            .map_err(|why| call.refuse(name.as_bytes(), &why))?,
        None => call.print_line(&text)?,
    }

    if chosen_by != ChosenBy::Guard {
        remark_on_slips(call, words, target.is_some(), chosen_by, surprise);
    }
    if is_null { Err(Status::Null) } else { Ok(()) }
}

/// Gives the notes and warnings for a line that has succeeded. `has_target` is true after `-v NAME`.
fn remark_on_slips(
    call: &mut Call,
    words: Words,
    has_target: bool,
    chosen_by: ChosenBy,
    surprise: Option<Surprise>,
) {
    if chosen_by == ChosenBy::Default {
        report::note(call, notes::on_braces(words));
    }
    if !has_target {
        report::note(call, notes::on_lone_option(words).as_deref());
    }
    let Some(note) = notes::on_arithmetic(words, has_target, surprise) else {
        return;
    };
    // The script has said that it means decimals, or that an argument alone is an expression.
    let means_husky =
        has_target && words.len() == 1 && matches!(call.dialect(), Ok(Some(Dialect::Husky)));
    if means_husky || is_decimal(call) {
        report::warning(call, note);
    } else {
        report::note(call, Some(note));
    }
}

/// Whether `EXPR_MODE` is `decimal`. A classic line must ignore a value that is no mode.
fn is_decimal(call: &Call) -> bool {
    matches!(call.mode(), Ok(Some(Mode::Decimal)))
}

#[cold]
fn fail(call: &mut Call, error: &Error, words: Words) -> Status {
    if error.fault == Fault::Interrupted {
        return Status::Interrupted;
    }
    let explains = settings::explains(call.host());
    let length = if explains {
        Length::Shortened
    } else {
        Length::Whole
    };
    let Ok(message) = error.message(words, &call.locale(), length) else {
        return call.out_of_memory();
    };
    let status = if error.fault.is_limit() {
        Status::Failed
    } else {
        Status::Invalid
    };
    let status = call.fail(status, &message);
    if explains && error.fault != Fault::OutOfMemory {
        let bytes = match &error.fault {
            Fault::Pattern(_, bytes) => Some(bytes.clone()),
            _ => None,
        };
        let mut excerpt = Excerpt::of_words(words, error.words.clone(), bytes);
        excerpt.place = call.host().place();
        let advice = diagnostics::classic::advise(error, words);
        report::long_form(call, &excerpt, advice);
    }
    status
}
