//! Roots, logarithms, powers and angles: exact where they can be, and otherwise true in every digit.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{NATIVE, expect};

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
fn one_rounding_is_right_however_near_the_result_is_to_a_boundary() {
    expect_all(
        &[
            "floor(sqrt(9 * 10 ** 1990 - 1)) == 3 * 10 ** 995 - 1",
            "ceil(sqrt(4 + 1e-19000)) == 3",
            "floor((10 ** 4000 - 1) ** 0.2) == 10 ** 800 - 1",
            "floor((10 ** 15984 - 1) ** (1 / 16)) == 1e999 - 1",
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
            "acos(1 + 1e-19000)",
        ],
        "domain error",
    );
    expect_all(&["0 ** (-1 / 3)"], "division by zero");
    expect_all(
        &[
            "exp(2302.6)",
            "exp(1e19000)",
            "sqrt(1e2000 + 1)",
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
fn they_work_only_where_reals_do() {
    for (source, expected) in [
        ("floor(sqrt(99)) + trunc(-2.5)", "7"),
        ("ceil(ceil(0.11, 1) * 10)", "2"),
        ("round(100 * sin(pi() / 6))", "50"),
        ("ln(5)", "syntax error"),
        ("pi()", "syntax error"),
        ("round(pi(2))", "syntax error"),
        ("round(atan2(2))", "syntax error"),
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

#[track_caller]
fn expect_printed(rows: &[(&str, &str)]) {
    for (source, expected) in rows {
        let done = MemoryHost::default().run(&["--decimal", "--print", source]);
        assert_eq!(done.answer(), *expected, "{source}");
    }
}

#[test]
fn a_value_on_a_boundary_is_taken_to_be_there() {
    expect_printed(&[
        ("floor(ln(3 ** 12) / ln(3))", "12"),
        ("ceil(ln(7 ** 5) / ln(7))", "5"),
        ("round(sqrt(11) ** 2 / 2)", "6"),
        ("sqrt(11) * sqrt(11) - 11", "0"),
        ("sqrt(45) % sqrt(5)", "0"),
        ("cos(pi() / 2) ? 1 : 2", "2"),
        ("3 / cos(pi() / 2)", "division by zero"),
        ("log2(cos(pi() / 2))", "domain error"),
        ("tan(-3 * pi() / 2)", "domain error"),
        ("asin(-tan(pi() / 4)) * 2 / pi()", "-1"),
        ("atan2(tan(pi()), -2) / pi()", "1"),
        ("(-3) ** (ln(8) / ln(2))", "-27"),
        ("sqrt(13) ** 2 & 6", "4"),
        ("round(1 / 8, exp(ln(2)))", "0.13"),
        ("exp(ln(0.001))", "0.001"),
    ]);
}

#[test]
fn a_value_beside_a_boundary_is_not() {
    expect_printed(&[
        ("floor(sqrt(11) ** 2 - 1e-999)", "10"),
        ("sqrt(11) ** 2 + 1e-999 > 11", "1"),
        ("1 - exp(-1e12) < 1", "1"),
        ("exp(-5000) > exp(-5001)", "1"),
        ("floor(tan(pi() / 2 - 1e-700) / 1e699)", "9"),
        ("asin(sqrt(7) ** 2 / 7 + 1e-999)", "domain error"),
        ("sqrt(13) ** 2 + 1e-999 & 6", "not an integer"),
        // These do not jump, so nothing near them is rounded away.
        ("(max(pi(), pi() + 1e-1500) - pi()) * 1e1500", "1"),
        ("abs(sin(pi()) - 1e-1500) * 1e1500", "1"),
    ]);
}

#[test]
fn no_digit_is_lost_to_size_or_cancellation() {
    // The digits are from bc, at a scale of 300.
    expect_printed(&[
        (
            "sqrt(3) * 1e40",
            "17320508075688772935274463415058723669428.05253810380628055807",
        ),
        ("exp(500) + 0.25 - exp(500)", "0.25"),
        ("(exp(1e-3000) - 1) * 1e3000", "1"),
        ("acos(1 - 2e-4000) * 1e2000", "2"),
        ("round(2500 * (1 + 0.04 / 365) ** 7300, 2)", "5563.61"),
        ("(1 + 1e-19000) ** 1e19000", "2.71828182845904523536"),
        ("(-sqrt(5) / sqrt(5)) ** 70001", "-1"),
        ("1e15000 * 1e15000 / 1e15001 / 1e14998", "10"),
    ]);
}

#[test]
fn a_tiny_value_is_written_as_0_and_a_huge_one_is_refused() {
    expect_printed(&[
        ("2 - exp(-4000)", "2"),
        ("exp(-1e19000)", "0"),
        ("ln(1 + 1e-1001)", "0"),
        ("0.25 ** 1e6", "0"),
        ("x = 1e-19995 / 7", "0"),
        ("pi() * 1e1000", "overflow"),
        ("x = pi() * 1e1000", "overflow"),
        ("pi() * 1e1000 > 1e1000", "1"),
        ("1 / exp(-1e19000)", "overflow"),
        ("(ln(3) - ln(3)) * 1e19000", "overflow"),
    ]);
    let smallest = MemoryHost::default().run(&["--decimal", "--print", "exp(ln(1e-1000))"]);
    assert_eq!(smallest.answer(), format!("0.{}1", "0".repeat(999)));
}

#[test]
fn a_message_shows_an_inexact_operand_as_an_estimate() {
    let done = MemoryHost::default().run(&["--decimal", "x = ln(1 - sqrt(3))"]);
    assert!(
        done.err
            .contains("ln(about -0.732051) needs a number above 0"),
        "{}",
        done.err
    );
}

#[test]
fn more_digits_read_and_assign_nothing_again() {
    let on_boundary = "floor(ln(32) / ln(2) + 0 * RANDOM + n++ + (a[n] += 1))";
    expect(
        &NATIVE,
        &format!(
            "RANDOM=7; : $RANDOM; second=$RANDOM; RANDOM=7; n=1; a=(0 0 0)
            expr --decimal 'x = {on_boundary}'; [ $RANDOM = $second ] && echo $x $n ${{a[2]}}"
        ),
        "7 2 1",
    );
}

#[test]
fn the_rust_api_gives_any_number_of_true_digits() {
    let value = |source| husky_expr::evaluate_decimal(source, &mut husky_expr::Store::new());
    let root = value("sqrt(3)").unwrap();
    assert!(format!("{root:.60}").ends_with("0380628055807"));
    assert_eq!(value("sqrt(3) ** 2").unwrap().to_i64(), Some(3));
    assert_eq!(value("sqrt(12) / 2").unwrap(), root);
    assert!(value("sqrt(3) + 1e-900").unwrap() > root);
    assert_eq!(
        value("sqrt(3) * 1e1000").unwrap_err().kind(),
        husky_expr::ErrorKind::Overflow
    );
    let third = value("atan(1) / pi() / 0.75").unwrap();
    assert_eq!(format!("{third:.3000}"), format!("0.{}", "3".repeat(3000)));
}

#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn long_chains_and_deep_nests_have_their_true_digits() {
    let nested = |call: &str| format!("{}1{}", call.repeat(4000), ")".repeat(4000));
    // The nests reach the fixed points of cos(x), exp(-x) and ln(2 + x).
    assert_eq!(scaled(20, &nested("cos(")), "0.73908513321516064166");
    assert_eq!(scaled(20, &nested("exp(-")), "0.56714329040978387300");
    assert_eq!(scaled(20, &nested("ln(2 + ")), "1.14619322062058258524");
    let remainders = format!("sqrt(200){}", " % 3".repeat(50_000));
    assert_eq!(scaled(20, &remainders), "2.14213562373095048802");
}

#[test]
fn decimals_that_are_a_hair_apart_can_be_sorted() {
    let value = |source: String| {
        husky_expr::evaluate_decimal(source, &mut husky_expr::Store::new()).unwrap()
    };
    let steps = [7, 2, 9, 0, 4, 11, 5, 1, 10, 3, 8, 6];
    let mut values = Vec::from(steps.map(|step| value(format!("sqrt(2) + {step} * 4e-1001"))));
    values.sort();
    for (at, one) in values.iter().enumerate() {
        assert!(values[at..].iter().all(|later| one <= later));
        assert!(
            values.iter().all(
                |two| one != two || values.iter().all(|three| one.cmp(three) == two.cmp(three))
            )
        );
    }
    assert!(values[0] < values[11]);
    assert_eq!(value("sqrt(2) ** 2".into()), 2.into());
}
