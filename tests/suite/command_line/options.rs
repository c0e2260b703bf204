//! Short options and `-v NAME`, and the order of options.

use husky_expr::Variables;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BOURNE, NATIVE, TYPED, expect};
use crate::support::{Finish, expr, has_locale, seeded, words};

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
        ("-p {p␣*␣2} {p=1+2}", 0, "8\n3\n"),
        ("--print (-p) -p+1", 0, "-4\n-3\n"),
        ("-p 1 -t", 2, ""),
        ("-p --wrap -t 0", 1, "0\n"),
        ("-d -p", 2, ""),
    ] {
        let done = MemoryHost::default().with("p", "4").run(&words(line));
        assert_eq!((done.status, &*done.out), (Some(status), printed), "{line}");
    }
}

#[test]
fn a_line_with_a_classic_operator_stays_classic() {
    assert_eq!(expr(&["-t", "!=", "-p"]).succeed(), "1\n");
    for line in ["-d file : .*", "-p 1 & 2", "-e a | b", "-dx 1"] {
        let done = MemoryHost::default().run(&words(line));
        assert!(
            done.err
                .starts_with("expr: syntax error: unexpected argument"),
            "{line}"
        );
    }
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

/// Options that do not contradict each other, in their order here and shuffled.
fn options_in_two_orders() -> impl Strategy<Value = [Vec<&'static str>; 2]> {
    let mode = select(
        &[
            "",
            "-d",
            "-e",
            "--decimal",
            "--exact",
            "--wrap",
            "--checked",
            "-dp",
            "-te",
        ][..],
    );
    let format = select(&["", "--base 16", "--base=2", "--scale 2", "--human", "--si"][..]);
    let others = subsequence(vec!["-p", "--print", "-t", "--test", "--husky"], 1..4);
    (select(&["", "-v r"][..]), mode, format, others).prop_flat_map(
        |(target, mode, format, others)| {
            let options = [vec![target, mode, format], others].concat();
            [
                Just(options.clone()).boxed(),
                Just(options).prop_shuffle().boxed(),
            ]
        },
    )
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn options_mean_the_same_in_every_order(
        orders in options_in_two_orders(),
        expression in select(&["n*1000/7", "n=n/4", "n>100", "(-n)", "2**40", "{n+=1}"][..]),
    ) {
        let [first, second] = orders.map(|options| {
            let mut host = MemoryHost::default().with("n", "10");
            let done = host.run(&words(&format!("{} {expression}", options.join(" "))));
            (done, host.variables)
        });
        prop_assert!(first.0.status != Some(2) || first.1.get("error").is_some(), "{}", first.0.err);
        prop_assert_eq!(first, second);
    }

    #[test]
    fn a_line_is_read_alike_whatever_is_set(
        line in prop::collection::vec(select(words("-d -e -p -t -v -dt -x -gt --x --si --base --print --wrap 2 8 + < r=1 {r=3}")), 1..6),
        dialect in select(&["", "husky"][..]),
    ) {
        let [bare, with_namesakes] = ["", "d e p t v dt x gt si base print wrap"].map(|names| {
            let host = MemoryHost::default().with("EXPR_DIALECT", dialect);
            let mut host = words(names).iter().fold(host, |host, name| host.with(name, "5"));
            (host.run(&line), host.get("r").map(Vec::from))
        });
        prop_assert_eq!(bare, with_namesakes);
    }
}

#[test]
fn an_option_after_a_long_one_is_an_option_in_every_shell() {
    let script = "n=5; expr --wrap -t 'n > 100' || expr --base 16 -e 255
        expr --husky -d 'n = 7 / 2'; expr -d -v x '9 / 2'; expr --scale 1 -v y -d 'n + x'; echo $n $x $y";
    expect(&BOURNE, script, "ff\n3.5 4.5 8.0");
}

#[test]
fn with_any_option_but_husky_a_group_is_one_argument() {
    for options in ["-d", "--checked", "-t", "-v r --husky"] {
        let mut host = MemoryHost::default();
        let done = host.run(&words(&format!("{options} {{x=7 + 2}}")));
        assert_eq!((&*done.answer(), host.get("x")), ("not a number", None));
        assert!(
            done.err.contains("quote the whole expression"),
            "{}",
            done.err
        );
    }
    assert_eq!(expr(&["--husky", "{x=7", "+", "2}"]).succeed(), "x=9\n");
}

#[test]
fn bad_options_assign_nothing() {
    for (line, cause) in [
        ("-e -v a -v b n=1", "-v is given twice"),
        ("-e -v a", "missing operand"),
        ("-e -v --print n=1", "not a variable name"),
        ("-e n=1 --print", "options go first"),
        ("-e --scale -v a n=1", "--scale takes a number"),
        ("-e -v", "-v takes the name"),
        ("--husky n=1 -d", "'-d' follows an expression"),
        ("-d 7 / 2 -t", "'-t' follows an expression"),
        ("-t n=1 -lt 2", "'-lt' is not an option"),
        ("--wrap --n", "'--n' is not an option"),
        ("--human --scale 1 n=1", "write --human=N"),
        ("--si --human n=1", "--si and --human are two formats"),
        ("--si 2 n=1", "write --si=2"),
        (
            "-v a --clock 1536 n=1",
            "write --clock=N, and to print several numbers, put -p",
        ),
    ] {
        let mut host = MemoryHost::default();
        let done = host.run(&words(line));
        assert!(
            done.status == Some(2) && done.err.contains(cause),
            "{line}: {}",
            done.err
        );
        assert_eq!(host.variables.iter().count(), 0);
    }
}

#[test]
fn help_may_follow_husky_s_options() {
    for line in ["-d --help", "-v n --scale 2 --help"] {
        assert!(
            MemoryHost::default()
                .run(&words(line))
                .out
                .starts_with("Usage:")
        );
    }
}

#[test]
fn the_last_use_of_one_format_wins() {
    assert_eq!(
        expr(&[]).args(words("--base 2 --base 8 9")).succeed(),
        "11\n"
    );
    assert_eq!(
        expr(&[]).args(words("--si=3 --si -p 1500 2")).succeed(),
        "1.5k\n2\n"
    );
}

/// Estonian sorts `t` after `z`, so a pattern such as `-[a-z]` misses `-t`.
#[test]
fn the_functions_know_the_short_options_in_estonian() {
    if has_locale("et_EE.UTF-8") {
        let script =
            "export LC_ALL=et_EE.UTF-8; [ -z \"${BASH_VERSION-}\" ] || shopt -u globasciiranges
            n=5; expr -t 'n > 4' && expr -v m -t 'n + 1' && echo $m";
        expect(&BOURNE, script, "6");
    }
}
