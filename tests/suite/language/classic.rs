//! Classic expr, rule by rule. Every row that is not marked as a difference is checked against GNU too.

use std::ffi::OsStr;
use std::os::unix::{ffi::OsStrExt, process::CommandExt};

use crate::support::memory_host::MemoryHost;
use crate::support::{Finish, command, has_gnu_expr, has_locale, words};

/// Rows of `line => result`, where a result that starts with `!` is an error, and `\xNN` is a byte.
#[track_caller]
fn check(locale: &str, agrees_with_gnu: bool, table: &str) {
    if !has_locale(locale) {
        return;
    }
    let asks_gnu = agrees_with_gnu && has_gnu_expr();
    for row in table.trim().lines() {
        let (line, result) = row
            .rsplit_once("=>")
            .map(|(line, result)| (line, result.trim()))
            .unwrap();
        let arguments: Vec<Vec<u8>> = words(line).iter().map(|word| bytes(word)).collect();
        let done = MemoryHost::in_locale(locale).run(&arguments);
        let expected = match result.strip_prefix('!') {
            Some(message) => (2, String::new(), format!("expr: {message}\n")),
            None => (
                matches!(result, "" | "0" | "-0" | "00").into(),
                format!("{result}\n"),
                String::new(),
            ),
        };
        assert_eq!(
            done.parts(),
            (expected.0, &*expected.1, &*expected.2),
            "{row}"
        );
        if asks_gnu {
            let arguments = arguments.iter().map(|argument| OsStr::from_bytes(argument));
            let gnu = command("/usr/bin/expr")
                .arg0("expr")
                .args(arguments)
                .env("LC_ALL", locale)
                .finish();
            assert_eq!(gnu, done, "GNU on {row}");
        }
    }
}

fn bytes(word: &str) -> Vec<u8> {
    let mut pieces = word.split(r"\x");
    let first = pieces.next().unwrap().bytes();
    let escaped = |piece: &str| {
        [
            &[u8::from_str_radix(&piece[..2], 16).unwrap()],
            &piece.as_bytes()[2..],
        ]
        .concat()
    };
    first.chain(pieces.flat_map(escaped)).collect()
}

#[test]
fn arithmetic_is_exact_at_any_size() {
    let table = "
        2 + 3 * 4 - 1 => 13
        ( 2 + 3 ) * 4 => 20
        -17 / 5 => -3
        -17 % 5 => -2
        9223372036854775807 + 1 => 9223372036854775808
        -9223372036854775808 / -1 => 9223372036854775808
        123456789012345678901 * -1000 % 7 => -3
        100000000000000000000 - 100000000000000000000 => 0
        0042 + 0 => 42
        0042 => 0042
        -0 => -0
        +3 + 1 => !non-integer argument
        - + 1 => !non-integer argument
        x / 0 => !non-integer argument
        4 % -0 => !division by zero";
    check("C", true, table);
}

