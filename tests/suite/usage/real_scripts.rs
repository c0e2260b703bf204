//! Real tools that lean on expr give the same results with ours first in PATH.

use std::os::unix::fs::PermissionsExt;
use std::{env, fs, path::Path};

use crate::support::shell::{BASH, installed};
use crate::support::{Finish, command, has_gnu_expr, has_tool, program};

/// Runs `script` with `expr` first in PATH. Returns its output, and how often it called that expr.
fn run_with(expr: &Path, folder: &Path, script: &str) -> (String, usize) {
    let tools = folder.join("tools");
    fs::create_dir_all(&tools).unwrap();
    fs::write(
        tools.join("expr"),
        "#!/bin/sh\necho >>\"$CALLS\"; exec \"$REAL_EXPR\" \"$@\"\n",
    )
    .unwrap();
    fs::set_permissions(tools.join("expr"), fs::Permissions::from_mode(0o755)).unwrap();
    fs::write(tools.join("calls"), "").unwrap();
    let mut shell = command("sh");
    shell
        .env(
            "PATH",
            format!("{}:{}", tools.display(), env::var("PATH").unwrap()),
        )
        .current_dir(folder);
    let output = shell
        .env("REAL_EXPR", expr)
        .env("CALLS", tools.join("calls"))
        .args(["-ec", script])
        .succeed();
    (output, fs::read(tools.join("calls")).unwrap().len())
}

#[track_caller]
fn same_as_with_gnu(folder: &Path, script: &str) -> String {
    let ours = run_with(&program(), folder, script);
    assert_eq!(ours, run_with("/usr/bin/expr".as_ref(), folder, script));
    assert!(ours.1 > 10, "expr was called only {} times", ours.1);
    ours.0
}

#[test]
#[ignore = "slow"]
fn an_autotools_project_configures_the_same_and_builds() {
    if !["autoreconf", "automake", "libtoolize", "make", "cc"]
        .into_iter()
        .all(has_tool)
        || !has_gnu_expr()
    {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let configure = "AC_INIT([greeter], [1.0])\nAM_INIT_AUTOMAKE([foreign])\nLT_INIT\nAC_PROG_CC\n\
        AC_ARG_WITH([word], [], [AC_SUBST([WORD], [$withval])])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n";
    let makefile = "lib_LTLIBRARIES = libword.la\nlibword_la_SOURCES = word.c\nlibword_la_LDFLAGS = -version-info 3:1:2\n\
        bin_PROGRAMS = greet\ngreet_SOURCES = greet.c\ngreet_LDADD = libword.la\nAM_CPPFLAGS = -DWORD='\"$(WORD)\"'\n";
    for (name, text) in [
        ("configure.ac", configure),
        ("Makefile.am", makefile),
        ("word.c", "const char *word(void) { return WORD; }\n"),
        (
            "greet.c",
            "#include <stdio.h>\nconst char *word(void);\nint main(void) { return puts(word()) < 0; }\n",
        ),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    command("autoreconf")
        .arg("-i")
        .current_dir(&folder)
        .succeed();
    let script = "rm -rf build; mkdir build; cd build
        ../configure --prefix=/opt/greeter/ --with-word='hello=a/b' --disable-static CFLAGS='-O1 -g'
        cat Makefile libtool; make; ./greet";
    assert!(same_as_with_gnu(folder.path(), script).ends_with("\nhello=a/b\n"));
}

#[test]
fn shunit2_gives_the_same_report() {
    if !has_tool("shunit2") || !has_gnu_expr() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let suite = "test_passes() { for n in 1 2 3 4 5 6; do assertEquals $n $n; done; }
        test_fails() { assertEquals 1 2; assertNull x; }
        test_skips() { startSkipping; assertTrue false; }
        SHUNIT_COLOR=none; . shunit2\n";
    fs::write(folder.path().join("suite"), suite).unwrap();
    let report = same_as_with_gnu(folder.path(), "bash ./suite 2>/dev/null || true");
    assert!(
        report.contains("Ran 3 tests") && report.contains("skipped=1"),
        "{report}"
    );
    for bash in installed(&[BASH]) {
        assert_eq!(
            bash.command("SHUNIT_PARENT=./suite; . ./suite")
                .current_dir(&folder)
                .finish()
                .out,
            report
        );
    }
}
