//! Advice works: the edit that it names, made in the same shell, gives what the user meant.

use crate::support::shell::{BASH, DASH, NATIVE, ZSH, expect, installed};

/// A mistake, words of its advice, the text that an edit replaces and what it puts there, and what
/// the mended line prints, followed by `n`.
#[rustfmt::skip]
const EDITS: &[(&str, &str, &str, &str, &str)] = &[
    ("expr '{n = 3G}'", "add --exact", "expr", "expr --exact", "3221225472"),
    ("expr --base 16 '{1 << 40}'", "add --exact", "expr", "expr --exact", "10000000000"),
    ("s=5000000000; expr --wrap 'n = s / 1000'", "--exact in place of --wrap", "wrap", "exact", "5000000"),
    ("n=5; expr '{n--}'", "add --exact", "expr", "expr --exact", "4"),
    ("n=5; expr '{++n}'", "add --exact", "expr", "expr --exact", "6"),
    ("a=1.5 expr --print 'a * 2'", "add --decimal", "expr", "expr --decimal", "3"),
    ("n=7; expr '{n *= 1.5}'", "add --decimal", "expr", "expr --decimal", "10.5"),
    ("expr --print 'sqrt(16)'", "add --decimal", "expr", "expr --decimal", "4"),
    ("expr --print '2 ** -1'", "add --decimal", "expr", "expr --decimal", "0.5"),
    ("p=0.40; expr --exact 'n = p'", "--decimal in place of --exact", "exact", "decimal", "0.4"),
    ("h=08; expr '{n = h + 1}'", "write 10#(h)", "h +", "10#(h) +", "9"),
    ("h=08; expr '{n = 10#$h + 1}'", "write (h)", "$h", "(h)", "9"),
    ("h=1f0; expr '{n = h}'", "write 16#(h)", "h}", "16#(h)}", "496"),
    ("s=1.5G; expr --exact 'n = s'", "in 1024s, write iec(s)", "= s", "= iec(s)", "1610612736"),
    ("expr '{n = 089}'", "write 89", "089", "89", "89"),
    ("expr --exact 'n = 0755'", "write 8#755", "0755", "8#755", "493"),
    ("expr '{n = 0b101}'", "2#101", "0b101", "2#101", "5"),
    ("a=2; expr '{n = $a * 3}'", "write a", "$a", "a", "6"),
    ("a=2; expr '{n = ${a} * 3}'", "write a", "${a}", "a", "6"),
    ("expr --decimal --print '$19.99 * 3'", "write 19.99", "$19.99", "19.99", "59.97"),
    ("set -- 4; expr '{n = $1}'", "x=$1 expr", "expr '{n = $1", "x=$1 expr '{n = x", "4"),
    ("k=7; expr --test 'k -lt 5'", "write <", "-lt", "<", "false"),
    ("k=7; expr --exact --print 'k -gt -5'", "write >", "-gt", ">", "1"),
    ("k=4; expr --decimal --test 'k = 5'", "write ==", "k = ", "k == ", "false"),
    ("k=2; expr --decimal --print 'k => 1.5'", "write >=", "=>", ">=", "1"),
    ("k=2; expr --print 'k <> 2'", "write !=", "<>", "!=", "0"),
    ("k=2; expr --print 'k > 1 and k < 3'", "write &&", "and", "&&", "1"),
    ("k=9; expr --decimal --test '1 < k < 5'", "with &&", "k <", "k && k <", "false"),
    ("k=2; expr --decimal --print 'k & 1 == 0'", "(n & 1) == 0", "k & 1", "(k & 1)", "1"),
    ("expr --decimal --print '1.05 ^ 2'", "write **", "^", "**", "1.1025"),
    ("expr --decimal --print '-3 ** 2'", "-(x ** 2)", "3 ** 2", "(3 ** 2)", "-9"),
    ("expr --decimal --print 'pow(2, 3)'", "(a) ** (b)", "pow(2, 3)", "2 ** 3", "8"),
    ("expr --decimal --print '-7 // 2'", "floor(a / b)", "-7 // 2", "floor(-7 / 2)", "-4"),
    ("expr --print '-7 mod 3'", "-7 % 3 is -1", "mod", "%", "-1"),
    ("expr --print 'scale=2; 10 / 3'", "add --scale 2", "--print 'scale=2; ", "--scale 2 '", "3.33"),
    ("expr -dp 'obase = 16; 255'", "add --base 16", "'obase = 16; ", "--base 16 '", "ff"),
    ("var=n; expr -e '$var = 80'", "cannot choose the variable", "-e '$var = 80'", "-v \"$var\" -e 80", "80"),
    ("expr -dp 's(0)'", "are atan, cos, exp and sin", "s(", "sin(", "0"),
    ("expr -dp '1.5GB'", "write i before the B", "GB", "GiB", "1610612736"),
    ("t=1h30m; expr -dp t", "write seconds(t)", "-dp t", "-dp 'seconds(t)'", "5400"),
    ("u=45%; expr -ep u", "write percent(u)", "-ep u", "-ep 'percent(u)'", "45"),
    ("c=250m; expr -dp c", "write cores(c)", "-dp c", "-dp 'cores(c)'", "0.25"),
    ("t=1.5s; expr -ep 'seconds(t)'", "--decimal in place of --exact", "-ep", "-dp", "1.5"),
    ("cov=81; husky-expr -dp cov", "only exported variables", "cov=", "export cov=", "81"),
    ("expr --decimal --print '2(3 + 4)'", "write * before the (", "2(", "2*(", "14"),
    ("expr --decimal --print '2 x 3'", "write *", " x ", " * ", "6"),
    ("expr --decimal --print '200 * 15% + 5'", "x * 15 / 100", "%", "/ 100", "35"),
    ("expr --decimal --print '200 + 15%'", "x * 15 / 100", "15%", "200 * 15 / 100", "230"),
    ("expr --scale 2 'pi * 4'", "write pi()", "pi", "pi()", "12.57"),
    ("expr --scale 2 'log(100)'", "log10( )", "log", "log10", "2.00"),
    ("expr --decimal --print 'int(2.7)'", "trunc( )", "'int", "'trunc", "2"),
    ("expr --decimal --print 'ciel(2.1)'", "is ceil", "ciel", "ceil", "3"),
    ("expr --decimal --print 'round(1234, -2)'", "round(x / 100) * 100", ", -2)", " / 100) * 100", "1200"),
    ("expr --decimal --print '(1 + 2'", "add the missing )", "2'", "2)'", "3"),
    ("expr --decimal '{1 + 2}'", "add --print", "expr", "expr --print", "3"),
    ("expr -p '2 ^ 3'", "(2) ^ n", "2 ^", "(2) ^", "1"),
    ("k=7; expr -t 'k = 5'", "as in (n = 5)", "k = 5", "(n = 5)", "5"),
    ("k=2; expr -p -k", "written (-k)", "-k", "'(-k)'", "-2"),
    ("n=2; expr -e --n", "written n--", "--n", "n--", "1"),
    ("expr -t 5 -gt 100", "write > in its place", "-gt", "'>'", "false"),
    ("m=0022; expr -p '~m & 63'", "write 8#(m) for octal", "~m", "~8#(m)", "45"),
    ("age=400; expr -dt 'seconds(age) > 5m'", "write seconds(\"5m\")", "5m", "seconds(\"5m\")", ""),
    ("expr -p 5m", "write 5Mi", "5m", "5Mi", "5242880"),
    ("expr --si 2G", "write si(\"2G\")", "2G", "'si(\"2G\")'", "2.0G"),
    ("x='0 100'; expr -d 'percentile(x, 0.95)'", "write 95", "0.95", "95", "95"),
    ("expr --human 2 1536", "write --human=2", "human 2", "human=2", "1.50K"),
    ("expr --exact 'k = 1, n = 2'", "argument of its own", ", ", "' '", "2"),
    ("k=0; expr --print 'k && 5 / k'", "n == 0 ? 0 : a / n", "&& 5 / k", "== 0 ? 0 : 5 / k", "0"),
    ("k=0; expr --print '5 / k'", "b ? a / b : 0", "5 / k", "k ? 5 / k : 0", "0"),
    ("expr --print 255 --base 16", "move it before", "255 --base 16", "--base 16 255", "ff"),
    ("expr 10 / 4 --scale 2", "options go before", "10 / 4 --scale 2", "--scale 2 10 / 4", "2.50"),
    ("expr 10 / 4 -d", "options go before", "10 / 4 -d", "-d 10 / 4", "2.5"),
    ("expr -d 10 / 4 -v n", "move it before", "10 / 4 -v n", "-v n 10 / 4", "2.5"),
    ("r=62336; expr -p '{r << 16 >> 16}'", "--wrap instead drops", "-p", "--wrap -p", "-3200"),
    ("expr -p '{0xffffffff & 255}'", "--wrap instead drops", "-p", "--wrap -p", "255"),
    ("h=000484e4; expr -ep 'h + 4'", "write 16#(h)", "h +", "16#(h) +", "296168"),
    ("h=12e3; expr -ep 'h + 4'", "an exponent, write --decimal", "-ep", "-dp", "12004"),
    ("r=5; expr -dp 'r ^ 0xFFFF'", "write -e", "-dp", "-ep", "65530"),
    ("v=16; expr -ep '\"$v\" / 8'", "bare name", "\"$v\"", "v", "2"),
    ("v=16; expr -ep \"8 + 'v'\"", "bare name", "'v'", "v", "24"),
    ("t=1970-01-02; expr -ep t", "date +%s", "1970-01-02", "$(date -ud 1970-01-02 +%s)", "86400"),
    ("expr -p 1970-08-09", "date +%s", "1970-08-09", "$(date -ud 1970-08-09 +%s)", "19008000"),
    ("v=1.10.2; expr -dp v", "sort -V", "expr -dp v", "printf '%s\\n' $v 1.9 | sort -V", "1.9\n1.10.2"),
    ("expr -ep 'seconds(1h30m)'", "in double quotes", "1h30m", "\"1h30m\"", "5400"),
    ("t=2m; expr -ep 'seconds(\"$t\")'", "bare name", "\"$t\"", "t", "120"),
    ("t=27:56; expr -ep 'seconds(t)'", "elapsed( )", "seconds", "elapsed", "1676"),
    ("expr --clock 5m", "write seconds(\"5m\")", "5m", "'seconds(\"5m\")'", "00:05:00"),
    ("t=5m; expr --duration 't * 2'", "write seconds(t)", "t *", "seconds(t) *", "10m"),
    ("printf 'ms\\n1\\n2\\n' | expr -ep 'sum(-)'", "tail -n +2", "| expr", "| tail -n +2 | expr", "3"),
    ("printf '1K\\n2M\\n' | expr -ep 'sum(-)'", "write iec(-)", "(-)", "(iec(-))", "2098176"),
    ("echo 4 | expr -e 'n = sum(-)'", "total=$(", "echo 4 | expr -e 'n = sum(-)'", "n=$(echo 4 | expr -ep 'sum(-)')", "4"),
    ("x='1 2'; expr -ep 'sum(${x[@]})'", "bare name", "${x[@]}", "x", "3"),
    ("x='1 2'; expr -dp 'avg(x)'", "is mean( )", "avg", "mean", "1.5"),
    ("expr 1.5 + 1", "add -d", "expr", "expr -d", "2.5"),
    ("expr 2 '**' 10", "add -d", "expr", "expr -d", "1024"),
    ("expr '(' 1 + 0.5 ')' / 010", "add -d", "expr", "expr -d", "0.15"),
    ("expr -v n 1.5 + 2", "add -d", "expr", "expr -d", "3.5"),
    ("expr 916.1 '<' 1024", "add -d", "expr", "expr -d", "1"),
    ("expr 1.50 = 1.5", "add -d", "expr", "expr -d", "1"),
    ("k=2; expr -d k + 1.5", "write \"$k\"", "k +", "\"$k\" +", "3.5"),
    ("expr -d 2 '^' 3 + 1", "a power is '**'", "^", "**", "9"),
    ("expr -d 1+2 / 4", "argument of its own", "1+2", "1 + 2", "1.5"),
    ("expr -d 90s / 60", "write seconds(x)", "expr -d 90s / 60", "x=90s expr -dp 'seconds(x) / 60'", "1.5"),
    ("expr -e 1.5 + 1", "--decimal in place of --exact", "-e ", "-d ", "2.5"),
    ("expr --print --hex 255", "write --base=16", "--hex", "--base=16", "ff"),
    ("expr --decmal 'n = 1 / 4'", "write --decimal", "decmal", "decimal", "0.25"),
    ("expr --exact 'n = 1' -p", "move it before", "'n = 1' -p", "-p 'n = 1'", "1\n1"),
    ("expr -v n -d 1 2", "one pair of quotes", "1 2", "'1 + 2'", "3"),
    ("expr -v n '1.5 * 3'", "add --decimal", "-v n", "-v n --decimal", "4.5"),
    ("echo 1+2 | expr --exact --print", "never read from standard input", "echo 1+2 | expr --exact --print", "expr --exact --print 1+2", "3"),
    ("expr '19.99 * 3'", "add --decimal --print", "expr", "expr --decimal --print", "59.97"),
    ("expr n=1+2", "add --decimal", "expr", "expr --decimal", "3"),
    (": >a.txt; expr 2 * 3", "put the * in quotes", "*", "'*'", "6"),
    (": >a.txt; expr -d 2.5 * 3", "put the * in quotes", "*", "'*'", "7.5"),
    (": >a.txt; expr -dp 2.5 * 3 >/dev/null", "put the * in quotes", "* 3 >/dev/null", "'*' 3", "7.5"),
    ("expr -d 10 /4", "argument of its own", "/4", "/ 4", "2.5"),
    ("expr -d 10 -4", "argument of its own", "-4", "- 4", "6"),
    ("expr --scale 1 10/ 4", "argument of its own", "10/", "10 /", "2.5"),
    ("x='1 2 3'; expr -dp 'stddev(x)'", "write stdev", "stddev", "stdev", "1"),
    ("expr 2 x 3", "write '*'", " x ", " '*' ", "6"),
    ("expr 2 +3", "argument of its own", "+3", "+ 3", "5"),
    ("k=2; expr k + 1", "write \"$name\"", "k +", "\"$k\" +", "3"),
];

