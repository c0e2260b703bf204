//! `cargo bench`: husky-expr against its peers, interleaved in one run. `cargo bench -- builtin`
//! runs one section. docs/performance.md has the method.

mod builtin;
mod growth;
mod inputs;
mod lists;
mod loading;
mod measure;
mod setup;

use std::{env, fs, path::Path};

use measure::{Line, Spread, interleave};
use setup::Programs;

/// A peer's name, its line, and the highest ratio of our cost to its own that meets the target.
type Peer<'a> = (&'a str, Line, Option<f64>);

type Section = (&'static str, fn(&Programs));

const SECTIONS: [Section; 15] = [
    ("loading", loading::short_scripts),
    ("start-up", start_up),
    ("release", release),
    ("printing", printing),
    ("builtin", builtin::loops),
    ("decimal", decimal),
    ("inexact", builtin::inexact),
    ("arrays", builtin::arrays),
    ("lists", lists::columns),
    ("function", function),
    ("large", large_operands),
    ("memory", memory),
    ("script", script),
    ("growth", growth),
    ("hard", hard_patterns),
];

const SUM: [&str; 3] = ["41", "+", "1"];
const OPTION: [&str; 3] = ["X--prefix=/opt/demo", ":", r"[^=]*=\(.*\)"];

fn main() {
    let arguments: Vec<String> = env::args()
        .skip(1)
        .filter(|argument| argument != "--bench")
        .collect();
    if let [flag, kind, size] = &arguments[..]
        && flag == growth::CHILD
    {
        return growth::run(kind, size.parse().expect("a size"));
    }
    let programs = Programs::prepare();
    for peer in [&programs.gnu, &programs.uutils] {
        println!(
            "{}",
            peer.with(&["--version"])
                .answer()
                .lines()
                .next()
                .unwrap_or_default()
        );
    }
    println!(
        "Each ratio is our cost over the peer's: the median, and the middle half of the rounds."
    );
    for (name, section) in SECTIONS {
        if arguments.is_empty() || arguments.iter().any(|wanted| wanted == name) {
            println!("\n== {name}");
            section(&programs);
        }
    }
}

fn compare(title: &str, ours: &Line, peers: &[Peer], rounds: usize, sample: impl Fn(&Line) -> f64) {
    let lines: Vec<&Line> = [ours]
        .into_iter()
        .chain(peers.iter().map(|(_, line, _)| line))
        .collect();
    let samples = interleave(&lines, rounds, sample);
    println!("{title}");
    for ((name, _, target), theirs) in peers.iter().zip(&samples[1..]) {
        let ratio = Spread::of_ratios(&samples[0], theirs);
        let judged = |most: f64| format!("target {most:.2}: {}", verdict(ratio.median <= most));
        println!(
            "    {name:<22} {ratio:<24} {}",
            target.map(judged).unwrap_or_default()
        );
    }
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "MISSED" }
}

fn start_up(programs: &Programs) {
    for (arguments, answer, target) in [(SUM, "42", 0.70), (OPTION, "/opt/demo", 0.80)] {
        let call = |program: &Line| program.with(&arguments).answering(answer);
        let peers = [
            (
                "empty C program",
                programs.empty.with(&arguments).answering(""),
                None,
            ),
            ("GNU", call(&programs.gnu), Some(target)),
            ("busybox-static", call(&programs.busybox), None),
            ("uutils", call(&programs.uutils), None),
        ];
        let title = arguments.join(" ");
        compare(
            &format!("program: {title}"),
            &call(&Line::new(&programs.ours)),
            &peers,
            2001,
            Line::seconds,
        );
    }
}

fn release(programs: &Programs) {
    for (arguments, locale, answer, target) in [
        (SUM, "C.UTF-8", "42", 0.32),
        (OPTION, "en_US.UTF-8", "/opt/demo", 0.39),
        (["a", "<", "B"], "en_US.UTF-8", "1", 1.35),
    ] {
        let call = |program: &Line| program.with(&arguments).in_locale(locale).answering(answer);
        let mut peers = vec![("GNU", call(&programs.gnu), Some(target))];
        peers.extend((target < 1.0).then(|| ("busybox-static", call(&programs.busybox), None)));
        let title = format!("{}, in {locale}", arguments.join(" "));
        compare(
            &title,
            &call(&Line::new(&programs.release)),
            &peers,
            2001,
            Line::seconds,
        );
    }
}

