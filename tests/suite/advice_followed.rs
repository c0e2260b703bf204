//! Advice works: the command that it prints, run in the same shell, gives what the user meant.

use crate::support::shell::{BASH, installed};

const KEYS: &str = "declare -A c=([x]=1 [x,y]=2 [xy]=3 [x-y]=4 [/a.txt]=5); i=x j=y";

/// Set-up, the mistake, words that the advice must have, and what `n` is or what is printed afterwards.
const MISTAKES: &[(&str, &str, &str, &str)] = &[
    ("", "expr '{n = 3G}'", "--exact", "3221225472"),
    (
        "size=5000000000",
        "expr --wrap 'n = size / 1000'",
        "--exact",
        "5000000",
    ),
    (
        "",
        "expr --base 16 '1 << 40'",
        "--exact --base 16",
        "10000000000",
    ),
    ("h=08", "expr '{n = h + h * 10}'", "10#(h)", "88"),
    ("n=09", "expr '{n *= 1 + 1}'", "10#(n)", "18"),
    ("h=08", "expr '{n = 10#$h + 1}'", "10#(h)", "9"),
    ("h=ff", "expr '{n = 16#${h}}'", "16#(h)", "255"),
    ("hour=08", "expr '{n = 10#hour}'", "10#(hour)", "8"),
    ("h=08", "expr '{n = 10# (h)}'", "10#(h)", "8"),
    ("", "expr '{n = 09}'", "write 9", "9"),
    ("", "expr --exact 'n = 0755'", "8#755", "493"),
    ("", "expr --exact 'n = 0755'", "write 755", "493"),
    ("", "expr --exact 'n = 089'", "write 89", "89"),
    ("", "expr '{n = 0b101}'", "2#101", "5"),
    ("", "expr '{n = 1_000}'", "1000", "1000"),
    (
        "set -- 4 5; arg2=100",
        "expr '{n = $1 * $2 + $# + arg2}'",
        "arg1=$1",
        "122",
    ),
    ("a=2 b=3", "expr '{n = $a * ${b}}'", "a, not $a", "6"),
    (
        "",
        "expr '{n = $(echo 4) + ${none:-3}}'",
        "operand=$(echo 4)",
        "7",
    ),
    ("k=7", "expr --print 'k -lt 5'", "k < 5", "0"),
    (
        "k=7",
        "expr '{n = k -ge 7 -a k -ne 8}'",
        "k >= 7 && k != 8",
        "1",
    ),
    ("k=7", "expr --print 'k -le -5'", "k <= -5", "0"),
    ("k=7", "expr --exact --print 'k -gt -5'", "k > -5", "1"),
    ("k=7", "expr '{k -lt 5}'", "--test 'k < 5'", "false"),
    ("k=7", "expr --test k -eq 5", "k == 5", "false"),
    ("", "expr 9 -lt 5", "9 < 5", "false"),
    ("k=7", "expr '{n = maximum(k, 2)}'", "max", "7"),
    ("k=7", "expr '{n = Round(k / 2)}'", "round", "4"),
    ("k=7", "expr '{n = flor(k / 2)}'", "floor", "3"),
    ("k=-7", "expr '{n = pow(max(k, -3), 2)}'", "**", "9"),
    ("k=7", "expr '{n = k * 1.5}'", "round(k * 1.5)", "11"),
    (
        "n=7",
        "expr '{n *= 1.5 + 1}'",
        "n = round(n * (1.5 + 1))",
        "18",
    ),
    (
        "load=0.75",
        "expr '{n = k = load * 100}'",
        "round(load * 100)",
        "75",
    ),
    (
        "load=0.75",
        "expr --test 'load > 0.8'",
        "round(load > 0.8)",
        "false",
    ),
    ("", "expr 1.5 + 1", "--scale", "2.50"),
    ("", "expr '{n = 10 KiB}'", "10k", "10240"),
    ("", "expr '{n = 2 MB + 1}'", "2m", "2000001"),
    ("", "expr '{n = 3kilobytes}'", "3k", "3000"),
    ("size=1GB", "expr '{n = size}'", "iec(size)", "1000000000"),
    ("n=1.5K", "expr '{n += 1}'", "iec(n)", "1501"),
    ("x=3b", "expr --exact 'n = x'", "16#(x)", "3"),
    (
        "list=(4 5 6)",
        "expr '{n = ${#list[@]} * 2}'",
        "length=${#list[@]} expr",
        "6",
    ),
    ("a=3 b=4", "expr '{n = a++ + b}' '{n = a}'", "--exact", "7"),
    ("a=0 n=4", "expr --exact 'a && n++'", "a ? n++ : 0", "4"),
    (
        "a=0 b=4",
        "expr --exact 'n = 10 + (a || b--)'",
        "a ? 1 : ",
        "11",
    ),
    (
        "a=0 n=4",
        "expr --exact 'a && (n += 1)'",
        "a ? (n += 1) : 0",
        "4",
    ),
    ("k=4", "expr --exact --test 'k = 5'", "k == 5", "false"),
    ("k=4", "expr --exact 'n = k & 1 == 0'", "(k & 1) == 0", "1"),
    ("k=3", "expr --exact 'n = 2 == k & 2'", "2 == (k & 2)", "1"),
    ("n=5", "expr --exact --n", "'{--n}'", "4"),
    (
        "declare -A c=([a]=1 [w]=2); w=a",
        "expr '{n = c[w]}'",
        "c[\"w\"]",
        "1",
    ),
    (
        "declare -A c=([a]=1); w=a",
        "expr '{n = c[${w}]}'",
        "c[$w]",
        "1",
    ),
    (KEYS, r#"expr '{n = c["$i"]}'"#, "c[$i]", "1"),
    (KEYS, r#"expr --exact 'n = c["$i"]'"#, "c[$i]", "1"),
    (KEYS, r#"expr '{n = c["${i}"]}'"#, "c[$key]", "1"),
    (KEYS, r#"expr '{n = c["$i,$j"]}'"#, "c[$key]", "2"),
    (KEYS, "expr '{n = c[$i,$j]}'", r#"key="$i,$j" expr"#, "2"),
    (KEYS, "expr '{n = c[$i$j]}'", "c[$key]", "3"),
    (KEYS, "expr '{n = c[$i-$j]}'", "c[$key]", "4"),
    (KEYS, "expr '{n = c[x-y]}'", r#"c["x-y"]"#, "4"),
    (KEYS, "expr '{n = c[/a.txt]}'", r#"c["/a.txt"]"#, "5"),
    (KEYS, r#"expr "{n = c['xy']}""#, r#"c["xy"]"#, "3"),
    ("a=(4 5); i=1", "expr '{n = a[$i++]}'", "i += 1", "5"),
    (
        "w=pear",
        "expr '{n = count[$w] += 1}'",
        "typeset -A count",
        "1",
    ),
    ("a=(4 5)", "expr '{n = a[1]++}'", "a[1] += 1", "5"),
    (
        "a=(4 5); i=1; enable -d expr; eval \"$(\"$EXPR\" --init sh)\"",
        "expr '{n = a[i]}'",
        "x=${a[i]} expr",
        "5",
    ),
    ("", "expr --print 1/4 --precision 2", "--scale 2", "0.25"),
    ("size=10B", "expr --exact 'n = size'", "si(size)", "10"),
    ("", "expr --exact 'n += 1'", "n=0", "1"),
    ("k=", "expr --exact 'n = k + 1'", "${k:-0}", "1"),
    ("", "expr --print --hex 255", "--base 16", "ff"),
    ("", "expr --bin '2 + 3'", "--base 2", "101"),
    ("", "expr --print --wrpa '1 << 31'", "--wrap", "-2147483648"),
    (
        "k=7",
        "expr --test 'n = k > 3' --exact",
        "options go before",
        "1",
    ),
    ("", "expr --print 255 --base 16", "options go before", "ff"),
    (
        "",
        "expr --exact --print 255 --base=16",
        "options go before",
        "ff",
    ),
    ("", "expr --wrap -v n 5", "'n = 5'", "5"),
    ("", r#"expr '{"a": 1}'"#, "expr --", r#"{"a": 1}"#),
    ("i=5", "expr '{i < 3}'", "--test", "false"),
    ("i=5", "expr --exact 'i < 3'", "--test", "false"),
    ("n=5", "expr '{++n}'", "n += 1", "6"),
    ("n=5", "expr '{n++}'", "--exact", "6"),
    ("k=5", "expr '{n = k-- * 2}'", "k -= 1", "10"),
    ("n=5", "expr '{n **= 1 + 1}'", "n = n ** ", "25"),
    ("", "expr {n = 0 '?' 2 : 3}", "lone :", "3"),
    ("", "expr --print 1 + 2", "'1 + 2'", "3"),
    ("", "expr 2 '**' 10", "--print", "1024"),
    ("k=7", "expr { n = k > 5 }", "quote", "1"),
    ("k=8", "expr { n = k >> 1 }", "quote", "4"),
];

/// The first command that advice or a note gives.
fn advised(message: &str) -> Option<&str> {
    if message.starts_with("expr: note:") {
        let name = message.rfind(" expr ")?;
        let start = message[..=name].rfind(": ")?;
        return Some(message[start + 2..].trim());
    }
    let lines: Vec<&str> = message.lines().collect();
    lines
        .windows(2)
        .find(|pair| pair[0].contains("help:") && pair[0].ends_with(':'))
        .map(|pair| pair[1].trim())
}

#[test]
fn the_advised_command_gives_what_was_meant() {
    for shell in installed(&[BASH]) {
        for (setup, mistake, words, meant) in MISTAKES {
            let message = shell
                .run(&format!("{setup}\nEXPR_EXPLAIN=1; {mistake}"))
                .err;
            assert!(message.contains(words), "{mistake}: {message}");
            let command = advised(&message).unwrap_or_else(|| panic!("{mistake}: {message}"));
            let done = shell.run(&format!(
                "{setup}\nEXPR_EXPLAIN=1; {command} || echo false; echo \"${{n-}}\""
            ));
            assert_eq!(
                (done.out.trim(), &*done.err),
                (*meant, ""),
                "{mistake}: {message}"
            );
        }
    }
}

#[test]
fn a_script_from_windows_is_told_how_to_convert_itself() {
    for shell in installed(&[BASH]) {
        for line in [
            "expr '{n = 1}'",
            "expr {n = 1}",
            "expr '{n = 1}' ",
            "expr --exact '{n = 1}'",
            "expr '{m=2}' '{n=1}'",
        ] {
            let write = format!("printf '%s\\r\\n' \"{line}\" >FILE; EXPR_EXPLAIN=1");
            let message = shell.run(&format!("{write}; . ./FILE")).err;
            assert!(
                message.contains("line endings") && !message.contains("takes >"),
                "{line}: {message}"
            );
            let convert = &message[message.find("sed ").unwrap()..];
            assert_eq!(
                shell
                    .run(&format!("{write}; {convert}. ./FILE; echo $n"))
                    .parts(),
                (0, "1\n", "")
            );
        }
    }
}

#[test]
fn exact_mode_is_not_advised_where_it_would_overflow_too() {
    for shell in installed(&[BASH]) {
        for source in ["9 ** 9 ** 9", "2 ** 2 ** 100", "1 << 1g"] {
            let message = shell
                .run(&format!("EXPR_EXPLAIN=1; expr --print '{source}'"))
                .err;
            assert!(
                message.contains("no mode has room") && !message.contains("--exact"),
                "{message}"
            );
        }
    }
}

#[test]
fn notes_need_the_long_form_and_change_no_status() {
    for shell in installed(&[BASH]) {
        let script = "n=7; expr '{++n}' && expr '{n < 3}' && expr { k = n > 5 } && echo $n $k";
        assert_eq!(shell.run(script).parts(), (0, "7 7\n", ""));
        let done = shell.run(&format!("EXPR_EXPLAIN=1; {script}"));
        assert_eq!(
            (
                done.status,
                &*done.out,
                done.err.matches("expr: note: ").count()
            ),
            (Some(0), "7 7\n", 3)
        );
        let script = "EXPR_EXPLAIN=1; expr {n = 1} >/dev/null; expr { n = 2 } >out.txt 2>&1; expr '{n = 3}' > 5";
        assert_eq!(shell.run(script).parts(), (0, "", ""));
    }
}

#[test]
fn a_comma_after_an_increment_is_blamed_on_the_comma() {
    for shell in installed(&[BASH]) {
        let message = shell.run("EXPR_EXPLAIN=1; expr --exact 'i++, j++'").err;
        assert!(message.contains("its own braces"), "{message}");
    }
}
