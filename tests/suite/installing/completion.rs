//! The completions in `packaging/completions`, for our expr and for another.

use std::{fs, process::Command};

use crate::support::{
    Finish, ROOT, SEARCH_PATH, build_folder, command, has_gnu_expr, has_tool, read,
};

fn shell(name: &str) -> Command {
    let mut shell = command(name);
    shell
        .env(
            "PATH",
            format!("{}:{}", build_folder().display(), *SEARCH_PATH),
        )
        .current_dir(format!("{ROOT}/packaging/completions"));
    shell
}

#[test]
fn bash_completes_options_and_their_values() {
    if has_tool("bash") && has_gnu_expr() {
        let script = r#". ./expr.bash; total=1
            try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _husky_expr_complete "$1"; echo "${COMPREPLY[*]}"; }
            try expr --e; try expr --base 16 --w; try expr --init f; try expr -v tot; try expr 1 -; try /usr/bin/expr --e
            try expr -d; try expr -v n -e --hum; try expr --print -d; try expr -d -v tot; try expr -d -v n --sc"#;
        assert_eq!(
            shell("bash").args(["-c", script]).succeed(),
            "--exact\n--wrap\nfish\ntotal\n\n\n-d\n--human\n-d\ntotal\n--scale\n"
        );
    }
}

#[test]
fn fish_completes_options_and_their_values() {
    if has_tool("fish") {
        let script = "source expr.fish; for line in 'expr --ex' 'expr --init z' 'expr -v n -dp --hum'; complete -C $line | cut -f1; end";
        let home = tempfile::tempdir().unwrap();
        assert_eq!(
            shell("fish")
                .args(["--no-config", "-c", script])
                .env("HOME", home.path())
                .succeed(),
            "--exact\nzsh\n--human\n"
        );
    }
}

/// zsh completes only in a terminal, which its zpty module supplies.
#[test]
fn zsh_completes_options_and_their_values() {
    if has_tool("zsh") {
        let folder = tempfile::tempdir().unwrap();
        let script = r#"cp expr.zsh $1/_husky-expr; cd $1; zmodload zsh/zpty; zpty user zsh -f
            zpty -w user 'fpath=($PWD $fpath); autoload compinit; compinit -u -D; expr() { command expr "$@" | tee -a log }'
            zpty -w user $'expr --exa\t--pri\t1t'; zpty -w user $'expr --init fi\t'; zpty -w user $'expr -v big -e --hum\t3t'; zpty -w user exit
            zpty -r user >/dev/null; grep -c -e 1099511627776 -e no-scope-shadowing -e big=.3.0T log"#;
        assert_eq!(
            shell("timeout")
                .args(["60", "zsh", "-fc", script, "zsh"])
                .arg(folder.path())
                .succeed(),
            "3\n"
        );
    }
}

#[test]
fn a_command_that_starts_with_a_tilde_is_completed() {
    let home = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(build_folder(), home.path().join("bin")).unwrap();
    let in_bash = r#". ./expr.bash; COMP_WORDS=('~/bin/expr' --te) COMP_CWORD=1; _husky_expr_complete '~/bin/expr'; echo "${COMPREPLY[*]}""#;
    let in_fish = "source expr.fish; complete -C '~/bin/expr --te' | cut -f1; complete -C '~/none/expr --te'; true";
    for (name, script) in [("bash", in_bash), ("fish", in_fish)] {
        if has_tool(name) {
            let done = shell(name)
                .args(["-c", script])
                .env("HOME", home.path())
                .finish();
            assert_eq!(done.parts(), (0, "--test\n", ""), "{name}");
        }
    }
}

#[test]
fn the_manual_s_step_for_fish_finds_the_completions() {
    if has_tool("fish") {
        let manual = read("docs/shells.md");
        let step = manual
            .split('`')
            .find(|code| code.contains("fish_complete_path"))
            .unwrap();
        let home = tempfile::tempdir().unwrap();
        let [config, folder] = [".config/fish", "husky-expr/share/fish/vendor_completions.d"]
            .map(|path| home.path().join(path));
        fs::create_dir_all(&config).unwrap();
        fs::create_dir_all(&folder).unwrap();
        fs::write(config.join("config.fish"), step).unwrap();
        fs::copy(
            format!("{ROOT}/packaging/completions/expr.fish"),
            folder.join("husky-expr.fish"),
        )
        .unwrap();
        let mut fish = shell("fish");
        fish.args(["-c", "complete -C 'husky-expr --hum' | cut -f1"])
            .env("HOME", home.path());
        assert_eq!(fish.succeed(), "--human\n");
    }
}
