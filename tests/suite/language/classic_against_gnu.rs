//! Seeded random command lines, compared with the installed GNU expr.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::lines::{
    LOCALES, Letters, Line, expression, matching, usual_pattern, wild_pattern,
};
use crate::support::memory_host::MemoryHost;
use crate::support::{Finish, command, has_gnu_expr, has_locale, seeded, share_of};

/// Whether `line` is one of ours, which GNU must reject: a short option, no operator after it, and no `:`, `|` or `&`.
fn has_short_option(line: &Line) -> bool {
    let is_in = |list: &str, word: &[u8]| list.split(' ').any(|known| known.as_bytes() == word);
    line.len() > 1
        && is_in("-d -e -p -t -dt", &line[0])
        && !is_in("< <= = == != >= > + - * / %", &line[1])
        && !line.iter().any(|word| is_in("| & :", word))
}

/// Whether `line` is a leftover of an empty variable, as docs/differences.md lists them.
fn is_leftover(line: &Line) -> bool {
    let line = Vec::from_iter(
        line.iter()
            .map(|word| str::from_utf8(word).unwrap_or_default()),
    );
    let is_number = |word: &str| {
        word == "("
            || word
                .trim_start_matches(['+', '-'])
                .starts_with(|c: char| c.is_ascii_digit())
    };
    match line[..] {
        ["-dt"] => true,
        ["-dt", "=" | "==" | "!=", operand, ..]
        | [
            "-d" | "-e" | "-p" | "-t" | "-dt",
            "<" | "<=" | ">" | ">=",
            operand,
            ..,
        ] => is_number(operand),
        _ => false,
    }
}

/// Those of `count` lines in each locale on which we differ from GNU.
fn differences(count: usize, lines: impl Fn(Letters) -> BoxedStrategy<Line>) -> Vec<String> {
    let (mut runner, mut found) = (TestRunner::new(seeded(0)), Vec::new());
    for (locale, letters) in LOCALES
        .into_iter()
        .filter(|(locale, _)| has_gnu_expr() && has_locale(locale))
    {
        let lines = lines(letters);
        for line in (0..count).map(|_| lines.new_tree(&mut runner).unwrap().current()) {
            // GNU hangs on some patterns.
            let mut gnu = command("/bin/sh");
            gnu.args([
                "-c",
                r#"ulimit -t 1; ulimit -v 1000000; ulimit -c 0; exec expr "$@""#,
                "sh",
            ]);
            gnu.args(line.iter().map(|word| OsStr::from_bytes(word)))
                .env("PATH", "/usr/bin")
                .env("LC_ALL", locale);
            let (gnu, ours) = (gnu.finish(), MemoryHost::in_locale(locale).run(&line));
            let is_ours = (gnu.status == Some(2) && has_short_option(&line))
                || (ours.status == Some(2) && is_leftover(&line));
            if gnu != ours && !is_ours {
                let line = line
                    .join(&b'\t')
                    .escape_ascii()
                    .to_string()
                    .replace(r"\\", r"\")
                    .replace(r"\t", "\t");
                found.push(format!(
                    "{locale}\t{line}\tGNU {:?}\tours {:?}",
                    gnu.parts(),
                    ours.parts()
                ));
            }
        }
    }
    found
}

#[test]
fn expressions_agree_with_gnu() {
    assert_eq!(differences(share_of(800), expression), [""; 0]);
}

#[test]
fn usual_patterns_agree_with_gnu() {
    assert_eq!(
        differences(share_of(800), |letters| matching(
            usual_pattern(letters),
            letters
        )),
        [""; 0]
    );
}

/// Prints each difference, for a person to judge. docs/differences.md explains the known kinds.
#[test]
#[ignore = "takes a quarter of an hour"]
fn campaign() {
    const LINES: usize = 20_000;
    let usual = differences(LINES, |letters| matching(usual_pattern(letters), letters));
    let wild = differences(LINES, |letters| matching(wild_pattern(letters), letters));
    let expressions = differences(LINES, expression);
    for (kind, found) in [
        ("expressions", &expressions),
        ("usual patterns", &usual),
        ("wild patterns", &wild),
    ] {
        println!(
            "{kind}: {} of {} differ\n{}",
            found.len(),
            LINES * LOCALES.len(),
            found.join("\n")
        );
    }
    assert!(expressions.is_empty() && usual.is_empty());
    assert!(wild.len() < 300, "the manual says about 270");
}
