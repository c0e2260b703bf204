//! Random inexact values, against `bc -l` and against identities whose value is known.

use std::io::Write;

use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::memory_host::MemoryHost;
use crate::support::{Finish, command, has_tool, samples};

/// bc's last digits are not true, and a nest can lose some tens of them.
const BC_SCALE: u32 = 220;

const BC_FUNCTIONS: &str = "
define b(x) { if (x < 0) return -x; return x; }
define g(x, y) { if (x > y) return x; return y; }
define p() { return 4 * a(1); }
define i(x) { return a(x / sqrt(1 - x * x)); }
define t(y, x) { return 2 * a((sqrt(x * x + y * y) - x) / y); }
";

/// Ours and bc's, of the operands `X` and `Y`. Each keeps its function's argument in the domain.
const FORMS: [(&str, &str); 21] = [
    ("(X + Y)", "(X + Y)"),
    ("(X - Y)", "(X - Y)"),
    ("(X * Y)", "(X * Y)"),
    ("(X / (abs(Y) + 0.001))", "(X / (b(Y) + 0.001))"),
    ("max(X, Y)", "g(X, Y)"),
    ("(X * pi())", "(X * p())"),
    ("(X ** 3)", "(X ^ 3)"),
    ("sqrt(abs(X))", "sqrt(b(X))"),
    ("((abs(X) + 1) ** (-2 / 7))", "e(l(b(X) + 1) * -2 / 7)"),
    ("((abs(X) + 0.1) ** atan(Y))", "e(l(b(X) + 0.1) * a(Y))"),
    ("exp(20 * atan(X))", "e(20 * a(X))"),
    ("ln(abs(X) + 0.001)", "l(b(X) + 0.001)"),
    ("log2(abs(X) + 1)", "(l(b(X) + 1) / l(2))"),
    ("log10(abs(X) + 0.5)", "(l(b(X) + 0.5) / l(10))"),
    ("sin(X)", "s(X)"),
    ("cos(X)", "c(X)"),
    ("tan(X)", "(s(X) / c(X))"),
    ("asin(atan(X) / 1.6)", "i(a(X) / 1.6)"),
    ("acos(0.999 * cos(X))", "(p() / 2 - i(0.999 * c(X)))"),
    ("atan2(abs(X) + 0.01, Y)", "t(b(X) + 0.01, Y)"),
    ("atan2(-abs(X) - 0.01, Y)", "t(-b(X) - 0.01, Y)"),
];

fn nest() -> impl Strategy<Value = (String, String)> {
    let whole = prop_oneof![-2..2_i64, -100..100_i64, -1_000_000..1_000_000_i64];
    let leaf = (whole, 1..1_000_000_000_u32).prop_map(|(whole, decimals)| {
        let text = format!("({whole}.{decimals:09})");
        (text.clone(), text)
    });
    let level = |inner: BoxedStrategy<(String, String)>| {
        (select(&FORMS[..]), inner.clone(), inner).prop_map(|((ours, theirs), x, y)| {
            (
                ours.replace('X', &x.0).replace('Y', &y.0),
                theirs.replace('X', &x.1).replace('Y', &y.1),
            )
        })
    };
    level(leaf.prop_recursive(2, 16, 2, level).boxed())
}

fn compare_nests_with_bc(count: usize) {
    if !has_tool("bc") {
        return;
    }
    let nests = samples((nest(), select(&[0, 2, 20, 45, 90][..])), count);
    let mut program = tempfile::NamedTempFile::new().unwrap();
    write!(program, "{BC_FUNCTIONS}").unwrap();
    for ((_, theirs), _) in &nests {
        writeln!(
            program,
            "scale = {BC_SCALE}; v = {theirs}; scale = 0; v * 10 ^ {BC_SCALE} / 1"
        )
        .unwrap();
    }
    let answers = command("bc").arg("-l").arg(program.path()).succeed();
    let answers = answers.replace("\\\n", "");
    assert_eq!(answers.lines().count(), nests.len());
    for (((ours, _), places), theirs) in nests.iter().zip(answers.lines()) {
        let last_place = BigInt::from(10).pow(BC_SCALE - places);
        let expected = BigRational::new(theirs.parse().unwrap(), last_place).round();
        let done = MemoryHost::default().run(&["--scale", &places.to_string(), ours]);
        let printed = done.answer().replace('.', "").parse();
        assert_eq!(
            printed,
            Ok(expected.to_integer()),
            "{ours}, to {places} places"
        );
    }
}

/// Each is equal to `X`, which is above 0.
const IDENTITIES: [&str; 14] = [
    "(sqrt(X) ** 2)",
    "((X ** (1 / 3)) ** 3)",
    "((X ** (1 / 23)) ** 23)",
    "exp(ln(X))",
    "(2 ** log2(X))",
    "(10 ** log10(X))",
    "(ln(3 ** (X / 1000)) / ln(3) * 1000)",
    "tan(atan(X))",
    "(1 / sin(asin(1 / (X + 1))) - 1)",
    "(1 / cos(acos(1 / (X + 1))) - 1)",
    "tan(atan2(-X, -1))",
    "(X * (sin(5) ** 2 + cos(5) ** 2))",
    "(X + sin(40 * pi()))",
    "(X * 1.001 ** 9000 / 1.001 ** 9000)",
];

/// The value is a whole number or a half, or is off one by 10 to a negative power.
fn check_identities(count: usize) {
    let identity = || select(&IDENTITIES[..]);
    let offset = (-1..=1_i32, select(&[25, 60, 300, 999][..]));
    let strategy = (
        identity(),
        identity(),
        1..4000_i32,
        offset,
        select(&[-1, 1][..]),
    );
    for (outer, inner, halves, (side, zeros), sign) in samples(strategy, count) {
        let exact = format!("({halves} / 2)");
        let nested = outer.replace('X', &inner.replace('X', &exact));
        let value = format!("{sign} * ({nested} + {side}e-{zeros})");
        let truth = (BigRational::new(halves.into(), 2.into())
            + BigRational::new(side.into(), BigInt::from(10).pow(zeros)))
            * BigInt::from(sign);
        let (source, expected) = match halves % 5 {
            0 => (format!("floor({value})"), truth.floor().to_string()),
            1 => (format!("ceil({value})"), truth.ceil().to_string()),
            2 => (format!("trunc({value})"), truth.trunc().to_string()),
            3 => (format!("round({value})"), truth.round().to_string()),
            _ => (
                format!("(abs({value}) > {exact}) - (abs({value}) < {exact})"),
                side.to_string(),
            ),
        };
        let done = MemoryHost::default().run(&["--decimal", "--print", &source]);
        assert_eq!(done.answer(), expected, "{source}");
    }
}

#[test]
fn nests_agree_with_bc_at_a_higher_scale() {
    compare_nests_with_bc(500);
}

#[test]
fn identities_fall_on_the_right_side_of_a_boundary() {
    check_identities(200);
}

#[test]
#[ignore = "takes minutes"]
fn campaign_of_ten_thousand_nests_and_identities() {
    compare_nests_with_bc(10_000);
    check_identities(10_000);
}
