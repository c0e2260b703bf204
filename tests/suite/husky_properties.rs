//! Random Husky expressions against two independent oracles: wide integers, and bash.

use husky_expr::{ErrorKind, Expression, Store, Variables};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::{Finish, command, has_tool, seeded};

/// The binary operators, loosest first.
const LEVELS: [&[&str]; 10] = [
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
];
const NAMES: [&str; 2] = ["a", "b"];
const START: [i128; 2] = [7, -300];

#[derive(Clone, Debug)]
enum Tree {
    Number(i32),
    Name(usize),
    Unary(&'static str, Box<Tree>),
    Binary(&'static str, Box<Tree>, Box<Tree>),
    /// The operator is empty for plain `=`.
    Assign(usize, &'static str, Box<Tree>),
}

impl Tree {
    /// With only the parentheses that are needed where level `outer` or tighter is expected.
    fn print(&self, outer: usize) -> String {
        let (level, text) = match self {
            Self::Number(number) if number % 3 == 0 => return format!("{number:#x}"),
            Self::Number(number) => return number.to_string(),
            Self::Name(name) => return NAMES[*name].into(),
            // The parentheses keep bash from reading `- -a` as a decrement.
            Self::Unary(op, operand) => (LEVELS.len() + 1, format!("{op}({})", operand.print(0))),
            Self::Assign(name, op, value) => (0, format!("{} {op}= {}", NAMES[*name], value.print(0))),
            Self::Binary(op, left, right) => {
                let level = 1 + LEVELS.iter().position(|level| level.contains(op)).unwrap();
                (level, format!("{} {op} {}", left.print(level), right.print(level + 1)))
            }
        };
        if level < outer { format!("({text})") } else { text }
    }

    fn value(&self, variables: &mut [i128; 2], wraps: bool) -> Result<i128, ErrorKind> {
        let exact = match self {
            Self::Number(number) => (*number).into(),
            Self::Name(name) => variables[*name],
            Self::Unary("!", operand) => (operand.value(variables, wraps)? == 0).into(),
            Self::Unary("~", operand) => -operand.value(variables, wraps)? - 1,
            Self::Unary(sign, operand) => apply(sign, 0, operand.value(variables, wraps)?, wraps)?,
            Self::Binary(op, left, right) => {
                apply(op, left.value(variables, wraps)?, right.value(variables, wraps)?, wraps)?
            }
            Self::Assign(name, op, value) => {
                let combined = Self::Binary(op, Self::Name(*name).into(), value.clone());
                variables[*name] = if op.is_empty() { value } else { &combined }.value(variables, wraps)?;
                variables[*name]
            }
        };
        let reduced = (exact + (1 << 31)).rem_euclid(1 << 32) - (1 << 31);
        if wraps || reduced == exact { Ok(reduced) } else { Err(ErrorKind::Overflow) }
    }
}

fn apply(op: &str, left: i128, right: i128, wraps: bool) -> Result<i128, ErrorKind> {
    let power = || u32::try_from(right.min(80)).map(|count| 2_i128.pow(count)).map_err(|_| ErrorKind::NegativeShift);
    Ok(match op {
        "*" => left * right,
        "/" => left.checked_div(right).ok_or(ErrorKind::DivisionByZero)?,
        "%" => left.checked_rem(right).ok_or(ErrorKind::DivisionByZero)?,
        "+" => left + right,
        "-" => left - right,
        "<<" => left * power()?,
        ">>" if wraps => left.div_euclid(power()?),
        ">>" => left / power()?,
        "&" => left & right,
        "^" => left ^ right,
        "|" => left | right,
        "&&" => (left != 0 && right != 0).into(),
        "||" => (left != 0 || right != 0).into(),
        "!=" => (left != right).into(),
        _ => op.contains(['<', '=', '>'][(left.cmp(&right) as i8 + 1) as usize]).into(),
    })
}

/// Trees without the operators in `left_out`.
fn tree(left_out: &'static [&str]) -> impl Strategy<Value = Tree> {
    let pick = |ops: &[&'static str]| {
        prop::sample::select(ops.iter().copied().filter(|op| !left_out.contains(op)).collect::<Vec<_>>())
    };
    let edge = prop::sample::select(vec![31, 32, 65_536, 1 << 30, i32::MAX]);
    let number = prop_oneof![6 => 0..12, 1 => edge, 1 => 0..i32::MAX].prop_map(Tree::Number);
    prop_oneof![3 => number, 1 => (0..2_usize).prop_map(Tree::Name)].prop_recursive(5, 24, 2, move |part| {
        let part = part.prop_map(Box::new);
        let updates = pick(&["", "*", "/", "%", "+", "-", "<<", ">>", "&", "^", "|"]);
        prop_oneof![
            6 => (pick(&LEVELS.concat()), part.clone(), part.clone()).prop_map(|(op, a, b)| Tree::Binary(op, a, b)),
            2 => (pick(&["+", "-", "!", "~"]), part.clone()).prop_map(|(op, a)| Tree::Unary(op, a)),
            1 => (0..2_usize, updates, part).prop_map(|(name, op, a)| Tree::Assign(name, op, a)),
        ]
    })
}

/// The value, and the variables afterwards.
fn ours(source: &str, wraps: bool) -> (Result<i128, ErrorKind>, [i128; 2]) {
    let (mut store, parsed) = (Store::new(), Expression::parse(source).unwrap());
    NAMES.iter().zip(START).for_each(|(name, value)| store.set(name, value.to_string().as_bytes()).unwrap());
    let value = if wraps { parsed.evaluate_wrapping(&mut store) } else { parsed.evaluate(&mut store) };
    let after = NAMES.map(|name| str::from_utf8(&store.get(name).unwrap()).unwrap().parse().unwrap());
    (value.map(i128::from).map_err(|error| error.kind()), after)
}

proptest! {
    #![proptest_config(seeded(30_000))]

    #[test]
    fn results_are_those_of_wide_integers(tree in tree(&[]), wraps: bool) {
        let mut variables = START;
        let value = tree.value(&mut variables, wraps);
        prop_assert_eq!(ours(&tree.print(0), wraps), (value, if value.is_ok() { variables } else { START }));
    }
}

#[test]
fn results_are_bash_s_where_the_languages_agree() {
    if !has_tool("bash") {
        return;
    }
    let (mut runner, trees) = (TestRunner::new(seeded(0)), tree(&[">>", "&&", "||"]));
    let sources = (0..5_000).map(|_| trees.new_tree(&mut runner).unwrap().current().print(0));
    let cases: Vec<_> = sources.map(|source| (ours(&source, false), source)).filter(|case| case.0.0.is_ok()).collect();
    let [a, b] = START;
    let script: String = cases.iter().map(|(_, source)| format!("a={a} b={b}; echo $(({source})) $a $b\n")).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    let answers = command("bash").arg(file.path()).succeed();
    assert!(cases.len() > 2_000 && answers.lines().count() == cases.len());
    for (((value, [a, b]), source), answer) in cases.iter().zip(answers.lines()) {
        assert_eq!(format!("{} {a} {b}", value.unwrap()), answer, "{source}");
    }
}
