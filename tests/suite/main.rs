//! The integration tests, in one program so that they share one release build.

mod advice;
mod advice_followed;
mod attributes;
mod bash_builtin;
mod classic;
mod command_line;
mod completion;
mod differential;
mod embedding;
mod exact;
mod fish;
mod husky;
mod husky_properties;
mod inert_text;
mod installation;
mod limits;
mod loading;
mod manual;
mod output;
mod real_scripts;
mod release;
mod shell_settings;
mod shells;
mod signals;
mod support;
mod zsh_builtin;
