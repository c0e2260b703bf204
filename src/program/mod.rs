//! The program's two hosts.

pub mod function;
pub mod process;
