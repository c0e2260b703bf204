//! The examples in the README and the manual, and the links between their pages.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::shell::{ALL, expect_bare};
use crate::support::{
    Finish, ROOT, SEARCH_PATH, command, has_library, has_locale, has_tool, library, release,
};

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = docs
        .filter(|path| path.extension().unwrap() == "md")
        .chain([Path::new(ROOT).join("README.md")]);
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
}

/// The code blocks of one language, as one text.
fn blocks(page: &str, language: &str) -> String {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

/// A page's `console` blocks are one bash session, with the program first in PATH.
#[test]
fn every_session_prints_what_it_shows() {
    if !has_tool("bash") || !has_locale("en_US.UTF-8") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(release().parent().unwrap(), folder.path().join("target")).unwrap();
    let mut commands = 0;
    for (path, page) in pages() {
        let session = blocks(&page, "console");
        let (typed, shown): (Vec<_>, Vec<_>) =
            session.lines().partition(|line| line.starts_with("$ "));
        commands += typed.len();
        let script: String = typed
            .iter()
            .map(|line| format!("{}\n", &line[2..]))
            .collect();
        let mut bash = command("bash");
        bash.env("PATH", format!("{}:{}", release().display(), *SEARCH_PATH))
            .env("LC_ALL", "en_US.UTF-8");
        let printed = bash
            .args(["-c", &format!("exec 2>&1\n{script}")])
            .current_dir(&folder)
            .finish()
            .out;
        assert_eq!(
            printed.lines().collect::<Vec<_>>(),
            shown,
            "{}",
            path.display()
        );
    }
    assert!(commands > 30);
}

/// A `sh` block that starts with `#!` prints the `text` block after it, in every shell.
#[test]
fn every_recipe_prints_what_it_shows() {
    let page = fs::read_to_string(Path::new(ROOT).join("docs/recipes.md")).unwrap();
    let blocks: Vec<&str> = page.split("```").skip(1).step_by(2).collect();
    assert!(blocks.len() >= 18);
    for recipe in blocks.chunks(2) {
        let (script, shown) = (
            recipe[0].strip_prefix("sh\n#!").unwrap(),
            recipe[1].strip_prefix("text\n").unwrap(),
        );
        let script = format!("#{script}").replace("$(expr --init sh)", r#"$("$EXPR" --init "$0")"#);
        expect_bare(&ALL, &script, shown.trim_end());
    }
}

#[test]
fn shellcheck_takes_the_recipes_with_the_manual_s_directives() {
    if !has_tool("shellcheck") {
        return;
    }
    let read = |page: &str| fs::read_to_string(Path::new(ROOT).join(page)).unwrap();
    let directive = read("docs/shells.md")
        .lines()
        .find(|line| line.starts_with("# shellcheck"))
        .unwrap()
        .to_owned();
    for script in read("docs/recipes.md")
        .split("```")
        .filter_map(|block| block.strip_prefix("sh\n"))
    {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, script.replacen('\n', &format!("\n{directive}\n"), 1)).unwrap();
        command("shellcheck").arg(file.path()).succeed();
    }
}

#[test]
fn every_summary_names_every_option() {
    let read = |file: &str| fs::read_to_string(Path::new(ROOT).join(file)).unwrap();
    let files = [
        "src/command/help.txt",
        "docs/command-line.md",
        "docs/husky-expr.1",
        "builtin/src/bash/mod.rs",
    ];
    for (file, word) in files.iter().flat_map(|file| {
        ["-test", "-base", "-exact", "-checked", "-wrap", "EXPR_MODE"].map(|word| (file, word))
    }) {
        assert!(read(file).contains(word), "{file} lacks {word}");
    }
}

#[test]
fn the_c_example_compiles_and_runs() {
    if !has_tool("cc") || !has_library() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let (source, program) = (
        folder.path().join("example.c"),
        folder.path().join("example"),
    );
    fs::write(
        &source,
        pages()
            .map(|(_, page)| blocks(&page, "c"))
            .collect::<String>(),
    )
    .unwrap();
    let mut cc = command("cc");
    cc.args(["-Werror", "-Ibuiltin/include"])
        .arg(source)
        .arg(library())
        .arg(format!("-Wl,-rpath,{}", release().display()))
        .arg("-o")
        .arg(&program);
    cc.current_dir(ROOT).succeed();
    assert_eq!(
        command(program).arg("{HOME = 6 * 7}").succeed(),
        "HOME is now 42\n"
    );
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, page) in pages() {
        let prose: String = page.split('`').step_by(2).collect();
        for target in prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
        {
            assert!(
                path.with_file_name(target).exists() || target.is_empty(),
                "{}: {target}",
                path.display()
            );
        }
    }
}
