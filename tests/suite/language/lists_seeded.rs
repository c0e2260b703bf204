//! Random lists, against another crate's fractions and against datamash.

use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::memory_host::MemoryHost;
use crate::support::{Finish, command, has_tool, samples, seeded};

/// An item's text and its value. Many are at the edge of a machine word, or differ only in far places.
fn item() -> impl Strategy<Value = (String, BigRational)> {
    let digits = prop_oneof!["[0-9]{1,4}", "[0-9]{17,20}", "[19]0{18,40}[0-2]", "9{18}"];
    let places = select(&[0, 0, 2, 2, 5, 17, 18, 19, 20, 25, 41][..]);
    (select(&["", "-"][..]), digits, places).prop_map(
        |(sign, digits, places): (_, String, usize)| {
            let padded = format!("{digits:0>width$}", width = places + 1);
            let (whole, decimals) = padded.split_at(padded.len() - places);
            let text = format!(
                "{sign}{whole}{}{decimals}",
                if places > 0 { "." } else { "" }
            );
            let units = format!("{sign}{digits}").parse().unwrap();
            (
                text,
                BigRational::new(units, BigInt::from(10).pow(places as u32)),
            )
        },
    )
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_function_is_exact(items in prop::collection::vec(item(), 2..40), percent in 0..=1000_usize) {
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
        let line: Vec<_> = ["-dp".into()].into_iter().chain(checks).collect();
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
