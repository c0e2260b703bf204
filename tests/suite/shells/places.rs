//! Errors and warnings say where in a script their call is, as far as each shell can tell.

use std::fs;

use crate::support::shell::{ALL, BOURNE, DASH, Shell, expect, installed, lone_program};
use crate::support::{Finish, command, has_tool};

const LIBRARY: &str = "# a library

share() {
    expr --decimal 'part = 1 / 0'
}
expr '{n = 2 ^ 3}'
";

const SCRIPT: &str = r#". husky-expr.sh || exit 1
. ./lib.sh
cd /
share
echo "$error" >&2
half=$(expr --print --hex 1)
EXPR_EXPLAIN=1
expr 1 +
"#;

/// What `shell` writes to standard error with these arguments, in a folder that has both files, without advice.
fn errors_of(shell: &[&str], path: &str, files: [(&str, &str); 2]) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let mut run = command(shell[0]);
    run.args(&shell[1..])
        .env("PATH", path)
        .env("HOME", folder.path());
    let errors = run.current_dir(&folder).finish().err;
    let lines = errors.split_inclusive('\n');
    let errors: String = lines
        .filter(|line| !line.starts_with("expr: help: "))
        .collect();
    // ksh93 knows a sourced file only by its absolute path.
    errors.replace(folder.path().to_str().unwrap(), ".")
}

fn errors_in(shell: Shell, arguments: &[&str], script: &str) -> String {
    let files = [("lib.sh", LIBRARY), ("report.sh", script)];
    let words = [&shell.words(), arguments].concat();
    errors_of(&words, &shell.path_with_loader(), files)
}

fn tells_lines(shell: Shell) -> bool {
    matches!(shell.name, "bash" | "zsh" | "ksh")
}

#[test]
fn a_script_and_the_file_that_it_sources_are_named() {
    for shell in installed(&BOURNE) {
        let places = match shell.name {
            "ksh" => ["./lib.sh:6", "./lib.sh:4", "./report.sh:6", "./report.sh:8"],
            _ if tells_lines(shell) => ["./lib.sh:6", "./lib.sh:4", "report.sh:6", "report.sh:8"],
            _ => ["report.sh"; 4],
        };
        let [warned, failed, refused, classic] = places;
        let message = "division by zero: 1 / 0, at column 10 of 'part = 1 / 0'";
        let expected = format!(
            "expr: warning: '^' is exclusive or, and a power is written **, at column 7 of 'n = 2 ^ 3' ({warned})\n\
            expr: {message} ({failed})\n{message}\n\
            expr: '--hex' is not an option of Husky expressions ({refused})\n\
            expr: syntax error: missing argument after '+'\n |\n | 1 +\n |     ^\n |\n = note: called from {classic}\n"
        );
        let errors = errors_in(shell, &["report.sh"], SCRIPT);
        assert!(errors.starts_with(&expected), "{shell:?}:\n{errors}");
    }
}

#[test]
fn a_function_of_the_korn_kind_is_not_taken_for_the_script() {
    let script = ". husky-expr.sh\nfunction share {\n expr '{1 / 0}'\n}\nshare";
    for shell in installed(&ALL).filter(|shell| tells_lines(*shell) || shell.name == "mksh") {
        let errors = errors_in(shell, &["report.sh"], script);
        let end = if tells_lines(shell) {
            "report.sh:3)\n"
        } else {
            "(report.sh)\n"
        };
        assert!(errors.ends_with(end), "{shell:?}: {errors}");
    }
}

#[test]
fn code_that_is_in_no_file_has_no_place() {
    let script =
        ". husky-expr.sh; f() { expr '{1 / 0}'; }; f; expr '{1 / 0}'; husky-expr '{1 / 0}'\n";
    let expected = "expr: division by zero: 1 / 0, at column 3 of '1 / 0'\n".repeat(3);
    for shell in installed(&BOURNE) {
        for arguments in [&["-c", script][..], &["-c", script, "report.sh"]] {
            assert_eq!(errors_in(shell, arguments, ""), expected, "{shell:?}");
        }
        let from_input = format!("exec {} <report.sh", shell.words().join(" "));
        assert_eq!(
            errors_in(shell, &["-c", &from_input], script),
            expected,
            "{shell:?}"
        );
    }
}

#[test]
fn a_file_that_is_sourced_under_dash_c_is_named() {
    for shell in installed(&ALL).filter(|shell| tells_lines(*shell)) {
        let errors = errors_in(
            shell,
            &["-c", ". husky-expr.sh; . ./lib.sh 2>&-; share"],
            "",
        );
        assert!(errors.ends_with(" (./lib.sh:4)\n"), "{shell:?}: {errors}");
    }
}

#[test]
fn a_file_s_name_stays_on_one_line() {
    let script = r#"name=$(printf 'a\nb\033'); echo ". husky-expr.sh; expr '{1 / 0}'" >"$name"; dash "$name" 2>&1 | cut -sd'(' -f2"#;
    expect(&[DASH], script, r"a\nb\x1b)");
}

#[test]
fn fish_names_the_file_and_the_line() {
    if has_tool("fish") {
        let load = "$argv --init fish | source\n";
        let script =
            format!("{load}source lib.fish\nshare\nexpr '{{1 / 0}}'\nset y (expr -p '1 / 0')");
        let files = [
            ("lib.fish", "function share\n expr '{1 / 0}'\nend"),
            ("report.fish", &script),
        ];
        let (path, program) = (DASH.path_with_loader(), lone_program().to_str().unwrap());
        let message = "expr: division by zero: 1 / 0, at column 3 of '1 / 0'";
        assert_eq!(
            errors_of(
                &["fish", "--no-config", "report.fish", program],
                &path,
                files
            ),
            format!("{message} (lib.fish:2)\n{message} (report.fish:4)\n{message} (report.fish)\n")
        );
        let typed = format!("{load}expr '{{1 / 0}}'");
        assert_eq!(
            errors_of(
                &["fish", "--no-config", "-c", &typed, program],
                &path,
                files
            ),
            format!("{message}\n")
        );
    }
}
