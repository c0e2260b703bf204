//! The builtin in a shell's loop, against the shell's own means.

use crate::measure::{Line, Spread};
use crate::{compare, setup::Programs, verdict};

const ROUNDS: u8 = 9;
const BC_TURNS: u32 = 100;

const SETUP: &str = "h=0 p=19.99 cents=1999 k=word s=/usr/share/doc/notes.txt; declare -a a=({1..64}); declare -A c=([word]=0)";

/// Our command, the peer's, and the target.
const LOOPS: [(&str, &str, Option<f64>); 15] = [
    ("expr '{h += 1}'", "let 'h += 1'", Some(1.0)),
    ("expr '{h += 1}'", "((h += 1))", None),
    // Its text changes each time, so it is never in the parse cache.
    (
        r#"expr "{h = $i * 3 + 1}""#,
        r#"let "h = $i * 3 + 1""#,
        None,
    ),
    (
        "expr '{h = ((h << 5) + h ^ i * 31 + (i >> 3)) & 0xffff}'",
        "let 'h = ((h << 5) + h ^ i * 31 + (i >> 3)) & 0xffff'",
        Some(1.0),
    ),
    (
        "expr '{h = ((h << 5) + h ^ i * 31 + (i >> 3)) & 0xffff}'",
        "((h = ((h << 5) + h ^ i * 31 + (i >> 3)) & 0xffff))",
        None,
    ),
    ("expr --exact 'h += 1'", "let 'h += 1'", Some(1.05)),
    (
        "expr --exact 'h = (h * 33 ^ (i & 1 ? i : i << 7)) & 0xffffffffff'",
        "let 'h = (h * 33 ^ (i & 1 ? i : i << 7)) & 0xffffffffff'",
        Some(1.0),
    ),
    ("expr -v h -d $h + 1", r#"let "h = $h + 1""#, Some(1.5)),
    ("expr --exact 'h++'", "let 'h++'", Some(1.1)),
    (
        "expr --exact 'h = max(h, i % 977)'",
        "let 'h = h > i % 977 ? h : i % 977'",
        Some(1.0),
    ),
    (
        "expr --exact 'h = round(i / 7 * 100)'",
        "let 'h = (i * 200 + 7) / 14'",
        Some(1.25),
    ),
    (
        "expr --exact 'h = a[i & 63] += 1'",
        "let 'h = a[i & 63] += 1'",
        Some(1.05),
    ),
    (
        "expr --exact 'h = c[$k] += 1'",
        "let 'h = c[$k] += 1'",
        Some(1.05),
    ),
    (
        "expr --test 'i < 30000' && h=$i",
        "[ $i -lt 30000 ] && h=$i",
        Some(1.0),
    ),
    (
        r"expr -v h $s : '.*/\(.*\)'",
        "[[ $s =~ .*/(.*) ]]; h=${BASH_REMATCH[1]}",
        Some(0.7),
    ),
];

fn looped(programs: &Programs, body: &str) -> Line {
    programs.shell(
        "bash",
        &format!("{SETUP}; for i in {{1..50000}}; do {body}; done; echo $h"),
    )
}

pub fn loops(programs: &Programs) {
    for (ours, theirs, target) in LOOPS {
        let peer = looped(programs, theirs);
        let line = looped(programs, ours).answering(&peer.answer());
        let name = theirs.split([' ', 'h']).next().unwrap_or(theirs);
        compare(ours, &line, &[(name, peer, target)], 41, Line::seconds);
    }
}

/// Decimals, against the same work in cents.
pub fn decimals(programs: &Programs) {
    for (ours, answer, theirs, in_cents, target) in [
        (
            "expr --decimal 'h += p'",
            "999500",
            "let 'h += cents'",
            "99950000",
            1.25,
        ),
        (
            "expr --decimal --test 'p > 1.5' && h=$i",
            "50000",
            "[ $cents -gt 150 ] && h=$i",
            "50000",
            1.15,
        ),
    ] {
        let peers = [(
            &theirs[..3],
            looped(programs, theirs).answering(in_cents),
            Some(target),
        )];
        compare(
            ours,
            &looped(programs, ours).answering(answer),
            &peers,
            41,
            Line::seconds,
        );
    }
}

/// An element's cost at two sizes of array. One shell times both loops, on one array, because the
/// cost of walking bash's list depends on where its elements happen to lie in memory.
pub fn arrays(programs: &Programs) {
    for (shell, timer) in [("bash", ":"), ("zsh", "zmodload zsh/datetime")] {
        for (kind, element) in [("-a", "a[k]"), ("-A", "a[$k]")] {
            for size in [10_000, 100_000] {
                let fill = match kind {
                    "-a" => format!(r#"a=({{1..{size}}}); a=("${{a[@]/*/0}}")"#),
                    _ => format!("for k in {{1..{size}}}; do a[$k]=0; done"),
                };
                let [ours, peer] = ["expr --exact", "let"].map(|command| {
                    // bash counts from 0 and zsh from 1, so this leaves out both ends.
                    let index = format!("i * 7919 % ({size} - 1) + 1");
                    let body = format!("k=$(({index})); {command} 'h = {element} += 1' || exit");
                    format!("for i in {{1..2000}}; do {body}; done; echo $EPOCHREALTIME")
                });
                let script = format!(
                    "{timer}; typeset {kind} a; {fill}; echo $EPOCHREALTIME
                    for round in {{1..{ROUNDS}}}; do {ours}; {peer}; done; echo $h"
                );
                let output = programs.shell(shell, &script).answer();
                let ratio = ratio_of_loops(&output, &(2 * ROUNDS).to_string(), 1.0);
                println!("{element:<6} of {size:>6} in {shell:<4}   let {ratio}");
            }
        }
    }
}

/// `output` has the time before and after each loop, ours first, and then our `answer`. Our loop
/// has `more_turns` times as many turns as the peer's.
fn ratio_of_loops(output: &str, answer: &str, more_turns: f64) -> Spread {
    let (times, last) = output.rsplit_once('\n').expect(output);
    assert_eq!(last, answer);
    let times: Vec<f64> = times
        .lines()
        .map(|line| line.parse().expect(output))
        .collect();
    let seconds: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    Spread::of(
        seconds
            .chunks(2)
            .map(|pair| pair[0] / pair[1] / more_turns)
            .collect(),
    )
}

/// Inexact values, against a process of bc for each. bc gets fewer turns, and a turn is compared.
pub fn inexact(programs: &Programs) {
    for (ours, turns, answer, theirs, target) in [
        ("sqrt(i)", 5000, "70.71774883294857824232", "sqrt($i)", 0.01),
        (
            "floor(ln(i) / ln(1000))",
            5000,
            "1",
            "x = l($i) / l(1000); scale = 0; x / 1",
            0.08,
        ),
        (
            "sin(i / 7)",
            5000,
            "-0.96001031625683526796",
            "s($i / 7)",
            0.06,
        ),
        (
            "floor(ln(1024) / ln(2))",
            50,
            "10",
            "x = l(1024) / l(2); scale = 0; x / 1",
            3.0,
        ),
    ] {
        let timed = |body: &str, turns: u32| {
            let last = turns + 1;
            format!("for i in {{2..{last}}}; do {body}; done; echo $EPOCHREALTIME")
        };
        let ours_loop = timed(&format!("expr --decimal 'h = {ours}'"), turns);
        let their_loop = timed(&format!(r#"b=$(echo "{theirs}" | bc -l)"#), BC_TURNS);
        let script = format!(
            "echo $EPOCHREALTIME; for round in {{1..{ROUNDS}}}; do {ours_loop}; {their_loop}; done; echo $h"
        );
        let output = programs.shell("bash", &script).answer();
        let ratio = ratio_of_loops(&output, answer, f64::from(turns) / f64::from(BC_TURNS));
        let verdict = verdict(ratio.median <= target);
        println!("h = {ours:<24} bc -l {ratio:<24} target {target:.2}: {verdict}");
    }
}
