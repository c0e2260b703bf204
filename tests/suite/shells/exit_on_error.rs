//! `EXPR_ON_ERROR=exit`: a Husky call that fails ends the script.

use crate::support::shell::Shell;
use crate::support::shell::{ALL, BOURNE, FUNCTIONS, installed};
use crate::support::{Finish, command, expr};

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
    let script = r#"expr -dt '1 > 2'; expr -d 1 - 1; expr "$cov" + 0; expr -v n 1 +
        (expr -dp cov; echo never); echo $?; x=$(expr -dp cov; echo never); echo $? $x
        EXPR_ON_ERROR=return; expr -dp cov; EXPR_ON_ERROR=; expr -dp cov; echo on"#;
    expect_end(&BOURNE, script, 0, "0\n2\n2\non\n");
}

#[test]
fn an_unknown_value_fails_only_a_shell_s_husky_call() {
    let script = "EXPR_ON_ERROR=quit; expr 1 + 1; expr -e 'n = 1' 2>&1; echo $? ${n-unset}";
    expect_end(
        &BOURNE,
        script,
        0,
        "2\nexpr: EXPR_ON_ERROR is 'quit'; it must be return or exit\n2 unset\n",
    );
    assert_eq!(
        expr(&["-p", "1"]).env("EXPR_ON_ERROR", "quit").succeed(),
        "1\n"
    );
}

#[test]
fn a_function_that_has_lost_its_program_ends_the_script() {
    let script = r#"cp "$EXPR" .; eval "$(./expr --init sh)"; printf '#!/bin/sh\nexit 1\n' >other; chmod +x other; mv other expr
        expr 1 + 1; echo $?; expr -dt 'cov < 80' || echo passed"#;
    expect_end(&FUNCTIONS, script, 3, "3\n");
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
