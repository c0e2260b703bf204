//! A column of numbers, against mawk, numfmt and datamash.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::measure::{Line, Spread, interleave};
use crate::{compare, setup::Programs, verdict};

const MILLION: u64 = 1_000_000;

/// A kind of column, and its line with a given number.
type Column = (&'static str, fn(u64) -> String);

const PRICES: Column = ("two decimals", |n| {
    format!("{}.{:02}", scrambled(n) % 10_000, scrambled(!n) % 100)
});

const OTHER_COLUMNS: [Column; 4] = [
    ("mixed scales", |n| {
        format!("{:.*}", n as usize % 7, scrambled(n) as f64 / 1e4)
    }),
    ("40 digits", |n| {
        format!("1{:020}{:019}", scrambled(n), scrambled(!n))
    }),
    ("sorted", |n| format!("{n:08}.50")),
    ("all equal", |_| "19.99".into()),
];

/// As Python's `repr` prints a float, which has an exponent below 0.0001.
const SMALL_FLOATS: Column = ("floats below 0.001", |n| match fraction(n) / 1000.0 {
    float @ 1e-4.. => float.to_string(),
    float => with_c_exponent(&format!("{float:e}")),
});

const EXPONENTS: Column = ("%e", |n| {
    with_c_exponent(&format!(
        "{:.6e}",
        fraction(n) * 10_f64.powi((scrambled(!n) % 37) as i32 - 18)
    ))
});

const PADDED: Column = ("padded integers", |n| {
    format!(
        "{:8}",
        scrambled(n) % 10_u64.pow(1 + (scrambled(!n) % 7) as u32)
    )
});

const SIZES: Column = ("sizes", |n| {
    let letter = ["K", "M", "G"][scrambled(!n) as usize % 3];
    match scrambled(n) % 2000 {
        count @ ..1000 => format!("{}{letter}", count + 10),
        tenths => format!("{}.{}{letter}", tenths / 10 % 9 + 1, tenths % 10),
    }
});

const TIMES: Column = ("times", |n| format!("{:.2}ms", fraction(n) * 1000.0));

const FLOATS: Column = ("floats of 17 digits", |n| (fraction(n) * 100.0).to_string());

const MAWK_SUM: &[&str] = &["mawk", r#"{ sum += $1 } END { printf "%.17g\n", sum }"#];

/// The column, our expressions, the peer's line, and the target. numfmt prints each size, and sums nothing.
#[rustfmt::skip]
const ROWS: [(Column, &[&str], &[&str], f64); 9] = [
    (PRICES, &["sum(-)"], MAWK_SUM, 0.5),
    (PRICES, &["mean(-)", "stdev(-)"], &["datamash", "mean", "1", "sstdev", "1"], 0.3),
    (PRICES, &["median(-)", "percentile(-, 95)"], &["datamash", "median", "1", "perc:95", "1"], 0.3),
    (SMALL_FLOATS, &["sum(-)"], MAWK_SUM, 0.5),
    (EXPONENTS, &["sum(-)"], MAWK_SUM, 0.5),
    (PADDED, &["sum(-)"], MAWK_SUM, 0.3),
    (SIZES, &["sum(iec(-))"], &["numfmt", "--from=iec"], 0.3),
    (TIMES, &["mean(seconds(-))"], &["mawk", r#"{ sum += $1 } END { printf "%.17g\n", sum / NR / 1000 }"#], 1.0),
    (FLOATS, &["median(-)"], &["datamash", "median", "1"], 0.3),
];

/// A float from 0 to 1 with all of its bits in use.
fn fraction(number: u64) -> f64 {
    (scrambled(number) << 31 | scrambled(number ^ u64::from(u32::MAX))) as f64 / 2_f64.powi(62)
}

/// Rust's `text` of a float, with a sign and two digits in its exponent, as C and Python print it.
fn with_c_exponent(text: &str) -> String {
    let (mantissa, exponent) = text.split_once('e').expect("an exponent");
    format!(
        "{mantissa}e{:+03}",
        exponent.parse::<i32>().expect("a number")
    )
}

fn scrambled(number: u64) -> u64 {
    let mixed = number.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 33
}

fn write_column(programs: &Programs, (_, line): Column, count: u64) -> PathBuf {
    let path = programs.scratch.join(format!("column-{count}"));
    let mut file = BufWriter::new(File::create(&path).expect("a scratch file"));
    (0..count).for_each(|number| writeln!(file, "{}", line(number)).expect("room for a line"));
    path
}

fn numbers(line: &Line) -> Vec<f64> {
    let answer = line.answer();
    answer
        .split_whitespace()
        .map(|word| word.parse().expect(&answer))
        .collect()
}

pub fn columns(programs: &Programs) {
    let ours = |program: &Path, sources: &[&str], input: &Path| {
        Line::new(program)
            .with(&["-dp"])
            .with(sources)
            .reading(input)
    };
    let long = write_column(programs, PRICES, 10 * MILLION);
    for (build, program) in programs.builds() {
        for (column, sources, words, target) in ROWS {
            let short = write_column(programs, column, MILLION);
            let (line, peer) = (
                ours(program, sources, &short),
                Line::new(words[0]).with(&words[1..]).reading(&short),
            );
            let (exact, mut floats) = (numbers(&line), numbers(&peer));
            if words[0] == "numfmt" {
                floats = vec![floats.iter().sum()];
            }
            let is_near = |(exact, float): (&f64, &f64)| (exact / float - 1.0).abs() < 1e-9;
            assert!(exact.len() == floats.len() && exact.iter().zip(&floats).all(is_near));
            let title = format!(
                "{} of {}, with the {build}",
                sources.join(" and "),
                column.0
            );
            compare(
                &title,
                &line,
                &[(words[0], peer, Some(target))],
                15,
                Line::seconds,
            );
        }
        let megabytes =
            ours(program, &["sum(-)", "stdev(-)", "max(-)"], &long).megabytes(&programs.peak);
        println!(
            "ten million lines: {megabytes:.1} MB, {}",
            verdict(megabytes < 16.0)
        );
    }

    for column in [PRICES].into_iter().chain(OTHER_COLUMNS) {
        let inputs = [2 * MILLION, MILLION / 5].map(|count| write_column(programs, column, count));
        let [long, short] = inputs.map(|input| {
            ours(
                &programs.ours,
                &["stdev(-)", "median(-)", "percentile(-, 95)"],
                &input,
            )
        });
        assert_eq!(numbers(&short).len(), 3);
        let samples = interleave(&[&long, &short], 7, Line::seconds);
        let ratio = Spread::of_ratios(&samples[0], &samples[1]);
        println!(
            "ten times the lines, {:<13} {ratio:<24} {}",
            column.0,
            verdict(ratio.median <= 12.0)
        );
    }
}
