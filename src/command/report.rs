//! Writes what `diagnostics` makes: the long form of an error, warnings and notes. A failure to write
//! these does not change the command's status.

use super::call::{Call, Status};
use super::settings;
use crate::diagnostics::{self, Excerpt};
use crate::display::Charset;
use crate::line::{Mistake, Words};

/// Reports a `mistake` in the line `words`, and returns the status to end with.
#[cold]
pub fn mistake(call: &mut Call, mistake: &Mistake, words: Words) -> Status {
    let status = call.reject(&mistake.describe(words));
    if let Some((faulty, text)) = diagnostics::line::advise(mistake, words) {
        advice(call, || Excerpt::of_words(words, faulty, None), Some(text));
    }
    status
}

/// Writes what follows the first line of a Husky error: its long form if that is on, and otherwise only the advice,
/// which a log needs as much as a terminal does.
pub fn advice(call: &mut Call, excerpt: impl FnOnce() -> Excerpt, advice: Option<String>) {
    if settings::explains(call.host()) {
        long_form(call, &excerpt(), advice);
    } else if let Some(advice) = advice.filter(|_| settings::warns(call.host())) {
        let lines = advice.lines().flat_map(|line| ["expr: help: ", line, "\n"]);
        call.remark(lines.collect::<String>().as_bytes());
    }
}

/// Writes the lines that follow an error's first.
pub fn long_form(call: &mut Call, excerpt: &Excerpt, advice: Option<String>) {
    let charset = if excerpt.is_ascii() || call.locale().is_utf8() {
        Charset::Unicode
    } else {
        Charset::Ascii
    };
    let text = excerpt.render(
        advice.as_deref(),
        charset,
        settings::uses_color(call.host()),
    );
    call.remark(text.as_bytes());
}

/// Writes one line about a call that succeeded, if there is a note and the long form is on.
pub fn note(call: &mut Call, note: Option<&str>) {
    if let Some(note) = note.filter(|_| settings::explains(call.host())) {
        call.remark(format!("expr: note: {}\n", note.replace('\n', " ")).as_bytes());
    }
}

/// Writes one line about a likely mistake, unless the user wants none, or has had it from this line of the
/// script.
#[cold]
pub fn warning(call: &mut Call, text: &str) {
    if !settings::warns(call.host()) {
        return;
    }
    let text = call.line_with_place(&format!("warning: {text}"));
    let script_line = call.host().script_line();
    if script_line.is_none_or(|line| call.warnings.insert(&text, line)) {
        call.remark(text.as_bytes());
    }
}

/// Writes `message` and the place of the call on one line.
pub fn line(call: &mut Call, message: &str) {
    let line = call.line_with_place(message);
    call.remark(line.as_bytes());
}
