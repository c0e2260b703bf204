//! A Husky line: its options, its mode and its expressions.

use super::groups::{self, Piece};
use super::options::{self, Format, HuskyOptions};
use super::{Action, Mistake, Settings, Words, target_name};
use crate::husky::syntax::tokens::has_assignment;
use crate::husky::syntax::{Rules, arguments, lexer};
use crate::husky::{code::Purpose, mode::Mode};
use crate::value::quantity::size::Units;

pub struct Line<'w> {
    pub options: HuskyOptions<'w>,
    pub mode: Mode,
    /// The variable after `-v`, which gets the text that would be printed.
    pub target: Option<&'w str>,
    pub expressions: Words<'w>,
    /// Whether those words are the numbers and operators of one expression, as in `expr -d 10 / 4`.
    pub is_separate: bool,
}

/// Reads the Husky line `words`. `is_asked_for` is true if `EXPR_DIALECT` or braces made the line Husky, as
/// `--husky` would have.
#[inline(always)]
pub(super) fn read<'w>(
    words: Words<'w>,
    is_asked_for: bool,
    settings: &impl Settings,
) -> Result<Action<'w>, Mistake> {
    let mut options = HuskyOptions::default();
    let expressions = options.read(words)?;
    match expressions {
        [] => return Err(Mistake::NoExpression),
        [b"--help"] => return Ok(Action::Help),
        _ => {}
    }
    let pieces = || groups::pieces(expressions, options.joins_groups());
    let is_operator = |word: &[u8]| arguments::operator(word).is_some();
    // Few lines have an operator or a dash at the start of an argument, and the others need not be split here.
    let is_separate = expressions.iter().any(|word| is_operator(word))
        && pieces().any(|piece| piece.loose_word().is_some_and(is_operator));
    let first = words.len() - expressions.len();
    if expressions.iter().any(|word| word.starts_with(b"-"))
        && let Some(at) = stray_option(pieces(), is_separate)
    {
        return Err(Mistake::StrayOption(first + at));
    }
    let target = target_name(options.target)?;
    if target.is_some()
        && !is_separate
        && let Some(length) = pieces().next().map(|piece| piece.words().len())
        && length < expressions.len()
    {
        return Err(Mistake::SecondExpression(first + length));
    }
    let named = match options.mode {
        None => settings.mode()?,
        named => named,
    };
    let mode = match named {
        Some(mode) => mode,
        None if is_asked_for
            || options.has_husky
            || pieces().any(|piece| piece.loose_word().is_none())
            || settings.dialect()? == Some(super::Dialect::Husky) =>
        {
            Mode::Checked
        }
        None => Mode::Exact,
    };
    Ok(Action::Husky(Line {
        options,
        mode,
        target,
        expressions,
        is_separate,
    }))
}

/// The position of the first argument outside a group that looks like an option. Among separate arguments, what
/// follows an operator is only ever data.
#[cold]
fn stray_option<'w>(pieces: impl Iterator<Item = Piece<'w>>, is_separate: bool) -> Option<usize> {
    let (mut at, mut is_data) = (0, false);
    for piece in pieces {
        let word = piece.loose_word().unwrap_or_default();
        if options::looks_like_option(word) && !is_data {
            return Some(at);
        }
        is_data = is_separate && lexer::is_lone_operator(word);
        at += piece.words().len();
    }
    None
}

impl<'w> Line<'w> {
    /// Each expression, unless the line has separate arguments.
    #[inline]
    pub fn pieces(&self) -> impl Iterator<Item = Piece<'w>> + use<'w> {
        groups::pieces(self.expressions, self.options.joins_groups())
    }

    /// Whether the line's only expression is printed and tested as in classic expr, provided that it has no
    /// assignment. That is so where no option says what becomes of the value.
    #[inline]
    fn shows_unused_value(&self) -> bool {
        let is_lone = || matches!(self.expressions, [word] if !groups::is_group(word));
        !(self.options.prints || self.options.tests || self.target.is_some())
            && (self.is_separate || (self.mode.is_strict() && is_lone()))
    }

    /// Whether values go to standard output. This holds even if an expression does not parse.
    pub fn prints_values(&self) -> bool {
        let assigns = || !self.is_separate && has_assignment(self.expressions[0]);
        (self.options.prints && self.target.is_none()) || (self.shows_unused_value() && !assigns())
    }

    #[inline(always)]
    pub fn rules(&self) -> Rules {
        self.options
            .format
            .map_or(self.mode.into(), |format| Rules {
                mode: self.mode,
                is_scaled: format.is_scaled(),
                is_base_8: matches!(format, Format::Base(8)),
                has_other_units: matches!(format, Format::Time(..) | Format::Size(Units::Si, _)),
            })
    }

    /// What becomes of the value of one expression.
    #[inline]
    pub fn purpose(&self, is_last: bool, assigns: bool) -> Purpose {
        let is_shown = !assigns && self.shows_unused_value();
        Purpose {
            is_printed: self.options.prints || self.target.is_some() || is_shown,
            is_tested: (self.options.tests && is_last) || is_shown,
        }
    }
}
