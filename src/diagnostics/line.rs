//! Advice on a line as a whole: its options, its language, and what the shell did to it.

use super::draft::{Audience, Draft, Fix, Found, with_command};
use super::fixes;
use crate::husky::syntax::lexer::{self, Token, opens_assignment, starts_with_assignment};
use crate::line::options::{self, Format, HuskyOptions};
use crate::line::{Words, groups};
use crate::value::{real::KEPT_PLACES, scientific::Scientific};
use crate::variables::checked_name;

/// What other programs call our options.
const SYNONYMS: [(&str, &str); 11] = [
    ("hexadecimal", "base=16"),
    ("octal", "base=8"),
    ("binary", "base=2"),
    ("radix", "base"),
    ("obase", "base"),
    ("bignum", "exact"),
    ("float", "decimal"),
    ("precision", "scale"),
    ("places", "scale"),
    ("human-readable", "human"),
    ("iec", "human"),
];

/// Advice on `words[at]`, which stands among the expressions of a Husky line.
pub fn refused_option(words: Words, at: usize, audience: &dyn Audience) -> String {
    if options::is_husky_option(words[at]) {
        return with_command(
            "options go before the expressions",
            moved_forward(words, at, audience),
        );
    }
    if words[at] == b"-v" {
        return with_command("Husky assigns with =", as_assignment(words, at, audience));
    }
    let unknown = "expr --help lists the options; a decrement on its own is written n--";
    misspelled_option(words, at, audience).unwrap_or(unknown.into())
}

/// The command with the options at `words[at]` after the line's others.
fn moved_forward(words: Words, at: usize, audience: &dyn Audience) -> Option<String> {
    let (_, before) = HuskyOptions::parse(&words[..at]).ok()?;
    let (_, after) = HuskyOptions::parse(&words[at..]).ok()?;
    let moved = [
        &words[..at - before.len()],
        &words[at..words.len() - after.len()],
        before,
        after,
    ];
    Draft::of(&moved.concat(), audience)?.command(&Fix::default())
}

fn misspelled_option(words: Words, at: usize, audience: &dyn Audience) -> Option<String> {
    let word = str::from_utf8(words[at].strip_prefix(b"--")?)
        .ok()
        .filter(|word| word.len() < 40)?;
    let (name, value) = word.split_at(word.find('=').unwrap_or(word.len()));
    let known = options::option_names()
        .map(|ours| (ours, ours))
        .chain(SYNONYMS);
    let is_near = |theirs: &str| {
        name.len() > 2 && (theirs.starts_with(name) || strsim::osa_distance(theirs, name) == 1)
    };
    let (_, ours) = known
        .into_iter()
        .find(|(theirs, ours)| is_near(theirs) && *ours != name)?;
    let option = format!("--{ours}{value}");
    let mended = [&words[..at], &[option.as_bytes()], &words[at + 1..]].concat();
    Some(with_command(
        &format!("the option is --{ours}"),
        moved_forward(&mended, at, audience),
    ))
}

/// The command for `--exact -v n 'a + b'`, and for `--scale 2 -v n 'a / b'`.
fn as_assignment(words: Words, at: usize, audience: &dyn Audience) -> Option<String> {
    let (Ok((options, [])), [name, value @ ..]) =
        (HuskyOptions::parse(&words[..at]), &words[at + 1..])
    else {
        return None;
    };
    let name = checked_name(name).ok()?;
    let (kept, before, after): (Words, _, _) = match options.format {
        None => (&words[..at], format!("{name} = "), String::new()),
        Some(Format::Scale(places)) if usize::from(places) <= KEPT_PLACES && !options.tests => (
            &[b"--decimal"],
            format!("{name} = round("),
            format!(", {places})"),
        ),
        Some(_) => return None,
    };
    let draft = Draft::of(&[kept, value].concat(), audience)?;
    let draft = if groups::pieces(value).count() == 1 {
        draft
    } else {
        draft.joined()?
    };
    let tokens = draft.tokens().concat();
    let edits = [
        (tokens.first()?.place.start(), before),
        (tokens.last()?.place.end(), after),
    ];
    draft.command(&edits.into_iter().collect())
}

