//! The two languages: what an expression means.

mod classic;
mod classic_against_gnu;
mod decimal_mode;
mod decimal_seeded;
mod exact_mode;
mod husky;
mod husky_seeded;
mod inexact_seeded;
mod inexact_values;
mod limits;
mod lists;
mod lists_seeded;
mod math_functions;
mod math_functions_seeded;
mod readers;
