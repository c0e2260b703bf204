//! The function in fish.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use crate::support::shell::lone_program;
use crate::support::{Finish, command, has_locale, has_tool};

/// Runs `script` with `arguments`, and checks all that it prints, and that it makes no file.
#[track_caller]
fn expect_with(script: &str, arguments: &[&[u8]], locale: &str, expected: &str) {
    if !has_tool("fish") || !has_locale(locale) {
        return;
    }
    let (home, folder) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let mut fish = command("fish");
    fish.args([
        "--no-config",
        "-c",
        &format!("$EXPR --init fish | source\n{script}"),
        "--",
    ]);
    fish.args(arguments.iter().map(|argument| OsStr::from_bytes(argument)));
    let done = fish
        .env("EXPR", lone_program())
        .env("HOME", home.path())
        .env("LC_ALL", locale)
        .current_dir(&folder)
        .finish();
    assert_eq!(
        (done.out.trim_end(), &*done.err),
        (expected, ""),
        "{script}"
    );
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 0);
}

#[track_caller]
fn expect(script: &str, expected: &str) {
    expect_with(script, &[], "C", expected);
}

#[test]
fn it_reads_and_sets_the_caller_s_variables_and_keeps_their_nature() {
    let script = r#"
        set n 1; set -x shown 1
        function f; set -l n 5; set -lx mine 1; expr '{n += 1}' '{mine += n}' '{new = 3}'; echo $n $new; sh -c 'echo $mine'; end
        f; expr '{shown += n}'; sh -c 'echo $shown ${n-unset}'; set -q new; echo $status; set -n | string match -i '*husky_expr*'"#;
    expect(script, "6 3\n7\n2 unset\n1");
}

#[test]
fn a_new_variable_outlives_its_block() {
    let script =
        "function f; if true; expr '{a = 1}'; end; for i in 1 2 3; expr '{sum += i}'; end; echo $a $sum; end; f
        if true; expr -v top 4; end; echo $top";
    expect(script, "1 6\n4");
}

#[test]
fn what_cannot_be_assigned_is_refused_and_nothing_is() {
    let script = r#"
        set list 1 2; set empty
        for name in list PWD version status argv; expr "{a = $name = 1}" 2>/dev/null; echo -n $status; expr -v $name 1 2>/dev/null; echo -n $status; end
        expr '{a = list}' 2>/dev/null; echo " $status $list [$a]" (string split : $error)[1]; expr '{empty += 1}'; echo $empty"#;
    expect(script, "2222222222 2 1 2 [] cannot read\n1");
}

/// In fish 4 these include `fish_terminal_color_theme`.
#[test]
fn whatever_fish_will_not_assign_is_refused() {
    let script = r#"
        for name in fish_terminal_color_theme fish_kill_signal fish_killring fish_pid hostname history SHLVL
            set -l theirs (status fish-path | read fish; $fish --no-config -c "set $name 1" 2>/dev/null; echo $status)
            expr "{$name = 1}" 2>/dev/null
            test (math "min($status, 1)") = (math "min($theirs, 1)"); or echo $name
        end"#;
    expect(script, "");
}

#[test]
fn a_wrapper_without_a_scope_of_its_own_assigns_in_its_caller() {
    let definition = "function calc -S; expr --decimal $argv; end";
    let caller = "function f; set -l n 7; calc 'half = n / 2' n++; echo $half $n; end; f";
    expect(&format!("{definition}; {caller}"), "3.5 8");
}

#[test]
fn it_works_in_substitutions_pipes_and_conditions() {
    let script = r#"
        set EXPR_MODE exact; set i 0
        while expr --test 'i < 3'; expr '{i += 1}'; end; echo $i (expr 6 \* 7) (expr --base 16 '2 ** 40')
        expr 1 - 1 | cat; echo $pipestatus; printf '4\n5\n' | while read k; expr '{i += k}'; end; echo $i
        expr 1 >&- 2>/dev/null; echo $status; expr 2>/dev/null; echo $status; set -g EXPR_DIALECT husky; expr i=2; echo $i
        function f; expr '{i = 9}'; echo $argv; end; f kept"#;
    expect(script, "3 42 10000000000\n0\n1 0\n12\n3\n2\n2\nkept");
}

#[test]
fn the_variables_are_sent_whichever_option_comes_first() {
    let script = r#"
        set n 7
        expr -v a -d 'n / 2'; expr -v b --base 2 n; expr -d -v c 'n / 4'; expr --scale 1 -v d n; expr -v e -d $n / 5
        expr -v f $n + 1; expr -v g -t 'n > 9'; echo $status $a $b $c $d $e $f $g"#;
    expect(script, "1 3.5 111 1.75 7.0 1.4 8 0");
}

#[test]
fn text_stays_text() {
    let texts: [&[u8]; 12] = [
        b"(touch ran)",
        b"'; touch ran; '",
        b"\\",
        b"\\'",
        b"$HOME ~ * {a,b}",
        b"two\nlines\n",
        b"",
        b"-e",
        b"%self",
        "é日本".as_bytes(),
        b"\xff\xc3",
        b"\xb3\\",
    ];
    let script = r#"for text in $argv; expr -v copy + $text; expr "{ $text ?}" 2>/dev/null; test "x$copy" = "x$text"; echo -n $status(count $copy); end"#;
    for locale in ["C", "C.UTF-8", "zh_TW.BIG5"] {
        expect_with(script, &texts, locale, &"01".repeat(texts.len()));
    }
}

#[test]
fn the_locale_is_the_shell_s_current_one() {
    expect(
        "set -e LC_ALL; set -g LC_CTYPE C.UTF-8; expr length \\Xc3\\Xa9",
        "1",
    );
}

#[test]
fn a_failure_ends_a_script_that_asks_for_that() {
    let script = r#"set EXPR_ON_ERROR exit; function report --on-event fish_exit; echo ended; end
        expr x + 1 2>/dev/null; echo on; if expr -dt 'unset < 1' 2>/dev/null; end; echo never"#;
    expect(script, "on\nended");
}

#[test]
fn lists_come_from_a_pipe_or_a_text_but_not_from_a_fish_list() {
    let script = "seq 4 | expr -dp 'mean(-)'; set total (seq 4 | expr -ep 'sum(-)'); echo $total
        seq 2 | while read n; expr -ep 'n * 2'; end
        set x '1 2'; expr -ep 'sum(x)'; set x 1 2; expr -ep 'sum(x)' 2>/dev/null; string split -f1 : $error";
    expect(script, "2.5\n10\n2\n4\n3\nbad subscript");
}
