//! Which failed calls end the script, and that they end it as `exit` would.

use crate::support::shell::Shell;
use crate::support::shell::{ALL, BOURNE, FUNCTIONS, TYPED, YASH, installed, lone_program};
use crate::support::{Finish, command, expr, has_tool};

#[track_caller]
fn expect_end(shells: &[Shell], script: &str, status: i32, printed: &str) {
    for shell in installed(shells) {
        let done = shell.run(&format!("EXPR_ON_ERROR=exit; cov=n/a\n{script}"));
        assert_eq!(
            (done.status, &*done.out),
            (Some(status), printed),
            "{shell:?}: {script}: {}",
            done.err
        );
    }
}

#[test]
fn a_failure_ends_the_script_wherever_the_call_stands() {
    for call in [
        "if expr -dt 'cov < 80'; then echo low; else echo high; fi",
        "expr -d \"$cov\" / 2 || echo caught",
        "! expr '{n = 1 / 0}'",
        "f() { while :; do expr -e 'n++' && echo never; echo loop; break; done; }; g() { f; echo g; }; g",
        "eval 'expr -e --nosuch 1; echo eval'",
        "echo 'expr -v n -d cov; echo file' >file; . ./file",
        "if expr -dt - '<' 80; then echo low; fi",
        "expr -v n -t '|' '>=' 1 || echo caught",
        "expr --human $empty || echo caught",
        "trap 'expr -e n++; echo signal' USR1; kill -USR1 $$; :",
    ] {
        expect_end(
            &BOURNE,
            &format!("trap 'echo trap $?' EXIT\n{call}\necho on"),
            2,
            "trap 2\n",
        );
    }
    expect_end(
        &BOURNE,
        "trap 'echo ${error%%:*}' EXIT; expr -dp cov",
        2,
        "not a number\n",
    );
    expect_end(&ALL, "expr -dp 1 >/dev/full || :; echo on", 3, "");
}

#[test]
fn anything_else_lets_the_script_go_on() {
    let script = r#"expr -dt '1 > 2'; expr -d 1 - 1; expr "$cov" + 0; expr -v n 1 +; expr -d + 1
        (expr -dp cov; echo never); echo $?; x=$(expr -dp cov; echo never); echo $? $x
        EXPR_ON_ERROR=return
        expr -dp cov; expr -dp cov; EXPR_ON_ERROR=; expr -dp cov; echo on"#;
    expect_end(&BOURNE, script, 0, "0\n2\n2\non\n");
}

#[test]
fn under_set_e_a_test_that_fails_ends_the_script_with_no_setting() {
    let script = |call: &str| {
        format!("unset EXPR_ON_ERROR; set -e\nf() {{ if {call}; then :; fi; }}; f || :; echo on")
    };
    for test in [
        "expr -dt 'cov < 80'",
        "expr --test '{cov}' >&-",
        "expr -d \"$cov\" '<' 80",
        "expr -e 1 = a=b",
        "expr -d 'cov >= 80'",
        "expr -d $empty '<' 80",
        "expr -et - = 80",
        "expr -d 'cov < 80' -t",
        "expr -v n -t cov",
        "EXPR_MODE=none expr -t 1",
    ] {
        expect_end(&BOURNE, &script(test), 2, "");
    }
    for other in [
        "expr -t 0",
        "expr -d \"$cov\" / 2",
        "expr -dp 'cov < 80'",
        "expr -d 'cov < 0 ? 0 : cov'",
        "expr -d 'n = cov < 80'",
        "expr '{n = 1 / 0}'",
        "expr \"$cov\" + 0",
        "EXPR_ON_ERROR=return expr -t cov",
        "{ set +e; expr -t cov; }",
    ] {
        expect_end(&BOURNE, &script(other), 0, "on\n");
    }
}

#[test]
fn a_prefix_turns_the_guard_off_for_one_call() {
    let script = "EXPR_ON_ERROR=return expr -t cov || echo $?\nEXPR_ON_ERROR=return expr -t 1; expr -t cov || echo on";
    expect_end(&BOURNE, script, 2, "2\n");
    expect_end(
        &BOURNE,
        &format!("EXPR_ON_ERROR=; set -e\n{script}"),
        2,
        "2\n",
    );
}

#[test]
fn neither_set_e_nor_the_err_trap_gets_in_between() {
    for setup in [
        "set -e",
        "trap 'echo err; exit 0' ERR",
        "set -e; trap 'echo err' ERR",
    ] {
        for call in ["f", "expr -e 'n = 1 / 0'"] {
            let script = format!(
                "{setup}; trap 'echo bye $?' EXIT; f() {{ expr -e 'n = 1 / 0'; }}; {call}; echo on"
            );
            expect_end(&TYPED, &script, 2, "bye 2\n");
        }
    }
}

