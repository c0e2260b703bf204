//! The one exception to "options come in any order".
//!
//! `-d`, `-dt` and `-v` are also the negated variables `d`, `dt` and `v`. Up to version 0.5, short options
//! had to come before long ones and `-v` before both, so a script may print `-d` after `--scale 2`. Such a
//! script must keep working.

use super::{call::Call, report, settings};
use crate::husky::mode::ArithmeticKind;
use crate::line::{Words, are_separate, options::HuskyOptions};

/// Whether `word`, which is `-v` or a short option, is a negated variable here. It stands after the options
/// that gave `earlier`, and before the words in `rest`.
#[inline]
pub fn is_meant(call: &mut Call, earlier: &HuskyOptions, word: &[u8], rest: Words) -> bool {
    let was_an_option = word != b"-v" && !earlier.has_long;
    if was_an_option {
        return false;
    }
    rest.is_empty()
        || (earlier.prints && !are_separate(rest) && is_printed_variable(call, earlier, word))
}

/// Whether `word` names a variable that the line could be printing. That is a guess, so it gets a warning.
#[cold]
fn is_printed_variable(call: &mut Call, earlier: &HuskyOptions, word: &[u8]) -> bool {
    let name = String::from_utf8_lossy(&word[1..]);
    let was_valid = if name == "v" {
        let mode = earlier.mode.or_else(|| settings::lenient_mode(call.host()));
        let arithmetic = mode.unwrap_or_default().properties().arithmetic;
        matches!(arithmetic, ArithmeticKind::Int32(_))
    } else {
        earlier.target.is_none()
    };
    // A variable that cannot be read counts as set, so that the read fails and says why.
    let is_variable = was_valid && call.host().try_get(&name) != Ok(None);
    if is_variable {
        let fixes = format!("put the option first, or write (-{name}) for the variable");
        report::warning(
            call,
            &format!("'-{name}' is read as an expression, because {name} is set; {fixes}"),
        );
    }
    is_variable
}
