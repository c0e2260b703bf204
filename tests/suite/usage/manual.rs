//! The examples in the README and the manual, and the links between their pages.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::shell::{ALL, BASH, DASH, Shell, expect, installed};
use crate::support::{
    Finish, ROOT, build_folder, command, expr, has_gnu_expr, has_library, has_locale, has_tool,
    library, read, target_folder,
};

/// How every script in the manual starts.
const FIRST_LINE: &str = ". husky-expr.sh || exit 1";

/// Each script of the recipes, and what it prints.
fn recipes() -> Vec<(String, String)> {
    let page = read("docs/recipes.md");
    let blocks: Vec<&str> = page.split("```").skip(1).step_by(2).collect();
    assert!(blocks.len() >= 24);
    let recipe = |pair: &[&str]| {
        let (script, shown) = (pair[0].strip_prefix("sh\n"), pair[1].strip_prefix("text\n"));
        (script.unwrap().into(), shown.unwrap().into())
    };
    blocks.chunks(2).map(recipe).collect()
}

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = docs
        .filter(|path| path.extension().unwrap() == "md")
        .chain(["README.md", "CHANGELOG.md"].map(|page| Path::new(ROOT).join(page)));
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

/// A page's `console` blocks are one bash session.
#[test]
fn every_session_prints_what_it_shows() {
    if !has_gnu_expr() || !has_library() || !has_tool("bash") || !has_locale("en_US.UTF-8") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(target_folder(), folder.path().join("target")).unwrap();
    let search_path = BASH.path_with_loader();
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
        bash.env("PATH", &search_path).env("LC_ALL", "en_US.UTF-8");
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

#[test]
fn every_function_has_an_example_that_gives_what_it_shows() {
    let page = read("docs/functions.md");
    let rows = page.lines().filter_map(|line| {
        let (example, rest) = line.strip_prefix("| `")?.split_once("` | ")?;
        example
            .ends_with(')')
            .then_some((example, rest.split_once(" |")?.0))
    });
    let (examples, values): (Vec<_>, Vec<_>) = rows.unzip();
    let script = format!("{}expr -dp '{}'", blocks(&page, "sh"), examples.join("' '"));
    expect(&[BASH, DASH], &script, &values.join("\n"));

    let (help, man_page) = (expr(&["--help"]).succeed(), read("docs/husky-expr.1"));
    for name in husky_expr::internal::function_names() {
        let call = format!("{name}(");
        assert!(
            examples.iter().any(|example| example.starts_with(&call)),
            "{name}"
        );
        assert!(help.contains(&call) && man_page.contains(&call), "{name}");
    }
}

/// The block of the page on shells that starts with `start`.
fn loading_lines(start: &str) -> String {
    let page = read("docs/shells.md");
    let mut blocks = page.split("```sh\n").skip(1);
    let block = blocks.find(|block| block.starts_with(start)).unwrap();
    block.split("```").next().unwrap().into()
}

#[test]
fn the_lines_for_a_short_path_and_for_a_missing_installation_work() {
    // Nothing is in this folder, whatever the machine has installed.
    let folder = tempfile::tempdir().unwrap();
    for shell in installed(&ALL) {
        let run = |script: String| {
            let start = r#"shell=$(command -v "$0"); PATH=$PWD; exec "$shell" "$@""#;
            let mut sh = command("sh");
            sh.args(["-c", start]).args(shell.words());
            sh.args(["-c", &script]).current_dir(&folder).finish()
        };
        let for_cron = loading_lines("PATH=").replace(
            "/opt/husky-expr/bin",
            &format!("\"{}\"", shell.path_with_loader()),
        );
        let done = run(for_cron + "expr -d 'n = 7 / 2'; echo $n");
        assert_eq!(done.parts(), (0, "3.5\n", ""), "{shell:?}");

        // Some shells have `echo` only as a program.
        let asking = loading_lines("command -v").replace("echo", "/bin/echo");
        let expected = (1, "", "please install husky-expr\n");
        assert_eq!(run(asking).parts(), expected, "{shell:?}");
    }
}

/// Runs each recipe as a file, with these variables exported.
fn expect_recipes(shells: &[Shell], environment: &[(&str, &str)]) {
    for shell in installed(shells) {
        let folder = tempfile::tempdir().unwrap();
        let search_path = shell.path_with_loader();
        for (script, shown) in recipes() {
            fs::write(folder.path().join("recipe"), &script).unwrap();
            let mut run = command("env");
            run.args(shell.words()).arg("recipe");
            run.env("PATH", &search_path)
                .envs(environment.iter().copied());
            let done = run.current_dir(&folder).finish();
            assert_eq!(done.parts(), (0, &*shown, ""), "{shell:?}:\n{script}");
        }
    }
}

#[test]
fn every_recipe_prints_what_it_shows_in_every_shell() {
    expect_recipes(&ALL, &[]);
}

#[test]
fn no_recipe_depends_on_the_mode_that_it_inherits() {
    assert!(
        recipes()
            .iter()
            .all(|(script, _)| !script.contains("EXPR_MODE"))
    );
    for mode in ["checked", "wrap", "exact", "decimal", "unknown"] {
        expect_recipes(&[BASH, DASH], &[("EXPR_MODE", mode)]);
    }
}

#[test]
fn every_recipe_fails_before_it_prints_where_we_are_not_installed() {
    let folder = tempfile::tempdir().unwrap();
    // Only GNU's expr is here, whatever the machine has installed.
    std::os::unix::fs::symlink("/usr/bin/expr", folder.path().join("expr")).unwrap();
    for (script, _) in recipes() {
        assert_eq!(script.lines().nth(1), Some(FIRST_LINE));
        fs::write(folder.path().join("recipe"), &script).unwrap();
        for shell in installed(&ALL) {
            let mut run = command("sh");
            let start = r#"shell=$(command -v "$0"); PATH=$PWD; exec "$shell" "$@" recipe"#;
            run.args(["-c", start]).args(shell.words());
            let done = run.current_dir(&folder).finish();
            assert!(
                matches!(done.parts(), (1 | 2, "", _)),
                "{shell:?}:\n{script}"
            );
            assert!(done.err.contains("husky-expr"), "{}", done.err);
        }
    }
}

#[test]
fn shellcheck_takes_the_recipes_with_the_manual_s_directives() {
    if !has_tool("shellcheck") {
        return;
    }
    let manual = read("docs/shells.md");
    let directive = manual
        .lines()
        .find(|line| line.starts_with("# shellcheck"))
        .unwrap();
    for (script, _) in recipes() {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, script.replacen('\n', &format!("\n{directive}\n"), 1)).unwrap();
        command("shellcheck").arg(file.path()).succeed();
    }
}

