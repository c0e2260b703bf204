//! Shells as people set them up: options, traps, aliases and functions.

use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, BOURNE, FUNCTIONS, KSH, MKSH, POSH, Shell, ZSH, ZSH_FALLBACK, expect,
    expect_bare, expect_each_loading,
};

const CALLS: &str = r#"n=1; expr '{n += 1}' '{m = n * 2}'; expr -v t "it's  *"; expr 1 - 1 || expr --test 'n > 5' || expr 3"#;
const SHOW: &str = r#"echo "$n $m $t""#;
const SHOWN: &str = "0\n3\n2 4 it's  *";

#[test]
fn no_option_changes_an_answer() {
    let check = |shells: &[Shell], setting: &str| {
        expect_each_loading(shells, &format!("{setting}\nLOAD\n{CALLS}\n{SHOW}"), SHOWN);
    };
    for setting in [
        "set -euaC",
        "set -f; IFS=",
        "IFS=nm1; readonly IFS",
        "unset IFS; set -u",
        "readonly PATH",
    ] {
        check(&ALL, setting);
    }
    check(&[POSH], "set -eu");
    for setting in [
        "set -o posix",
        "set -o pipefail -ET",
        "shopt -s nocasematch nullglob failglob extglob inherit_errexit 2>&-",
    ] {
        check(&[BASH, BASH_FALLBACK], setting);
    }
    for setting in [
        "emulate sh",
        "emulate ksh",
        "emulate csh",
        "setopt rc_quotes rc_expand_param extended_glob glob_subst ksh_arrays sh_word_split magic_equal_subst",
        "setopt err_return no_unset warn_create_global no_multios ignore_braces posix_builtins force_float",
    ] {
        check(&[ZSH, ZSH_FALLBACK], setting);
    }
}

/// Between the commands of a file, zsh ends if a message of its own was lost.
#[test]
fn a_script_in_a_file_runs_to_its_end() {
    let lines = format!(
        "set -e\neval \"$(\"$EXPR\" --init \"$1\")\"\n{CALLS}\nreadonly r IFS\nexpr '{{n += r}}' >&-\n{SHOW}"
    );
    let script = format!(
        "cat >file <<'END'\n{lines}\nEND\ncase $0 in busybox) busybox ash file sh ;; *) $0 file $0 ;; esac"
    );
    expect_bare(&ALL, &script, SHOWN);
}

#[test]
fn the_shell_s_options_stay_as_they_were() {
    let script = format!(
        r#"set -aeu; IFS=:; set +o >before; {CALLS}; set +o >after; cmp before after; sh -c 'echo $m' && echo "$IFS""#
    );
    expect(&ALL, &script, "0\n3\n4\n:");
}

#[test]
fn a_trace_is_never_run() {
    expect(
        &ALL,
        &format!("{{ set -x; {CALLS}; set +x; }} 2>/dev/null; {SHOW}"),
        SHOWN,
    );
    for descriptor in [1, 8, 9] {
        let script = format!(
            "exec 3>&1 >trace {descriptor}>trace; BASH_XTRACEFD={descriptor} PS4='touch ran; '; set -x; expr '{{n = 1}}'; set +x; echo $n $(ls) >&3"
        );
        expect(&[BASH, BASH_FALLBACK], &script, "1 trace");
    }
}

#[test]
fn a_trace_shows_little_of_expr_and_stays_on() {
    let script = r#"count() { sed -n "/ $1\$/,/ $2\$/p" trace | grep -vc ' at_[a-z]*$'; }
        { set -x; : at_start; . husky-expr.sh; : at_loaded; expr -d 'n = 7 / 2'; : at_called; EXPR_EXPLAIN=0 expr -t n || : at_failed; set +x; } 2>trace
        echo $n $(($(count at_start at_loaded) <= 11)) $(($(count at_loaded at_called) <= 6)) $(($(count at_called at_failed) <= 8))
        grep -c ' at_[a-z]*$' trace"#;
    expect_bare(&BOURNE, script, "3.5 1 1 1\n4");
}

#[test]
fn what_a_trap_prints_is_never_run() {
    let script =
        |setup: &str| format!("{setup}; expr '{{n = 7}}' >log; trap - DEBUG; echo $n $(ls) >&2");
    let trap = "exec >/dev/null; trap 'echo touch ran' DEBUG";
    expect(
        &[BASH, BASH_FALLBACK],
        &script(&format!("set -T; {trap}")),
        "7 log",
    );
    expect(&[ZSH, ZSH_FALLBACK, KSH], &script(trap), "7 log");
    expect(
        &[ZSH, ZSH_FALLBACK],
        &script("exec >/dev/null; TRAPDEBUG() { echo touch ran; }"),
        "7 log",
    );
}

