//! Lints keep their value and status, and get a warning or a note.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{ALL, NATIVE, expect};
use crate::support::words;

fn run(line: &str, explain: &str) -> crate::support::Done {
    MemoryHost::default()
        .with("v", "6")
        .with("EXPR_EXPLAIN", explain)
        .run(&words(line))
}

#[test]
fn a_caret_that_looks_like_a_power_gets_one_warning() {
    for (line, printed) in [
        ("--print 1000^2", "1002\n"),
        ("--wrap --print v*2␣^␣8+10^1", "31\n"),
        ("--exact --print 1<v<9?1024^1:0", "1025\n"),
        ("--print floor(v^v)", "0\n"),
        ("--scale 1 v^1", "7.0\n"),
    ] {
        let done = run(line, "");
        assert_eq!(
            (done.status, &*done.out, done.err.lines().count()),
            (Some(0), printed, 1),
            "{line}"
        );
        assert!(
            done.err.starts_with("expr: warning: ") && done.err.contains("**"),
            "{}",
            done.err
        );
        assert_eq!(run(line, "0").parts(), (0, printed, ""));
    }
}

#[test]
fn any_other_caret_gets_none() {
    for source in [
        "v^2", "2^v", "12^2", "v2^2", "16#10^2", "2^8#7", "2^-1", "2^1k", "2^010", "2^(3)", "v^=2",
    ] {
        assert_eq!(run(&format!("--print {source}"), "").err, "", "{source}");
    }
}

#[test]
fn a_percent_sign_before_a_sum_gets_a_warning_or_is_refused() {
    for source in [
        "40*25%+1",
        "9␣+␣4%␣-␣3",
        "1k%␣+␣v",
        "0x1f%-␣4",
        "round(2.5%␣+␣1)",
    ] {
        let done = run(&format!("--exact --print {source}"), "");
        assert_eq!(done.status, Some(0), "{source}");
        assert!(done.err.starts_with("expr: warning: '%'"), "{source}");
        let refused = run(&format!("--decimal --print {source}"), "");
        assert_eq!(refused.answer(), "syntax error", "{source}");
    }
    for source in ["9%-4", "9%␣-4", "9␣%␣+4", "v%␣+␣4", "(9)%+4", "9%4␣+␣1"] {
        assert_eq!(
            run(&format!("--decimal --print {source}"), "").err,
            "",
            "{source}"
        );
    }
}

#[test]
fn a_negated_base_gets_a_note_in_exact_mode() {
    assert!(
        run("--exact --print -v**2", "1")
            .err
            .starts_with("expr: note: ")
    );
    for line in [
        "--print -v**2",
        "--exact --print (-v)**2",
        "--exact --print 0-v**2",
    ] {
        assert_eq!(run(line, "1").err, "", "{line}");
    }
}

#[test]
fn a_percentile_written_as_a_quantile_gets_a_note() {
    for (rank, is_noted) in [
        ("0.95", true),
        (".5", true),
        ("0.25", true),
        ("0.999", true),
        ("95", false),
        ("0.1", false),
        ("10.5", false),
        ("0.95*100", false),
        ("0.95e2", false),
    ] {
        let line = format!("-dp percentile(v,{rank})");
        let done = run(&line, "1");
        assert_eq!((done.status, &*done.out), (Some(0), "6\n"), "{line}");
        assert_eq!(done.err.contains("write 95"), is_noted, "{line}");
        assert_eq!(run(&line, "").err, "", "{line}");
    }
}

#[test]
fn a_lone_operator_is_found_before_anything_is_printed() {
    for line in [
        "--scale 2 10 ^ 3",
        "--print v=1 << 2",
        "--base 16 1 << 4",
        "--human 1 | 2",
    ] {
        let done = run(line, "0");
        assert_eq!(
            (&*done.out, &*done.answer()),
            ("", "syntax error"),
            "{line}"
        );
    }
}

#[test]
fn warnings_reach_a_script_in_every_shell() {
    let warning =
        "expr: warning: '^' is exclusive or, and a power is written **, at column 6 of 'n = 2^3'";
    let script = "set -e; expr '{n = 2^3}'; echo $n; EXPR_EXPLAIN=0; expr '{n = 2^3}'";
    expect(&ALL, script, &format!("{warning}\n1"));
    let script = r#"typeset -A c; k=x; expr '{c["$k"] = 1}' 2>err; grep -c warning err; k='$k'; echo ${c[$k]}"#;
    expect(&NATIVE, script, "1\n1");
}

