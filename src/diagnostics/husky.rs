//! Advice on a fault in a Husky expression.

use super::{classic, items, line, lookalike, unexpected};
use crate::display::listed;
use crate::husky::error::{BadValue, ErrorKind, Fault, Flaw, Limit, Origin};
use crate::husky::number_text::{self, Malformed, Notation};
use crate::husky::syntax::lexer::{self, Token};
use crate::husky::syntax::{arguments, checks};
use crate::husky::{function::function_names, lint::Lint, mode::Mode};
use crate::husky::{space, span::Span, subscript::BadSubscript};
use crate::line::{Line, groups, options};
use crate::value::operator::{Domain, Undefined};
use crate::value::{is_digits, is_integer, is_number};
use crate::variables::{refusal::Cause, shown_name};

const CARET: &str = "for a power, write **, with parentheses around a negative base;\n\
    an exclusive or needs integers, so write -e (--exact) in place of -d or --scale";

const OTHER_OPERATORS: &str =
    "only + - * / % ** < <= = != >= > may stand alone; for others, quote the whole expression";

/// Advice does not repeat a literal that has more bytes than this.
const MAX_TOKEN_BYTES: usize = 40;

/// Where a fault is.
pub struct Site<'a> {
    pub line: &'a Line<'a>,
    /// The text of the faulty expression.
    pub source: &'a [u8],
    pub span: Span,
    /// Whether the host is a program of its own, which has only its environment's variables.
    pub is_program: bool,
}

