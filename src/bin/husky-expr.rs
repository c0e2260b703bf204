//! The same program as `expr`, under a name that no other has. `cargo install` cannot make a link.

#![no_main]

#[path = "../program/mod.rs"]
mod program;
