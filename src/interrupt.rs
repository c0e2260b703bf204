//! The one way in which long work, in either language, learns that it should stop.

/// Long work asks this about once a millisecond.
pub trait Interrupt {
    fn is_interrupted(&self) -> bool;
}

pub type Stop<'i> = &'i dyn Interrupt;

/// For work that nothing stops.
pub struct Never;

impl Interrupt for Never {
    fn is_interrupted(&self) -> bool {
        false
    }
}
