//! `packaging/install`. `.ci/check-installs` covers the packages.

use std::process::Command;
use std::{fs, path::Path};

use crate::support::shell::{NATIVE, installed};
use crate::support::{Finish, ROOT, command, has_library, has_tool, program, release};

/// Without cargo in PATH, as under sudo, it installs what is built.
fn install(stage: &Path) -> Command {
    let mut install = command(Path::new(ROOT).join("packaging/install"));
    install
        .env("PATH", "/usr/bin:/bin")
        .env("CARGO_TARGET_DIR", release().parent().unwrap());
    install
        .env("DESTDIR", stage)
        .args(["--prefix", "/my tools"]);
    install
}

fn files_in(folder: &Path) -> String {
    command("find")
        .args([".", "!", "-type", "d"])
        .current_dir(folder)
        .succeed()
}

#[test]
fn an_install_gives_the_builtins_even_through_a_link_and_can_be_undone() {
    if !has_library() {
        return;
    }
    let stage = tempfile::tempdir().unwrap();
    install(stage.path()).succeed();
    install(stage.path()).succeed();
    let files = files_in(stage.path());
    assert!(
        ["include/husky_expr.h", "share/man/man1/husky-expr.1"]
            .iter()
            .all(|file| files.contains(file)),
        "{files}"
    );

    let link = stage.path().join("link");
    std::os::unix::fs::symlink("my tools/bin/husky-expr", &link).unwrap();
    for shell in installed(&NATIVE) {
        let script = r#"expr '{n = 3}'; echo $n; type expr; eval "$(expr --init sh)"; expr 4"#;
        assert_eq!(
            shell.command(script).env("EXPR", &link).succeed(),
            "3\nexpr is a shell builtin\n4\n"
        );
    }
    fs::remove_file(link).unwrap();

    install(stage.path()).arg("--uninstall").succeed();
    assert_eq!(
        fs::read_dir(&stage).unwrap().count(),
        0,
        "{}",
        files_in(stage.path())
    );
}

#[test]
fn the_line_that_it_prints_works_in_the_user_s_shell() {
    let folder = tempfile::tempdir().unwrap();
    for shell in ["bash", "zsh", "dash", "ksh", "fish"]
        .into_iter()
        .filter(|shell| has_library() && has_tool(shell))
    {
        let mut install = install("".as_ref());
        install
            .arg("--prefix")
            .arg(folder.path().join(r#"it's "$my" \ tools"#))
            .env("SHELL", format!("/bin/{shell}"));
        let script = format!(
            "{}\nexpr '{{n = 1}}'; echo $n",
            install.succeed().lines().last().unwrap()
        );
        assert_eq!(
            command(shell)
                .args(["-c", &script])
                .env("HOME", folder.path())
                .succeed(),
            "1\n",
            "{script}"
        );
    }
}

/// A static target makes no shared library.
#[test]
fn a_build_without_the_library_gives_the_function_and_says_so() {
    let (stage, built) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    assert!(
        install(stage.path())
            .arg("--from")
            .arg(built.path())
            .finish()
            .err
            .contains("nothing is built")
    );

    install(stage.path()).succeed();
    fs::copy(program(), built.path().join("expr")).unwrap();
    assert!(
        install(stage.path())
            .arg("--from")
            .arg(built.path())
            .succeed()
            .contains("get the function")
    );
    let script = r#"eval "$("$0" --init bash)"; expr '{n = 3}'; echo $n; type -t expr"#;
    assert_eq!(
        command("bash")
            .args(["-c", script])
            .arg(stage.path().join("my tools/bin/expr"))
            .succeed(),
        "3\nfunction\n"
    );
}

#[test]
fn another_expr_is_never_replaced_or_removed() {
    let stage = tempfile::tempdir().unwrap();
    let other = stage.path().join("my tools/bin/expr");
    fs::create_dir_all(other.parent().unwrap()).unwrap();
    fs::write(&other, "another").unwrap();
    for action in [None, Some("--uninstall")] {
        assert!(
            install(stage.path())
                .args(action)
                .finish()
                .err
                .contains("is another expr")
        );
        assert_eq!(fs::read(&other).unwrap(), b"another");
    }
}
