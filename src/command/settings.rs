//! The variables that change what `expr` does. Each is read only when a call needs it.

use super::call::Call;
use crate::display::{listed, quoted};
use crate::host::{Host, Stream};
use crate::husky::mode::Mode;
use crate::line::{Dialect, Mistake, Settings};
use crate::variables::refusal::Cause;

impl Settings for Call<'_> {
    #[inline(always)]
    fn dialect(&self) -> Result<Option<Dialect>, Mistake> {
        let named = |name: &[u8]| match name {
            b"auto" => Some(Dialect::Auto),
            b"classic" => Some(Dialect::Classic),
            b"husky" => Some(Dialect::Husky),
            _ => None,
        };
        choice(self.host(), "EXPR_DIALECT", named, || {
            "auto, classic or husky".into()
        })
    }

    #[inline(always)]
    fn mode(&self) -> Result<Option<Mode>, Mistake> {
        let known = || listed(&Mode::ALL.map(Mode::name), "or");
        choice(self.host(), "EXPR_MODE", Mode::named, known)
    }

    /// bash sets the variable unexported in its POSIX mode, where GNU expr would not see it.
    #[inline]
    fn is_posix(&self) -> bool {
        self.host().is_exported("POSIXLY_CORRECT") && self.host().get("POSIXLY_CORRECT").is_some()
    }
}

/// Which failed calls end the script.
#[derive(Clone, Copy)]
pub enum OnError {
    /// Tests, if the shell has `set -e`.
    Auto,
    Exit,
    Return,
}

pub fn on_error(host: &dyn Host) -> Result<OnError, Mistake> {
    let named = |name: &[u8]| match name {
        b"auto" => Some(OnError::Auto),
        b"exit" => Some(OnError::Exit),
        b"return" => Some(OnError::Return),
        _ => None,
    };
    let chosen = choice(host, "EXPR_ON_ERROR", named, || {
        "auto, exit or return".into()
    })?;
    Ok(chosen.unwrap_or(OnError::Auto))
}

/// The value of a `setting`, as `named` reads it. Such a setting decides answers, so any value but the
/// `known` ones is an error.
#[inline(always)]
fn choice<T>(
    host: &dyn Host,
    setting: &str,
    named: impl Fn(&[u8]) -> Option<T>,
    known: impl Fn() -> String,
) -> Result<Option<T>, Mistake> {
    let value = match host.try_get(setting) {
        Ok(None) => return Ok(None),
        // A function exports the settings, and does not describe them.
        Err(why) if matches!(why.cause(), Cause::NotSentByFunction) => Ok(host.get(setting)),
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
    Err(Mistake::BadSetting(message))
}

/// Whether errors get their long form.
pub fn explains(host: &dyn Host) -> bool {
    match host.get("EXPR_EXPLAIN").as_deref() {
        Some(b"1") => true,
        Some(b"0") => false,
        _ => host.is_terminal(Stream::Error),
    }
}

pub fn warns(host: &dyn Host) -> bool {
    host.get("EXPR_EXPLAIN").as_deref() != Some(b"0")
}

pub fn uses_color(host: &dyn Host) -> bool {
    host.is_terminal(Stream::Error)
        && host.get("NO_COLOR").is_none_or(|value| value.is_empty())
        && host.get("TERM").as_deref() != Some(b"dumb")
}
