//! Signals during a call in the builtins: Ctrl-C stops it, a trap waits for it, and the shell stays usable.

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitStatus, Stdio};

use libc::{SIGINT, SIGTERM};

use crate::support::shell::{NATIVE, Shell, ZSH, expect, installed};
use crate::support::{Finish, command, program};

/// The arguments of a Husky call that prints a line, and would then work for many seconds.
fn long_call() -> String {
    format!("--exact --print 1 '{}0'", "3 ** 500000 % 7 + ".repeat(5000))
}

fn interrupt(shell: &mut Command, input: &str) -> String {
    signal("INT", shell, input).0
}

/// Sends the signal `name` once the shell has printed a line, which a call must do before its long work.
/// Gives the rest of what the shell prints, and how it ends.
fn signal(name: &str, shell: &mut Command, input: &str) -> (String, ExitStatus) {
    signal_when(|_| {}, name, shell, input)
}

/// As [`signal`], after `wait` has returned too. That gets the shell's process ID.
fn signal_when(
    wait: fn(u32),
    name: &str,
    shell: &mut Command,
    input: &str,
) -> (String, ExitStatus) {
    let mut shell = shell
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let (mut keyboard, mut screen) = (
        shell.stdin.take().unwrap(),
        BufReader::new(shell.stdout.take().unwrap()),
    );
    keyboard.write_all(input.as_bytes()).unwrap();
    screen.read_line(&mut String::new()).unwrap();
    wait(shell.id());
    command("sh")
        .args(["-c", &format!("kill -{name} {}", shell.id())])
        .succeed();
    drop(keyboard);
    let mut rest = String::new();
    screen.read_to_string(&mut rest).unwrap();
    (rest.trim().into(), shell.wait().unwrap())
}

