//! Input: a settings byte, an expression, NUL, and the value of `n`.

#![no_main]

use husky_expr::{Expression, Variables};
use husky_expr_fuzz::Shell;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [settings, text @ ..] = input else { return };
    let mut parts = text.splitn(2, |&byte| byte == 0);
    let (source, value) = (parts.next().unwrap(), parts.next().unwrap_or_default());
    let mut shell = Shell::new(*settings);
    shell.set("n", value).unwrap();

    let before = shell.variables.clone();
    if let Err(error) = husky_expr::evaluate(source, &mut shell) {
        assert_eq!(shell.variables, before, "a failure assigns nothing");
        assert!(source.get(error.span()).is_some());
        assert!(!error.to_string().contains(char::is_control));
    }
    if let Ok(expression) = Expression::parse(source) {
        let _ = expression.evaluate_wrapping(&mut shell);
    }
    shell.run(&[b"--print", source]);
});
