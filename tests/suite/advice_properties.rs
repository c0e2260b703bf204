//! One known mistake is planted in a valid line. Any command that is then suggested must give the
//! values and the assignments of the valid line.

use husky_expr::{Store, Variables};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::memory_host::MemoryHost;
use crate::support::{Done, samples};

const MODES: [&str; 3] = ["--checked", "--exact", "--decimal"];

/// Some text, and what is typed in its place.
const MISTAKES: &[(&str, &str)] = &[
    (" a ", " $a "),
    (" b ", " ${b} "),
    (" length ", " ${#list[@]} "),
    (" 10#(h) ", " 10#$h "),
    (" 10#(h) ", " h "),
    (" 8 ", " 08 "),
    (" 19.99 ", " $19.99 "),
    (" < ", " -lt "),
    (" == ", " -eq "),
    (" ** ", " ^ "),
    (" b += 1 ", " b++ "),
    (" table[$k] ", " table[${k}] "),
    ("--exact", "--checked"),
    ("--decimal", "--exact"),
    ("--print", "--prnit"),
    ("--test", "--husky"),
    // The first option goes to the end.
    ("--", ""),
];

/// Its tokens have spaces around them, so that a mistake can find them.
fn expression(mode: &'static str) -> impl Strategy<Value = String> {
    let mut leaves = vec![
        "a",
        "b",
        "length",
        "10#(h)",
        "8",
        "3",
        "list[1]",
        "table[$k]",
    ];
    if mode != "--checked" {
        leaves.extend(["a++", "--b", "3g"]);
    }
    if mode == "--decimal" {
        leaves.extend(["19.99", "price", "sqrt(2)"]);
    }
    let value = select(leaves).prop_map(|leaf| format!(" {leaf} ")).prop_recursive(3, 6, 2, |inner| {
        let operator = select(&["+", "-", "*", "/", "%", "<", "==", "&&"][..]);
        prop_oneof![
            4 => (inner.clone(), operator, inner.clone()).prop_map(|(a, op, b)| format!("{a}{op}{b}")),
            1 => inner.clone().prop_map(|a| format!(" ({a}) ** 2 ")),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!(" max({a},{b}) ")),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!(" ({a}?{b}: 3 ) ")),
        ]
    });
    let target = select(&[" n =", " a +=", " list[1] =", " table[$k] *=", ""][..]);
    prop_oneof![
        9 => (target, value).prop_map(|(target, value)| format!("{{{target}{value}}}")),
        1 => Just("{ b += 1 }".into()),
    ]
}

/// A line that may be valid, and the same with a mistake.
fn lines() -> impl Strategy<Value = (Vec<String>, Vec<String>)> {
    let line = (
        select(&MODES[..]),
        select(&["--husky", "--print", "--test"][..]),
    )
        .prop_flat_map(|(mode, format)| {
            prop::collection::vec(expression(mode), 1..4).prop_map(move |expressions| {
                [vec![mode.into(), format.into()], expressions].concat()
            })
        });
    (line, any::<Index>()).prop_map(|(valid, choice): (Vec<String>, Index)| {
        let places = valid.iter().enumerate().flat_map(|(word, text)| {
            MISTAKES.iter().flat_map(move |&(right, wrong)| {
                text.match_indices(right)
                    .map(move |(at, _)| (word, at, right, wrong))
            })
        });
        let places: Vec<_> = places
            .filter(|&(word, _, right, _)| match right {
                "--" => word == 0,
                // Where its value is used, `b++` is another expression.
                " b += 1 " => valid[1] == "--husky",
                _ => true,
            })
            .collect();
        let mut mistaken = valid.clone();
        match *choice.get(&places) {
            (_, _, "--", _) => mistaken.rotate_left(1),
            (word, at, right, wrong) => mistaken[word].replace_range(at..at + right.len(), wrong),
        }
        (valid, mistaken)
    })
}

/// What the line prints, and the variables after it. `prefix` is in force only while it runs.
fn run(words: &[String], prefix: &[&str]) -> (Done, Store) {
    let mut host = MemoryHost::default().with("EXPR_EXPLAIN", "1");
    host.has_arrays = true;
    for pair in "a=5 b=-2 length=3 h=09 price=0.40 k=x list_1=7 table_120=4".split(' ') {
        let (name, value) = pair.split_once('=').unwrap();
        host = host.with(name, value);
    }
    let names: Vec<_> = prefix
        .iter()
        .map(|word| word.strip_suffix("=${#list[@]}").unwrap())
        .collect();
    for name in &names {
        host = host.with(name, "3");
    }
    let done = host.run(words);
    let mut after = Store::new();
    for (name, value) in host
        .variables
        .iter()
        .filter(|(name, _)| !names.contains(name))
    {
        after.set(name, value).unwrap();
    }
    (done, after)
}

/// As the shell would split it. No word here has a quotation mark of its own.
fn split(command: &str) -> (Vec<&str>, Vec<String>) {
    let (prefix, rest) = command.split_once("expr ").unwrap();
    let words = rest
        .split('\'')
        .enumerate()
        .flat_map(|(index, part)| match index % 2 {
            0 => part.split_whitespace().collect(),
            _ => vec![part],
        });
    (
        prefix.split_whitespace().collect(),
        words.map(String::from).collect(),
    )
}

fn check(count: usize) {
    let (mut checked, mut followed) = (0, 0);
    for (valid, mistaken) in samples(lines(), 2 * count) {
        let (meant, variables) = run(&valid, &[]);
        if !meant.err.is_empty() || checked == count {
            continue;
        }
        checked += 1;
        let (advice, _) = run(&mistaken, &[]);
        // A line that lacks --test is also told how to print.
        let is_other_use = |command: &&str| valid[1] == "--test" && command.contains("--print");
        for command in advice
            .suggestions()
            .into_iter()
            .filter(|command| !is_other_use(command))
        {
            let (prefix, words) = split(command);
            let (done, after) = run(&words, &prefix);
            assert_eq!(
                (&done, &after),
                (&meant, &variables),
                "{valid:?} became {mistaken:?}, and then {command}"
            );
            followed += 1;
        }
    }
    println!("{checked} valid lines, and {followed} commands");
    assert!(checked == count && followed > count / 3);
}

#[test]
fn a_suggested_command_does_what_the_line_did_before_its_mistake() {
    check(5_000);
}

#[test]
#[ignore = "slow"]
fn so_it_does_on_many_more_lines() {
    check(100_000);
}
