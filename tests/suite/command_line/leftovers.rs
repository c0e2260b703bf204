//! Lines that an empty variable has left with an option as their operand.

use crate::support::shell::{BOURNE, expect};
use crate::support::{Finish, expr, words};

const LEFTOVERS: [&str; 9] = [
    "--si",
    "--clock=2",
    "-pd",
    "-v n --duration",
    "-e <= 80",
    "-v n -et != -1",
    "--decimal == .5",
    "-dt >= ␣7%",
    "-t > ( 1 + 2 )",
];

#[test]
fn a_leftover_is_refused() {
    for line in LEFTOVERS {
        let done = expr(&[]).args(words(line)).finish();
        assert_eq!((done.status, &*done.out), (Some(2), ""), "{line}");
        assert!(
            done.err.contains("quote each variable"),
            "{line}: {}",
            done.err
        );
    }
    let script = "exec 2>/dev/null; n=old empty=; expr -dt $empty '<' 1.5; expr -v n --human $empty; echo $? $n";
    expect(&BOURNE, script, "2 old");
}

#[test]
fn a_script_that_asks_for_classic_expr_gets_gnu_s_answer() {
    for line in LEFTOVERS.into_iter().filter(|line| !line.starts_with("-v")) {
        let guarded = expr(&["--"]).args(words(line)).finish();
        assert!(guarded.status < Some(2), "{line}");
        assert_eq!(expr(&["+"]).args(words(line)).finish(), guarded);
        for (setting, value) in [("EXPR_DIALECT", "classic"), ("POSIXLY_CORRECT", "1")] {
            assert_eq!(
                expr(&[]).args(words(line)).env(setting, value).finish(),
                guarded
            );
        }
    }
}

#[test]
fn common_data_stays_data() {
    for (line, printed) in [
        ("-p", "-p"),
        ("-e != 0", "1"),
        ("-dt != yes", "1"),
        ("--si = --si", "1"),
        ("--si : --\\(.*\\)", "si"),
        ("--size", "--size"),
        ("-x < 1", "1"),
    ] {
        assert_eq!(expr(&[]).args(words(line)).succeed().trim_end(), printed);
    }
}
