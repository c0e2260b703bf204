//! Options, the choice of language, settings, and what the program prints for `eval`.

use crate::support::{Done, Finish, expr, words};

fn run(settings: &[(&str, &str)], line: &str) -> Done {
    expr(&[])
        .args(words(line))
        .envs(settings.iter().copied())
        .finish()
}

#[track_caller]
fn check(settings: &[(&str, &str)], rows: &[(&str, i32, &str)]) {
    for &(line, status, out) in rows {
        let done = run(settings, line);
        assert_eq!(
            (done.status, done.out.trim_end(), done.err.is_empty()),
            (Some(status), out, status < 2),
            "{line}"
        );
    }
}

#[test]
fn only_whole_groups_are_husky() {
    let rows = [
        ("{total = 6 * 7}", 0, "total=42"),
        ("{ total += 2 }", 0, "total=2"),
        ("{b=1} {a = b} {b=5}", 0, "b=5\na=1"),
        ("<total␣=␣16␣>>␣2>", 0, "total=4"),
        ("{6}", 0, ""),
        ("total=6", 0, "total=6"),
        ("total = 6", 1, "0"),
        ("{x} != {y}", 0, "1"),
        ("{x == x}", 1, "0"),
        ("{x= : {.*=\\|}", 0, "3"),
        ("<b␣class=x>", 0, "<b class=x>"),
        ("{x=1", 0, "{x=1"),
        ("+ {x=1}", 0, "{x=1}"),
        ("-- {x=1}", 0, "{x=1}"),
        ("{x=1} more", 2, ""),
    ];
    check(&[], &rows);
}

#[test]
fn options_count_only_where_gnu_would_fail() {
    let rows = [
        ("--husky x=2 {y = x}", 0, "x=2\ny=2"),
        ("--print x=2 (-x)", 0, "2\n-2"),
        ("--print --wrap --husky 1<<31", 0, "-2147483648"),
        ("--print --", 2, ""),
        ("--print --wrap", 2, ""),
        ("--wrap != --print", 0, "1"),
        ("-v : -.", 0, "2"),
        ("--help=x", 0, "--help=x"),
        ("-v x 6 * 7", 0, "x=42"),
        ("-v x -- --", 0, "x='--'"),
        ("-v x ''", 1, "x=''"),
        ("-v x {y=1}", 0, "x='{y=1}'"),
        ("-v x", 2, ""),
        ("-v x y +", 2, ""),
        ("-v x=y 1", 2, ""),
        ("-v PS4 $(date)", 2, ""),
        ("--init bash zsh", 2, "(exit 2)"),
    ];
    check(&[], &rows);
}

#[test]
fn options_test_print_and_pick_a_mode() {
    let rows = [
        ("--test 3>2", 0, ""),
        ("--test x=4 x-4", 1, "x=4"),
        ("--test --print 0 -3", 0, "0\n-3"),
        ("--base 16 x=-171 0", 0, "-ab\n0"),
        ("--base=36 --base=2 6", 0, "110"),
        ("--wrap --base 16 ~15", 0, "fffffff0"),
        ("--exact --base 36 36**20", 0, "100000000000000000000"),
        (
            "--exact --checked x=2g",
            2,
            "error='overflow: '\\''2g'\\'' does not fit in 32 bits, at column 3 of '\\''x=2g'\\'",
        ),
        ("--base = --base", 0, "1"),
    ];
    check(&[], &rows);
    for line in [
        "--base 0 1",
        "--base 37 1",
        "--base=x 1",
        "--base 010 1",
        "--base 2",
        "--test --base",
    ] {
        check(&[], &[(line, 2, "")]);
    }
}

#[test]
fn the_mode_setting_is_for_husky_calls_that_name_none() {
    check(
        &[("EXPR_MODE", "exact")],
        &[
            ("{x=4g}", 0, "x=4294967296"),
            ("--wrap x=2g", 0, "x=-2147483648"),
            ("x=1", 0, "x=1"),
        ],
    );
    check(
        &[("EXPR_MODE", "Exact")],
        &[
            ("{x=1}", 2, ""),
            ("--checked x=1", 0, "x=1"),
            ("1 + 1", 0, "2"),
        ],
    );
    check(&[("EXPR_MODE", "")], &[("--print {010}", 0, "8")]);
}

#[test]
fn settings_pick_the_language_and_options_win() {
    check(
        &[("EXPR_DIALECT", "classic")],
        &[("{x=1}", 0, "{x=1}"), ("--husky x=1", 0, "x=1")],
    );
    check(
        &[("EXPR_DIALECT", "husky")],
        &[
            ("x=1", 0, "x=1"),
            ("1+1", 0, ""),
            ("-- 1 + 1", 0, "2"),
            ("", 2, ""),
        ],
    );
    check(
        &[("EXPR_DIALECT", "Husky")],
        &[("1", 2, ""), ("--print 1", 2, ""), ("-ep 1", 0, "1")],
    );
    check(
        &[("POSIXLY_CORRECT", "")],
        &[("{x=1}", 0, "{x=1}"), ("quote x", 2, "")],
    );
    check(
        &[("POSIXLY_CORRECT", "1"), ("EXPR_DIALECT", "auto")],
        &[("{x=1}", 0, "x=1")],
    );
}

#[test]
fn the_program_reads_its_environment_and_prints_a_failure_for_eval() {
    let done = run(
        &[("size", "2k"), ("EXPR_EXPLAIN", "0")],
        "{a=size} {b=a/0} {c=1}",
    );
    let printed = "a=2048\nerror='division by zero: 2048 / 0, at column 4 of '\\''b=a/0'\\'\n";
    assert_eq!(
        done.parts(),
        (
            2,
            printed,
            "expr: division by zero: 2048 / 0, at column 4 of 'b=a/0'\n"
        )
    );
}

#[test]
fn help_version_and_a_missing_operand() {
    assert!(expr(&["--help"]).succeed().starts_with("Usage: expr"));
    assert_eq!(
        expr(&["--vers"]).succeed(),
        format!("expr (husky-expr) {}\n", env!("CARGO_PKG_VERSION"))
    );
    assert_eq!(
        run(&[], "").parts(),
        (
            2,
            "",
            "expr: missing operand\nTry 'expr --help' for more information.\n"
        )
    );
}

#[test]
fn an_unknown_shell_is_told_the_known_ones() {
    let done = run(&[], "--init tcsh");
    assert_eq!(done.status, Some(2));
    assert!(
        done.err
            .contains("'tcsh'; the known shells are bash, zsh, fish and sh"),
        "{}",
        done.err
    );
}

#[test]
fn a_locale_that_is_not_installed_means_what_it_does_to_libc() {
    // glibc falls back to C, which counts bytes. musl takes any name for UTF-8.
    let length = if cfg!(target_env = "musl") {
        "1\n"
    } else {
        "2\n"
    };
    assert_eq!(
        run(&[("LC_ALL", "xx_XX.UTF-8")], "length é").parts(),
        (0, length, "")
    );
    assert_eq!(
        run(
            &[("LC_ALL", ""), ("LANG", "C"), ("LC_CTYPE", "C.UTF-8")],
            "length é"
        )
        .parts(),
        (0, "1\n", "")
    );
}
