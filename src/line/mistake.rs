//! Why a line is refused before anything runs, and the words for it.

use super::Words;
use super::options::{self, Format};
use crate::display::quoted;

/// A number in a variant is the position of the faulty word in the line.
pub enum Mistake {
    /// A setting has no known value, as this message says.
    BadSetting(String),
    /// The word after `-v` is not a name, as this message says.
    BadTarget(String),
    NoTarget,
    SecondTarget,
    /// The option `name` takes a number from `least` to `most`, and was `given` another word, or none.
    BadNumber {
        name: &'static str,
        least: u16,
        most: u16,
        given: Option<Vec<u8>>,
    },
    TwoFormats(Format, Format),
    /// `--human 2 size`, where the number is meant for the format.
    DetachedPlaces(Format),
    NoExpression,
    /// An option that only an empty variable can have left as an operand.
    Leftover(usize),
    /// A word that looks like an option, and stands among the expressions.
    StrayOption(usize),
    /// `-v NAME` has only one variable to assign.
    SecondExpression(usize),
}

impl Mistake {
    /// The message for this mistake in the line `words`.
    pub fn describe(&self, words: Words) -> String {
        let word = |at: &usize| quoted(words[*at]);
        match self {
            Self::BadSetting(message) => message.clone(),
            Self::BadTarget(message) => format!("cannot assign: {message}"),
            Self::NoTarget => "-v takes the name of a variable".into(),
            Self::SecondTarget => "-v is given twice, and a call has only one result".into(),
            Self::BadNumber {
                name,
                least,
                most,
                given,
            } => {
                let instead = given
                    .as_ref()
                    .map(|given| format!(", not {}", quoted(given)));
                format!(
                    "--{name} takes a number from {least} to {most}{}",
                    instead.unwrap_or_default()
                )
            }
            Self::TwoFormats(first, second) => {
                let edit = match (first, second) {
                    (Format::Scale(_), other @ (Format::Size(..) | Format::Time(..)))
                    | (other @ (Format::Size(..) | Format::Time(..)), Format::Scale(_)) => {
                        format!("; for N decimals, write --{}=N", other.name())
                    }
                    _ => String::new(),
                };
                format!(
                    "--{} and --{} are two formats, and a value is printed in one{edit}",
                    first.name(),
                    second.name()
                )
            }
            Self::DetachedPlaces(format) => {
                let name = format.name();
                let follows_option =
                    |pair: &&[&[u8]]| pair[0].strip_prefix(b"--") == Some(name.as_bytes());
                let places = match words.windows(2).rfind(follows_option) {
                    Some([_, digits @ ([_] | [b'1', _] | b"20")]) => {
                        String::from_utf8_lossy(digits)
                    }
                    _ => "N".into(),
                };
                format!(
                    "a number after --{name} could be its decimals or a value; \
                    for decimals, write --{name}={places}, and to print several numbers, put -p before them"
                )
            }
            Self::NoExpression => "missing operand".into(),
            Self::Leftover(at) => format!(
                "an operand is missing after {}; quote each variable, as in \"$n\", since an empty one vanishes",
                word(at)
            ),
            Self::StrayOption(at) if options::is_option(words[*at]) => {
                format!("{} follows an expression, and options go first", word(at))
            }
            Self::StrayOption(at) => format!("{} is not an option of Husky expressions", word(at)),
            Self::SecondExpression(at) => {
                format!("-v takes one expression, and {} starts a second", word(at))
            }
        }
    }
}
