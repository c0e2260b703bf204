//! Any text survives `-v` and `eval` in real shells unchanged, and runs nothing.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::shell::{ALL, BASH, BASH_FALLBACK, YASH, expect_with_references, installed};
use crate::support::{Done, Finish, has_locale, seeded, share_of};

const SCRIPT: &str = r#"
    for text do
        expr -v direct + "$text"
        eval "$("$EXPR" -v printed + "$text")"
        [ "x$direct" = "x$text" ] && [ "x$printed" = "x$text" ] && echo same || printf 'changed: %s\n' "$text"
        expr "{ $text ?}" 2>/dev/null
        eval "$("$EXPR" "{ $text ?}" 2>/dev/null)"
    done"#;

fn text() -> impl Strategy<Value = Vec<u8>> {
    let dangerous = [
        "$(>ran)",
        "`>ran`",
        ";>ran;",
        "a[$(>ran)]",
        "'",
        "''",
        "\"",
        "\\",
        "\n",
        "$",
        "~",
        "*",
        "!",
        " ",
        "é",
    ];
    let dangerous = prop::sample::select(dangerous.to_vec()).prop_map(Vec::from);
    let piece = prop_oneof![2 => dangerous, 1 => (1..=255_u8).prop_map(|byte| vec![byte])];
    prop::collection::vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}

#[test]
fn text_stays_text() {
    let (mut runner, text) = (TestRunner::new(seeded(0)), text());
    for shell in installed(&ALL) {
        for locale in ["C", "C.UTF-8", "zh_TW.BIG5"]
            .into_iter()
            .filter(|locale| has_locale(locale))
        {
            let mut texts: Vec<Vec<u8>> = (0..share_of(120))
                .map(|_| text.new_tree(&mut runner).unwrap().current())
                .collect();
            // yash takes no byte that its locale has no character for.
            texts.retain(|text| {
                shell != YASH
                    || text.is_ascii()
                    || (locale == "C.UTF-8" && str::from_utf8(text).is_ok())
            });
            let folder = tempfile::tempdir().unwrap();
            let mut command = shell.command(SCRIPT);
            command
                .args(texts.iter().map(|text| OsStr::from_bytes(text)))
                .env("LC_ALL", locale)
                .current_dir(&folder);
            let expected = Done::new(Some(0), "same\n".repeat(texts.len()).as_bytes(), b"");
            assert_eq!(command.finish(), expected, "{shell:?} in {locale}");
            assert_eq!(
                fs::read_dir(&folder).unwrap().count(),
                0,
                "text ran in {shell:?} in {locale}"
            );
        }
    }
}

#[test]
fn text_does_not_reach_an_integer_behind_a_prefix() {
    let script = r#"t='a[$(echo ran)]'; declare -i n=5; m=5; declare -n r=n
        early() { export n; expr -v "$1" "$t" 2>/dev/null; echo $?; }; late() { expr -v n "$t" 2>/dev/null; echo $?; export n; }
        n=1 early n; n=1 early r; n=1 late; m=1 early m; n=1 eval 'expr --decimal n=1.5 2>/dev/null; echo $?'
        f() { export n; expr '{n += 1}'; echo $n; }; n=1 f"#;
    expect_with_references(&[BASH, BASH_FALLBACK], script, "2\n2\n2\n0\n2\n2");
}
