//! Husky's tokens. Operators that bind equally tightly share a token.

use logos::Logos;

use crate::husky::{reading::ReaderId, space};
use crate::value::operator::{Binary, Unary};

/// A token between the offsets of its start and its end.
pub type Spanned = (u32, Token, u32);

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(utf8 = false, skip r"[ \t\r\n\x0b\x0c]+")]
pub enum Token {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,

    /// The pattern takes more than any valid literal has, so that `12ab` is one bad number.
    #[regex("[0-9][A-Za-z0-9_#]*")]
    #[regex("[0-9]+[eE][+-][0-9][A-Za-z0-9_#]*")]
    Number,

    #[regex(r"[0-9][A-Za-z0-9_#]*#\(")]
    Base,

    #[regex(r"[0-9]*\.[0-9][A-Za-z0-9_#]*")]
    #[regex(r"[0-9]*\.[0-9]+[eE][+-][0-9][A-Za-z0-9_#]*")]
    Decimal,

    /// `[word]`, `[$name]`, `["text"]` or `[]`. What such a subscript means depends on the kind of array.
    #[regex(br#"\[[ \t\r\n\x0b\x0c]*([A-Za-z0-9_]+|\$[A-Za-z_][A-Za-z0-9_]*|"[^"]*")?[ \t\r\n\x0b\x0c]*\]"#)]
    SimpleSubscript,

    /// `"text"`, for a reader.
    #[regex(br#""[^"]*""#)]
    Text,

    #[token("[@]")]
    AllElements,

    #[token("[")]
    OpenBracket,

    #[token("]")]
    CloseBracket,

    #[token(",")]
    Comma,

    #[token("(")]
    Open,

    #[token(")")]
    Close,

    #[token("!", |_| Unary::Not)]
    #[token("~", |_| Unary::Complement)]
    Negation(Unary),

    #[token("**")]
    Power,

    #[token("*", |_| Binary::Multiply)]
    #[token("/", |_| Binary::Divide)]
    #[token("%", |_| Binary::Remainder)]
    Product(Binary),

    #[token("+", |_| Binary::Add)]
    #[token("-", |_| Binary::Subtract)]
    Sum(Binary),

    #[token("<<", |_| Binary::ShiftLeft)]
    #[token(">>", |_| Binary::ShiftRight)]
    Shift(Binary),

    #[token("<", |_| Binary::Less)]
    #[token("<=", |_| Binary::LessOrEqual)]
    #[token(">", |_| Binary::Greater)]
    #[token(">=", |_| Binary::GreaterOrEqual)]
    Order(Binary),

    #[token("==", |_| Binary::Equal)]
    #[token("!=", |_| Binary::NotEqual)]
    Equality(Binary),

    #[token("&", |_| Binary::BitAnd)]
    BitAnd(Binary),

    #[token("^", |_| Binary::BitXor)]
    BitXor(Binary),

    #[token("|", |_| Binary::BitOr)]
    BitOr(Binary),

    #[token("&&", |_| Binary::And)]
    And(Binary),

    #[token("||", |_| Binary::Or)]
    Or(Binary),

    #[token("?")]
    Question,

    #[token(":")]
    Colon,

    #[token("=")]
    Assign,

    #[token("*=", |_| Binary::Multiply)]
    #[token("/=", |_| Binary::Divide)]
    #[token("%=", |_| Binary::Remainder)]
    #[token("+=", |_| Binary::Add)]
    #[token("-=", |_| Binary::Subtract)]
    #[token("<<=", |_| Binary::ShiftLeft)]
    #[token(">>=", |_| Binary::ShiftRight)]
    #[token("&=", |_| Binary::BitAnd)]
    #[token("^=", |_| Binary::BitXor)]
    #[token("|=", |_| Binary::BitOr)]
    Update(Binary),

    /// `$name`, which stands for the name in a subscript. The grammar accepts neither this token nor the next
    /// three, which exist so that advice can recognize them.
    #[regex(r"\$[A-Za-z_][A-Za-z0-9_]*")]
    Dollar,

