//! What only the bash builtin does.

use crate::support::shell::{BASH, BASH_FALLBACK, expect};

#[test]
fn unquoted_braces_work() {
    let script = "expr {n = 1 + 2}; echo $n; expr {n*=2}; echo $n; expr '{ k = n > 5 }'; echo $k";
    expect(&[BASH, BASH_FALLBACK], script, "3\n6\n1");
}

#[test]
fn it_has_help_and_can_be_unloaded_and_loaded_again() {
    let script = r#"
        help -s expr | cut -c-19; help expr | grep -c -- "^ *--[ed][xe]"
        for round in 1 2 3; do expr '{n += 1}'; enable -d expr; type -t expr; eval "$INIT"; done; echo $n"#;
    expect(
        &[BASH],
        script,
        "expr: expr [-v name\n2\nfile\nfile\nfile\n3",
    );
}

#[test]
fn arrays_and_their_elements_behave_as_with_let() {
    let script = r#"
        a=(1 2); declare -A m=([key]=5); declare -n second='a[1]' far='a[7]' entry='m[key]' fresh='new[2]'
        expr '{a += 10}' '{second *= 3}' '{far += 1}' '{entry += 1}' '{fresh = 4}' '{m = 9}'
        echo "${a[@]} ${m[key]} ${m[0]} ${new[2]}"
        declare -ri locked=(1); declare -n element='locked[3]'; expr '{element = 1}' 2>/dev/null; echo $?"#;
    expect(&[BASH], script, "11 6 1 6 9 4\n2");
}

#[test]
fn references_that_lead_nowhere_are_refused() {
    let script = r#"
        declare -n one=two two=one blank
        { expr '{one = 1}'; echo $?; expr -v blank x; echo $?; } 2>/dev/null; declare -p blank"#;
    expect(&[BASH], script, "2\n2\ndeclare -n blank");
}

#[test]
fn variables_that_bash_controls_are_guarded() {
    let script = r#"
        f() { expr '{FUNCNAME = 1}'; echo $?; }
        { f; expr -v UID 1; echo $?; expr -v SECONDS 'a[$(touch ran)]'; echo $?; } 2>/dev/null
        expr '{SECONDS = 500}'; echo $((SECONDS / 100)); ls"#;
    expect(&[BASH], script, "2\n2\n2\n5");
}

#[test]
fn a_temporary_assignment_is_seen_and_hides_no_attribute() {
    let script = r#"
        n=1; n=5 expr '{m = n}'; echo "$m $n"
        EXPR_DIALECT=classic expr '{x}'; POSIXLY_CORRECT=1 expr '{y}'
        declare -i count; count=1 expr -v count 'a[$(touch ran)]' 2>/dev/null; echo $?; ls"#;
    expect(&[BASH], script, "5 1\n{x}\n{y}\n2");
}

#[test]
fn posix_mode_alone_does_not_change_the_dialect() {
    expect(
        &[BASH, BASH_FALLBACK],
        "set -o posix; expr '{n = 1}'; echo $n; export POSIXLY_CORRECT; expr '{n}'",
        "1\n{n}",
    );
}

#[test]
fn output_keeps_its_place_among_the_shell_s() {
    expect(
        &[BASH],
        "printf a; expr b; echo c; expr d >file; cat file; expr e | cat",
        "ab\nc\nd\ne",
    );
}
