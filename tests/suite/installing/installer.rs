//! `packaging/install`. `.ci/check-installs` covers the packages.

use std::os::unix::fs::MetadataExt;
use std::process::Command;
use std::{fs, path::Path};

use crate::support::shell::{BASH_FALLBACK, NATIVE, ZSH_FALLBACK, installed, lone_program};
use crate::support::{
    Finish, ROOT, build_folder, command, has_library, has_tool, program, target_folder,
};

/// Without cargo in PATH, it installs what is built.
fn install(stage: &Path) -> Command {
    let mut install = command(Path::new(ROOT).join("packaging/install"));
    install
        .env("PATH", "/usr/bin:/bin")
        .env("CARGO_TARGET_DIR", target_folder());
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

/// Only the names are macOS's here. Its loader has not been tried.
#[test]
fn on_macos_zsh_gets_the_library_by_the_name_that_it_opens() {
    for shell in installed(&NATIVE) {
        let folder = tempfile::tempdir().unwrap();
        let script = r#"mkdir built tools; cp "$2/expr" built; cp "$2/libhusky_expr_builtin.so" built/libhusky_expr_builtin.dylib
            printf '#!/bin/sh\necho Darwin\n' >tools/uname; chmod +x tools/uname; PATH=$PWD/tools:$PWD/here/bin:$PATH
            "$1" --from built --prefix here >/dev/null
            (. husky-expr.sh; type expr); (eval "$(husky-expr --init auto)"; type expr)
            "$1" --prefix here --uninstall >/dev/null; ls -d here 2>/dev/null"#;
        let mut run = shell.bare(script);
        run.arg(Path::new(ROOT).join("packaging/install"))
            .arg(build_folder());
        assert_eq!(
            run.current_dir(&folder).finish().out,
            "expr is a shell builtin\n".repeat(2)
        );
    }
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

    for target in [
        "builtin/include/husky_expr.h",
        "examples/husky_shell.rs",
        "NOTICES.md",
    ] {
        assert!(
            files.contains(&format!("share/doc/husky-expr/{target}")),
            "the manual links to {target}"
        );
    }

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
fn the_lines_that_it_prints_work_in_the_user_s_shell_and_leave_the_system_s_expr_first() {
    let folder = tempfile::tempdir().unwrap();
    for (shell, file) in [
        ("bash", ".bashrc"),
        ("zsh", ".zshrc"),
        ("dash", ".profile"),
        ("ksh", ".kshrc"),
        ("mksh", ".mkshrc"),
        ("yash", ".yashrc"),
        ("fish", ".config/fish/config.fish"),
    ] {
        if !has_library() || !has_tool(shell) {
            continue;
        }
        let mut install = install("".as_ref());
        install
            .arg("--prefix")
            .arg(folder.path().join(r#"it's "$my" \ tools"#));
        let printed = install.env("SHELL", format!("/bin/{shell}")).succeed();
        let (_, lines) = printed.split_once(&format!("~/{file}:\n")).expect(&printed);
        let script = format!("{lines}expr '{{n = 1}}'; echo $n; env expr '{{n}}'");
        let mut shell = command(shell);
        assert_eq!(
            shell
                .args(["-c", &script])
                .env("HOME", folder.path())
                .succeed(),
            "1\n{n}\n",
            "{script}"
        );
    }
}

#[test]
fn a_user_s_own_completions_are_kept() {
    let stage = tempfile::tempdir().unwrap();
    let own = [
        "bash-completion/completions/expr",
        "fish/vendor_completions.d/expr.fish",
    ]
    .map(|file| stage.path().join("my tools/share").join(file));
    for file in &own {
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, "mine").unwrap();
    }
    for action in [None, Some("--uninstall")] {
        install(stage.path()).args(action).succeed();
        own.iter()
            .for_each(|file| assert_eq!(fs::read(file).unwrap(), b"mine"));
    }
}

#[test]
fn it_installs_beside_another_expr_without_that_name() {
    let stage = tempfile::tempdir().unwrap();
    let bin = stage.path().join("my tools/bin");
    fs::create_dir_all(&bin).unwrap();
    fs::write(bin.join("expr"), "another").unwrap();
    install(stage.path()).arg("--without-expr").succeed();
    let files = files_in(stage.path());
    assert!(
        !files.contains("completions/expr") && !files.contains("/expr.fish"),
        "{files}"
    );
    for shell in installed(&NATIVE) {
        let script = r#"type expr; eval "$(expr --init sh)"; expr '{n = 3}'; echo $n"#;
        let printed = shell
            .command(script)
            .env("EXPR", bin.join("husky-expr"))
            .succeed();
        assert_eq!(printed, "expr is a shell builtin\n3\n");
    }
    install(stage.path()).arg("--uninstall").succeed();
    assert_eq!(files_in(stage.path()), "./my tools/bin/expr\n");
}

#[test]
fn a_c_host_links_to_the_installed_libraries_with_pkg_config() {
    if !has_tool("cc") || !has_tool("pkg-config") || !has_library() {
        return;
    }
    let stage = tempfile::tempdir().unwrap();
    install("".as_ref())
        .arg("--prefix")
        .arg(stage.path().join("p"))
        .succeed();
    let script = r#"pkg-config --modversion husky-expr
        cc "$0" $(pkg-config --cflags --libs husky-expr) -o shared
        cc "$0" $(pkg-config --cflags husky-expr) "$(pkg-config --variable=libdir husky-expr)/libhusky_expr_builtin.a" \
            -lpthread -ldl -lm -o static
        rm -r p/lib/pkgconfig; ./shared 2>/dev/null | head -n 1; mv p gone; ./static 2>/dev/null | head -n 1"#;
    let mut sh = command("sh");
    sh.args(["-ec", script, &format!("{ROOT}/tests/suite/mocks/host.c")])
        .current_dir(&stage);
    let printed = sh
        .env("PKG_CONFIG_PATH", stage.path().join("p/lib/pkgconfig"))
        .succeed();
    assert_eq!(
        printed,
        format!(
            "{}\nstatus 0, n 3\nstatus 0, n 3\n",
            env!("CARGO_PKG_VERSION")
        )
    );
}

#[test]
fn a_packager_chooses_where_the_libraries_go() {
    for (libdir, staged) in [
        ("lib64", "my tools/lib64"),
        ("/my tools/lib/triplet/", "my tools/lib/triplet"),
    ] {
        let stage = tempfile::tempdir().unwrap();
        install(stage.path()).succeed();
        install(stage.path()).args(["--libdir", libdir]).succeed();
        assert!(!stage.path().join("my tools/lib/husky-expr").exists());
        let flags =
            fs::read_to_string(stage.path().join(staged).join("pkgconfig/husky-expr.pc")).unwrap();
        assert!(
            flags.starts_with("prefix=/my\\ tools\nlibdir=${prefix}/lib"),
            "{flags}"
        );
        for shell in installed(&NATIVE) {
            let mut shell = shell.command(r#"type expr; eval "$(expr --init sh)"; expr 4"#);
            shell.env("EXPR", stage.path().join("my tools/bin/expr"));
            assert_eq!(shell.succeed(), "expr is a shell builtin\n4\n");
        }
        install(stage.path()).arg("--uninstall").succeed();
        assert_eq!(
            fs::read_dir(&stage).unwrap().count(),
            0,
            "{}",
            files_in(stage.path())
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
fn a_lone_program_says_what_it_lacks() {
    let help = command(lone_program()).arg("--help").succeed();
    assert!(help.contains("is not installed"), "{help}");
    for shell in installed(&[BASH_FALLBACK, ZSH_FALLBACK]) {
        for (option, name, is_noted) in [
            ("-ic", "auto", true),
            ("-c", "auto", false),
            ("-ic", "sh", false),
        ] {
            let script = format!(r#"eval "$(EXPR_EXPLAIN=1 "$EXPR" --init {name})""#);
            let without_start_up = if shell.name == "bash" { "--norc" } else { "-f" };
            let mut session = command("setsid");
            session
                .args([shell.name, without_start_up, option, &script])
                .env("EXPR", lone_program());
            assert_eq!(
                session.finish().err.contains("packaging/install"),
                is_noted,
                "{shell:?} {option} {name}"
            );
        }
    }

    let stage = tempfile::tempdir().unwrap();
    install(stage.path()).succeed();
    let help = command(stage.path().join("my tools/bin/husky-expr"))
        .arg("--help")
        .succeed();
    assert!(help.contains("man husky-expr") && (!has_library() || !help.contains("not installed")));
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

#[test]
fn under_sudo_it_does_not_build_in_the_user_s_checkout() {
    let (stage, tools) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    // This cargo only prints its arguments.
    std::os::unix::fs::symlink("/bin/echo", tools.path().join("cargo")).unwrap();
    let path = format!("{}:/usr/bin:/bin", tools.path().display());
    let owner = fs::metadata(ROOT).unwrap().uid();
    for (sudo_user, builds) in [(None, true), (Some(owner), false), (Some(owner + 1), true)] {
        let printed = install(stage.path())
            .env("PATH", &path)
            .envs(sudo_user.map(|user| ("SUDO_UID", user.to_string())))
            .succeed();
        assert_eq!(printed.starts_with("build --release"), builds, "{printed}");
    }
}

#[test]
fn cdpath_does_not_mislead_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut relative = command("packaging/install");
    relative.args(crate::support::install(folder.path()).get_args());
    relative.env("CDPATH", ".").current_dir(ROOT).succeed();
    assert!(folder.path().join("share/man/man1/husky-expr.1").is_file());
}
