//! What holds in every shell, whether expr is a builtin or the function.

use crate::support::has_locale;
use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, DASH, FUNCTIONS, KSH, MKSH, Shell, TYPED, YASH, ZSH, ZSH_FALLBACK,
    expect, expect_with_references, installed,
};

#[test]
fn assignments_reach_the_caller() {
    let script = r#"
        n=4; expr '{n *= 3}' '{k = n > 5}'; echo "$? $n $k ${error-unset}"
        expr -v leaf /a/b.c : '.*/\(.*\)'; echo "$? $leaf"
        expr -v n 1 - 1; echo "$? $n"
        expr --print 'n = 9' 'n + 1'; expr '{a}' = '{a}'; expr 6 \* 7; echo "$(expr --print n) $n"
        EXPR_DIALECT=husky; expr n+=1; echo "$n""#;
    expect(
        &ALL,
        script,
        "0 12 1 unset\n0 b.c\n1 0\n9\n10\n1\n42\n9 9\n10",
    );
}

#[test]
fn output_goes_wherever_the_call_s_does() {
    let script = r#"
        a=$(expr 1 + 1; expr '{n = 3}'; echo "$n"; echo "$(expr --print 'n + 1')$(expr 5 | cat)"); b=`expr 6`; expr 7 >file
        f() { expr 8; }; { expr 9; f; } >>file; echo $(echo "$a") $b $(cat file) "$(f)" ${n-unset}; exec 8>eight 9>nine
        expr 10; echo 11 >&8; echo 12 >&9; cat eight nine; expr -v t $(expr 13); echo "$t""#;
    expect(&ALL, script, "2 3 45 6 7 9 8 8 unset\n10\n11\n12\n13");
}

#[test]
fn a_failure_sets_only_error() {
    let script = r#"expr '{a = 1}' '{b = (a = 2) / 0}' '{c = 3}' 2>/dev/null; echo "$? $a ${b-} ${c-}${error%%:*}""#;
    expect(&ALL, script, "2 1  division by zero");
}

#[test]
fn locals_and_exports_keep_their_nature() {
    let script = r#"
        n=1; export shown=1
        if [ -n "${KSH_VERSION-}" ]; then eval 'function f { typeset n=5; expr "{n += 1}"; echo "$n"; }'
        else f() { local n=5; expr '{n += 1}'; echo "$n"; }; fi
        f; expr '{shown += n}' '{hidden = 1}'; sh -c 'echo "$shown ${hidden-unset} ${n-unset}"'"#;
    expect(&ALL, script, "6\n2 unset unset");
}

#[test]
fn strict_modes_and_any_ifs_are_fine() {
    let script = r#"
        set -euf; IFS=n1_e; readonly IFS; set -- one two
        expr '{n = 11}'; expr -v text 'n 1'; expr 0 >/dev/null || echo "null $?"
        expr '{n /= 0}' 2>/dev/null || echo "failed $?"
        echo "$n $text $# $2"; expr 1 - 1; echo not reached"#;
    expect(&ALL, script, "null 1\nfailed 2\n11 n 1 2 two\n0");
}

#[test]
fn a_read_only_target_is_an_error_that_the_shell_survives() {
    let script = r#"
        readonly fixed=1
        expr '{a = fixed = 2}' 2>/dev/null; echo "$? ${a-unset} $fixed ${error%%,*}"
        expr -v fixed 2; expr '{b = fixed + 1}'; echo "$b"
        error=kept; readonly error; EXPR_EXPLAIN=0 expr '{1 / 0}'; echo "$? $error""#;
    let expected = "2 unset 1 cannot assign: 'fixed' is read-only\nexpr: cannot assign: 'fixed' is read-only\n2\n\
        expr: division by zero: 1 / 0, at column 3 of '1 / 0'\nexpr: cannot assign: 'error' is read-only\n2 kept";
    expect(&ALL, script, expected);
}

#[test]
fn an_integer_variable_takes_only_integers() {
    let script = r#"
        typeset -i n=1 error=7; a=1
        expr '{n += 4}'; expr -v n "$n" \* 2
        for text in 'a[$(touch ran)]' 1+1 010 ''; do expr -v n + "$text" 2>/dev/null; printf '%s ' "$?"; done
        expr '{a[$(touch ran)]}' 2>/dev/null; echo "$n $error"; ls"#;
    expect(&TYPED, script, "2 2 2 2 10 7");
}

#[test]
fn references_are_followed() {
    let script = r#"
        x=1; typeset -n r=x; typeset -n rr=r
        expr '{r += 1}' '{y = (rr = 7) + x}' '{z = r}'; echo "$x $y $z"
        expr '{x = 1}' '{r = 2}' '{x += 1}'; echo "$x"
        typeset -n prompt_name=PS4; expr -v prompt_name '$(date)' 2>/dev/null; echo "$?""#;
    expect_with_references(&[BASH, BASH_FALLBACK, KSH, MKSH], script, "7 14 7\n3\n2");
}

#[test]
fn a_reference_with_code_in_its_subscript_is_never_used() {
    let script = r#"
        a=(1 2); i='a[$(touch ran)]'; typeset -n r='a[$(touch ran)]' s='a[i]' error='a[$(touch ran)]'; rm -f ran
        for name in r s; do
            expr "{$name = 1}"; printf '%s ' "$?"; expr "{n = $name}"; printf '%s ' "$?"; expr -v $name 1; echo "$?"
        done 2>/dev/null; ls"#;
    expect_with_references(&[BASH, BASH_FALLBACK], script, "2 2 2\n2 2 2");
    let script = r#"a=(1 2); i=0; typeset -nr s='a[i]'; typeset -n r=s; i='a[$(touch ran)]'; expr '{r += 1}' 2>/dev/null; echo "$?"; ls"#;
    expect(&[MKSH], script, "2");
}

