//! Decimal mode: what it stores and prints, what it reads, and what it refuses.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{ALL, BASH, KSH, MKSH, NATIVE, TYPED, ZSH, ZSH_FALLBACK, expect};
use crate::support::{Finish, expr, has_locale, words};

/// What `--decimal --print` prints where `v` has this value, or the kind of its error.
fn printed(locale: &str, source: &str, v: &str) -> String {
    MemoryHost::in_locale(locale)
        .with("v", v)
        .run(&["--decimal", "--print", source])
        .answer()
}

#[track_caller]
fn check_sources(rows: &[(&str, &str)]) {
    for (source, expected) in rows {
        assert_eq!(printed("C", source, "2.50"), *expected, "{source}");
    }
}

#[track_caller]
fn check_values(locale: &str, source: &str, rows: &[(&str, &str)]) {
    for (value, expected) in rows {
        assert_eq!(
            printed(locale, source, value),
            *expected,
            "{value:?} in {locale}"
        );
    }
}

#[test]
fn a_value_keeps_twenty_decimals_or_twenty_significant_digits() {
    check_sources(&[
        ("v", "2.5"),
        ("v * 4", "10"),
        ("-v * 0", "0"),
        ("22 / 7", "3.14285714285714285714"),
        ("-1 / 600", "-0.0016666666666666666667"),
        ("1 + 5e-21", "1.00000000000000000001"),
        ("0.1 - 1e-30", "0.1"),
        ("1e-25", "0.0000000000000000000000001"),
        ("9223372036854775807 + 0.5", "9223372036854775807.5"),
        ("-9.223372036854775808 * 1e18", "-9223372036854775808"),
        ("(v = 2 / 3) * 3", "2.00000000000000000001"),
        ("v++ + v", "6"),
        ("-7.5 % -2", "-1.5"),
    ]);
}

#[test]
fn a_rounded_value_keeps_its_places_until_it_is_worked_on() {
    check_sources(&[
        ("round(v, 3)", "2.500"),
        ("ceil(-0.004, 2)", "0.00"),
        ("w = v ? (floor(v, 2)) : 0", "2.50"),
        ("+round(v, 3)", "2.5"),
        ("max(round(v, 3), 0)", "2.5"),
        ("(w = round(v, 3)) ? w : 0", "2.5"),
        ("trunc(1e30 / 3, 1)", "333333333333333333333333333333.3"),
    ]);
}

#[test]
fn likely_mistakes_are_errors() {
    let lints = [
        "v ^ 2",
        "v ^= 2",
        "0 < v < 3",
        "-v ** 2",
        "2 ** -v ** 2",
        "v || (w = 1)",
        r#"c["$v"]"#,
    ];
    check_sources(&lints.map(|source| (source, "syntax error")));
    check_sources(&[
        ("512b", "invalid number"),
        ("1e5m", "invalid number"),
        ("1e-5x", "invalid number"),
        ("1M + 0.5k", "1049088"),
        ("~v", "not an integer"),
    ]);
    let mut host = MemoryHost::default().with("v", "1");
    assert_eq!(
        host.run(&["--decimal", "--test", "v = -1.5"]).answer(),
        "syntax error"
    );
    assert_eq!(
        host.run(&words("--decimal --base 2 v=0.5")).answer(),
        "not an integer"
    );
    assert_eq!(host.run(&words("--decimal --print v")).answer(), "1");
}

#[test]
fn a_variable_is_read_as_tools_write_numbers() {
    check_values(
        "C",
        "v",
        &[
            ("4.2e-07", "0.00000042"),
            ("-3E+2", "-300"),
            ("0e99999999999999999999", "0"),
            ("007.", "7"),
            ("\t+.50\r", "0.5"),
            ("0.5Gi", "536870912"),
            ("1e-99999999999999999999", "overflow"),
        ],
    );
    for value in [
        "10m", "2k", "1.5T", "1.e3", "1e+", "- 1", "1 000", "3,5", "50%", "NaN", "-.",
    ] {
        assert_eq!(printed("C", "v", value), "not a number", "{value}");
    }
    check_values(
        "C",
        "iec(v)",
        &[
            ("2mb", "2097152"),
            ("1gib", "1073741824"),
            ("1e3 kB", "1024000"),
            ("2Gb", "not a number"),
        ],
    );
}

