//! Seeded nests of functions, locals, references and attributes, against the shell's own arithmetic.
//!
//! Each nest runs twice, in subshells: once with `(( ))`, and once with us. We must leave every
//! scope as the shell does, or refuse and leave it as it was.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::samples;
use crate::support::shell::{BASH, BASH_FALLBACK, KSH, Shell, ZSH, ZSH_FALLBACK, installed};

const NAMES: [&str; 3] = ["a", "b", "c"];

/// `NAME` and `OTHER` are two different names, and `VALUE` is a number.
fn declarations(shell: Shell) -> Vec<&'static str> {
    let mut forms = vec![
        ":",
        ":",
        "typeset NAME=VALUE",
        "typeset -i NAME=VALUE",
        "typeset -x NAME=VALUE",
    ];
    forms.extend(["typeset NAME=VALUE", "typeset -r NAME=VALUE"]);
    forms.extend(match shell.name {
        "bash" => &[
            "typeset -n NAME=OTHER",
            "typeset -n NAME=OTHER",
            "typeset -a NAME=(VALUE 1)",
            "typeset NAME",
        ][..],
        "zsh" => &[
            "private NAME=VALUE",
            "private -i NAME=VALUE",
            "typeset -i16 NAME=VALUE",
            "typeset -Z4 NAME=VALUE",
        ],
        _ => &[
            "typeset -n NAME=OTHER",
            "typeset -n NAME=$1",
            "typeset -li NAME=VALUE",
            "typeset -i16 NAME=VALUE",
        ],
    });
    forms
}

/// The declarations of one scope. A reference leads to a later name, so none is circular.
fn scope(shell: Shell, is_global: bool) -> impl Strategy<Value = String> {
    let one = (select(declarations(shell)), 10..99_u8, 1..3_usize);
    prop::collection::vec(one, NAMES.len()).prop_map(move |choices| {
        let mut lines = String::new();
        for (index, (form, value, step)) in choices.into_iter().enumerate().rev() {
            let other = NAMES.get(index + step);
            let is_impossible = (form.contains("OTHER") && other.is_none())
                || (is_global && (form.contains("private") || form.contains("$1")));
            let form = if is_impossible || (is_global && form == ":") {
                "NAME=VALUE"
            } else {
                form
            };
            lines += &form
                .replace("NAME", NAMES[index])
                .replace("OTHER", other.unwrap_or(&""))
                .replace("VALUE", &value.to_string());
            lines += "; ";
        }
        lines
    })
}

fn nest(shell: Shell) -> impl Strategy<Value = String> {
    let name = || select(&NAMES[..]);
    let scopes = (scope(shell, true), scope(shell, false), scope(shell, false));
    let sum = (
        name(),
        select(&["=", "+=", "*="][..]),
        name(),
        name(),
        name(),
        0..3,
    );
    (scopes, sum, name()).prop_map(|((global, outer, inner), (x, op, y, z, w, form), passed)| {
        let sum = match form {
            0 => format!("{x} {op} {y} + 100"),
            1 => format!("{x} = ({y} {op} 200) + {z}"),
            _ => format!("{x} = ({y} = 300) + ({z} {op} 7) + {w}"),
        };
        let show = r#"printf '%s ' "${a-}" "${b-}" "${c-}""#;
        let run = |command: String| {
            format!(
                "({global}function inner {{ {inner}{command}; printf '%s: ' $?; {show}; }}
                function outer {{ {outer}inner {passed}; {show}; }}; outer {passed}; {show}) 2>/dev/null; echo\n"
            )
        };
        [format!("(({sum}, 1))"), format!("expr '{{{sum}}}'"), "(exit 2)".into()].map(run).concat()
    })
}

fn compare(shells: &[Shell], count: usize) {
    for shell in installed(shells) {
        if shell.name == "bash" && !shell.has_references() {
            continue;
        }
        let nests = samples(nest(shell), count);
        let setup = if shell.name == "zsh" {
            "zmodload zsh/param/private\n"
        } else {
            ""
        };
        let mut agreed = 0;
        for batch in nests.chunks(50) {
            let printed = shell.run(&format!("{setup}{}", batch.concat())).out;
            let lines: Vec<&str> = printed.lines().collect();
            assert_eq!(lines.len(), 3 * batch.len(), "{shell:?}");
            for (nest, results) in batch.iter().zip(lines.chunks(3)) {
                let [theirs, ours, untouched] = results else {
                    unreachable!()
                };
                // Where the shell's own arithmetic fails, it may have assigned a part, or have ended.
                let has_answer = theirs.starts_with("0: ");
                assert!(
                    ours == untouched
                        || (has_answer && ours == theirs)
                        || (!has_answer && untouched.is_empty()),
                    "{shell:?}: {results:?}\n{nest}"
                );
                agreed += usize::from(has_answer && ours == theirs);
            }
        }
        assert!(
            agreed > nests.len() / 3,
            "{shell:?} answered only {agreed} of {}",
            nests.len()
        );
    }
}

#[test]
fn we_assign_as_the_shell_s_arithmetic_does_or_refuse() {
    compare(&[BASH, ZSH, BASH_FALLBACK, ZSH_FALLBACK, KSH], 100);
}

#[test]
#[ignore = "slow"]
fn the_same_for_many_more() {
    compare(&[BASH, ZSH, BASH_FALLBACK, ZSH_FALLBACK, KSH], 2000);
}