#[test]
fn the_exit_trap_sees_the_script_s_arguments_and_options() {
    let others = Vec::from_iter(BOURNE.iter().copied().filter(|shell| *shell != YASH));
    for call in [
        "expr -dt 1/0",
        "if expr -dt 1/0; then :; fi; echo on",
        "! expr -dt 1/0 2>/dev/null",
    ] {
        let script = format!(
            "set -ex -- dir; trap 'echo $? $# ${{1-}}; case $- in *e*x* | *x*e*) echo kept; esac' EXIT\n{call}"
        );
        expect_end(&others, &script, 2, "2 1 dir\nkept\n");
        // yash runs every trap before it leaves the function.
        expect_end(&[YASH], &script, 2, "2 0\nkept\n");
    }
    expect_end(
        &BOURNE,
        "(trap 'echo bye' EXIT; expr -dt 1/0); echo $?",
        0,
        "bye\n2\n",
    );
    expect_end(&BOURNE, "trap '' URG; expr -dt 1/0 || echo on", 2, "");
}

#[test]
fn fish_ends_with_the_call_s_status() {
    if !has_tool("fish") {
        return;
    }
    let home = tempfile::tempdir().unwrap();
    for (call, status) in [
        ("if expr -dt 'cov < 80'; exit 1; end", 2),
        ("while expr -dt - '<' 80; end", 2),
        ("function f; not expr -d cov; end; f", 2),
        ("if expr -t (printf %0200000d 1); end", 3),
    ] {
        let script = format!(
            "$argv --init fish | source; trap 'echo bye' EXIT; set EXPR_ON_ERROR exit; set cov ''\n{call}; echo on"
        );
        let mut fish = command("fish");
        fish.args(["--no-config", "-c", &script])
            .arg(lone_program());
        let done = fish.env("HOME", home.path()).finish();
        assert!(
            done.status >= Some(status) && done.out == "bye\n",
            "{call}: {done:?}"
        );
    }
}

#[test]
fn an_unknown_value_is_reported_once_a_call_has_failed_and_counts_as_exit() {
    let script = "EXPR_ON_ERROR=quit; expr 1 + 2>&-; expr -e 'n = 1'; echo $n; { expr -e 'n +' | tail -n 1; } 2>&1 | tail -n 1
        expr -e 'n /= 0' || echo on";
    expect_end(
        &BOURNE,
        script,
        2,
        "1\nexpr: EXPR_ON_ERROR is 'quit'; it must be auto, exit or return\n",
    );
    assert_eq!(
        expr(&["-p", "1"]).env("EXPR_ON_ERROR", "quit").succeed(),
        "1\n"
    );
}

#[test]
fn a_function_that_has_lost_its_program_ends_the_script() {
    let script = r#"cp "$EXPR" .; eval "$(./expr --init sh)"; printf '#!/bin/sh\nexit 1\n' >other; chmod +x other; mv other expr
        expr 1 + 1 || echo $?; expr -dt 'cov < 80' || echo passed"#;
    expect_end(&FUNCTIONS, script, 3, "3\n");
    expect_end(
        &FUNCTIONS,
        &format!("EXPR_ON_ERROR=; set -e; {script}"),
        3,
        "3\n",
    );
    expect_end(
        &FUNCTIONS,
        &format!("EXPR_ON_ERROR=; {script}"),
        0,
        "3\npassed\n",
    );
}

#[test]
fn a_prompt_lives() {
    for shell in installed(&ALL) {
        let folder = tempfile::tempdir().unwrap();
        let typed = ". husky-expr.sh\nEXPR_ON_ERROR=exit\nexpr -ep '1 / 0'\necho $? >status\n";
        std::fs::write(folder.path().join("typed"), typed).unwrap();
        let mut prompt = command("setsid");
        prompt
            .arg("--wait")
            .args(shell.words())
            .arg("-i")
            .current_dir(&folder);
        prompt
            .env("PATH", shell.path_with_loader())
            .env("HOME", folder.path());
        prompt
            .stdin(std::fs::File::open(folder.path().join("typed")).unwrap())
            .finish();
        let status = std::fs::read_to_string(folder.path().join("status"));
        assert_eq!(status.ok().as_deref(), Some("2\n"), "{shell:?}");
    }
}