#[test]
fn a_comma_is_a_point_only_where_the_locale_says_so() {
    if has_locale("de_DE.UTF-8") {
        check_values(
            "de_DE.UTF-8",
            "v",
            &[
                ("3,5", "3.5"),
                ("-0,125", "-0.125"),
                ("1000,125", "1000.125"),
                ("12,3456", "12.3456"),
                ("-12,345", "-12.345"),
                ("1,000,000", "not a number"),
                ("1.000,5", "not a number"),
            ],
        );
        check_values("de_DE.UTF-8", "si(v)", &[("2,5G", "2500000000")]);
    }
    let error = MemoryHost::in_locale("C")
        .with("v", "3,5")
        .run(&words("--decimal --print v"))
        .err;
    assert!(error.contains("comma"), "{error}");
}

#[test]
fn every_shell_follows_its_own_numeric_locale() {
    if has_locale("de_DE.UTF-8") {
        let script = "unset LC_ALL; LANG=C.UTF-8; LC_NUMERIC=de_DE.UTF-8; v=3,5; expr --decimal 'n = v / 2'; echo $n
            LC_NUMERIC=C; expr --decimal 'n = v' 2>/dev/null; echo $?";
        expect(&ALL, script, "1.75\n2");
        let script = "LC_ALL=de_DE.UTF-8; now=${EPOCHREALTIME-1700000000,5}; expr --decimal --test 'now > 1e9'; echo $?";
        expect(&[BASH], script, "0");
    }
}

#[test]
fn formats_take_a_fraction_as_they_say() {
    for (line, expected) in [
        ("--si 999.5", "1.0k"),
        ("--human -0.7", "-1"),
        ("--base 2 round(5,2)", "101"),
        ("--scale 22 v=1/3", "0.3333333333333333333300"),
    ] {
        assert_eq!(
            MemoryHost::default()
                .run(&words(&format!("--decimal {line}")))
                .answer(),
            expected
        );
    }
}

#[test]
fn every_host_keeps_decimals() {
    let script = "set -eu; EXPR_MODE=decimal; total=0
        for price in 0.40 0.40 19.99; do expr '{total += price}'; done
        expr '{due = round(total * 1.19, 1)}' '{tiny = -1e-3}'; expr --test 'due > 24.69' && echo $total $due $tiny
        expr '{OPTIND = 1.5}' 2>/dev/null || echo ${error%%:*}";
    expect(&ALL, script, "20.79 24.7 -0.001\ncannot assign");
    assert_eq!(expr(&["--decimal", "n = 7 / 2"]).succeed(), "n=3.5\n");
}

#[test]
fn elements_keep_decimals_and_an_index_is_whole() {
    let script = "EXPR_MODE=decimal; typeset -A sum; k=a; a=(0 0 0)
        expr '{sum[$k] += 0.25}' '{sum[$k]++}' '{a[4 / 2] = round(1 / 2, 2)}'; echo ${sum[a]} ${a[2]}
        expr '{a[1 / 2] = 1}' 2>/dev/null; echo ${error%%:*}";
    expect(&NATIVE, script, "1.25 0.50\nnot an integer");
}

#[test]
fn a_numeric_variable_of_the_shell_takes_only_a_whole_value() {
    let script = "EXPR_MODE=decimal; typeset -i n=1; m=1
        expr '{m = n = 2.5}' 2>/dev/null; echo $? $m $n ${error%%,*}; expr '{m = n = round(6 / 2, 2)}'; echo $m $n";
    expect(
        &TYPED,
        script,
        "2 1 1 cannot assign: 'n' is an integer variable\n3.00 3",
    );
    let script = "typeset -F1 f=0.26; expr --decimal --print 'f * 2'; expr --decimal 'f = 0.5' 2>/dev/null; echo $?";
    expect(&[ZSH, ZSH_FALLBACK, KSH], script, "0.52\n2");
    expect(
        &[KSH, MKSH],
        "typeset -Z6 z=1; expr --decimal 'z += 0.5' 'z *= 3'; echo $z",
        "0004.5",
    );
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn a_value_that_a_loop_updates_stays_short() {
    let mut host = MemoryHost::default()
        .with("mean", "1")
        .with("x", "3")
        .with("EXPR_MODE", "decimal");
    let mut runner = husky_expr::Runner::new();
    for _ in 0..20_000 {
        host.run_with(
            &mut runner,
            &["{mean = mean * 0.9 + x / 7}", "{x = x * 1.0001 % 5}"],
        );
    }
    assert!(
        host.variables
            .iter()
            .all(|(name, value)| name != "error" && value.len() < 30)
    );
}
