//! Runs a classic command line, and prints or assigns its result.

use std::borrow::Cow;

use super::call::{Call, Outcome, Status};
use super::explain::{self, Excerpt};
use super::{line_advice, notes, settings};
use crate::classic::{self, Context, Error, Fault, Length};
use crate::variables::checked_name;

/// How a line came to be classic.
#[derive(PartialEq, Eq)]
pub enum Claim {
    Explicit,
    ByDefault,
}

pub fn print(call: &mut Call, words: &[&[u8]], claim: Claim) -> Outcome {
    let (text, outcome) = evaluate(call, words)?;
    call.print_line(&text)?;
    if claim == Claim::ByDefault {
        notes::on_classic(call, words);
    }
    outcome
}

/// `-v NAME`
pub fn assign(call: &mut Call, name: &[u8], words: &[&[u8]]) -> Outcome {
    let variable = checked_name(name).map_err(|why| call.refuse(name, &why))?;
    let (text, outcome) = evaluate(call, words)?;
    call.assign_text(variable, &text)
        .map_err(|why| call.refuse(name, &why))?;
    outcome
}

/// The result, and the outcome that it stands for.
fn evaluate<'a>(call: &mut Call, words: &[&'a [u8]]) -> Result<(Cow<'a, [u8]>, Outcome), Status> {
    if words.is_empty() {
        return Err(call.missing_operand());
    }
    let (host, locale) = (call.host(), call.locale());
    let context = Context {
        locale: &locale,
        is_interrupted: &|| host.is_interrupted(),
    };
    let result =
        classic::evaluate(words, &context, || !settings::is_posix(host)).and_then(|value| {
            let outcome = if value.is_null() {
                Err(Status::Null)
            } else {
                Ok(())
            };
            Ok((value.into_text()?, outcome))
        });
    result.map_err(|error| fail(call, &error, words))
}

#[cold]
fn fail(call: &mut Call, error: &Error, words: &[&[u8]]) -> Status {
    if error.fault == Fault::Interrupted {
        return Status::Interrupted;
    }
    let explains = settings::explains(call.host());
    let Ok(message) = error.message(
        words,
        &call.locale(),
        if explains {
            Length::Shortened
        } else {
            Length::Whole
        },
    ) else {
        return call.out_of_memory();
    };
    let status = call.fail(
        if error.fault.is_limit() {
            Status::Failed
        } else {
            Status::Invalid
        },
        &message,
    );
    if explains && error.fault != Fault::OutOfMemory {
        let bytes = match &error.fault {
            Fault::Pattern(_, bytes) => Some(bytes.clone()),
            _ => None,
        };
        let husky = error
            .fault
            .may_be_another_language()
            .then(|| line_advice::meant_as_husky(words))
            .flatten();
        let advice = husky.map_or_else(|| classic::advise(error, words), |advice| vec![advice]);
        explain::report(
            call,
            Excerpt::of_words(words, error.words.clone(), bytes),
            &advice,
        );
    }
    status
}
