//! Increments, functions, fractions and sizes, and the options that print them.

use husky_expr::ErrorKind::{self, *};
use husky_expr::{Expression, Runner, Store, evaluate, evaluate_exact};

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{ALL, expect};
use crate::support::words;

fn host(v: &str) -> MemoryHost {
    MemoryHost::default().with("v", v).with("w", "10")
}

fn exact(source: &str, v: &str) -> Result<String, ErrorKind> {
    let value = evaluate_exact(source, &mut host(v));
    value
        .map(|value| value.to_string())
        .map_err(|error| error.kind())
}

#[track_caller]
fn check(v: &str, rows: &[(&str, Result<&str, ErrorKind>)]) {
    for (source, expected) in rows {
        assert_eq!(
            exact(source, v),
            expected.map(String::from),
            "{source}, where v is {v}"
        );
    }
}

#[test]
fn increments_are_told_from_signs() {
    check(
        "3",
        &[
            ("v++ * 100 + v", Ok("304")),
            ("-- v * 100 + v", Ok("202")),
            ("v+++w", Ok("13")),
            ("v--w", Ok("13")),
            ("v-- - w + v", Ok("-5")),
            ("v++==3", Ok("1")),
            ("v--!w", Ok("3")),
            ("w---v + w", Ok("16")),
            ("--max(v, w) + v", Ok("13")),
            ("(v)--w", Ok("13")),
            ("w ? v++ : 1 / 0", Ok("3")),
            ("v++ || w", Ok("1")),
            ("w && v++", Err(Syntax)),
            ("w || 1 + (1 ? --v : 0)", Err(Syntax)),
            ("v++ = 1", Err(Syntax)),
            ("v++ ++", Err(Syntax)),
            ("v ? 1 : w++ +", Err(Syntax)),
            ("none++", Err(NotANumber)),
        ],
    );
}

#[test]
fn functions_take_their_number_of_arguments() {
    check(
        "-4",
        &[
            ("min(w, v, 7) * 100 + max (v, -9)", Ok("-404")),
            ("abs(v) + abs(-(2 ** 70)) % 10", Ok("8")),
            ("max = max(w = 1, w + 1)", Ok("2")),
            ("min(v)", Ok("-4")),
            ("min(v + 1)", Err(Syntax)),
            ("abs()", Err(Syntax)),
            ("floor(1, 2)", Err(Syntax)),
            ("0 ? root(4) : 1", Err(Syntax)),
            ("iec(v + 1)", Err(Syntax)),
        ],
    );
}

#[test]
fn fractions_are_exact_and_only_inside_a_rounding_function() {
    check(
        "0.35",
        &[
            ("round(v * 10)", Ok("4")),
            ("round(-v * 10)", Ok("-4")),
            ("floor(-v) * 10 + ceil(-v)", Ok("-10")),
            ("floor(.1 + 0.2 == 00.30)", Ok("1")),
            ("round(1 / 3 * 3) + 1 / 3 * 3", Ok("1")),
            ("round(round(7 / 2) / 8)", Ok("1")),
            ("round(1000 * 2 ** -3)", Ok("125")),
            ("round((-1) ** -(10 ** 30 + 1))", Ok("-1")),
            ("round(2.5Ki + 6 / 2 % 2)", Ok("2561")),
            ("floor(max(v, 1 / 3) * 100)", Ok("35")),
            ("round(0 ? 1 / 0 : 1.5)", Ok("2")),
            ("round(v & 1)", Err(NotAnInteger)),
            ("round(100 * 4 ** v)", Ok("162")),
            ("round(0 ** -2)", Err(DivisionByZero)),
            ("round(1.5b)", Err(InvalidNumber)),
            ("round(w += 1)", Err(Syntax)),
            ("round(5.)", Err(Syntax)),
            ("round(1) * 1.0", Err(Syntax)),
            ("v", Err(NotANumber)),
            ("round(10#(v))", Err(NotANumber)),
        ],
    );
}

#[test]
fn a_fraction_has_twenty_thousand_digits() {
    check(
        &format!("0.5{}", "0".repeat(200_000)),
        &[
            ("round(1 / (10 ** 20000 - 1) * 10 ** 19999 * 10)", Ok("1")),
            ("round(v)", Ok("1")),
            ("round(10 ** 20001)", Err(Overflow)),
            ("round(0.1 ** 20001 * 10 ** 19999 * 100)", Ok("1")),
            ("round(1.5 ** 10 ** 30)", Err(Overflow)),
            ("round(1 << 1p)", Err(Overflow)),
        ],
    );
    check(
        &format!("0.{}", "7".repeat(200_000)),
        &[("round(v)", Err(Overflow)), ("si(v)", Err(Overflow))],
    );
}

