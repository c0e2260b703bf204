//! A call changes nothing but what it assigns. `side_effects_seeded.rs` has the random cases.

use crate::support::shell::{ALL, BOURNE, KSH, MKSH, NATIVE, ZSH, ZSH_FALLBACK, expect, installed};

#[test]
fn an_integer_does_not_take_the_base_of_earlier_arithmetic() {
    for call in ["'{count += 20}'", "-v count 20", "--exact 'count = 20'"] {
        let script = format!(
            "integer count=0; (( mask = 0xff )); expr {call}; echo $count; count=21; echo $count"
        );
        expect(&[ZSH, ZSH_FALLBACK], &script, "20\n21");
    }
    let script = "integer -i16 count=0; (( mask = 2#11 )); expr '{count = 20}'; echo $count";
    expect(&[ZSH, ZSH_FALLBACK], script, "16#14");
}

#[test]
fn errexit_stays_on() {
    for shell in installed(&BOURNE) {
        for call in ["expr 1 + 1", "expr '{n = 1}'; echo 2", "IFS=; expr 1 + 1"] {
            let done = shell.run(&format!("set -e; {call}; false; echo on"));
            assert_eq!(done.parts(), (1, "2\n", ""), "{shell:?}: {call}");
        }
        let done = shell.run("set -e; expr 1 - 1; echo on");
        assert_eq!(done.parts(), (1, "0\n", ""), "{shell:?}");
    }
}

#[test]
fn a_key_is_what_its_variable_will_hold() {
    let script = |declaration: &str| {
        format!(
            "{declaration} x; typeset -A c; expr --decimal '(x = round(20, 2)) + (c[$x] = 1)'
            echo $x ${{c[$x]}} ${{#c[@]}}"
        )
    };
    expect(&NATIVE, &script("typeset -i"), "20 1 1");
    expect(&NATIVE, &script("typeset"), "20.00 1 1");
}

#[test]
fn zeros_before_a_sign_can_be_padding() {
    for (value, sum) in [("-5", "-4"), ("-120", "-119"), ("-0", "1")] {
        let script =
            format!("typeset -Z4 x=0; expr --exact 'x = {value}'; expr --exact --print 'x + 1'");
        expect(&[MKSH, KSH, ZSH, ZSH_FALLBACK], &script, sum);
    }
    let script = "x=00-5; expr --exact --print x 2>/dev/null; echo ${error%%:*}";
    expect(&ALL, script, "not a number");
}

#[test]
fn a_floating_point_variable_gets_no_decimal_for_a_true_reason() {
    let script = "typeset -F1 f=1; EXPR_EXPLAIN=0 expr --decimal 'f = 0.5' 2>&1 | cut -d, -f1-2; expr -v f 0.5
        expr --decimal 'f = round(3, 2)'; echo $f";
    let refusal = "expr: cannot assign: 'f' is a floating-point variable, \
        which gets only integers because the shell may round a decimal";
    expect(
        &[ZSH, ZSH_FALLBACK, KSH],
        script,
        &format!("{refusal}\n{refusal}\n3.0"),
    );
}
