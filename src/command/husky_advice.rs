//! Advice on a Husky expression, as whole commands that keep the options of the user's line.

use std::borrow::Cow;

use super::line_advice::{self, MAX_TYPED_WORDS, joined, spaced, typed_words};
use super::options::HuskyOptions;
use crate::host::Host;
use crate::husky::advice::{self, Advice, Fix};
use crate::husky::error::{Error, ErrorKind, Fault};
use crate::husky::{
    arithmetic::Exact, eval, lexer, mode::Mode, parse::parse, span::Span, stage::Scope,
};
use crate::variables::{Refusal, Variables};

/// A Husky command line.
pub struct Line<'w> {
    pub options: HuskyOptions,
    pub mode: Mode,
    pub expressions: &'w [&'w [u8]],
}

impl Line<'_> {
    pub fn advise(&self, host: &dyn Host, fault: &Fault, span: Span, source: &[u8]) -> Vec<String> {
        let is_syntax = fault.kind() == ErrorKind::Syntax;
        if is_syntax && let Some(advice) = line_advice::carriage_return(self.expressions) {
            return vec![advice.into()];
        }
        if let Some(advice) = self.late_option(source) {
            return vec![advice];
        }
        let advice = match self.as_one_expression() {
            Some(advice) if is_syntax || *fault == Fault::NoEffect => vec![advice],
            _ if *fault == Fault::NoEffect && self.options.tests => {
                vec![Advice::new(
                    "--test tests only the last expression; join conditions with && or ||",
                )]
            }
            _ => advice::advise(fault, span, source, self.mode, || {
                fits_exactly(host, source)
            }),
        };
        let mut advice: Vec<String> = advice
            .into_iter()
            .map(|advice| self.render(advice))
            .collect();
        match (self.expressions, lexer::trim(source)) {
            ([_], json @ ([] | [b'"', ..]))
                if is_syntax && self.options == HuskyOptions::default() =>
            {
                advice.truncate(usize::from(json.is_empty()));
                let data = typed_words(self.expressions).unwrap_or("\"$text\"".into());
                advice.push(format!(
                    "an argument in braces is Husky; if it is data, such as JSON, put -- first:\nexpr -- {data}"
                ));
            }
            _ => {}
        }
        advice
    }

    /// Advice on `--test 'i < 3' --exact`, where the last word is an expression: two signs and a name.
    fn late_option(&self, source: &[u8]) -> Option<String> {
        let words = Some(self.expressions).filter(|words| words.len() <= MAX_TYPED_WORDS)?;
        let (before, from) = words.split_at(words.iter().position(|word| *word == source)?);
        let (_, after) = HuskyOptions::parse(from)
            .ok()
            .filter(|(_, after)| after.len() < from.len())?;
        let options = spaced(&[
            &self.typed_options(None, false),
            &joined(&from[..from.len() - after.len()])?,
        ]);
        let expressions = typed_words(&[before, after].concat()).unwrap_or("...".into());
        Some(format!(
            "options go before the expressions:\nexpr {options} {expressions}"
        ))
    }

    /// Advice on `--test n -lt 5` and `--print 1 + 2`, where each word is taken for an expression.
    fn as_one_expression(&self) -> Option<Advice> {
        let is_bare =
            |word: &&[u8]| word.len() < 40 && !word.iter().any(|byte| b"{} ".contains(byte));
        let words = Some(self.expressions).filter(|words| {
            (3..MAX_TYPED_WORDS).contains(&words.len()) && words.iter().all(is_bare)
        })?;
        let text = joined(words)?;
        let source = advice::with_comparisons(&text).map_or(text, |(source, ..)| source);
        parse(source.as_bytes(), self.mode).ok()?;
        Some(
            Advice::new("each argument is an expression of its own, so quote this as one")
                .or_run(Some(Fix::new(source))),
        )
    }

    fn render(&self, Advice { text, fix }: Advice) -> String {
        let Some(Fix {
            setup,
            option,
            source,
        }) = fix
        else {
            return text;
        };
        let is_unused = !self.options.prints && !self.options.tests && option.is_none();
        let needs_test =
            is_unused && parse(source.as_bytes(), self.mode).is_ok_and(|code| !code.assigns);
        let options = self.typed_options(option, needs_test);
        format!(
            "{text}:\n{setup}{}",
            line_advice::husky_command(&options, &source)
        )
    }

    /// The line's options, with those that advice adds.
    fn typed_options(&self, added: Option<&str>, needs_test: bool) -> String {
        let HuskyOptions {
            mode,
            prints,
            base,
            tests,
        } = self.options;
        let base = base.map(|base| format!("--base {base}"));
        let options = [
            mode.filter(|_| added != Some("--exact")).map(Mode::option),
            added,
            (tests || needs_test).then_some("--test"),
            base.as_deref().or(prints.then_some("--print")),
        ];
        spaced(&options.map(Option::unwrap_or_default))
    }
}

/// Whether exact mode would have no overflow, as far as a short trial that assigns nothing can tell.
fn fits_exactly(host: &dyn Host, source: &[u8]) -> bool {
    let value = parse(source, Mode::Exact)
        .map_err(Some)
        .and_then(|code| eval::evaluate(&code, source, Exact, &mut Trial(host)));
    !matches!(value, Err(Some(error)) if error.kind() == ErrorKind::Overflow)
}

struct Trial<'h>(&'h dyn Host);

impl Variables for Trial<'_> {
    fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        self.0.get(name)
    }

    fn set(&mut self, _: &str, _: &[u8]) -> Result<(), Refusal> {
        Ok(())
    }
}

impl Scope for Trial<'_> {
    type Variables = Self;
    /// `None` when the trial has taken long enough.
    type Stop = Option<Error>;

    fn variables(&mut self) -> &mut Self {
        self
    }

    fn go_on(&self) -> Result<(), Option<Error>> {
        Err(None)
    }
}
