//! Ctrl-C and Ctrl-Z for a function that reads a pipeline at a prompt.
//!
//! zsh and ksh93 run a pipeline's last command themselves, and give the terminal to the other commands. The program would
//! then miss Ctrl-C, and take the end of its killed writer for the end of a list.

use std::{ffi::c_int, fs::File, os::fd::AsRawFd};

/// Joins the job that has the terminal, if the process is in the group of the `shell` and that is another. The job's
/// first command takes the terminal itself, perhaps after we have started, so this waits a while for its first output.
pub fn join_foreground(shell: libc::pid_t) {
    const TRIES: usize = 400;
    const MILLISECONDS_PER_TRY: c_int = 5;
    let Ok(terminal) = File::open("/dev/tty") else {
        return;
    };
    let mut input = libc::pollfd {
        fd: libc::STDIN_FILENO,
        events: libc::POLLIN,
        revents: 0,
    };
    // SAFETY: `input` is one valid entry, the other arguments may be any numbers, and `resume` is safe in a signal handler.
    unsafe {
        let foreground = || libc::tcgetpgrp(terminal.as_raw_fd());
        let is_settled =
            |_| foreground() != shell || libc::poll(&mut input, 1, MILLISECONDS_PER_TRY) != 0;
        if libc::getpgrp() != shell || !(0..TRIES).any(is_settled) {
            return;
        }
        let job = foreground();
        if job > 0 && job != shell && libc::setpgid(0, job) == 0 {
            libc::signal(libc::SIGTSTP, resume as *const () as libc::sighandler_t);
        }
    }
}

/// Undoes Ctrl-Z for the whole job. The shell is waiting for our answer, so it could neither resume nor leave the job.
extern "C" fn resume(_: c_int) {
    // SAFETY: `kill` takes any numbers, and is safe in a signal handler.
    unsafe { libc::kill(0, libc::SIGCONT) };
}
