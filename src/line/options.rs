//! Husky's options, and the one loop that reads them.

use crate::husky::{mode::Mode, number_text};
use crate::value::quantity::{size::Units, time_text::TimeStyle};
use crate::value::{fixed_point::KEPT_PLACES, is_digits};

/// The most decimals that `--scale` shows.
const MAX_SCALE: u16 = 1000;

/// Each long option but the modes, without its `--`.
const OPTIONS: [(&str, Effect); 9] = [
    ("husky", Effect::None),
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
    None,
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
    /// The latest format that a different option has replaced.
    pub replaced_format: Option<Format>,
    pub tests: bool,
    /// The word after `-v`.
    pub target: Option<&'w [u8]>,
    /// Whether a long option has come. `EXPR_DIALECT=husky` counts as one.
    pub has_long: bool,
    /// Whether a short option came before any long one.
    pub starts_short: bool,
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

pub enum BadOption<'w> {
    /// The option `name` takes a number from `least` to `most`, and was `given` another word, or none.
    Number {
        name: &'static str,
        least: u16,
        most: u16,
        given: Option<&'w [u8]>,
    },
    SecondTarget,
}

/// The name of each of Husky's long options, without its `--`.
pub fn option_names() -> impl Iterator<Item = &'static str> {
    let modes = Mode::ALL.map(|mode| mode.properties().name);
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

/// Whether `word` is one short option or several that are joined. Such a word is also an expression.
#[inline]
pub fn is_short_option(word: &[u8]) -> bool {
    let is_known = |letter: &u8| effect_of(*letter).is_some();
    matches!(word, [b'-', letters @ ..] if !letters.is_empty() && letters.iter().all(is_known))
}

/// Whether `word` is any option of ours that needs more words after it.
pub fn is_option(word: &[u8]) -> bool {
    is_long_option(word) || is_short_option(word) || matches!(word, b"-v" | b"--init")
}

fn effect_of(letter: u8) -> Option<Effect> {
    let row = LETTERS.iter().find(|(known, _)| *known == letter);
    row.map(|(_, effect)| *effect)
}

impl<'w> HuskyOptions<'w> {
    /// Reads the options at the start of `words`, in any order, and gives the other words. `-v` and the short
    /// options are expressions too, and `is_expression` decides that from the options so far, the word, and
    /// the words after it.
    #[inline(always)]
    pub fn read(
        &mut self,
        mut words: &'w [&'w [u8]],
        mut is_expression: impl FnMut(&Self, &[u8], &[&[u8]]) -> bool,
    ) -> Result<&'w [&'w [u8]], BadOption<'w>> {
        while let [word @ [b'-', letters @ ..], after @ ..] = words {
            let mut rest = after;
            if let Some((effect, value)) = find(word) {
                self.apply(effect, value, &mut rest)?;
                self.has_long = true;
            } else if letters == b"v" && !is_expression(self, word, rest) {
                if self.target.is_some() {
                    return Err(BadOption::SecondTarget);
                }
                self.target = rest.split_off_first().copied();
            } else if is_short_option(word) && !is_expression(self, word, rest) {
                for effect in letters.iter().filter_map(|&letter| effect_of(letter)) {
                    self.apply(effect, None, &mut rest)?;
                }
                self.starts_short |= !self.has_long;
            } else {
                break;
            }
            words = rest;
        }
        Ok(words)
    }

    /// Applies one option, whose `=` has this `value` after it, if it has one. An option that needs a value
    /// otherwise takes it from the `rest` of the line.
    #[inline(always)]
    fn apply(
        &mut self,
        effect: Effect,
        value: Option<&'w [u8]>,
        rest: &mut &'w [&'w [u8]],
    ) -> Result<(), BadOption<'w>> {
        let mut needed = || value.or_else(|| rest.split_off_first().copied());
        let optional = |format: Format| {
            value
                .map(|_| places(format.name(), value, KEPT_PLACES as u16))
                .transpose()
        };
        match effect {
            Effect::None => {}
            Effect::Print => self.prints = true,
            Effect::Test => self.tests = true,
            Effect::Mode(mode) => self.mode = Some(mode),
            Effect::Base => self.print_as(Format::Base(base(needed())?)),
            Effect::Scale => self.print_as(Format::Scale(places("scale", needed(), MAX_SCALE)?)),
            Effect::Size(units) => {
                self.print_as(Format::Size(units, optional(Format::Size(units, None))?))
            }
            Effect::Time(style) => {
                self.print_as(Format::Time(
                    style,
                    optional(Format::Time(style, 0))?.unwrap_or(0),
                ));
            }
        }
        Ok(())
    }

    fn print_as(&mut self, format: Format) {
        let replaced = self.format.replace(format);
        self.replaced_format = replaced
            .filter(|replaced| replaced.name() != format.name())
            .or(self.replaced_format);
        self.prints = true;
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

fn base(given: Option<&[u8]>) -> Result<u8, BadOption<'_>> {
    let base = given.and_then(|text| number_text::parse_base(text).ok());
    base.ok_or(BadOption::Number {
        name: "base",
        least: 2,
        most: 36,
        given,
    })
}

/// The number of decimals that the option `name` was `given`.
fn places<'w>(
    name: &'static str,
    given: Option<&'w [u8]>,
    most: u16,
) -> Result<u16, BadOption<'w>> {
    let digits = given.filter(|text| is_digits(text));
    let number = digits.and_then(|text| str::from_utf8(text).ok()?.parse().ok());
    number
        .filter(|&number| number <= most)
        .ok_or(BadOption::Number {
            name,
            least: 0,
            most,
            given,
        })
}

/// If `word` looks like a long option, the variable that it would name as an expression.
pub fn stray_name(word: &[u8]) -> Option<&str> {
    let text = str::from_utf8(word.strip_prefix(b"--")?).ok()?;
    let (option, value) = text.split_once('=').unwrap_or((text, ""));
    let is_one_word = option.starts_with(|first: char| first.is_ascii_alphabetic())
        && option
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
    // `--n==0` is a comparison, and not an option with a value.
    if !is_one_word || value.starts_with('=') {
        return None;
    }
    option.split('-').next()
}