/// Advice on `--print 1 + 2`, where each word is taken for an expression.
pub fn one_expression(words: Words, audience: &dyn Audience) -> String {
    let draft = Draft::of(words, audience).and_then(Draft::joined);
    let command = draft.and_then(|draft| {
        match words
            .iter()
            .any(|word| lexer::test_operator(word).is_some())
        {
            true => as_comparison(&draft),
            false => draft.command(&Fix::default()),
        }
    });
    with_command(
        "each argument is an expression of its own, so quote this as one",
        command,
    )
}

/// Advice if `source`, an expression of the line, has an operator of `test`'s.
pub fn test_operators(words: Words, source: &[u8], audience: &dyn Audience) -> Option<String> {
    let ours = source
        .split(|&byte| byte == b' ')
        .skip(1)
        .find_map(lexer::test_operator)?;
    let command = Draft::of(words, audience).and_then(|draft| as_comparison(&draft));
    Some(with_command(
        &format!("that is test's operator; here it is {ours}"),
        command,
    ))
}

fn as_comparison(draft: &Draft) -> Option<String> {
    let fix = fixes::test_operators(&draft.tokens())?;
    draft.command(&fix).or_else(|| {
        draft.command(&Fix {
            options: &["--test"],
            ..fix
        })
    })
}

/// Advice on Husky's braces that a script from Windows, or a redirection, has spoiled.
pub fn spoiled_braces(words: Words) -> Option<&'static str> {
    let has_return = matches!(
        words,
        [.., [.., b'}' | b'>', b'\r']] | [.., [.., b'}' | b'>'], b"\r"]
    );
    if has_return && words.iter().any(|word| matches!(word, [b'{' | b'<', ..])) {
        return Some(
            "a carriage return follows the expression, so the script has Windows line endings; convert it:\n\
        sed -i 's/\\r$//' FILE",
        );
    }
    let is_unclosed = opens_assignment(words) && !words.iter().any(|word| word.ends_with(b"}"));
    is_unclosed.then_some("{ is never closed, so nothing was assigned; the shell takes > and | unless quoted: '{k = n > 5}'")
}

/// Advice on a line that failed as classic expr, but looks as if it was meant as Husky.
pub fn meant_as_husky(words: Words, audience: &dyn Audience) -> Option<String> {
    if let Some(advice) = spoiled_braces(words) {
        return Some(advice.into());
    } else if let Some(advice) = misspelled_option(words, 0, audience) {
        return Some(advice);
    }
    let draft = Draft::of(words, audience)?;
    if words[0].starts_with(b"{") || words.iter().all(|word| starts_with_assignment([*word])) {
        let advice = "this was read as classic expr; for Husky, put each whole expression in braces and quotes";
        let printed = || {
            draft
                .command(&Fix::adding(&["--print"]))
                .filter(|_| groups::pieces(words).count() == 1)
        };
        return Some(with_command(
            advice,
            draft.command(&Fix::default()).or_else(printed),
        ));
    }
    let draft = draft.joined()?;
    let tokens = draft.tokens().concat();
    let has = |is_wanted: fn(&Found) -> bool| tokens.iter().any(is_wanted);
    let options: &[_] = match tokens.get(1)?.kind {
        Token::Update(_) => &[],
        _ if !tokens.iter().all(is_arithmetic) => return None,
        _ if has(|token| token.text.contains(['.', 'e', 'E'])) => &["--decimal", "--print"],
        _ if has(|token| matches!(token.text, "**" | "<<" | ">>")) => &["--exact", "--print"],
        _ => return None,
    };
    let command = draft.command(&Fix::adding(options))?;
    Some(format!(
        "classic expr has only + - * / % on integers, but Husky has this:\n{command}"
    ))
}

/// Whether the token means the same to anyone: a plain number, or an operator of a sum.
pub fn is_arithmetic(token: &Found) -> bool {
    matches!(Scientific::split(token.text.as_bytes()), Some((_, [])))
        || matches!(
            token.kind,
            Token::Sum(_)
                | Token::Product(_)
                | Token::Power
                | Token::Shift(_)
                | Token::Open
                | Token::Close
        )
}
