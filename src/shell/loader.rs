//! The code that loads expr into a Bourne shell: the files of an installation, and what `--init` prints.

use super::quote::Syntax;
use super::template::fill;

/// Each family's function: the name in `@READ_NAME@`, the installed file, and its template.
const FUNCTIONS: [(&str, &str, &str); 8] = [
    ("BASH", "bash.sh", include_str!("function/bash.sh")),
    ("ZSH", "zsh.zsh", include_str!("function/zsh.zsh")),
    ("BOURNE", "bourne.sh", include_str!("function/bourne.sh")),
    ("KSH", "ksh.sh", include_str!("function/ksh.sh")),
    ("MKSH", "mksh.sh", include_str!("function/mksh.sh")),
    ("PDKSH", "pdksh.sh", include_str!("function/pdksh.sh")),
    ("POSIX", "posix.sh", include_str!("function/posix.sh")),
    ("POSH", "posh.sh", include_str!("function/posh.sh")),
];

const LOAD: &str = include_str!("function/load.sh");
const FIND: &str = include_str!("function/find.sh");
const START: &str = include_str!("function/start.sh");

/// How the `_husky_expr_start` of `--init` begins. `load.sh` describes the variables.
const PATHS: &str = "_husky_expr_start() {
_husky_expr_path=@PROGRAM@ _husky_expr_spare=@RESOLVED@ _husky_expr_library=@LIBRARY@
";

/// How `_husky_expr_start` ends where `load.sh` and the functions are installed as files.
const FROM_FILES: &str = r#"_husky_expr_folder=@FOLDER@; @BUILTIN@ \. "$_husky_expr_folder/load.sh"; }
"#;

/// Sets the newline with which the lines of a function's text are joined. Where zsh quotes as csh does, a quotation
/// spans lines only after a backslash, which zsh then drops.
const NEWLINE: &str = r"_husky_expr_newline='\
'; _husky_expr_newline=${_husky_expr_newline#\\}
";

/// Comes before the function of bash or zsh. A script must stay quiet, but a person at a prompt should
/// know that the builtin is missing.
const NOTE_AT_PROMPT: &str = "case $- in *i*) \\builtin echo @NOTE@ >&2 ;; esac\n";

/// The paths that `--init` passes to `load.sh`.
pub struct Paths<'p> {
    pub program: &'p [u8],
    /// The program's path with no symbolic links.
    pub resolved: &'p [u8],
    /// Empty if the shell is to get the function.
    pub library: &'p [u8],
    /// The folder of the installed files. Without one, the code holds their texts.
    pub folder: Option<&'p [u8]>,
}

/// The name and the text of each file that `packaging/shell` has for the installer. They are committed
/// there, because the installer cannot run a program that was built for another machine.
pub fn installed_files() -> Vec<(&'static str, Vec<u8>)> {
    let functions = FUNCTIONS.map(|(_, file, template)| {
        let text = fill(template, |_| None);
        // A text that needs the program's path is evaluated with it. Any other is quicker to read as it is.
        if !template.contains("@PROGRAM@") {
            return (file, text);
        }
        let word = with_paths(&Syntax::Sh.word(text.trim_ascii_end()));
        (file, [br"\builtin eval ", &word[..], b"\n"].concat())
    });
    let load = fill(LOAD, |name| {
        let (_, file, _) = function_for(name)?;
        Some(format!(r#". "$_husky_expr_folder/{file}""#).into())
    });
    let finder = fill(&[FIND, START].concat(), |name| {
        (name == "FINDERS").then(|| "_husky_expr_find _husky_expr_test".into())
    });
    functions
        .into_iter()
        .chain([("load.sh", load), ("husky-expr.sh", finder)])
        .collect()
}

/// What `--init` prints. A bash or zsh that gets the function from this code shows the `note` at a prompt.
pub fn init(paths: &Paths, note: Option<&str>) -> Vec<u8> {
    let folder = paths.folder.filter(|_| note.is_none());
    let template = match folder {
        Some(_) => [PATHS, FROM_FILES, START].concat(),
        None => [PATHS, NEWLINE, LOAD, "}\n", START].concat(),
    };
    let word = |text: &[u8]| Syntax::Sh.word(text);
    fill(&template, |name| {
        Some(match name {
            "PROGRAM" => word(paths.program),
            "RESOLVED" => word(&word(paths.resolved)),
            "LIBRARY" => word(paths.library),
            "FOLDER" => word(folder?),
            "FINDERS" => Vec::new(),
            _ => eval_of_text(name, note)?,
        })
    })
}

fn function_for(placeholder: &str) -> Option<(&str, &str, &str)> {
    let family = placeholder.strip_prefix("READ_")?;
    FUNCTIONS.into_iter().find(|(name, ..)| *name == family)
}

/// The command that defines a function from its text, in place of one that reads the installed file. The text
/// is one word, so that only the shell that it is for parses it.
fn eval_of_text(placeholder: &str, note: Option<&str>) -> Option<Vec<u8>> {
    let (family, _, template) = function_for(placeholder)?;
    let note = note.filter(|_| matches!(family, "BASH" | "ZSH"));
    let template = [note.map_or("", |_| NOTE_AT_PROMPT), template].concat();
    let text = fill(&template, |name| {
        Some(Syntax::Sh.word(note.filter(|_| name == "NOTE")?.as_bytes()))
    });
    let lines = text.trim_ascii_end().split(|&byte| byte == b'\n');
    let words: Vec<_> = lines.map(|line| Syntax::Sh.word(line)).collect();
    Some(
        [
            b"eval ".into(),
            with_paths(&words.join(&b"\"$_husky_expr_newline\"\\\n"[..])),
        ]
        .concat(),
    )
}

/// A function's `quoted` text, with the variables of `load.sh` in place of the program's paths.
fn with_paths(quoted: &[u8]) -> Vec<u8> {
    String::from_utf8_lossy(quoted)
        .replace("@PROGRAM@", r#"'"$_husky_expr_quoted"'"#)
        .replace(
            "@RESOLVED@",
            r#"'"${_husky_expr_spare:-$_husky_expr_quoted}"'"#,
        )
        .into()
}
