//! The long form of errors. `UPDATE_SNAPSHOTS=1 cargo test advice` rewrites the snapshot.

use std::{env, fs, path::Path};

use husky_expr::Stream;

use crate::support::memory_host::MemoryHost;
use crate::support::{ROOT, words};

const SNAPSHOT: &str = "tests/suite/command_line/advice.snapshot";

fn terminal() -> MemoryHost {
    let mut host = MemoryHost::in_locale("C.UTF-8").with("NO_COLOR", "1");
    host.terminals = vec![Stream::Output, Stream::Error];
    host
}

/// A word of the snapshot, with `\r`, `\n`, `\e`, `\BOM`, `\NBSP` and `\UTF16` spelled out. `TEXT×N` is N copies.
fn argument(word: &str) -> Vec<u8> {
    let repeated = word
        .rsplit_once('×')
        .and_then(|(text, count)| Some(text.repeat(count.parse().ok()?)));
    let text = repeated.unwrap_or(word.into());
    let text = text
        .replace(r"\r", "\r")
        .replace(r"\n", "\n")
        .replace(r"\e", "\x1b")
        .replace(r"\BOM", "\u{feff}");
    let text = text.replace(r"\NBSP", "\u{a0}");
    text.strip_prefix(r"\UTF16")
        .map_or(text.clone().into(), |rest| {
            [b"\xff\xfe", rest.as_bytes()].concat()
        })
}

/// Each line of the snapshot that starts with `$` is a call, perhaps after `v=VALUE`.
#[test]
fn the_snapshot_is_current() {
    let path = Path::new(ROOT).join(SNAPSHOT);
    let (snapshot, mut fresh) = (fs::read_to_string(&path).unwrap(), String::new());
    for line in snapshot.lines().filter(|line| line.starts_with("$ ")) {
        let (setting, call) = line[2..].split_once("expr ").unwrap();
        let value = String::from_utf8(argument(setting.trim().trim_start_matches("v="))).unwrap();
        let mut host = if setting.is_empty() {
            terminal()
        } else {
            terminal().with("v", &value)
        };
        host.has_arrays = ["list", "table", "v["]
            .iter()
            .any(|name| call.contains(name));
        let done = host.run(
            &words(call)
                .iter()
                .map(|word| argument(word))
                .collect::<Vec<_>>(),
        );
        fresh += &format!("{line}\n{}{}\n", done.out, done.err);
    }
    if env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(&path, &fresh).unwrap();
    } else {
        fresh
            .split("\n\n")
            .zip(snapshot.split("\n\n"))
            .for_each(|(fresh, kept)| assert_eq!(fresh, kept));
    }
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn a_pattern_that_is_too_much_work_gets_advice() {
    let pattern = r"\(.*\)\(.*\)\(.*\)\(.*\)\1\2\3\4y";
    let message = terminal().run(&[&*"x".repeat(400), ":", pattern]).err;
    let advice =
        r"back-references such as \1 and large counts are costly; use fewer, or shorten the text";
    assert!(
        message.starts_with("expr: regular expression too complex"),
        "{message}"
    );
    assert!(
        message.ends_with(&format!(" = help: {advice}\n")),
        "{message}"
    );
}

#[test]
fn the_long_form_needs_a_terminal_or_the_setting() {
    let is_long = |mut host: MemoryHost| host.run(&["1", "+"]).err.contains("help:");
    assert!(is_long(terminal()) && is_long(MemoryHost::default().with("EXPR_EXPLAIN", "1")));
    assert!(!is_long(MemoryHost::default()) && !is_long(terminal().with("EXPR_EXPLAIN", "0")));
}

#[test]
fn a_log_gets_the_advice_of_a_husky_error_but_only_gnu_s_line_of_a_classic_one() {
    let lines = |host: MemoryHost, line: &str| host.with("t", "5m").run(&words(line)).err;
    let log = lines(MemoryHost::default(), "-p t");
    let (message, advice) = log.split_once('\n').unwrap();
    assert!(
        advice.lines().count() > 1
            && advice
                .lines()
                .all(|line| line.starts_with("expr: help: if it is ")),
        "{log}"
    );
    let quiet = MemoryHost::default().with("EXPR_EXPLAIN", "0");
    assert_eq!(lines(quiet, "-p t"), format!("{message}\n"));
    assert!(
        lines(MemoryHost::default(), "-p 1 --hex").ends_with("\nexpr: help: write --base=16\n")
    );
    assert_eq!(
        lines(MemoryHost::default(), "1.5 + 1"),
        "expr: non-integer argument\n"
    );
}

#[test]
fn advice_repeats_no_control_character() {
    let lines: [&[&str]; 6] = [
        &["--tst", "1_+ 2"],
        &["--print", "--hex", "1_+ 2"],
        &["--radix=1_6", "5"],
        &["a=1_", "b=2"],
        &["{\"a\":_1}"],
        &["--wrap", "-v", "n", "1", "1_+ 2"],
    ];
    for line in lines {
        for control in ["\t", "\x0b", "\x0c", "\r", "\x1b"] {
            let message = terminal()
                .run(
                    &line
                        .iter()
                        .map(|word| word.replace('_', control))
                        .collect::<Vec<_>>(),
                )
                .err;
            assert!(
                message.contains('^') && !message.contains(control),
                "{message:?}"
            );
        }
    }
}

#[test]
fn a_condition_that_is_not_the_last_is_told_so() {
    let message = terminal().run(&["--test", "1 > 3", "2 > 1"]).err;
    assert!(
        message.ends_with("only the last expression; join conditions with && or ||\n"),
        "{message}"
    );
}

#[test]
fn color_needs_a_terminal_that_wants_it() {
    let has_color = |mut host: MemoryHost| host.run(&["1", "+"]).err.contains('\x1b');
    assert!(has_color(terminal().with("NO_COLOR", "")));
    assert!(
        !has_color(terminal()) && !has_color(terminal().with("NO_COLOR", "").with("TERM", "dumb"))
    );
    assert!(!has_color(MemoryHost::default().with("EXPR_EXPLAIN", "1")));
}

#[test]
fn an_unclosed_brace_gets_its_note_though_the_shell_took_the_output() {
    let mut host = terminal();
    host.terminals = vec![Stream::Error];
    let done = host.run(&["{k", "=", "n"]);
    assert_eq!((done.status, &*done.out), (Some(1), "0\n"));
    assert!(done.err.contains("never closed"), "{}", done.err);
    assert_eq!(MemoryHost::default().run(&["{k", "=", "n"]).err, "");
}

#[test]
fn the_variable_gets_one_plain_line() {
    let mut host = terminal().with("NO_COLOR", "");
    host.run(&["{1 +\n\x1b}"]);
    let (_, message) = host
        .variables
        .iter()
        .find(|(name, _)| *name == "error")
        .unwrap();
    assert_eq!(
        message,
        br"syntax error: unexpected '\x1b', at column 5 of '1 +\n\x1b'"
    );
}