#[test]
fn special_variables_take_effect_and_do_no_harm() {
    let script = r#"
        expr -v OPTIND text 2>/dev/null; echo "$?"; expr '{OPTIND = -1}' 2>/dev/null; echo alive
        kept=$PATH; expr -v PATH /nowhere; expr '{n = 3}'; PATH=$kept; echo "$n""#;
    expect(&ALL, script, "2\nalive\n3");
    expect(
        &[BASH, ZSH, BASH_FALLBACK],
        "expr '{OPTIND = 2}'; getopts ab option -a -b; echo $option",
        "b",
    );
    expect(
        &[ZSH_FALLBACK],
        "expr -v OPTIND 2",
        "expr: cannot assign: 'OPTIND' is hidden from functions in this shell",
    );
}

#[test]
fn random_gives_a_new_number_for_each_read() {
    let script = r#"
        expr '{a = RANDOM}'; expr '{b = RANDOM}'; expr '{c = RANDOM}'; [ "$a$b" != "$b$c" ] && echo varies
        expr --test 'RANDOM - RANDOM || RANDOM - RANDOM' && echo varies"#;
    let shells = [
        BASH,
        ZSH,
        BASH_FALLBACK,
        ZSH_FALLBACK,
        KSH,
        YASH,
        Shell::function("busybox"),
        MKSH,
    ];
    expect(&shells, script, "varies\nvaries");
    // mksh changes its sequence whenever it starts a process.
    let script = r#"
        RANDOM=5; expr '{a = RANDOM - RANDOM}' '{b = RANDOM}'; c=$RANDOM; first="$a $b $c"
        RANDOM=5; a=$RANDOM; a=$((a - RANDOM)); b=$RANDOM; c=$RANDOM; [ "$first" = "$a $b $c" ] && echo same"#;
    expect(&shells[..7], script, "same");
    expect(
        &[DASH],
        "RANDOM=4; expr --print 'RANDOM * RANDOM' 'RANDOM = 1' RANDOM",
        "16\n1\n1",
    );
}

#[test]
fn no_variable_leaks_and_loading_twice_is_harmless() {
    // bash's set prints the functions last, and sed drops them.
    let script = r#"
        eval "$INIT"; eval "$(expr --init sh)"; eval "$INIT"; unset INIT; set -a
        expr '{n = 1}'; expr -v n 2; expr 3; echo "$n"
        set | sed '/^[a-z_]* () $/,$d' | grep -ai '^_*husky_expr[a-z_]*='; env | grep -ai '^[a-z_]*husky_expr'"#;
    expect(&ALL, script, "3\n2");
}

#[test]
fn the_manual_s_way_to_tell_builtin_from_function_works() {
    expect(&[BASH], "type -t expr", "builtin");
    expect(&[BASH_FALLBACK], "type -t expr", "function");
    expect(&[ZSH], "whence -w expr", "expr: builtin");
    expect(&[ZSH_FALLBACK], "whence -w expr", "expr: function");
}

#[test]
fn a_library_that_will_not_load_falls_back_quietly() {
    for shell in installed(&[BASH, ZSH]) {
        let name = shell.name;
        let script = format!(
            r#"cp "$EXPR" expr; echo broken >libhusky_expr_builtin.so
            {name} -ec 'eval "$(./expr --init {name})"; expr "{{n = 3}}"; echo $n; typeset -f expr >/dev/null'; echo $?"#
        );
        expect(&[shell], &script, "3\n0");
    }
}

#[test]
fn the_function_starts_the_program_once_and_nothing_else() {
    let script = r#"
        printf '#!/bin/sh\necho >>calls; exec "$EXPR" "$@"\n' >counter; chmod +x counter
        eval "$(printf '%s\n' "$INIT" | sed '2s|_path=.* _husky_expr_library|_path=./counter _husky_expr_spare=none _husky_expr_library|')"
        readonly fixed=1; kept=$PATH; PATH=/nowhere
        expr '{a = 1}' '{b = a + fixed}'; expr -v c 3; expr 4; PATH=$kept; echo "$a $b $c" $(wc -l <calls)"#;
    expect(&FUNCTIONS, script, "4\n1 2 3 3");
}

#[test]
fn a_long_expression_is_quick_in_the_function_too() {
    let script = format!(
        r#"ulimit -t 20; one=1; expr '{{n = {}0}}'; echo "$n""#,
        "one + ".repeat(10_000)
    );
    expect(&ALL, &script, "10000");
    expect(
        &ALL,
        &format!("ulimit -t 20; expr length {}", "RANDOM".repeat(15_000)),
        "90000",
    );
    let script = r#"ulimit -t 20; e=$(printf '(1)+%.0s' {1..25000})0; expr -e {a..h}=$e; echo $h"#;
    expect(&[ZSH_FALLBACK], script, "25000");
}

#[test]
fn the_locale_is_the_shell_s_current_one() {
    if has_locale("en_US.UTF-8") {
        let script = "unset LC_ALL; expr length é; LC_ALL=en_US.UTF-8; expr length é; expr a '<' B; LC_ALL=C; expr a '<' B";
        // yash takes no byte that the locale it started in has no character for.
        expect(&ALL[..8], script, "2\n1\n1\n0");
    }
}
