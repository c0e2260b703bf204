//! Input: a settings byte, an expression, NUL, and the value of `n`, which is standard input too.

#![no_main]

use husky_expr::{Expression, Store, Variables};
use husky_expr_fuzz::Shell;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [settings, text @ ..] = input else { return };
    let mut parts = text.splitn(2, |&byte| byte == 0);
    let (source, value) = (parts.next().unwrap(), parts.next().unwrap_or_default());
    let mut shell = Shell::new(*settings);
    shell.set("n", value).unwrap();

    let before = shell.variables.clone();
    let checked = husky_expr::evaluate(source, &mut shell);
    if let Err(error) = &checked {
        assert_eq!(shell.variables, before, "a failure assigns nothing");
        assert!(source.get(error.span()).is_some());
        assert!(!error.to_string().contains(char::is_control));
    }
    if let Ok(expression) = Expression::parse(source) {
        shell.variables = before.clone();
        let wrapped = expression.evaluate_wrapping(&mut shell);
        let has_shift = source.windows(2).any(|pair| pair == b">>");
        assert!(
            checked.is_err() || has_shift || wrapped == checked,
            "wrapping changes nothing that fits"
        );
    }
    shell.variables = before.clone();
    if shell.run(&[b"--decimal", b"--print", source]).is_some() {
        // What is printed reads back as itself.
        let printed = shell
            .output
            .trim_ascii_end()
            .rsplit(|&byte| byte == b'\n')
            .next()
            .unwrap()
            .to_vec();
        if !printed.is_empty() && printed.len() < 1000 {
            shell.set("n", &printed).unwrap();
            let [once, twice] =
                ["m = n", "m == n"].map(|source| husky_expr::evaluate_decimal(source, &mut shell));
            assert!(once.is_ok() && twice == Ok(1.into()));
            check_digits(source, &printed, &before, &mut shell);
        }
    }
    // One runner, so that each mode gets the code that another parsed.
    let base = format!("--base={}", 2 + settings / 8);
    let scale = format!("--scale={settings}");
    for options in [
        ["--checked", "--print"],
        ["--exact", "--husky"],
        ["--wrap", &base],
        ["--exact", &base],
        ["--checked", &scale],
        ["--exact", "--human"],
        ["--exact", "--test"],
        ["--decimal", "--test"],
        ["--decimal", &scale],
        ["--decimal", &base],
        ["--decimal", "--si"],
        ["--exact", "--human=2"],
        ["--checked", "--clock=3"],
        ["--decimal", "--duration"],
    ] {
        (shell.variables, shell.input) = (before.clone(), value.into());
        shell.run(&[options[0].as_bytes(), options[1].as_bytes(), source]);
    }
    shell.run(&[b"--test", source]);
    shell.run(&[b"-v", b"m", b"-d", source]);
    // As separate arguments, the words are only data, and can assign nothing but an error.
    shell.variables = before.clone();
    let words = source.split(|&byte| byte == b' ').chain([&b"+"[..], value]);
    let line: Vec<_> = [&b"-d"[..], b"1", b"*"].into_iter().chain(words).collect();
    shell.run(&line);
    let others = shell.variables.iter().filter(|(name, _)| *name != "error");
    assert!(others.eq(before.iter()));
    // The value reaches every reader, whatever the expression is.
    for reader in ["seconds", "elapsed", "percent", "cores", "si", "iec"] {
        shell.variables = before.clone();
        shell.run(&[b"-dp", format!("{reader}(n)").as_bytes()]);
        shell.run(&[b"-ep", format!("sum({reader}(n))").as_bytes()]);
    }
    check_lists(value, &mut shell);
});

/// The `text` is the same list in a variable as on standard input, and its statistics are in order.
fn check_lists(text: &[u8], shell: &mut Shell) {
    let lines = [b"0\n1\n", text].concat();
    shell.set("n", &lines).unwrap();
    let [from_variable, from_input] = ["n", "-"].map(|list| {
        (shell.input, shell.output) = (lines.clone(), Vec::new());
        let order =
            "min(L) <= median(L) && median(L) <= percentile(L, 90) && percentile(L, 90) <= max(L)";
        let sources = ["-dpt", "sum(L)", "stdev(L)", order].map(|source| source.replace('L', list));
        let line = sources.each_ref().map(String::as_bytes);
        shell
            .run(&line)
            .map(|status| (status, shell.output.clone()))
    });
    if let (Some(from_variable), Some(from_input)) = (from_variable, from_input) {
        assert!(from_variable == from_input && from_input.0 != 1);
    }
}

/// What `source` has `printed` is within half a unit of the 20th place of its value, however many
/// digits the comparison has to work out.
fn check_digits(source: &[u8], printed: &[u8], before: &Store, shell: &mut Shell) {
    let comparison = [b"abs((", source, b") - (", printed, b")) <= 5e-21"].concat();
    shell.variables = before.clone();
    if Expression::parse_decimal(source).is_ok() {
        assert_ne!(shell.run(&[b"--decimal", b"--test", &comparison]), Some(1));
    }
}
