//! `. husky-expr.sh`, after each way of installing. `init.rs` has `--init`.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use crate::support::shell::{BASH, BOURNE, Shell, installed};
use crate::support::{
    Finish, ROOT, SEARCH_PATH, build_folder, command, has_library, has_tool, install,
};

const SCRIPT: &str = r#"set -eu; set -- one 'two words'
    . husky-expr.sh || exit 1
    cd /; expr '{n = 6 * 7}'; echo "$n $# $2"; command -V expr | head -n 1 | grep -c builtin || :"#;

/// The shells, with their builtin if they have one.
fn shells() -> impl Iterator<Item = Shell> {
    installed(&BOURNE).filter(|shell| shell.is_native || !matches!(shell.name, "bash" | "zsh"))
}

fn with_path(shell: Shell, bin: &Path, script: &str) -> std::process::Command {
    let mut run = shell.bare(script);
    run.env("PATH", format!("{}:{}", *SEARCH_PATH, bin.display()));
    run
}

#[track_caller]
fn expect_loading_from(bin: &Path) {
    for shell in shells() {
        let done = with_path(shell, bin, SCRIPT).finish();
        let expected = format!("42 2 two words\n{}\n", u8::from(shell.is_native));
        assert_eq!(done.parts(), (0, &*expected, ""), "{shell:?}: {bin:?}");
    }
}

#[test]
fn it_loads_with_any_libdir_and_through_a_link() {
    let folder = tempfile::tempdir().unwrap();
    let elsewhere = folder.path().join("other libraries");
    for libdir in ["lib", "lib64", elsewhere.to_str().unwrap()] {
        let prefix = folder.path().join("it's $(here)");
        install(&prefix).args(["--libdir", libdir]).succeed();
        expect_loading_from(&prefix.join("bin"));

        let links = tempfile::tempdir().unwrap();
        let loader = links.path().join("husky-expr.sh");
        symlink(prefix.join("bin/husky-expr.sh"), loader).unwrap();
        expect_loading_from(links.path());

        install(&prefix).arg("--uninstall").succeed();
        assert!(!prefix.exists());
    }
}

