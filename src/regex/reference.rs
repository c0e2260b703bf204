//! A slow matcher that is plainly right, and tests that hold the real ones to it.
//!
//! It shares no code with the real matchers: patterns are generated as trees, and printed for the real parser.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::compile::{Runs, compile};
use super::subject::{Subject, Work};
use super::{Regex, pike_vm};
use crate::interrupt::Never;
use crate::locale::Locale;

#[derive(Clone, Debug)]
enum Pattern {
    /// One character of a set: the pattern's text, and the characters that it matches.
    OneOf(&'static str, &'static str),
    WordEdge,
    SameAsFirstGroup,
    Sequence(Vec<Pattern>),
    /// The last field says whether this is the first group.
    Group(Vec<Pattern>, bool),
    Repeat(Box<Pattern>, usize, Option<usize>),
}

/// A position, and what the first group has captured on the way there.
type State = (usize, Option<(usize, usize)>);

impl Pattern {
    fn print(&self) -> String {
        let all = |parts: &[Self]| parts.iter().map(Self::print).collect::<Vec<_>>();
        match self {
            Self::OneOf(written, _) => written.to_string(),
            Self::WordEdge => r"\b".into(),
            Self::SameAsFirstGroup => r"\1".into(),
            Self::Sequence(parts) => all(parts).concat(),
            Self::Group(choices, _) => format!(r"\({}\)", all(choices).join(r"\|")),
            Self::Repeat(body, min, None) => format!(r"{}\{{{min},\}}", body.print()),
            Self::Repeat(body, min, Some(max)) => format!(r"{}\{{{min},{max}\}}", body.print()),
        }
    }

    /// Every state that a match from `from` can end in, the most preferred first.
    fn ends(&self, text: &[u8], from: State) -> Vec<State> {
        let (at, group) = from;
        let is_word = |at: usize| text.get(at).is_some_and(u8::is_ascii_alphabetic);
        let taking = |length: Option<usize>| {
            length
                .map(|length| (at + length, group))
                .into_iter()
                .collect()
        };
        match self {
            Self::OneOf(_, chars) => taking(
                text.get(at)
                    .filter(|c| chars.as_bytes().contains(c))
                    .map(|_| 1),
            ),
            Self::WordEdge => taking((is_word(at.wrapping_sub(1)) != is_word(at)).then_some(0)),
            Self::SameAsFirstGroup => taking(
                group
                    .filter(|&(start, end)| text[at..].starts_with(&text[start..end]))
                    .map(|(s, e)| e - s),
            ),
            Self::Sequence(parts) => parts
                .iter()
                .fold(vec![from], |states, part| part.ends_from_all(text, &states)),
            Self::Group(choices, is_first) => {
                let ends = choices.iter().flat_map(|choice| choice.ends(text, from));
                let captured = |end| Some(if end > at { (at, end) } else { (0, 0) });
                ends.map(|(end, inner)| (end, if *is_first { captured(end) } else { inner }))
                    .collect()
            }
            Self::Repeat(body, min, max) => {
                let passes = |from, count| {
                    (0..count).fold(vec![from], |states, _| body.ends_from_all(text, &states))
                };
                let optional_passes = |state| match max {
                    Some(max) => (0..=max - min)
                        .rev()
                        .flat_map(|count| passes(state, count))
                        .collect(),
                    None => body.starred_ends(text, state),
                };
                passes(from, *min)
                    .into_iter()
                    .flat_map(optional_passes)
                    .collect()
            }
        }
    }

    fn ends_from_all(&self, text: &[u8], states: &[State]) -> Vec<State> {
        let ends: indexmap::IndexSet<_> = states
            .iter()
            .flat_map(|&state| self.ends(text, state))
            .collect();
        ends.into_iter().collect()
    }

    fn starred_ends(&self, text: &[u8], from: State) -> Vec<State> {
        let longer = self
            .ends_from_all(text, &[from])
            .into_iter()
            .filter(|end| end.0 > from.0);
        longer
            .flat_map(|end| self.starred_ends(text, end))
            .chain([from])
            .collect()
    }

    /// Whether a repetition in this pattern can make an empty pass. The rules for empty passes have tests of
    /// their own.
    fn repeats_nothing(&self) -> bool {
        match self {
            Self::Sequence(parts) | Self::Group(parts, _) => {
                parts.iter().any(Self::repeats_nothing)
            }
            Self::Repeat(body, ..) => body.can_be_empty() || body.repeats_nothing(),
            _ => false,
        }
    }

