//! Large inputs. The same size always gives the same text.

/// `length` characters from `alphabet`, in no pattern.
pub fn scrambled(alphabet: &str, length: usize, mut state: u64) -> String {
    let next = |_| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        char::from(alphabet.as_bytes()[(state >> 33) as usize % alphabet.len()])
    };
    (0..length).map(next).collect()
}

/// A path of about `length` bytes that ends in `leaf`.
pub fn path(length: usize) -> String {
    "/directory".repeat(length / 10) + "/leaf"
}

pub fn alternatives(count: usize) -> String {
    (0..count)
        .map(|number| format!("w{number}"))
        .collect::<Vec<_>>()
        .join(r"\|")
}

/// Patterns that defeat other matchers: a label, the subject, the pattern and the right answer.
pub fn hard_patterns() -> Vec<(String, String, String, String)> {
    let (a, coin) = (|count| "a".repeat(count), scrambled("ab", 100_000, 1));
    let before_last_a = coin[..coin[..coin.len() - 20].rfind('a').expect("an a")].to_owned();
    let doubled = coin.as_bytes()[..10_000]
        .windows(2)
        .rfind(|pair| pair[0] == pair[1])
        .expect("a pair")[0];
    let rows = [
        (r".*/\(.*\)", path(100_000), "leaf".into()),
        (r"\(a\|aa\)*b", a(100_000), String::new()),
        (
            r"\(.*\)\(.*\)\(.*\)\(.*\)x",
            format!("x{}", a(10_000)),
            String::new(),
        ),
        (r"\(.*\)a.\{20\}", coin.clone(), before_last_a),
        (r"\(.*\)\1", a(10_000), a(5_000)),
        (
            r".*\(.\)\1",
            coin[..10_000].into(),
            char::from(doubled).into(),
        ),
        (r"\(aa\+\)\1\+$", a(1_009), String::new()),
        (r"a\{1,32767\}", a(3), "3".into()),
        // More passes are preferred to longer ones, so the last pass is short.
        (r"\(a\{1,255\}\)\{1,255\}", a(1_000), a(1)),
    ];
    let mut rows = Vec::from(
        rows.map(|(pattern, subject, answer)| (pattern.into(), subject, pattern.into(), answer)),
    );
    rows.push((
        "10,000 alternatives".into(),
        "w9999".into(),
        alternatives(10_000),
        "5".into(),
    ));
    rows.push((
        "30,000 nested groups".into(),
        a(1),
        r"\(".repeat(30_000) + "a" + &r"\)".repeat(30_000),
        a(1),
    ));
    rows
}
