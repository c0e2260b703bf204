//! Advice works: the command that it prints, run in the same shell, gives what the user meant.

use crate::support::shell::{BASH, DASH, NATIVE, ZSH, expect, installed};

/// Set-up, the mistake, and what every suggested command prints, followed by `n`.
const MENDED: &[(&str, &str, &str)] = &[
    ("", "expr '{n = 3G}'", "3221225472"),
    ("", "expr --base 16 '1 << 40'", "10000000000"),
    ("h=08", "expr '{n = h + h * 10}'", "88"),
    ("h=08", "expr '{n = 10#$h + 1}'", "9"),
    ("h=ff", "expr '{n = 16#${h}}'", "255"),
    ("", "expr --exact 'n = 089'", "89"),
    ("", "expr '{a = 1}' '{b = 08}' '{n = a + b + 09}'", "18"),
    (
        "set -- 4 5; x1=100",
        "expr '{n = $1 * $2 + $# + x1}'",
        "122",
    ),
    ("a=2 b=3", "expr '{k = $a}' '{n = k * ${b}}'", "6"),
    ("", "expr '{n = $(echo 4) + ${none:-3}}'", "7"),
    ("", "expr --scale 2 '$19.99 * 3'", "59.97"),
    ("k=7", "expr '{n = k -ge 7 -a k -ne 8}'", "1"),
    ("k=7", "expr --print 'k -le -5'", "0"),
    ("k=7", "expr --exact --print 'k -gt -5'", "1"),
    ("k=7", "expr '{k -lt 5}'", "false"),
    ("k=7", "expr --test k -eq 5", "false"),
    ("n=0 p=0.40", "expr --exact '{n += p}'", "0.4"),
    ("n=7", "expr '{n *= 1.5 + 1}'", "17.5"),
    ("load=0.75", "expr --test 'load > 0.8'", "false"),
    ("", "expr '{n = round(sqrt(2), 2)}'", "1.41"),
    ("n=1 T=0.0005", "expr --scale 3 -v n 'n + T'", "1.001"),
    ("", "expr --wrap -v n 2 + 3", "5"),
    ("", "expr --scale 2 '1.05^10'", "1.63"),
    ("", "expr --decimal 'n = 2048 / 2^10'", "2"),
    ("", "expr 1.5 + 1", "2.5"),
    ("", "expr 916.1 '<' 1024", "1"),
    ("", "expr 1.50 = 1.5", "1"),
    ("k=4", "expr --exact --test 'k = 5'", "false"),
    ("", "expr --print 1/4 --precision 2", "0.25"),
    ("", "expr --print --hex 255", "ff"),
    ("", "expr --print --wrpa '1 << 31'", "-2147483648"),
    ("k=7", "expr --test 'n = k > 3' --exact", "1"),
    ("", "expr --print 255 --base 16", "ff"),
    ("n=5", "expr '{++n}'", "6"),
    ("n=5", "expr '{n--}'", "4"),
    ("k=5", "expr '{n = k-- * 2}'", "10"),
    ("", "expr '{n' = 0 '?' 2 : '3}'", "3"),
    ("", "expr --scale 2 10 / -4", "-2.50"),
    ("", "expr 2 '**' 10", "1024"),
    ("EXPR_DIALECT=classic", "expr k=1 n=k+1", "2"),
];

/// Set-up, a mistake for which no command is sure, and words that its advice must have.
const EXPLAINED: &[(&str, &str, &str)] = &[
    ("n=1", "expr --exact --test '0 < n++ < 9'", "&&"),
    (
        "n=0 sum=5",
        "expr --print 'n && sum / n'",
        "guard a division with ?:",
    ),
    (
        "x=1 y=0",
        "expr --print 'x / abs(y)'",
        "guard a division with ?:",
    ),
    ("t=30d", "expr --exact --print 't * 86400'", "has a unit"),
    ("a=0 b=0 c=0", "expr --exact 'a || b && c++'", "c ? n++ : 0"),
    ("a=1", "expr --print 'a -le'", "test's operator"),
    ("a=1", "expr --test '! a -lt 5'", "test's operator"),
    ("", "expr --decimal --print 'pi * 4'", "pi()"),
    ("v=61.2%", "expr --print v", "tr -d %"),
    ("v=12,50", "expr --decimal --print v", "tr , ."),
    ("v=1GB", "expr --print v", "si( )"),
    ("v=1e3", "expr --print v", "16#( )"),
    ("", "expr --decimal --print 'log(2)'", "ln( )"),
    ("p=4", "expr --decimal 'n = 15% * p'", "percentage"),
    ("k=7", "expr { n = k > 5 }", "took '> 5' for a redirection"),
    ("", "expr --exact 'n = 0755'", "8#755"),
    ("", "expr --print '08 + 010'", "octal"),
    ("a=1 b=2", "expr --print '$a$b'", "drop the $"),
    ("", "expr '{i = 1}' '{n = ${list[i]}}'", "drop the $"),
    ("", "expr --print '9 ** 9 ** 9'", "--exact"),
    (
        "size=5000000000",
        "expr --wrap 'n = size / 1000'",
        "--exact",
    ),
    ("p=0.5", "expr '{half = 7 / 2}' '{n = p}'", "--decimal"),
    ("x=1", "expr --decimal --print 'x ^ 0xff'", "**"),
    ("", "expr --print '1 + 1' '*' 2", "quote this as one"),
    ("", "expr --base 16 -v n 255", "assigns with ="),
    ("", r#"expr '{"a": 1}'"#, "put -- before it"),
];

#[test]
fn every_suggested_command_gives_what_was_meant() {
    for shell in installed(&[BASH, ZSH, DASH]) {
        for (setup, mistake, meant) in MENDED {
            let advice = shell.run(&format!("{setup}\nEXPR_EXPLAIN=1; {mistake}"));
            assert!(
                !advice.suggestions().is_empty(),
                "{mistake}: {}",
                advice.err
            );
            for command in advice.suggestions() {
                let done = shell.run(&format!(
                    "{setup}\nEXPR_EXPLAIN=1; {command} || echo false; echo \"${{n-}}\""
                ));
                assert_eq!(
                    (done.out.trim(), &*done.err),
                    (*meant, ""),
                    "{mistake}: {}",
                    advice.err
                );
            }
        }
    }
}

#[test]
fn where_no_command_is_sure_there_are_only_words() {
    for shell in installed(&[BASH]) {
        for (setup, mistake, words) in EXPLAINED {
            let advice = shell.run(&format!("{setup}\nEXPR_EXPLAIN=1; {mistake}"));
            assert!(
                advice.suggestions().is_empty() && advice.err.contains(words),
                "{mistake}: {}",
                advice.err
            );
        }
    }
}

#[test]
fn the_length_of_an_array_gets_a_name() {
    let script = r#"list=(4 5 6); eval "$(EXPR_EXPLAIN=1 expr '{n = ${#list[@]} * 2}' 2>&1 | tail -n 1)"; echo $n"#;
    expect(&NATIVE, script, "6");
}

#[test]
fn advice_reads_no_variable() {
    let script = "try() { RANDOM=1; EXPR_EXPLAIN=$1; expr --print 'RANDOM * 1g * 4' 2>/dev/null; after=$RANDOM; }
        try 0; plain=$after; try 1; echo $((after == plain))";
    expect(&NATIVE, script, "1");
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