/// Waits until the process has worked for a fifth of a second more. A classic call prints nothing before
/// its work, so this is the only sign that it has started.
fn until_busy(process: u32) {
    let ticks = || -> u64 {
        let state = std::fs::read_to_string(format!("/proc/{process}/stat")).unwrap();
        state
            .rsplit(')')
            .next()
            .unwrap()
            .split(' ')
            .nth(12)
            .unwrap()
            .parse()
            .unwrap()
    };
    let start = ticks();
    while ticks() < start + 20 {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
}

#[test]
fn an_interactive_shell_returns_to_its_prompt() {
    for shell in installed(&NATIVE) {
        let options = if shell.name == "bash" {
            ["--norc", "+m", "-i"]
        } else {
            ["-f", "+Zm", "-is"]
        };
        let input = format!(
            "eval \"$(\"$EXPR\" --init auto)\"\nexpr {}; echo not reached\necho status $?; expr --print '6 * 7'\n",
            long_call()
        );
        // Its own session, so that it cannot reach the terminal of whoever runs the tests.
        let mut session = command("setsid");
        session
            .args(["env", "--default-signal", shell.name])
            .args(options)
            .env("EXPR", program());
        let printed = interrupt(&mut session, &input);
        assert_eq!(printed, "status 130\n42", "{shell:?}");
    }
}

#[test]
fn a_match_stops_and_the_script_s_trap_may_call_expr() {
    // Left alone, this ends with status 3 at the work limit, after many seconds.
    let script = r#"trap "expr '{n = 7}'" INT; text=$(printf %03000000d 0); echo ready
        expr "$text" : '\(.*\)\(.*\)\(.*\)\1\2\3x'; echo $? $n"#;
    for shell in installed(&NATIVE) {
        let (printed, _) = signal_when(until_busy, "INT", &mut shell.command(script), "");
        assert_eq!(printed, "130 7", "{shell:?}");
    }
}

#[test]
fn big_arithmetic_stops_between_operations_and_assigns_nothing() {
    let sums = [
        "3 ** 500000 % 7 + ".repeat(5000),
        "floor((2 ** 9500 + 1) ** (1 / 19)) % 2 + ".repeat(2000),
        "floor(ln(1024) / ln(2)) + ".repeat(4000),
        // One value on a boundary, whose formula is evaluated again.
        format!("floor({}0) + ", "atan(3) - atan(3) + ".repeat(5000)),
        "round(3 ** 40000 / 7 ** 20000 < 1) + ".repeat(3000),
    ];
    for (shell, sum) in
        installed(&NATIVE).flat_map(|shell| sums.iter().map(move |sum| (shell, sum)))
    {
        let script =
            format!("trap : INT; expr -ep 1 'n = {sum}0'; echo $? ${{n-unset}} ${{error-unset}}");
        assert_eq!(
            interrupt(&mut shell.command(&script), ""),
            "130 unset unset",
            "{shell:?}"
        );
    }
}

#[test]
fn a_list_of_far_apart_items_is_quick_or_stops() {
    // The first median needs no long number at all. The items of the second are near the limit, which is slow to check.
    let script = "trap : INT; yes '1e-30\n1e-19000' | head -n 200000 >mixed; yes 5e-20000 | head -n 5000000 >slow
        expr -dp 'median(-) * 2e30 > 1' <mixed; expr -dp 'median(-)' <slow; echo $?";
    for shell in installed(&NATIVE) {
        let folder = tempfile::tempdir().unwrap();
        let (printed, _) = signal_when(
            until_busy,
            "INT",
            shell.command(script).current_dir(&folder),
            "",
        );
        assert_eq!(printed, "130", "{shell:?}");
    }
}

#[test]
fn a_script_without_a_trap_ends() {
    for shell in installed(&NATIVE) {
        let script = format!("expr {}; echo not reached", long_call());
        let (printed, end) = signal("INT", &mut shell.command(&script), "");
        assert_eq!((&*printed, end.signal()), ("", Some(SIGINT)), "{shell:?}");
    }
}

/// Sends USR1 during a call that takes about a second to add 1 to `n`. The log has the call's two values,
/// and shows that the signal was sent between them.
fn with_usr1(action: &str) -> String {
    let sum = "0 * 3 ** 400000 + ".repeat(400);
    format!(
        "n=0; trap '{action}' USR1
        (until [ -s log ]; do sleep 0.01; done; kill -USR1 $$; echo sent >>log) &
        expr --exact --print 7 'n += {sum}1' >>log; wait; echo $(cat log) $n"
    )
}

#[test]
fn a_trap_runs_after_the_call() {
    expect(&NATIVE, &with_usr1("n=$((n * 100))"), "7 sent 1 100");
    let script = with_usr1("zmodload -u libhusky_expr_builtin") + "; whence -w expr";
    expect(&[ZSH], &script, "7 sent 1 1\nexpr: command");
}

#[test]
fn a_signal_without_a_trap_still_ends_the_shell() {
    for shell in installed(&NATIVE) {
        let script = format!("expr {}; echo not reached", long_call());
        let (printed, end) = signal("TERM", &mut shell.command(&script), "");
        assert_eq!((&*printed, end.signal()), ("", Some(SIGTERM)), "{shell:?}");
    }
}

/// Runs a call that writes far more than a pipe holds, and gives what the shell prints and how it ends.
/// Once the first byte has come, the reader runs `on_output`, and reads no more until the call has ended.
/// If that takes ten seconds, it says so and empties the pipe, so that the test cannot hang.
fn with_full_pipe(
    shell: Shell,
    trap: &str,
    on_output: &str,
    operands: &str,
) -> (String, Option<i32>) {
    let script = format!(
        "trap {trap}; mkfifo full ended; exec 3<>full 4<>ended
        (dd bs=1 count=1 <&3 >/dev/null 2>&1; {on_output}
            timeout 10 head -n 1 <&4 >/dev/null || {{ echo hung; timeout 1 cat <&3 >/dev/null; }}) &
        trap 'echo >&4' EXIT; expr -ep {operands} 2>&1 >&3; echo $?"
    );
    let done = shell.run(&script);
    (done.out.trim().into(), done.status)
}

const LONG_OUTPUT: &str = "'10 ** 200000'";
const CUT_SHORT: &str = "expr: write error: interrupted by a signal";

#[test]
fn ctrl_c_ends_a_write_to_a_full_pipe() {
    for shell in installed(&NATIVE) {
        let (printed, _) = with_full_pipe(shell, ": INT", "kill -INT $$", LONG_OUTPUT);
        assert_eq!(printed, "130", "{shell:?}");
    }
}

#[test]
fn a_trap_ends_a_write_to_a_full_pipe() {
    // With the second, the signal comes before the long write.
    let slow = format!("1 '{}10 ** 200000'", "0 * 3 ** 400000 + ".repeat(100));
    for shell in installed(&NATIVE) {
        for operands in [LONG_OUTPUT, &slow] {
            let (printed, _) = with_full_pipe(shell, "ran=1 USR1", "kill -USR1 $$", operands);
            assert_eq!(printed, format!("{CUT_SHORT}\n3"), "{shell:?}");
        }
        let ended = with_full_pipe(shell, "'exit 9' TERM", "kill $$", LONG_OUTPUT);
        assert_eq!(ended, (CUT_SHORT.into(), Some(9)), "{shell:?}");
    }
}

/// bash handles SIGCHLD, which cuts the wait for room short.
#[test]
fn a_child_that_ends_meanwhile_is_not_taken_for_room() {
    let trap = "'exit 9' TERM; mkfifo go; (read -r _ <go; kill $$; sleep .02) & :";
    for shell in installed(&NATIVE) {
        let ended = with_full_pipe(shell, trap, "echo >go", LONG_OUTPUT);
        assert_eq!(ended, (CUT_SHORT.into(), Some(9)), "{shell:?}");
    }
}

#[test]
fn a_resized_window_ends_no_write() {
    // The pause is longer than one wait for room.
    let on_output = "kill -WINCH $$; sleep .2; head -c 200001 <&3 >/dev/null";
    for shell in installed(&NATIVE) {
        let (printed, _) = with_full_pipe(shell, ": WINCH", on_output, LONG_OUTPUT);
        assert_eq!(printed, "0", "{shell:?}");
    }
}

#[test]
fn long_reads_stop_and_assign_nothing() {
    let far: String = (0..20_000)
        .map(|turn| format!("a[{}] + ", 300_000 + turn % 2 * 400_000))
        .collect();
    let reads = [
        ("v=$(printf %4000000s 1)", "v + ".repeat(5000), &NATIVE[..]),
        // zsh's are quick.
        ("a=($(seq 1000000))", far, &NATIVE[..1]),
    ];
    for (setup, sum, shells) in reads {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, sum).unwrap();
        for shell in installed(shells) {
            let script = format!(
                r#"trap : INT; {setup}; sum=$(cat "$SUM"); expr -ep 1 "n = $sum 0"; echo $? ${{n-unset}}"#
            );
            let printed = interrupt(shell.command(&script).env("SUM", file.path()), "");
            assert_eq!(printed, "130 unset", "{shell:?}: {setup}");
        }
    }
}

/// Assignments cannot be stopped halfway, so they must not take long. At 20 s, the shell is ended.
#[test]
#[cfg_attr(not(optimized), ignore = "needs --profile full")]
fn thousands_of_far_elements_are_assigned_in_one_pass() {
    let sum: String = (0..20_000)
        .map(|turn| format!("(a[{}]={turn})+", 2_000_000 + turn * 7919 % 999_983))
        .collect();
    let script = format!(
        "ulimit -t 20; a=(1); expr --exact 'n = {sum}0' 'n = {sum}a[2007919]'; echo $n ${{a[2015838]}}"
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    expect(
        &NATIVE,
        &format!(". {}", file.path().display()),
        "199990001 2",
    );
}
