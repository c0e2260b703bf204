//! Whether bash took part of an unquoted expression, such as the `> 5` of `expr { k = n > 5 }`, for a redirection.

use std::os::unix::fs::MetadataExt;
use std::{fs, os::fd::RawFd};

use super::sys::Bash;
use crate::c_text::bytes_of;
use crate::streams;

/// Each descriptor that a comparison or a shift can redirect, with its operators as bash prints them.
const OPERATORS: [(RawFd, &[&str]); 2] = [
    (
        libc::STDOUT_FILENO,
        &[" > ", " >> ", " >| ", " &> ", " &>> "],
    ),
    (libc::STDIN_FILENO, &[" < "]),
];

/// Whether the running command itself redirects standard output or input to a file other than `/dev/null`.
pub fn is_redirected(bash: &Bash) -> bool {
    // SAFETY: these are bash's variables, and both texts are null or C strings that last for this call.
    let command = unsafe {
        // `BASH_COMMAND` is not updated inside a trap, where the text that bash printed last is this command's.
        bytes_of(match *bash.running_trap {
            0 => *bash.the_printed_command_except_trap,
            _ => *bash.the_printed_command,
        })
    };
    OPERATORS.iter().any(|&(descriptor, operators)| {
        // A file's name may be an expansion, so the descriptor tells where the last redirection led.
        match count_unquoted(command.unwrap_or_default(), operators) {
            0 => false,
            1 => !is_null_device(descriptor),
            _ => true,
        }
    })
}

/// How often one of `operators` stands in `command`, outside all quotes and expansions.
fn count_unquoted(command: &[u8], operators: &[&str]) -> usize {
    let (mut closers, mut count, mut rest) = (Vec::new(), 0, command);
    while let [first, after @ ..] = rest {
        let starts_here = |operator: &&str| rest.starts_with(operator.as_bytes());
        count += usize::from(closers.is_empty() && operators.iter().any(starts_here));
        rest = after;
        match (closers.last(), first, after) {
            (Some(closer), ..) if closer == first => _ = closers.pop(),
            (Some(b'\''), ..) => {}
            (_, b'\\', [_, after @ ..]) => rest = after,
            (_, b'$', [open @ (b'(' | b'[' | b'{'), after @ ..]) => {
                closers.push(match open {
                    b'(' => b')',
                    b'[' => b']',
                    _ => b'}',
                });
                rest = after;
            }
            (Some(b')'), b'(', _) => closers.push(b')'),
            (Some(b'"'), b'\'', _) => {}
            (_, b'\'' | b'"' | b'`', _) => closers.push(*first),
            _ => {}
        }
    }
    count
}

fn is_null_device(descriptor: RawFd) -> bool {
    let identity = |file: fs::Metadata| (file.file_type(), file.rdev());
    let null = fs::metadata("/dev/null").map(identity).ok();
    null.is_some() && streams::inherited(descriptor).metadata().map(identity).ok() == null
}
