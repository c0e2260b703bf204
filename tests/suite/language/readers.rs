//! `seconds`, `elapsed`, `percent` and `cores`, on texts of every form and on what real tools print.

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BASH, BOURNE, DASH, NATIVE, expect, installed};
use crate::support::{Finish, has_locale, has_tool};

fn answer(mode: &str, reader: &str, value: &str) -> String {
    let mut host = MemoryHost::default().with("v", value);
    host.run(&[mode, "--print", &format!("{reader} (v)")])
        .answer()
}

#[test]
fn each_form_has_its_value() {
    for (reader, value, expected) in [
        ("seconds", "007", "7"),
        ("seconds", "+.5e1", "5"),
        ("seconds", "1w 1d\t1h1min1sec 1ms1us1ns", "694861.001001001"),
        ("seconds", "3 h 20 m", "12000"),
        ("seconds", "2\u{3bc}s", "0.000002"),
        ("seconds", "-0.25m3s", "-18"),
        ("seconds", "1e2m", "6000"),
        ("seconds", "3-7:00:59.125", "284459.125"),
        ("seconds", "10-23:59:59", "950399"),
        ("seconds", "75:07.5\n", "4507.5"),
        (
            "seconds",
            "99999999999999999999w",
            "60479999999999999999395200",
        ),
        ("percent", "007.50\t%", "7.5"),
        ("percent", "-1e-2%", "-0.01"),
        ("cores", "-12500u", "-0.0125"),
        ("cores", "0.1m", "0.0001"),
        ("cores", "3n", "0.000000003"),
    ] {
        assert_eq!(answer("--decimal", reader, value), expected, "{value}");
    }
}

#[test]
fn any_other_form_is_not_a_number() {
    for (reader, values) in [
        (
            "seconds",
            "1s1m|1s 2|1 2s|1mo|1H|1.h|1..5s|s1|--1s|- 1s|1m-1s|PT1h|1h,2m|inf|1m1min",
        ),
        (
            "seconds",
            "1:00:60|1:60.5|:01:02|1:2.5|1:02.|1:02:03:04|1-02:03|1-02:03.5|1.5:02:03|1:02:03s|1:02:03e1|1-:02:03",
        ),
        ("percent", "1 2%|1%2|0x1%|% 1|1.5.%|1pc"),
        ("cores", "1 m|1k|1mm|1Mi|0x1"),
    ] {
        for value in values.split('|') {
            assert_eq!(
                answer("--decimal", reader, value),
                "not a number",
                "{value}"
            );
        }
    }
    let mut host = MemoryHost::default().with("v", "09:15");
    let message = host.run(&["-p", "seconds(v)"]).err;
    assert!(
        message.contains("could be hours and minutes, or minutes and seconds"),
        "{message}"
    );
}

#[test]
fn outside_fractions_the_value_must_be_an_integer_that_fits() {
    assert_eq!(answer("--checked", "seconds", "0.5m"), "30");
    assert_eq!(answer("--wrap", "cores", "1500m"), "not an integer");
    assert_eq!(answer("--checked", "percent", "3e9%"), "overflow");
    assert_eq!(answer("--exact", "percent", "3e9%"), "3000000000");
}

#[test]
fn a_huge_value_is_refused() {
    let long = "7".repeat(3_000_000);
    for (reader, suffix) in [("seconds", "ms"), ("percent", "%"), ("cores", "n")] {
        for number in [
            "1e99999999999999999999",
            "1e-9223372036854775807",
            &long,
            &format!(".{long}"),
        ] {
            assert_eq!(
                answer("--decimal", reader, &format!("{number}{suffix}")),
                "overflow"
            );
        }
    }
    assert_eq!(
        answer("--decimal", "seconds", "1e19000h 1e-19000s"),
        "overflow"
    );
    assert_eq!(
        answer("--decimal", "seconds", &"1s".repeat(1_000_000)),
        "not a number"
    );
}

#[test]
fn an_element_is_read_as_a_variable_is() {
    expect(
        &NATIVE,
        "a=(1m 2m); i=1; expr -ep 'seconds(a[i]) % 60' 'seconds(a[i]) >= 60'",
        "0\n1",
    );
}

const LOCALES: [&str; 2] = ["C", "de_DE.UTF-8"];

