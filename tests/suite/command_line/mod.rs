//! Options, the choice of language, and what the command says about mistakes.

mod advice;
mod advice_followed;
mod classic_warnings;
mod dialects;
mod failed_writes;
mod formats;
mod husky_warnings;
mod options;
mod separate_arguments;
