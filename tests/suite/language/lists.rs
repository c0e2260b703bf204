//! The functions of lists, through the library. `shells/lists.rs` has real input and arrays.

use husky_expr::{ErrorKind, Store};

use crate::support::memory_host::MemoryHost;
use crate::support::{Done, has_locale, words};

fn of_input(text: &str, line: &str) -> Done {
    MemoryHost::default().reading(text, 4096).run(&words(line))
}

#[test]
fn each_function_gives_the_same_for_input_and_for_a_variable() {
    for (source, answer) in [
        ("count(L)", "5"),
        ("sum(L)", "20.25"),
        ("min(L)", "-1"),
        ("max(L)", "12"),
        ("mean(L)", "4.05"),
        ("median(L)", "3"),
        ("percentile(L,10)", "-0.5"),
        ("percentile(L,100)", "12"),
        ("percentile(L,100*sqrt(2)**2/8)", "0.25"),
        ("round(stdev(L),6)", "5.197355"),
        ("max(L)-min(L)+max(1,2)", "15"),
    ] {
        let input = of_input(
            "12\n.25\n-1\n3\n6e0\n",
            &format!("-dp {}", source.replace('L', "-")),
        );
        assert_eq!(input.answer(), answer, "{source}");
        for list in ["x", "x[@]"] {
            let mut host = MemoryHost::default().with("x", " 12 .25  -1 3 6e0\n");
            assert_eq!(
                host.run(&["-dp", &source.replace('L', list)]).answer(),
                answer
            );
        }
    }
}

#[test]
fn lines_are_counted_alike_wherever_a_read_ends() {
    let text = "\u{feff}1\r\n\r\n22\r333\n\n 4 \r\n\t\n5";
    for chunk_bytes in 1..=text.len() {
        let run = |text: &str| {
            MemoryHost::default()
                .reading(text, chunk_bytes)
                .run(&["-ep", "sum(-)", "count(-)"])
        };
        assert_eq!(run(text).parts(), (0, "365\n5\n", ""));
        let message =
            "expr: not a number: line 8 of standard input holds '5x', at column 5 of 'sum(-)'\n";
        assert!(run(&format!("{text}x")).err.starts_with(message));
    }
}

/// The list has a fast path for plain lines, which must agree with the reading of a variable.
#[test]
fn an_item_is_read_as_a_variable_is() {
    let texts = "0|-0|007|-010|+5|1.|1.50|.5|-.5|.|-|--1|1-|1.2.3|1e2|1e|0x1f|2#11|1Ki|1 2|1,5|999999999999999999|\
        9999999999999999999|-9223372036854775808|0.000000000000000001|0.0000000000000000001|123456789.1234567891|1\0|٣";
    for (text, mode) in texts
        .split('|')
        .flat_map(|text| [(text, "-ep"), (text, "-dp")])
    {
        let alone = MemoryHost::default()
            .with("x", text)
            .run(&[mode, "x"])
            .answer();
        for ending in ["", "\n", "\r\n", " \n"] {
            assert_eq!(
                of_input(&format!("{text}{ending}"), &format!("{mode} sum(-)")).answer(),
                alone,
                "{mode} {text}"
            );
        }
    }
}

#[test]
fn an_item_may_stand_in_double_quotes() {
    for (text, line, answer) in [
        (
            "\"1.5\"\r\n \" 2 \" \n\"\"\n3",
            "-dp sum(-) count(-)",
            "6.5\n3",
        ),
        ("\u{feff}\"1h\"\n\"30m\"", "-p sum(seconds(-))", "5400"),
        ("1Bi\n\"1Ki\"", "-p sum(si(-))", "1025"),
        ("1BiB", "-p sum(si(-))", "not a number"),
        ("\"", "-p sum(-)", "not a number"),
        ("\"\"5\"\"", "-p sum(-)", "not a number"),
    ] {
        assert_eq!(of_input(text, line).answer(), answer, "{line} of {text}");
    }
}

#[test]
fn a_column_of_blank_lines_has_no_sum() {
    for text in ["\n\n", "\r\n \r\n", "\"\"\n\"\"\t", "\r\r"] {
        assert_eq!(
            of_input(text, "-p sum(-)").answer(),
            "not a number",
            "{text:?}"
        );
        assert_eq!(of_input(text, "-p count(-)?sum(-):count(-)").answer(), "0");
        let mut host = MemoryHost::default().with("x", text);
        assert_eq!(
            host.run(&["-p", "sum(x)"]).answer(),
            "not a number",
            "{text:?}"
        );
    }
    for text in ["", "\r\n", " ", "\n\n0"] {
        assert_eq!(of_input(text, "-p sum(-)").answer(), "0", "{text:?}");
    }
}

