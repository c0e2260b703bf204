//! Seeded comparisons: fractions with another crate's, increments with bash's, and sizes with numfmt's.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BASH, expect_same_as_let, installed};
use crate::support::{Finish, command, has_tool, samples, seeded};

/// An expression, and its value or the kind of its error.
type Sum = (String, Result<BigRational, &'static str>);

fn whole(value: &BigRational) -> Result<BigInt, &'static str> {
    value
        .is_integer()
        .then(|| value.to_integer())
        .ok_or("not an integer")
}

pub fn binary(op: &str, a: BigRational, b: BigRational) -> Result<BigRational, &'static str> {
    let truth = |is_true: bool| BigRational::from(BigInt::from(u8::from(is_true)));
    Ok(match op {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" if b.is_zero() => return Err("division by zero"),
        "/" => a / b,
        "%" if b.is_zero() => return Err("division by zero"),
        "%" => &a - &b * (&a / &b).trunc(),
        "|" => (whole(&a)? | whole(&b)?).into(),
        "<" => truth(a < b),
        "==" => truth(a == b),
        "&&" => truth(!a.is_zero() && !b.is_zero()),
        "min" => a.min(b),
        _ => a.max(b),
    })
}

fn sum() -> impl Strategy<Value = Sum> {
    let leaf = (prop_oneof![0..12_u64, any::<u64>()], 0..4_usize).prop_map(|(digits, decimals)| {
        let text = format!("{digits:0>width$}", width = decimals + 1);
        let (before, after) = text.split_at(text.len() - decimals);
        let value = BigRational::new(digits.into(), BigInt::from(10).pow(decimals as u32));
        (
            format!("{before}.{after}").trim_end_matches('.').to_owned(),
            Ok(value),
        )
    });
    leaf.prop_recursive(4, 20, 2, |inner| {
        let operators = select(
            &[
                "+", "-", "*", "/", "/", "%", "|", "<", "==", "&&", "min", "max",
            ][..],
        );
        let operation = (inner.clone(), operators, inner.clone()).prop_map(
            |((left, a), op, (right, b)): (Sum, _, Sum)| {
                let text = if op.starts_with('m') {
                    format!("{op}({left}, {right})")
                } else {
                    format!("({left} {op} {right})")
                };
                (text, a.and_then(|a| binary(op, a, b?)))
            },
        );
        let call = (
            select(&["floor", "ceil", "round", "abs", "-"][..]),
            inner.clone(),
        )
            .prop_map(|(name, (text, value))| {
                let apply = |value: BigRational| match name {
                    "floor" => value.floor(),
                    "ceil" => value.ceil(),
                    "round" => value.round(),
                    "abs" => value.abs(),
                    _ => -value,
                };
                (format!("{name}({text})"), value.map(apply))
            });
        let power = (inner, -3..4_i32).prop_map(|((text, value), exponent)| {
            let raise = |base: BigRational| match base.is_zero() && exponent < 0 {
                true => Err("division by zero"),
                false => Ok(base.pow(exponent)),
            };
            (format!("(({text}) ** {exponent})"), value.and_then(raise))
        });
        prop_oneof![4 => operation, 2 => call, 1 => power]
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn fractions_agree_with_a_rational_model((source, value) in sum(), decimals in 0..6_u32) {
        let rounded = MemoryHost::default().run(&["--exact", "--print", &format!("floor({source})")]);
        let scaled = MemoryHost::default().run(&["--scale", &decimals.to_string(), &source]);
        match value {
            Ok(value) => {
                prop_assert_eq!(rounded.out, format!("{}\n", value.floor()));
                let expected = (value * BigInt::from(10).pow(decimals)).round().to_integer();
                let text = scaled.out.trim_end();
                prop_assert_eq!(text.split_once('.').map_or(0, |(_, after)| after.len()), decimals as usize);
                prop_assert_eq!(text.starts_with('-'), expected.is_negative());
                prop_assert_eq!(text.replace('.', "").parse::<BigInt>().unwrap(), expected);
            }
            Err(kind) => prop_assert!(rounded.err.contains(kind) && scaled.err.contains(kind)),
        }
    }
}

#[test]
fn increments_agree_with_bash() {
    let leaf = select(
        &[
            "a", "b", "3", "a++", "b--", "++a", "--b", "a ++", "-- a", "-a++", "!b--",
        ][..],
    );
    let source = leaf.prop_map(String::from).prop_recursive(3, 8, 2, |inner| {
        let operator = select(&[" + ", " - ", "*", "<", "==", "!=", "&", "^"][..]);
        // Without the parentheses, a chain of comparisons would be refused.
        prop_oneof![
            3 => (inner.clone(), operator, inner.clone()).prop_map(|(a, op, b)| format!("({a}{op}{b})")),
            1 => (inner.clone(), inner.clone(), inner.clone()).prop_map(|(a, b, c)| format!("({a} ? {b} : {c})")),
            1 => inner.prop_map(|value| format!("(b += {value})")),
        ]
    });
    let sources = samples(source, 600);
    for shell in installed(&[BASH]) {
        let script = |command: &str| -> String {
            let line =
                |source| format!("a=2 b=-1; {command} 'r = {source}'; echo '{source}:' $r $a $b\n");
            sources.iter().map(line).collect()
        };
        expect_same_as_let(shell, &sources, script);
    }
}

#[test]
fn printed_sizes_agree_with_numfmt() {
    // Near the powers, where the rounding decides, and below the precision of numfmt's floats.
    let size = (
        select(&[1000_i64, 1024][..]),
        0..5_u32,
        1..1100_i64,
        -2..3_i64,
        any::<bool>(),
    );
    let size = size.prop_map(|(step, power, count, offset, is_tenths)| {
        (step.pow(power) * count / if is_tenths { 10 } else { 1 } + offset).to_string()
    });
    let sizes = samples(size, 2000);
    for (option, units) in [("--human", "--to=iec"), ("--si", "--to=si")]
        .into_iter()
        .filter(|_| has_tool("numfmt"))
    {
        let theirs = command("numfmt").args([units, "--"]).args(&sizes).succeed();
        for (size, theirs) in sizes.iter().zip(theirs.lines()) {
            // Before 9.5, numfmt wrote a thousand as K, where du writes k.
            let theirs = if option == "--si" {
                theirs.replace('K', "k")
            } else {
                theirs.into()
            };
            assert_eq!(
                MemoryHost::default()
                    .run(&["--exact", option, size])
                    .out
                    .trim_end(),
                theirs,
                "{size}"
            );
        }
    }
}

#[test]
fn read_sizes_agree_with_numfmt() {
    // Eighths are exact in numfmt's floats.
    let size = (-8000..8000_i32, select(&["K", "M", "G", "T"][..]));
    let sizes = samples(
        size.prop_map(|(eighths, unit)| format!("{}{unit}", f64::from(eighths) / 8.0)),
        1000,
    );
    for (reader, units, mark) in [("si", "si", ""), ("iec", "iec", ""), ("si", "iec-i", "i")] {
        if !has_tool("numfmt") {
            return;
        }
        let sizes: Vec<_> = sizes.iter().map(|size| format!("{size}{mark}")).collect();
        let theirs = command("numfmt")
            .args([&format!("--from={units}"), "--round=nearest", "--"])
            .args(&sizes)
            .succeed();
        for (size, theirs) in sizes.iter().zip(theirs.lines()) {
            let ours = MemoryHost::default().with("v", size).run(&[
                "--exact",
                "--print",
                &format!("{reader}(v)"),
            ]);
            assert_eq!(ours.out.trim_end(), theirs, "{size}");
        }
    }
}
