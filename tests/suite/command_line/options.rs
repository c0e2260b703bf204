//! Short options, and `-v NAME` with Husky's options.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BOURNE, NATIVE, TYPED, expect};
use crate::support::{Finish, expr, words};

#[test]
fn a_user_s_function_can_add_an_option() {
    let script = r#"calc() { expr -d "$@"; }
        set -eu; n=7; calc 'half = n / 2' 'n++'; calc --test 'half > 4' || calc -t 'half > 4' || echo $half $n"#;
    expect(&BOURNE, script, "3.5 8");
}

#[test]
fn short_options_mean_what_their_long_ones_do() {
    for (line, status, printed) in [
        ("-dp 9/4", 0, "2.25\n"),
        ("-p -e 2**33", 0, "8589934592\n"),
        ("-edp 9/4", 0, "2.25\n"),
        ("-tdp 0.5-.5", 1, "0\n"),
        ("-e --base 2 -5", 0, "-101\n"),
        ("-p {p␣*␣2} {p = 1 + 2}", 0, "8\n3\n"),
        ("--print -p", 0, "-4\n"),
        ("--print 1 -t", 0, "1\n0\n"),
        ("-p 1 -p", 0, "1\n-4\n"),
        ("-p 1 -t", 2, ""),
        ("-p --wrap -t 1", 2, ""),
        ("-d -p", 2, ""),
    ] {
        let done = MemoryHost::default().with("p", "4").run(&words(line));
        assert_eq!((done.status, &*done.out), (Some(status), printed), "{line}");
    }
}

#[test]
fn a_line_with_a_classic_operator_stays_classic() {
    assert_eq!(expr(&["-t", "!=", "-p"]).succeed(), "1\n");
    for line in ["-d file : .*", "-p 1 + 2", "-e a | b", "-dx 1"] {
        let done = MemoryHost::default().run(&words(line));
        assert!(
            done.err
                .starts_with("expr: syntax error: unexpected argument"),
            "{line}"
        );
    }
}

#[test]
fn without_an_option_the_husky_dialect_reads_a_short_one_as_an_expression() {
    let mut host = MemoryHost::default().with("EXPR_DIALECT", "husky");
    assert_eq!(host.run(&["-p"]).parts(), (0, "", ""));
}

#[test]
fn every_shell_sends_the_variables_of_these_lines() {
    let script = r#"load=1.51 bytes=3145728 n=14
        expr -dt 'load > 1.5' && echo busy
        expr -v size -e --human bytes; expr -v due --scale 2 'load + n'; expr -v hex --base 16 'n += 1'
        expr -v half -d 'n / 2'; echo $size $due $hex $n $half
        expr -v low -dt 'load < 1'; echo $? $low; expr -v n --base 2 'n -= 10'; echo $n"#;
    expect(&BOURNE, script, "busy\n3.0M 15.51 f 15 7.5\n1 0\n101");
}

#[test]
fn the_variable_is_assigned_with_the_expression_s_own_targets_or_nothing_is() {
    let script = r#"exec 2>/dev/null; n=1 r=old; readonly fixed=1
        expr -v fixed -e 'n = 2'; echo $? $n "$error"
        expr -v r -e 'fixed = 2'; expr -v r -e 'n = 3' 4; expr -v r --scale 1 n / 2; expr -v 1r -e 'n = 5'; echo $? $n $r"#;
    expect(
        &BOURNE,
        script,
        "2 1 cannot assign: 'fixed' is read-only\n2 1 old",
    );
    let script = "expr -v a -e 'a[2] = 5' 2>/dev/null; echo $? ${a[2]-unset}";
    expect(&NATIVE, script, "2 unset");
}

#[test]
fn an_integer_variable_gets_no_formatted_text() {
    let script = "exec 2>/dev/null; typeset -i i=7; ff=9 n=1
        for format in --base=16 --human --scale=2; do expr -v i -d $format 'n = 255 * 1k / 1024 + 0 * ff' || echo refused; done
        echo $i; expr -v i --human 1536 || expr -v OPTIND --base 16 255 || echo $i";
    expect(&TYPED, script, "refused\nrefused\n255\n255");
}

#[test]
fn the_program_prints_the_variable_after_the_others() {
    let mut call = expr(&["-v", "size", "--human", "n *= 2"]);
    assert_eq!(call.env("n", "768").succeed(), "n=1536\nsize='1.5K'\n");
}
