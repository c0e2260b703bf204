//! Each limit, and ten times past it, inside a bash that has little memory, stack and time.

use crate::support::shell::{BASH, NATIVE, expect};

/// `times N TEXT` sets `$t` to N copies of TEXT. `try` shows a call's status and how its output starts.
const SETUP: &str = r#"
    ulimit -v 2000000; ulimit -t 120; ulimit -s 1024; set -f
    times() { t=$(yes -- "$2" | head -n "$1" | tr -d '\n'); }
    try() { expr "$@" >out 2>&1; echo "$? $(head -c 40 out | cut -d: -f1-2)"; }
"#;

#[track_caller]
fn check(script: &str, expected: &[&str]) {
    expect(
        &[BASH],
        &format!("{SETUP}{script}\nexpr --print 6*7"),
        &[expected, &["42"]].concat().join("\n"),
    );
}

#[test]
fn husky_nests_to_its_limit() {
    let script = r#"for depth in 10000 10001 100000; do
        times $depth ')'; close=$t; times $depth '('; try --print "${t}7$close"
        times $depth '~'; try --print "${t}7"
        times $depth 'a='; try --print "${t}7"
        times $depth '**1'; try --print "7$t"
        times $depth ')'; close=$t; times $depth 'round('; try --print "${t}6.5$close"
        times $depth ']'; close=$t; times $depth 'a['; a=(7 7 7 7 7 7 7 7); try --print "${t}0+7$close"
        times $depth ':0'; close=$t; times $depth '1?'; try --print "${t}7$close"
    done"#;
    check(
        script,
        &[&["0 7"; 7][..], &["2 expr: too deep"; 14]].concat(),
    );
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn classic_lines_and_patterns_nest_without_limit() {
    let script = r#"for depth in 1000 300000; do
        times $depth ' )'; close=$t; times $depth '( '; try $t 7 $close
        times $depth 'length '; try $t abc
        times $depth '\)'; close=$t; times $depth '\('; try a : "${t}a$close"
        times $depth '*'; try aaa : "a$t"
    done"#;
    check(script, &["0 7", "0 1", "0 a", "0 3"].repeat(2));
}

#[test]
#[ignore = "slow"]
fn flat_input_of_any_length_works() {
    let script = r#"
        times 1000000 '1+'; try --print "${t}0"
        times 1000000 '1 + '; try $t 0
        times 1000000 '0?1:'; try --print "${t}2"; try --print "1?3:${t}2"
        times 1000000 /directory; try "$t/leaf" : '.*/\(.*\)'; try length "$t"; try "$t" : '\(/[a-z]*\)*'
        try index "${t}Z" "${t^^}" \> 0; try "$t" = "$t"; expr -v copy "$t"; echo ${#copy}
        LC_ALL=C.UTF-8; try "é$t" : '.*'"#;
    let expected = [
        "0 1000000",
        "0 1000000",
        "0 2",
        "0 3",
        "0 leaf",
        "0 10000000",
        "0 /directory",
        "0 1",
        "0 1",
        "10000000",
    ];
    check(script, &[&expected[..], &["0 10000001"]].concat());
}

#[test]
#[ignore = "slow"]
fn numbers_stop_at_their_limit() {
    let script = r#"
        times 4000000 7; try $t % 10; try $t \* $t
        times 40000000 7; try $t + 1; try $t \> 1"#;
    check(
        script,
        &[
            "0 7",
            "3 expr: number too large",
            "3 expr: number too large",
            "0 1",
        ],
    );
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn exact_numbers_stop_at_their_limit() {
    let script = r#"
        EXPR_MODE=exact; times 40000000 7; try --print "$t"; try --print t; try --print '16#(t)'
        try --print '9 ** 9 ** 9'; try --print '1 << 1p'; try --print '(1 << 9M) * (1 << 9M)'
        times 9000 ')'; close=$t; times 9000 '(1<<12M)-('; try --print "${t}0$close"
        try --base 2 '1 << 12M'"#;
    let expected = [
        &["2 expr: overflow"; 6][..],
        &[
            "2 expr: memory exhausted",
            "0 1000000000000000000000000000000000000000",
        ],
    ];
    check(script, &expected.concat());
}

#[test]
#[ignore = "slow"]
fn fractions_and_lists_of_arguments_stop_at_their_limits() {
    let script = r#"
        times 1000000 '1,'; try --print "max(${t}7)"
        times 1000000 '1/3+'; try --scale 1 "${t}0"
        times 1000000 '/3'; try --scale 1 "1$t"
        times 40000000 7; try --scale 1 "0.$t"; try --scale 1 t; try --print 'si(t)'; try --scale "$t" 1
        times 9000 ')'; close=$t; times 9000 '7**20000-('; try --scale 0 "${t}0$close"
        try --scale 1000 '(22 / 7) ** 10000 * 0'"#;
    let too_big = "2 expr: overflow";
    let expected = [
        "0 7",
        "0 333333.3",
        "0 0.0",
        too_big,
        too_big,
        too_big,
        "2 expr: --scale takes a number from 0 to 1",
        "2 expr: memory exhausted",
        "0 0.00000000000000000000000000000000000000",
    ];
    check(script, &expected);
}

#[test]
fn decimals_stop_at_their_limits() {
    let script = r#"EXPR_MODE=decimal
        for x in 1e19999 1e20001 1e-20001 1e99999999999999999999 'exp(1e99)' '1.01 ** 1e9' '2 ** (1e9 / 7)'; do
            try --print "$x > 0"
        done
        times 100000 9; try --print "1e$t" "0.$t""#;
    let too_big = "2 expr: overflow";
    check(script, &[&["0 1"][..], &[too_big; 7]].concat());
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn a_long_inexact_expression_is_neither_deep_nor_slow() {
    let script = r#"EXPR_MODE=decimal
        times 30000 'sqrt(2) + '; try --print "${t}0 == 30000 * sqrt(2)"
        times 4000 ')'; close=$t; times 4000 'sqrt(3) - ('; try --print "${t}1$close"
        times 40 ')'; close=$t; times 40 'asin(sin('; try --print "${t}0.5$close$close"
        times 40 'pi() * 99 % (7 + '; try --test "${t}0$close""#;
    check(script, &["0 1", "0 1", "0 0.5", "0 "]);
}

#[test]
fn roots_and_logarithms_that_do_not_fit_in_memory_are_an_error() {
    let script = r#"EXPR_MODE=decimal; size=$(sed -n 's/^VmSize:[^0-9]*\([0-9]*\).*/\1/p' /proc/$$/status)
        for room in 4000 2000 1000 500 200; do
            ulimit -v $((size + room)); expr --husky 'x = (2 ** 9500 + 1) ** (1 / 19)' 'x = ln(7 ** 20000)' 2>/dev/null
            expr --husky 'x = tan(1e19999)' 'x = 0.1 + exp(-1e9) > 0.1' 'x = ceil((1 + 1e-19000) ** (1 / 16))' 2>/dev/null
            case $?:${error-} in 0:* | '2:memory exhausted'*) echo lives ;; esac
        done"#;
    expect(&NATIVE, script, &["lives"; 5].join("\n"));
}

#[test]
fn exact_numbers_that_do_not_fit_in_memory_are_an_error() {
    let script = r#"
        EXPR_MODE=exact; ulimit -v $(( $(sed -n 's/VmSize:\(.*\)kB/\1/p' /proc/$$/status) + 30000 ))
        try '{n = 3 ** 8000000}'; try --base 2 '1 << 3M'; try --test '1 << 3M'; echo "${n-unset}"
        times 9000 ')'; close=$t; times 9000 '7**20000-('; try --scale 0 "${t}0$close""#;
    check(
        script,
        &[
            "2 expr: memory exhausted",
            "2 expr: memory exhausted",
            "0 ",
            "unset",
            "2 expr: memory exhausted",
        ],
    );
}

#[test]
#[ignore = "slow"]
fn patterns_stop_at_their_limits() {
    let script = r#"
        try aaa : 'a\{1,32767\}'; try aaa : 'a\{1,327670\}'
        try ab : '\(\(ab\)\{1,400\}\)\{1,400\}'; try ab : '\(\(ab\)\{1,4000\}\)\{1,4000\}'
        for size in 400 4000; do times $size a; try $t : '\(.*\)\(.*\)\(.*\)\(.*\)\1\2\3\4b'; done
        times 120000 a; try $t : '\(\(a\|aa\)\{1,200\}\)\{1,200\}b'; try $t : '\(\(a\|aa\)\{1,200\}\)\{1,200\}'"#;
    let (too_big, too_complex) = (
        "3 expr: regular expression too big",
        "3 expr: regular expression too complex",
    );
    check(
        script,
        &[
            "0 3",
            "2 expr: Regular expression too big",
            "0 ab",
            too_big,
            too_complex,
            too_complex,
            "1 ",
            too_complex,
        ],
    );
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn running_out_of_memory_is_an_error() {
    let script = r#"
        times 5000000 '1+'; sum=${t}0; targets=$(seq -f '(v%g=1)+' 400000)0; times 5000000 'a*'; stars=$t
        ulimit -v $(( $(sed -n 's/VmSize:\(.*\)kB/\1/p' /proc/$$/status) + 100000 ))
        try --print "$sum"; try a : "$stars"; try "{$targets}"; echo "${v1-unset}""#;
    check(
        script,
        &[
            "2 expr: memory exhausted",
            "3 expr: memory exhausted",
            "2 expr: memory exhausted",
            "unset",
        ],
    );
}

#[test]
#[ignore = "slow"]
fn a_million_calls_do_not_grow_the_shell() {
    let script = r#"
        size() { sed -n 's/VmRSS:\(.*\)kB/\1/p' /proc/$$/status; }
        calls() {
            for ((i = 0; i < $1; i++)); do
                expr '{n = i * 2}'; expr "{m = $i}"; expr '{n / 0}'; expr '{n +}'; expr '{fixed = 1}'
                expr -v leaf /a/é : '.*/\(.*\)'; expr 99999999999999999999 + $i; expr a : '\('; expr a b; expr a '<' b
                expr '{a[1] = c[$leaf] += 1}' '{r = round(i / 7)}'; expr --scale 2 '2 ** 70 / i'
            done >/dev/null 2>&1
        }
        typeset -A c; leaf=é; readonly fixed; LC_ALL=C.UTF-8; EXPR_EXPLAIN=1
        calls 1000; before=$(size); calls 100000; echo $n $(( $(size) - before < 500 ))"#;
    expect(&NATIVE, script, "199998 1");
}

#[test]
#[ignore = "slow"]
fn calls_with_lists_do_not_grow_the_shell() {
    let script = r#"
        size() { sed -n 's/VmRSS:\(.*\)kB/\1/p' /proc/$$/status; }
        calls() {
            for ((i = 0; i < $1; i++)); do
                expr -d 'n = median(a)'; expr -d 'm = stdev(h)'; expr -dp 'percentile(-, 9)' <lines; expr -ep 'sum(x)'
            done >/dev/null 2>&1
        }
        a=(1 2.5 1e30); typeset -A h; h[é]=1; h[k]=2; x='1 n/a'; seq 9 >lines
        calls 1000; before=$(size); calls 50000; echo $n $(( $(size) - before < 500 ))"#;
    expect(&NATIVE, script, "2.5 1");
}

#[test]
#[ignore = "slow"]
fn only_a_list_that_is_put_in_order_has_a_limit() {
    let script = r#"ones() { yes 1 | head -n $1; }
        ones 20000000 | expr -dp 'median(-)'; ones 20000001 | expr -dp 'median(-)' 2>&1 | cut -d: -f2
        ulimit -v $(( $(sed -n 's/VmSize:\(.*\)kB/\1/p' /proc/$$/status) + 16000 ))
        ones 30000000 | expr -dp 'count(-)' 'stdev(-)'; ones 5000000 | expr -dp 'median(-)' 2>&1 | cut -d: -f2"#;
    expect(
        &NATIVE,
        script,
        "1\n overflow\n30000000\n0\n memory exhausted",
    );
}
