//! What a host with arrays implements.

use std::borrow::Cow;

use super::Refusal;

/// What kind of variable a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// There is no such variable yet. An assignment to an element makes an indexed array.
    Unset,
    /// A variable that is set, and is no array.
    Scalar,
    /// An array whose subscripts are numbers.
    Indexed,
    /// An array whose subscripts are text.
    Associative,
}

/// Which element of an array is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subscript<'k> {
    /// An index as the script counts it: from [`Arrays::first_index`], and at most 4,194,304.
    Index(usize),
    /// A key, which is any text but the empty one. It is a user's data: never expand or evaluate it.
    Key(&'k [u8]),
}

/// The elements of a host's arrays, which [`Variables::arrays`](super::Variables::arrays) offers.
///
/// A subscript always suits the array's [`shape`](Self::shape). A value is always a plain number
/// that the [`attributes`](super::Variables::attributes) of the array's name allow. It has a point
/// only in decimal mode, and only if they allow any text.
///
/// ```
/// use husky_expr::{Arrays, Refusal, Shape, Subscript, Variables};
/// use std::{borrow::Cow, collections::HashMap};
///
/// /// One associative array, `count`.
/// #[derive(Default)]
/// struct Tally(HashMap<Vec<u8>, Vec<u8>>);
///
/// impl Variables for Tally {
///     fn get(&self, _: &str) -> Option<Cow<'_, [u8]>> {
///         None
///     }
///     fn set(&mut self, _: &str, _: &[u8]) -> Result<(), Refusal> {
///         Err(Refusal::READ_ONLY)
///     }
///     fn arrays(&mut self) -> Option<&mut dyn Arrays> {
///         Some(self)
///     }
/// }
///
/// impl Arrays for Tally {
///     fn shape(&self, name: &str) -> Result<Shape, Refusal> {
///         Ok(if name == "count" { Shape::Associative } else { Shape::Unset })
///     }
///     fn element(&self, _: &str, at: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal> {
///         let Subscript::Key(key) = at else { return Ok(None) };
///         Ok(self.0.get(key).map(Cow::from))
///     }
///     fn set_element(&mut self, _: &str, at: Subscript, value: &[u8]) -> Result<(), Refusal> {
///         let Subscript::Key(key) = at else { return Err(Refusal::READ_ONLY) };
///         self.0.insert(key.into(), value.into());
///         Ok(())
///     }
/// }
///
/// let mut tally = Tally::default();
/// husky_expr::evaluate(r#"count["a b"] += 2"#, &mut tally)?;
/// assert_eq!(tally.0[&b"a b"[..]], b"2");
/// # Ok::<(), husky_expr::Error>(())
/// ```
pub trait Arrays {
    /// What `name` stands for, or why that cannot be told.
    fn shape(&self, name: &str) -> Result<Shape, Refusal>;

    /// The value of an element, or `None` if it is missing.
    fn element(&self, name: &str, subscript: Subscript) -> Result<Option<Cow<'_, [u8]>>, Refusal>;

    /// Assigns an element, or refuses and changes nothing.
    fn set_element(
        &mut self,
        name: &str,
        subscript: Subscript,
        value: &[u8],
    ) -> Result<(), Refusal>;

    /// Whether [`set_element`](Self::set_element) would accept this. Every target of an expression
    /// is asked about before any is set.
    fn check_element(&self, name: &str, subscript: Subscript, value: &[u8]) -> Result<(), Refusal> {
        let _ = (name, subscript, value);
        Ok(())
    }

    /// Calls `visit` with the subscript and the value of each element of the array `name`, in any order. The
    /// functions of lists, such as `sum`, need this. By default it refuses with [`Refusal::ARRAY`], and they
    /// give `bad subscript`. An index here may be past the limit of a [`Subscript`].
    fn for_each_element(
        &self,
        name: &str,
        visit: &mut dyn FnMut(Subscript, &[u8]),
    ) -> Result<(), Refusal> {
        let _ = (name, visit);
        Err(Refusal::ARRAY)
    }

    /// The index of an array's first element. Where it is 0, the default, an array's bare name is
    /// taken to stand for that element, as in bash.
    fn first_index(&self) -> usize {
        0
    }
}
