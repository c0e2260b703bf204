//! Where a host's picture of its shell could be wrong: it gives the shell's own answer, or refuses.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, BOURNE, FUNCTIONS, KSH, MKSH, POSH, Shell, TYPED, ZSH, ZSH_FALLBACK,
    expect, expect_with_references, installed,
};
use crate::support::{has_locale, samples};

#[test]
fn an_assignment_through_a_reference_passes_a_local_that_hides_its_target() {
    let script = r#"
        declare -i x=1; f() { local -n r=x; g; }
        g() { local x=2; expr -v r 'a[$(echo ran >&2)]' 2>err; echo $? $x; grep -c ^ran err; expr '{r = 5}'; echo $x; }
        f; echo $x"#;
    expect_with_references(&[BASH, BASH_FALLBACK], script, "2 2\n0\n2\n5");
}

#[test]
fn a_reference_in_ksh_is_not_a_local_of_the_same_name() {
    let script =
        "function f { typeset -n sum=$1; typeset n=50; expr '{sum += 1}' '{n += 1}'; echo $n; }
        n=3; f n; echo $n";
    expect(&[KSH], script, "51\n4");
    let script = "function g { typeset -n a=$1 b=$1; expr --print '(a = 200) + b'; }
        function f { typeset c=64; g c; echo $c; }; c=16; f; echo $c";
    expect(&[KSH], script, "400\n200\n16");
}

#[test]
fn a_private_parameter_is_seen_only_by_its_function() {
    let setup = "zmodload zsh/param/private; n=100";
    let hidden = format!("{setup}; k() {{ expr --print n }}; h() {{ private n=7; k }}; h");
    expect(&[ZSH, ZSH_FALLBACK], &hidden, "100");
    let own = format!(
        "{setup}; f() {{ private n=5; expr '{{n += 1}}' 2>/dev/null; echo $? $n }}; f; echo $n"
    );
    expect(&[ZSH], &own, "0 6\n100");
    expect(&[ZSH_FALLBACK], &own, "2 5\n100");
    let constants = "zmodload zsh/param/private; readonly a=1 b=2
        f() { private a=5; expr --print b; expr --print a 2>/dev/null; echo $? }; f";
    expect(&[ZSH_FALLBACK], constants, "2\n2");
    let by_variable = own.replace("f() { private", "word=private; f() { $word");
    expect(&[ZSH_FALLBACK], &by_variable, "2 5\n100");
}

#[test]
fn a_reference_into_the_last_match_sees_the_user_s_match() {
    let script = "[[ 10:20 =~ ([0-9]+):([0-9]+) ]]; declare -n m='BASH_REMATCH[2]'; expr --print 'm + 1'; echo $m";
    expect_with_references(&[BASH, BASH_FALLBACK], script, "21\n20");
}

#[test]
fn force_float_rounds_nothing() {
    let script = "setopt force_float; integer j; expr --exact 'j = 2**53 + 1'; echo $j; expr --exact --print 'j + 2'";
    expect(
        &[ZSH, ZSH_FALLBACK],
        script,
        "9007199254740993\n9007199254740995",
    );
}

#[test]
fn a_float_is_read_as_it_is_stored_and_not_as_it_is_shown() {
    let script = "typeset -F1 g=2.96; typeset -F0 h=2.6
        for name in g h; do expr --print $name 2>/dev/null || echo ${error%%:*}; done; expr --print 'round(g * 100)'";
    expect(
        &[KSH, ZSH, ZSH_FALLBACK],
        script,
        "not a number\nnot a number\n296",
    );
}

#[test]
fn keyword_assignments_do_not_disturb_a_call() {
    let script = "set -k; expr '{n = 6 * 7}'; expr -v t text; echo $n $t";
    expect(&[BASH, BASH_FALLBACK, KSH], script, "42 text");
}

#[test]
fn a_variable_that_is_long_in_bytes_can_be_assigned() {
    if has_locale("C.UTF-8") {
        let script = r#"
            export LC_ALL=C.UTF-8; long() { n=$(printf %070000d 0 | sed s/0/é/g); }
            long; expr '{n = 1}'; echo "$n"; long; expr -v n 2; echo "$n""#;
        // yash takes its locale only as it starts.
        let shells: Vec<_> = ALL
            .into_iter()
            .filter(|shell| shell.name != "yash")
            .collect();
        expect(&shells, script, "1\n2");
    }
}

#[test]
fn a_loop_over_options_reads_each_once() {
    let script = r#"set -- -abc -d 5 -cbd7 rest; n=0 all=
        while getopts abcd: option && [ $n -lt 9 ]; do all=$all$option; expr '{n += 1}'; expr -t 0 || all=$all.; done
        echo $n $all $OPTIND; while read -r line; do expr '{n += 1}'; done </etc/passwd; echo $1"#;
    expect(&BOURNE, script, "7 a.b.c.d.c.b.d. 5\n-abc");
}

#[test]
fn an_empty_ifs_joins_no_arguments() {
    let script =
        r#"IFS=; expr 1 + 2; expr '{a = 1}' '{b = a + 1}'; expr 1 - 1; echo "$? $b [$IFS]""#;
    expect(&[&ALL[..], &[POSH]].concat(), script, "3\n0\n1 2 []");
}

