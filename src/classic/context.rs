//! What evaluation needs from outside.

use crate::interrupt::Interrupt;
use crate::locale::Locale;

pub struct Context<'a> {
    pub locale: &'a Locale<'a>,
    pub interrupt: &'a dyn Interrupt,
}
