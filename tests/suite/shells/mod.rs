//! The builtins and the functions, inside real shells.

mod arrays;
mod arrays_seeded;
mod attributes;
mod bash_builtin;
mod every_shell;
mod exit_on_error;
mod failing_steps;
mod fish;
mod inert_text;
mod lists;
mod places;
mod scopes_seeded;
mod side_effects;
mod side_effects_seeded;
mod signals;
mod terminal;
mod user_settings;
mod variable_values;
mod zsh_builtin;
