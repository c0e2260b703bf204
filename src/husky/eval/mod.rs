//! Code to value: the `machine` runs code in an `arithmetic`, and reaches variables through a
//! `transaction`, which has them `read` as numbers.

pub mod arithmetic;
pub mod list;
mod machine;
mod read;
pub mod transaction;

pub use machine::evaluate;
