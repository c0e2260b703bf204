//! Husky's options, and the one loop that reads them.

use super::{Mistake, Words};
use crate::husky::{mode::Mode, number_text, syntax::lexer};
use crate::value::quantity::{size::Units, time_text::TimeStyle};
use crate::value::{fixed_point::KEPT_PLACES, is_digits};
use crate::variables::{checked_name, is_name_byte};

/// The most decimals that `--scale` shows.
const MAX_SCALE: u16 = 1000;

/// Each long option but the modes, without its `--`.
const OPTIONS: [(&str, Effect); 9] = [
    ("husky", Effect::Husky),
    ("print", Effect::Print),
    ("test", Effect::Test),
    ("base", Effect::Base),
    ("scale", Effect::Scale),
    ("human", Effect::Size(Units::Iec)),
    ("si", Effect::Size(Units::Si)),
    ("clock", Effect::Time(TimeStyle::Clock)),
    ("duration", Effect::Time(TimeStyle::Parts)),
];

/// The letters of the short options, which may be joined, as in `-dt`.
const LETTERS: [(u8, Effect); 4] = [
    (b'd', Effect::Mode(Mode::Decimal)),
    (b'e', Effect::Mode(Mode::Exact)),
    (b'p', Effect::Print),
    (b't', Effect::Test),
];

#[derive(Clone, Copy)]
enum Effect {
    Husky,
    Print,
    Test,
    Base,
    Scale,
    Size(Units),
    Time(TimeStyle),
    Mode(Mode),
}

#[derive(Clone, Copy, Default)]
pub struct HuskyOptions<'w> {
    /// The mode that an option names. `None` leaves the choice to `EXPR_MODE`.
    pub mode: Option<Mode>,
    pub prints: bool,
    /// The format that an option names. `None` is plain decimal.
    pub format: Option<Format>,
    pub tests: bool,
    /// The word after `-v`.
    pub target: Option<&'w [u8]>,
    /// Whether `--husky` is among the options.
    pub has_husky: bool,
}

/// How values are printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Base(u8),
    Scale(u16),
    /// A size with this many decimals, or else as `du` prints it.
    Size(Units, Option<u16>),
    /// A time whose seconds have this many decimals.
    Time(TimeStyle, u16),
}

/// The name of each of Husky's long options, without its `--`.
pub fn option_names() -> impl Iterator<Item = &'static str> {
    let modes = Mode::ALL.map(Mode::name);
    OPTIONS.map(|(name, _)| name).into_iter().chain(modes)
}

/// What the long option `word` does, and what follows its `=`, if it has one.
#[inline(always)]
fn find(word: &[u8]) -> Option<(Effect, Option<&[u8]>)> {
    let text = word.strip_prefix(b"--")?;
    if let Some(mode) = Mode::named(text) {
        return Some((Effect::Mode(mode), None));
    }
    OPTIONS.iter().find_map(
        |&(name, effect)| match (text.strip_prefix(name.as_bytes())?, effect) {
            ([], _) => Some((effect, None)),
            (
                [b'=', value @ ..],
                Effect::Base | Effect::Scale | Effect::Size(_) | Effect::Time(_),
            ) => Some((effect, Some(value))),
            _ => None,
        },
    )
}

pub fn is_long_option(word: &[u8]) -> bool {
    find(word).is_some()
}

/// Whether `word` is one short option or several that are joined.
#[inline]
pub fn is_short_option(word: &[u8]) -> bool {
    let is_known = |letter: &u8| effect_of(*letter).is_some();
    matches!(word, [b'-', letters @ ..] if !letters.is_empty() && letters.iter().all(is_known))
}

/// Whether `word` is an option that makes a line Husky.
pub fn is_husky_option(word: &[u8]) -> bool {
    is_long_option(word) || is_short_option(word)
}

/// Whether `word` is any option of ours that needs more words after it.
pub fn is_option(word: &[u8]) -> bool {
    is_husky_option(word) || matches!(word, b"-v" | b"--init")
}

/// Whether `word` is `-` and a name, or is written as a long option is.
pub fn looks_like_option(word: &[u8]) -> bool {
    let Some(long) = word.strip_prefix(b"--") else {
        return matches!(word, [b'-', name @ ..] if checked_name(name).is_ok());
    };
    let is_in_name = |byte: &&u8| is_name_byte(**byte) || **byte == b'-';
    let (name, rest) = long.split_at(long.iter().take_while(is_in_name).count());
    // `--n==0` is a comparison, and not an option with a value.
    matches!(name, [b'A'..=b'Z' | b'a'..=b'z' | b'_', ..])
        && matches!(rest, [] | [b'=', ..])
        && !rest.starts_with(b"==")
}

