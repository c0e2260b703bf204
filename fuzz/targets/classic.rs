//! Input: a settings byte, then a command line with NUL between its arguments.

#![no_main]

use husky_expr::Variables;
use husky_expr_fuzz::Shell;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [settings, text @ ..] = input else { return };
    let words: Vec<&[u8]> = text.split(|&byte| byte == 0).collect();
    Shell::new(*settings).run(&words);

    let (mut printing, mut assigning) = (Shell::new(*settings), Shell::new(*settings));
    let status = printing.run(&[&[&b"--"[..]], &words[..]].concat());
    assert_eq!(
        status,
        assigning.run(&[&[&b"-v"[..], b"n", b"--"], &words[..]].concat())
    );
    assert_eq!(
        printing.output.strip_suffix(b"\n"),
        assigning.get("n").as_deref()
    );
});