impl Site<'_> {
    pub fn advise(&self, fault: &Fault) -> Option<String> {
        if let [[b'{', ..], .., [.., b'}']] = self.line.expressions
            && !self.line.options.joins_groups()
            && !groups::is_group(self.line.expressions[0])
        {
            return Some(
                "with an option, braces do not join arguments; quote the whole expression".into(),
            );
        } else if self.line.is_separate {
            return self.on_fault(fault);
        }
        let is_misread = matches!(fault.kind(), ErrorKind::Syntax | ErrorKind::NoEffect);
        let on_line = self.on_line(fault).filter(|_| is_misread).map(String::from);
        on_line
            .or_else(|| self.on_habit(fault))
            .or_else(|| self.on_fault(fault))
    }

    /// Advice on an unexpected or missing argument, where each is one token.
    #[rustfmt::skip]
    fn on_argument(&self) -> Option<&'static str> {
        let before = self.source[..self.span.start as usize].trim_ascii_end();
        let last = before.rsplit(|&byte| byte == b' ').next()?;
        match self.text() {
            word if options::is_option(word) => Some("options go before the expression"),
            b"^" => Some("a power is '**'; an exclusive or needs the whole expression in quotes"),
            b"(" => Some("an operator is missing before the (; a function needs the whole expression in quotes"),
            b")" if arguments::operator(last).is_none() => classic::missing_operator(last, b")"),
            word if word.is_empty() || arguments::operator(word).is_some() => {
                Some(line::MISSING_OPERAND)
            }
            word if lexer::is_lone_operator(word) => Some(OTHER_OPERATORS),
            word => classic::missing_operator(last, word),
        }
    }

    /// Advice for a fault that comes from how the line was split into expressions.
    fn on_line(&self, fault: &Fault) -> Option<&'static str> {
        let words = self.line.expressions;
        let is_operator = |piece: groups::Piece| matches!(piece.words(), [word] if lexer::is_lone_operator(word) || lexer::test_operator(word).is_some());
        let is_faulty_file = |word: &&[u8]| {
            let starts_fault = !self.text().is_empty() && word.starts_with(self.text());
            (starts_fault || *word == self.source) && line::is_file_name(word)
        };
        // A line of separate arguments that has lost its operator, as `10 /4` has, starts with an unused number.
        let is_unused_number = fault.kind() == ErrorKind::NoEffect
            && !self.line.options.tests
            && is_number(self.source);
        match words {
            [[b'{', ..]] if matches!(space::trim(self.source), [] | [b'"', ..]) => Some(
                "an argument in braces is Husky; if it is data, such as JSON, put -- before it",
            ),
            [_, _, ..] if words.iter().any(is_faulty_file) => Some(line::FILE_NAMES),
            [_, next, ..] if is_unused_number && line::is_file_name(next) => Some(line::FILE_NAMES),
            [_, _, ..] if self.line.pieces().any(is_operator) => Some(OTHER_OPERATORS),
            [_, _, ..] if is_unused_number || line::is_run_together(self.source) => {
                Some(line::SPACE_OPERATORS)
            }
            _ => line::spoiled_braces(words),
        }
    }

    /// Advice for another language's syntax, which can cause any of several faults.
    fn on_habit(&self, fault: &Fault) -> Option<String> {
        let is_date = |(start, _, end)| checks::date_at(self.source, Span { start, end }).is_some();
        if fault.kind() == ErrorKind::InvalidNumber && lexer::tokens(self.source).any(is_date) {
            return Some(lookalike::DATE.into());
        } else if fault.kind() != ErrorKind::Syntax {
            return None;
        } else if let Some(advice) = unexpected::bc_setting(self.source) {
            return Some(advice);
        }
        let mut words = self.source.split(|&byte| byte == b' ').skip(1);
        if let Some(ours) = words.find_map(lexer::test_operator) {
            return Some(format!(
                "that is test's operator; write {ours} in its place"
            ));
        }
        unexpected::foreign_operator(self.source).map(String::from)
    }

    #[rustfmt::skip]
    fn on_fault(&self, fault: &Fault) -> Option<String> {
        let advice = match fault {
            Fault::Unexpected | Fault::UnexpectedEnd if self.line.is_separate => self.on_argument()?,
            Fault::Unexpected | Fault::UnexpectedEnd => return unexpected::advice(self.source, self.span),
            Fault::FractionNeedsDecimal => return Some(match number_text::parse(self.text(), Notation::DECIMAL) {
                Ok(_) => self.in_decimal_mode(),
                Err(why) => self.on_literal(why),
            }),
            Fault::FunctionNeedsDecimal | Fault::AssignmentNeedsDecimal => return Some(self.in_decimal_mode()),
            Fault::UnknownFunction => return Some(unknown_function(self.text())),
            Fault::InvalidNumber(why) => return Some(self.on_literal(*why)),
            Fault::Undefined { why: Undefined::Overflow, limit, operation } => {
                return self.on_overflow(*limit, operation.is_none().then(|| self.text()));
            }
            Fault::Undefined { why, .. } => return self.on_undefined(*why),
            Fault::BadValue(bad) => return self.on_value(bad),
            Fault::Unclosed if self.text() == b"[" => "add the missing ]",
            Fault::Unclosed => "add the missing )",
            Fault::MissingColon => "a choice needs both sides: c ? a : b",
            Fault::Lint(Lint::TwoSigns) => return Some(self.in_mode("for ++ and --", "exact") + ", or write n += 1; for two signs, put a space between them"),
            Fault::Lint(lint) => self.on_lint(*lint)?,
            Fault::BadSubscript(why) => on_subscript(why),
            Fault::CannotRead(why) | Fault::CannotAssign(why) => match why.cause() {
                Cause::HiddenFromFunction if matches!(fault, Fault::CannotRead(_)) => "give the value another name for this call, as in x=$LINENO expr ...",
                Cause::NoFractions => {
                    "the shell has made it an integer, as zsh's (( )) does with a new variable;\n\
                    round the value, or take the attribute off with typeset +i"
                }
                Cause::TooLongForFunction => "pipe a long list in, as in printf '%s\\n' \"$x\" | expr -dp 'sum(-)'",
                Cause::MayRoundDecimal => "assign to a plain variable, which keeps every digit",
                _ => return None,
            },
            Fault::AssignmentWithInput => "capture the value, as in total=$(expr -dp 'sum(-)' < file) or total=$(... | expr -dp 'sum(-)')",
            Fault::BlankLines(_) => "cut prints blank lines for a wrong column; for fields between blanks, write awk '{ print $1 }'",
            Fault::WrongArguments(function) if function.name == "sum" => "to add single values, write a + b",
            Fault::TooDeep { .. } => "split the expression, and keep the parts in variables",
            _ => return None,
        };
        Some(advice.into())
    }

    #[rustfmt::skip]
    fn on_lint(&self, lint: Lint) -> Option<&'static str> {
        Some(match lint {
            Lint::ChainedComparison if self.line.is_separate => "make each comparison in a call of its own",
            Lint::CaretForPower => "for a power, write **; for an exclusive or, put the number in parentheses, as in (2) ^ n",
            Lint::CaretOnFractions => CARET,
            Lint::Date => "to subtract, put spaces around each -",
            Lint::UselessGuard => "write a choice, as in n == 0 ? 0 : a / n > 1",
            Lint::QuotedVariable => "leave out the quotes, or build a key of several parts in a variable",
            Lint::Percentage => "15% of x is x * 15 / 100; for a remainder, put a space before the %",
            Lint::TestedAssignment => "to compare, write ==; to assign and then test, write parentheses, as in (n = 5)",
            Lint::ChainedComparison => "join two comparisons with &&, as in 1 < n && n < 9; to compare a 1 or 0, write (1 < n) < 9",
            Lint::MaskedComparison => "say which is meant: (n & 1) == 0 or n & (1 == 0)",
            Lint::NegatedBase => "say which is meant: -(x ** 2) or (-x) ** 2",
            Lint::AlwaysRuns => "only ?: skips a side, as in c ? n++ : 0; to assign in any case, do so in an argument of its own",
            Lint::NoEffect if self.line.options.tests => "--test tests only the last expression; join conditions with && or ||",
            Lint::NoEffect => "add --print to see the value, or --test to use it as a condition",
            _ => return None,
        })
    }

    #[rustfmt::skip]
    fn on_literal(&self, why: Malformed) -> String {
        let (text, token) = (self.text(), self.token());
        let unpadded = token.trim_start_matches('0');
        match (why, text) {
            (Malformed::OctalOrDecimal, _) => format!("for octal, write 8#{unpadded}; for decimal, {unpadded}"),
            (Malformed::UnclearUnit, [.., b'b' | b'B' | b'w' | b'W']) => format!("{};\nfor Husky's blocks or words, multiply by 512 or 2", lookalike::readers(&format!("\"{token}\""), text)).trim_start_matches(";\n").into(),
            (Malformed::UnclearUnit, _) => format!("for a size in 1024s, write {}i;\n{}", token.to_uppercase(), lookalike::readers(&format!("\"{token}\""), text)),
            _ if is_digits(text) => format!("a leading 0 means octal; for decimal, write {unpadded}"),
            _ if number_text::parse(text, Notation::DECIMAL).is_ok() => self.in_decimal_mode(),
            _ if text.contains(&b'#') => "digits follow a base, as in 2#101; a variable is 10#(n)".into(),
            (_, [b'0', b'b' | b'o', ..]) => "binary is written 2#101, and octal 8#17".into(),
            (Malformed::ThousandsOr1024s, _) => "for 1024s, write i before the B; for thousands, multiply by a power of ten".into(),
            _ => "a number is 42, 0x1b, 2#101, or a decimal with k, m, g, t or p, which count in 1024s;\n\
                it has no separators, and other units need a reader, as in seconds(\"1h30m\")".into(),
        }
    }

    /// Advice on an overflow. `number` is the text of a literal or a variable, if that is what overflowed.
    fn on_overflow(&self, limit: Limit, number: Option<&[u8]>) -> Option<String> {
        let value =
            |text| number_text::parse_value(space::trim(text), None, Notation::HUSKY).ok()?;
        let is_unsigned_word =
            |text| matches!(value(text).and_then(|n| n.small()), Some(0..=0xffff_ffff));
        let mut advice = self.in_mode("for integers of any size", "exact");
        if self.line.mode == Mode::Checked && number.is_none_or(is_unsigned_word) {
            advice += ";\n--wrap instead drops all but the low 32 bits, as hashes and sign extension in C rely on";
        }
        (limit == Limit::Int32).then_some(advice)
    }

    #[rustfmt::skip]
    fn on_undefined(&self, why: Undefined) -> Option<String> {
        let advice = match why {
            Undefined::NegativeExponent => return Some(self.in_decimal_mode()),
            Undefined::DivisionByZero if self.text() == b"**" => "a negative exponent divides",
            Undefined::DivisionByZero => "to skip a division, write b ? a / b : 0; && runs both sides",
            Undefined::Domain(Domain::EmptyList) => {
                let call = self.token().replace(|c: char| !c.is_ascii_graphic(), " ");
                let list = call.strip_suffix(')')?.split_once('(')?.1.split(',').next()?;
                return Some(format!("to allow that, write (count({list}) ? {call} : 0)"));
            }
            Undefined::Domain(Domain::Quantile) => "for the 95th, write 95 or q * 100; for one below the 1st, write parentheses, as in (0.1)",
            Undefined::NegativeShift => "shift the other way instead",
            Undefined::NotAnInteger if self.text() == b"^" => CARET,
            Undefined::NotAnInteger => "make it whole first, with floor( ), ceil( ) or round( )",
            Undefined::Domain(Domain::NegativePlaces) => "to round to hundreds, write round(x / 100) * 100",
            Undefined::Domain(Domain::Places) => "to print more places, add --scale and their number",
            _ => return None,
        };
        Some(advice.into())
    }

    #[rustfmt::skip]
    fn on_value(&self, bad: &BadValue) -> Option<String> {
        let advice = match (bad.flaw, &bad.text, self.text()) {
            (Flaw::Fraction, ..) => return Some(self.in_decimal_mode()),
            (Flaw::Overflow(limit), text, _) => return self.on_overflow(limit, text.as_deref()),
            (_, Some(text), _) => return items::advise(self.name(), space::trim(text), bad).or_else(|| self.on_text(space::trim(text), bad)),
            (.., b"pi" | b"Pi" | b"PI") => "for the constant, write pi()",
            (.., b"e") => "for the constant, write exp(1)",
            _ if self.is_program => "the program sees only exported variables; export the variable, or load expr into the shell",
            _ => "check the spelling, or give the variable a value first",
        };
        Some(advice.into())
    }

    #[rustfmt::skip]
    fn on_text(&self, value: &[u8], bad: &BadValue) -> Option<String> {
        let name = self.name();
        let (before, after) = (&self.source[..self.span.start as usize], &self.source[self.span.end as usize..]);
        let next = lexer::tokens(after).next().map(|(_, token, _)| token);
        let is_subscript = matches!(before, [.., b'['] | [.., b'[', b'$']) && next == Some(Token::CloseBracket);
        let is_plain_read = name.as_bytes() == self.text() && !before.ends_with(b"$") && !matches!(next, Some(Token::Update(_)));
        let is_decimal = !self.line.rules().is_scaled && matches!(number_text::parse_value(value, None, Notation::DECIMAL), Ok(Some(_)));
        let is_inline = bad.origin == Origin::Inline;
        Some(match value {
            [b'$', ..] if is_inline && !bad.reading.is_bare() => unexpected::BARE_NAME.into(),
            _ if !bad.reading.is_bare() && !value.is_empty() => return lookalike::in_variable(name, value, bad.reading),
            _ if is_inline && !is_decimal => return lookalike::in_argument(value),
            [] => return None,
            _ if matches!(bad.flaw, Flaw::Ambiguous(_)) && bad.reading.is_bare() => format!("write 8#({name}) for octal, or 10#({name})"),
            _ if is_integer(value) && is_plain_read => format!("a leading 0 means octal; for decimal, write 10#({name})"),
            _ if is_integer(value) => self.in_mode("a leading 0 means octal; for decimal", "exact"),
            _ if is_subscript => "an index is a number; for keys, declare the array first, with typeset -A".into(),
            _ if is_decimal && value.iter().all(u8::is_ascii_hexdigit) => {
                let edit = if is_inline { "0x before it".into() } else { format!("16#({name})") };
                format!("if it is hexadecimal, write {edit};\n{}", self.in_mode("if the e starts an exponent", "decimal"))
            }
            _ if is_decimal => self.in_decimal_mode(),
            _ => return lookalike::in_variable(name, value, bad.reading),
        })
    }

    fn in_decimal_mode(&self) -> String {
        self.in_mode("for fractions", "decimal")
    }

    fn in_mode(&self, purpose: &str, wanted: &str) -> String {
        match self.line.options.mode {
            Some(given) => format!("{purpose}, write --{wanted} in place of --{}", given.name()),
            None => format!("{purpose}, add --{wanted}"),
        }
    }

    fn text(&self) -> &[u8] {
        self.span.text(self.source)
    }

    /// The faulty variable or list, for use in an edit.
    fn name(&self) -> &str {
        match self.text() {
            b"-" => "-",
            name => shown_name(name),
        }
    }

    /// The text of a faulty literal or call.
    fn token(&self) -> &str {
        match self.text().len() {
            ..=MAX_TOKEN_BYTES => self.span.name(self.source),
            _ => "DIGITS",
        }
    }
}

