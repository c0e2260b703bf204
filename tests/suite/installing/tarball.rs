//! The unpacked tarball of `packaging/release`, whose program re-executes some calls in its glibc fallback.
//!
//! Building it needs the tools of `.ci/install-tools`, so run these with
//! `cargo test --profile full tarball:: -- --ignored`.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, sync::LazyLock};

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::lines::{
    LOCALES, Letters, Line, expression, matching, one_of, usual_pattern, wild_pattern,
};
use crate::support::shell::{ALL, installed};
use crate::support::{Finish, ROOT, command, has_locale, program, seeded};

fn unpacked() -> &'static Path {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("unpacked");
        let artifacts = Command::new(Path::new(ROOT).join("packaging/release")).succeed();
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        command("tar")
            .args([
                "--strip-components=1",
                "-xzf",
                artifacts.lines().next().unwrap(),
                "-C",
            ])
            .arg(&folder)
            .succeed();
        folder
    });
    &FOLDER
}

/// What `script` prints in an empty folder, in en_US.UTF-8, with the release in `$R`.
fn run(script: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut sh = command("sh");
    sh.args(["-c", &format!("exec 2>&1\n{script}")])
        .env("R", unpacked())
        .env("LC_ALL", "en_US.UTF-8");
    sh.current_dir(&folder)
        .finish()
        .out
        .replace(folder.path().to_str().unwrap(), "")
}

#[test]
#[ignore = "needs the release's tools"]
fn a_decimal_comma_is_read_after_other_output_too() {
    let script = r#"export LC_ALL=de_DE.UTF-8; v=1,5 "$R/bin/expr" --decimal --print 1 v
        eval "$("$R/bin/expr" --init sh)"; v=2,5; expr --decimal --print 2 v"#;
    assert_eq!(run(script), "1\n1.5\n2\n2.5\n");
}

#[test]
#[ignore = "needs the release's tools"]
fn the_fallback_is_found_in_another_libdir() {
    let script = r#"mkdir -p p/libexec p/lib64; cp -r "$R/bin" p; cp -r "$R/lib/husky-expr" p/lib64
        ln -s ../lib64/husky-expr p/libexec; p/bin/expr a '<' B"#;
    assert_eq!(run(script), "1\n");
}

fn any_line(letters: Letters) -> BoxedStrategy<Line> {
    let husky = one_of("{n=2**70} {n=É} {1/0} {++n} n=3g 6*7 Ü {a=1}", letters);
    let husky = (
        one_of("--print --exact --test --husky --base=1", letters),
        prop::collection::vec(husky, 1..4),
    );
    prop_oneof![
        3 => expression(letters),
        1 => matching(usual_pattern(letters), letters),
        1 => matching(wild_pattern(letters), letters),
        1 => husky.prop_map(|(option, expressions)| [vec![option], expressions].concat()),
    ]
    .boxed()
}

#[test]
#[ignore = "needs the release's tools"]
fn it_never_differs_from_the_plain_build() {
    let others: [(&str, Letters); 3] = [
        ("sv_SE.UTF-8", ["å".as_bytes(), b"w"]),
        ("fr_FR.UTF-8", [b"e", b"E"]),
        ("zh_TW.BIG5", [b"\xb3\\", b"\xa4\x40"]),
    ];
    let ascii =
        ["C", "C.UTF-8", "en_US.UTF-8", "de_DE.UTF-8"].map(|locale| (locale, [&b"A"[..], b"_"]));
    let locales = LOCALES
        .into_iter()
        .chain(others)
        .chain(ascii)
        .filter(|(locale, _)| has_locale(locale));
    let mut runner = TestRunner::new(seeded(0));
    for (locale, letters) in locales.chain([("not_installed.UTF-8", LOCALES[1].1)]) {
        let lines = any_line(letters);
        for turn in 0..1_500 {
            let line = lines.new_tree(&mut runner).unwrap().current();
            let [plain, release] = [program(), unpacked().join("bin/expr")].map(|program| {
                let mut expr = command(program);
                expr.args(line.iter().map(|word| OsStr::from_bytes(word)))
                    .env_remove("LC_ALL");
                expr.env(
                    ["LC_ALL", "LANG", "LC_CTYPE", "LC_COLLATE", "LC_MESSAGES"][turn % 5],
                    locale,
                );
                expr.env("EXPR_EXPLAIN", (turn % 2).to_string())
                    .envs((turn % 7 == 0).then_some(("LANGUAGE", "fr")));
                if turn % 11 == 0 {
                    expr.stdout(fs::File::create("/dev/full").unwrap());
                }
                expr.finish()
            });
            assert_eq!(
                release,
                plain,
                "turn {turn} in {locale}: {}",
                line.join(&b' ').escape_ascii()
            );
        }
    }
}

#[test]
#[ignore = "needs the release's tools"]
fn a_lone_copy_is_right_or_names_what_is_missing() {
    let script = r#"mkdir bin; cp "$R/bin/expr" bin; cp "$R"/lib/husky-expr/expr-glibc .; PATH=$PWD:$R/lib/husky-expr:$PATH
        bin/expr 3 '<' 20; bin/expr ab : 'a\([[:alpha:]]\)'; bin/expr a = b; bin/expr --exact --print '2 ** 70'
        LC_ALL=C bin/expr a '<' B; LC_ALL=C.UTF-8 bin/expr 1 +; bin/expr a '<' B; echo $?"#;
    let expected = "1\nb\n0\n1180591620717411303424\n0\nexpr: syntax error: missing argument after ‘+’\n\
        expr: this call needs the system's locale, and so /lib/husky-expr/expr-glibc, which cannot be run: \
        No such file or directory (os error 2)\n3\n";
    assert_eq!(run(script), expected);
}

