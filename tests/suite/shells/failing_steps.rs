//! When something around a call fails, the call is right or is refused. It never guesses.

use crate::support::shell::{
    BASH_FALLBACK, BOURNE, FUNCTIONS, KSH, MKSH, Shell, ZSH_FALLBACK, expect, installed,
    lone_program,
};
use crate::support::{Finish, command, has_tool};

/// The commands by which a function learns about its shell, or tells the program.
const STEPS: [&str; 15] = [
    "array", "declare", "echo", "enable", "eval", "exec", "export", "local", "print", "printf",
    "readonly", "test", "typeset", "unset", "zmodload",
];

/// Each of these prints `ok`, whether its call works or is refused.
const ANY_SHELL: &str = r#"
    judge() { case $1 in "$2" | [2-9]:"$3" | 1??:"$3") echo ok ;; *) echo "wrong: $1" ;; esac; }
    n=5; expr '{n += 1}'; judge "$?:$n" 0:6 5
    readonly fixed=1 TERM=dumb; n=5; expr '{n = fixed = 2}'; judge "$?:$n" 2:5 5
    expr '{n = TERM = 2}'; judge "$?:$n" 2:5 5
    EXPR_MODE=decimal; expr '{n /= 2}'; judge "$?:$n" 0:2.5 5"#;

const TYPED_SHELL: &str = r#"
    typeset -i i=1 declared; text='a[$(echo ran >ran)]'
    expr -v i "$text"; judge "$?:$i" 2:1 1
    expr -v declared "$text"; judge "$?:" 2: ''
    if typeset -n r=i; then
        expr -v r "$text"; judge "$?:$i" 2:1 1
        n=5; expr '{n = (r = 7) + i}'; judge "$?:$n" 0:14 5
    fi"#;

/// A prefix assignment and a local each hide an integer variable.
const BASH_ONLY: &str = r#"
    f() { expr -v i "$text"; judge "$?:" 2: ''; export i; }; i=3 f
    f() { local -n r=i; g; }; g() { local i=2; expr -v r "$text"; judge "$?:" 2: ''; }
    if typeset -n r=i; then f; fi"#;

/// `code` once for each step in it, with that step replaced by a command that fails.
fn with_each_step_failing(code: &str) -> Vec<String> {
    // A backslash is doubled inside an eval, and what follows the step becomes the failing command's arguments.
    let prefixes = [
        "\\builtin ",
        "\\command -p ",
        "\\command ",
        "builtin ",
        "\\",
        "_whether ",
    ];
    let mut variants = std::collections::BTreeMap::new();
    for (prefix, step) in prefixes
        .iter()
        .flat_map(|prefix| STEPS.map(|step| (prefix, step)))
    {
        for (start, found) in code.match_indices(&format!("{prefix}{step} ")) {
            let end = start + found.len();
            let failing = match *prefix {
                "_whether " => "_whether eval failing ",
                _ if prefix.starts_with('\\') => "\\failing ",
                _ => "failing ",
            };
            let variant = || [&code[..start], failing, &code[end..]].concat();
            variants.entry(end).or_insert_with(variant);
        }
    }
    variants.into_values().collect()
}

/// The definitions of expr and its helpers, as the files of an installation have them for `shell`.
fn function_text(shell: Shell) -> String {
    let files: &[&str] = match shell.name {
        "bash" => &["bash.sh"],
        "zsh" => &["zsh.zsh"],
        "ksh" => &["bourne.sh", "ksh.sh"],
        "mksh" => &["bourne.sh", "mksh.sh"],
        "oksh" => &["bourne.sh", "pdksh.sh"],
        "posh" => &["bourne.sh", "posix.sh", "posh.sh"],
        _ => &["bourne.sh", "posix.sh"],
    };
    // The files of bash and zsh are `builtin eval TEXT`, and take the program's path from a variable.
    let print = r#"builtin() { printf '%s\n' "$2"; }; _husky_expr_quoted='"$EXPR"'
        case $1 in bourne.sh) echo '_husky_expr_choose_program() { _husky_expr_program=$EXPR; }'; cat "$@" ;; *) . "./$1" ;; esac"#;
    let folder = format!("{}/packaging/shell", crate::support::ROOT);
    let mut bash = command("bash");
    bash.args(["-c", print, "bash"]).args(files);
    bash.current_dir(folder).succeed()
}