fn function(programs: &Programs) {
    let looped = |shell: &str, setup: &str, body: &str, program: &Path| {
        let script =
            format!("{setup}; h=0; while [ $h -lt 200 ]; do {body} || exit; done; echo $h");
        let words: Vec<&str> = shell.split(' ').collect();
        Line::new(words[0])
            .with(&words[1..])
            .with(&["-c", &script])
            .with(&[program])
            .answering("200")
    };
    let counted = |shell, body| looped(shell, ":", body, "sh".as_ref());
    let in_busybox = looped(
        "busybox ash",
        r#"eval "$("$0" --init sh)""#,
        "expr '{h += 1}'",
        &programs.ours,
    );
    let own_means = [
        ("$(( ))", counted("busybox ash", "h=$((h + 1))"), None),
        (
            "its own expr",
            counted("busybox ash", "h=$(expr $h + 1)"),
            None,
        ),
    ];
    let title = "expr '{h += 1}' in busybox ash, with the plain build";
    compare(title, &in_busybox, &own_means, 21, Line::seconds);

    for (shell, targets) in [
        ("dash", [0.95; 2]),
        ("busybox ash", [0.95; 2]),
        ("ksh", [1.7; 2]),
        ("mksh", [1.35; 2]),
    ] {
        for ((build, program), target) in programs.builds().into_iter().zip(targets) {
            let ours = looped(
                shell,
                r#"eval "$("$0" --init sh)""#,
                "expr '{h += 1}'",
                program,
            );
            let peer = looped(
                shell,
                ":",
                r#"h=$("$0" $h + 1)"#,
                &programs.scratch.join("gnu/expr"),
            );
            let title = format!("expr '{{h += 1}}' in {shell}, with the {build}");
            compare(
                &title,
                &ours,
                &[("h=$(expr $h + 1)", peer, Some(target))],
                21,
                Line::seconds,
            );
        }
    }
}

/// From a file, so that bc pays for no pipe or second process.
fn bc(programs: &Programs, source: &str) -> Line {
    let file = programs.scratch.join("sum.bc");
    fs::write(&file, format!("{source}\n")).expect("a scratch file");
    Line::new("/usr/bin/bc").with(&[&file])
}

