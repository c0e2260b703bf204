//! Random classic command lines, in several locales.

use proptest::prelude::*;

use super::words;

pub type Line = Vec<Vec<u8>>;
pub type Letters = [&'static [u8]; 2];

/// Each locale, with two of its own letters.
pub const LOCALES: [(&str, Letters); 6] = [
    ("C", [b"\xe9", b"Z"]),
    ("C.UTF-8", ["é".as_bytes(), "猫".as_bytes()]),
    ("en_US.UTF-8", ["É".as_bytes(), b"\xff"]),
    ("de_DE.UTF-8", ["ß".as_bytes(), "ä".as_bytes()]),
    ("fr_FR.ISO-8859-1", [b"\xe9", b"\xc7"]),
    ("ja_JP.EUC-JP", [b"\xc7\xad", b"\xa4\xa2"]),
];

/// One of the words of `list`, with the locale's letters in place of `É` and `Ü`.
pub fn one_of(list: &str, letters: Letters) -> BoxedStrategy<Vec<u8>> {
    let spell = |c: char| {
        "ÉÜ"
            .chars()
            .position(|mark| mark == c)
            .map_or(vec![c as u8], |at| letters[at].into())
    };
    let choices: Vec<Vec<u8>> = words(list)
        .iter()
        .map(|word| word.chars().flat_map(spell).collect())
        .collect();
    prop::sample::select(choices).boxed()
}

fn joined(
    piece: impl Strategy<Value = Vec<u8>> + 'static,
    counts: std::ops::Range<usize>,
) -> BoxedStrategy<Vec<u8>> {
    prop::collection::vec(piece, counts)
        .prop_map(|pieces| pieces.concat())
        .boxed()
}

/// Well-formed expressions, and lines of any tokens at all.
pub fn expression(letters: Letters) -> BoxedStrategy<Line> {
    let data = r"0 1 2 3 -1 -0 007 10 '' a B ab aÉb ÜÉ - -d -e -p -t -dt 1.5 +1 1␣ it's a\b .* \(.\) 9223372036854775807
        -9223372036854775808 340282366920938463463374607431768211456";
    let (data, operator) = (
        one_of(data, letters),
        one_of("| & < <= = == != >= > + - * / % :", letters),
    );
    let token = prop_oneof![
        data.clone(),
        operator.clone(),
        one_of("( ) ( ) length match index substr + --", letters)
    ];
    let formed = data.prop_map(|word| vec![word]).prop_recursive(3, 12, 3, move |part| {
        let keyword = prop::sample::select(vec![("length", 1), ("match", 2), ("index", 2), ("substr", 3)]);
        let call =
            |((name, count), parts): ((&str, usize), [Line; 3])| [vec![name.into()], parts[..count].concat()].concat();
        prop_oneof![
            4 => (part.clone(), operator.clone(), part.clone()).prop_map(|(a, op, b)| [a, vec![op], b].concat()),
            1 => part.clone().prop_map(|inside| [vec!["(".into()], inside, vec![")".into()]].concat()),
            2 => (keyword, [part.clone(), part.clone(), part]).prop_map(call),
        ]
    });
    prop_oneof![formed, prop::collection::vec(token, 0..7)].boxed()
}

/// Patterns as scripts write them: no repetition of what can be empty, and no back-reference.
pub fn usual_pattern(letters: Letters) -> BoxedStrategy<Vec<u8>> {
    let atom = one_of(
        r"a a b / . . É [ab] [^a] [^/É] [a-z] [[:alpha:]] [[:upper:]_] \w \W \.",
        letters,
    );
    let count = one_of(r"'' '' '' * * \+ \? \{2\} \{1,2\} \{,2\}", letters);
    let run = joined(
        (atom, count).prop_map(|(atom, count)| [atom, count].concat()),
        1..3,
    );
    let inside =
        prop::collection::vec(run.clone(), 1..3).prop_map(|choices| choices.join(&br"\|"[..]));
    let parts = (
        joined(run.clone(), 0..2),
        inside,
        joined(run, 0..2),
        one_of("'' '' $", letters),
        any::<bool>(),
    );
    let assemble = |(before, inside, after, end, has_group)| match has_group {
        true => [before, br"\(".into(), inside, br"\)".into(), after, end].concat(),
        false => [before, inside, after, end].concat(),
    };
    parts.prop_map(assemble).boxed()
}

/// Any tokens at all, and groups of them nested and repeated.
pub fn wild_pattern(letters: Letters) -> BoxedStrategy<Vec<u8>> {
    let tokens = r"a a b É . * * \( \) \| \+ \? \{ \} 1 , \{2\} \{0,2\} \1 ^ $ [ [^ ] - [:alpha:] [.a.] [=b=] \b \< \> \B \";
    let nested = one_of(r"a a b . É [ab] a* b* .* a\? \1 \b ^ $ \|", letters).prop_recursive(
        3,
        10,
        3,
        move |piece| {
            let count = one_of(r"'' '' * \+ \? \{2\} \{0,2\} \{2,\}", letters);
            (joined(piece, 0..4), count)
                .prop_map(|(inside, count)| [br"\(".into(), inside, br"\)".into(), count].concat())
        },
    );
    prop_oneof![joined(one_of(tokens, letters), 0..8), joined(nested, 1..4)].boxed()
}

pub fn matching(pattern: BoxedStrategy<Vec<u8>>, letters: Letters) -> BoxedStrategy<Line> {
    let subject = joined(one_of("a a a b b / A É Ü ␣", letters), 0..7);
    (subject, pattern)
        .prop_map(|(subject, pattern)| vec!["+".into(), subject, ":".into(), pattern])
        .boxed()
}
