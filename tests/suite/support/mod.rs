//! Building the product, and running it as a user would.

pub mod lines;
pub mod memory_host;
pub mod shell;

use std::collections::BTreeSet;
use std::ffi::{OsStr, OsString};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{LazyLock, Mutex};
use std::{env, fs, io};

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngSeed, TestRunner};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The text of one of the project's files.
pub fn read(file: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(file)).unwrap()
}

/// Whether this is `cargo test --profile full`, which tests the release build, with every seeded case.
const IS_FULL_RUN: bool = cfg!(optimized);

/// How many of a seeded test's `count` cases to run: all in a full run, and otherwise a tenth.
pub fn share_of(count: usize) -> usize {
    if IS_FULL_RUN {
        count
    } else {
        count.div_ceil(10)
    }
}

/// The folder of the build that is tested. `cargo test` alone does not build the shared library.
pub fn build_folder() -> &'static Path {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
        let program = Path::new(env!("CARGO_BIN_EXE_expr"));
        let folder = program.ancestors().nth(2).unwrap();
        let target = folder.file_name().unwrap().to_str();
        let target = target.filter(|name| name.ends_with("-linux-musl"));

        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--quiet", "--lib", "--bins", "--examples"]);
        cargo.args(IS_FULL_RUN.then_some("--release"));
        cargo.args(target.map(|target| format!("--target={target}")));
        assert!(cargo.current_dir(ROOT).status().unwrap().success());
        folder.join(if IS_FULL_RUN { "release" } else { "debug" })
    });
    &FOLDER
}

/// Cargo's target folder, as scripts expect it: the build that is tested is in `release`.
pub fn target_folder() -> &'static Path {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("tested");
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        std::os::unix::fs::symlink(build_folder(), folder.join("release")).unwrap();
        folder
    });
    &FOLDER
}

pub fn program() -> PathBuf {
    build_folder().join("expr")
}

pub fn library() -> PathBuf {
    build_folder().join(format!("libhusky_expr_builtin{}", env::consts::DLL_SUFFIX))
}

/// The command that installs the tested build under `prefix`.
pub fn install(prefix: &Path) -> Command {
    let mut install = command(Path::new(ROOT).join("packaging/install"));
    install.arg("--from").arg(build_folder());
    install.arg("--prefix").arg(prefix);
    install
}

/// Where the shells are found. `TEST_BASH=/some/bash`, and so on for the others, puts that one first.
pub static SEARCH_PATH: LazyLock<String> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("shells");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    for name in [
        "bash", "zsh", "dash", "ksh", "mksh", "oksh", "busybox", "yash", "posh", "fish",
    ] {
        if let Some(path) = chosen_shell(name) {
            std::os::unix::fs::symlink(fs::canonicalize(path).unwrap(), folder.join(name)).unwrap();
        }
    }
    format!("{}:{}", folder.display(), env::var("PATH").unwrap())
});

pub fn chosen_shell(name: &str) -> Option<OsString> {
    env::var_os(format!("TEST_{}", name.to_uppercase()))
}

/// A command in the C locale, with none of the user's settings.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command
        .env_clear()
        .env("PATH", &*SEARCH_PATH)
        .env("LC_ALL", "C")
        .stdin(Stdio::null());
    command
}

/// The program, with these arguments.
pub fn expr(arguments: &[&str]) -> Command {
    let mut command = command(program());
    command.args(arguments);
    command
}

/// What a command did. Bytes that are not UTF-8 are shown as `\xNN`.
#[derive(Debug, PartialEq, Eq)]
pub struct Done {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Done {
    pub fn new(status: Option<i32>, out: &[u8], err: &[u8]) -> Self {
        let shown = |bytes: &[u8]| {
            bytes
                .utf8_chunks()
                .map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii()))
                .collect()
        };
        Self {
            status,
            out: shown(out),
            err: shown(err),
        }
    }

    /// The output of a Husky call without its last newline, or else the kind of its error.
    pub fn answer(&self) -> String {
        match self.status {
            Some(2) => self.err.split(": ").nth(1).unwrap_or(&self.err).into(),
            _ => self.out.trim_end().into(),
        }
    }

    pub fn parts(&self) -> (i32, &str, &str) {
        (self.status.unwrap_or(-1), &self.out, &self.err)
    }
}

pub trait Finish {
    fn finish(&mut self) -> Done;

    /// The output of a command that must succeed.
    #[track_caller]
    fn succeed(&mut self) -> String {
        let done = self.finish();
        assert_eq!(done.status, Some(0), "{}{}", done.out, done.err);
        done.out
    }
}

impl Finish for Command {
    fn finish(&mut self) -> Done {
        let output = self.output().unwrap();
        Done::new(output.status.code(), &output.stdout, &output.stderr)
    }
}

/// Whether something that a test needs is here. If not, the test says so, and in CI it fails.
pub fn require(what: &str, is_present: bool) -> bool {
    if !is_present {
        assert!(
            env::var_os("CI").is_none(),
            "{what} is missing, and CI skips nothing"
        );
        report_skipped(what);
    }
    is_present
}

/// Says it once for each test, however many of its cases lack the same thing.
fn report_skipped(what: &str) {
    static REPORTED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let thread = std::thread::current();
    let test = thread.name().unwrap_or("a test");
    let line = format!("SKIPPED in {test}: {what} is missing");
    if REPORTED.lock().unwrap().insert(line.clone()) {
        // Written directly, because the harness hides what a passing test prints.
        let _ = writeln!(io::stderr(), "{line}");
    }
}

pub fn has_tool(name: &str) -> bool {
    require(
        name,
        env::split_paths(&*SEARCH_PATH).any(|folder| folder.join(name).is_file()),
    )
}

/// A static target, such as Rust's own for musl, has none.
pub fn has_library() -> bool {
    require("the shared library", library().is_file())
}

pub fn has_locale(name: &str) -> bool {
    if cfg!(target_env = "musl") {
        return require(&format!("the locale {name}"), name.starts_with('C'));
    }
    require(
        &format!("the locale {name}"),
        command("locale")
            .env("LC_ALL", name)
            .finish()
            .err
            .is_empty(),
    )
}

pub fn has_gnu_expr() -> bool {
    let version = command("/usr/bin/expr").arg("--version").output();
    require(
        "GNU expr 9",
        version.is_ok_and(|version| version.stdout.starts_with(b"expr (GNU coreutils) 9")),
    )
}

/// The same cases on every run: [`share_of`] this `count`.
pub fn seeded(count: usize) -> Config {
    Config {
        cases: share_of(count) as u32,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..Config::default()
    }
}

/// The same values on every run, for a test that gives them all to one process: [`share_of`] this `count`.
pub fn samples<T: std::fmt::Debug>(strategy: impl Strategy<Value = T>, count: usize) -> Vec<T> {
    let mut runner = TestRunner::new(seeded(0));
    (0..share_of(count))
        .map(|_| strategy.new_tree(&mut runner).unwrap().current())
        .collect()
}

/// Splits a row of a table at spaces. `''` is an empty argument, and `␣` a space inside one.
pub fn words(line: &str) -> Vec<String> {
    line.split_whitespace()
        .map(|word| {
            if word == "''" {
                String::new()
            } else {
                word.replace('␣', " ")
            }
        })
        .collect()
}
