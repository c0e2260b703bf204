//! Random Husky expressions against two independent oracles, another crate's big integers and bash,
//! and in one mode against another.

use husky_expr::{ErrorKind, Expression, Store, Variables};
use num_bigint::BigInt;
use proptest::prelude::*;

use crate::support::{Finish, command, has_tool, samples, seeded};

/// The binary operators, loosest first, from level 2. Assignment is level 0, and `?:` level 1.
const LEVELS: [&[&str]; 11] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", "<=", ">", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
    &["**"],
];
const NAMES: [&str; 2] = ["a", "b"];
const START: [i32; 2] = [7, -300];

/// The model takes no larger exponent or shift count in exact mode.
const MAX_COUNT: u32 = 300;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mode {
    Checked,
    Wrapping,
    Exact,
}

#[derive(Clone, Debug)]
enum Tree {
    Number(u128),
    Name(usize),
    Unary(&'static str, Box<Tree>),
    Binary(&'static str, Box<Tree>, Box<Tree>),
    Choice(Box<Tree>, Box<Tree>, Box<Tree>),
    /// The operator is empty for plain `=`.
    Assign(usize, &'static str, Box<Tree>),
}

/// `None` where the model gives up.
type Modelled = Result<BigInt, Option<ErrorKind>>;

impl Tree {
    /// With only the parentheses that are needed where level `outer` or tighter is expected.
    fn print(&self, outer: usize) -> String {
        let (level, text) = match self {
            Self::Number(number) if number % 3 == 0 => return format!("{number:#x}"),
            Self::Number(number) => return number.to_string(),
            Self::Name(name) => return NAMES[*name].into(),
            // The parentheses keep `- -a` from being read as a decrement.
            Self::Unary(op, operand) => (LEVELS.len() + 2, format!("{op}({})", operand.print(0))),
            Self::Assign(name, op, value) => {
                (0, format!("{} {op}= {}", NAMES[*name], value.print(0)))
            }
            Self::Choice(test, yes, no) => (
                1,
                format!("{} ? {} : {}", test.print(2), yes.print(0), no.print(1)),
            ),
            Self::Binary(op, left, right) => {
                let level = 2 + LEVELS.iter().position(|level| level.contains(op)).unwrap();
                let from_right = usize::from(*op == "**");
                (
                    level,
                    format!(
                        "{} {op} {}",
                        left.print(level + from_right),
                        right.print(level + 1 - from_right)
                    ),
                )
            }
        };
        if level < outer {
            format!("({text})")
        } else {
            text
        }
    }

    fn value(&self, variables: &mut [BigInt; 2], mode: Mode) -> Modelled {
        let exact = match self {
            Self::Number(number) if mode != Mode::Exact && number >> 32 > 0 => {
                return Err(Some(ErrorKind::Overflow));
            }
            Self::Number(number) => (*number).into(),
            Self::Name(name) => variables[*name].clone(),
            Self::Unary("!", operand) => (operand.value(variables, mode)? == BigInt::ZERO).into(),
            Self::Unary("~", operand) => !operand.value(variables, mode)?,
            Self::Unary(sign, operand) => {
                apply(sign, BigInt::ZERO, operand.value(variables, mode)?, mode)?
            }
            Self::Binary(op, left, right) => apply(
                op,
                left.value(variables, mode)?,
                right.value(variables, mode)?,
                mode,
            )?,
            Self::Choice(test, yes, no) => if test.value(variables, mode)? == BigInt::ZERO {
                no
            } else {
                yes
            }
            .value(variables, mode)?,
            Self::Assign(name, op, value) => {
                let combined = Self::Binary(op, Self::Name(*name).into(), value.clone());
                variables[*name] =
                    if op.is_empty() { value } else { &combined }.value(variables, mode)?;
                variables[*name].clone()
            }
        };
        let reduced = ((&exact + (1_i64 << 31)) & BigInt::from(u32::MAX)) - (1_i64 << 31);
        match mode {
            Mode::Exact if exact.bits() > 5_000 => Err(None),
            Mode::Checked if reduced != exact => Err(Some(ErrorKind::Overflow)),
            Mode::Wrapping => Ok(reduced),
            _ => Ok(exact),
        }
    }
}

fn apply(op: &str, left: BigInt, right: BigInt, mode: Mode) -> Modelled {
    let zero = BigInt::ZERO;
    let count = |negative| match u32::try_from(&right) {
        _ if right < zero => Err(Some(negative)),
        Ok(count) if count <= MAX_COUNT => Ok(count),
        // In 32 bits, all that matters of a larger one is whether it is odd.
        Ok(count) if mode != Mode::Exact => Ok(MAX_COUNT + count % 2),
        _ => Err(None),
    };
    Ok(match op {
        "/" | "%" if right == zero => return Err(Some(ErrorKind::DivisionByZero)),
        "**" if mode == Mode::Wrapping && right >= zero => {
            left.modpow(&right, &(1_i64 << 32).into())
        }
        "**" => left.pow(count(ErrorKind::NegativeExponent)?),
        "*" => left * right,
        "/" => left / right,
        "%" => left % right,
        "+" => left + right,
        "-" => left - right,
        "<<" => left << count(ErrorKind::NegativeShift)?,
        ">>" if mode == Mode::Checked => {
            left / BigInt::from(2).pow(count(ErrorKind::NegativeShift)?)
        }
        ">>" => left >> count(ErrorKind::NegativeShift)?,
        "&" => left & right,
        "^" => left ^ right,
        "|" => left | right,
        "&&" => (left != zero && right != zero).into(),
        "||" => (left != zero || right != zero).into(),
        "!=" => (left != right).into(),
        _ => op
            .contains(['<', '=', '>'][(left.cmp(&right) as i8 + 1) as usize])
            .into(),
    })
}

/// Trees without the operators in `left_out`, whose numbers have at most this many `bits`.
fn tree(left_out: &'static [&str], bits: u32) -> impl Strategy<Value = Tree> {
    let pick = |ops: &[&'static str]| {
        prop::sample::select(
            ops.iter()
                .copied()
                .filter(|op| !left_out.contains(op))
                .collect::<Vec<_>>(),
        )
    };
    let edges = [
        31,
        32,
        63,
        64,
        65_536,
        1 << 30,
        (1 << 31) - 1,
        (1 << 63) - 1,
        1 << 63,
        1 << 64,
    ];
    let edge = prop::sample::select(
        edges
            .into_iter()
            .filter(|edge| edge >> bits == 0)
            .collect::<Vec<u128>>(),
    );
    let number =
        prop_oneof![5 => 0..12_u128, 2 => edge, 1 => 0..1_u128 << bits].prop_map(Tree::Number);
    prop_oneof![3 => number, 1 => (0..2_usize).prop_map(Tree::Name)].prop_recursive(5, 24, 2, move |part| {
        let part = part.prop_map(Box::new);
        let updates = pick(&["", "*", "/", "%", "+", "-", "<<", ">>", "&", "^", "|"]);
        prop_oneof![
            6 => (pick(&LEVELS.concat()), part.clone(), part.clone()).prop_map(|(op, a, b)| Tree::Binary(op, a, b)),
            2 => (pick(&["+", "-", "!", "~"]), part.clone()).prop_map(|(op, a)| Tree::Unary(op, a)),
            1 => (part.clone(), part.clone(), part.clone()).prop_map(|(c, a, b)| Tree::Choice(c, a, b)),
            1 => (0..2_usize, updates, part).prop_map(|(name, op, a)| Tree::Assign(name, op, a)),
        ]
    })
}

/// The value, and the variables afterwards.
fn ours(source: &str, mode: Mode) -> (Result<BigInt, ErrorKind>, [BigInt; 2]) {
    let (mut store, parsed) = (Store::new(), Expression::parse(source).unwrap());
    NAMES
        .iter()
        .zip(START)
        .for_each(|(name, value)| store.set(name, value.to_string().as_bytes()).unwrap());
    let value = match mode {
        Mode::Checked => parsed.evaluate(&mut store).map(Into::into),
        Mode::Wrapping => parsed.evaluate_wrapping(&mut store).map(Into::into),
        Mode::Exact => parsed
            .evaluate_exact(&mut store)
            .map(|value| value.to_string().parse().unwrap()),
    };
    (
        value.map_err(|error| error.kind()),
        NAMES.map(|name| BigInt::parse_bytes(&store.get(name).unwrap(), 10).unwrap()),
    )
}

/// Whether exact mode refuses the well-formed `source` as a likely mistake. Too many of those fail the test.
fn is_slip(source: &str) -> bool {
    ours(source, Mode::Exact).0 == Err(ErrorKind::Syntax)
}

fn check_against_the_model(tree: &Tree, mode: Mode) -> Result<(), TestCaseError> {
    let mut variables = START.map(BigInt::from);
    let expected = match tree.value(&mut variables, mode) {
        Ok(value) => (Ok(value), variables),
        Err(Some(kind)) => (Err(kind), START.map(BigInt::from)),
        Err(None) => return Err(TestCaseError::reject("too large for the model")),
    };
    let found = ours(&tree.print(0), mode);
    prop_assume!(mode != Mode::Exact || !is_slip(&tree.print(0)));
    prop_assert_eq!(found, expected, "{}", tree.print(0));
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { max_global_rejects: 40_000, ..seeded(30_000) })]

    #[test]
    fn the_32_bit_modes_follow_the_model(tree in tree(&[], 31), wraps: bool) {
        check_against_the_model(&tree, if wraps { Mode::Wrapping } else { Mode::Checked })?;
    }

    #[test]
    fn exact_mode_follows_the_model(tree in tree(&[], 100)) {
        check_against_the_model(&tree, Mode::Exact)?;
    }

    #[test]
    fn what_checked_mode_answers_every_mode_answers(tree in tree(&[">>"], 31)) {
        let (source, checked) = (tree.print(0), ours(&tree.print(0), Mode::Checked));
        if checked.0 != Err(ErrorKind::Overflow) {
            prop_assert_eq!(&ours(&source, Mode::Wrapping), &checked);
            prop_assume!(!is_slip(&source));
            prop_assert_eq!(&ours(&source, Mode::Exact), &checked);
        }
    }
}

#[test]
fn results_are_bash_s_where_the_languages_agree() {
    if !has_tool("bash") {
        return;
    }
    // bash refuses a negative exponent even on the side of `?:` that is not chosen.
    let trees = samples(tree(&[">>", "&&", "||"], 31), 5_000);
    let sources = trees.iter().map(|tree| tree.print(0));
    let sources = sources.filter(|source| !(source.contains("**") && source.contains('?')));
    let cases: Vec<_> = sources
        .map(|source| (ours(&source, Mode::Checked), source))
        .filter(|case| case.0.0.is_ok())
        .collect();
    let [a, b] = START;
    let script: String = cases
        .iter()
        .map(|(_, source)| format!("a={a} b={b}; echo $(({source})) $a $b\n"))
        .collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    let answers = command("bash").arg(file.path()).succeed();
    assert!(cases.len() > trees.len() * 2 / 5 && answers.lines().count() == cases.len());
    for (((value, [a, b]), source), answer) in cases.iter().zip(answers.lines()) {
        assert_eq!(
            format!("{} {a} {b}", value.as_ref().unwrap()),
            answer,
            "{source}"
        );
    }
}
