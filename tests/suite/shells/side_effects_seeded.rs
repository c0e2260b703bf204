//! In a shell that is set up at random, loading and calls leave the same state as plain assignments do.
//!
//! Each script runs twice. If its first argument is `call`, it sets the shell up, loads expr and makes
//! the calls. Otherwise it loads expr first, so that both runs list the same functions, and makes the
//! assignments. Then it prints the shell's whole state.

use std::process::Command;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::support::shell::{
    BASH_FALLBACK, BOURNE, KSH, LOADING_LINES, POSH, Shell, expect_each_loading, installed,
    lone_program,
};
use crate::support::{Finish, command, expr, has_tool, samples};

/// A call that succeeds, and what it assigns. `a` holds 5, and `b` is unset or only declared.
const SUCCESSES: [(&str, &[(&str, &str)]); 7] = [
    ("'{a += 15}'", &[("a", "20")]),
    ("'{b = a * 2}' '{a = -1}'", &[("b", "10"), ("a", "-1")]),
    ("--exact 'a = b = 2 ** 10'", &[("b", "1024"), ("a", "1024")]),
    ("--decimal 'b = floor(a * 1.5)'", &[("b", "7")]),
    ("-v b length hello", &[("b", "5")]),
    ("--test --print 'a > 1'", &[]),
    (r"text : '\(.e\)'", &[]),
];

/// A call that fails, after an assignment that it must not keep. It assigns only `error`.
const FAILURE: &str = "{(a = b = 9) / 0}";

/// Variables that differ between any two runs, or after any command.
const VOLATILE: &str = "_ $ ! ? BASHPID BASH_COMMAND BASH_CMDS BASH_ARGV BASH_ARGC CMD_DURATION EPOCHREALTIME \
    EPOCHSECONDS LINENO PGRP PIPESTATUS PPID RANDOM SECONDS SRANDOM TTYIDLE fish_pid pipestatus status status_generation";

const SETTINGS: [&str; 16] = [
    "set -a",
    "set -e",
    "set -f",
    "set -u",
    "set -C",
    "set -x",
    "umask 077",
    "trap ': int' INT",
    "trap '' USR1",
    "trap 'echo exit' EXIT",
    "exec 8</dev/zero",
    "exec 9>/dev/null",
    "getopts xy option -x -y",
    ": $((mask = 0xff))",
    ": $((mode = 0755))",
    "export EXPR_MODE=wrap",
];

const IFS: [&str; 6] = [":", ":", "IFS=", "IFS=ab1", "unset IFS", "readonly IFS"];

/// Those of this shell alone.
fn own_settings(shell: Shell) -> &'static [&'static str] {
    match shell.name {
        "bash" => &[
            "set -o posix",
            "set -o pipefail",
            "set -ET",
            "set -k",
            "shopt -s nocasematch extglob nullglob",
            "trap ': err' ERR",
            "trap ': debug' DEBUG",
            "trap ': return' RETURN",
            "[[ abc =~ (b) ]]",
        ],
        "zsh" => &[
            "setopt ksh_arrays",
            "setopt sh_word_split",
            "setopt c_bases octal_zeroes",
            "setopt force_float",
            "setopt local_options local_traps",
            "setopt extended_glob rc_quotes",
            "trap ': err' ZERR",
            "trap ': debug' DEBUG",
            ": $((bits = 2#101))",
            ": $(([#16] 255))",
            "[[ abc =~ (b) ]]",
        ],
        "ksh" => &[
            "set -o pipefail",
            "set -k",
            "trap ': err' ERR",
            ": $((bits = 2#101))",
        ],
        "mksh" => &[
            "set -o pipefail",
            "set -o posix",
            "trap ': err' ERR",
            ": $((bits = 2#101))",
            "[[ abc = *b* ]]",
        ],
        _ => &[],
    }
}