fn decimal(programs: &Programs) {
    builtin::decimals(programs);

    let in_dash = |setup: &str, body: &str| {
        let script = format!("{setup}; t=0 p=19.99; for i in $(seq 200); do {body}; done; echo $t");
        Line::new("dash")
            .with(&["-c", &script])
            .with(&[&programs.ours])
    };
    let ours = in_dash(r#"eval "$("$0" --init sh)""#, "expr --decimal 't += p'");
    let peer = in_dash(":", r#"t=$(echo "$t + $p" | bc)"#).answering("3998.00");
    compare(
        "the function in dash, with the plain build",
        &ours.answering("3998"),
        &[("bc", peer, Some(0.75))],
        21,
        Line::seconds,
    );

    // bc cuts where we round.
    for (source, answer, theirs, their_answer, target) in [
        (
            "sqrt(2)",
            "1.4142135623730950488",
            "sqrt(2)",
            "1.41421356237309504880",
            0.5,
        ),
        (
            "ln(10)",
            "2.30258509299404568402",
            "l(10)",
            "2.30258509299404568401",
            0.6,
        ),
    ] {
        let ours = Line::new(&programs.release).with(&["--decimal", "--print", source]);
        let peer = bc(programs, theirs).with(&["-l"]).answering(their_answer);
        compare(
            source,
            &ours.answering(answer),
            &[("bc -l", peer, Some(target))],
            2001,
            Line::seconds,
        );
    }
}

fn printing(programs: &Programs) {
    let ours = |arguments: &[&str]| Line::new(&programs.release).with(arguments);
    let bc = bc(programs, "scale=2; 10 / 3");
    let numfmt = Line::new("/usr/bin/numfmt").with(&["--to=iec", "1536"]);
    for (arguments, name, peer, answer) in [
        (&["--scale", "2", "10 / 3"][..], "bc", bc, "3.33"),
        (&["--human", "1536"], "numfmt", numfmt, "1.5K"),
    ] {
        let peers = [(name, peer.answering(answer), Some(0.5))];
        compare(
            &arguments.join(" "),
            &ours(arguments).answering(answer),
            &peers,
            2001,
            Line::seconds,
        );
    }
}

fn large_operands(programs: &Programs) {
    for (build, program) in programs.builds() {
        println!("-- the {build}");
        large_operands_of(&Line::new(program), programs);
    }
}

fn large_operands_of(ours: &Line, programs: &Programs) {
    let call = |program: &Line| {
        program
            .with(&[inputs::path(100_000).as_str(), ":", r".*/\(.*\)"])
            .answering("leaf")
    };
    // uutils gives no answer at this length.
    let peers = [("GNU", call(&programs.gnu), Some(0.2))];
    compare(
        r".*/\(.*\) on 100 KB",
        &call(ours),
        &peers,
        51,
        Line::seconds,
    );

    let factors = [
        inputs::scrambled("123456789", 100_000, 2),
        "*".into(),
        inputs::scrambled("123456789", 100_000, 3),
    ];
    let product = programs.gnu.with(&factors).answer();
    let call = |program: &Line| program.with(&factors).answering(&product);
    let peers = [
        ("GNU", call(&programs.gnu), Some(2.5)),
        ("uutils", call(&programs.uutils), Some(1.0)),
    ];
    compare(
        "the product of two 100,000-digit numbers",
        &call(ours),
        &peers,
        51,
        Line::seconds,
    );
}

fn memory(programs: &Programs) {
    let call = |program: &Line| program.with(&OPTION).answering("/opt/demo");
    let peers = [
        ("GNU", call(&programs.gnu), Some(1.0)),
        ("uutils", call(&programs.uutils), None),
    ];
    let ours = call(&Line::new(&programs.release));
    compare(
        "peak memory of an ordinary call",
        &ours,
        &peers,
        101,
        |line| line.megabytes(&programs.peak),
    );
}

/// shunit2 counts its tests and assertions with expr.
fn script(programs: &Programs) {
    let suite = programs.scratch.join("suite.sh");
    let tests: String = (0..100)
        .map(|n| format!("test_{n}() {{ assertEquals {n} {n}; assertNotNull {n}; }}\n"))
        .collect();
    fs::write(&suite, tests + ". /usr/bin/shunit2\n").expect("a scratch file");
    let bash = |setup: &str| {
        let script = format!("{setup}; SHUNIT_COLOR=none BASH_ARGV0=$1; set --; . \"$0\"");
        Line::new("bash")
            .with(&["-c", &script])
            .with(&[&programs.release, &suite])
    };
    let report = bash(":").answer();
    assert!(report.contains("Ran 100 tests"), "{report}");
    for (title, setup) in [
        ("release first in PATH", "PATH=${0%/*}:$PATH"),
        ("builtin", r#"eval "$("$0" --init bash)""#),
    ] {
        let peers = [("GNU", bash(":"), None)];
        compare(
            &format!("shunit2, with the {title}"),
            &bash(setup).answering(&report),
            &peers,
            7,
            Line::seconds,
        );
    }
}

fn growth(programs: &Programs) {
    for (kind, size) in growth::KINDS {
        let [small, large] = [size, 10 * size].map(|size| {
            let child = Line::new(env::current_exe().expect("our own path"));
            child
                .with(&[growth::CHILD, kind, &size.to_string()])
                .answering(&growth::answer(kind, size))
        });
        let time = interleave(&[&large, &small], 11, Line::seconds);
        let memory = interleave(&[&large, &small], 3, |line| line.megabytes(&programs.peak));
        let [time, memory] =
            [time, memory].map(|samples| Spread::of_ratios(&samples[0], &samples[1]));
        println!(
            "{kind:<12} of {:>8} over {size:>7}: time {time:<24} memory {memory}",
            10 * size
        );
    }
}

/// GNU hangs or crashes on most of these, so the measure is the budget: 0.1 s and 64 MB.
fn hard_patterns(programs: &Programs) {
    for (label, subject, pattern, answer) in inputs::hard_patterns() {
        let line = Line::new(&programs.release)
            .with(&[subject.as_str(), ":", &pattern])
            .answering(&answer);
        let seconds = Spread::of((0..11).map(|_| line.seconds()).collect()).median;
        let megabytes = line.megabytes(&programs.peak);
        let verdict = verdict(seconds < 0.1 && megabytes < 64.0);
        println!(
            "{label:<28} {:>6.1} ms {megabytes:>6.1} MB   {verdict}",
            seconds * 1000.0
        );
    }
}
