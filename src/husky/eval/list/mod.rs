//! From text to a list's summary. `lines` splits a text, `items` reads each number, and `input` does both for
//! standard input. `transaction/lists.rs` has the lists in variables.

mod input;
mod items;
mod lines;

pub use input::Input;
pub use items::Items;
pub use lines::{CHUNK_BYTES, Lines, without_byte_order_mark};