/// zsh's `typeset -iZ` is left out: a plain assignment gives it a width, and `let`, like expr, does not.
fn declarations(shell: Shell) -> Vec<&'static str> {
    let mut all = vec![":", "export"];
    if matches!(shell.name, "bash" | "zsh" | "ksh" | "mksh" | "oksh") {
        all.extend(["typeset", "typeset -i", "typeset -ix", "typeset -l"]);
    }
    if matches!(shell.name, "zsh" | "ksh" | "mksh" | "oksh") {
        all.extend(["typeset -i16", "typeset -Z6", "typeset -R8", "typeset -Z"]);
    }
    if matches!(shell.name, "zsh" | "ksh") {
        all.extend(["typeset -F2", "typeset -E"]);
    }
    all
}

/// Prints the state. The last line shows whether `set -e` still works.
fn report(shell: Shell) -> String {
    let own = match shell.name {
        "bash" => "shopt -p; declare -p; ulimit -a",
        "zsh" | "ksh" | "mksh" | "oksh" | "yash" => "typeset -p; ulimit -a",
        "posh" => ":",
        _ => "ulimit -a",
    };
    format!(
        r#"echo "$- $# $1"; set -o; trap; umask; export -p; readonly -p; set; env; {own}
        for fd in 0 1 2 3 4 5 6 7 8 9 10 11 12 13; do [ ! -e "/proc/$$/fd/$fd" ] || echo "$fd"; done
        readlink "/proc/$$/fd/8" "/proc/$$/fd/9" || :
        echo reported; false; echo on"#
    )
}

/// The text that [`FAILURE`] gives `error`.
fn message() -> String {
    let printed = expr(&[FAILURE]).env("EXPR_EXPLAIN", "0").finish().err;
    printed["expr: ".len()..].trim_end().into()
}

fn sh_scripts(shell: Shell) -> impl Strategy<Value = String> {
    let settings = [&SETTINGS, own_settings(shell)].concat();
    let (report, message) = (report(shell), message());
    // Under set -a, any $( ) in ksh93 exports IFS.
    let quirk = if shell == KSH { ": $(:)" } else { ":" };
    // Under set -a, bash exports any function that is defined.
    let after_loading = if shell == BASH_FALLBACK {
        "export -fn expr"
    } else {
        ":"
    };
    let declaration = || select(declarations(shell));
    let parts = (
        (declaration(), declaration()),
        subsequence(settings, 1..10).prop_shuffle(),
        select(&IFS[..]),
        select(&SUCCESSES[..]),
        select(&["main() {", "{"][..]),
        select(&LOADING_LINES[..]),
    );
    parts.prop_map(
        move |((of_a, of_b), settings, ifs, (call, assigned), opening, load)| {
            let settings = settings.join("; ");
            let assignments: String = assigned
                .iter()
                .map(|(name, value)| format!("{name}={value}; "))
                .collect();
            let start = if opening == "{" { ":" } else { r#"main "$@""# };
            format!(
                r#"EXPR_DIALECT=auto; [ "$1" = call ] || {{ {load}; }}; {opening}
            {of_a} a; {of_b} b; a=5; {settings}; {ifs}; {quirk}
            if [ "$1" = call ]; then {load}; {after_loading}; expr {call} >/dev/null; expr '{FAILURE}' || :
            else {assignments}error="{message}"
            fi
            shift; {report}
            }}; {start}"#
            )
        },
    )
}

fn fish_scripts() -> impl Strategy<Value = String> {
    let message = message();
    let scope = || select(&["-g", "-gx", "-l", "-lx", "-f"][..]);
    let settings = vec![
        "umask 077",
        "trap 'true' INT",
        "set -gx EXPR_MODE wrap",
        "set -g IFS ab1",
        "math 0xff >/dev/null",
        "set -g list x y",
        "string match -qr '(?<found>b)' abc",
    ];
    let parts = (
        scope(),
        scope(),
        any::<bool>(),
        subsequence(settings, 1..6),
        select(&SUCCESSES[..]),
    );
    parts.prop_map(move |(of_a, of_b, has_b, settings, (call, assigned))| {
        let b = if has_b { format!("set {of_b} b") } else { String::new() };
        let settings = settings.join("; ");
        let assignments: String = assigned.iter().map(|(name, value)| format!("set {name} {value}; ")).collect();
        let call = call.replace('\\', r"\\");
        format!(
            r#"$EXPR --init fish | source
            function main
                set {of_a} a 5; {b}; {settings}
                if test $argv[1] = call; expr {call} >/dev/null; expr '{FAILURE}'
                else; {assignments}set error "{message}"
                end
                set argv; set -g argv; set -S; functions --handlers; umask; env; ls /proc/self/fd; echo reported
            end
            main $argv; set -S"#
        )
    })
}

