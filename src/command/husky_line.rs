//! Reads the options of a Husky command line, and refuses a line that is wrong before anything runs.

use std::ops::Range;

use super::call::{Call, Outcome, Status};
use super::{negated_variable, report, settings};
use crate::diagnostics::{self, Excerpt};
use crate::display::quoted;
use crate::line::options::{self, BadOption, HuskyOptions};
use crate::line::{Line, Words, are_separate, groups};
use crate::variables::checked_name;

/// Reads a Husky line from `words`, or gives `None` if they ask for the help. `is_implied` is true if
/// `EXPR_DIALECT` or braces made the line Husky, as `--husky` would have.
#[inline(always)]
pub fn read<'w>(
    call: &mut Call,
    words: Words<'w>,
    is_implied: bool,
) -> Result<Option<Line<'w>>, Status> {
    let mut options = HuskyOptions {
        has_long: is_implied,
        ..HuskyOptions::default()
    };
    let expressions = options
        .read(words, |earlier, word, rest| {
            negated_variable::is_meant(call, earlier, word, rest)
        })
        .map_err(|bad| refuse_option(call, &bad))?;
    match expressions {
        [] => return Err(refuse_no_expression(call, words)),
        [b"--help"] => return Ok(None),
        _ => {}
    }
    let is_separate = are_separate(expressions);
    if is_separate && !options.prints && !options.tests && options.target.is_none() {
        // As in classic expr, the value is printed, and a value of 0 gives status 1.
        (options.prints, options.tests) = (true, true);
    }
    let line = Line {
        is_separate,
        options,
        target: call.target(options.target)?,
        mode: options.mode.map_or_else(|| settings::mode(call), Ok)?,
        expressions,
    };
    if expressions.iter().any(|word| word.starts_with(b"-"))
        && let Some(at) = stray_option(call, &line)
    {
        return Err(refuse_stray(
            call,
            words,
            words.len() - expressions.len() + at,
        ));
    }
    if line.target.is_some() && !is_separate {
        check_one_expression(call, expressions)?;
    }
    if let (Some(replaced), Some(format)) = (options.replaced_format, options.format) {
        report::warning(call, &diagnostics::line::two_formats(replaced, format));
    }
    Ok(Some(line))
}

/// The position of the first expression that is surely meant as an option.
fn stray_option(call: &Call, line: &Line) -> Option<usize> {
    let is_no_expression =
        |name| line.mode.properties().has_increments || call.host().get(name).is_none();
    // On a line that starts with a long option, `-p` has always been an expression, even if `p` is unset.
    let is_late_short_option = |word: &[u8]| {
        let is_unset = |name| call.host().get(name).is_none();
        line.options.starts_short
            && options::is_short_option(word)
            && checked_name(&word[1..]).is_ok_and(is_unset)
    };
    let mut at = 0;
    for piece in groups::pieces(line.expressions) {
        if let Some(word) = piece.loose_word()
            && (options::is_long_option(word)
                || options::stray_name(word).is_some_and(is_no_expression)
                || (at > 0 && is_late_short_option(word)))
        {
            return Some(at);
        }
        at += piece.words().len();
    }
    None
}

/// Refuses a second expression after `-v NAME`, which has only one variable to assign.
fn check_one_expression(call: &mut Call, expressions: &[&[u8]]) -> Outcome {
    let first = groups::pieces(expressions).next();
    let at = first.map_or(0, |piece| piece.words().len());
    let Some(second) = expressions.get(at) else {
        return Ok(());
    };
    let message = format!(
        "-v takes one expression, and {} starts a second",
        quoted(second)
    );
    Err(refuse(
        call,
        &message,
        expressions,
        at..at + 1,
        diagnostics::line::ONE_ARGUMENT,
    ))
}

#[cold]
fn refuse_no_expression(call: &mut Call, words: Words) -> Status {
    if words.is_empty() {
        return call.missing_operand();
    }
    let end = words.len()..words.len();
    refuse(
        call,
        "missing operand",
        words,
        end,
        diagnostics::line::NO_INPUT,
    )
}

#[cold]
fn refuse_option(call: &mut Call, bad: &BadOption) -> Status {
    let BadOption::Number {
        name,
        least,
        most,
        given,
    } = bad
    else {
        return call.reject("-v is given twice, and a call has only one result");
    };
    let instead = given.map(|given| format!(", not {}", quoted(given)));
    call.reject(&format!(
        "--{name} takes a number from {least} to {most}{}",
        instead.unwrap_or_default()
    ))
}

/// Refuses the word at `at`, which is meant as an option, and stands among the expressions.
#[cold]
fn refuse_stray(call: &mut Call, words: Words, at: usize) -> Status {
    let (word, shown) = (words[at], quoted(words[at]));
    let message = if options::is_long_option(word) || options::is_short_option(word) {
        format!("{shown} follows an expression, and options go first")
    } else {
        format!("{shown} is not an option of Husky expressions")
    };
    refuse(
        call,
        &message,
        words,
        at..at + 1,
        &diagnostics::line::refused_option(word),
    )
}

/// Reports `message`. The long form marks the `faulty` ones of `words`, and gives the `advice`.
#[cold]
fn refuse(
    call: &mut Call,
    message: &str,
    words: Words,
    faulty: Range<usize>,
    advice: &str,
) -> Status {
    let status = call.reject(message);
    if settings::explains(call.host()) {
        report::long_form(
            call,
            &Excerpt::of_words(words, faulty, None),
            Some(advice.into()),
        );
    }
    status
}
