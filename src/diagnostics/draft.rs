//! The one place where a suggested command is made: the user's whole line, with a fix applied, if
//! the result then parses and has no lint.

use crate::husky::code::Op;
use crate::husky::syntax::{
    lexer::{self, Token},
    parse,
    tokens::Tokens,
};
use crate::husky::{mode::Mode, span::Span};
use crate::line::options::{self, HuskyOptions};
use crate::line::{Action, Line, Words, groups};
use crate::shell::quote::typed_word;
use crate::variables::{is_name_byte, leading_name};

/// Nobody retypes a longer line.
const MAX_BYTES: usize = 400;

/// All that advice may know of the user's shell.
pub trait Audience {
    /// The mode of a line that names none.
    fn default_mode(&self) -> Mode;

    /// Whether braces alone make a line Husky.
    fn has_shapes(&self) -> bool;

    fn is_fish(&self) -> bool;
}

/// A Husky line that is short and plain enough to show.
pub struct Draft<'a> {
    audience: &'a dyn Audience,
    options: Vec<String>,
    /// Each one's text, and whether it has braces.
    expressions: Vec<(String, bool)>,
}

/// A token of a draft.
#[derive(Clone, Copy)]
pub struct Found<'d> {
    pub kind: Token,
    pub text: &'d str,
    pub place: Place,
    pub is_in_subscript: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub expression: usize,
    pub span: Span,
}

#[derive(Clone, Default)]
pub struct Fix {
    /// New text for places that the lexer or the parser found. No two overlap.
    pub edits: Vec<(Place, String)>,
    /// Options to add. A mode takes the place of the line's own.
    pub options: &'static [&'static str],
    /// Names for the shell's expansions, which go before the command.
    pub prefix: Vec<(String, String)>,
}

/// `advice`, and under it the command if there is one.
pub fn with_command(advice: &str, command: Option<String>) -> String {
    command.map_or(advice.into(), |command| format!("{advice}:\n{command}"))
}

impl<'a> Draft<'a> {
    /// The line of these `words`, which may start with options.
    pub fn of(words: Words, audience: &'a dyn Audience) -> Option<Self> {
        let is_plain = |word: &&[u8]| word.iter().all(|byte| matches!(byte, b' '..=b'~'));
        if words.iter().map(|word| word.len() + 1).sum::<usize>() > MAX_BYTES
            || !words.iter().all(is_plain)
        {
            return None;
        }
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let (_, rest) = HuskyOptions::parse(words).ok()?;
        let options = words[..words.len() - rest.len()]
            .iter()
            .map(|word| text(word))
            .collect();
        let expressions =
            groups::pieces(rest).map(|piece| Some((text(&piece.source().ok()?), piece.is_group)));
        Some(Self {
            audience,
            options,
            expressions: expressions.collect::<Option<_>>()?,
        })
    }

    /// The same with its words as one expression, unless one of them has an operator of its own.
    pub fn joined(self) -> Option<Self> {
        let mut is_operand_due = true;
        for (word, has_braces) in &self.expressions {
            let kinds: Vec<Token> = lexer::tokens(word.as_bytes())
                .map(|(_, kind, _)| kind)
                .collect();
            is_operand_due = match kinds[..] {
                _ if *has_braces => return None,
                [kind] => kind.is_infix() || kind == Token::Open,
                _ if lexer::test_operator(word.as_bytes()).is_some() => true,
                [Token::Sum(_), _] if is_operand_due => false,
                _ => return None,
            };
        }
        let words: Vec<&str> = self.expressions.iter().map(|(word, _)| &**word).collect();
        Some(Self {
            expressions: vec![(words.join(" "), false)],
            ..self
        })
    }

