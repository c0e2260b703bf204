//! The `expr` program.

#![no_main]

mod program;
