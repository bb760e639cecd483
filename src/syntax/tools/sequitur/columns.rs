//! What Sequitur prints after a rule's items: counts, and the rule's expansion.
//!
//! A column is an expansion if it is the rule's items in a row, with each rule replaced by its own
//! column. If that holds of every rule, each column equals its rule's text, and nothing is expanded.

use crate::syntax::source::Extent;
use rustc_hash::FxHashMap;

use super::line::{Line, item};
use crate::error::Result;
use crate::syntax::tools::listing::damage;
use crate::syntax::tools::parts::number;

const NO_BREAK: char = '\u{a0}';
/// The web demo and scikit-sequitur pad to `PADDED_TO`, so from here on one space is all they add.
const FULL_LINE: usize = 44;
const PADDED_TO: usize = 50;

/// What stands between the items and the column.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    /// There is no column.
    None,
    /// One space, as between any two items.
    Narrow,
    Padding,
    Tab,
}

pub(super) struct Cut<'a> {
    pub items: &'a str,
    gap: Gap,
    expansion: Option<&'a str>,
}

/// Parts a line where a column would start. Rule 0 never has one.
pub(super) fn cut<'a>(line: &Line<'a>) -> Cut<'a> {
    let whole = Cut { items: line.body, gap: Gap::None, expansion: None };
    if line.number == 0 || line.has_usage {
        return whole;
    }
    let tab = if line.space == '\t' { "\t\t" } else { "\t" };
    if let Some((items, cells)) = line.body.trim_end_matches([' ', '\t']).split_once(tab) {
        let is_count = |cell: &str| number(cell.trim_matches(['(', ')', ' '])).is_some();
        let expansion = cells.split('\t').find(|cell| !cell.is_empty() && !is_count(cell));
        return Cut { items, gap: Gap::Tab, expansion };
    }
    let body = line.body.trim_end_matches([' ', '\t', line.space]);
    let Some(word) = line.words(body).last() else { return whole };
    let word = word.rsplit(NO_BREAK).next().filter(|last| !last.is_empty()).unwrap_or(word);
    let before = &body[..body.len() - word.len()];
    let items = before.trim_end_matches([' ', line.space, NO_BREAK]);
    let gap = match before[items.len()..].chars().count() {
        _ if items.is_empty() => return whole,
        2.. => Gap::Padding,
        _ if item(word).is_some() => return whole,
        _ if items.chars().count() >= FULL_LINE => Gap::Padding,
        _ => Gap::Narrow,
    };
    Cut { items, gap, expansion: Some(word) }
}

/// A rule other than the start, with its column checked.
struct Judged<'l, 'a> {
    rule: &'l Line<'a>,
    cut: Cut<'a>,
    is_expansion: bool,
    /// The numbers among its items that the expansion shows to be terminals.
    digits: Vec<&'a str>,
}

fn judged<'l, 'a>(rules: &'l [Line<'a>]) -> Vec<Judged<'l, 'a>> {
    let cuts = || rules.iter().filter(|rule| rule.number > 0).map(|rule| (rule, cut(rule)));
    let columns: FxHashMap<u32, &str> =
        cuts().filter_map(|(rule, cut)| Some((rule.number, cut.expansion?))).collect();
    let judge = |(rule, cut)| {
        let digits = spell(rule, &cut, &columns);
        Judged { rule, cut, is_expansion: digits.is_some(), digits: digits.unwrap_or_default() }
    };
    cuts().map(judge).collect()
}

/// If a rule's items spell its column: the numbers among them that do so as digits. A number is
/// taken as a rule wherever that fits.
fn spell<'a>(rule: &Line, cut: &Cut<'a>, columns: &FxHashMap<u32, &str>) -> Option<Vec<&'a str>> {
    // With `-d`, the expansion has a space after each number. A carriage return at its end was
    // taken for a part of the line end.
    let spaces = [' ', rule.space, '\r'];
    let mut rest = cut.expansion?;
    let mut digits = Vec::new();
    for word in rule.words(cut.items) {
        rest = rest.trim_start_matches(spaces);
        let child = number(word).filter(|&child| child != rule.number);
        let column = child.and_then(|child| columns.get(&child));
        match column.and_then(|column| rest.strip_prefix(column.trim_matches(spaces))) {
            Some(after) => rest = after,
            None => {
                rest = rest.strip_prefix(word.trim_matches(spaces))?;
                digits.extend(number(word).map(|_| word));
            }
        }
    }
    rest.trim_matches(spaces).is_empty().then_some(digits)
}

pub(super) fn are_present(rules: &[Line]) -> bool {
    let judged = judged(rules);
    let all_spell = judged.len() >= 2 && judged.iter().all(|line| line.is_expansion);
    // The start of a long file may hold no rule that can be checked.
    let all_padded = judged.len() >= 20 && judged.iter().all(Judged::has_padded_word);
    all_spell || all_padded || judged.iter().any(Judged::is_telling)
}

impl Judged<'_, '_> {
    /// Whether this line alone shows that the rules have a column.
    fn is_telling(&self) -> bool {
        let space = self.rule.space;
        match self.cut.gap {
            Gap::Tab if self.cut.items.ends_with(space) || space == '\t' => true,
            Gap::Tab | Gap::Padding => self.is_expansion,
            Gap::Narrow | Gap::None => false,
        }
    }

    fn has_padded_word(&self) -> bool {
        self.cut.gap == Gap::Padding && self.cut.expansion.is_some_and(|word| item(word).is_none())
    }
}

/// The numbers that the columns show to be terminals, in the order of the text.
pub(super) fn digits<'a>(rules: &[Line<'a>]) -> Vec<&'a str> {
    judged(rules).into_iter().flat_map(|line| line.digits).collect()
}

/// Whether a column stands just where the tools put it, and so was hardly typed by hand.
pub(super) fn are_as_printed(text: &str, rules: &[Line]) -> bool {
    let offset = |word| Extent::of_part(text, word).start as usize;
    rules.iter().any(|rule| {
        let before = cut(rule).expansion.map(|word| &text[offset(rule.head)..offset(word)]);
        before.is_some_and(|before| before.chars().count() == PADDED_TO)
    })
}

pub(super) fn are_padded(rules: &[Line]) -> bool {
    rules.iter().all(|rule| cut(rule).gap != Gap::Tab)
}

/// Refuses a rule that lacks the column of the others, or whose expansion is not its text.
pub(super) fn check(text: &str, rules: &[Line]) -> Result<()> {
    let judged = judged(rules);
    let refuse =
        |line: &Judged, cause| Err(damage(text, Extent::of_part(text, line.rule.head), cause));
    if let Some(line) = judged.iter().find(|line| line.cut.gap == Gap::None) {
        return refuse(line, "this rule lacks the column that the others have");
    }
    let has_expansions = judged.iter().any(|line| line.cut.expansion.is_some());
    let has_digit = |cut: &Cut| cut.expansion.is_some_and(|it| it.contains(char::is_numeric));
    match judged.iter().rfind(|line| has_expansions && !line.is_expansion) {
        Some(line) if line.cut.gap != Gap::Tab && has_digit(&line.cut) => {
            let cause =
                "this rule's digits cannot be told from rules; save json.dumps(grammar) instead";
            Err(Extent::of_part(text, line.rule.head).error(text, cause))
        }
        Some(line) => refuse(line, "the expansion beside this rule is not its text"),
        None => Ok(()),
    }
}
