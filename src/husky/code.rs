//! A parsed expression as flat postfix code.
//!
//! Flat code needs no recursion to run or to drop, however long the expression is.

use crate::husky::lint::Lint;
use crate::husky::number_text::Notation;
use crate::husky::reading::Reading;
use crate::husky::span::Span;
use crate::value::list::Statistic;
use crate::value::operator::{Binary, RealFunction, Unary};

/// The kind of place that an instruction reads or assigns. The instruction's span has the place's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lvalue {
    Variable,
    /// The element that was selected last. The last instruction that uses the element also drops the
    /// selection.
    Element,
}

/// One use of a list by a function.
#[derive(Clone, Copy, Debug)]
pub struct ListUse {
    pub statistic: Statistic,
    /// How each item is read.
    pub reading: Reading,
    /// Whether the function stands where fractions are allowed.
    pub has_fractions: bool,
    /// Whether the list is standard input, and not a variable.
    pub is_input: bool,
    /// Whether a percentile is only a literal or a name, so that `0.95` is surely meant as the 95th.
    pub is_percent_bare: bool,
}

/// One instruction of a stack machine.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    Literal(i64),
    /// A literal that is not a 64-bit integer. Its value is read from its span each time it runs.
    LongLiteral,
    /// A value that is read from its span as data, and never as a literal.
    Data(Reading),
    Load(Lvalue, Reading),
    /// The read of a variable that must not be an array, as in `max(a, 0)`.
    LoadScalar(Reading),
    /// The read that starts `n += x`. An element stays selected for the store.
    LoadForUpdate(Lvalue, Reading),
    Store(Lvalue),
    Increment {
        lvalue: Lvalue,
        sign: Binary,
        is_postfix: bool,
    },
    /// Checks that the array in the span takes an index, before the index is evaluated.
    OpenIndex,
    /// Drops the top value, and selects the element with that index.
    SelectIndex,
    /// Selects the element for a subscript that is one word, one `$name` or one quotation.
    SelectSimple,
    Unary(Unary),
    Binary(Binary),
    /// Replaces this many values at the top of the stack with the function's result.
    Call(RealFunction, u8),
    /// Reads the list in the span, which then waits for its [`Op::Summarize`].
    LoadList(ListUse),
    /// Pushes the statistic of the list that was loaded last. A percentile takes the place of the top value.
    Summarize(ListUse),
    /// Runs the following instructions, up to this label, in the arithmetic of reals, and pushes their
    /// result, which is an integer.
    WithReals(u32),
    /// Drops the top value, and jumps to this label if it was 0.
    JumpIfZero(u32),
    Jump(u32),
}

#[derive(Clone, Debug)]
pub struct Code {
    /// The notation of the mode for which this code was parsed.
    pub notation: Notation,
    pub instructions: Vec<(Op, Span)>,
    pub assigns: bool,
    /// Whether the expression is an assignment that would make sense with `==` in place of its `=`.
    pub resembles_comparison: bool,
    /// The first lint of each kind.
    pub lints: Vec<(Lint, Span)>,
}

/// What becomes of an expression's value on a command line.
#[derive(Clone, Copy)]
pub struct Purpose {
    pub is_printed: bool,
    pub is_tested: bool,
}

impl Code {
    /// Each use of standard input, with the span of its `-`.
    pub fn uses_of_input(&self) -> impl Iterator<Item = (ListUse, Span)> {
        self.instructions.iter().filter_map(|&(op, span)| match op {
            Op::LoadList(list) if list.is_input => Some((list, span)),
            _ => None,
        })
    }

    /// The lint for an expression that does not suit its `purpose`, as when its value would be unused.
    #[inline]
    pub fn lint_for(&self, purpose: Purpose) -> Option<Lint> {
        if !self.assigns && !purpose.is_printed && !purpose.is_tested {
            Some(Lint::NoEffect)
        } else {
            (purpose.is_tested && self.resembles_comparison).then_some(Lint::TestedAssignment)
        }
    }
}