fn effect_of(letter: u8) -> Option<Effect> {
    let row = LETTERS.iter().find(|(known, _)| *known == letter);
    row.map(|(_, effect)| *effect)
}

impl<'w> HuskyOptions<'w> {
    /// Reads the options at the start of `words`, in any order, and gives the other words.
    #[inline(always)]
    pub(super) fn read(&mut self, mut words: Words<'w>) -> Result<Words<'w>, Mistake> {
        while let [word @ [b'-', letters @ ..], after @ ..] = words {
            let mut rest = after;
            if let Some((effect, value)) = find(word) {
                self.apply(effect, value, &mut rest)?;
            } else if letters == b"v" {
                let name = rest.split_off_first().ok_or(Mistake::NoTarget)?;
                if self.target.replace(name).is_some() {
                    return Err(Mistake::SecondTarget);
                }
            } else if is_short_option(word) {
                for effect in letters.iter().filter_map(|&letter| effect_of(letter)) {
                    self.apply(effect, None, &mut rest)?;
                }
            } else {
                break;
            }
            words = rest;
        }
        Ok(words)
    }

    /// Whether a group may have several arguments, as in `expr {n = 1}`. Any option but `--husky` rules that out, so
    /// that two values such as `{x=7` and `2}` cannot hide the operator between them.
    #[inline]
    pub fn joins_groups(&self) -> bool {
        self.mode.is_none() && !self.prints && !self.tests && self.target.is_none()
    }

    /// Applies one option, whose `=` has this `value` after it, if it has one. An option that needs a value
    /// otherwise takes it from the `rest` of the line.
    #[inline(always)]
    fn apply(
        &mut self,
        effect: Effect,
        value: Option<&'w [u8]>,
        rest: &mut Words<'w>,
    ) -> Result<(), Mistake> {
        let after = *rest;
        let mut needed = || value.or_else(|| rest.split_off_first().copied());
        let optional = |format: Format| match (value, after) {
            (Some(_), _) => places(format.name(), value, KEPT_PLACES as u16).map(Some),
            (None, [digits, next, ..]) if is_digits(digits) && !lexer::is_lone_operator(next) => {
                Err(Mistake::DetachedPlaces(format))
            }
            (None, _) => Ok(None),
        };
        match effect {
            Effect::Husky => self.has_husky = true,
            Effect::Print => self.prints = true,
            Effect::Test => self.tests = true,
            Effect::Mode(mode) => self.mode = Some(mode),
            Effect::Base => self.print_as(Format::Base(base(needed())?))?,
            Effect::Scale => self.print_as(Format::Scale(places("scale", needed(), MAX_SCALE)?))?,
            Effect::Size(units) => {
                self.print_as(Format::Size(units, optional(Format::Size(units, None))?))?;
            }
            Effect::Time(style) => {
                let places = optional(Format::Time(style, 0))?;
                self.print_as(Format::Time(style, places.unwrap_or(0)))?;
            }
        }
        Ok(())
    }

    fn print_as(&mut self, format: Format) -> Result<(), Mistake> {
        self.prints = true;
        match self.format.replace(format) {
            Some(first) if first.name() != format.name() => Err(Mistake::TwoFormats(first, format)),
            _ => Ok(()),
        }
    }
}

impl Format {
    /// The name of the option that asks for this format, without its `--`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Base(_) => "base",
            Self::Scale(_) => "scale",
            Self::Size(Units::Iec, _) => "human",
            Self::Size(Units::Si, _) => "si",
            Self::Time(TimeStyle::Clock, _) => "clock",
            Self::Time(TimeStyle::Parts, _) => "duration",
        }
    }

    /// Whether the expression is worked out in fractions, whatever the mode, and rounded once for this format.
    #[inline]
    pub fn is_scaled(self) -> bool {
        matches!(
            self,
            Self::Scale(_) | Self::Size(_, Some(_)) | Self::Time(..)
        )
    }
}

fn base(given: Option<&[u8]>) -> Result<u8, Mistake> {
    let base = given.and_then(|text| number_text::parse_base(text).ok());
    base.ok_or_else(|| bad_number("base", 2, 36, given))
}

/// The number of decimals that the option `name` was `given`.
fn places(name: &'static str, given: Option<&[u8]>, most: u16) -> Result<u16, Mistake> {
    let digits = given.filter(|text| is_digits(text));
    let number = digits.and_then(|text| str::from_utf8(text).ok()?.parse().ok());
    number
        .filter(|&number| number <= most)
        .ok_or_else(|| bad_number(name, 0, most, given))
}

#[cold]
fn bad_number(name: &'static str, least: u16, most: u16, given: Option<&[u8]>) -> Mistake {
    Mistake::BadNumber {
        name,
        least,
        most,
        given: given.map(Vec::from),
    }
}
