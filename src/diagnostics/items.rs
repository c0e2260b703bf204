//! Advice on a line of a list that is no number: the filter that mends it. A filter that could change the total is
//! given only with the condition under which it is right.

use super::lookalike;
use crate::husky::error::{BadValue, Flaw, Origin};
use crate::husky::reading::Reading;
use crate::value::is_number;

const MISSING_MARKS: [&str; 6] = ["n/a", "na", "nan", "null", "none", "not supported"];

const CURRENCY_SIGNS: [char; 5] = ['$', '€', '£', '¥', '₹'];

const CSV: &str = "cut splits a field inside its quotes; choose the column with a CSV tool, such as csvcut or mlr";

/// Advice on the `value` of a line of the list `name`.
#[rustfmt::skip]
pub fn advise(name: &str, value: &[u8], bad: &BadValue) -> Option<String> {
    let (Origin::Line(line), text) = (&bad.origin, &*String::from_utf8_lossy(value)) else { return None };
    let is_item = |text: &str| match bad.reading {
        Reading::Reader(reader) => (reader.row().read)(text.trim().as_bytes()).is_ok(),
        _ => is_number(text.trim().trim_start_matches('+').as_bytes()),
    };
    let is_mark = MISSING_MARKS.contains(&&*text.trim_matches(['[', ']', '<', '>', '#']).to_ascii_lowercase());
    let may_be_header = *line == 1 && text.contains(char::is_alphabetic) && !is_mark;
    Some(match value {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => return None,
        _ if bad.flaw == Flaw::TwoMarksInList => "remove the mark that groups thousands, with tr -d . or tr -d ,".into(),
        _ if text.contains('\0') && !text.trim_matches('\0').contains('\0') => r"remove each NUL with tr -d '\0'".into(),
        _ if text.contains('\0') => "if NULs end the items, write tr '\\0' '\\n'; if the text is UTF-16, iconv -f UTF-16LE -t UTF-8".into(),
        _ if text.contains('\x1b') => r#"remove the color codes with sed "s/$(printf '\033')\[[0-9;]*[mK]//g""#.into(),
        _ if text.matches('"').count() % 2 == 1 || text.contains("\",") || text.contains(",\"") => CSV.into(),
        _ if !text.contains(|c: char| c.is_numeric()) && !may_be_header => {
            let mark = String::from_iter(text.chars().take(20).map(|c| if c.is_ascii_alphanumeric() || " /-?".contains(c) { c } else { '.' }));
            format!("if that marks a missing value, leave such lines out with grep -v '^[^0-9]*{mark}[^0-9]*$'")
        }
        _ => {
            let readers = Some(lookalike::readers(name, value)).filter(|edits| !edits.is_empty() && bad.reading.is_bare());
            let mut edits = filters(text, &is_item);
            // `12 345` may be two fields, but an amount of money that a filter mends is one.
            if edits.is_empty() || !text.contains(CURRENCY_SIGNS) {
                edits.extend(field(text, &is_item));
            }
            if !edits.is_empty() {
                Vec::from_iter(readers.into_iter().chain(edits)).join(";\n")
            } else if may_be_header && lookalike::advice(value).is_none() && lookalike::readers(name, value).is_empty() {
                "if the first line is a header, skip it with tail -n +2".into()
            } else {
                return None;
            }
        }
    })
}

/// The filters that make an item of `text`, if it has a currency sign, grouped digits or a decimal comma.
#[rustfmt::skip]
fn filters(text: &str, is_item: &dyn Fn(&str) -> bool) -> Vec<String> {
    let sign = text.chars().find(|c| CURRENCY_SIGNS.contains(c));
    let text = text.replace(|c| Some(c) == sign, "");
    let first = sign.map_or(String::new(), |sign| format!("sed 's/{}//' | ", if sign == '$' { r"\$".into() } else { sign.to_string() }));
    let is_grouped_by = |mark: char| {
        let whole = text.trim().split(|c: char| c != mark && !c.is_ascii_digit()).find(|part| !part.is_empty()).unwrap_or_default();
        whole.split_once(mark).is_some_and(|(first, rest)| (1..=3).contains(&first.len()) && rest.rsplit(mark).next().is_some_and(|last| last.len() == 3))
    };
    let mut edits = Vec::from_iter((sign.is_some() && is_item(&text)).then(|| format!("remove the currency sign with {}", first.trim_end_matches([' ', '|']))));
    for (mark, filter) in [(',', "tr -d ,"), ('.', "tr -d ."), ('\'', "tr -d \"'\""), ('_', "tr -d _"), (' ', "tr -d ' '"), ('\u{a0}', "LC_ALL=C tr -d '\\302\\240'"), ('\u{202f}', "LC_ALL=C tr -d '\\342\\200\\257'")] {
        let rest = text.replace(mark, "");
        if is_grouped_by(mark) && !is_item(&text) && is_item(&rest.replace(',', ".")) {
            let last = if mark == '.' || rest.contains(',') { " | tr , ." } else { "" };
            edits.push(format!("if the digits are grouped in thousands, write {first}{filter}{last}"));
        }
    }
    if text.contains(',') && is_item(&text.replace(',', ".")) {
        edits.push(format!("if the comma marks decimals, write {first}tr , ."));
    }
    edits
}

/// How to choose a field of `text` that is an item, if it has several.
#[rustfmt::skip]
fn field(text: &str, is_item: &dyn Fn(&str) -> bool) -> Option<String> {
    // A time has no letter before its first colon, or has two colons.
    let is_label = |mark| text.rsplit_once(mark).is_some_and(|(label, last)| is_item(last) && label.contains(char::is_alphabetic) && !label.contains(mark));
    let position = |mark| text.split(mark).position(is_item).filter(|_| text.contains(mark)).map(|at| at + 1);
    let command = if let Some(mark) = [':', '='].into_iter().find(|&mark| is_label(mark)) {
        format!("awk -F{mark} '{{ print $NF }}'")
    } else if let Some(number) = position('\t') {
        format!("awk -F '\\t' '{{ print ${number} }}'")
    } else if let Some((mark, number)) = [';', '|', ','].into_iter().find_map(|mark| Some((mark, position(mark)?))) {
        format!("cut -d'{mark}' -f{number}")
    } else {
        let at = text.split_ascii_whitespace().position(is_item).filter(|_| text.contains(' '))?;
        format!("awk '{{ print ${} }}'", at + 1)
    };
    Some(format!("if the line has fields, choose one, as with {command}, and leave out a total's row, as wc and du -c print"))
}
