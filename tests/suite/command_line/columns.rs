//! Columns as tools print them: the advice, when it is followed, gives the right total.

use crate::support::shell::{BASH, DASH, Shell, installed};
use crate::support::{Done, has_tool, read};

fn run(shell: Shell, script: &str) -> Done {
    shell.run(&format!(
        "printf 'x\\nx\\n' >a.c; seq 10 | sed 's/.*/x/' >'b 2.c'; seq 100 >c; {script}"
    ))
}

/// What prints a column, the filter that its advice must name, and the total once that stands before expr.
#[rustfmt::skip]
const COLUMNS: [(&str, &str, &str); 21] = [
    ("sort a.c b* | uniq -c; echo y | uniq -c", "awk '{ print $1 }'", "13"),
    (r"printf 'ann   7\nbob  12\n'", "awk '{ print $2 }'", "19"),
    (r"printf 'a b\t7\n\t12\n'", r"awk -F '\t' '{ print $2 }'", "19"),
    (r"printf 'a;7\nb;12\n'", "cut -d';' -f2", "19"),
    ("grep -c x b* a.c c", "awk -F: '{ print $NF }'", "12"),
    (r"printf '%s\n' -4 - 10 ' - '", "grep -v '^[^0-9]*-[^0-9]*$'", "6"),
    (r"printf '%s\r\n' N/A 3 N/A 4", "grep -v '^[^0-9]*N/A[^0-9]*$'", "7"),
    (r"printf ' %s\n' 30 '[Not Supported]' 12", "grep -v '^[^0-9]*.Not Supported.[^0-9]*$'", "42"),
    (r"printf '%s\n' '$230.12' '-$0.12'", r"sed 's/\$//'", "230"),
    (r"printf '%s\n' '3.50 €' '4 €'", "sed 's/€//'", "7.5"),
    (r"printf '%s\n' 1,234,567 433", "tr -d ,", "1235000"),
    (r#"printf '"%s"\n' '$1,234.50' '$0.50'"#, r"sed 's/\$//' | tr -d ,", "1235"),
    (r"printf '%s\n' 1.234,50 0,5", "tr -d . | tr , .", "1235"),
    (r"printf '%s\n' '1 234,50 €' '0,5 €'", "sed 's/€//' | tr -d ' ' | tr , .", "1235"),
    (r"printf '%s\n' 12,5 0,25", "tr , .", "12.75"),
    (r"printf '1\302\240234\n6\n'", r"LC_ALL=C tr -d '\302\240'", "1240"),
    (r"printf '\033[01;31m\033[K%s\033[m\033[K\n' 5 12", r#"sed "s/$(printf '\033')\[[0-9;]*[mK]//g""#, "17"),
    (r"printf '%s\0\n' 42 8", r"tr -d '\0'", "50"),
    (r"printf '%s\0' 42 8", r"tr '\0' '\n'", "50"),
    (r"printf '%s\n' 2014_total 5 6", "tail -n +2", "11"),
    (r#"printf '%s\n' '"Size (kB)"' 5 6"#, "tail -n +2", "11"),
];

#[test]
fn each_filter_that_advice_names_gives_the_total() {
    for shell in installed(&[BASH, DASH]) {
        for (column, filter, total) in COLUMNS {
            let refused = run(shell, &format!("{{ {column}; }} | expr -dp 'sum(-)'"));
            assert!(
                refused.status == Some(2) && refused.err.contains(filter),
                "{column}: {}",
                refused.err
            );
            assert_eq!(
                refused.err.contains("tail"),
                filter.contains("tail"),
                "{column}"
            );
            // To choose a field would cut an amount of money short.
            assert!(
                !(column.contains(['$', '€']) && refused.err.contains("fields")),
                "{column}"
            );
            let mended = run(
                shell,
                &format!("{{ {column}; }} | {filter} | expr -dp 'sum(-)'"),
            );
            assert_eq!(mended.parts(), (0, &*format!("{total}\n"), ""), "{column}");
        }
    }
}

/// A mistake, words of its advice, and a line that follows the advice, with what it prints.
#[rustfmt::skip]
const MISTAKES: [(&str, &str, &str, &str); 7] = [
    ("wc -l *c | expr -p 'sum(-)'", "awk '{ print $1 }', and leave out a total's row", "wc -l *c | awk '{ print $1 }' | sed '$d' | expr -p 'sum(-)'", "112"),
    ("uniq -c a.c; uniq -c c | cut -d' ' -f1 | expr -p 'sum(-)'", "awk '{ print $1 }'", "uniq -c c | awk '{ print $1 }' | expr -p 'sum(-)'", "100"),
    (r#"echo '"1,234.50",x' | cut -d, -f1 | expr -d 'sum(-)'"#, "a CSV tool",
        r#"echo '"1,234.50",x' | python3 -c 'import csv, sys; print(next(csv.reader(sys.stdin))[0])' | tr -d , | expr -d 'sum(-)'"#, "1234.5"),
    ("echo a 5 | expr -d 'sum($2)'", "awk '{ print $2 }' | expr -dp 'sum(-)'", "echo a 5 | awk '{ print $2 }' | expr -dp 'sum(-)'", "5"),
    (": | expr -dp 'mean(-)'", "(count(-) ? mean(-) : 0)", ": | expr -dp '(count(-) ? mean(-) : 0)'", "0"),
    (": | expr -dp 'percentile(iec(-), 5)'", "(count(iec(-)) ? percentile(iec(-), 5) : 0)", ": | expr -dp '(count(iec(-)) ? percentile(iec(-), 5) : 0)'", "0"),
    ("expr -d 't = sum(-)' <c", "total=$(expr -dp 'sum(-)' < file)", "total=$(expr -dp 'sum(-)' < c); echo $total", "5050"),
];

#[test]
fn each_other_edit_gives_what_was_meant() {
    for shell in installed(&[BASH]).filter(|_| has_tool("python3")) {
        for (mistake, words, mended, printed) in MISTAKES {
            let advice = run(shell, mistake).err;
            assert!(
                advice.contains(words) && !advice.contains("tail") && !advice.contains("pipeline"),
                "{mistake}: {advice}"
            );
            assert_eq!(
                run(shell, mended).parts(),
                (0, &*format!("{printed}\n"), ""),
                "{mended}"
            );
        }
    }
}

#[test]
fn a_first_line_with_a_number_is_never_called_a_header() {
    for shell in installed(&[BASH]) {
        for first in [
            "5ms",
            "12kg",
            "USD 5",
            "n=5",
            "'5'",
            "\"5",
            "1.5.2",
            "2024-01-02T03:04:05",
            "null",
        ] {
            let mut call = shell.command("printf '%s\\n' \"$1\" 1 | expr -d 'sum(-)'");
            let done = crate::support::Finish::finish(call.arg(first));
            assert!(
                done.status == Some(2) && !done.err.contains("tail"),
                "{first}: {}",
                done.err
            );
        }
    }
}

#[test]
fn each_row_of_the_manual_s_table_gives_its_number() {
    let page = read("docs/lists.md").replace(r"\|", "\u{1}");
    let table = page
        .split("| Filter |")
        .nth(1)
        .unwrap()
        .split("\n\n")
        .next()
        .unwrap();
    let cells = |row: &str| {
        Vec::from_iter(
            row.split('|')
                .map(|cell| cell.trim().trim_matches('`').replace('\u{1}', "|")),
        )
    };
    let rows = Vec::from_iter(table.lines().skip(2).map(cells));
    assert!(rows.len() > 5);
    for shell in installed(&[DASH]) {
        for row in &rows {
            let (lines, filter, total) = (&row[2], &row[3], &row[4]);
            let done = shell.run(&format!(
                "printf '{}\\n' | {filter} | expr -dp 'sum(-)'",
                lines.replace("`, `", "\\n")
            ));
            assert_eq!(done.parts(), (0, &*format!("{total}\n"), ""), "{row:?}");
        }
    }
}
