//! The one way in which long work, in either language, learns that it should stop.

/// Long work asks this about once a millisecond.
pub trait Interrupt {
    fn is_interrupted(&self) -> bool;
}

/// For tests of work that nothing stops.
#[cfg(test)]
pub struct Never;

#[cfg(test)]
impl Interrupt for Never {
    fn is_interrupted(&self) -> bool {
        false
    }
}
