//! Husky arithmetic for Rust programs.

mod values;

use std::sync::OnceLock;

use super::error::{Error, ErrorKind};
use super::eval::arithmetic::{Arithmetic, Integers, Reals};
use super::eval::{self, transaction::Scope};
use super::{code::Code, mode::Mode, syntax::parse};
use crate::{interrupt::Interrupt, memory, value::int32::Int32, variables::Variables};
pub use values::{Decimal, Integer};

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
    run(
        &parse(source, Mode::Checked)?,
        source,
        Int32::Checked,
        variables,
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
    run(&parse(source, Mode::Exact)?, source, Integers, variables).map(Integer)
}

/// Evaluates one Husky expression in decimal mode, as `expr --decimal --print` does. A variable's
/// point is `.` whatever the locale.
///
/// ```
/// use husky_expr::{Store, Variables, evaluate_decimal};
///
/// let mut store = Store::new();
/// evaluate_decimal("due = round(10 * 1.19, 2)", &mut store)?;
/// assert_eq!(store.get("due").unwrap().as_ref(), b"11.90");
/// assert_eq!(format!("{:.3}", evaluate_decimal("sqrt(due)", &mut store)?), "3.450");
/// # Ok::<(), husky_expr::Error>(())
/// ```
pub fn evaluate_decimal(
    source: impl AsRef<[u8]>,
    variables: &mut (impl Variables + ?Sized),
) -> Result<Decimal, Error> {
    let source = source.as_ref();
    run_decimal(&parse(source, Mode::Decimal)?, source, variables)
}

fn run<A: Arithmetic>(
    code: &Code,
    source: &[u8],
    arithmetic: A,
    variables: &mut (impl Variables + ?Sized),
) -> Result<A::Value, Error> {
    eval::evaluate(
        code,
        source,
        arithmetic,
        &mut Plain(variables),
        false,
        |_, _| Ok(()),
        |value, _| Ok(value),
    )
}

fn run_decimal(
    code: &Code,
    source: &[u8],
    variables: &mut (impl Variables + ?Sized),
) -> Result<Decimal, Error> {
    eval::evaluate(
        code,
        source,
        Reals,
        &mut Plain(variables),
        false,
        |_, _| Ok(()),
        |mut value, stop| {
            // `Display` cannot report that an inexact value has no digits to show, so that error must come
            // now.
            if !value.is_exact() {
                value.to_decimal(stop)?;
            }
            Ok(Decimal::new(value))
        },
    )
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
    /// The code for each mode, which is parsed when that mode is first used.
    codes: [OnceLock<Result<Code, Error>>; Mode::ALL.len()],
}

impl Expression {
    /// Parses `source`, written without braces. Whether its literals fit is decided when it is evaluated.
    ///
    /// An increment such as `n++` parses, and is a syntax error in the 32-bit modes.
    /// The literals `08` and `09`, which only [`evaluate_exact`] takes, are an error here, and so is
    /// all that only decimal mode takes: see [`parse_decimal`](Self::parse_decimal).
    pub fn parse(source: impl AsRef<[u8]>) -> Result<Self, Error> {
        let expression = Self::unparsed(source.as_ref())?;
        match expression.code(Mode::Checked) {
            Err(error)
                if error.kind() != ErrorKind::Syntax || expression.code(Mode::Exact).is_err() =>
            {
                Err(error)
            }
            _ => Ok(expression),
        }
    }

    /// Parses `source` for [`evaluate_decimal`](Self::evaluate_decimal).
    ///
    /// ```
    /// use husky_expr::{Expression, Store, Variables};
    ///
    /// let add = Expression::parse_decimal("total += 0.40")?;
    /// let mut store = Store::new();
    /// store.set("total", b"0")?;
    /// add.evaluate_decimal(&mut store)?;
    /// assert_eq!(add.evaluate_decimal(&mut store)?.to_string(), "0.8");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse_decimal(source: impl AsRef<[u8]>) -> Result<Self, Error> {
        let expression = Self::unparsed(source.as_ref())?;
        expression.code(Mode::Decimal)?;
        Ok(expression)
    }

    fn unparsed(source: &[u8]) -> Result<Self, Error> {
        Ok(Self {
            source: memory::concat(&[source])?,
            codes: Default::default(),
        })
    }

    fn code(&self, mode: Mode) -> Result<&Code, Error> {
        let code = self.codes[mode as usize].get_or_init(|| parse(&self.source, mode));
        code.as_ref().map_err(Error::clone)
    }

    /// Evaluates with checked arithmetic, as [`evaluate`] does.
    pub fn evaluate(&self, variables: &mut (impl Variables + ?Sized)) -> Result<i32, Error> {
        run(
            self.code(Mode::Checked)?,
            &self.source,
            Int32::Checked,
            variables,
        )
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
        run(
            self.code(Mode::Wrapping)?,
            &self.source,
            Int32::Wrapping,
            variables,
        )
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
        run(self.code(Mode::Exact)?, &self.source, Integers, variables).map(Integer)
    }

    /// Evaluates in decimal mode, as [`evaluate_decimal`] does.
    pub fn evaluate_decimal(
        &self,
        variables: &mut (impl Variables + ?Sized),
    ) -> Result<Decimal, Error> {
        run_decimal(self.code(Mode::Decimal)?, &self.source, variables)
    }
}

/// A [`Scope`] over plain variables, with no interrupt, no locale and no `set -u`.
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
