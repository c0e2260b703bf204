//! Classic expr: the language of POSIX and GNU, in which each argument is one token.

mod context;
mod error;
mod eval;
mod operand;
mod operators;
mod strings;

pub use context::{Context, Surprise};
pub use error::{Error, Fault, Length};
pub use operators::Operator;
pub use strings::Keyword;

use eval::{Pass, Quote};
use operand::Value;

/// Evaluates a command line. `allows_quote` is asked only if the old keyword `quote` would matter.
pub fn evaluate<'a>(
    words: &[&'a [u8]],
    context: &Context,
    allows_quote: impl FnOnce() -> bool,
) -> Result<Value<'a>, Error> {
    let is_well_formed = |quote| match eval::evaluate(words, context, quote, Pass::SyntaxOnly) {
        Err(error) if matches!(error.fault, Fault::Interrupted | Fault::OutOfMemory) => Err(error),
        parsed => Ok(parsed.is_ok()),
    };
    let needs_quote = words.contains(&&b"quote"[..])
        && !is_well_formed(Quote::Text)?
        && is_well_formed(Quote::Keyword)?;
    let quote = if needs_quote && allows_quote() {
        Quote::Keyword
    } else {
        Quote::Text
    };
    eval::evaluate(words, context, quote, Pass::Full)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::{interrupt::Interrupt, locale::Locale};

    struct PressedOnce(Cell<bool>);

    impl Interrupt for PressedOnce {
        fn is_interrupted(&self) -> bool {
            self.0.take()
        }
    }

    /// zsh reports Ctrl-C only once if a trap catches it.
    #[test]
    fn an_interrupt_while_quote_is_judged_is_not_lost() {
        let long = vec![b'x'; 1 << 20];
        let context = Context {
            locale: &Locale::new(&()),
            interrupt: &PressedOnce(Cell::new(true)),
            watches_division: false,
            surprise: Cell::new(None),
        };
        let result = evaluate(&[&long, b"=", b"quote"], &context, || true);
        assert_eq!(
            result.err().map(|error| error.fault),
            Some(Fault::Interrupted)
        );
    }
}
