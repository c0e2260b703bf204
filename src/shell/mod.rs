//! All that the library knows about Unix shells.

pub mod call_site;
pub mod caller;
pub mod exchange;
mod family;
pub mod init;
pub mod layout;
pub mod loader;
pub mod numbers;
pub mod quote;
pub mod special;
mod template;
