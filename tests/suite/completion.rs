//! The completions in `packaging/completions`, for our expr and for another.

use std::process::Command;

use crate::support::{Finish, ROOT, SEARCH_PATH, command, has_gnu_expr, has_tool, release};

fn shell(name: &str) -> Command {
    let mut shell = command(name);
    shell
        .env("PATH", format!("{}:{}", release().display(), *SEARCH_PATH))
        .current_dir(format!("{ROOT}/packaging/completions"));
    shell
}

#[test]
fn bash_completes_options_and_their_values() {
    if has_tool("bash") && has_gnu_expr() {
        let script = r#". ./expr.bash; total=1
            try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _husky_expr_complete "$1"; echo "${COMPREPLY[*]}"; }
            try expr --e; try expr --base 16 --w; try expr --init f; try expr -v tot; try expr 1 -; try /usr/bin/expr --e"#;
        assert_eq!(
            shell("bash").args(["-c", script]).succeed(),
            "--exact\n--wrap\nfish\ntotal\n\n\n"
        );
    }
}

#[test]
fn fish_completes_options_and_their_values() {
    if has_tool("fish") {
        let script = "source expr.fish; for line in 'expr --ex' 'expr --init z'; complete -C $line | cut -f1; end";
        let home = tempfile::tempdir().unwrap();
        assert_eq!(
            shell("fish")
                .args(["--no-config", "-c", script])
                .env("HOME", home.path())
                .succeed(),
            "--exact\nzsh\n"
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
            zpty -w user $'expr --exa\t--pri\t1t'; zpty -w user $'expr --init fi\t'; zpty -w user exit
            zpty -r user >/dev/null; grep -c -e 1099511627776 -e no-scope-shadowing log"#;
        assert_eq!(
            shell("timeout")
                .args(["60", "zsh", "-fc", script, "zsh"])
                .arg(folder.path())
                .succeed(),
            "2\n"
        );
    }
}
