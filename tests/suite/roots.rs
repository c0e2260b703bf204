//! Roots, logarithms and powers: exact where they can be, and otherwise right to the last digit shown.

use std::io::Write;

use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::memory_host::MemoryHost;
use crate::support::{Finish, command, has_tool, samples};

/// What `--scale` prints, or the kind of its error.
fn scaled(places: usize, source: &str) -> String {
    MemoryHost::default()
        .run(&["--scale", &places.to_string(), source])
        .answer()
}

#[track_caller]
fn expect_all(sources: &[&str], expected: &str) {
    for source in sources {
        assert_eq!(scaled(0, source), expected, "{source}");
    }
}

#[test]
fn a_result_that_is_a_fraction_is_exact() {
    expect_all(
        &[
            "sqrt(49 / 121) == 7 / 11",
            "sqrt(3 ** 40000) == 3 ** 20000",
            "(1 / 32) ** -0.4 == 4",
            "(7 ** 1009) ** (2 / 1009) == 49",
            "1 ** (10 ** 50 / 7) == 1",
            "log2(2 ** -60000) == -60000",
            "log10(1e-19000) == -19000",
            "exp(ln(1)) == 1",
        ],
        "1",
    );
}

#[test]
fn one_rounding_is_right_however_near_the_result_is_to_a_step() {
    expect_all(
        &[
            "floor(sqrt(9 * 10 ** 1990 - 1)) == 3 * 10 ** 995 - 1",
            "ceil(sqrt(4 + 1e-19000)) == 3",
            "floor((10 ** 4000 - 1) ** 0.2) == 10 ** 800 - 1",
            "floor((3 ** 2000 - 1) ** 0.01) == 3 ** 20 - 1",
            "ceil((2 ** 9500 + 1) ** (1 / 19)) == 2 ** 500 + 1",
            "ceil(log2(2 ** 60000 + 1)) == 60001",
            "floor(log2(2 ** 60000 - 1)) == 59999",
            "trunc(log10(1e-9000 + 1e-19000)) == -8999",
            "floor(exp(-1e-19000)) == 0",
            "ceil((1 + 1e-9000) ** 0.123) == 2",
            "round(sqrt(0.0625 - 1e-300), 1) == 0.2",
            "ln(1 + 1e-900) < 1e-900",
            "round((1 + 1e-5000) ** (1e5000 + 0.5), 5) == 2.71828",
        ],
        "1",
    );
}

#[test]
fn what_has_no_result_is_refused() {
    expect_all(
        &[
            "sqrt(-1e-9)",
            "(-27) ** (1 / 3)",
            "log2(0)",
            "log10(-5)",
            "floor(1, 1e30)",
        ],
        "domain error",
    );
    expect_all(&["0 ** (-1 / 3)"], "division by zero");
    expect_all(
        &[
            "exp(2302.6)",
            "exp(-2302.6)",
            "exp(1e19000)",
            "exp(-1e19000)",
            "sqrt(1e2000 + 1)",
            "sqrt(2e-2001)",
            "ln(1 + 1e-1001)",
            "1.5 ** (1e18 + 0.5)",
            "4 ** (1e18 + 0.5)",
            "floor((2 ** 57000 + 1) ** (1 / 19))",
        ],
        "overflow",
    );
    expect_all(
        &[
            "exp(2302.5) < 1e1000",
            "exp(-2302.5) > 1e-1000",
            "sqrt(1e2000 - 1) < 1e1000",
        ],
        "1",
    );
}

#[test]
fn they_work_only_among_fractions() {
    for (source, expected) in [
        ("floor(sqrt(99)) + trunc(-2.5)", "7"),
        ("ceil(ceil(0.11, 1) * 10)", "2"),
        ("ln(5)", "syntax error"),
        ("trunc(5, 0)", "syntax error"),
        ("round(exp())", "syntax error"),
    ] {
        assert_eq!(
            MemoryHost::default().run(&["--print", source]).answer(),
            expected,
            "{source}"
        );
    }
}

/// Ours, and the same for `bc -l`.
fn call() -> impl Strategy<Value = (String, String)> {
    let decimal = |whole: u64| {
        (0..whole, 1..1_000_000_000_u32).prop_map(|(whole, rest)| format!("{whole}.{rest:09}"))
    };
    let operand = prop_oneof![decimal(2), decimal(100), decimal(u64::MAX)];
    let sign = || select(&["", "-"][..]);
    let exponent = prop_oneof![
        decimal(3),
        (1..40, 2..20).prop_map(|(a, b)| format!("{a} / {b}"))
    ];
    let forms = [
        ("sqrt", "sqrt(X)"),
        ("ln", "l(X)"),
        ("log2", "l(X) / l(2)"),
        ("log10", "l(X) / l(10)"),
    ];
    prop_oneof![
        4 => (select(forms.to_vec()), operand).prop_map(|((name, theirs), x)| (format!("{name}({x})"), theirs.replace('X', &x))),
        1 => (sign(), decimal(100)).prop_map(|(sign, x)| (format!("exp({sign}{x})"), format!("e({sign}{x})"))),
        2 => (decimal(50), sign(), exponent).prop_map(|(x, sign, y)| (format!("{x} ** ({sign}{y})"), format!("e(l({x}) * ({sign}{y}))"))),
    ]
}

#[test]
fn they_agree_with_bc_at_a_higher_scale() {
    const SCALE: u32 = 200;
    if !has_tool("bc") {
        return;
    }
    let calls = samples((call(), select(&[0, 2, 20, 45, 90][..])), 400);
    let mut program = tempfile::NamedTempFile::new().unwrap();
    for ((_, theirs), _) in &calls {
        writeln!(
            program,
            "scale = {SCALE}; x = {theirs}; scale = 0; x * 10 ^ {SCALE} / 1"
        )
        .unwrap();
    }
    let answers = command("bc")
        .arg("-l")
        .arg(program.path())
        .succeed()
        .replace("\\\n", "");
    assert_eq!(answers.lines().count(), calls.len());
    for (((ours, _), places), theirs) in calls.iter().zip(answers.lines()) {
        let step = BigInt::from(10).pow(SCALE - places);
        let theirs = num_rational::BigRational::new(theirs.parse().unwrap(), step).round();
        let printed = scaled(*places as usize, ours).replace('.', "");
        assert_eq!(
            printed.parse(),
            Ok(theirs.to_integer()),
            "{ours}, to {places} places"
        );
    }
}