#[test]
fn a_guard_that_cannot_guard_gets_a_warning_in_every_mode() {
    let warns = |mode: &str, source: &str| {
        let done = run(&format!("{mode} --print {source}"), "");
        assert_eq!(done.status, Some(0), "{source}: {}", done.err);
        done.err.starts_with("expr: warning: ") && done.err.contains("?:")
    };
    for mode in ["--checked", "--wrap", "--exact", "--decimal"] {
        for source in [
            "v&&1/v",
            "!v||1%v",
            "(v==0)||2*(1/(v))",
            "0<v&&1&&max(1,2/v)",
            "1&&v!=0&&3/v",
            "v&&(1||1/v)",
        ] {
            assert!(warns(mode, source), "{source}");
        }
        for source in [
            "v?1/v:0",
            "1/v&&v",
            "v>1&&1/v",
            "v&&v/2",
            "v&&1/(v+1)",
            "(v&&1)+(1&&1/v)",
            "v+1&&1/v",
        ] {
            assert!(!warns(mode, source), "{source}");
        }
    }
}

#[test]
fn octal_that_is_read_as_decimal_gets_a_warning_beside_a_bitwise_operator() {
    let errors = |mode, value, source| {
        MemoryHost::default()
            .with("m", value)
            .run(&[mode, source])
            .err
    };
    for mode in ["-ep", "-dp"] {
        for source in ["~m", "1 | (m)", "m & m", "m |= 1", "(n = 1) + (n &= m)"] {
            let warning = errors(mode, " 010", source);
            assert!(warning.contains("8#(m) for octal, or 10#(m)"), "{source}");
            assert_eq!(warning.lines().count(), 1);
        }
        for (value, source) in [
            ("010", "m + 0 & 1"),
            ("010", "m << 1"),
            ("010", "8#(m) & 1"),
            ("007", "~m"),
            ("018", "~m"),
        ] {
            assert_eq!(errors(mode, value, source), "", "{value}: {source}");
        }
    }
    assert_eq!(errors("-p", "010", "~m"), "");
}

#[test]
fn a_mistyped_option_or_a_date_keeps_its_value_and_gets_a_warning() {
    for (line, printed, warning) in [
        ("-p -x 7", "0\n7\n", "'-x' is not an option"),
        ("--wrap -t 1 -lt 2", "", "'-lt' is not an option"),
        ("--print 1 -exact", "1\n0\n", "'-exact' is not an option"),
        (
            "-ep 1+1999-12-31",
            "1957\n",
            "'1999-12-31' is a subtraction",
        ),
        ("-dp 2000-01-01>v", "1\n", "date +%s"),
    ] {
        let done = run(line, "");
        assert_eq!((done.status, &*done.out), (Some(0), printed), "{line}");
        assert!(
            done.err.starts_with("expr: warning: ") && done.err.contains(warning),
            "{line}: {}",
            done.err
        );
    }
    for line in [
        "-p -v+1 (-x) {-x}",
        "-dp 1999-12-310 199-12-31 1999-12-31.5 1999-1-31 1999␣-12-31",
    ] {
        assert_eq!(run(line, "").err, "", "{line}");
    }
}

#[test]
fn a_division_that_a_choice_guards_gets_no_warning() {
    for (source, is_warned) in [
        ("v&&(v?9/v:0)", false),
        ("v==0||max(v<1?0:9%v,1)", false),
        ("v&&(!v?0:w?1:9/v)", false),
        ("v&&(w?9/v:0)", true),
        ("v&&(v+9/v?1:0)", true),
        ("v&&(v?1:0)+9/v", true),
    ] {
        assert_eq!(
            run(&format!("-p {source}"), "").err.contains("?:"),
            is_warned,
            "{source}"
        );
    }
}

#[test]
fn a_builtin_gives_each_warning_once_for_a_line() {
    let lines =
        "for i in 1 2 3; do\n expr '{n = 2 ^ 8}' '{n = 10 ^ 2}'\n expr '{n = 2 ^ 8}'\ndone 2>&1";
    expect(&NATIVE, &format!("{lines} | grep -c warning"), "3");
    let script = format!("cat >script <<'END'\n{lines}\nEND\n. ./script | grep -o '(.*)'");
    expect(&NATIVE, &script, "(./script:2)\n(./script:2)\n(./script:3)");
}
