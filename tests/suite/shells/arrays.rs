//! Elements of arrays, in the builtins of bash and zsh.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use crate::support::memory_host::MemoryHost;
use crate::support::shell::{BASH, FUNCTIONS, NATIVE, Shell, ZSH, expect, installed};
use crate::support::{Finish, has_locale};

/// `try` shows the kind of an error, or `ok`.
const TRY: &str = r#"try() { for source; do expr --husky "$source" 2>/dev/null && echo ok || echo "${error%%:*}"; done; }"#;

#[track_caller]
fn expect_kinds(shells: &[Shell], script: &str, kinds: &[&str]) {
    expect(shells, &format!("{TRY}\n{script}"), &kinds.join("\n"));
}

#[test]
fn an_element_stands_wherever_a_name_can() {
    let script = r#"
        EXPR_MODE=exact; a=(0 0 0 0); a[1]=08 a[2]=1.5K a[3]=0.25; i=1; typeset -A c; k='two words'
        expr --print '10#(a[i])' 'iec(a[$i + 1])' 'round(a[6 / 2] * 10)' 'a[i++]++' '--a [ 1 ]' 'i'
        expr '{c[$k] += 2}' '{c["two words"]++}' '{c[word] = c[$k] * 2}' '{c[7]--}' '{a[a[1] - 6] = 5}'
        echo "${c[$k]} ${c[word]} ${c[7]} ${a[2]}""#;
    expect(&NATIVE, script, "8\n1536\n3\n8\n8\n2\n3 6 -1 5");
}

#[test]
fn a_subscript_runs_once_and_before_the_right_side() {
    let script =
        "i=1; a=(0 0 0); expr --exact 'a[i++] += i * 10' 'a[i] = (i = 7)'; echo $i ${a[1]} ${a[2]}";
    expect(&NATIVE, script, "7 20 7");
}

#[test]
fn indexes_count_as_the_shell_s_do() {
    let script = "a=(10 20); expr --print 'a[1]'; expr '{a[0] = 5}' 2>/dev/null; echo $? ${a[@]}";
    expect(&[BASH], script, "20\n0 5 20");
    expect(&[ZSH], script, "10\n2 10 20");
    expect(
        &[ZSH],
        &format!("setopt ksh_arrays; {script}"),
        "20\n0 5 20",
    );
}

#[test]
fn a_subscript_must_suit_its_variable() {
    let script = r#"a=(1 2); typeset -A c; text=5 word=1 empty=
        try 'n = a[-1]' 'a[4194305] = 1' 'a["key"] = 1' 'a[] = 1' 'text[1] = 1' 'n = text[1]' 'fresh["key"] = 1'
        try 'c[1 + 1] = 1' 'c[word] = 1' 'c[a] = 1' 'c[$empty] = 1' 'c[$none] = 1' 'c[""] = 1'
        try '(new = 1) + (new[1] = 2)' 'new[1] = new = 2' '(w = 1) + c[w]'; echo "${#c[@]} ${new-unset} $text""#;
    expect_kinds(
        &NATIVE,
        script,
        &[&["bad subscript"; 16][..], &["0 unset 5"]].concat(),
    );
    let script = "a=(1 2); try 'a[1][1] = 1' 'a[1' '(a)[1]' 'n = $a[1]' 'n = round(a[1 / 2])' 'n = 0 ? a[-1] : 1'";
    expect_kinds(
        &NATIVE,
        script,
        &[&["syntax error"; 4][..], &["not an integer", "ok"]].concat(),
    );
}

#[test]
fn only_an_update_starts_a_missing_element_from_zero() {
    let script = "EXPR_MODE=exact; a=(1); typeset -A c
        try 'a[5] += 1' 'a[3]++' 'c[x] -= 1' 'n = a[9]' 'n = c[y]' 'none[1] += 1' '(new[1] = 1) + (new[2] += 1)'";
    let kinds = [
        "ok",
        "ok",
        "ok",
        "not a number",
        "not a number",
        "not a number",
        "ok",
    ];
    expect_kinds(&NATIVE, script, &kinds);
}