#[test]
fn no_failed_step_of_a_function_gives_a_guess() {
    let mut failures = Vec::new();
    for shell in installed(&BOURNE).filter(|shell| !shell.is_native) {
        let is_typed = matches!(shell.name, "bash" | "zsh" | "ksh" | "mksh" | "oksh");
        let script = [
            "failing() { return 126; }; . ./function",
            ANY_SHELL,
            if is_typed { TYPED_SHELL } else { "" },
            if shell == BASH_FALLBACK {
                BASH_ONLY
            } else {
                ""
            },
            "; ls",
        ]
        .concat();
        let text = function_text(shell);
        let run = |text: &str| {
            let folder = tempfile::tempdir().unwrap();
            std::fs::write(folder.path().join("function"), text).unwrap();
            shell.bare(&script).current_dir(&folder).finish().out
        };
        let right = run(&text);
        assert_eq!(right.replace("ok\n", ""), "function\n", "{shell:?}");
        let variants = with_each_step_failing(&text);
        assert!(variants.len() > 5, "{shell:?}");
        for variant in variants {
            let printed = run(&variant);
            if printed != right {
                let mut lines = variant.lines().zip(text.lines());
                let (line, _) = lines.find(|(changed, line)| changed != line).unwrap();
                failures.push(format!("{}: {line}: {printed:?}", shell.name));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn no_failed_step_of_fish_s_function_gives_a_guess() {
    if !has_tool("fish") {
        return;
    }
    let home = tempfile::tempdir().unwrap();
    let text = command(lone_program()).args(["--init", "fish"]).succeed();
    let script = "function failing; return 126; end; eval $argv[1]
        set n 5; expr '{n += 1}'; echo $status $n; set n 5; expr '{n = SHLVL = 2}'; echo $status $n";
    for step in [
        "builtin read",
        "set -S",
        "string match",
        "string length",
        "read -lz",
        "eval $_",
    ] {
        for (start, _) in text.match_indices(step) {
            let variant = [&text[..start], "failing ", &text[start..]].concat();
            let mut fish = command("fish");
            fish.args(["--no-config", "-c", script, &variant]);
            let printed = fish.env("HOME", home.path()).finish().out;
            let lines: Vec<_> = printed.lines().collect();
            assert!(
                matches!(
                    lines[..],
                    ["0 6" | "2 5" | "3 5" | "141 5", "2 5" | "3 5" | "141 5"]
                ),
                "{}: {printed}",
                &text[start..][..40]
            );
        }
    }
}

#[test]
fn a_description_without_its_mark_is_refused() {
    for (line, kind) in [("--print n", "cannot read"), ("-v n 1", "cannot assign")] {
        let mut sh = command("sh");
        sh.args(["-c", &format!("\"$0\" {line} 9>/dev/null")])
            .arg(lone_program());
        sh.env("HUSKY_EXPR_FUNCTION", "mksh:6")
            .env("HUSKY_EXPR_VAR_n", "=1");
        let message = sh.finish().err;
        assert!(
            message.starts_with(&format!("expr: {kind}: 'n' is unknown")),
            "{message}"
        );
    }
}

#[test]
fn a_function_with_another_protocol_is_refused() {
    for name in [
        "bash:5", "bash:7", "bash:66", "bash:06", "bash", "1", "csh:6",
    ] {
        let mut sh = command("sh");
        sh.args(["-c", "\"$0\" -e 'n = 1' 9>&1"])
            .arg(lone_program());
        let done = sh
            .env("HUSKY_EXPR_FUNCTION", name)
            .env("HUSKY_EXPR_VAR_n", "+")
            .finish();
        assert_eq!((done.status, &*done.out), (Some(3), ""), "{name}");
        assert!(done.err.ends_with("load expr again\n"), "{}", done.err);
    }
    let script = r#"eval "$(printf %s "$INIT" | sed 's/\(HUSKY_EXPR_FUNCTION=[a-z]*\):/\1:9/')"
        n=1; expr -e 'n++' 2>/dev/null; echo $? $n; eval "$INIT"; expr -e 'n++'; echo $n"#;
    expect(&FUNCTIONS, script, "3 1\n2");
}

#[test]
fn a_shell_with_no_room_for_files_runs_no_text() {
    let script = "typeset -i n=1; (ulimit -f 0; trap '' XFSZ; expr -v n 'a[$(echo ran >&2)]' 2>/dev/null; echo $(($? >= 2)); expr --print n)";
    expect(&[BASH_FALLBACK, ZSH_FALLBACK, KSH, MKSH], script, "1\n1");
}

#[test]
fn a_read_only_variable_without_a_value_is_refused() {
    let script = "readonly fixed; (expr '{fixed = 1}' 2>/dev/null; echo $?)";
    let shells: Vec<_> = FUNCTIONS
        .into_iter()
        .filter(|shell| *shell != ZSH_FALLBACK)
        .collect();
    expect(&shells, script, "2");
}

#[test]
fn bash_s_function_needs_no_builtin_to_be_enabled() {
    let script = "declare -i n; enable -n declare printf test; expr -v n 1+1 2>/dev/null; echo $?";
    expect(&[BASH_FALLBACK], script, "2");
}

#[test]
fn the_function_needs_no_path() {
    let script = "kept=$PATH; PATH=/nowhere; expr 1 + 1; expr '{n = 3}'; PATH=$kept; echo $n";
    expect(&BOURNE, script, "2\n3");
}

#[test]
fn arguments_past_the_system_s_limit_are_no_false_test() {
    let script =
        r#"long=$(printf %0200000d 1); expr --test "$long" 2>/dev/null; echo $(($? >= 3))"#;
    expect(&FUNCTIONS, script, "1");
    if has_tool("fish") {
        let home = tempfile::tempdir().unwrap();
        let script = "$argv --init fish | source; expr --test (printf %0200000d 1); echo $status";
        let mut fish = command("fish");
        fish.args(["--no-config", "-c", script]).arg(lone_program());
        let printed = fish.env("HOME", home.path()).finish().out;
        assert!(printed.trim().parse::<u8>().unwrap() >= 3, "{printed}");
    }
}

#[test]
fn a_lost_warning_or_husky_error_changes_no_value_and_no_status() {
    let closed = "mkfifo pipe; (exec <pipe) & exec 7>pipe; wait";
    let script = format!(
        r#"{closed}; expr '{{n = 2 ^ 3}}' 2>&7; echo $? $n; expr --wrap --print '10 ^ 2' 2>&7; echo $?
        expr '{{n /= 0}}' 2>&7; echo $? ${{error%%:*}}; "$EXPR" '{{n = 2 ^ 3}}' 2>&7; echo $?"#
    );
    expect(&BOURNE, &script, "0 1\n8\n0\n2 division by zero\nn=1\n0");
}
