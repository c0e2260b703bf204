//! Runs a classic command line, and prints or assigns its result.

use std::borrow::Cow;

use super::call::{Call, Outcome, Status};
use super::{report, settings};
use crate::classic::{self, Context, Error, Fault, Length};
use crate::diagnostics::{self, Excerpt, notes};
use crate::{host::Stream, variables::checked_name};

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
        report::note(call, notes::on_classic(words, call));
        // Only a person at a terminal can have typed this by mistake.
        if let [word @ [_, rest @ ..]] = words
            && rest.iter().any(|byte| b"+-*/%=".contains(byte))
            && [Stream::Output, Stream::Error]
                .iter()
                .all(|&stream| call.host().is_terminal(stream))
        {
            report::note(call, notes::on_one_word(word, call));
        }
    }
    report::note(call, notes::on_comparison(words, call));
    outcome
}

/// `-v NAME`
pub fn assign(call: &mut Call, name: &[u8], words: &[&[u8]]) -> Outcome {
    let variable = checked_name(name).map_err(|why| call.refuse(name, &why))?;
    let (text, outcome) = evaluate(call, words)?;
    call.assign_text(variable, &text)
        .map_err(|why| call.refuse(name, &why))?;
    // The command is left out, because it would print where this one assigns.
    report::note(
        call,
        notes::on_comparison(words, call).map(|_| notes::COMPARED_AS_TEXT.into()),
    );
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
        interrupt: call,
    };
    let result = classic::evaluate(words, &context, || !settings::is_posix(host));
    let value = result.map_err(|error| fail(call, &error, words))?;
    let outcome = if value.is_null() {
        Err(Status::Null)
    } else {
        Ok(())
    };
    let text = value
        .into_text()
        .map_err(|why| fail(call, &why.into(), words))?;
    Ok((text, outcome))
}

#[cold]
fn fail(call: &mut Call, error: &Error, words: &[&[u8]]) -> Status {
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
        let excerpt = Excerpt::of_words(words, error.words.clone(), bytes);
        let advice = diagnostics::classic::advise(error, words, call);
        report::long_form(call, &excerpt, &advice);
    }
    status
}
