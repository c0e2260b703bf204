//! Random lists, against another crate's fractions and against datamash.

use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::memory_host::MemoryHost;
use crate::support::{Finish, command, has_tool, samples, seeded};

/// A number's text and its value. Many are at the edge of a machine word or of a key, or differ only in far places.
fn number() -> impl Strategy<Value = (String, BigRational)> {
    let digits = prop_oneof![
        3 => "[0-9]{1,4}", 2 => "[0-9]{15,20}", 2 => "[19]0{30,36}[0-2]0?", 1 => "9{18,19}",
        1 => "922337203685477580[6-9]", 1 => "1844674407370955161[4-7]", 1 => "0{8,20}[0-9]{1,19}",
    ];
    let places = select(&[0, 0, 0, 1, 2, 2, 7, 8, 9, 16, 17, 18, 19, 20, 25, 41][..]);
    let exponent = prop_oneof![
        100 => Just(""),
        100 => select(&["e0", "E+06", "e-05", "e18", "e-19"][..]),
        1 => select(&["e300", "e-1001"][..]),
    ];
    (digits, places, exponent).prop_map(|(digits, places, exponent): (String, usize, &str)| {
        let padded = format!("{digits:0>places$}");
        let (whole, decimals) = padded.split_at(padded.len() - places);
        let point = if places > 0 { "." } else { "" };
        let power = exponent.get(1..).map_or(0, |power| power.parse().unwrap()) - places as i32;
        let value =
            BigRational::from(digits.parse::<BigInt>().unwrap()) * whole_number(10).pow(power);
        (format!("{whole}{point}{decimals}{exponent}"), value)
    })
}

fn whole_number(number: i64) -> BigRational {
    BigInt::from(number).into()
}

/// A list as a function gets it, and its units, each with its worth as a numerator and a denominator.
type Kind = (&'static str, &'static [(&'static str, i64, i64)]);

#[rustfmt::skip]
const KINDS: [Kind; 8] = [
    ("-", &[("", 1, 1)]),
    ("-", &[("", 1, 1)]),
    ("-", &[("", 1, 1)]),
    ("iec(-)", &[("", 1, 1), ("Bi", 1, 1), ("K", 1 << 10, 1), (" gb", 1 << 30, 1), ("PiB", 1 << 50, 1), (" E", 1 << 60, 1)]),
    ("si(-)", &[("B", 1, 1), (" kB", 1000, 1), ("T", 1_000_000_000_000, 1), ("Mi", 1 << 20, 1)]),
    ("seconds(-)", &[("", 1, 1), ("w", 604_800, 1), (" min", 60, 1), ("ms", 1, 1000), ("µs", 1, 1_000_000), (" nsecs", 1, 1_000_000_000)]),
    ("cores(-)", &[("", 1, 1), ("m", 1, 1000), ("n", 1, 1_000_000_000)]),
    ("percent(-)", &[("", 1, 1), (" %", 1, 1)]),
];

/// A line of a list of this kind, and its value.
fn item((list, units): Kind) -> impl Strategy<Value = (String, BigRational)> {
    let frame = select(
        &[
            ("", ""),
            ("", ""),
            ("", "\r"),
            ("   ", ""),
            ("           ", " "),
            ("\"", "\""),
        ][..],
    );
    let parts = (
        frame,
        select(&["", "", "-", "+"][..]),
        number(),
        select(units),
        0..30_i64,
    );
    parts.prop_map(
        move |((before, after), sign, (text, value), (unit, above, below), weeks)| {
            // Some durations get a larger part, and a size is rounded to whole bytes.
            let has_weeks =
                list == "seconds(-)" && weeks < 10 && above < 604_800 && !unit.is_empty();
            let start = if has_weeks {
                format!("{weeks}w ")
            } else {
                String::new()
            };
            let value = value * whole_number(above) / whole_number(below)
                + whole_number(i64::from(has_weeks) * weeks * 604_800);
            let value = if matches!(list, "iec(-)" | "si(-)") {
                value.round()
            } else {
                value
            };
            (
                format!("{before}{sign}{start}{text}{unit}{after}"),
                if sign == "-" { -value } else { value },
            )
        },
    )
}

fn list() -> impl Strategy<Value = (&'static str, Vec<(String, BigRational)>)> {
    select(&KINDS[..])
        .prop_flat_map(|kind| (Just(kind.0), prop::collection::vec(item(kind), 2..20)))
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_function_is_exact((list, items) in list(), percent in 0..=1000_usize) {
        let (texts, mut values): (Vec<_>, Vec<_>) = items.into_iter().unzip();
        values.sort();
        let whole = |number: usize| BigRational::from(BigInt::from(number));
        let (count, sum) = (values.len(), values.iter().sum::<BigRational>());
        let mean = &sum / whole(count);
        let variance = values.iter().map(|value| (value - &mean).pow(2)).sum::<BigRational>() / whole(count - 1);
        let permille = |share: usize| {
            let (below, rest) = ((count - 1) * share / 1000, (count - 1) * share % 1000);
            let above = &values[(below + 1).min(count - 1)];
            &values[below] + (above - &values[below]) * whole(rest) / whole(1000)
        };
        let checks = [
            format!("count(-) == {count}"),
            format!("sum(-) == {sum}"),
            format!("min(-) == {}", values[0]),
            format!("max(-) == {}", values[count - 1]),
            format!("mean(-) == {mean}"),
            format!("percentile(-, {percent} / 10) == {}", permille(percent)),
            format!("median(-) == {}", permille(500)),
            format!("stdev(-) ** 2 == {variance}"),
        ];
        let line: Vec<_> = ["-dp".into()].into_iter().chain(checks.map(|check| check.replacen("(-", &format!("({list}"), 1))).collect();
        let done = MemoryHost::default().reading(texts.join("\n"), 100).run(&line);
        prop_assert_eq!(done.parts(), (0, &*"1\n".repeat(8), ""), "{:?}", line);
    }
}

#[test]
fn they_agree_with_datamash_as_far_as_its_floats_go() {
    let column = prop::collection::vec("-?[0-9]{1,5}\\.[0-9]{2}", 2..200);
    for (column, percent) in samples((column, 1..=100), 200) {
        if !has_tool("datamash") {
            return;
        }
        let text = column.join("\n");
        let script = format!(
            "echo \"$0\" | datamash count 1 sum 1 min 1 max 1 mean 1 median 1 perc:{percent} 1 sstdev 1"
        );
        let theirs = command("sh").args(["-c", &script, &text]).succeed();
        let percentile = format!("percentile(-, {percent})");
        let line = [
            "-dp",
            "count(-)",
            "sum(-)",
            "min(-)",
            "max(-)",
            "mean(-)",
            "median(-)",
            &percentile,
            "stdev(-)",
        ];
        let ours = MemoryHost::default().reading(&text, 4096).run(&line).out;
        let [ours, theirs] = [ours, theirs].map(|text| {
            Vec::from_iter(
                text.split_whitespace()
                    .map(|word| word.parse::<f64>().unwrap()),
            )
        });
        assert_eq!(ours.len(), theirs.len());
        assert!(
            ours.iter().zip(&theirs).all(|(a, b)| (a - b).abs() < 1e-6),
            "{ours:?} {theirs:?}"
        );
    }
}
