//! What only the zsh module does.

use crate::support::shell::{ZSH, ZSH_FALLBACK, expect};

#[test]
fn it_can_be_unloaded_and_loaded_again() {
    let script = r#"
        before=$module_path
        repeat 2 { expr '{n += 1}'; zmodload -u libhusky_expr_builtin; whence -w expr; eval "$INIT" }
        [[ $module_path == $before ]] && echo $n"#;
    expect(&[ZSH], script, "expr: command\nexpr: command\n2");
}

#[test]
fn every_byte_passes_through_even_nul() {
    let script = r#"
        text=$'a\0\x83\x9b\xa2猫'; expr -v copy $text; [[ $copy == $text ]] && expr length $text; expr -- -- = --"#;
    expect(&[ZSH], script, "8\n1");
}

#[test]
fn arrays_and_special_parameters_are_refused_without_ending_the_script() {
    let script = r#"
        list=(1 2); typeset -A table
        for name in list table path status options; do expr "{$name = 1}" 2>/dev/null; printf '%s ' $?; done
        expr '{n = list}' 2>/dev/null; echo "$? $list""#;
    expect(&[ZSH, ZSH_FALLBACK], script, "2 2 2 2 2 2 1 2");
    expect(
        &[ZSH],
        "expr '{UID = 1}' 2>/dev/null; echo $?; setopt restricted; expr -v PATH x; echo $?",
        "2\nexpr: cannot assign: 'PATH' is read-only\n2",
    );
}

#[test]
fn numeric_parameters_keep_their_type() {
    let script = r#"
        typeset -i16 hex=255; typeset -F1 real; expr '{hex += 1}' '{real = 3}'; echo $hex $real
        f() { local -i later; expr -v later 1+1 2>/dev/null; echo $?; unset later; expr -v later 1+1; echo $later }; f"#;
    expect(&[ZSH, ZSH_FALLBACK], script, "16#100 3.0\n2\n1+1");
}

#[test]
fn unusual_options_change_nothing() {
    let script = r#"
        setopt rc_quotes ksh_arrays sh_word_split extended_glob glob_subst no_unset warn_create_global; eval "$INIT"
        expr -v text "'' *"; expr '{n = 2}'; echo "$text $n""#;
    expect(&[ZSH, ZSH_FALLBACK], script, "'' * 2");
}
