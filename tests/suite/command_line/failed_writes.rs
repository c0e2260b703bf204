//! Writes that fail, in the program and in every shell.

use std::os::unix::process::ExitStatusExt;
use std::{fs::File, io};

use crate::support::shell::{ALL, NATIVE, expect, installed};
use crate::support::{Finish, expr};

/// A pipe that nobody reads.
fn closed_pipe() -> io::PipeWriter {
    io::pipe().unwrap().1
}

#[test]
fn a_failed_write_is_status_3() {
    let full = || File::create("/dev/full").unwrap();
    for line in [&["1"][..], &["{n=1}"], &["--help"]] {
        assert_eq!(
            expr(line).stdout(full()).finish().parts(),
            (3, "", "expr: write error: No space left on device\n")
        );
    }
    assert_eq!(expr(&["1", "+"]).stderr(full()).finish().status, Some(3));

    let script =
        "expr 1 >/dev/full; echo $?; expr --print 1 >&-; echo $?; expr '{n = 4}' >&-; echo $? $n";
    expect(
        &ALL,
        script,
        "expr: write error: No space left on device\n3\nexpr: write error: Bad file descriptor\n3\n0 4",
    );
}

#[test]
fn a_closed_pipe_kills_the_program() {
    assert_eq!(
        expr(&["1"])
            .stdout(closed_pipe())
            .status()
            .unwrap()
            .signal(),
        Some(libc::SIGPIPE)
    );
}

#[test]
fn a_closed_pipe_gives_a_builtin_the_same_status_and_spares_the_shell() {
    for shell in installed(&NATIVE) {
        let done = shell
            .command("expr 1; echo $? >&2; trap '' PIPE; expr 1; echo $? >&2")
            .stdout(closed_pipe())
            .finish();
        assert_eq!(
            done.parts(),
            (0, "", "141\nexpr: write error: Broken pipe\n3\n"),
            "{shell:?}"
        );
    }
}

#[test]
fn a_file_size_limit_spares_the_shell() {
    expect(
        &NATIVE,
        "ulimit -f 1; expr $(printf %05000d 1) >file; echo $?",
        "153",
    );
}
