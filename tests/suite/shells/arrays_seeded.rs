//! Seeded arithmetic on elements, against `let` in bash and zsh.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::samples;
use crate::support::shell::{BASH, ZSH, expect_same_as_let, installed};

/// A subscript has no effect of its own, because the shells differ on when it runs.
fn lvalue() -> impl Strategy<Value = String> {
    let forms = [
        "a[1]",
        "a[i]",
        "a[$i + 1]",
        "a[(i & 1) + 3]",
        "a[j[2]]",
        "c[$k]",
        "c[red]",
        "c[blue]",
        "c[7]",
        "x",
    ];
    select(forms.to_vec()).prop_map(String::from)
}

/// zsh reads a variable only when its operator runs, so a read is made a sum at once.
fn expression() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        (0..9_u8).prop_map(|number| number.to_string()),
        lvalue().prop_map(|lvalue| format!("({lvalue} + 0)")),
        (lvalue(), select(&["++", "--"][..]), any::<bool>()).prop_map(
            |(lvalue, signs, is_prefix)| {
                if is_prefix {
                    format!("({signs}{lvalue} + 0)")
                } else {
                    format!("({lvalue}{signs} + 0)")
                }
            }
        ),
        (lvalue(), select(&["+=", "-=", "*=", "^="][..]), 1..5)
            .prop_map(|(lvalue, op, by)| format!("(({lvalue} {op} {by}) + 0)")),
    ];
    leaf.prop_recursive(3, 8, 2, |inner| {
        let operator = select(&["+", "-", "*", "<", "|"][..]);
        prop_oneof![
            (inner.clone(), operator, inner.clone())
                .prop_map(|(a, op, b)| format!("({a} {op} {b})")),
            (lvalue(), inner.clone())
                .prop_map(|(lvalue, value)| format!("(({lvalue} = {value}) + 0)")),
            (inner.clone(), inner.clone(), inner)
                .prop_map(|(a, b, c)| format!("({a} ? {b} : {c})")),
        ]
    })
}

#[test]
fn elements_agree_with_let() {
    let sources = samples(expression(), 400);
    for (shell, options) in [(BASH, ":"), (ZSH, ":"), (ZSH, "setopt ksh_arrays")] {
        for shell in installed(&[shell]) {
            let script = |command: &str| {
                let setup = r#"reset() { a=(3 1 4 1 5) j=(2 2 2) i=2 k=red x=6; c[red]=2 c[blue]=-3 c[7]=0; }
                    show() { echo "$1: $r $x ${a[*]} ${c[red]} ${c[blue]} ${c[7]} ${#c[@]}"; }"#;
                let line = |source| format!("reset; {command} 'r = {source}'; show '{options}'\n");
                let lines: String = sources.iter().map(line).collect();
                format!("{options}; typeset -A c; r=0; {setup}\n{lines}")
            };
            expect_same_as_let(shell, &sources, script);
        }
    }
}
