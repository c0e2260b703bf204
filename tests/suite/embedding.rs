//! The C API and the Rust example, as the author of a shell would use them.

use std::fs::{self, File};

use crate::support::{Finish, ROOT, command, has_library, has_tool, library, release};

#[test]
fn a_c_host_works_and_is_clean_under_valgrind() {
    if !has_tool("cc") || !has_library() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let host = folder.path().join("host");
    let flags = [
        "-std=c99",
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-Ibuiltin/include",
        "tests/suite/mocks/host.c",
    ];
    command("cc")
        .args(flags)
        .arg(library())
        .arg(format!("-Wl,-rpath,{}", release().display()))
        .arg("-o")
        .arg(&host)
        .current_dir(ROOT)
        .succeed();
    let expected = "status 0, n 3\n\
        2> expr: cannot assign: 'fixed' is a constant, at column 1 of 'fixed = n = 9'\nstatus 2, n 3\n\
        1> b\nstatus 0, n 3\n\
        status 1, n 18446744073709551616\n\
        status 0, n text\n\
        status 0, n 5\n\
        2> expr: write error: No space left on device\nstatus 3, n 5\n\
        status 130, n 5\n\
        status 3, n 5\n\
        null 3\n";
    assert_eq!(command(&host).succeed(), expected);
    if has_tool("valgrind") {
        let flags = ["-q", "--error-exitcode=9", "--leak-check=full"];
        assert_eq!(
            command("valgrind").args(flags).arg(&host).succeed(),
            expected
        );
    }
}

#[test]
fn the_example_shell_runs_husky_s_own_examples() {
    let script = tempfile::NamedTempFile::new().unwrap();
    let lines = "expr {n = 1 + 2}      # a comment\necho $n\nexpr {n*=2}\necho $n\nexpr { k = n > 5 }\necho $k $status\n\
        set zero {0}\nexpr {n /= zero}\necho $status $error\n";
    fs::write(&script, lines).unwrap();
    let printed = command(release().join("examples/husky_shell"))
        .stdin(File::open(&script).unwrap())
        .succeed();
    assert_eq!(
        printed,
        "3\n6\n1 0\n2 division by zero: 6 / 0, at column 3 of 'n /= zero'\n"
    );
}