#[test]
fn each_edit_gives_what_was_meant() {
    for shell in installed(&[BASH, ZSH, DASH]) {
        for (mistake, words, old, new, meant) in EDITS {
            let advice = shell.run(&format!("export EXPR_EXPLAIN=1; {mistake}")).err;
            assert!(advice.contains(words), "{mistake}: {advice}");

            let mended = mistake.replacen(old, new, 1);
            let done = shell.run(&format!("EXPR_EXPLAIN=1; {mended} || echo false; echo $n"));
            assert_eq!((done.out.trim(), &*done.err), (*meant, ""), "{mended}");
        }
    }
}

#[test]
fn an_integer_variable_is_told_to_round_or_to_lose_its_attribute() {
    let script = "[ -n \"$ZSH_VERSION\" ] || typeset -i total; (( total = 0 ))
        EXPR_EXPLAIN=1 expr -d 'total += 19.99' 2>&1 | grep -c 'round the value, or take the attribute off with typeset +i'
        typeset +i total; expr -d 'total += 19.99'; echo $total";
    expect(&NATIVE, script, "1\n19.99");
}

#[test]
fn zsh_s_index_0_is_not_taken_for_one_from_the_end() {
    let script = "a=(5 6); EXPR_EXPLAIN=1 expr -p 'a[0]' 2>&1 | tail -n 1";
    expect(&[ZSH], script, " = help: this shell's arrays count from 1");
}

#[test]
fn advice_reads_no_variable() {
    let script = "try() { RANDOM=1; EXPR_EXPLAIN=$1; expr --checked --print 'RANDOM * 1g * 4' 2>/dev/null; after=$RANDOM; }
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
        let script = "n=7; expr '{n < 3}' && expr '{k = n -lt -5}' && echo $n $k";
        assert_eq!(shell.run(script).parts(), (0, "7 2\n", ""));
        let done = shell.run(&format!("EXPR_EXPLAIN=1; {script}"));
        assert_eq!((done.status, &*done.out), (Some(0), "7 2\n"));
        assert_eq!(done.err.matches("expr: note: ").count(), 2);
    }
}

#[test]
fn a_comma_after_an_increment_is_blamed_on_the_comma() {
    for shell in installed(&[BASH]) {
        let message = shell.run("EXPR_EXPLAIN=1; expr --exact 'i++, j++'").err;
        assert!(message.contains("an argument of its own"), "{message}");
    }
}
