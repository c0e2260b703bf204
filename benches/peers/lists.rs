//! A column of numbers, against mawk and datamash.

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

/// Our expressions, the peer's line, and the target.
const ROWS: [(&[&str], &[&str], f64); 3] = [
    (
        &["sum(-)"],
        &["mawk", r#"{ sum += $1 } END { printf "%.2f\n", sum }"#],
        0.5,
    ),
    (
        &["mean(-)", "stdev(-)"],
        &["datamash", "mean", "1", "sstdev", "1"],
        0.3,
    ),
    (
        &["median(-)", "percentile(-, 95)"],
        &["datamash", "median", "1", "perc:95", "1"],
        0.3,
    ),
];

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
    let [short, long] = [MILLION, 10 * MILLION].map(|count| write_column(programs, PRICES, count));
    for (build, program) in programs.builds() {
        for (sources, words, target) in ROWS {
            let (line, peer) = (
                ours(program, sources, &short),
                Line::new(words[0]).with(&words[1..]).reading(&short),
            );
            let (exact, floats) = (numbers(&line), numbers(&peer));
            let is_near = |(exact, float): (&f64, &f64)| (exact / float - 1.0).abs() < 1e-9;
            assert!(exact.len() == floats.len() && exact.iter().zip(&floats).all(is_near));
            let title = format!("{}, with the {build}", sources.join(" and "));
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
