//! All that the library knows about Unix shells.

mod attributes;
pub mod caller;
pub mod init;
pub mod quote;
pub mod special;
