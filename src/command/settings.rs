//! The variables that change what `expr` does. Each is read only when a call needs it.

use super::call::{Call, Status};
use crate::display::quoted;
use crate::host::{Host, Stream};
use crate::husky::mode::Mode;

pub enum Dialect {
    Auto,
    Classic,
    Husky,
}

/// The dialect that `EXPR_DIALECT` asks for, if any.
pub fn dialect(call: &mut Call) -> Result<Option<Dialect>, Status> {
    let unknown = match call.host().get("EXPR_DIALECT").as_deref() {
        None | Some(b"") => return Ok(None),
        Some(b"auto") => return Ok(Some(Dialect::Auto)),
        Some(b"classic") => return Ok(Some(Dialect::Classic)),
        Some(b"husky") => return Ok(Some(Dialect::Husky)),
        Some(other) => quoted(other),
    };
    let message = format!("EXPR_DIALECT is {unknown}; it must be auto, classic or husky");
    Err(call.fail(Status::Invalid, message.as_bytes()))
}

/// The mode of a Husky call that names none.
#[inline]
pub fn mode(call: &mut Call) -> Result<Mode, Status> {
    let unknown = match call.host().get("EXPR_MODE").as_deref() {
        None | Some(b"") => return Ok(Mode::default()),
        Some(name) => match Mode::named(name) {
            Some(mode) => return Ok(mode),
            None => quoted(name),
        },
    };
    Err(call.fail(
        Status::Invalid,
        format!("EXPR_MODE is {unknown}; it must be checked, wrap or exact").as_bytes(),
    ))
}

/// Only an exported one counts: bash sets it unexported in POSIX mode, where GNU expr never sees it.
pub fn is_posix(host: &dyn Host) -> bool {
    host.is_exported("POSIXLY_CORRECT") && host.get("POSIXLY_CORRECT").is_some()
}

/// Whether errors get their long form.
pub fn explains(host: &dyn Host) -> bool {
    match host.get("EXPR_EXPLAIN").as_deref() {
        Some(b"1") => true,
        Some(b"0") => false,
        _ => host.is_terminal(Stream::Error),
    }
}

pub fn uses_color(host: &dyn Host) -> bool {
    host.is_terminal(Stream::Error)
        && host.get("NO_COLOR").is_none_or(|value| value.is_empty())
        && host.get("TERM").as_deref() != Some(b"dumb")
}
