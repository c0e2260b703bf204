//! The Husky language, rule by rule, through the library.

use husky_expr::ErrorKind::{self, *};
use husky_expr::{Expression, Store, Variables, evaluate};

use crate::support::memory_host::MemoryHost;

fn value(source: &str) -> Result<i32, ErrorKind> {
    evaluate(source, &mut Store::new()).map_err(|error| error.kind())
}

fn wrapped(source: &str) -> Result<i32, ErrorKind> {
    Expression::parse(source)
        .and_then(|parsed| parsed.evaluate_wrapping(&mut Store::new()))
        .map_err(|e| e.kind())
}

#[test]
fn each_level_binds_tighter_than_the_next() {
    for (source, expected) in [
        ("!0 * 9", 9),
        ("~1 * 2", -4),
        ("-3 ** 2", 9),
        ("2 * 3 ** 2", 18),
        ("2 ** 2 ** 3", 256),
        ("0 || 1 ? 5 : 6", 5),
        ("1 ? 2 : 0 ? 3 : 4", 2),
        ("0 ? 2 : 0 ? 3 : 4", 4),
        ("1 ? 0 ? 2 : 3 : 4", 3),
        ("a = 0 ? 2 : 3 + 4", 7),
        ("4 + 6 / 2", 7),
        ("1 << 1 + 2", 8),
        ("9 > 1 << 3", 1),
        ("0 == 4 < 3", 1),
        ("6 & 2 == 2", 0),
        ("1 ^ 3 & 2", 3),
        ("1 | 1 ^ 1", 1),
        ("0 && 0 | 1", 0),
        ("1 || 1 && 0", 1),
        ("(a = 0 || 8) + a", 2),
        ("20 - 6 - 4", 10),
        ("64 / 8 / 2", 4),
        ("a = b = 6", 6),
        ("(4 + 6) / 2", 5),
    ] {
        assert_eq!(value(source), Ok(expected), "{source}");
    }
}

#[test]
fn operators_and_literals_mean_what_the_manual_says() {
    for (source, expected) in [
        ("-9 / 4", -2),
        ("-9 % 4", -1),
        ("9 % -4", 1),
        ("-9 >> 1", -4),
        ("-1 >> 99", 0),
        ("0 << 99", 0),
        ("-1 << 31", i32::MIN),
        ("-2147483648 % -1", 0),
        ("--6", 6),
        ("(0 && (a = 4)) + a", 4),
        ("(1 || (a = 4)) + a", 5),
        ("(a = 2) + (a += (a = 10))", 14),
        ("(a = 6) * 0 + (a ^= 3)", 5),
        ("\t1\r\n+\x0b2\x0c", 3),
        ("0 ** 0", 1),
        ("-1 ** 2147483647", -1),
        ("(1 ? a = 4 : (b = 5)) + a + b", 8),
        ("0 ? 1 / 0 : 1 ? 7 : 3g", 7),
        ("(a = 17) + 8#(a)", 32),
        ("0p", 0),
        ("0644", 420),
        ("0XfF", 255),
        ("3#210", 21),
        ("36#yZ", 1259),
        ("3w + 1B", 518),
        ("2K + 1m", 1_050_624),
        ("1g", 1 << 30),
    ] {
        assert_eq!(value(source), Ok(expected), "{source}");
    }
}

#[test]
fn each_fault_has_its_kind() {
    for (kind, sources) in [
        (
            Syntax,
            &[
                "",
                " ",
                "1 +",
                "(1",
                "1)",
                "a++",
                "2 * * 3",
                "(a) = 1",
                "a + b = 1",
                "$a",
                "1, 2",
            ][..],
        ),
        (
            Syntax,
            &[
                "a **= 2",
                "a ? 1",
                "a ? : 1",
                "1 : 2",
                "a ? 1 : b = 2",
                "10#(5)",
                "10#(a + 1)",
                "10#(a) = 1",
            ],
        ),
        (
            InvalidNumber,
            &["1#(a)", "010#(a)", "10# (a)", "1 ? 2 : 09"],
        ),
        (Overflow, &["2 ** 31", "5 ** 2147483647", "1t", "1P"]),
        (NegativeExponent, &["2 ** -1", "0 ** -1"]),
        (
            InvalidNumber,
            &[
                "09", "0x", "1#0", "37#1", "02#1", "2#2", "5kb", "1_0", "07k", "16#", "2#1#1",
            ],
        ),
        (
            Overflow,
            &[
                "2147483648",
                "-(2147483648)",
                "-0x80000000",
                "-2g",
                "65536 * 32768",
                "2 << 30",
                "--2147483648",
            ],
        ),
        (DivisionByZero, &["3 / 0", "3 % a", "0 && 1 / 0", "a /= 0"]),
        (NegativeShift, &["3 << -1", "0 >> -1"]),
    ] {
        for source in sources {
            assert_eq!(value(source), Err(kind), "{source}");
        }
    }
}