    /// `${name}`
    #[regex(r"\$\{[A-Za-z_][A-Za-z0-9_]*\}", priority = 20)]
    Braced,

    /// `$19.99`
    #[regex(r"\$[0-9]+\.?[0-9]+")]
    Price,

    /// `$1`, `${#list[@]}`, `$(date +%s)` and the like.
    #[regex(br"\$([0-9#?$!]|\{[^{}]*\}|\([^()]*\))")]
    Expansion,

    /// `++` or `--` before a name. The lexer gives two signs, which [`super::tokens`] turns into this.
    Prefix(Binary),

    /// `++` or `--` after a name. The lexer gives two signs, which [`super::tokens`] turns into this.
    Postfix(Binary),

    /// A reader's name and its `(`. The lexer gives two tokens, which [`super::tokens`] turns into this.
    Reader(ReaderId),

    /// An operand that is an argument of its own. Only [`super::arguments`] gives this token and the next.
    Data,

    /// An operator that is an argument of its own, where none may be.
    Misplaced,

    /// Any other text, which the grammar never accepts.
    Unknown,
}

impl Token {
    pub fn ends_operand(self) -> bool {
        use Token::*;
        matches!(
            self,
            Name | Number | Decimal | Data | Close | CloseBracket | SimpleSubscript | Postfix(_)
        )
    }

    /// Whether the token is an operator that stands between two operands.
    pub fn is_infix(self) -> bool {
        use Token::*;
        matches!(
            self,
            Power
                | Product(_)
                | Sum(_)
                | Shift(_)
                | Order(_)
                | Equality(_)
                | BitAnd(_)
                | BitXor(_)
                | BitOr(_)
                | And(_)
                | Or(_)
                | Question
                | Colon
                | Assign
                | Update(_)
        )
    }
}

/// Whether `text` is one operator that stands between operands, and nothing else.
pub fn is_lone_operator(text: &[u8]) -> bool {
    let mut kinds = tokens(text).map(|(_, token, _)| token);
    kinds.next().is_some_and(Token::is_infix) && kinds.next().is_none()
}

/// The lexer's tokens for `source`. `++` and `--` are two signs here.
pub fn tokens(source: &[u8]) -> impl Iterator<Item = Spanned> {
    Token::lexer(source).spanned().map(|(token, span)| {
        (
            span.start as u32,
            token.unwrap_or(Token::Unknown),
            span.end as u32,
        )
    })
}

/// Whether the words, read as one text, start with a name and an assignment operator.
pub fn starts_with_assignment<'a>(words: impl IntoIterator<Item = &'a [u8]>) -> bool {
    let mut kinds = words
        .into_iter()
        .flat_map(tokens)
        .map(|(_, token, _)| token);
    kinds.next() == Some(Token::Name)
        && matches!(kinds.next(), Some(Token::Assign | Token::Update(_)))
}

/// Whether `words` start with `{`, a name and an assignment operator.
pub fn opens_assignment(words: &[&[u8]]) -> bool {
    match words {
        [[b'{', first @ ..], rest @ ..] => {
            starts_with_assignment([first].into_iter().chain(rest.iter().copied()))
        }
        _ => false,
    }
}

/// Husky's operator for one of `test`'s comparisons.
pub fn test_operator(word: &[u8]) -> Option<&'static str> {
    Some(match word {
        b"-lt" => "<",
        b"-le" => "<=",
        b"-gt" => ">",
        b"-ge" => ">=",
        b"-eq" => "==",
        b"-ne" => "!=",
        _ => return None,
    })
}

/// Whether `word` could hold the `-` that stands for standard input. This is a quick test, which only a parse
/// can confirm.
#[inline]
pub fn may_name_input(word: &[u8]) -> bool {
    let ends_list =
        |at: usize| matches!(space::trim_start(&word[at + 1..]), [] | [b')' | b',', ..]);
    (0..word.len()).any(|at| word[at] == b'-' && ends_list(at))
}
