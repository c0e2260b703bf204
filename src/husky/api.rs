//! Husky arithmetic for Rust programs.

use std::fmt;

use crate::husky::code::Code;
use crate::husky::error::{Error, ErrorKind};
use crate::husky::eval;
use crate::husky::eval::arithmetic::{Arithmetic, Exact};
use crate::husky::eval::transaction::Scope;
use crate::husky::mode::Mode;
use crate::husky::syntax::parse;
use crate::value::{int32::Int32, integer};
use crate::{interrupt::Interrupt, memory, variables::Variables};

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
pub fn evaluate(
    source: impl AsRef<[u8]>,
    variables: &mut (impl Variables + ?Sized),
) -> Result<i32, Error> {
    let source = source.as_ref();
    eval::evaluate(
        &parse(source, Mode::Checked)?,
        source,
        Int32::Checked,
        &mut Plain(variables),
        false,
        Ok,
    )
}

/// Evaluates one Husky expression with integers of any size, as `expr --exact --print` does.
///
/// This mode also refuses what is probably a mistake, such as an unset variable.
///
/// ```
/// use husky_expr::{ErrorKind, Store, evaluate_exact};
///
/// let mut store = Store::new();
/// assert_eq!(evaluate_exact("n = 2 ** 64", &mut store)?.to_string(), "18446744073709551616");
/// assert_eq!(evaluate_exact("n / 1t", &mut store)?.to_i64(), Some(16_777_216));
/// assert_eq!(evaluate_exact("m + 1", &mut store).unwrap_err().kind(), ErrorKind::NotANumber);
/// # Ok::<(), husky_expr::Error>(())
/// ```
pub fn evaluate_exact(
    source: impl AsRef<[u8]>,
    variables: &mut (impl Variables + ?Sized),
) -> Result<Integer, Error> {
    let source = source.as_ref();
    eval::evaluate(
        &parse(source, Mode::Exact)?,
        source,
        Exact,
        &mut Plain(variables),
        false,
        Ok,
    )
    .map(Integer)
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
    /// The two 32-bit modes read the text in one way, and exact mode in another.
    code_for_int32: Result<Code, Error>,
    code_for_exact: Result<Code, Error>,
}

impl Expression {
    /// Parses `source`, written without braces. Whether its literals fit is decided when it is evaluated.
    ///
    /// An increment such as `n++` parses, and is a syntax error in every mode but exact.
    /// The literals `08` and `09`, which only [`evaluate_exact`] takes, are an error here.
    pub fn parse(source: impl AsRef<[u8]>) -> Result<Self, Error> {
        let source = source.as_ref();
        let code_for_int32 = parse(source, Mode::Checked);
        let code_for_exact = parse(source, Mode::Exact);
        if let Err(error) = &code_for_int32
            && (code_for_exact.is_err() || error.kind() != ErrorKind::Syntax)
        {
            return Err(error.clone());
        }
        Ok(Self {
            source: memory::concat(&[source])?,
            code_for_int32,
            code_for_exact,
        })
    }

    fn run<A: Arithmetic>(
        &self,
        code: &Result<Code, Error>,
        arithmetic: A,
        variables: &mut (impl Variables + ?Sized),
    ) -> Result<A::Value, Error> {
        let code = code.as_ref().map_err(Error::clone)?;
        eval::evaluate(
            code,
            &self.source,
            arithmetic,
            &mut Plain(variables),
            false,
            Ok,
        )
    }

    /// Evaluates with checked arithmetic, as [`evaluate`] does.
    pub fn evaluate(&self, variables: &mut (impl Variables + ?Sized)) -> Result<i32, Error> {
        self.run(&self.code_for_int32, Int32::Checked, variables)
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
    pub fn evaluate_wrapping(
        &self,
        variables: &mut (impl Variables + ?Sized),
    ) -> Result<i32, Error> {
        self.run(&self.code_for_int32, Int32::Wrapping, variables)
    }

    /// Evaluates with integers of any size, as [`evaluate_exact`] does.
    ///
    /// ```
    /// use husky_expr::{Expression, Store};
    ///
    /// let size = Expression::parse("3g")?;
    /// assert!(size.evaluate(&mut Store::new()).is_err());
    /// assert_eq!(size.evaluate_exact(&mut Store::new())?.to_i64(), Some(3 << 30));
    /// # Ok::<(), husky_expr::Error>(())
    /// ```
    pub fn evaluate_exact(
        &self,
        variables: &mut (impl Variables + ?Sized),
    ) -> Result<Integer, Error> {
        self.run(&self.code_for_exact, Exact, variables)
            .map(Integer)
    }
}

/// An integer of any size, which displays in decimal.
///
/// ```
/// let big = husky_expr::evaluate_exact("-(10 ** 20)", &mut husky_expr::Store::new())?;
/// assert_eq!(big.to_string(), "-100000000000000000000");
/// assert_eq!(big.to_i64(), None);
/// assert_ne!(big, husky_expr::Integer::from(0));
/// # Ok::<(), husky_expr::Error>(())
/// ```
#[derive(Clone)]
pub struct Integer(integer::Integer);

impl Integer {
    /// The value, if it fits in 64 bits.
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(&*self.0.as_big()).ok()
    }
}

impl From<i64> for Integer {
    fn from(value: i64) -> Self {
        Self(integer::Integer::Small(value))
    }
}

impl PartialEq for Integer {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_big() == other.0.as_big()
    }
}

impl Eq for Integer {}

impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.as_big().fmt(formatter)
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Variables whose expressions nothing interrupts.
struct Plain<'v, V: ?Sized>(&'v mut V);

impl<V: Variables + ?Sized> Scope for Plain<'_, V> {
    type Variables = V;

    fn variables(&mut self) -> &mut V {
        self.0
    }

    fn has_decimal_comma(&self) -> bool {
        false
    }
}

impl<V: ?Sized> Interrupt for Plain<'_, V> {
    fn is_interrupted(&self) -> bool {
        false
    }
}