#[test]
fn it_loads_from_a_folder_that_was_moved() {
    for options in [&["--relocatable"][..], &[]] {
        let folder = tempfile::tempdir().unwrap();
        let [first, moved, links] =
            ["first", "it's \"moved\" * ''", "links"].map(|name| folder.path().join(name));
        install(&first).args(options).succeed();
        fs::rename(first, &moved).unwrap();
        expect_loading_from(&moved.join("bin"));

        fs::create_dir(&links).unwrap();
        let loader = moved.join("bin/husky-expr.sh");
        symlink(&loader, links.join("husky-expr.sh")).unwrap();
        expect_loading_from(&links);

        for shell in shells() {
            let mut by_path = shell.bare(r#". "$1"; cd /; expr '{n = 3}'; echo $n"#);
            assert_eq!(by_path.arg(&loader).finish().parts(), (0, "3\n", ""));
            let mut in_subshell = shell.bare(r#"(. "$1"; expr '{n = 3}'; echo $n); :"#);
            assert_eq!(
                in_subshell.arg(&loader).finish().parts(),
                (0, "3\n", ""),
                "{shell:?}"
            );
            let mut relative = with_path(shell, "bin".as_ref(), SCRIPT);
            assert!(relative.current_dir(&moved).succeed().starts_with("42 "));
        }
    }
}

#[test]
fn it_starts_no_process() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    for options in [&["--relocatable"][..], &[]] {
        install(folder.path()).args(options).succeed();
        for shell in shells().filter(|_| has_tool("strace")) {
            let mut trace = command("strace");
            trace.args(["-fe", "trace=process", "-o"]).arg(&log);
            trace.args(shell.words()).args(["-c", ". husky-expr.sh"]);
            let path = format!("{}:{}/bin", *SEARCH_PATH, folder.path().display());
            trace.env("PATH", path).succeed();
            let calls = fs::read_to_string(&log).unwrap();
            assert!(
                !calls.contains("clone") && !calls.contains("fork"),
                "{shell:?}: {calls}"
            );
        }
    }
}

#[test]
fn bash_and_zsh_get_the_function_where_the_library_will_not_load() {
    if !has_library() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    install(folder.path()).succeed();
    let library = "lib/husky-expr/libhusky_expr_builtin.so";
    fs::write(folder.path().join(library), "damaged").unwrap();
    for shell in shells() {
        let done = with_path(shell, &folder.path().join("bin"), SCRIPT).finish();
        assert_eq!(done.parts(), (0, "42 2 two words\n0\n", ""), "{shell:?}");
        // Without an || after the loading line, set -e applies inside the loader.
        for line in [". husky-expr.sh", r#"eval "$(husky-expr --init auto)""#] {
            let script = format!("set -e; {line}; expr '{{n = 3}}'; echo $n");
            let done = with_path(shell, &folder.path().join("bin"), &script).finish();
            assert_eq!(done.parts(), (0, "3\n", ""), "{shell:?}: {line}");
        }
    }
}

#[test]
fn a_copy_of_the_loader_alone_fails_and_says_why() {
    let folder = tempfile::tempdir().unwrap();
    install(folder.path()).arg("--relocatable").succeed();
    fs::remove_dir_all(folder.path().join("share")).unwrap();
    for shell in shells() {
        let done = with_path(shell, &folder.path().join("bin"), SCRIPT).finish();
        assert_eq!((done.status, &*done.out), (Some(1), ""), "{shell:?}");
        assert!(
            done.err.contains("cannot find share/husky-expr"),
            "{}",
            done.err
        );
    }
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn an_open_shell_outlives_an_upgrade() {
    let script = r#". husky-expr.sh; expr '{n = 1}'
        "$1" --from "$2" --prefix "$PWD/old" >/dev/null 2>&1; expr '{n += 1}'
        "$1" --from "$2" --prefix "$PWD/new" >/dev/null 2>&1; ln -sfn new current
        [ -n "${POSH_VERSION-}" ] || rm -r old
        expr '{n += 1}'; . husky-expr.sh; expr '{n += 1}'; echo $n"#;
    for shell in shells() {
        let folder = tempfile::tempdir().unwrap();
        let mut installer = install(&folder.path().join("old"));
        installer.succeed();
        symlink("old", folder.path().join("current")).unwrap();
        let mut run = with_path(shell, &folder.path().join("current/bin"), script);
        run.arg(installer.get_program()).arg(build_folder());
        let done = run.current_dir(&folder).finish();
        assert_eq!(done.parts(), (0, "4\n", ""), "{shell:?}");
    }
}

#[test]
fn init_of_an_installation_defines_the_same_functions_as_that_of_a_lone_program() {
    let folder = tempfile::tempdir().unwrap();
    install(folder.path()).succeed();
    let script = r#"show() (eval "$("$1" --init sh)"; typeset -f | grep -v _husky_expr_program=)
        show "$1" >installed; show "$EXPR" >lone; grep -c HUSKY_EXPR_FUNCTION lone >/dev/null && diff installed lone"#;
    for shell in shells().filter(|shell| matches!(shell.name, "bash" | "zsh" | "mksh" | "yash")) {
        let mut run = shell.bare(script);
        run.arg(folder.path().join("bin/expr"));
        let done = run.current_dir(&folder).finish();
        assert_eq!(done.parts(), (0, "", ""), "{shell:?}");
    }
}

/// `UPDATE_SNAPSHOTS=1` writes them again.
#[test]
fn the_installer_s_shell_files_are_current() {
    let folder = Path::new(ROOT).join("packaging/shell");
    let files = husky_expr::internal::installed_files();
    for (name, text) in &files {
        if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
            fs::write(folder.join(name), text).unwrap();
        }
        assert!(
            fs::read(folder.join(name)).unwrap() == *text,
            "{name} is out of date"
        );
    }
    assert_eq!(fs::read_dir(folder).unwrap().count(), files.len());
}

#[test]
fn bash_gets_the_newer_builtin_when_it_loads_again() {
    let script = r#". husky-expr.sh; . husky-expr.sh; expr '{n = 1}'; library=lib/husky-expr/libhusky_expr_builtin.so
        sed 's/expr (husky-expr) /expr (newer-expr) /' $library >new; mv new $library
        . husky-expr.sh; expr --version | cut -d' ' -f2"#;
    for shell in installed(&[BASH]) {
        let folder = tempfile::tempdir().unwrap();
        install(folder.path()).succeed();
        let mut run = with_path(shell, &folder.path().join("bin"), script);
        assert_eq!(run.current_dir(&folder).succeed(), "(newer-expr)\n");
    }
}
