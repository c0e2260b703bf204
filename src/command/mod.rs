//! The `expr` command: arguments in, status out. Every host calls this.

mod answer;
mod call;
mod help;
mod input_plan;
mod report;
mod run_classic;
mod run_husky;
mod run_init;
mod settings;
mod warning_log;

use crate::host::Host;
use crate::husky::syntax::cache::ParseCache;
use crate::line::{self, Action, Role, Words};
use crate::memory::{OutOfMemory, Stack, TryPush};
use call::{Call, Outcome, Status};
pub use help::C_HELP;
use settings::OnError;
use warning_log::WarningLog;

/// Runs one `expr` command line, given without the command's name, and returns its exit status.
///
/// The status is 0 for success, 1 for a classic result that is empty or zero and for a `--test`
/// that is false, 2 for an invalid expression, 3 for a failed write or a passed limit, and 130
/// if the host interrupted.
///
/// ```
/// use husky_expr::{Host, Refusal, Store, Stream, Variables};
/// use std::{borrow::Cow, io};
///
/// #[derive(Default)]
/// struct Shell {
///     variables: Store,
///     screen: Vec<u8>,
/// }
///
/// impl Variables for Shell {
///     fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> {
///         self.variables.get(name)
///     }
///     fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> {
///         self.variables.set(name, value)
///     }
/// }
///
/// impl Host for Shell {
///     fn write(&mut self, _: Stream, bytes: &[u8]) -> io::Result<()> {
///         io::Write::write_all(&mut self.screen, bytes)
///     }
/// }
///
/// let mut shell = Shell::default();
/// assert_eq!(husky_expr::run(["{n = 1 + 2}"], &mut shell), 0);
/// assert_eq!(husky_expr::run(["a/b.c", ":", r".*/\(.*\)"], &mut shell), 0);
/// assert_eq!(shell.get("n").unwrap().as_ref(), b"3");
/// assert_eq!(shell.screen, b"b.c\n");
/// ```
pub fn run<'a, A: AsRef<[u8]> + ?Sized + 'a>(
    arguments: impl IntoIterator<Item = &'a A>,
    host: &mut dyn Host,
) -> u8 {
    Runner::new().run(arguments, host)
}

/// [`run`] for a shell that calls it again and again. It remembers a few parsed Husky expressions,
/// which makes a loop faster and never changes a result. If the host gives a [`place`](Host::place)
/// with a line, it also does not repeat a warning from that line.
///
/// ```
/// # use husky_expr::{Host, Refusal, Store, Stream, Variables};
/// # use std::{borrow::Cow, io};
/// # #[derive(Default)]
/// # struct Shell(Store);
/// # impl Variables for Shell {
/// #     fn get(&self, name: &str) -> Option<Cow<'_, [u8]>> { self.0.get(name) }
/// #     fn set(&mut self, name: &str, value: &[u8]) -> Result<(), Refusal> { self.0.set(name, value) }
/// # }
/// # impl Host for Shell {
/// #     fn write(&mut self, _: Stream, _: &[u8]) -> io::Result<()> { Ok(()) }
/// # }
/// let (mut shell, mut runner) = (Shell::default(), husky_expr::Runner::new());
/// for _ in 0..1000 {
///     assert_eq!(runner.run(["{n += 1}"], &mut shell), 0);
/// }
/// assert_eq!(shell.get("n").unwrap().as_ref(), b"1000");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Runner {
    cache: ParseCache,
    warnings: WarningLog,
}

impl Runner {
    /// A runner that remembers nothing yet.
    pub const fn new() -> Self {
        Self {
            cache: ParseCache::new(),
            warnings: WarningLog::new(),
        }
    }

    /// Runs one command line, as [`run`] does.
    pub fn run<'a, A: AsRef<[u8]> + ?Sized + 'a>(
        &mut self,
        arguments: impl IntoIterator<Item = &'a A>,
        host: &mut dyn Host,
    ) -> u8 {
        let (mut call, mut words) = (Call::new(host, &mut self.warnings), Stack::<_, 8>::new());
        let outcome = match arguments
            .into_iter()
            .try_for_each(|argument| words.try_push(argument.as_ref()))
        {
            Ok(()) => dispatch(&mut call, &mut self.cache, &words),
            Err(OutOfMemory) => Err(call.out_of_memory()),
        };
        let status = call.finish(outcome);
        if matches!(status, Status::Invalid | Status::Failed) && ends_script(&mut call, &words) {
            call.request_exit();
        }
        status as u8
    }
}

/// This is never inlined, or each host would get its own copy of the evaluator, and start more slowly for it.
#[inline(never)]
fn dispatch(call: &mut Call, cache: &mut ParseCache, words: Words) -> Outcome {
    match line::read(words, call) {
        Ok(Action::Help) => help::print(call),
        Ok(Action::Version) => call.print(help::VERSION.as_bytes()),
        Ok(Action::Init(shells)) => run_init::run(call, shells),
        Ok(Action::Husky(ref line)) => run_husky::run(call, cache, line),
        Ok(Action::Classic {
            target,
            words,
            chosen_by,
        }) => run_classic::run(call, target, words, chosen_by),
        Err(mistake) => Err(report::mistake(call, &mistake, words)),
    }
}

/// Whether the failure of the line `words` is to end the script.
#[cold]
fn ends_script(call: &mut Call, words: Words) -> bool {
    if !call.host().can_exit() {
        return false;
    }
    match (line::role(words, call), settings::on_error(call.host())) {
        (Role::Classic, _) | (_, Ok(OnError::Return)) => false,
        (role, Ok(OnError::Auto)) => role == Role::Test && call.host().has_errexit(),
        (_, Ok(OnError::Exit)) => true,
        // A misspelled guard must still guard.
        (_, Err(mistake)) => {
            report::mistake(call, &mistake, words);
            true
        }
    }
}
