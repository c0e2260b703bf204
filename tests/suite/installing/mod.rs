//! Installing expr, and loading it into a shell.

mod completion;
mod init;
mod installer;
mod loader;
mod tarball;
