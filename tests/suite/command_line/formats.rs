//! `--clock`, `--duration`, and sizes with a number of decimals.

use proptest::prelude::*;

use crate::support::memory_host::MemoryHost;
use crate::support::{seeded, words};

#[test]
fn a_value_is_rounded_once_and_then_split() {
    for (line, answer) in [
        ("--clock 7322", "02:02:02"),
        ("--clock 119.5", "00:02:00"),
        ("--clock=1 -0.04", "00:00:00.0"),
        ("--clock=2 -90000.125", "-25:00:00.13"),
        ("--clock=20 1/3", "00:00:00.33333333333333333333"),
        ("--wrap --clock 10**10", "2777777:46:40"),
        ("--duration 172859.6", "2d 1m"),
        ("--duration=1 7200.05", "2h 0.1s"),
        ("--duration=3 -sqrt(2)", "-1.414s"),
        ("--duration -0.2", "0s"),
        ("--human=1 1023.49", "1023"),
        ("--human=3 1023.9996*1k", "1.000M"),
        ("--human=2 (-2)**70", "1024.00E"),
        ("--si=0 -2500", "-3k"),
        ("--si=2 -0.4", "0"),
        ("--si=1 1e6*pi()", "3.1M"),
        ("--clock 2m", "invalid number"),
        ("--duration 1.5K", "invalid number"),
        ("--duration iec(size)/1024", "2s"),
        ("--duration 1M + 1", "not a number"),
    ] {
        let done = MemoryHost::default().with("size", "2Ki").run(&words(line));
        assert_eq!(done.answer(), answer, "{line}");
    }
}

#[test]
fn a_test_sees_the_rounded_value() {
    for format in ["--clock", "--duration=1", "--human=2"] {
        let status = |source| MemoryHost::default().run(&["-t", format, source]).status;
        assert_eq!([status("0.04"), status("0.5")], [Some(1), Some(0)]);
    }
}

#[test]
fn the_decimals_have_a_limit() {
    for option in ["--si=21", "--clock=", "--duration=-1", "--human=two"] {
        let done = MemoryHost::default().run(&[option, "1"]);
        assert!(
            done.status == Some(2) && done.err.contains("from 0 to 20"),
            "{option}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn a_printed_time_reads_back(units in any::<i32>(), exponent in -9..4, places in 0..8) {
        let mut host = MemoryHost::default().with("t", &format!("{units}e{exponent}"));
        for format in ["--clock", "--duration"] {
            host.run(&["-v", "text", &format!("{format}={places}"), "t"]);
            let done = host.run(&["-dt", &format!("seconds(text) == round(t, {places})")]);
            prop_assert_eq!(done.parts(), (0, "", ""));
        }
    }
}
