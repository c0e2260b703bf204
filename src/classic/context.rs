//! What evaluation needs from outside.

use crate::locale::Locale;

pub struct Context<'a> {
    pub locale: &'a Locale<'a>,
    pub is_interrupted: &'a dyn Fn() -> bool,
}
