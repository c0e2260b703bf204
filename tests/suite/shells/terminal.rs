//! Ctrl-C and Ctrl-Z at a prompt with job control, while a call reads a pipeline.

use std::fs::{self, File};
use std::io::Write;
use std::os::{fd::AsRawFd, unix::fs::OpenOptionsExt};
use std::path::Path;
use std::time::{Duration, Instant};
use std::{ffi::CStr, thread};

use crate::support::command;
use crate::support::shell::{BASH, BASH_FALLBACK, DASH, KSH, Shell, ZSH, ZSH_FALLBACK, installed};

/// The keyboard's end and the shell's end of a new pseudo-terminal.
fn pseudo_terminal() -> [File; 2] {
    let mut options = File::options();
    options.read(true).write(true).custom_flags(libc::O_NOCTTY);
    let (keyboard, mut name) = (options.open("/dev/ptmx").unwrap(), [0_u8; 64]);
    // SAFETY: the descriptor is open, and `name` is writable for its length.
    unsafe {
        assert_eq!(libc::unlockpt(keyboard.as_raw_fd()), 0);
        assert_eq!(
            libc::ptsname_r(keyboard.as_raw_fd(), name.as_mut_ptr().cast(), name.len()),
            0
        );
    }
    let name = CStr::from_bytes_until_nul(&name).unwrap();
    [keyboard, options.open(name.to_str().unwrap()).unwrap()]
}

/// Whether the file appears within twenty seconds.
fn appears(path: &Path) -> bool {
    let start = Instant::now();
    while !path.exists() && start.elapsed() < Duration::from_secs(20) {
        thread::sleep(Duration::from_millis(10));
    }
    path.exists()
}

/// Types a pipeline that ends in `last`, and presses `key` once most of its first 200,000 lines have been read. Only then
/// may its last line come. Gives what `last` has printed when the prompt is back, or `None` if the shell hangs.
fn sum_after(key: &str, shell: Shell, last: &str) -> Option<String> {
    let (folder, [mut keyboard, device]) = (tempfile::tempdir().unwrap(), pseudo_terminal());
    let mut prompt = command("setsid");
    prompt
        .args(["--ctty", "env", "--default-signal"])
        .args(shell.words());
    prompt.args(match shell.name {
        "bash" => &["--norc", "--noediting", "-i"][..],
        "zsh" => &["-f", "+Z", "-i"],
        _ => &["-i"],
    });
    prompt
        .env("PATH", shell.path_with_loader())
        .env("HOME", folder.path())
        .env("TERM", "dumb");
    prompt
        .stdin(device.try_clone().unwrap())
        .stdout(device.try_clone().unwrap())
        .stderr(device);
    let mut prompt = prompt.current_dir(&folder).spawn().unwrap();

    // The writer waits on a FIFO, and starts no process meanwhile: dash hangs if Ctrl-Z stops a child of its vfork.
    let fifo = folder.path().join("go");
    assert!(command("mkfifo").arg(&fifo).status().unwrap().success());
    let mut go = File::options().read(true).write(true).open(fifo).unwrap();
    let first = "sh -c 'yes 1 | head -n 200000; : >read; read line <go; echo 7'";
    writeln!(
        keyboard,
        ". husky-expr.sh; total() {{ expr -p 'sum(-)'; }}\n{first} | {last} >sum"
    )
    .unwrap();
    assert!(appears(&folder.path().join("read")), "{shell:?}");
    write!(keyboard, "{key}").unwrap();
    thread::sleep(Duration::from_millis(300));
    writeln!(go).unwrap();
    writeln!(keyboard, "fg; : >back").unwrap();
    let is_back = appears(&folder.path().join("back"));
    prompt.kill().unwrap();
    prompt.wait().unwrap();
    is_back.then(|| fs::read_to_string(folder.path().join("sum")).unwrap())
}

const SHELLS: [Shell; 6] = [ZSH, ZSH_FALLBACK, BASH, BASH_FALLBACK, KSH, DASH];

#[test]
fn ctrl_c_prints_no_partial_sum() {
    for shell in installed(&SHELLS) {
        for last in ["expr -p 'sum(-)'", "total"] {
            assert_eq!(
                sum_after("\x03", shell, last).as_deref(),
                Some(""),
                "{shell:?}: {last}"
            );
        }
    }
}

#[test]
fn ctrl_z_hangs_no_terminal_and_loses_no_line() {
    for shell in installed(&SHELLS) {
        for last in ["expr -p 'sum(-)'", "total"] {
            assert_eq!(
                sum_after("\x1a", shell, last).as_deref(),
                Some("200007\n"),
                "{shell:?}: {last}"
            );
        }
    }
}