    /// The tokens of each expression, with increments.
    pub fn tokens(&self) -> Vec<Vec<Found<'_>>> {
        let mut found = vec![Vec::new(); self.expressions.len()];
        for (expression, (source, _)) in self.expressions.iter().enumerate() {
            let mut tokens = Tokens::new(source.as_bytes(), true);
            while let Some((start, kind, end)) = tokens.next() {
                let place = Place {
                    expression,
                    span: Span { start, end },
                };
                let text = &source[place.span.range()];
                found[expression].push(Found {
                    kind,
                    text,
                    place,
                    is_in_subscript: tokens.is_in_subscript(),
                });
            }
        }
        found
    }

    /// The command with `fix` applied, unless anything is still wrong with it.
    pub fn command(&self, fix: &Fix) -> Option<String> {
        // The expansions are sh's.
        if !fix.prefix.is_empty() && self.audience.is_fish() {
            return None;
        }
        let mut words = self.options.clone();
        if fix
            .options
            .iter()
            .any(|option| options::is_mode(option.as_bytes()))
        {
            words.retain(|word| !options::is_mode(word.as_bytes()));
        }
        words.splice(0..0, fix.options.iter().map(|&option| option.into()));
        if words.is_empty() && !self.audience.has_shapes() {
            words.push("--husky".into());
        }
        let needs_braces = words.is_empty();
        for (index, (source, has_braces)) in self.expressions.iter().enumerate() {
            let source = edited(source, index, fix);
            words.push(if needs_braces || *has_braces {
                format!("{{{source}}}")
            } else {
                source
            });
        }
        self.check(&words.iter().map(String::as_bytes).collect::<Vec<_>>(), fix)?;

        let prefix = fix
            .prefix
            .iter()
            .map(|(name, value)| format!("{name}={value}"));
        // The options have just been parsed, so they need no quotes.
        let (options, expressions) = words.split_at(words.len() - self.expressions.len());
        let typed = options
            .iter()
            .cloned()
            .chain(expressions.iter().map(|word| typed_word(word)));
        Some(
            prefix
                .chain(["expr".into()])
                .chain(typed)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }

    fn check(&self, words: Words, fix: &Fix) -> Option<()> {
        let (options, expressions) = HuskyOptions::parse(words).ok()?;
        let mode = options.mode.unwrap_or_else(|| self.audience.default_mode());
        let line = Line {
            words,
            options,
            mode,
            expressions,
        };
        let is_husky = matches!(Action::of(words), Action::Husky) || groups::are_husky(words);
        let is_stray = |word: &&[u8]| *word == b"-v" || options::stray_name(word).is_some();
        let count = groups::pieces(expressions).count();
        if !is_husky || expressions.iter().any(is_stray) || count != self.expressions.len() {
            return None;
        }
        for (index, piece) in groups::pieces(expressions).enumerate() {
            let source = piece.source().ok()?;
            let code = parse(&source, line.rules()).ok()?;
            // The shell expands a prefix first, so it would not see what the line assigns.
            let is_expanded = |name: &[u8]| {
                fix.prefix.iter().any(|(_, value)| {
                    value
                        .as_bytes()
                        .split(|&byte| !is_name_byte(byte))
                        .any(|word| word == name)
                })
            };
            let spoils_prefix = |(op, span): &(Op, Span)| {
                matches!(op, Op::Store(_) | Op::Increment { .. })
                    && is_expanded(leading_name(span.text(&source)))
            };
            let has_lint =
                !code.lints.is_empty() || code.lint_for(line.purpose(index + 1 == count)).is_some();
            if has_lint || code.steps.iter().any(spoils_prefix) {
                return None;
            }
        }
        Some(())
    }
}

/// `source`, which is the expression with this `index`, after the edits of `fix`.
fn edited(source: &str, index: usize, fix: &Fix) -> String {
    let mut edits: Vec<_> = fix
        .edits
        .iter()
        .filter(|(place, _)| place.expression == index)
        .collect();
    edits.sort_by_key(|(place, _)| (place.span.start, place.span.end));
    let (mut parts, mut done) = (Vec::new(), 0);
    for (place, text) in edits {
        parts.extend([&source[done..place.span.start as usize], text]);
        done = place.span.end as usize;
    }
    parts.push(&source[done..]);
    // `$a$b` must not become the one name `ab`.
    let is_in_word = |c: char| is_name_byte(c as u8) || c == '#' || c == '.';
    parts.into_iter().fold(String::new(), |text, part| {
        let would_merge = text.ends_with(is_in_word) && part.starts_with(is_in_word);
        text + if would_merge { " " } else { "" } + part
    })
}

impl Fix {
    pub fn adding(options: &'static [&'static str]) -> Self {
        Self {
            options,
            ..Self::default()
        }
    }
}

impl<T: Into<String>> FromIterator<(Place, T)> for Fix {
    fn from_iter<I: IntoIterator<Item = (Place, T)>>(edits: I) -> Self {
        Self {
            edits: edits
                .into_iter()
                .map(|(place, text)| (place, text.into()))
                .collect(),
            ..Self::default()
        }
    }
}

impl Place {
    /// The empty place just before this one.
    pub fn start(self) -> Self {
        Self {
            span: Span {
                end: self.span.start,
                ..self.span
            },
            ..self
        }
    }

    pub fn end(self) -> Self {
        Self {
            span: Span {
                start: self.span.end,
                ..self.span
            },
            ..self
        }
    }
}
