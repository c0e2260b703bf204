//! Blocks signals for a while, and leaves the shell's handlers in place.

use std::{ffi::c_int, mem, ops::Range, ptr};

/// Every signal's number. The libc crate lacks `NSIG`, so the upper end is written out.
pub fn all() -> Range<c_int> {
    1..if cfg!(target_os = "linux") { 65 } else { 32 }
}

/// The signal mask from before some signals were blocked. Dropping this restores that mask.
pub struct Mask(libc::sigset_t);

impl Mask {
    pub fn block(signals: &[c_int]) -> Self {
        let set = set_of(signals);
        Self::change(libc::SIG_BLOCK, &set)
    }

    pub fn block_all() -> Self {
        let mut set = set_of(&[]);
        // SAFETY: `set` is a valid set.
        unsafe { libc::sigfillset(&mut set) };
        Self::change(libc::SIG_BLOCK, &set)
    }

    /// Lets in each waiting signal that has no handler. Such a signal ends or stops the shell as it would at
    /// any time, and runs none of the shell's code.
    pub fn admit_unhandled(&self) {
        let pending = pending();
        for signal in all().filter(|&signal| contains(&pending, signal)) {
            if !self.was_blocked(signal) && handler(signal) == libc::SIG_DFL {
                Self::admit(signal);
            }
        }
    }

    /// Lets `signal` in if it is waiting, and then blocks it again.
    pub fn admit(signal: c_int) {
        drop(Self::change(libc::SIG_UNBLOCK, &set_of(&[signal])));
    }

    /// Whether `signal` was already blocked when this mask was saved.
    pub fn was_blocked(&self, signal: c_int) -> bool {
        contains(&self.0, signal)
    }

    fn change(how: c_int, set: &libc::sigset_t) -> Self {
        let mut before = set_of(&[]);
        // SAFETY: `set` and `before` are both valid sets.
        unsafe { libc::pthread_sigmask(how, set, &mut before) };
        Self(before)
    }
}

impl Drop for Mask {
    fn drop(&mut self) {
        // SAFETY: the set is valid, and the old mask may be null.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, ptr::null_mut()) };
    }
}

/// Whether `signal` has come and is blocked, and the shell does not ignore it.
pub fn is_waiting(signal: c_int) -> bool {
    contains(&pending(), signal) && handler(signal) != libc::SIG_IGN
}

fn contains(set: &libc::sigset_t, signal: c_int) -> bool {
    // SAFETY: the set is valid, and a number that is no signal only gives -1.
    unsafe { libc::sigismember(set, signal) == 1 }
}

fn pending() -> libc::sigset_t {
    let mut pending = set_of(&[]);
    // SAFETY: the set is valid.
    unsafe { libc::sigpending(&mut pending) };
    pending
}

fn handler(signal: c_int) -> libc::sighandler_t {
    // SAFETY: all zeros is a valid `sigaction`, and a null action only asks for the current one.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(signal, ptr::null(), &mut action);
        action.sa_sigaction
    }
}

/// Takes `signal` if it is waiting, so that the shell never gets it.
pub fn take(signal: c_int) -> bool {
    // SAFETY: the set is valid, and the call cannot block because the signal is pending.
    is_waiting(signal) && unsafe { libc::sigwait(&set_of(&[signal]), &mut 0) } == 0
}

fn set_of(signals: &[c_int]) -> libc::sigset_t {
    // SAFETY: all zeros is a valid set, which `sigemptyset` then makes empty on any platform.
    unsafe {
        let mut set = mem::zeroed();
        libc::sigemptyset(&mut set);
        for &signal in signals {
            libc::sigaddset(&mut set, signal);
        }
        set
    }
}
