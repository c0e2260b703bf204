//! Husky's errors. A `fault` says exactly what went wrong, and has a `kind`. An [`Error`] is a fault
//! with its place and its `message`.

mod bad_value;
mod fault;
mod kind;
mod limit;
mod message;

pub use bad_value::{BadValue, Flaw, Origin};
pub use fault::Fault;
pub use kind::ErrorKind;
pub use limit::Limit;
pub use message::Error;