#[test]
fn logic_and_comparison_keep_spelling_and_skip_dead_sides() {
    let table = r"
        00 | 08 => 08
        '' | -0 => 0
        07 & x => 07
        x & 00 => 0
        x | 1 / 0 => x
        0 & y : \( => 0
        0 & 1 / 0 | z => z
        x | ( 1 => !syntax error: expecting ')' after '1'
        010 = 10 => 1
        -0 == 0 => 1
        9 < 10 => 1
        9 < 10x => 0
        -100000000000000000000 < -99999999999999999999 => 1
        3 > 2 > 1 => 0";
    check("C", true, table);
}

#[test]
fn keywords_bind_tightest_and_operators_can_be_data() {
    let table = "
        length abc + 1 => 4
        length abcdefghijk : 1 => 1
        length length abcdefghijk => 2
        index harbour ur => 3
        index harbour '' => 0
        substr harbour 4 99999999999999999999999 => bour
        substr harbour 8 1 =>
        substr harbour -1 2 =>
        substr harbour 2 x =>
        match harbour h.r => 3
        * = * => 1
        + ( = + ( => 1
        + + => +
        | | | => |
        1 + => !syntax error: missing argument after '+'
        ( 1 2 => !syntax error: expecting ')' instead of '2'
        1 ) => !syntax error: unexpected argument ')'
        ( ) => !syntax error: unexpected ')'
        1 / 0 extra => !division by zero
        1 / 0 * => !division by zero
        1 + x * => !syntax error: missing argument after '*'";
    check("C", true, table);
}

#[test]
fn patterns_take_the_longest_match() {
    let table = r"
        harbour : ha\|harb\|h => 4
        xb : a\|b => 0
        a\x0ab : a.b => 3
        a\x0ab : a[^x]b$ => 3
        a\x0ab : a$ => 0
        xyxy : \(xy\)\1 => xy
        xy : \(z\)*x =>
        xxx : x\{,2\} => 2
        *x : *x => 2
        x^$y : x^$y => 4
        {2} : \{2\} => 3
        ]- : []-]* => 2
        m : [z-a] => 0
        ab␣c : \w*\>\s\<c\' => 4
        xx : \(x\+\)\{0,2\} => x
        xx : \(x*\)* => xx
        xxy : \(x*\)\{2,\} => xx
        xxy : \(x*\)\{2\} =>
        bb : \(\(b\)\{1,\}\)\{1,3\} => bb
        x : [[:word:]] => !Invalid character class name
        x : [x => !Unmatched [, [^, [:, [., or [=
        x : [a-c-e] => !Invalid range end
        x : [[.ab.]] => !Invalid collation character
        x : \(x => !Unmatched ( or \(
        x : x\) => !Unmatched ) or \)
        x : x\{1 => !Unmatched \{
        x : x\{2,1\} => !Invalid content of \{\}
        x : x\{40000\} => !Regular expression too big
        x : \(x\1\) => !Invalid back reference
        x : x\ => !Trailing backslash";
    check("C", true, table);
}

#[test]
fn characters_and_order_follow_the_locale() {
    let bytewise = r"
        length née => 4
        B < a => 1
        1 \xe9\x09' => !syntax error: unexpected argument '\351\t\''";
    check("C", true, bytewise);
    let utf8 = r"
        length née => 3
        substr 日本語 2 1 => 本
        index 日本語 語本 => 2
        née : [[:alpha:]]* => 3
        née : [a-z]* => 1
        length a\xffb => 3
        a\xffb : .* => 1
        a\xffb : a\(\xff\)b => \xff
        B < a => 0
        ö < z => 1
        1 é\xff => !syntax error: unexpected argument ‘é\377’";
    check("en_US.UTF-8", true, utf8);
    check("sv_SE.UTF-8", true, "ö < z => 0");
    check(
        "fr_FR.ISO-8859-1",
        true,
        "n\\xe9e : \\w* => 3\n\\xe9 < f => 1",
    );
    check(
        "ja_JP.EUC-JP",
        true,
        "length \\xc6\\xfc\\xcb\\xdc => 2\nindex \\xc6\\xfc\\xcb\\xdc \\xfc\\xcb => 0",
    );
    // The second byte of this character is a backslash.
    check("zh_TW.BIG5", true, r"\xb3\x5cx : \xb3\x5c. => 2");
}

#[test]
fn deliberate_differences_from_gnu() {
    let table = r"
        substr quote match 2 3 => atc
        quote ( = quote ( => 1
        quote + 1 => !non-integer argument
        yz : \(\(x*\)*.\)* => z
        xx : \(\(x*\)*\)\1 => x
        xx : \(\bx\)\{2\} =>
        x : \(y*\|x\|z*\)* => x
        x : \(y*\)\(\1\1\)* =>";
    check("C", false, table);
}

/// GNU 9.1 on Debian 12 takes a class for its one byte, so this is not compared with it.
#[test]
fn an_equivalence_class_follows_the_locale() {
    for (locale, subject, pattern, length) in [
        (
            "de_DE.UTF-8",
            "oöÖÔp".as_bytes(),
            "[[=o=]]*".as_bytes(),
            "4",
        ),
        ("de_DE.UTF-8", "nÑm".as_bytes(), "[[=ñ=]]*".as_bytes(), "2"),
        ("de_DE.UTF-8", "x1ü".as_bytes(), b"[^[=u=][=e=]]*", "2"),
        ("de_DE.UTF-8", b"b\xff", b"[^[=u=]]*", "1"),
        ("sv_SE.UTF-8", "aAå".as_bytes(), b"[[=a=]]*", "2"),
        ("fr_FR.ISO-8859-1", b"c\xe7\xc7d", b"[[=\xe7=]]*", "3"),
        ("C.UTF-8", "öo".as_bytes(), "[[=ö=]]*".as_bytes(), "1"),
        ("en_US.UTF-8", b"__.,", b"[[=_=]]*", "2"),
        ("de_DE.UTF-8", "2²".as_bytes(), b"[[=2=]]*", "1"),
        // The first byte of both characters is the same, and the subject's second is that of `]`.
        ("zh_TW.BIG5", b"\xa5\x5d", b"[[=\xa5\x40=]]", "0"),
        ("zh_TW.BIG5", b"\xa5\x5d\xa5\x40", b"[[=\xa5\x5d=]]*", "1"),
        ("C", b"]oO", b"[[=]=][=o=]]*", "2"),
    ] {
        if has_locale(locale) {
            assert_eq!(
                MemoryHost::in_locale(locale)
                    .run(&[subject, b":", pattern])
                    .answer(),
                length,
                "{locale}"
            );
        }
    }
    assert_eq!(
        MemoryHost::default().run(&["a", ":", "[[=ab=]]"]).status,
        Some(2)
    );
}
