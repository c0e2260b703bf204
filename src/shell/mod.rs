//! All that the library knows about Unix shells.

pub mod quote;
pub mod special;