fn on_subscript(why: &BadSubscript) -> &'static str {
    use BadSubscript::*;
    match why {
        NoArrays => "give the element a name for this call, as in x=${a[i]} expr ...",
        NoList => "pipe the elements in, as in printf '%s\\n' \"${a[@]}\" | expr -dp 'sum(-)'",
        WholeArray => {
            "for the whole list, write max(max(a), 0); for one element, give its subscript"
        }
        NotAnArray => "to make the variable an array, unset it first",
        BeforeFirst { index, .. } if index == "0" => "this shell's arrays count from 1",
        BeforeFirst { .. } => "no index counts from the end; name the length, as in n=${#a[@]}",
        PastLimit { .. } => "for large numbers, use an associative array, from typeset -A",
        EmptyKey | UnsetKey => "a key is never empty; check its variable, or skip empty lines",
        KeyForIndexed => "for keys, declare the array first, with typeset -A",
        IndexForAssociative => unexpected::KEYS,
        AmbiguousWord => "write $name for the variable's text, or \"name\" for the word itself",
    }
}

#[rustfmt::skip]
fn unknown_function(name: &[u8]) -> String {
    let name = shown_name(name).to_ascii_lowercase().replace("arc", "a");
    let names: Vec<_> = function_names().collect();
    // A short name is near to anything. `sinh`, `atanh` and `log1p` are other functions, not misspellings.
    let is_near = |known: &&str| {
        let has_digit = known.contains(|c: char| c.is_ascii_digit());
        let most = if has_digit { 0 } else { name.len() / 4 };
        known.len() >= name.len() && strsim::osa_distance(known, &name) <= most
    };
    match (&*name, names.iter().copied().find(is_near)) {
        ("pow" | "power", _) => "a power is written (a) ** (b)".into(),
        ("a" | "c" | "e" | "s", _) => "bc's a, c, e and s are atan, cos, exp and sin; a product needs a *".into(),
        ("avg" | "average", _) => "the average is mean( )".into(),
        ("stddev" | "std" | "sd", _) => "for a sample's standard deviation, write stdev".into(),
        ("int", _) => "to drop the decimals, write trunc( )".into(),
        ("ceiling", _) => "to round up, write ceil( )".into(),
        ("log" | "l", _) => "write ln( ) for the natural logarithm, or log10( ) or log2( )".into(),
        (_, Some(known)) => format!("the nearest function is {known}"),
        _ if name.len() == 1 => "if this is a variable, a product needs a * before the (".into(),
        _ => format!("the functions are {}", listed(&names, "and")),
    }
}
