//! The mode of a line that names none, the value that nothing else uses, and what the strict modes read.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BOURNE, expect};
use crate::support::{Finish, expr, words};

/// Checks the answer of each line, with the variable `v` holding the row's first text.
#[track_caller]
fn check(rows: &[(&str, &str, &str)]) {
    for (value, line, answer) in rows {
        let done = MemoryHost::default().with("v", value).run(&words(line));
        assert_eq!(done.answer(), *answer, "v={value} expr {line}");
    }
}

#[test]
fn a_line_is_exact_unless_it_asks_for_husky_as_it_was_defined() {
    check(&[
        ("5000000000", "--si v", "5.0G"),
        ("0100", "-p v v>>1 -v>>3", "100\n50\n-13"),
        ("", "-t v>1", "not a number"),
        ("0100", "-p v {v}", "64\n64"),
        ("0100", "-p <w=v>", "64"),
        ("0100", "--husky -p v+unset", "64"),
        ("5000000000", "--si {v}", "overflow"),
    ]);
    for (setting, value, printed) in [
        ("EXPR_DIALECT", "husky", "8\n"),
        ("EXPR_DIALECT", "classic", "10\n"),
        ("EXPR_MODE", "wrap", "8\n"),
    ] {
        assert_eq!(
            expr(&["-p", "v"])
                .env("v", "010")
                .env(setting, value)
                .succeed(),
            printed
        );
    }
}

#[test]
fn the_only_expression_is_printed_if_nothing_else_uses_it() {
    let script = r#"a=7 b=2; expr -d "$a / $b"; expr -e 'a < b'; echo $?; expr -e 'a++'; expr -e 'b ? 1 : (a = 0)'
        echo 3 | expr -d 'sum(-) + a'; expr --wrap a; expr -e '{a}' 2>/dev/null; echo ${error%%:*}"#;
    expect(&BOURNE, script, "3.5\n0\n1\n11\nno effect");
}

#[test]
fn the_program_prints_no_error_where_a_value_is_captured() {
    for source in ["7 / ", "7 / 0", "unset"] {
        let done = expr(&["-d", source]).finish();
        assert_eq!((done.status, &*done.out), (Some(2), ""), "{source}");
    }
    assert!(expr(&["-d", "n = 7 /"]).finish().out.starts_with("error="));
}

#[test]
fn a_suffix_is_read_only_where_it_has_one_meaning() {
    check(&[
        ("2k", "-p v", "not a number"),
        ("2k", "-p {v}", "2048"),
        ("2k", "-p {floor(v)}", "not a number"),
        (
            "2Ki",
            "-p v 2k 2M 2mi iec(v)>1k",
            "2048\n2048\n2097152\n2097152\n1",
        ),
        ("", "-p 2m", "invalid number"),
        ("", "-p 2W", "invalid number"),
        ("", "-p {ceil(2b)}", "invalid number"),
        ("", "--si=1 2k", "invalid number"),
        ("", "--clock 2K", "invalid number"),
        ("9", "-p 2k<elapsed(v)", "invalid number"),
        ("9", "-p sum(si(v))+2G", "invalid number"),
        ("", r#"-p cores("2")*1k"#, "invalid number"),
        ("9", "-p seconds(v) 2k", "9\n2048"),
        ("9", "-p {seconds(v)+1m}", "1048585"),
    ]);
}

#[test]
fn leading_zeros_are_octal_only_under_base_8() {
    check(&[
        ("0027", "--base 8 0777&~v v 09", "750\n27\n11"),
        ("0644 089", "--base 8 sum(v)", "775"),
        ("", "--base 8 0640 + 04", "644"),
        (
            "0027",
            "-p v+0&31 v<<1 8#(v)&31 10#(v)&31",
            "27\n54\n23\n27",
        ),
        ("007", "-p ~v", "-8"),
        ("018", "-p v|0", "18"),
    ]);
    for source in ["~v", "1|(v)", "v^=1", "(n=1)+(n&=v)"] {
        check(&[(" 010", &format!("-p {source}"), "not a number")]);
    }
}

#[test]
fn a_size_is_rounded_to_whole_bytes_before_it_is_rounded_up() {
    check(&[
        ("2048.0000001", "-d --human v", "2.0K"),
        ("2048.5", "-d --human v", "2.1K"),
    ]);
}