#[test]
fn the_time_of_each_shell_is_read() {
    // dash, yash and posh have no `time` of their own, and start GNU's.
    for shell in installed(&BOURNE).filter(|_| has_tool("time")) {
        let extract = match shell.name {
            "zsh" => "s/.* \\(.*\\) total/\\1/p",
            "mksh" | "oksh" => "s/ *\\(.*\\) real.*/\\1/p",
            "dash" | "yash" | "posh" => "s/.* \\(.*\\)elapsed.*/\\1/p",
            _ => "s/^real.//p",
        };
        let prefix = match shell.name {
            "busybox" => "busybox",
            _ => "",
        };
        let script = format!(
            "t=$( ({prefix} time sleep 0.1) 2>&1 | sed -n '{extract}'); expr -dp 'seconds(t) >= 0.09 && seconds(t) < 60'"
        );
        for locale in LOCALES.into_iter().filter(|locale| has_locale(locale)) {
            let done = shell.command(&script).env("LC_ALL", locale).finish();
            assert_eq!(done.parts(), (0, "1\n", ""), "{shell:?} in {locale}");
        }
    }
}

#[test]
fn what_ps_dd_and_df_print_is_read() {
    let script = r#"cpu=$(ps -o time= -p $$) share=$(ps -o pcpu= -p $$) full=$(df --output=pcent / | tail -n 1)
        copied=$(dd if=/dev/null of=/dev/null 2>&1 | sed -n 's/.*, \(.* s\), .*/\1/p')
        expr -dp 'seconds(cpu) < 60' 'percent(share) >= 0' 'percent(full) <= 100' 'seconds(copied) > 0 && seconds(copied) < 1'"#;
    for shell in installed(&[BASH]).filter(|_| has_tool("ps")) {
        for locale in LOCALES.into_iter().filter(|locale| has_locale(locale)) {
            let done = shell.command(script).env("LC_ALL", locale).finish();
            assert_eq!(done.parts(), (0, "1\n1\n1\n1\n", ""), "{locale}");
        }
    }
}

#[test]
fn durations_are_read_as_more_tools_print_them() {
    for (text, seconds) in [
        ("3 weeks", "1814400"),
        ("1 hr 1 min 1 sec", "3661"),
        ("2days 3hours", "183600"),
        ("1 minute,\t2 seconds", "62"),
        ("2.5 millis 3 usecs 4 nanoseconds", "0.002503004"),
        ("9h+05m+01.5s", "32701.5"),
        ("1 day, 2:03:04", "93784"),
        ("10 days, 0:00:00.000001", "864000.000001"),
        ("P1W2DT3H4M5.5S", "788645.5"),
        ("-PT2M", "-120"),
    ] {
        for source in ["seconds(v)", "elapsed(v)", &format!("seconds(\"{text}\")")] {
            let done = MemoryHost::default().with("v", text).run(&["-dp", source]);
            assert_eq!(done.answer(), seconds, "{source}: {text}");
        }
    }
}

#[test]
fn near_misses_of_those_forms_are_refused_in_every_locale() {
    for text in [
        "1 month",
        "1 year",
        "1hs",
        "1 mss",
        "1 Day",
        "1h,5m",
        "1h ,5m",
        "1h++5m",
        "1h+-5m",
        "5s 1 minute",
        "1 day, 2:03",
        "+1 day, 2:03:04",
        "1 day, 1-02:03:04",
        "1 second, 2:03:04",
        "PT",
        "P1H",
        "PT1D",
        "PT1S1M",
        "P1",
        "P1D1D",
        "PT1HT1M",
        "P2M",
    ] {
        for locale in ["C", "de_DE.UTF-8"]
            .into_iter()
            .filter(|name| has_locale(name))
        {
            let done = MemoryHost::in_locale(locale)
                .with("v", text)
                .run(&["-dp", "elapsed(v)"]);
            assert_eq!(done.answer(), "not a number", "{text}");
        }
    }
}

#[test]
fn elapsed_reads_what_ps_prints_for_a_young_process() {
    if has_tool("ps") {
        expect(
            &[DASH],
            "t=$(ps -o etime= -p $$); expr -ep 'elapsed(t) < 600'",
            "1",
        );
    }
    assert_eq!(
        MemoryHost::default()
            .run(&["-ep", "elapsed(\"61:01\")"])
            .answer(),
        "3661"
    );
}

#[test]
fn only_a_long_size_counts_in_thousandths() {
    for (source, answer) in [
        ("si(\"2576980377600m\")", "2576980378"),
        ("si(\"257698037m\")", "not a number"),
        ("si(\"25769803.77600m\")", "not a number"),
        ("iec(\"1000000000m\")", "1048576000000000"),
        ("16#(\"ff\")", "syntax error"),
    ] {
        assert_eq!(MemoryHost::default().run(&["-ep", source]).answer(), answer);
    }
}
