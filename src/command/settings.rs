//! The variables that change what `expr` does. Each is read only when a call needs it.

use super::call::{Call, Status};
use crate::display::{listed, quoted};
use crate::host::{Host, Stream};
use crate::husky::mode::Mode;
use crate::variables::refusal::Cause;

#[derive(Clone, Copy)]
pub enum Dialect {
    Auto,
    Classic,
    Husky,
}

/// The dialect that `EXPR_DIALECT` asks for, if any.
pub fn dialect(call: &mut Call) -> Result<Option<Dialect>, Status> {
    let named = |name: &[u8]| match name {
        b"auto" => Some(Dialect::Auto),
        b"classic" => Some(Dialect::Classic),
        b"husky" => Some(Dialect::Husky),
        _ => None,
    };
    choice(call, "EXPR_DIALECT", named, || {
        "auto, classic or husky".into()
    })
}

/// The mode of a Husky call that names none.
pub fn mode(call: &mut Call) -> Result<Mode, Status> {
    let known = || listed(&Mode::ALL.map(|mode| mode.properties().name), "or");
    Ok(choice(call, "EXPR_MODE", Mode::named, known)?.unwrap_or_default())
}

/// Whether a Husky call that fails is to end the shell.
#[inline]
pub fn exits_on_error(call: &mut Call) -> Result<bool, Status> {
    let named = |name: &[u8]| match name {
        b"return" => Some(false),
        b"exit" => Some(true),
        _ => None,
    };
    Ok(call.host().can_exit()
        && choice(call, "EXPR_ON_ERROR", named, || "return or exit".into())? == Some(true))
}

/// The value of a `setting`, as `named` reads it. Such a setting decides answers, so any value but the
/// `known` ones is an error.
#[inline]
fn choice<T>(
    call: &mut Call,
    setting: &str,
    named: impl Fn(&[u8]) -> Option<T>,
    known: impl Fn() -> String,
) -> Result<Option<T>, Status> {
    let value = match call.host().try_get(setting) {
        // A function exports the settings, and does not describe them.
        Err(why) if matches!(why.cause(), Cause::NotSentByFunction) => Ok(call.host().get(setting)),
        read => read,
    };
    let message = match value.as_ref().map(Option::as_deref) {
        Ok(None | Some(b"")) => return Ok(None),
        Ok(Some(name)) => match named(name) {
            Some(chosen) => return Ok(Some(chosen)),
            None => format!("{setting} is {}; it must be {}", quoted(name), known()),
        },
        Err(why) => format!("cannot read: {}", why.about(setting.as_bytes())),
    };
    Err(call.reject(&message))
}

/// Whether `POSIXLY_CORRECT` is set and exported. bash sets it unexported in POSIX mode, where GNU expr would
/// not see it.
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

/// The mode that `EXPR_MODE` names. Unlike [`mode`], this gives no error for an unknown value, which a
/// classic line must ignore.
pub fn lenient_mode(host: &dyn Host) -> Option<Mode> {
    Mode::named(&host.get("EXPR_MODE")?)
}

pub fn is_decimal(host: &dyn Host) -> bool {
    lenient_mode(host) == Some(Mode::Decimal)
}

pub fn is_husky(host: &dyn Host) -> bool {
    host.get("EXPR_DIALECT").as_deref() == Some(b"husky")
}

pub fn warns(host: &dyn Host) -> bool {
    host.get("EXPR_EXPLAIN").as_deref() != Some(b"0")
}

pub fn uses_color(host: &dyn Host) -> bool {
    host.is_terminal(Stream::Error)
        && host.get("NO_COLOR").is_none_or(|value| value.is_empty())
        && host.get("TERM").as_deref() != Some(b"dumb")
}