    fn can_be_empty(&self) -> bool {
        match self {
            Self::OneOf(..) => false,
            Self::WordEdge | Self::SameAsFirstGroup => true,
            Self::Sequence(parts) => parts.iter().all(Self::can_be_empty),
            Self::Group(choices, _) => choices.iter().any(Self::can_be_empty),
            Self::Repeat(body, min, _) => *min == 0 || body.can_be_empty(),
        }
    }
}

fn repeated(item: impl Strategy<Value = Pattern>) -> impl Strategy<Value = Pattern> {
    let counts = [
        (0, None),
        (0, None),
        (1, None),
        (2, None),
        (0, Some(1)),
        (0, Some(3)),
        (1, Some(3)),
        (2, Some(2)),
    ];
    (
        item,
        prop::option::of(prop::sample::select(counts.to_vec())),
    )
        .prop_map(|(item, count)| match count {
            Some((min, max)) => Pattern::Repeat(item.into(), min, max),
            None => item,
        })
}

fn one_char() -> impl Strategy<Value = Pattern> {
    let written = [
        ("a", "a"),
        ("a", "a"),
        ("b", "b"),
        (".", "ab-"),
        ("[^a]", "b-"),
        (r"\w", "ab"),
    ];
    prop::sample::select(written.to_vec())
        .prop_map(|(written, chars)| Pattern::OneOf(written, chars))
}

fn group(piece: impl Strategy<Value = Pattern>, is_first: bool) -> impl Strategy<Value = Pattern> {
    let branch = prop::collection::vec(piece, 1..3).prop_map(Pattern::Sequence);
    repeated(
        prop::collection::vec(branch, 1..3)
            .prop_map(move |choices| Pattern::Group(choices, is_first)),
    )
}

fn pattern() -> impl Strategy<Value = Pattern> {
    let leaf = prop_oneof![9 => repeated(one_char()), 1 => Just(Pattern::WordEdge)];
    let piece = leaf.prop_recursive(2, 8, 3, |piece| group(piece, false));
    let last = prop_oneof![3 => piece.clone(), 1 => repeated(Just(Pattern::SameAsFirstGroup))];
    let parts = (
        prop::option::of(repeated(one_char())),
        group(piece, true),
        prop::collection::vec(last, 0..3),
    );
    parts.prop_map(|(before, first, after)| {
        Pattern::Sequence(before.into_iter().chain([first]).chain(after).collect())
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: if cfg!(optimized) { 40_000 } else { 2_000 },
        rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn the_matchers_agree_with_the_reference(pattern in pattern(), text in "[aab-]{0,7}") {
        let (locale, written, text) = (Locale::new(&()), pattern.print(), text.as_bytes());
        let regex = Regex::new(written.as_bytes(), &locale).unwrap();
        let found = regex.find(text, &Never).unwrap();
        let found = found.map(|found| (found.length, found.group.map(|group| (group.start, group.end))));

        let ends = pattern.ends(text, (0, None));
        let expected = ends.iter().copied().rev().max_by_key(|end| end.0);
        let has_reference = regex.tree.referenced != 0;
        if !pattern.repeats_nothing() {
            prop_assert_eq!(found, expected, "{}", written);
        } else if !has_reference {
            prop_assert_eq!(found.map(|end| end.0), expected.map(|end| end.0), "{}", written);
        }

        if !has_reference {
            let subject = Subject { chars: text, sets: &regex.tree.sets, locale: &locale };
            let program = compile(&regex.tree, Runs::Stepwise).unwrap();
            let other = pike_vm::find(&program, &subject, &mut Work::new(u64::MAX, &Never)).unwrap();
            let other = other.map(|(end, group)| (end as usize, group.range().map(|group| (group.start, group.end))));
            prop_assert_eq!(found, other, "pike_vm on {}", written);
        }
    }

    /// The subject is long enough for positions to cross from one word of a set to the next.
    #[test]
    fn sets_of_positions_find_the_same_end(pattern in pattern(), text in "[aab-]{0,7}", copies in 1..40_usize) {
        let (locale, written, text) = (Locale::new(&()), pattern.print(), text.repeat(copies));
        let regex = Regex::new(written.as_bytes(), &locale).unwrap();
        if regex.tree.referenced == 0 {
            let subject = Subject { chars: text.as_bytes(), sets: &regex.tree.sets, locale: &locale };
            let end = super::reach::longest(&regex.tree, &subject, &mut Work::new(u64::MAX, &Never)).unwrap();
            let expected = regex.find(text.as_bytes(), &Never).unwrap().map(|found| found.length as u32);
            prop_assert_eq!(end, expected, "{}", written);
        }
    }
}