#[test]
fn the_makefile_gets_its_value_or_stops() {
    if has_tool("make") {
        let folder = tempfile::tempdir().unwrap();
        let makefile = blocks(&read("docs/guide.md"), "make") + "all:;@echo $(BLOCKS)\n";
        fs::write(folder.path().join("Makefile"), makefile).unwrap();
        let mut make = command("make");
        make.env("PATH", BASH.path_with_loader())
            .current_dir(&folder);
        assert_eq!(make.succeed(), "1311\n");
        assert_eq!(make.arg("SIZE=large").finish().status, Some(2));
    }
}

#[test]
fn every_summary_names_every_option() {
    let mut summaries = vec![
        (expr(&["--help"]).succeed(), "--"),
        (read("docs/command-line.md"), "`--"),
        (read("docs/husky-expr.1"), " -"),
    ];
    summaries.extend(installed(&[BASH]).map(|bash| (bash.run("help expr").out, "--")));
    assert!(summaries.iter().all(|(text, _)| text.contains("EXPR_MODE")));
    for (shell, prefix) in [("bash", "--"), ("zsh", ")--"), ("fish", "-l ")] {
        summaries.push((read(&format!("packaging/completions/expr.{shell}")), prefix));
    }
    for (text, prefix) in summaries {
        for option in husky_expr::internal::option_names().chain(["init"]) {
            assert!(
                text.contains(&format!("{prefix}{option}")),
                "no --{option} in {text:.60}"
            );
        }
    }
    for file in [
        "src/command/help.txt",
        "docs/shells.md",
        "docs/husky-expr.1",
    ] {
        assert!(read(file).replace(r"\&", "").contains(FIRST_LINE), "{file}");
    }
}

#[test]
fn the_c_example_compiles_and_runs() {
    if !has_tool("cc") || !has_library() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("example");
    let mut cc = command("cc");
    cc.args(["-Werror", "-Ibuiltin/include", "examples/host.c"])
        .arg(library())
        .arg(format!("-Wl,-rpath,{}", build_folder().display()))
        .arg("-o")
        .arg(&program);
    cc.current_dir(ROOT).succeed();
    let run = |arguments: &[&str]| {
        command(&program)
            .args(arguments)
            .env("LC_ALL", "C.UTF-8")
            .finish()
    };
    assert_eq!(run(&["{HOME = 6 * 7}"]).out, "HOME is now 42\n");
    assert_eq!(run(&["length", "é"]).out, "1\n");
    assert_eq!(run(&["-v", "count", "1+1"]).status, Some(2));
    assert_eq!(run(&["--exact", "count = 2 ** 31"]).status, Some(2));

    // Nobody reads this pipe. Ctrl-C comes once it is full.
    let script = r#"mkfifo full; exec 3<>full; timeout -k 5 -s INT --preserve-status 1 "$0" --exact --print '10 ** 99999' >&3"#;
    let mut sh = command("sh");
    assert_eq!(
        sh.args(["-c", script])
            .arg(&program)
            .current_dir(&folder)
            .finish()
            .status,
        Some(130)
    );
}

/// The name by which a link leads to a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches(['#', ' ']).to_lowercase();
    let is_kept = |letter: &char| letter.is_alphanumeric() || *letter == '-';
    words.replace(' ', "-").chars().filter(is_kept).collect()
}

#[test]
fn every_link_leads_to_a_file_or_a_heading() {
    for (path, page) in pages() {
        let prose: String = page.split('`').step_by(2).collect();
        for rest in prose.split("](").skip(1) {
            let link = rest.split(')').next().unwrap();
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => Ok(page.clone()),
                _ => fs::read_to_string(path.with_file_name(file)),
            };
            let is_heading = |line: &str| line.starts_with('#') && anchor(line) == heading;
            assert!(
                target.is_ok_and(|text| heading.is_empty() || text.lines().any(is_heading)),
                "{}: {link}",
                path.display()
            );
        }
    }
}
