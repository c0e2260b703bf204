//! Classic lines that keep GNU's answer, though it is hardly what their author meant.

use crate::support::shell::{ALL, installed};

const TEXT_FOR_NUMBERS: [(&str, &str); 5] = [
    ("9.5 '>' 10", "1"),
    ("1 '&' 2.50 != 2.5", "1"),
    ("'19.99 * 3'", "19.99 * 3"),
    ("1+2", "1+2"),
    ("n=1", "n=1"),
];

/// Checks that a line succeeds with this output, and how its one remark starts, if it has one.
#[track_caller]
fn expect_remark(script: &str, output: &str, remark: Option<&str>) {
    for shell in installed(&ALL) {
        let done = shell.run(script);
        assert_eq!((done.status, done.out.trim_end()), (Some(0), output));
        let remarks = done.err.lines().map(|line| line.split(": ").nth(1));
        assert!(
            remarks.eq(remark.map(Some)),
            "{shell:?}: {script}: {}",
            done.err
        );
    }
}

#[test]
fn a_script_that_means_decimals_is_warned() {
    for (line, output) in TEXT_FOR_NUMBERS.into_iter().chain([("7 / 2", "3")]) {
        let setting = "EXPR_MODE=decimal";
        expect_remark(&format!("{setting}; expr {line}"), output, Some("warning"));
        expect_remark(&format!("{setting}; expr -- {line}"), output, None);
        expect_remark(
            &format!("{setting} EXPR_EXPLAIN=0; expr {line}"),
            output,
            None,
        );
    }
}

#[test]
fn any_other_gets_a_note_where_the_long_form_is_on() {
    for (line, output) in TEXT_FOR_NUMBERS.into_iter().chain([("-d", "-d")]) {
        expect_remark(
            &format!("EXPR_EXPLAIN=1; expr {line}"),
            output,
            Some("note"),
        );
        expect_remark(&format!("EXPR_MODE=exact; expr {line}"), output, None);
    }
    expect_remark("EXPR_EXPLAIN=1; expr 7 / 2", "3", None);
}

#[test]
fn a_line_that_does_what_it_says_is_left_alone() {
    for (line, output) in [
        ("8 / 2", "4"),
        ("7 % 2", "1"),
        ("1 '|' 7 / 2", "1"),
        ("1.2.3 '<' 1.3", "1"),
        ("-1.5", "-1.5"),
        ("2025-01-01", "2025-01-01"),
        ("usr/lib", "usr/lib"),
    ] {
        let script = format!("EXPR_MODE=decimal EXPR_EXPLAIN=1; expr {line}");
        expect_remark(&script, output, None);
    }
}

#[test]
fn the_husky_dialect_warns_of_an_expression_that_is_assigned_as_text() {
    expect_remark(
        "EXPR_DIALECT=husky; expr -v x '1 + 2'; echo $x",
        "1 + 2",
        Some("warning"),
    );
}