/// The lines that `run` prints in this `way`, but for those about a volatile variable.
fn state(mut run: Command, way: &str) -> Vec<String> {
    let done = run.args([way, "an argument"]).finish();
    assert!(
        done.out.contains("\nreported\n"),
        "{:?}\n{}",
        run.get_args(),
        done.err
    );
    let is_volatile = |line: &str| {
        let head = line.split(['=', ':', '[']).next().unwrap();
        let names = head.split(' ').map(|word| word.trim_matches('\''));
        names
            .flat_map(|name| [name, name.trim_start_matches('$')])
            .any(|name| VOLATILE.split(' ').any(|volatile| volatile == name))
    };
    let lines = done.out.lines().filter(|line| !is_volatile(line));
    let mut lines: Vec<_> = lines.map(String::from).collect();
    // The order of the environment depends on what was assigned when.
    lines.sort();
    lines
}

/// How the two ways of running `script` differ, if they do.
fn difference(script: &str, shell: impl Fn() -> Command) -> Option<String> {
    let [ours, plain] = ["call", "assign"].map(|way| state(shell(), way));
    let only = |lines: &[String], others: &[String]| -> Vec<String> {
        lines
            .iter()
            .filter(|line| !others.contains(line))
            .cloned()
            .collect()
    };
    let (extra, missing) = (only(&ours, &plain), only(&plain, &ours));
    (ours != plain).then(|| {
        format!("{script}\nonly after calls: {extra:?}\nonly after assignments: {missing:?}")
    })
}

fn compare_states(count: usize) {
    let folder = tempfile::tempdir().unwrap();
    let mut failures = Vec::new();
    for shell in installed(&BOURNE) {
        let scripts = samples(sh_scripts(shell), count);
        let first = scripts
            .iter()
            .find_map(|script| difference(script, || shell.bare(script)));
        failures.extend(first.map(|difference| format!("in {shell:?}:\n{difference}")));
    }
    if has_tool("fish") {
        let fish = |script: &str| {
            let mut fish = command("fish");
            fish.args(["--no-config", "-c", script]);
            fish.env("EXPR", lone_program()).env("HOME", folder.path());
            fish
        };
        let scripts = samples(fish_scripts(), count);
        failures.extend(
            scripts
                .iter()
                .find_map(|script| difference(script, || fish(script))),
        );
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn calls_leave_what_assignments_leave() {
    compare_states(25);
}

#[test]
#[ignore = "takes minutes"]
fn campaign_of_a_thousand_states_in_each_shell() {
    compare_states(1000);
}

/// The test above loads expr in both runs, so it would miss what every loading leaves behind.
#[test]
fn loading_leaves_only_expr_and_its_helpers() {
    // bash's set prints the functions last, and sed drops them.
    let snapshot = r#"show() { echo "$- $# $1"; set -o; export -p; set | sed '/^[a-z_]* () $/,$d' | grep '^[A-Za-z_]*='; alias; }"#;
    let script = format!(
        "{snapshot}; show \"$@\" >before 2>&1; LOAD; show \"$@\" >after 2>&1
        diff before after | grep '^[<>]' | grep -Ev '^..(export )?(_|RANDOM|SECONDS|LINENO|BASHPID|EPOCH[A-Z]*|PIPESTATUS|BASH_LINENO|BASH_ARGC)='
        for name in start find load test is_embedded; do command -v _husky_expr_$name; done"
    );
    let shells: Vec<_> = installed(&BOURNE).filter(|shell| *shell != POSH).collect();
    expect_each_loading(&shells, &script, "");
}
