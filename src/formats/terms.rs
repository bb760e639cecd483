//! The terms of an integer sequence, as the OEIS lists them, where each is one digit.
//!
//! ```text
//! 1, 2, 2, 1, 1, 2,        # A b-file has an index before each term.
//! 1, 2, 2, 1, ...          0 1
//!                          1 2
//! ```

use super::notes::{Notes, damaged};
use crate::error::Result;
use crate::syntax::{is_blank, lines};

/// Fewer numbers than these are as likely to be meant as they are written.
const LEAST_NUMBERS: usize = 8;
/// Lines above the terms that are skipped, and the bytes of each.
const MOST_TITLES: usize = 2;
const LONGEST_TITLE: usize = 300;

/// A line with its number.
type Row<'a> = (usize, &'a str);

/// A line without what the OEIS puts around its terms: `%S A000002` before, and links after.
fn bare(line: &str) -> &str {
    let is_id = |word: &str| word.len() == 7 && word.strip_prefix('A').is_some_and(is_integer);
    let mut rest = line;
    while let Some((word, after)) = rest.split_once(is_blank)
        && (["%S", "%T", "%U"].contains(&word) || is_id(word.trim_end_matches(':')))
    {
        rest = after;
    }
    rest.split("(list;").next().unwrap_or(rest).trim_matches(is_blank)
}

fn is_integer(word: &str) -> bool {
    let digits = word.strip_prefix('-').unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// The words of a row, without the brackets or the dots at its ends.
fn words(row: &str) -> impl Iterator<Item = &str> {
    let row = row.strip_prefix(['[', '{', '(']).unwrap_or(row);
    let row = row.strip_suffix([']', '}', ')']).unwrap_or(row).trim_end_matches(['.', '…']);
    let words = row.split(|c| is_blank(c) || c == ',' || c == ';');
    words.map(|word| word.trim_matches('"')).filter(|word| !word.is_empty())
}

/// The rows of terms, and the number of the last title above them.
fn rows(text: &str) -> (impl Iterator<Item = Row<'_>>, Option<usize>) {
    let all = lines(text).filter(|(_, line)| !line.starts_with('#'));
    let bare_rows = all.map(|(number, line)| (number, bare(line)));
    let mut rows = bare_rows.filter(|(_, row)| words(row).next().is_some()).peekable();
    let is_title = |(_, row): &Row| row.len() <= LONGEST_TITLE && row.contains(char::is_alphabetic);
    let titles = std::iter::from_fn(|| rows.next_if(is_title)).take(MOST_TITLES);
    let title = titles.last().map(|(number, _)| number);
    (rows, title)
}

/// The index in a row of a b-file.
fn index(row: &str) -> Option<i64> {
    words(row).next().filter(|_| words(row).take(3).count() == 2)?.parse().ok()
}

fn is_b_file(text: &str) -> bool {
    let indexes: Vec<_> = rows(text).0.take(2).map(|(_, row)| index(row)).collect();
    matches!(indexes[..], [Some(first), Some(second)] if first.checked_add(1) == Some(second))
}

/// The terms in a row, as digits.
fn digits(text: &str) -> Result<String> {
    let has_indexes = is_b_file(text);
    let mut digits = String::new();
    let mut last_index: Option<i64> = None;
    for (number, row) in rows(text).0 {
        if has_indexes {
            let follows =
                |index: &i64| last_index.is_none_or(|last| last.checked_add(1) == Some(*index));
            let gap = || damaged(format!("line {number} is not the next index with its term"));
            last_index = Some(index(row).filter(follows).ok_or_else(gap)?);
        }
        for term in words(row).skip(usize::from(has_indexes)) {
            if term.len() > 1 || !is_integer(term) {
                return Err(damaged(format!(
                    "line {number} has \"{term:.20}\", but a term can be a symbol only if it is one digit; \
                     choose the format \"text\" for the file as it is"
                )));
            }
            digits += term;
        }
    }
    Ok(digits)
}

/// Whether the rows are one list, and not a column or a table: each but the last ends in a comma.
fn is_one_list(text: &str) -> bool {
    let goes_on = |row: &str| row.ends_with(',') && !row.contains([']', '}', ')']);
    rows(text).0.filter(|(_, row)| !goes_on(row)).nth(1).is_none()
}

/// Whether the first line names the cells of the first row, as in a spreadsheet.
fn has_header(text: &str) -> bool {
    let (mut rows, title) = rows(text);
    let commas = |(_, line): Row| line.matches(',').count();
    let in_first_line = lines(text).next().map(commas).filter(|&commas| commas > 0);
    title.is_some() && in_first_line.is_some() && in_first_line == rows.next().map(commas)
}

/// Whether a file is terms as the OEIS or a program lists them. A spreadsheet's numbers stay text.
pub(super) fn resembles(text: &str) -> bool {
    let Ok(digits) = digits(text) else { return false };
    if is_b_file(text) {
        let has_cells = rows(text).0.any(|(_, row)| row.contains([',', ';']));
        return 2 * digits.len() >= LEAST_NUMBERS && !has_cells;
    }
    digits.len() >= LEAST_NUMBERS && is_one_list(text) && !has_header(text)
}

pub(super) fn read(text: &str, notes: &mut Notes) -> Result<String> {
    let digits = digits(text)?;
    if digits.is_empty() {
        return Err(damaged("there are no terms"));
    }
    let (kind, dropped) = match is_b_file(text) {
        true => ("a b-file", "the indexes are dropped"),
        false => ("the terms of a sequence", "what stands between them is dropped"),
    };
    notes.add(format!(
        "This is taken as {kind}: each term is a symbol, and {dropped}. Choose the format \"text\" for the file as it is."
    ));
    if let (_, Some(title)) = rows(text) {
        notes.add(format!("What stands above the terms, up to line {title}, is skipped."));
    }
    Ok(digits)
}