#[test]
fn a_function_sends_every_name_whatever_stands_beside_it() {
    let script = r#"a=3 b=4 size=1k; expr --print 'max(a,b)' 'round(a*.5+b)' 'iec(size)' 'a?b:a' '~a^b|a&b%a'"#;
    expect(&FUNCTIONS, script, "4\n6\n1024\n4\n-7");
}

#[test]
fn a_key_is_what_the_shell_shows() {
    let script = r#"typeset -A c; typeset -l w=The; typeset -Z2 k=7; typeset -i16 h=255; integer i
        expr --exact 'c[$w]++' 'c[$k]++' 'c[$h]++' '(i = 3) + c[$i]++'; print -o ${(k)c}
        expr --exact '(k = 8) + c[$k]++' 2>/dev/null; echo ${error%%:*} $k"#;
    expect(&[ZSH], script, "07 16#FF 3 the\ncannot read 07");
}

#[test]
fn a_random_key_is_the_shell_s_next_number() {
    let script =
        "typeset -A c; RANDOM=3; expr '{c[$RANDOM] = 1}'; RANDOM=3; k=$RANDOM; echo ${c[$k]}";
    expect(&[BASH, ZSH], script, "1");
}

#[test]
fn an_operand_is_the_number_that_the_shell_has() {
    let script = "typeset -lF0 n=12345678901234567891; typeset -lE m=-1e18; ((m -= .5)); expr --decimal --print n m";
    expect(
        &[KSH],
        script,
        "12345678901234567891\n-1000000000000000000.5",
    );
    expect(
        &[KSH],
        "typeset -A n=([0]=1) m=([x]=2); expr --checked --print n m",
        "1\n0",
    );
    let script = "typeset -i -Z2 n=255; typeset -Ui -L2 u=4000000000; expr --exact --print n u";
    expect(&[MKSH], script, "255\n4000000000");
    expect(
        &[ZSH, ZSH_FALLBACK],
        "typeset -u v=250m; expr --print 'si(v)' 2>/dev/null; echo $?",
        "2",
    );
}

#[test]
fn an_unsigned_variable_of_ksh_holds_63_bits() {
    let script = "typeset -lui h=1; expr --exact 'h = 0xcbf29ce484222325' 2>/dev/null; echo $? $h
        expr --exact 'h = 2 ** 63 - 1'; echo $h";
    expect(&[KSH], script, "2 1\n9223372036854775807");
}

#[test]
fn what_the_shell_will_change_is_not_read_back() {
    let refused = |setup: &str, arguments: &str| {
        format!("{setup}; expr --exact {arguments} 2>/dev/null; echo ${{error%%:*}}")
    };
    let tied = refused("typeset -T A a; a=(1 2)", "'n = (A = 5) + a[1]'");
    expect(
        &[ZSH],
        &format!("{tied}; expr --print 'a[2]' 'A = 7' 'a[1]'"),
        "cannot read\n2\n7\n7",
    );
    for arguments in ["'m = (n = 123) + n'", "'n = 123' 'm = n'"] {
        expect(
            &[KSH, MKSH],
            &refused("typeset -L2 n=1", arguments),
            "cannot read",
        );
    }
    expect(
        &TYPED,
        &refused(":", "'n = (RANDOM = 1) + RANDOM'"),
        "cannot read",
    );
}

/// A declaration that this shell may take, and a value for it.
fn formatted(shell: Shell) -> impl Strategy<Value = (String, i32)> {
    let mut options = vec!["-l", "-u", "-i", "-L9", "-R9", "-Z9"];
    if shell.name == "bash" {
        options.truncate(3);
    } else {
        options.extend(["-i8", "-i16", "-L2", "-R2", "-Z2", "-Z3"]);
    }
    options.extend(match shell.name {
        "zsh" => &["-F2", "-E3", "-i -Z2", "-i -L1", "-i16 -l", "-F1 -R2"][..],
        "ksh" => &["-F2", "-E3", "-X", "-lF0", "-lE", "-si", "-li16", "-ui"],
        "mksh" => &["-i -Z2", "-i -L1", "-i16 -R3", "-Ui -Z2"],
        _ => &["-il"],
    });
    (
        select(options).prop_map(String::from),
        prop_oneof![0..12, 0..30_000],
    )
}

#[test]
fn formatted_variables_agree_with_the_shell_s_own_arithmetic_and_keys() {
    for shell in installed(&TYPED) {
        let cases = samples(
            (
                formatted(shell),
                select(&["checked", "exact", "decimal"][..]),
            ),
            120,
        );
        let line = |((options, value), mode): &((String, i32), &str)| {
            // The shell's own arithmetic may take its padding for octal, and may print a float's point.
            let theirs = if options.starts_with("-Z") && shell.name != "zsh" {
                "10#$v + 1"
            } else {
                "v + 1"
            };
            let mut line = format!(
                "unset v; typeset {options} v={value}; theirs=$(({theirs})); ours=$(expr --{mode} --print 'v + 1')
                [ \"$ours\" = \"${{theirs%.}}\" ] || echo \"{options} {value}: $ours, not $theirs\"\n"
            );
            if shell.is_native {
                line += &format!(
                    "unset c; typeset -A c; expr --{mode} 'c[$v] = 1'
                    [ \"${{c[$v]-}}\" = 1 ] || echo \"{options} {value}: no key $v\"\n"
                );
            }
            line
        };
        let script: String = cases.iter().map(line).collect();
        expect(&[shell], &format!("{script}echo done"), "done");
    }
}
