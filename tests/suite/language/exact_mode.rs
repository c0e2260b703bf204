//! Exact mode, `--test`, `--base` and `EXPR_MODE`: through the library, and as scripts use them.

use husky_expr::ErrorKind::{self, *};
use husky_expr::{Expression, Runner, Store, Variables, evaluate_exact};

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{ALL, BASH, BASH_FALLBACK, KSH, MKSH, ZSH, ZSH_FALLBACK, expect};

fn value(source: &str, v: &str) -> Result<String, ErrorKind> {
    let value = evaluate_exact(source, &mut MemoryHost::default().with("v", v));
    value
        .map(|value| value.to_string())
        .map_err(|error| error.kind())
}

#[test]
fn integers_have_any_size() {
    for (source, expected) in [
        ("9223372036854775807 + 2", "9223372036854775809"),
        ("-9223372036854775808 * -1", "9223372036854775808"),
        ("0x1ffffffffffffffff >> 64", "1"),
        ("16384p", "18446744073709551616"),
        ("3t", "3298534883328"),
        ("-9 >> 1", "-5"),
        ("~(1 << 80) & 255", "255"),
        (
            "(-1) ** 10 ** 30 + 0 ** 10 ** 30 + (0 << 10 ** 30) + (-3 >> 10 ** 30)",
            "0",
        ),
        ("(10 ** 30) ** 0", "1"),
        ("007 + 09", "16"),
        ("v--v + - -v + --2", "17"),
        ("1 ? 4 : unset", "4"),
    ] {
        assert_eq!(value(source, "5").as_deref(), Ok(expected), "{source}");
    }
}

#[test]
fn the_limit_is_four_million_digits_exactly() {
    assert_eq!(
        value("((10 ** 3999999 - 1) * 10 + 9) % 1000", "").as_deref(),
        Ok("999")
    );
    for source in [
        "10 ** 3999999 * 10",
        "(10 ** 3999999 - 1) * 10 + 10",
        "7 ** 7 ** 9",
        "1 << 13287713",
        "1 << 10 ** 30",
    ] {
        assert_eq!(value(source, ""), Err(Overflow), "{source}");
    }
    assert_eq!(value("1 << 13287712 > 0", "").as_deref(), Ok("1"));
}

#[test]
fn what_is_probably_a_mistake_is_refused() {
    for (kind, sources) in [
        (NotANumber, &["unset + 1", "unset += 1", "10#(unset)"][..]),
        (InvalidNumber, &["011", "0644", "098", "1 ? 2 : 011"]),
        (Syntax, &["0 && ++v", "1 || v--"]),
    ] {
        sources
            .iter()
            .for_each(|source| assert_eq!(value(source, "5"), Err(kind), "{source}"));
    }
    for text in ["", "\t", "12B", "12b", "3W", "1.0"] {
        assert_eq!(value("v", text), Err(NotANumber), "{text}");
    }
}

#[test]
fn a_variable_s_leading_zeros_are_decimal() {
    for (text, expected) in [
        ("0123", "123"),
        ("-099", "-99"),
        ("012Mi", "12582912"),
        ("0x1b", "27"),
        ("8#17", "15"),
    ] {
        assert_eq!(value("v", text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn a_parsed_expression_is_right_in_whichever_mode_runs_it_next() {
    let modes = ["--checked", "--wrap", "--exact"];
    for source in [
        "0xFFFFFFFF",
        "011",
        "09",
        "++v",
        "-9 >> 1",
        "v",
        "99999999999999999999",
    ] {
        let mut runner = Runner::new();
        for mode in [modes, modes].concat() {
            let mut host = MemoryHost::default().with("v", "011");
            let fresh = MemoryHost::default()
                .with("v", "011")
                .run(&[mode, "--print", source]);
            assert_eq!(
                host.run_with(&mut runner, &[mode, "--print", source]),
                fresh,
                "{mode} {source}"
            );
        }
    }
    let octal = Expression::parse("011").unwrap();
    assert_eq!(
        octal.evaluate_exact(&mut Store::new()).unwrap_err().kind(),
        InvalidNumber
    );
    assert_eq!(octal.evaluate(&mut Store::new()), Ok(9));
}

#[test]
fn a_value_that_nothing_uses_is_an_error_before_it_is_computed() {
    let mut host = MemoryHost::default().with("i", "1");
    for line in [
        &["--exact", "{i < 3}"][..],
        &["--exact", "i / 0", "i = 2"],
        &["--exact", "--test", "i < 3", "i > 0"],
    ] {
        assert_eq!(host.run(line).status, Some(2));
        assert!(
            host.get("error").unwrap().starts_with(b"no effect: 'i "),
            "{line:?}"
        );
    }
    assert_eq!(
        host.run(&["--exact", "i > 5 ? i = 0 : 0"]).parts(),
        (0, "", "")
    );
}

#[test]
fn the_sums_that_scripts_do_work_in_every_shell() {
    let script = r#"
        set -eu; i=0; while expr --test 'i < 3'; do expr '{i += 1}'; done; echo "$i"
        day=045; expr '{n = 10#(day) + 1}'; echo "$n"
        count=0 sum=9; expr --print 'count ? sum / count : 0' '2 ** 10'
        expr --print --hex 255 2>/dev/null || expr --wrap -v n 2>/dev/null || echo "$? $n ${error-no error}"
        EXPR_MODE=exact; size=3221225472 s=10B
        expr '{mb = size / 1M}' '{n = day + 1}'; echo "$mb $n"
        for mistake in 'n = totl + 1' 'n = s' 'n && n++'; do expr "{$mistake}" 2>/dev/null || echo "${error%%,*}"; done
        expr --base 16 '~0 << 8 & 0xffffffff'; expr --checked '{n = size}' 2>/dev/null || echo "${error%%:*}"
        sh -c 'echo "${EXPR_MODE-unexported}"'"#;
    let expected = "3\n46\n0\n1024\n2 46 no error\n3072 46\nnot a number: 'totl' is not set\n\
        not a number: 's' holds '10B'\nsyntax error: 'n && n++' would always run its right side\nffffff00\noverflow\nunexported";
    expect(&ALL, script, expected);
}

#[test]
fn an_integer_variable_never_wraps() {
    let script = |bits: u8| {
        format!(
            r#"typeset -i n=1; EXPR_MODE=exact; top='2 ** ({bits} - 1)'
            expr "{{n = $top - 1}}"; expr --print "n + 1 == $top"; expr "{{n = 1 - $top}}"; expr --print "1 - n == $top"
            n=1; expr "{{m = n = $top}}" 2>/dev/null; echo "$? $n ${{m-unset}} ${{error%%,*}}"
            expr "{{n = -($top) - 1}}" 2>/dev/null; echo "$? $n"; expr -v n "$(expr --print "$top")" 2>/dev/null; echo "$? $n"
            expr "{{n = -($top)}}" 2>/dev/null || n=; [ -z "${{n#0}}" ] || expr --test "n == -($top)" || echo "wrapped to $n""#
        )
    };
    let expected = |bits: u8| {
        format!(
            "1\n1\n2 1 unset cannot assign: 'n' is an integer variable of {bits} bits\n2 1\n2 1"
        )
    };
    expect(
        &[BASH, ZSH, BASH_FALLBACK, ZSH_FALLBACK],
        &script(64),
        &expected(64),
    );
    expect(&[KSH, MKSH], &script(32), &expected(32));
}
