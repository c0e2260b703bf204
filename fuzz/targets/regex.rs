//! Input: a settings byte, a pattern, NUL, and a subject.

#![no_main]

use husky_expr_fuzz::Shell;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [settings, text @ ..] = input else { return };
    let mut parts = text.splitn(2, |&byte| byte == 0);
    let (pattern, subject) = (parts.next().unwrap(), parts.next().unwrap_or_default());
    let mut shell = Shell::new(*settings);
    if let Some(0 | 1) = shell.run(&[b"--", b"+", subject, b":", b"+", pattern]) {
        let result = shell.output.strip_suffix(b"\n").unwrap();
        let is_length = str::from_utf8(result)
            .is_ok_and(|text| text.parse().is_ok_and(|n: usize| n <= subject.len()));
        assert!(
            is_length
                || result.is_empty()
                || subject.windows(result.len()).any(|part| part == result)
        );
    }
});
