//! `--init`: which code a shell gets, and how that finds the program.

use std::path::Path;

use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, BOURNE, DASH, FUNCTIONS, KSH, MKSH, NATIVE, ZSH, ZSH_FALLBACK,
    expect_bare, expect_each_loading, installed,
};
use crate::support::{Finish, ROOT, command, has_library, has_tool, program};

#[test]
fn every_shell_s_code_gives_any_bourne_shell_an_expr_that_assigns() {
    let script = r#"for name in sh dash ash ksh mksh yash /bin/sh bash zsh /usr/bin/fish; do
        (eval "$("$EXPR" --init $name)"; expr '{n = 1}'; printf %s "$n"); done"#;
    expect_bare(&BOURNE, script, "1111111111");
    expect_bare(
        &[DASH],
        r#"BASH_VERSION=5.2 ZSH_VERSION=5.9; eval "$("$EXPR" --init sh)"; expr '{n = 1}'; echo $n"#,
        "1",
    );
}

#[test]
fn zsh_loads_it_where_it_quotes_as_csh_does() {
    for setup in ["setopt csh_junkie_quotes", "emulate csh"] {
        for name in ["auto", "zsh", "sh"] {
            let script = format!(
                "{setup}\neval \"$(\"$EXPR\" --init {name} || echo exit 1)\"; expr '{{n = 3}}'; echo $n"
            );
            expect_bare(&[ZSH, ZSH_FALLBACK], &script, "3");
        }
        let script = format!("{setup}\nLOAD; expr '{{n = 3}}'; echo $n");
        expect_each_loading(&[ZSH, ZSH_FALLBACK], &script, "3");
    }
}

#[test]
fn getopts_and_wait_work_just_after_loading() {
    let options =
        "set -- -abc; all=; while getopts abc option; do all=$all$option; done; echo $all";
    expect_each_loading(&BOURNE, &format!("LOAD; {options}"), "abc");
    expect_each_loading(&BOURNE, "LOAD; true & wait; echo $?", "0");
}

#[test]
fn a_trap_may_load_and_call_expr_after_a_failure() {
    let script =
        r#"(report() { LOAD; expr '{n = 3}'; echo "$? $n"; }; trap report EXIT; exit 5); echo $?"#;
    expect_each_loading(&BOURNE, script, "0 3\n5");
}

#[test]
fn any_ifs_will_do() {
    for setup in ["IFS=", "IFS=:/-e", "unset IFS"] {
        let script = format!(r#"{setup}; LOAD; expr '{{n = 3}}'; echo "$n""#);
        expect_each_loading(&BOURNE, &script, "3");
    }
}

#[test]
fn the_eval_fails_for_an_unknown_shell() {
    let script = r#"eval "$("$EXPR" --init nosuch 2>&-)"; echo $?; set -e; eval "$("$EXPR" --init nosuch 2>&-)"; echo on"#;
    expect_bare(&ALL, script, "2");
}

#[test]
fn only_a_known_version_gets_the_builtin() {
    let script = |versions: &str| {
        format!(
            r#"for version in {versions}; do (
            BASH_VERSION=$version ZSH_VERSION=$version; eval "$("$EXPR" --init "$0")"; typeset -f expr >/dev/null; printf %s $?
        ); done"#
        )
    };
    expect_bare(
        &[BASH],
        &script("3.2.57 4.2.53 4.3.48 4.4.0 5.3.0 6.0.0"),
        "000110",
    );
    expect_bare(
        &[ZSH],
        &script("5.8.1 5.9 5.9.1 5.9.2 5.9.999.3-test"),
        "01110",
    );
}

#[test]
fn an_open_shell_follows_an_upgrade_that_moves_a_link() {
    let script = r#"
        mkdir 1 2 work; cp "$EXPR" 1; cp "$EXPR" 2; ln -s 1 current; ln -s current/expr link; ln -s expr 1/husky; ln -s expr 2/husky
         top=$PWD; export PWD
        try() { (
            cd "$1"; PATH=$top/current:$PATH; eval "$("$2" --init sh)"
            cd "$top"; ln -sfn 2 current; mv 1 gone; rmdir work; cd /; expr '{n = 6 * 7}'; echo "$n"
        ); mv gone 1; mkdir work; ln -sfn 1 current; }
        try . ./link; try work ../current/expr; try / husky; try current ./expr
        eval "$(./link --init sh)"; rm link; expr 1 + 2"#;
    expect_bare(&FUNCTIONS, script, "42\n42\n42\n42\n3");
}

#[test]
fn a_program_that_is_gone_is_never_a_result() {
    let script = r#"cp "$EXPR" .; eval "$(./expr --init sh)"; printf '#!/bin/sh\nexit 1\n' >other; chmod +x other; mv other expr
        expr 1 - 1; echo $?; rm expr; expr '{n = 1}' 2>/dev/null; [ $? -ge 3 ] && echo failed"#;
    expect_bare(&FUNCTIONS, script, "3\nfailed");
}

/// Builds one of the C files beside this one as a library to preload.
fn preloadable(name: &str, folder: &Path) -> std::path::PathBuf {
    let library = folder.join(format!("{name}.so"));
    let source = Path::new(ROOT).join(format!("tests/suite/mocks/{name}.c"));
    command("cc")
        .args(["-shared", "-fPIC", "-Werror", "-o"])
        .arg(&library)
        .arg(source)
        .succeed();
    library
}

#[test]
fn init_needs_no_proc() {
    if has_tool("cc") && has_library() {
        let folder = tempfile::tempdir().unwrap();
        let mut init = command(program());
        let with_proc = init.args(["--init", "bash"]).succeed();
        assert_eq!(
            init.env("LD_PRELOAD", preloadable("no_proc", folder.path()))
                .succeed(),
            with_proc
        );
    }
}

#[test]
fn the_builtin_works_with_a_malloc_that_aligns_to_eight_bytes() {
    for shell in installed(&[BASH]).filter(|_| has_tool("cc")) {
        let folder = tempfile::tempdir().unwrap();
        let script = r#"expr a : [a]; expr abab : '\(ab\)\1'; expr '{a = b = 2}'; expr --exact --print 'a ** 70'"#;
        let mut bash = shell.command(script);
        bash.env("LD_PRELOAD", preloadable("loose_malloc", folder.path()));
        assert_eq!(bash.succeed(), "1\nab\n1180591620717411303424\n");
    }
}

#[test]
fn auto_gives_each_shell_the_best_that_it_can_have() {
    let script = r#"eval "$("$EXPR" --init auto)"; expr '{n = 3}'; echo "$n"; type expr | head -n 1 | grep -c builtin"#;
    expect_bare(&NATIVE, script, "3\n1");
    expect_bare(&FUNCTIONS, script, "3\n0");
}

#[test]
fn set_k_while_loading_does_no_harm() {
    let script = "set -k; LOAD; expr '{n = 3}'; set +k; expr '{n += 1}'; echo $n";
    expect_each_loading(&[BASH, BASH_FALLBACK, KSH, MKSH], script, "4");
}

#[test]
fn loading_again_enables_a_builtin_that_was_disabled() {
    for (shell, disable) in [(BASH, "enable -n expr"), (ZSH, "disable expr")] {
        let script = format!("LOAD; {disable}; LOAD; expr '{{n = 3}}'; echo $n; type expr");
        expect_each_loading(&[shell], &script, "3\nexpr is a shell builtin");
    }
}
