//! Text that has a meaning, but hardly the intended one. The strict modes refuse it. The 32-bit modes refuse a few
//! kinds, and otherwise keep Husky's value.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{ALL, BASH, BOURNE, NATIVE, TYPED, expect};
use crate::support::{Done, words};

fn run(line: &str) -> Done {
    MemoryHost::default()
        .with("v", "6")
        .with("w", "1")
        .run(&words(line))
}

/// A slip, its value in the 32-bit modes, whether they warn, and ways to write what may be meant, with their values.
#[rustfmt::skip]
const SLIPS: [(&str, &str, bool, &str, &str); 12] = [
    ("1000^2", "1002", true, "1000**2 (1000)^2", "1000000\n1002"),
    ("3*10^v", "24", false, "3*10**v 3*(10)^v", "3000000\n24"),
    ("40*25%+1", "0", true, "40*25/100+1 40*25␣%+1", "11\n0"),
    ("9+4%␣-␣3", "10", true, "9+4%-3", "10"),
    ("1+1999-12-31", "1957", true, "1+1999␣-␣12␣-␣31", "1957"),
    ("v==0||9/v>1", "0", true, "v==0?1:9/v>1", "0"),
    ("1<v<3", "1", false, "1<v&&v<3 (1<v)<3", "0\n1"),
    ("v&1==0", "0", false, "(v&1)==0 v&(1==0)", "1\n0"),
    ("-v**2", "36", false, "-(v**2) (-v)**2", "-36\n36"),
    ("0&&(w=5)", "0", false, "0?(w=5):0 w", "0\n1"),
    ("v||(w+=1)", "1", false, "w+=1 v||w", "2\n1"),
    ("v␣-lt␣-5", "1", false, "v<-5", "0"),
];

#[test]
fn a_strict_mode_refuses_each_slip_and_takes_what_may_be_meant() {
    for (slip, _, _, meant, values) in SLIPS {
        for options in ["-p", "-ep", "-dp", "--scale 0"] {
            let done = run(&format!("{options} {slip}"));
            assert_eq!(
                (&*done.answer(), &*done.out),
                ("syntax error", ""),
                "{options} {slip}"
            );
            assert!(done.err.contains("expr: help: "), "{}", done.err);
        }
        assert_eq!(run(&format!("-p {meant}")).answer(), values);
    }
}

#[test]
fn the_32_bit_modes_keep_husky_s_value() {
    for (slip, value, warns, ..) in SLIPS {
        for line in [format!("--wrap -p {slip}"), format!("-p {{{slip}}}")] {
            let done = run(&line);
            assert_eq!(
                (&*done.answer(), done.err.lines().count()),
                (value, warns.into()),
                "{line}"
            );
            assert_eq!(done.err.starts_with("expr: warning: "), warns);
            let mut quiet = MemoryHost::default()
                .with("v", "6")
                .with("EXPR_EXPLAIN", "0");
            assert_eq!(quiet.run(&words(&line)).err, "");
        }
    }
}

#[test]
fn what_only_resembles_a_slip_is_left_alone() {
    let sources = "v^2 12^2 16#10^2 0x2^v v^=2 9%-4 9%␣-4 v%␣+␣4 (9)%+4 9%4␣+␣1 1999-12-310 199-12-31 1999-1-31
        0-v**2 v?1/v:0 1/v&&v v>1&&1/v v&&v/2 v&&1/(v+1) (v&&1)+(1&&1/v) v+1&&1/v v&&(v?9/v:0)
        v==0||max(v<1?0:9%v,1) v&&(!v?0:w?1:9/v) --5 -␣-v v--w (-v) -v+1";
    for mode in ["--checked", "--exact"] {
        assert_eq!(run(&format!("{mode} -p {sources}")).err, "");
    }
    assert_eq!(run("--wrap -p 2^v 2^8#7 2^-1 2^1k 2^010 2^(3)").err, "");
}

#[test]
fn a_guard_that_cannot_guard_is_found_in_any_chain() {
    for source in words(
        "v&&1/v !v||1%v (v==0)||2*(1/(v)) 0<v&&1&&max(1,2/v) 1&&v!=0&&3/v v&&(1||1/v) v&&(w?9/v:0) v&&(v+9/v?1:0)
        v&&(v?1:0)+9/v",
    ) {
        assert!(run(&format!("-p {source}")).err.contains("runs both sides"), "{source}");
    }
}

#[test]
fn every_mode_refuses_a_few() {
    for mode in ["--checked", "--wrap", "--exact", "--decimal"] {
        for line in [
            "-p floor(v^v)",
            "--scale 1 v^1",
            r#"-p c["$v"]"#,
            "-t v=5",
            "-t v=-w",
            "-t v=w[1]",
            "-t v=1&&w>2",
            "-t v=w||0",
            "--base 16 1 << 4",
            "--human 1 | 2",
            "-p v=1 << 2",
        ] {
            let done = run(&format!("{mode} {line}"));
            assert_eq!(
                (&*done.answer(), &*done.out),
                ("syntax error", ""),
                "{mode} {line}"
            );
        }
        for line in ["-t (v=5)", "-t v=w+1", "-t v=(w&&1)", "-t v+=1", "-t v=0 w"] {
            assert_eq!(
                run(&format!("{mode} {line}")).parts(),
                (0, "", ""),
                "{mode} {line}"
            );
        }
    }
    for source in ["{++v}", "{w=--v}", "{w=v++␣+␣1}", "{v--}", "{w=++␣v}"] {
        assert!(run(source).err.contains("has two signs"), "{source}");
    }
}

