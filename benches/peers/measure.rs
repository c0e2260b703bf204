//! Runs commands in turn, and reduces the samples to ratios.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{fmt, fs::File};

/// A program and its arguments, with the locale and the input to run them with.
#[derive(Clone)]
pub struct Line {
    words: Vec<OsString>,
    locale: &'static str,
    input: PathBuf,
}

impl Line {
    pub fn new(program: impl AsRef<OsStr>) -> Self {
        Self {
            words: vec![program.as_ref().into()],
            locale: "C.UTF-8",
            input: "/dev/null".into(),
        }
    }

    pub fn with(&self, arguments: &[impl AsRef<OsStr>]) -> Self {
        let mut line = self.clone();
        line.words.extend(arguments.iter().map(Into::into));
        line
    }

    pub fn in_locale(self, locale: &'static str) -> Self {
        Self { locale, ..self }
    }

    pub fn reading(self, input: &Path) -> Self {
        Self {
            input: input.into(),
            ..self
        }
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.words[0]);
        command
            .args(&self.words[1..])
            .env_clear()
            .env("PATH", "/usr/bin:/bin")
            .env("LC_ALL", self.locale);
        command.stdin(File::open(&self.input).expect("the input"));
        command
    }

    pub fn answer(&self) -> String {
        let output = self.command().output().expect("the command starts");
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
            .trim_end()
            .into()
    }

    /// Checks the answer, which must be done before a line is timed.
    pub fn answering(self, expected: &str) -> Self {
        let answer = self.answer();
        assert!(
            answer == expected,
            "{:?} answered {answer:.200}, not {expected:.200}",
            self.words[0]
        );
        self
    }

    /// Seconds from spawn to exit.
    pub fn seconds(&self) -> f64 {
        let mut command = self.command();
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let start = Instant::now();
        command.status().expect("the command starts");
        start.elapsed().as_secs_f64()
    }

    /// Peak resident megabytes, as the program `peak` reports them.
    pub fn megabytes(&self, peak: &Path) -> f64 {
        let answer = Line::new(peak)
            .with(&self.words)
            .reading(&self.input)
            .answer();
        answer
            .lines()
            .last()
            .and_then(|last| last.parse::<f64>().ok())
            .expect("peak prints a number")
            / 1024.0
    }
}

/// One list of samples for each line. Each round runs them all, starting from a different one.
pub fn interleave(lines: &[&Line], rounds: usize, sample: impl Fn(&Line) -> f64) -> Vec<Vec<f64>> {
    let mut samples = vec![Vec::new(); lines.len()];
    for round in 0..rounds {
        for turn in 0..lines.len() {
            let index = (round + turn) % lines.len();
            samples[index].push(sample(lines[index]));
        }
    }
    samples
}

pub struct Spread {
    pub median: f64,
    quartiles: [f64; 2],
}

impl Spread {
    pub fn of(mut samples: Vec<f64>) -> Self {
        samples.sort_by(f64::total_cmp);
        let quartile = |number: usize| samples[(samples.len() - 1) * number / 4];
        Self {
            median: quartile(2),
            quartiles: [quartile(1), quartile(3)],
        }
    }

    /// Of the ratios within each round.
    pub fn of_ratios(ours: &[f64], theirs: &[f64]) -> Self {
        Self::of(
            ours.iter()
                .zip(theirs)
                .map(|(ours, theirs)| ours / theirs)
                .collect(),
        )
    }
}

impl fmt::Display for Spread {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [low, high] = self.quartiles;
        let places = if self.median < 0.1 { 3 } else { 2 };
        formatter.pad(&format!(
            "{:.places$} ({low:.places$} to {high:.places$})",
            self.median
        ))
    }
}
