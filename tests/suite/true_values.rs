//! Where a host's picture of its shell could be wrong: it gives the shell's own answer, or refuses.

use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, FUNCTIONS, KSH, Shell, ZSH, ZSH_FALLBACK, expect,
    expect_with_references,
};
use crate::support::{has_locale, has_tool};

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
fn a_loop_over_options_ends() {
    let script = "set -- -abc; n=0; while getopts abc option && [ $n -lt 9 ]; do expr '{n += 1}'; done; echo $n";
    expect(&ALL, script, "3");
    // posh starts a word of options again after an `eval`, so the manual says to read them first.
    let script =
        "set -- -abc; all=; while getopts abc option; do all=$all$option; done; expr length $all";
    if has_tool("posh") {
        expect(&[Shell::function("posh")], script, "3");
    }
}

#[test]
fn a_function_sends_every_name_whatever_stands_beside_it() {
    let script = r#"a=3 b=4 size=1k; expr --print 'max(a,b)' 'round(a*.5+b)' 'iec(size)' 'a?b:a' '~a^b|a&b%a'"#;
    expect(&FUNCTIONS, script, "4\n6\n1024\n4\n-7");
}