#[test]
fn only_the_result_of_a_function_must_fit_the_mode() {
    let checked = |source, v| evaluate(source, &mut host(v)).map_err(|error| error.kind());
    assert_eq!(checked("round(v / 1g)", "5368709120"), Ok(5));
    assert_eq!(checked("round(v) + v", "010"), Ok(18));
    assert_eq!(checked("round(v)", ""), Err(NotANumber));
    assert_eq!(checked("ceil(v)", "2147483647.1"), Err(Overflow));
    assert_eq!(checked("si(v)", "3G"), Err(Overflow));
    let wrapped =
        Expression::parse("round(2 ** 70 + 2 ** 31) + round(-(2 ** 70) - 1 + 6)").unwrap();
    assert_eq!(
        wrapped.evaluate_wrapping(&mut Store::new()),
        Ok(i32::MIN + 5)
    );
}

#[test]
fn sizes_count_as_their_reader_says() {
    for (v, si, iec) in [
        ("2G", Ok("2000000000"), Ok("2147483648")),
        ("2Gi", Ok("2147483648"), Ok("2147483648")),
        (" 16384 kB\r\n", Ok("16384000"), Ok("16777216")),
        ("-.0005K", Ok("-1"), Ok("-1")),
        ("+010 B", Ok("10"), Ok("10")),
        (
            "9EiB",
            Ok("10376293541461622784"),
            Ok("10376293541461622784"),
        ),
        ("2m", Err(NotANumber), Ok("2097152")),
    ] {
        check(v, &[("si(v)", si), ("iec (v)", iec)]);
    }
    for v in [
        "", "2,5G", "2.G", "1.2.3", "2Mb", "2 G B", "2iB", "2Z", "0x10", "- 2", "2\nG", "２G", "2w",
    ] {
        check(
            v,
            &[("si(v)", Err(NotANumber)), ("iec(v)", Err(NotANumber))],
        );
    }
    check(
        "3MiB",
        &[
            ("v + 1ki", Ok("3146752")),
            ("3MB", Err(InvalidNumber)),
            ("1wi", Err(InvalidNumber)),
        ],
    );
}

#[test]
fn values_are_printed_in_the_format_given() {
    for (line, status, printed) in [
        ("--scale 3 -1/16 1/-3000 22/7", 0, "-0.063\n0.000\n3.143\n"),
        ("--scale=0 -0.5 0.49", 0, "-1\n0\n"),
        ("--wrap --scale 1 2**40/3", 0, "366503875925.3\n"),
        ("--test --scale 2 0.004", 1, "0.00\n"),
        (
            "--human -p 1023 -1025 10188 10240 1023k+1",
            0,
            "1023\n-1.1K\n10K\n10K\n1.0M\n",
        ),
        ("--si --exact 9901 999001 10**22", 0, "10k\n1.0M\n10000E\n"),
        ("--scale -1 1", 2, ""),
        ("--scale 1001 1", 2, ""),
        ("--scale +2 1", 2, ""),
        ("--print --scale", 2, ""),
    ] {
        let done = host("").run(&words(line));
        assert_eq!((done.status, &*done.out), (Some(status), printed), "{line}");
    }
    assert_eq!(
        host("").run(&["--scale", "1000", "1/3"]).out,
        format!("0.{}\n", "3".repeat(1000))
    );
}

#[test]
fn a_late_option_is_found_before_anything_runs() {
    for line in [
        "--husky v=1 --exact",
        "--print v=1 --scale=2",
        "--husky v=1 --none",
        "--exact v=1 --w",
    ] {
        let mut host = host("7").with("exact", "1");
        assert_eq!(host.run(&words(line)).status, Some(2), "{line}");
        assert_eq!(host.run(&["--print", "v"]).out, "7\n");
    }
    assert_eq!(
        host("7")
            .run(&words("--exact --print {--w} --w==8 w=1+␣--v"))
            .out,
        "9\n1\n7\n"
    );
}

#[test]
fn parsed_code_is_never_run_under_other_rules() {
    let (mut runner, mut host) = (Runner::new(), host("3"));
    for (options, printed) in [
        ("--checked", "0\n"),
        ("--scale=1", "0.3\n"),
        ("--exact", "0\n"),
        ("--wrap", "0\n"),
    ] {
        assert_eq!(
            host.run_with(&mut runner, &[options, "--print", "v / w"])
                .out,
            printed
        );
    }
    let shift = Expression::parse("-v >> 1").unwrap();
    assert_eq!(shift.evaluate(&mut host), Ok(-1));
    assert_eq!(shift.evaluate_exact(&mut host).unwrap().to_i64(), Some(-2));
    assert_eq!(
        Expression::parse("v++")
            .unwrap()
            .evaluate(&mut host)
            .unwrap_err()
            .kind(),
        Syntax
    );
}

#[test]
fn they_work_in_every_shell() {
    let script = r#"
        set -eu; EXPR_MODE=exact; i=0 delay=40 load=0.75 size='16384 kB'
        expr '{i++}' '{delay = min(delay * 2, 60)}' '{bytes = iec(size)}'; echo "$i $delay $bytes"
        expr --test 'round(load * 100) > 150' || expr --scale 2 'load / 3'; expr --human bytes
        n=${#size} expr --print 'n + i'"#;
    expect(&ALL, script, "1 60 16777216\n0.25\n16M\n9");
}
