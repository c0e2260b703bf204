//! Options, the choice of language, and what the command says about mistakes.

mod advice;
mod advice_followed;
mod classic_warnings;
mod columns;
mod default_mode;
mod dialects;
mod failed_writes;
mod formats;
mod leftovers;
mod options;
mod separate_arguments;
mod slips;
