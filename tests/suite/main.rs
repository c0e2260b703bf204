//! The integration tests, in one program so that they share one build of the product.

mod command_line;
mod installing;
mod language;
mod shells;
mod support;
mod usage;
