//! Runs the Husky expressions of a command line.

use super::call::{Call, Outcome, Status};
use super::explain::{self, Excerpt};
use super::options::HuskyOptions;
use super::{missing_operand, settings, shapes};
use crate::husky::{Error, advice::advise, recent::Recent};
use crate::value::decimal::Decimal;

pub fn run(call: &mut Call, recent: &mut Recent, options: HuskyOptions, words: &[&[u8]]) -> Outcome {
    if words.is_empty() {
        return Err(missing_operand(call));
    }
    let outcome = shapes::pieces(words).try_for_each(|piece| {
        let source = piece.source().map_err(|why| fail(call, &why.into(), b""))?;
        match recent.evaluate(options.mode, &source, call) {
            Ok(value) if options.prints_values => call.print_line(Decimal::new(value).as_bytes()),
            Ok(_) => Ok(()),
            Err(error) => Err(fail(call, &error, &source)),
        }
    });
    if options.prints_values {
        call.discard_held_assignments();
    }
    outcome
}

/// Reports `error`, and stores it in the variable of that name.
#[cold]
fn fail(call: &mut Call, error: &Error, source: &[u8]) -> Status {
    let message = error.to_string();
    // The status stays 2 if the message is lost, because the variable has it too.
    call.fail(Status::Invalid, message.as_bytes());
    if settings::explains(call.host()) {
        explain::report(call, Excerpt::of_text(source, error.span()), &advise(error, source));
    }
    if let Err(why) = call.assign_text("error", message.as_bytes()) {
        call.refuse(b"error", &why);
    }
    Status::Invalid
}
