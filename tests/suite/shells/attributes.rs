//! Every attribute that a variable can have, in each shell.

use crate::support::shell::{
    ALL, BASH, BASH_FALLBACK, FUNCTIONS, KSH, MKSH, TYPED, YASH, ZSH, ZSH_FALLBACK, expect,
    expect_with_references,
};

#[test]
fn reading_never_assigns() {
    let script = r#"
        seq 40 >history; HISTFILE=history; declare -i HISTFILESIZE=50
        expr '{n = HISTFILESIZE}'; echo "$n" $(wc -l <history)"#;
    expect(&[BASH, BASH_FALLBACK], script, "50 40");
    let script = "x=1; function x.set { echo set >>log; }; expr '{n = x}'; echo $n; ls; expr '{x = 2}'; cat log";
    expect(&[KSH], script, "1\nset");
}

#[test]
fn padding_is_not_octal() {
    let script = r#"typeset -Z4 z=10; expr '{z += 1}'; echo "$z"; z=0089; expr --print z; typeset -R6 r=8; expr --print r"#;
    expect(&[ZSH, ZSH_FALLBACK, KSH, MKSH], script, "0011\n89\n8");
    expect(
        &[ZSH, ZSH_FALLBACK],
        "typeset -Z2 z=100; typeset -L1 l=25; expr --print z l",
        "100\n25",
    );
}

#[test]
fn an_integer_s_output_base_does_not_change_its_value() {
    let script = "typeset -i8 o=64; typeset -i16 h=-2; expr --print o h; expr --exact --print o h";
    expect(&[ZSH, ZSH_FALLBACK, KSH, MKSH], script, "64\n-2\n64\n-2");
    expect(
        &[ZSH, ZSH_FALLBACK],
        &format!("setopt c_bases octal_zeroes; {script}"),
        "64\n-2\n64\n-2",
    );
}

#[test]
fn a_variable_that_is_only_declared_has_its_attributes() {
    let script = r#"
        typeset -i number; typeset -r fixed
        expr -v number 'a[$(touch ran)]' 2>/dev/null; echo "$?"; expr '{fixed = 1}' 2>/dev/null; echo "$?"; ls"#;
    expect(&TYPED, script, "2\n2");
    expect(
        &ALL,
        r#"readonly fixed; expr '{fixed = 1}' 2>/dev/null; echo "$? ${fixed-}""#,
        "2",
    );
    expect_with_references(
        &[BASH, BASH_FALLBACK, KSH],
        "typeset -n r; expr -v r 'a[$(touch ran)]' 2>/dev/null; echo $?; ls",
        "2",
    );
}

#[test]
fn each_width_of_number_takes_what_fits_it() {
    let script = |declaration: &str, fits: &str, too_big: &str| {
        format!(
            "{declaration} n=0; EXPR_MODE=exact; expr '{{n = {too_big}}}' 2>/dev/null; echo $?; expr '{{n = {fits}}}'; echo ${{n%.*}}"
        )
    };
    expect(
        &[KSH],
        &script("typeset -si", "-32768", "32768"),
        "2\n-32768",
    );
    expect(
        &[KSH],
        &script("typeset -li", "2 ** 63 - 1", "2 ** 63"),
        "2\n9223372036854775807",
    );
    expect(
        &[KSH],
        &script("typeset -ui", "2 ** 32 - 1", "-1"),
        "2\n4294967295",
    );
    expect(
        &[MKSH],
        &script("typeset -Ui", "2 ** 32 - 1", "2 ** 32"),
        "2\n4294967295",
    );
    expect(
        &[ZSH, ZSH_FALLBACK, KSH],
        &script("typeset -F", "2 ** 53", "2 ** 53 + 1"),
        "2\n9007199254740992",
    );
    expect(
        &TYPED[..4],
        &script("typeset -i", "-(2 ** 63)", "2 ** 63"),
        "2\n-9223372036854775808",
    );
}

#[test]
fn what_holds_no_plain_text_is_refused() {
    let script = |declaration: &str| {
        format!(
            "{declaration}; expr -v v 1 2>/dev/null; echo $?; expr '{{v = 1}}' 2>/dev/null; echo $?"
        )
    };
    for declaration in [
        "compound v=(x=1)",
        "enum Colour=(red green); Colour v=red",
        "typeset -b v",
    ] {
        expect(&[KSH], &script(declaration), "2\n2");
    }
    expect(&[ZSH, ZSH_FALLBACK, YASH], &script("v=(a b)"), "2\n2");
}

#[test]
fn an_array_of_integers_evaluates_nothing() {
    let script = "v[0]=1; v[1]=2; typeset -i v; expr -v v 'v[$(touch ran)]' 2>/dev/null; expr '{v += 4}'; echo ${v[*]}; ls";
    expect(&[BASH, BASH_FALLBACK, KSH, MKSH], script, "5 2");
}

#[test]
fn a_local_hides_the_attributes_of_a_global() {
    let script =
        "typeset -i n=1; function f { typeset n=x; expr -v n 'some text'; echo $n; }; f; echo $n";
    expect(&TYPED, script, "some text\n1");
}

#[test]
fn what_a_function_cannot_see_is_an_error_and_not_another_value() {
    expect(&[BASH], "expr --test 'BASHPID == '$$ && echo same", "same");
    expect(
        &[BASH_FALLBACK, MKSH],
        "expr '{n = BASHPID}' 2>/dev/null; echo $? ${error%%:*}",
        "2 cannot read",
    );
    expect(
        &[BASH, BASH_FALLBACK],
        "expr '{GROUPS = 1}' 2>/dev/null; echo $?",
        "2",
    );
    expect(
        &[ZSH, ZSH_FALLBACK],
        "expr '{UID = 1}' 2>/dev/null; echo $?",
        "2",
    );
}

#[test]
fn a_variable_that_some_shell_evaluates_takes_no_text() {
    let script = r#"for name in MENUSCROLL ZFTP_TMOUT PS1R YASH_PS4 POST_PROMPT_COMMAND STTY; do
        expr -v $name 'a[$(touch ran)]' 2>/dev/null; printf %s "$?"; done; expr -v MENUSCROLL 2; echo " $MENUSCROLL""#;
    expect(&ALL, script, "222222 2");
}

#[test]
fn the_variables_that_the_program_needs_survive_being_named() {
    let script = "unset LC_ALL; LANG=C.UTF-8; expr -v LANG length é; echo $LANG; EXPR_MODE=exact; expr '{n = 4g}' '{EXPR_MODE = 0}'; echo $n";
    expect(&[FUNCTIONS[2], FUNCTIONS[5]], script, "1\n4294967296");
}

#[test]
fn a_long_value_is_read_or_refused() {
    let script = r#"
        EXPR_MODE=exact; expr '{n = 10 ** 99999}'; expr --print 'n / 10 ** 99998'
        expr '{n = n * n}'; expr '{m = n % 7}' 2>/dev/null || echo "${error%%,*}"; expr -v n 1; echo "$n""#;
    expect(
        &FUNCTIONS,
        script,
        "10\ncannot read: 'n' is too long for the function to pass on\n1",
    );
}
