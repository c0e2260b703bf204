//! Husky arithmetic: a C-like language of checked 32-bit integers and variables.

pub(crate) mod advice;
mod code;
pub(crate) mod error;
mod eval;
pub(crate) mod lexer;
mod literal;
mod parse;
pub(crate) mod recent;

pub use error::{Error, ErrorKind};

use crate::memory;
use crate::value::word::Mode;
use crate::variables::Variables;

/// Evaluates one Husky expression, written without braces, and returns its value.
///
/// An expression that fails assigns nothing. Unlike [`run`](crate::run), this does not set the
/// variable `error`.
///
/// ```
/// let mut store = husky_expr::Store::new();
/// assert_eq!(husky_expr::evaluate("n = 1 + 2", &mut store), Ok(3));
/// assert_eq!(husky_expr::evaluate("n *= 2", &mut store), Ok(6));
/// ```
pub fn evaluate(source: impl AsRef<[u8]>, variables: &mut (impl Variables + ?Sized)) -> Result<i32, Error> {
    let source = source.as_ref();
    eval::evaluate(&parse::parse(source)?, source, Mode::Checked, variables)
}

/// Whether `source` parses.
pub(crate) fn is_expression(source: &[u8]) -> bool {
    parse::parse(source).is_ok()
}

/// A Husky expression that is parsed once and evaluated many times.
///
/// ```
/// use husky_expr::{Expression, Store};
///
/// let step = Expression::parse("n = n * 2 + 1")?;
/// let mut store = Store::new();
/// assert_eq!(step.evaluate(&mut store)?, 1);
/// assert_eq!(step.evaluate(&mut store)?, 3);
/// # Ok::<(), husky_expr::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expression {
    source: Vec<u8>,
    code: code::Code,
}

impl Expression {
    /// Parses `source`, written without braces. Whether its literals fit is decided when it is evaluated.
    pub fn parse(source: impl AsRef<[u8]>) -> Result<Self, Error> {
        let source = source.as_ref();
        Ok(Self { code: parse::parse(source)?, source: memory::concat(&[source])? })
    }

    /// Evaluates with checked arithmetic, as [`evaluate`] does.
    pub fn evaluate(&self, variables: &mut (impl Variables + ?Sized)) -> Result<i32, Error> {
        eval::evaluate(&self.code, &self.source, Mode::Checked, variables)
    }

    /// Evaluates with two's complement arithmetic, as `expr --wrap` does.
    ///
    /// ```
    /// use husky_expr::{Expression, Store};
    ///
    /// let mask = Expression::parse("0xFFFFFFFF << 4")?;
    /// assert_eq!(mask.evaluate_wrapping(&mut Store::new())?, -16);
    /// # Ok::<(), husky_expr::Error>(())
    /// ```
    pub fn evaluate_wrapping(&self, variables: &mut (impl Variables + ?Sized)) -> Result<i32, Error> {
        eval::evaluate(&self.code, &self.source, Mode::Wrapping, variables)
    }
}
