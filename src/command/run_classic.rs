//! Runs a classic command line, and prints or assigns its result.

use std::borrow::Cow;

use super::call::{Call, Outcome, Status};
use super::explain::{self, Excerpt};
use super::host::{Host, Stream};
use super::{missing_operand, settings};
use crate::classic::{self, Context, Error, Fault, Length};
use crate::husky::{
    self,
    lexer::{opens_assignment, starts_with_assignment},
};
use crate::variables::checked_name;

/// Nobody types a longer argument and expects arithmetic.
const MAX_NOTED_BYTES: usize = 200;

/// How a line came to be classic.
#[derive(PartialEq, Eq)]
pub enum Claim {
    Explicit,
    ByDefault,
}

pub fn print(call: &mut Call, words: &[&[u8]], claim: Claim) -> Outcome {
    let (text, outcome) = evaluate(call, words)?;
    call.print_line(&text)?;
    if claim == Claim::ByDefault
        && let Some(note) = note(words, call.host())
        && settings::explains(call.host())
    {
        // The answer is out, and a lost note must not change its status.
        let _ = call.report(format!("expr: note: {note}\n").as_bytes());
    }
    outcome
}

/// `-v NAME`
pub fn assign(call: &mut Call, name: &[u8], words: &[&[u8]]) -> Outcome {
    let variable = checked_name(name).map_err(|why| call.refuse(name, &why))?;
    let (text, outcome) = evaluate(call, words)?;
    call.assign_text(variable, &text).map_err(|why| call.refuse(name, &why))?;
    outcome
}

/// The result, and the outcome that it stands for.
fn evaluate<'a>(call: &mut Call, words: &[&'a [u8]]) -> Result<(Cow<'a, [u8]>, Outcome), Status> {
    if words.is_empty() {
        return Err(missing_operand(call));
    }
    let host = call.host();
    let context = Context { locale: call.locale(), is_interrupted: &|| host.is_interrupted() };
    let result = classic::evaluate(words, &context, || !settings::is_posix(host)).and_then(|value| {
        let outcome = if value.is_null() { Err(Status::Null) } else { Ok(()) };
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
    let Ok(message) = error.message(words, call.locale(), if explains { Length::Shortened } else { Length::Whole })
    else {
        return call.out_of_memory();
    };
    let status = call.fail(if error.fault.is_limit() { Status::Failed } else { Status::Invalid }, &message);
    if explains && error.fault != Fault::OutOfMemory {
        let bytes = match &error.fault {
            Fault::Pattern(_, bytes) => Some(bytes.clone()),
            _ => None,
        };
        explain::report(call, Excerpt::of_words(words, error.words.clone(), bytes), &classic::advise(error, words));
    }
    status
}

/// A note on a line that succeeded, though its author probably wanted something else.
fn note(words: &[&[u8]], host: &dyn Host) -> Option<&'static str> {
    // This one needs no terminal for output, which the shell has just sent to a file or a pipe.
    if opens_assignment(words) && !words.iter().any(|word| word.ends_with(b"}")) {
        return Some(
            "{ is never closed, so nothing was assigned; the shell takes > and | unless quoted: '{k = n > 5}'",
        );
    }
    let [word @ [_, after_first @ ..]] = words else {
        return None;
    };
    let has_operator = after_first.iter().any(|byte| b"+-*/%=".contains(byte));
    let is_watched = || host.is_terminal(Stream::Output) && host.is_terminal(Stream::Error);
    if word.len() > MAX_NOTED_BYTES || !has_operator || !is_watched() || !husky::is_expression(word) {
        None
    } else if starts_with_assignment([*word]) {
        Some("one argument is just text; to assign, put it in braces: expr '{n=1}'")
    } else {
        let note = "one argument is just text; for arithmetic, write expr 1 + 2 or expr --print '1+2'";
        word.iter().any(u8::is_ascii_digit).then_some(note)
    }
}