#[test]
fn an_expression_is_all_or_nothing_and_sees_its_own_writes() {
    let script = r#"a=(1 1); typeset -A c; typeset -a fixed; fixed=(1 1); readonly fixed; k=x
        expr --print '(a[1] = 5) + a[1] + (c[$k] = 7) + c["x"] + (k = 3) + (c[$k] = 1) + c[3]'
        try '(a[1] = 9) + (c[x] = 9) + (new[1] = 9) / 0' '(a[1] = 9) + (c[x] = 9) + (fixed[1] = 9)'
        echo ${a[1]} ${c[x]} ${new-unset}"#;
    expect_kinds(
        &NATIVE,
        script,
        &["29", "division by zero", "cannot assign", "5 7 unset"],
    );
    let many: String = (1..=40)
        .map(|index| format!("(a[{index}] = {index}) + "))
        .collect();
    expect(
        &NATIVE,
        &format!("expr --print '{many}a[3] + a[40]'; echo ${{a[17]}}"),
        "863\n17",
    );
}

#[test]
fn scopes_are_the_shell_s() {
    let script = "a=(1 1); typeset -A c; g() { expr '{a[1] += 1}' '{c[x] += 1}' '{made[1] = 4}'; }
        f() { typeset -a a; typeset -A c; g; echo ${a[1]} ${c[x]}; }; f; echo ${a[1]} ${#c[@]} ${made[1]}";
    expect(&NATIVE, script, "1 1\n1 0 4");
}

#[test]
fn in_bash_a_name_and_its_first_element_are_one() {
    let script = r#"a=(1 2); declare -n r=a second='a[1]'; declare -A c=([0]=1)
        expr --print '(a = 5) + a[0]' '(r[0] = 6) + a' '(r[1] = 7) + second + a[1]' '(c[0] = 8) + c' '(new[2] = 1) + (new = 3)'
        echo "${a[*]} ${new[*]}"; try 'second[1] = 1'; f() { local -n table=$1; expr '{table[key] += 2}'; }; f c; echo ${c[key]}"#;
    expect_kinds(
        &[BASH],
        script,
        &["10", "12", "21", "16", "4", "6 7 3 1", "bad subscript", "2"],
    );
}

#[test]
fn integer_and_special_arrays_of_bash_are_guarded() {
    let script = r#"EXPR_MODE=exact; declare -ai a; declare -Ai c; try 'a[1] = 2 ** 63' 'c[x] = 2 ** 63' 'a[1] = -(2 ** 63)'
        [[ 10:20 =~ (.*):(.*) ]]; expr --print 'BASH_REMATCH[1] + BASH_REMATCH[2]'; (exit 3) | (exit 4); expr --print 'PIPESTATUS[0]'
        try 'PIPESTATUS[0] = 1' 'BASH_ALIASES[ls] = 1' 'DIRSTACK[1] = 1' 'BASH_VERSINFO[0] = 1' 'GROUPS[0] = 1'; echo ${a[1]}"#;
    let start = ["cannot assign", "cannot assign", "ok", "30", "3"];
    expect_kinds(
        &[BASH],
        script,
        &[&start[..], &["cannot assign"; 5], &["-9223372036854775808"]].concat(),
    );
}

#[test]
fn special_and_tied_arrays_of_zsh_are_read_and_never_written() {
    let script = r#"typeset -T LIST list=(4 5); typeset -U unique=(1 2); zmodload zsh/parameter; set -- 6
        (exit 3) | true; expr --print 'pipestatus[1]' 'list[2] + unique[1] + argv[1]'
        try 'list[1] = 1' 'unique[1] = 2' 'path[1] = 1' 'aliases[ls] = 1' 'options[xtrace] = 1' '(new[1] = 1) + (new = 2)'
        echo $LIST $unique ${new-unset}"#;
    expect_kinds(
        &[ZSH],
        script,
        &[&["3", "12"][..], &["cannot assign"; 6], &["4:5 1 2 unset"]].concat(),
    );
}

#[test]
fn the_options_of_zsh_change_nothing() {
    let script = "setopt all_export no_unset force_float warn_create_global octal_zeroes typeset_to_unset
        f() { typeset -A c; typeset -a a; expr '{c[fresh] += 1}' '{c[fresh] += 1}' '{a[10] = 3}'; echo $c $#a $a; env | grep -c ^fresh }; f";
    expect(&[ZSH], script, "2 10 3\n0");
}

#[test]
fn a_far_index_is_refused_if_zsh_has_no_memory_for_it() {
    let script = r#"ulimit -v $(( $(sed -n 's/VmSize:\(.*\)kB/\1/p' /proc/$$/status) + 50000 ))
        try 'a[4000000] = 1' 'a[500000] = b[500000] = c[500000] = d[500000] = 1' 'a[10000] = 1'; echo $#a"#;
    expect_kinds(
        &[ZSH],
        script,
        &["cannot assign", "cannot assign", "ok", "10000"],
    );
}

#[test]
fn any_key_is_stored_and_read_back_and_nothing_runs() {
    let keys: [&[u8]; 18] = [
        b"it's",
        b"\"",
        b"]",
        b"a[1]",
        b"x],b[$(touch ran)",
        b"$(touch ran)",
        b"`touch ran`",
        b"@",
        b"*",
        b"two\nlines\n",
        b"\xff\x83\xa2",
        b"\xa2",
        b"\\",
        b" ",
        b"(e)x",
        b"${HOME}",
        "日本".as_bytes(),
        b"0",
    ];
    let script = r#"typeset -A count
        for word in "$@" "$@" "$1"; do expr '{count[$word] += 1}' || exit; done
        for word; do expr --print 'count[$word]'; done | tr -d '\n'
        if [ "${ZSH_VERSION-}" ]; then eval 'stored=("${(@k)count}")'; else eval 'stored=("${!count[@]}")'; fi
        for key in "${stored[@]}"; do for word; do [ "$key" != "$word" ] || printf =; done; done; ls"#;
    let expected = format!("3{}{}", "2".repeat(keys.len() - 1), "=".repeat(keys.len()));
    for shell in installed(&NATIVE) {
        for locale in ["C", "en_US.UTF-8"]
            .into_iter()
            .filter(|locale| has_locale(locale))
        {
            let folder = tempfile::tempdir().unwrap();
            let mut command = shell.command(script);
            command
                .args(keys.map(OsStr::from_bytes))
                .env("LC_ALL", locale);
            assert_eq!(
                command.current_dir(&folder).finish().parts(),
                (0, &*expected, ""),
                "{shell:?}"
            );
        }
    }
}

#[test]
fn a_value_or_an_index_is_never_evaluated() {
    let script = r#"a=(1 1); a[1]='b[$(touch ran)]'; i='b[$(touch ran)]'; try 'n = a[1]' 'a[1] += 1' 'a[i] = 1' 'a[$i] = 1'; ls"#;
    expect_kinds(&NATIVE, script, &["not a number"; 4]);
}

#[test]
fn other_hosts_say_that_arrays_need_the_builtin() {
    let message = "bad subscript: 'a[1]' is an element, and arrays need the builtin, which bash and zsh load from a \
        library that packaging/install brings and cargo install does not";
    expect(
        &FUNCTIONS,
        r#"expr '{n = a[1]}' 2>/dev/null; echo "$? ${error%, at*}""#,
        &format!("2 {message}"),
    );
    let mut host = MemoryHost::default();
    assert!(host.run(&["{a[1] = 2}"]).err.contains(message));
    assert!(host.variables.iter().all(|(name, _)| name == "error"));
}
