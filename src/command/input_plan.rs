//! Looks at all of a call's expressions before any runs, to learn what they need of standard input.

use std::borrow::Cow;

use crate::husky::error::{Error, Fault};
use crate::husky::{eval::list::Input, syntax::cache::ParseCache};
use crate::line::Line;

/// An error, and the text of the expression that it is in.
pub type Refused<'w> = (Error, Cow<'w, [u8]>);

/// Standard input, prepared for each use that the `line` makes of it, or `None` if there is no use. An
/// expression that does not parse is left to fail in its turn.
#[inline(never)]
pub fn plan<'w>(
    line: &Line<'w>,
    cache: &mut ParseCache,
) -> Result<Option<Box<Input>>, Refused<'w>> {
    let (mut input, mut last_use, mut assigns) = (None, None, line.target.is_some());
    for piece in line.pieces() {
        let source = piece.source().map_err(|why| (why.into(), Cow::default()))?;
        let Ok(code) = cache.parse(&source, line.rules()) else {
            continue;
        };
        assigns |= code.assigns;
        let mut dash = None;
        for (list, span) in code.uses_of_input() {
            let input = input.get_or_insert_with(|| Box::new(Input::new(list.reading)));
            if let Err(fault) = input.add_use(list, code.notation) {
                return Err((Error::new(fault, span, &source), source));
            }
            dash = Some(span);
        }
        last_use = dash.map(|span| (span, source)).or(last_use);
    }
    match last_use {
        Some((span, source)) if assigns => Err((
            Error::new(Fault::AssignmentWithInput, span, &source),
            source,
        )),
        _ => Ok(input),
    }
}