#[test]
fn an_err_trap_runs_once_for_a_failure_and_never_for_a_success() {
    let script = "trap 'echo trapped' ERR; expr '{n = 0}'; expr 1; expr --test n; expr --test n || echo false";
    expect(
        &[BASH, BASH_FALLBACK, ZSH, ZSH_FALLBACK, KSH, MKSH],
        script,
        "1\ntrapped\nfalse",
    );
    expect(
        &[BASH, BASH_FALLBACK],
        &format!("set -E; {script}"),
        "1\ntrapped\nfalse",
    );
}

#[test]
fn a_trap_may_call_expr_in_the_middle_of_a_call() {
    let script = r#"
        ulimit -f 1000; printf '#!/bin/sh\n[ "$1" != "{n = 1}" ] || { sleep 0.05; kill -USR1 %s; }; exec "$EXPR" "$@"\n' $$ >signalling; chmod +x signalling
        eval "$(printf '%s\n' "$INIT" | sed '2s|_path=.* _husky_expr_library|_path=./signalling _husky_expr_spare=none _husky_expr_library|')"
        trap "expr '{m = 2}'" USR1; set -u
        for turn in 1 2 3 4; do n=0 m=0; expr '{n = 1}'; echo "$? $n $m"; done >log; uniq log"#;
    expect(&FUNCTIONS, script, "0 1 2");
}

#[test]
fn it_loads_and_works_whatever_the_aliases() {
    let script = format!(
        r#"[ -z "${{BASH_VERSION-}}" ] || shopt -s expand_aliases
        alias expr='noglob expr'; [ -n "${{ZSH_VERSION-}}" ] || alias noglob=
        for name in set unset export local exec return typeset declare test true builtin command enable readonly; do
            \alias $name='echo wrong'
        done
        [ -z "${{ZSH_VERSION-}}" ] || alias -g error='| wrong' -v=wrong
        LOAD
        [ -z "${{ZSH_VERSION-}}" ] || unalias -- '-v'
        eval "{}"
        {SHOW}; alias expr | grep -c 'noglob expr'"#,
        CALLS.replace('"', "\\\"")
    );
    expect_each_loading(&ALL, &script, &format!("{SHOWN}\n1"));
}

#[test]
fn it_works_whatever_the_functions() {
    let script = |names: &str| {
        format!(
            r#"for name in expr {names}; do eval "$name() {{ echo wrong; }}"; done
            LOAD; {CALLS}; {SHOW}"#
        )
    };
    expect_each_loading(&ALL, &script("true test printf"), SHOWN);
    expect_each_loading(
        &[BASH, BASH_FALLBACK],
        &script("set unset export exec local declare enable return trap shopt"),
        SHOWN,
    );
    expect_each_loading(
        &[ZSH, ZSH_FALLBACK],
        &script("set unset exec emulate setopt zmodload return trap"),
        SHOWN,
    );
}

#[test]
fn bash_can_export_the_function() {
    expect_each_loading(
        &[BASH_FALLBACK],
        r#"LOAD; export -f expr; bash -c 'expr "{n = 6 * 7}"; echo $n; expr 1 + 2'"#,
        "42\n3",
    );
}

#[test]
fn a_restricted_shell_never_gets_a_status_that_means_zero() {
    let script = "{ set -r; expr 1 + 2; echo $?; expr '{n = 1}'; echo $?; } 2>log; grep -q restricted log && echo named";
    expect(&[BASH], script, "3\n0\n0");
    expect(&[BASH_FALLBACK, ZSH_FALLBACK, KSH], script, "3\n3\nnamed");
    let script = r#"export INIT; mksh -r -c 'eval "$INIT"; expr 1 + 2; echo $?' 2>log; grep -q restricted log && echo named"#;
    expect(&[MKSH], script, "3\nnamed");
}

#[test]
fn a_setting_in_a_prefix_counts() {
    let script = "EXPR_MODE=decimal expr --print '7 / 2'; EXPR_MODE=wrap; EXPR_MODE=exact expr --print '2 ** 32'";
    expect(&BOURNE, script, "3.5\n4294967296");
}