#[test]
fn wrapping_is_twos_complement() {
    for (source, expected) in [
        ("2147483647 + 2", Ok(i32::MIN + 1)),
        ("4294967294", Ok(-2)),
        ("-9 >> 1", Ok(-5)),
        ("-9 >> 64", Ok(-1)),
        ("3 << 32", Ok(0)),
        ("6 ** 2147483647", Ok(0)),
        ("7 ** 12", Ok(956_385_313)),
        ("-2147483648 / -1", Ok(i32::MIN)),
        ("4294967296", Err(Overflow)),
        ("1 % 0", Err(DivisionByZero)),
        ("1 << -3", Err(NegativeShift)),
    ] {
        assert_eq!(wrapped(source), expected, "{source}");
    }
}

#[test]
fn a_variable_is_read_as_one_number_and_never_evaluated() {
    for (text, expected) in [
        ("", Ok(0)),
        (" \t", Ok(0)),
        (" +12\r\n", Ok(12)),
        ("-0x20", Ok(-32)),
        ("2k", Ok(2048)),
        ("-2147483648", Ok(i32::MIN)),
        ("2147483648", Err(Overflow)),
        ("1+1", Err(NotANumber)),
        ("other", Err(NotANumber)),
        ("- 1", Err(NotANumber)),
        ("09", Err(NotANumber)),
    ] {
        assert_eq!(
            evaluate("v", &mut MemoryHost::default().with("v", text)).map_err(|e| e.kind()),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_base_reads_only_a_sign_and_digits() {
    for (source, text, expected) in [
        ("10#(v)", " -089\r", Ok(-89)),
        ("10#( v )", "", Ok(0)),
        ("8#(v)", "+644", Ok(420)),
        ("16#(v)", "0X1B", Ok(27)),
        ("16#(v)", "-80000000", Ok(i32::MIN)),
        ("16#(v)", "80000000", Err(Overflow)),
        ("34#(v)", "0x", Ok(33)),
        ("10#(v)", "2k", Err(NotANumber)),
        ("10#(v)", "2#1", Err(NotANumber)),
        ("2#(v)", "12", Err(NotANumber)),
    ] {
        let value = evaluate(source, &mut MemoryHost::default().with("v", text));
        assert_eq!(
            value.map_err(|error| error.kind()),
            expected,
            "{source} of {text}"
        );
    }
}

#[test]
fn a_failure_assigns_nothing() {
    for source in [
        "(a = 1) / 0",
        "a = fixed = 1",
        "fixed = a = 1",
        "(a = 1) + (fixed = 2) + (b = 3)",
        "(a = 1) +",
    ] {
        let mut host = MemoryHost::default();
        assert!(evaluate(source, &mut host).is_err());
        assert_eq!(host.variables, Store::new(), "{source}");
    }
}

#[test]
fn reading_creates_nothing_and_assigning_stores_decimal() {
    let mut store = Store::new();
    evaluate("a = 0x10 + unset", &mut store).unwrap();
    assert_eq!(store.to_shell_script(), b"a=16\n");
    assert!(store.set("a;b", b"1").is_err());
}

#[test]
fn an_error_points_at_its_cause() {
    for (source, cause) in [
        ("a = 1 + 09", "09"),
        ("a = é", "é"),
        ("1 + (2 * (3)", "("),
        ("7 + fixed /= 1", "/="),
    ] {
        assert_eq!(
            &source[evaluate(source, &mut Store::new()).unwrap_err().span()],
            cause
        );
    }
}
