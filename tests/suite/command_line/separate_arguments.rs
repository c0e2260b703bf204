//! Husky's numbers in classic expr's form, as in `expr -d 10 / 4`.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BOURNE, expect};
use crate::support::{Finish, command, expr, has_gnu_expr, samples, words};

#[test]
fn the_value_is_printed_and_tested_unless_an_option_says_otherwise() {
    for (line, status, printed) in [
        ("-d 9 / 8", 0, "1.125\n"),
        ("-d 0.5 - .5", 1, "0\n"),
        ("-dp 0.5 - .5", 0, "0\n"),
        ("-dt 2.50 = 2.5", 0, ""),
        ("-dt 9.9 > 10", 1, ""),
        ("-e ( 09 + -010 ) * 1Ki", 0, "-1024\n"),
        ("-d 4 ** -0.5", 0, "0.5\n"),
        ("--scale 3 2 / 3", 0, "0.667\n"),
        ("--scale 1 -d 1 / 4", 0, "0.3\n"),
        ("--wrap 65536 * 65536", 1, "0\n"),
        ("--base 2 ␣5␣ + +1", 0, "110\n"),
    ] {
        let done = MemoryHost::default().with("d", "1").run(&words(line));
        assert_eq!(done.parts(), (status, printed, ""), "{line}");
    }
}

#[test]
fn an_operand_is_only_ever_one_number() {
    for operand in [
        "", "n", "n=1", "{n=1}", "<n=1>", "1+1", "(1)", "abs(1)", "4k", "2b", "1 1", "- 1", "$n",
    ] {
        for mode in ["--checked", "-e", "-d"] {
            let mut host = MemoryHost::default().with("n", "5");
            let done = host.run(&[mode, "2", "*", operand]);
            assert_eq!(
                (&*done.answer(), &*done.out),
                ("not a number", ""),
                "{operand}"
            );
            assert_eq!(host.run(&["-p", "n"]).out, "5\n");
        }
    }
}

#[test]
fn syntax_is_checked_before_any_operand_is_read() {
    for line in [
        "x +",
        "x * - 1",
        "( - x )",
        "x / / 1",
        "( x",
        "x )",
        "( )",
        "x ( 1 )",
        "x + 1 2",
        "x + 1 && 1",
        "x + ! 1",
        "1 < x < 3",
    ] {
        let done = MemoryHost::default().run(&words(&format!("-d {line}")));
        assert_eq!(
            (&*done.answer(), &*done.out),
            ("syntax error", ""),
            "{line}"
        );
    }
}

#[test]
fn the_program_prints_nothing_for_an_error() {
    let message = "expr: not a number: 'n/a', at column 5 of '1 + n/a'\n";
    assert_eq!(
        expr(&["-d", "1", "+", "n/a"]).finish().parts(),
        (2, "", message)
    );
}

#[test]
fn every_shell_takes_any_expansion_as_an_operand() {
    let script = r#"set -eu; set -- 7 'a[$(echo ran)]'
        half=$(expr -d "$1" / "$#"); expr -v next -d "$half" + "$(echo 0.25)"; echo $half $next
        expr -d -v next "$2" + 1 2>/dev/null || echo "$next ${error%%:*}""#;
    expect(&BOURNE, script, "3.5 3.75\n3.75 not a number");
}

/// Lines with at most one comparison, which both languages group alike.
fn line(
    numbers: &'static [&'static str],
    operators: &'static [&'static str],
) -> impl Strategy<Value = String> {
    let sum = select(numbers).prop_map(String::from).prop_recursive(4, 12, 2, move |part| {
        prop_oneof![
            3 => (part.clone(), select(operators), part.clone()).prop_map(|(a, op, b)| format!("{a} {op} {b}")),
            1 => part.prop_map(|inside| format!("( {inside} )")),
        ]
    });
    let comparisons = &["+", "-", "<", "<=", "=", "==", "!=", ">=", ">"][..];
    (sum.clone(), select(comparisons), sum).prop_map(|(a, op, b)| format!("{a} {op} {b}"))
}

#[test]
fn integers_agree_with_gnu() {
    let numbers = &[
        "0",
        "1",
        "-1",
        "7",
        "-13",
        "08",
        "010",
        "4294967296",
        "-99999999999999999999",
    ];
    for line in samples(line(numbers, &["+", "-", "*", "/", "%"]), 1000) {
        if has_gnu_expr() {
            let gnu = command("/usr/bin/expr").args(words(&line)).finish();
            let ours = MemoryHost::default().run(&words(&format!("-e {line}")));
            assert_eq!((ours.status, ours.out), (gnu.status, gnu.out), "{line}");
        }
    }
}

#[test]
fn decimals_agree_with_their_quoted_form() {
    let numbers = &["0", "2", "-3", "0.5", "-.25", "19.99", "1e-3", "1.5Ki"];
    for line in samples(line(numbers, &["+", "-", "*", "/", "%", "** 2 -"]), 5000) {
        let in_parentheses = |word: &str| match word {
            "=" => "==".into(),
            _ if numbers.contains(&word) => format!("({word})"),
            _ => word.into(),
        };
        let quoted: String = line.split(' ').map(in_parentheses).collect();
        let theirs = MemoryHost::default().run(&["-dpt", &quoted]);
        let ours = MemoryHost::default().run(&words(&format!("-d {line}")));
        assert_eq!(
            (ours.status, ours.answer()),
            (theirs.status, theirs.answer()),
            "{line}"
        );
    }
}