#[test]
#[ignore = "needs the release's tools"]
fn it_cannot_re_exec_in_a_circle() {
    let script = r#"cp -r "$R" r; fallback=r/lib/husky-expr/expr-glibc
        try() { timeout 10 r/bin/expr a '<' B 2>/dev/null; echo $?; rm "$fallback"; }
        try; ln -s ../../bin/expr "$fallback"; try; ln r/bin/expr "$fallback"; try; cp r/bin/expr "$fallback"; try
        mv r/bin/expr r/bin/expr-glibc; ln -s expr-glibc r/bin/expr; ln -s ../../bin/expr "$fallback"; try
        rm -r r/lib/husky-expr; ln -s ../bin r/lib/husky-expr; try"#;
    assert_eq!(run(script), "1\n0\n3\n3\n3\n3\n3\n");
}

#[test]
#[ignore = "needs the release's tools"]
fn it_takes_the_fallback_beside_its_file_not_one_beside_a_link() {
    let script = r#"for place in . file folder; do
            mkdir -p $place/lib/husky-expr; ln -s /bin/echo $place/lib/husky-expr/expr-glibc
        done
        mkdir file/bin; ln -s "$R/bin/expr" file/bin/expr; ln -s "$R/bin" folder/bin
        for program in file/bin/expr folder/bin/expr "$PWD/folder/bin/expr"; do "$program" a '<' B; done
        cd folder; PATH=bin expr a '<' B; cd bin; ./expr a '<' B"#;
    assert_eq!(run(script), "1\n".repeat(5));
}

#[test]
#[ignore = "needs the release's tools"]
fn a_re_exec_keeps_the_process_as_it_was() {
    let script = r#"cp -r "$R" r; ln -s r/bin/expr link
        printf '#!/bin/sh\nenv | sort; ls /proc/self/fd; printf "[%%s]" "$@"; exec grep "^Sig[BI]" /proc/self/status' >probe
        chmod +x probe; cp probe r/lib/husky-expr/expr-glibc
        start() { env --ignore-signal=PIPE --block-signal=USR1 A='b c' "$1" 'a b' '<' '' 7</ <&-; }
        [ "$(start ./link)" = "$(start ./probe)" ] && start ./link | grep -o '^\[.*]'"#;
    assert_eq!(run(script), "[a b][<][]\n");
}

#[test]
#[ignore = "needs the release's tools"]
fn it_gives_the_builtins_and_a_function_that_survives_a_re_exec() {
    for shell in
        installed(&ALL).filter(|shell| shell.is_native || !matches!(shell.name, "bash" | "zsh"))
    {
        let script = "expr -v order a '<' B; expr -v size length é; expr '{n = order + size}'; echo $n; type expr | grep -c builtin";
        let mut shell = shell.command(script);
        let printed = shell
            .env("EXPR", unpacked().join("bin/expr"))
            .env("LC_ALL", "en_US.UTF-8")
            .finish()
            .out;
        let is_native = shell.get_args().any(|word| word == "bash" || word == "zsh");
        assert_eq!(
            printed,
            format!("2\n{}\n", u8::from(is_native)),
            "{shell:?}"
        );
    }
}

#[test]
#[ignore = "needs the release's tools"]
fn nothing_needs_a_new_glibc_or_takes_the_place_of_its_functions() {
    let script = r#"objdump -T "$R"/lib/husky-expr/* | grep -o 'GLIBC_[0-9.]*' | { cat; echo GLIBC_2.17; } | sort -V | tail -n 1
        objdump -p "$R/bin/expr" | grep -c -e NEEDED -e INTERP
        nm --dynamic --defined-only "$R/lib/husky-expr/expr-glibc" | grep -c ' T '"#;
    assert_eq!(run(script), "GLIBC_2.17\n0\n0\n");
}

/// As on NixOS, where no file has the path that a program built elsewhere names as its loader.
#[test]
#[ignore = "needs the release's tools"]
fn a_missing_loader_is_named_as_the_cause() {
    let script = r#"cp -r "$R" r; LC_ALL=C sed -i 's|/ld-linux|/no-linux|' r/lib/husky-expr/expr-glibc
        r/bin/expr 1 + 1; r/bin/expr length é; echo $?"#;
    let printed = run(script);
    assert!(
        printed.starts_with("2\n") && printed.ends_with("build husky-expr from source\n3\n"),
        "{printed}"
    );
    assert!(
        printed.contains("loader is not in its usual place"),
        "{printed}"
    );
}

#[test]
#[ignore = "needs the release's tools"]
fn no_input_is_lost_to_the_fallback() {
    let script = r#"export LC_ALL=de_DE.UTF-8; lines() { yes 1 | head -n 99999; echo "$1"; }
        lines 0,5 | "$R/bin/expr" -dp 'sum(-)'; lines 0,5 | "$R/bin/expr" -dp 7 'sum(-)'; lines n/a | EXPR_EXPLAIN=0 "$R/bin/expr" -dp 'sum(-)'
        "$R/bin/expr" -dp 7 'seconds("1,5s")'; eval "$("$R/bin/expr" --init sh)"; lines 0,5 | expr -dp 7 'sum(-)'"#;
    let message =
        "expr: not a number: line 100000 of standard input holds 'n/a', at column 5 of 'sum(-)'";
    assert_eq!(
        run(script),
        format!("99999.5\n7\n99999.5\n{message}\n7\n1.5\n7\n99999.5\n")
    );
}
