//! Decimal mode's arithmetic and written form, against another crate's fractions.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use proptest::prelude::*;
use proptest::sample::select;

use super::math_functions_seeded::binary;
use crate::support::memory_host::MemoryHost;
use crate::support::seeded;

fn ten_to(exponent: i32) -> BigRational {
    BigRational::from(BigInt::from(10)).pow(exponent)
}

/// `units` of the last of these `places`, as text.
fn with_places(units: &BigRational, places: usize) -> String {
    let digits = format!("{:0>width$}", units.abs().to_integer(), width = places + 1);
    let (whole, decimals) = digits.split_at(digits.len() - places);
    let sign = if units.is_negative() { "-" } else { "" };
    format!("{sign}{whole}.{decimals}")
        .trim_end_matches('.')
        .into()
}

/// What a variable keeps of `value`, as text and as a number.
fn kept(value: &BigRational) -> (String, BigRational) {
    let has_enough =
        |places: &i32| value.is_zero() || value.abs() * ten_to(places - 19) >= BigRational::one();
    let places = (20..).find(has_enough).unwrap();
    let units = (value * ten_to(places)).round();
    let text = with_places(&units, places as usize);
    (
        text.trim_end_matches('0').trim_end_matches('.').into(),
        units / ten_to(places),
    )
}

/// A number as a tool might write it, of any size around that of a machine word.
fn number() -> impl Strategy<Value = (String, BigRational)> {
    let units = prop_oneof![
        -30..30_i64,
        -100_000..100_000_i64,
        any::<i64>(),
        Just(i64::MIN),
        Just(i64::MAX)
    ];
    let exponent = prop_oneof![3 => Just(None), 1 => (-30..30_i32).prop_map(Some)];
    (units, prop_oneof![0..4_usize, 0..22_usize], exponent).prop_map(|(units, places, exponent)| {
        let units = BigRational::from(BigInt::from(units));
        let text = with_places(&units, places)
            + &exponent.map_or(String::new(), |exponent| format!("e{exponent:+}"));
        (text, units * ten_to(exponent.unwrap_or(0) - places as i32))
    })
}

proptest! {
    #![proptest_config(seeded(6000))]

    /// The first result is rounded as it is stored, and nothing else is.
    #[test]
    fn what_is_stored_agrees_with_the_model(
        [(a_text, a), (b_text, b), (c_text, c)] in [number(), number(), number()],
        first in select(&["+", "-", "*", "/", "%"][..]),
        second in select(&["+", "-", "*", "/", "%", "<", "==", "&&"][..]),
    ) {
        let mut host = MemoryHost::default().with("a", &a_text).with("b", &b_text);
        let unrounded = format!("(a {first} b) {second} ({c_text})");
        let done = host.run(&["--decimal", "--print", &unrounded, &format!("(a {first}= b) {second} ({c_text})"), "a"]);
        let expected = binary(first, a, b).and_then(|exact| {
            let (text, stored) = kept(&exact);
            let [one, other] = [exact, stored].map(|left| binary(second, left, c.clone()));
            Ok(format!("{}\n{}\n{text}", kept(&one?).0, kept(&other?).0))
        });
        prop_assert_eq!(done.answer(), expected.unwrap_or_else(String::from));
    }

    #[test]
    fn each_rounding_agrees_with_the_model(
        (text, value) in number(),
        divisor in select(&[1, 2, -3, 8][..]),
        name in select(&["floor", "ceil", "trunc", "round"][..]),
        places in 0..=20_usize,
    ) {
        let scaled = value * ten_to(places as i32) / BigInt::from(divisor);
        let units = match name {
            "floor" => scaled.floor(),
            "ceil" => scaled.ceil(),
            "trunc" => scaled.trunc(),
            _ => scaled.round(),
        };
        let source = format!("{name}(v / {divisor}, {places})");
        let printed = MemoryHost::default().with("v", &text).run(&["--decimal", "--print", &source]);
        prop_assert_eq!(printed.answer(), with_places(&units, places));
    }
}
