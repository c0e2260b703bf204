//! Lists from standard input and from arrays, in real shells.

use crate::support::Finish;
use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, BOURNE, FUNCTIONS, KSH, MKSH, NATIVE, POSH, YASH, ZSH, ZSH_FALLBACK,
    expect, installed,
};

#[test]
fn a_pipe_a_file_or_a_variable_gives_the_list() {
    let script = r#"seq 100000 | expr -dp 'mean(-)' 'percentile(-, 95)'
        printf '4.0K\n1.5G\n' >sizes; expr --human=2 'sum(iec(-))' <sizes
        set -- 3 4.5; x=$*; expr -d 'worst = max(x)'; total=$(seq 4 | expr -ep 'sum(-)'); echo $worst $total"#;
    expect(&BOURNE, script, "50000.5\n95000.05\n1.50G\n4.5 10");
}

#[test]
fn a_call_that_does_not_name_the_input_leaves_it_alone() {
    let script =
        r#"seq 3 | while read -r n; do x="$n 1"; expr -ep 'sum(x) - max(-1, - n)' 2>&1; done"#;
    expect(&BOURNE, script, "3\n4\n5");
}

#[test]
fn input_that_cannot_be_read_is_no_empty_list() {
    let script = "expr -ep 'sum(-)' <&- 2>/dev/null; echo $? ${error%%:*}; error=
        expr -ep 'sum(-)' 0>file 2>/dev/null; echo $? ${error%%:*}";
    expect(&ALL, script, "2 cannot read\n2 cannot read");
}

#[test]
fn input_that_does_not_block_is_waited_for() {
    let script = "{ echo 1; sleep 0.3; echo 2; } | { dd iflag=nonblock count=0 2>/dev/null; expr -p 'sum(-)'; }";
    expect(&ALL, script, "3");
    expect(&ALL[..1], &script.replace("expr -p", "\"$EXPR\" -p"), "3");
}

#[test]
fn endless_input_is_refused_at_its_first_fault() {
    let script = "expr -ep 'sum(-)' </dev/zero 2>/dev/null; echo ${error%%:*}; yes 2>&- | EXPR_EXPLAIN=0 expr -ep 'count(-)' 2>&1";
    let message =
        "expr: not a number: line 1 of standard input holds 'y', at column 7 of 'count(-)'";
    expect(&ALL, script, &format!("overflow\n{message}"));
}

#[test]
fn a_script_on_bash_s_standard_input_gives_its_own_next_lines() {
    let script = r#"printf '%s\n' '. husky-expr.sh' "expr -ep 'sum(-)'" 1 2 >script; bash <script"#;
    expect(&[BASH], script, "3");
}

#[test]
fn a_signal_ends_the_wait_for_input() {
    let script = |signal| {
        format!(
            "mkfifo idle; exec 3<>idle; trap 'echo trap' {signal}; (sleep 0.3; kill -{signal} $$) &
            expr -ep 'sum(-)' <&3 2>message; echo $?; cut -d, -f1 message; wait"
        )
    };
    expect(&NATIVE, &script("INT"), "trap\n130");
    expect(
        &NATIVE,
        &script("TERM"),
        "trap\n2\nexpr: cannot read: standard input: interrupted by a signal",
    );
}

#[test]
fn the_builtins_take_whole_arrays() {
    let script = r#"a=(4 '' 1.5); a[9]=10; typeset -A h; key='é ]$(echo ran)'; h[$key]=7; h[k]=-2; typeset -a none
        expr -dp 'count(a)' 'sum(a[@])' 'median(a)' 'sum(h)' 'min(h)' 'count(none)' | paste -sd ' ' -
        expr -dp '(a[9] = 1) + (a[20] = 2) + sum(a)' '(h[$key] = 1) + (h["new"] = 5) + sum(h)' '(b[3] = 4) * sum(b)'"#;
    expect(&NATIVE, script, "3 15.5 4 5 -2 0\n11.5\n10\n16");
    let script = "f() { local -n list=$1; expr -ep 'sum(list)'; }; a=(1 2); f a; f 'a[1]'; (exit 3) | (exit 4); expr -ep 'max(PIPESTATUS)'";
    expect(&[BASH], script, "3\n2\n4");
}

#[test]
fn an_element_is_one_number_and_is_never_evaluated() {
    let script = r#"a=(1 'b[$(echo ran)]'); typeset -A h; h[é]='1 2'; expr -ep 'sum(a)' 2>&1 | cut -d, -f1; expr -ep 'sum(h)' 2>&1 | cut -d, -f1"#;
    for (shell, index) in [(BASH, 1), (ZSH, 2)] {
        let first = format!("expr: not a number: element {index} of 'a' holds 'b[$(echo ran)]'");
        expect(
            &[shell],
            script,
            &format!("{first}\nexpr: not a number: element 'é' of 'h' holds '1 2'"),
        );
    }
}

#[test]
fn a_function_never_takes_one_element_for_the_array() {
    let check = "expr -ep 'sum(a)' 2>/dev/null; echo $? ${error%%:*}";
    for (shells, array) in [
        (
            &[BASH_FALLBACK, ZSH_FALLBACK, KSH, MKSH, YASH][..],
            "a=(1 2)",
        ),
        (&[BASH_FALLBACK, KSH, MKSH, POSH], "a[0]=1; a[1]=2"),
        (&[BASH_FALLBACK, KSH, MKSH, POSH], "a[5]=2"),
        (&[BASH_FALLBACK, KSH], "typeset -A a; a[0]=1; a[k]=2"),
        (&[BASH_FALLBACK, KSH, MKSH], "b=(1 2); typeset -n a=b"),
    ] {
        expect(shells, &format!("{array}; {check}"), "2 bad subscript");
    }
}

#[test]
fn a_list_too_long_for_the_function_is_told_to_use_a_pipe() {
    for shell in installed(&FUNCTIONS) {
        let done = shell
            .command("x=$(seq 50000); EXPR_EXPLAIN=1; expr -ep 'sum(x)'")
            .finish();
        assert!(
            done.err.starts_with("expr: cannot read") && done.err.contains("pipe a long list"),
            "{}",
            done.err
        );
    }
}
