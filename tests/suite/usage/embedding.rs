//! The C API and the Rust example, as the author of a shell would use them.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BASH, installed};
use crate::support::{
    Finish, ROOT, build_folder, command, has_library, has_locale, has_tool, library, words,
};

/// Builds one of the C files in `mocks`, if that can be done here.
fn compiled(name: &str, folder: &Path) -> Option<PathBuf> {
    if !has_tool("cc") || !has_library() {
        return None;
    }
    let host = folder.join(name);
    let mut cc = command("cc");
    cc.args([
        "-std=c99",
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-Ibuiltin/include",
    ]);
    cc.arg(format!("tests/suite/mocks/{name}.c")).arg(library());
    cc.arg(format!("-Wl,-rpath,{}", build_folder().display()));
    cc.arg("-o").arg(&host).current_dir(ROOT).succeed();
    Some(host)
}

#[test]
fn the_header_has_this_version() {
    let parts = env!("CARGO_PKG_VERSION").split('.');
    let number = parts.fold(0, |number, part| {
        number * 100 + part.parse::<u32>().unwrap()
    });
    let header = crate::support::read("builtin/include/husky_expr.h");
    assert!(header.contains(&format!("#define HUSKY_EXPR_VERSION {number}\n")));
}

#[test]
fn a_c_host_that_describes_its_variables_gets_the_guards() {
    let folder = tempfile::tempdir().unwrap();
    let Some(host) = compiled("typed_host", folder.path()).filter(|_| has_locale("en_US.UTF-8"))
    else {
        return;
    };
    for (line, status, start) in [
        (
            "-v count 1+1",
            2,
            "expr: cannot assign: 'count' takes only a plain integer",
        ),
        (
            "--husky n=byte=256",
            2,
            "expr: cannot assign: 'byte' is an integer variable of 8 bits",
        ),
        (
            "--husky n=fixed=1",
            2,
            "expr: cannot assign: 'fixed' is read-only",
        ),
        (
            "--print secret",
            2,
            "expr: cannot read: 'secret' is write-only",
        ),
        (
            "--husky vault[3]+=1",
            2,
            "expr: cannot read: 'vault[3]' is write-only",
        ),
        ("--husky padded+=1", 0, "padded=11\n"),
        ("--print (padded=12345)+padded", 2, "expr: cannot read"),
        (
            "--husky table[$padded]=table[$lower]=1",
            0,
            "table 0 the=1\ntable 0 0010=1\n",
        ),
        ("--decimal table[$key]=1/4", 0, "table 0 $(a b)=0.25\n"),
        ("--decimal list[1]=1/4", 2, "expr: cannot assign"),
        ("--print {typo}", 2, "expr: not a number: 'typo' is not set"),
        ("-p sum(vault)", 2, "expr: cannot read"),
        ("0.5 -p sum(-)", 2, "expr: cannot read"),
        ("0.5 -p sum(list)", 2, "expr: bad subscript"),
        (
            "-p 1+",
            2,
            "expr: syntax error: an operand is missing, at column 3 of '1+' (job.sh:12)\nexit\n",
        ),
        ("old --print {typo}", 0, "0\n"),
        ("length é", 0, "1\n"),
        ("a < B", 1, "0\n"),
        ("-v prompt $x", 0, "prompt=$x\n"),
        ("old -v prompt $x", 2, "expr: cannot assign"),
        (
            "--husky table[$key]+=list[1]+=2",
            0,
            "list 1 -=42\ntable 0 $(a b)=42\n",
        ),
        (
            "--husky table[$key]=list[1]*=7",
            2,
            "expr: cannot assign: 'list[1]' is an integer variable of 8 bits",
        ),
        ("--print list[0]", 2, "expr: bad subscript"),
        (
            "old --print list[1]",
            2,
            "expr: bad subscript: 'list[1]' is an element, and arrays need",
        ),
    ] {
        let done = command(&host).args(words(line)).finish();
        assert!(
            done.status == Some(status) && done.out.starts_with(start),
            "{line}: {done:?}"
        );
    }
    assert_eq!(
        command(&host).args(["--init", "bash"]).finish().parts(),
        (0, "", "")
    );
    let done = command(&host).args(["empty", "1"]).finish();
    assert!(
        done.status == Some(3) && done.err.contains("sizeof"),
        "{done:?}"
    );
}

#[test]
fn a_host_with_no_locale_of_its_own_follows_its_variables() {
    if has_locale("en_US.UTF-8") {
        let mut host = MemoryHost::default()
            .with("LANG", "en_US.UTF-8")
            .with("LC_COLLATE", "C");
        assert_eq!(host.run(&["length", "é"]).out, "1\n");
        assert_eq!(host.run(&["a", "<", "B"]).out, "0\n");
    }
}

#[test]
fn the_program_s_init_leaves_a_builtin_that_is_ours_alone() {
    for shell in installed(&[BASH]) {
        let done = shell.run(r#"eval "$("$EXPR" --init sh)"; type -t expr"#);
        assert_eq!(done.parts(), (0, "builtin\n", ""));
    }
}

#[test]
fn a_c_host_works_and_is_clean_under_valgrind() {
    let folder = tempfile::tempdir().unwrap();
    let Some(host) = compiled("host", folder.path()) else {
        return;
    };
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
        set zero {0}\nexpr {n /= zero}\necho $status $error\n\
        integer n\nexpr -v n text\necho $n\nexpr --exact {n = 2 ** 31}\necho $status\nexpr -v n length é\necho $n\n";
    fs::write(&script, lines).unwrap();
    let printed = command(build_folder().join("examples/husky_shell"))
        .env("LC_ALL", "C.UTF-8")
        .stdin(File::open(&script).unwrap())
        .succeed();
    assert_eq!(
        printed,
        "3\n6\n1 0\n2 division by zero: 6 / 0, at column 3 of 'n /= zero'\n6\n2\n1\n"
    );
}
