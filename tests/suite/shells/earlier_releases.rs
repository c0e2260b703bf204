//! The functions that earlier releases printed, which open shells still have, with today's program.
//!
//! `released/COMMIT.sh.txt` is what `--init sh` printed, with `@PROGRAM@` for the program's path.

use crate::support::ROOT;
use crate::support::shell::{BASH_FALLBACK, FUNCTIONS, KSH, MKSH, TYPED, expect, expect_bare};

const RELEASES: [&str; 6] = [
    "32c7d2c", "1393e16", "32efa10", "b0e05ca", "ae6c53f", "c3d421f",
];

fn load(release: &str) -> String {
    format!(
        r#"eval "$(sed 's/@PROGRAM@/"$EXPR"/g' '{ROOT}/tests/suite/released/{release}.sh.txt')""#
    )
}

#[test]
fn they_still_work() {
    let script = r#"n=4; readonly fixed=1
        expr '{n *= 3}' '{k = n > 5 ? 2 ** 3 : 0}'; echo "$? $n $k"; expr -v t "it's"; echo "$t"; expr 1 - 1; echo $?
        expr '{fixed = 2}' 2>/dev/null; echo "$? ${error%%,*}"; expr --print --exact 4g"#;
    let typed = "typeset -i i=1; expr -v i 1+1 2>/dev/null; echo $? $i";
    for release in RELEASES {
        let expected = "0 12 8\nit's\n0\n1\n2 cannot assign: 'fixed' is read-only\n4294967296";
        expect_bare(
            &FUNCTIONS,
            &format!("{}; {script}", load(release)),
            expected,
        );
        expect_bare(&TYPED[2..], &format!("{}; {typed}", load(release)), "2 1");
    }
}

#[test]
fn the_first_has_one_random_number_for_a_call() {
    let script = "expr '{d = RANDOM}' && expr '{d = RANDOM - RANDOM}' 2>&-; echo $?";
    expect(
        &TYPED[2..],
        &format!("{}; {script}", load(RELEASES[0])),
        "2",
    );
}

/// Some split an expression at a list of its punctuation, which had no comma.
#[test]
fn a_name_that_they_do_not_send_is_never_read_as_zero() {
    let script = r#"a=7 b=2; export b; n=0; expr '{n = max(a,b)}' 2>/dev/null
        case $n:${error-} in 7: | "0:cannot read: "*"--init auto"*) echo right ;; *) echo "$n $error" ;; esac"#;
    for release in RELEASES {
        expect_bare(&FUNCTIONS, &format!("{}; {script}", load(release)), "right");
    }
}

#[test]
fn they_run_no_text_through_a_reference_that_they_cannot_check() {
    let script = r#"declare -i x=1; f() { local -n r=x; g; }
        g() { local x=2; expr -v r 'a[$(echo ran >ran)]' 2>/dev/null; echo $?; }; f; ls"#;
    for release in RELEASES {
        expect_bare(
            &[BASH_FALLBACK],
            &format!("{}; {script}", load(release)),
            "2",
        );
    }
}

#[test]
fn they_are_right_in_decimal_mode_or_refuse() {
    let script = r#"EXPR_MODE=decimal; n=1 p=0.25
        expr '{n = 7 / 2}' 2>/dev/null; echo $? $n; expr --print 'n / 2' 2>/dev/null; echo $?
        export EXPR_MODE; expr '{n = p * 2}'; echo $n"#;
    for release in RELEASES {
        let is_first = release == RELEASES[0];
        let expected = if is_first {
            "2 1\n2\n0.5"
        } else {
            "0 3.5\n1.75\n0\n0.5"
        };
        expect_bare(
            &FUNCTIONS,
            &format!("{}; {script}", load(release)),
            expected,
        );
    }
}

#[test]
fn a_classic_line_is_not_refused_for_the_mode() {
    for release in RELEASES {
        let script = format!("{}; EXPR_MODE=decimal; expr 7 / 2 2>&-", load(release));
        expect_bare(&FUNCTIONS, &script, "3");
    }
}

#[test]
fn they_refuse_a_value_that_they_may_have_cut() {
    for (shell, declaration) in [
        (KSH, "typeset -lF0 n=12345678901234567891"),
        (KSH, "typeset -A n=([0]=1)"),
        (MKSH, "typeset -i -Z2 n=255"),
    ] {
        let script = format!(
            "{}; {declaration}; expr --exact --print n 2>/dev/null; echo ${{error%%:*}}",
            load("32efa10")
        );
        expect_bare(&[shell], &script, "cannot read");
    }
}

/// The first function runs the program directly for an option that it does not know, and nothing tells
/// the program so.
#[test]
fn a_line_with_newer_options_never_reads_a_zero() {
    let script = r#"a=7 b=2 r=5; export b
        for line in '-p a' '-t b' '-v r --print a' '-v r -p b' '-v r --print r'; do
            message=$(eval "expr $line" 2>&1); echo $? "$message" | grep -c '^2 expr: cannot read: '
        done"#;
    for release in &RELEASES[1..5] {
        expect_bare(
            &FUNCTIONS,
            &format!("{}; {script}", load(release)),
            "1\n1\n1\n1\n1",
        );
    }
}

#[test]
fn they_end_a_script_on_an_error_only_if_it_asks() {
    let script = "expr --exact 'n = 1 / 0' 2>&-; (EXPR_ON_ERROR=exit; expr --exact 'n = 1 / 0' 2>&-; echo on); echo $?";
    for release in &RELEASES[1..] {
        expect_bare(&FUNCTIONS, &format!("{}; {script}", load(release)), "2");
    }
}

#[test]
fn they_run_options_in_another_order_rightly_or_refuse() {
    let script = r#"a=7; for line in '-d -v r a/2' '--decimal -v r 7 / 2' '-v r -d 7 / 2' '--wrap -d r=a/2'; do
            r=; eval "expr $line" 2>message; [ "$r" = 3.5 ] || grep -q '^expr: cannot read: ' message || cat message
        done; echo done"#;
    for release in &RELEASES[1..] {
        expect_bare(&FUNCTIONS, &format!("{}; {script}", load(release)), "done");
    }
}

#[test]
fn they_pass_input_on_and_never_take_an_element_for_a_list() {
    let script =
        "a=(1 2); seq 3 | expr --print 'sum(-)'; expr --print 'sum(a)' 2>/dev/null; echo $?";
    for release in RELEASES {
        expect_bare(&TYPED[2..], &format!("{}; {script}", load(release)), "6\n2");
    }
}