#[test]
fn a_percentile_that_is_written_as_a_quantile_is_refused() {
    let run = |rank: &str| {
        let mut host = MemoryHost::default().with("x", "0 1000").with("q", "0.95");
        host.run(&["-d", &format!("percentile(x, {rank})")])
            .answer()
    };
    for rank in ["0.95", ".5", "0.001", "9.5e-1", "q", "+q"] {
        assert_eq!(run(rank), "domain error", "{rank}");
    }
    for (rank, value) in [
        ("95", "950"),
        ("(0.1)", "1"),
        ("(q)", "9.5"),
        ("q * 100", "950"),
        ("1", "10"),
        ("0.0", "0"),
    ] {
        assert_eq!(run(rank), value, "{rank}");
    }
}

#[test]
fn an_array_beside_other_arguments_is_refused() {
    let script = "exec 2>/dev/null; a=(1 9); n=4
        for call in 'max(a, 0)' 'min(n, 7, a)' 'max(iec(a), 0)'; do expr -p \"$call\"; echo ${error%%:*}; done
        expr -p 'max(n, 0)'";
    expect(
        &TYPED,
        script,
        "bad subscript\nbad subscript\nbad subscript\n4",
    );
    let script =
        "a=(1 9); expr -p 'max(max(a), 0)' '(b[1] = 2) + max(b, 0)' 2>/dev/null; echo ${error%%:*}";
    expect(&NATIVE, script, "9\nbad subscript");
}

#[test]
fn set_u_makes_an_unset_variable_an_error_in_braces() {
    let script = "n=1 empty=; expr '{n = usde + 2}'; set -u
        for name in usde '10#(usde)'; do expr \"{n = $name}\" 2>/dev/null; echo $? $n ${error%%,*}; done
        expr '{n = empty}' '{k = n ? unread : 1}'; echo $n $k";
    let refused = "2 2 not a number: 'usde' is not set";
    expect(&BOURNE, script, &format!("{refused}\n{refused}\n0 1"));
    expect(&NATIVE, "set -u; a=(5); expr -p '{a[3] + 1}'", "1");
}

#[test]
fn warnings_reach_a_script_in_every_shell() {
    let warning =
        "expr: warning: '^' is exclusive or, and a power is written **, at column 6 of 'n = 2^3'";
    let script = "set -e; expr '{n = 2^3}'; echo $n; EXPR_EXPLAIN=0; expr '{n = 2^3}'";
    expect(&ALL, script, &format!("{warning}\n1"));
}

#[test]
fn a_builtin_gives_each_warning_once_for_a_line() {
    let lines =
        "for i in 1 2 3; do\n expr '{n = 2 ^ 8}' '{n = 10 ^ 2}'\n expr '{n = 2 ^ 8}'\ndone 2>&1";
    expect(&NATIVE, &format!("{lines} | grep -c warning"), "3");
    let script = format!("cat >script <<'END'\n{lines}\nEND\n. ./script | grep -o '(.*)'");
    expect(&NATIVE, &script, "(./script:2)\n(./script:2)\n(./script:3)");
}

#[test]
fn bash_s_builtin_sees_an_operator_that_became_a_redirection() {
    let run = |line: &str, printed: &str| {
        let script = format!(
            "exec 2>/dev/null; n=6 null=/dev/null; : >5\n{line}\necho ${{k-unset}} ${{error%%:*}}"
        );
        expect(&[BASH], &script, printed);
    };
    for line in [
        "expr { k = n > 5 }",
        "expr { k = n >> 1 }",
        "expr { k = n >=5 }",
        "expr { k = n < 5 }",
        "expr { k = n > $n } >/dev/null 2>&1",
        "expr '{k = 1}' { k = n > \"${n}\" }",
        "trap 'expr { k = n > 5 }' USR1; kill -USR1 $$",
        "trap ': >/dev/null' DEBUG; expr { k = n > 5 }",
    ] {
        run(line, "unset syntax error");
    }
    for line in [
        "expr { k = n '>' 5 } 2>log",
        "expr { k = n \\> 5 } >/dev/null 2>&1 </dev/null",
        "expr { k = $(( (n) > 5 )) } >\"$null\"",
        "expr { k = \"n > 5\" } >&2",
        "expr '{k = n > 5}' >log",
        "{ expr { k = 1 }; } >log",
        "f() { expr { k = 1 }; }; f >log",
        "trap 'expr { k = 1 }' USR1; kill -USR1 $$ >log",
    ] {
        run(line, "1");
    }
}