#[test]
fn a_list_with_commas_and_points_is_refused() {
    for (text, source, answer) in [
        ("2.500\n1\n3,5\n", "sum(-)", "not a number"),
        ("3,5\n1\n2.500\n", "sum(-)", "not a number"),
        ("\"2.500\"\n\"3,5\"", "count(-)", "not a number"),
        ("1,5K\n1.024K\n", "sum(iec(-))", "not a number"),
        ("3,5\n1e1\n", "sum(-)", "13.5"),
        ("1.5s\n1 min, 2 s\n", "sum(seconds(-))", "63.5"),
    ] {
        if crate::support::has_locale("de_DE.UTF-8") {
            let mut host = MemoryHost::in_locale("de_DE.UTF-8").reading(text, 100);
            assert_eq!(host.run(&["-dp", source]).answer(), answer, "{text}");
        }
    }
}

#[test]
fn what_cannot_be_worked_out_is_refused() {
    for (text, line, answer) in [
        ("4k", "-p sum(-)", "not a number"),
        ("1.5\n1.5", "-ep sum(-)", "not a number"),
        ("nan", "-dp count(-)", "not a number"),
        ("2147483648\n-1", "-p {sum(-)}", "2147483647"),
        ("2147483648\n-1", "-p {max(-)}", "overflow"),
        ("1e99999", "-dp sum(-)", "overflow"),
        ("1.5s\n1500ms", "-ep sum(seconds(-))", "3"),
        ("1.5s\n1500ms", "-ep max(seconds(-))", "not an integer"),
        ("", "-dp sum(-)+count(-)", "0"),
        ("\n", "-ep max(-)", "domain error"),
        ("", "-dp percentile(-,5)", "domain error"),
        ("1", "-dp stdev(-)", "domain error"),
        ("1", "-dp percentile(-,-0.1)", "domain error"),
        ("1", "-dp sum(unset)", "not a number"),
    ] {
        assert_eq!(of_input(text, line).answer(), answer, "{line} of {text}");
    }
}

#[test]
fn misuse_is_found_before_any_input_is_read() {
    for line in [
        "-dp sum(+)",
        "-dp sum((x))",
        "-dp sum(-x)",
        "-dp sum(x[1])",
        "-dp max(x[@],1)",
        "-dp max(1,-)",
        "-dp abs(-)",
        "-dp round(x[@])",
        "-dp x[@]",
        "-dp sum(si(\"1\"))",
        "-dp count(-,-)",
        "-ep median(-)",
        "-dp sum(-) sum(10#(-))",
        "-dp sum(-) n=1",
        "-d n++ {m = sum( - )}",
        "-d -v n sum(-)",
    ] {
        let mut host = MemoryHost::default()
            .with("x", "1")
            .with("n", "0")
            .reading("1", 1);
        let done = host.run(&words(line));
        assert_eq!(
            (&*done.answer(), &*done.out, host.input.len()),
            ("syntax error", "", 1),
            "{line}"
        );
        assert_eq!(host.run(&["-p", "n"]).out, "0\n");
    }
}

#[test]
fn one_input_serves_integers_and_fractions_in_one_call() {
    assert_eq!(
        of_input("1\n2", "-ep count(-) round(mean(-)*10)").out,
        "2\n15\n"
    );
    let done = of_input("1\n2.5", "-ep round(sum(-)) count(-)");
    assert_eq!((&*done.out, &*done.answer()), ("4\n", "not a number"));
}

#[test]
fn a_side_that_is_not_chosen_reads_no_input() {
    let mut host = MemoryHost::default().reading("x", 1);
    assert_eq!(host.run(&["-ep", "0 ? sum(-) : 7"]).out, "7\n");
    assert_eq!(host.input.len(), 1);
}

#[test]
fn a_list_is_read_in_its_turn() {
    let mut host = MemoryHost::default().with("x", "1 2 3");
    assert_eq!(
        host.run(&["-dp", "percentile(x, x = 100) + sum(x)"]).out,
        "103\n"
    );
}

#[test]
fn a_long_line_is_refused_before_its_end() {
    let mut host = MemoryHost::default().reading(format!("1\n{}", "0".repeat(1_000_000)), 65536);
    let done = host.run(&["-ep", "sum(-)"]);
    assert!(
        done.err
            .starts_with("expr: overflow: line 2 of standard input has more than 100000 bytes")
    );
    assert!(host.input.len() > 10);
}

#[test]
fn a_decimal_comma_follows_the_locale() {
    if has_locale("de_DE.UTF-8") {
        let run = |locale| {
            MemoryHost::in_locale(locale)
                .reading("1\n0,25", 9)
                .run(&["-dp", "sum(-)"])
                .answer()
        };
        assert_eq!([run("de_DE.UTF-8"), run("C")], ["1.25", "not a number"]);
    }
}

#[test]
fn a_host_without_input_or_a_list_of_elements_refuses() {
    let error = husky_expr::evaluate("sum(-)", &mut Store::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::CannotRead);
    for has_arrays in [false, true] {
        let mut host = MemoryHost::default();
        host.has_arrays = has_arrays;
        assert_eq!(host.run(&["-ep", "sum(list)"]).answer(), "bad subscript");
    }
}
