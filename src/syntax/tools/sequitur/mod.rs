//! The grammars that Sequitur and its ports print: a numbered rule on each line, rule 0 first.
//!
//! ```text
//! 0 -> 1 _ 1 s                  Usage   Rule
//! 1 -> c a t        cat          0      R0 -> R1 _ R1 s
//!                                2      R1 -> c a t
//! ```

mod columns;
mod digits;
mod line;

use super::listing::{Fit, Item, Listing, Rule, damage};
use crate::error::Result;
use crate::syntax::source::{Extent, is_blank};
use digits::Digits;
use line::Line;

/// Lines above the first rule that are skipped.
const MOST_TITLES: usize = 3;

/// The lines that are not blank. Sequitur prints a carriage return as it is, with a space after
/// it, so one ends a line only before a line feed or in a file without any.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let has_line_feeds = text.trim().contains('\n');
    let is_terminal = |after: &str| after.starts_with(' ') && Line::new(after).is_none();
    let end = if has_line_feeds || text.split('\r').skip(1).any(is_terminal) { '\n' } else { '\r' };
    let all = text.split(end).map(|line| line.trim_end_matches(['\r', '\n']));
    all.filter(|line| !line.chars().all(is_blank) && !line.starts_with("```"))
}

/// The header of the Java and Python ports, or the totals that `-t` prints last.
fn is_frame(line: &str) -> bool {
    let words = || line.split(is_blank).filter(|word| !word.is_empty());
    words().eq(["Usage", "Rule"]) || words().rev().take(2).eq(["space", "total"])
}

/// The rules, if rule 0 comes first and most lines are rules.
fn rules(text: &str) -> Option<Vec<Line<'_>>> {
    let mut lines = lines(text).filter(|line| !is_frame(line)).map(Line::new);
    let first = lines.by_ref().take(MOST_TITLES + 1).flatten().next()?;
    let mut rules = vec![Some(first).filter(|first| first.number == 0)?];
    let mut others = 0;
    for line in lines {
        others += usize::from(line.is_none());
        rules.extend(line);
    }
    (others <= rules.len()).then_some(rules)
}

/// Whether the layout is one that no one writes by hand.
fn is_printed(rules: &[Line]) -> bool {
    rules[0].has_usage || columns::are_present(rules)
}

fn has_only_items(rules: &[Line]) -> bool {
    let is_item = |word| line::item(word).is_some_and(|item| item != Item::Rule(0));
    rules.iter().all(|rule| rule.words(rule.body).all(is_item))
}

pub(super) fn resembles(text: &str) -> bool {
    rules(text).is_some_and(|rules| is_printed(&rules) || has_only_items(&rules))
}

pub(super) fn fit(text: &str) -> Fit {
    let Some(rules) = rules(text) else { return Fit::No };
    if is_printed(&rules) || lines(text).any(is_frame) {
        return Fit::Sure;
    }
    let words = rules.iter().flat_map(|rule| rule.words(rule.body));
    let mut marks = words.filter(|word| !word.chars().all(char::is_alphanumeric)).peekable();
    if marks.peek().is_none() || !has_only_items(&rules) {
        return Fit::No;
    }
    let is_escape = |word: &str| line::item(word) != word.parse::<char>().ok().map(Item::from);
    if ends_lines_with_space(&rules) || marks.any(is_escape) { Fit::Sure } else { Fit::Doubtful }
}

/// The original prints a space after each item. A paste may lose the very last.
fn ends_lines_with_space(rules: &[Line]) -> bool {
    rules[..rules.len().max(2) - 1].iter().all(|rule| rule.body.ends_with(rule.space))
}

pub(super) fn read(text: &str) -> Result<Listing> {
    let mut listing = Listing::default();
    let rules = all_rules(text, &mut listing)?;
    let start = Extent::of_part(text, rules[0].head);
    let has_columns = columns::are_present(&rules);
    if has_columns {
        let remark = "the counts and expansions beside the rules are skipped";
        listing.warnings.push((start, remark.into()));
    }
    let is_padded = has_columns && rules[0].number == 0 && columns::are_padded(&rules);
    let digits = if is_padded { Some(Digits::of(text, &rules)?) } else { None };
    for rule in &rules {
        let body = if has_columns { columns::cut(rule).items } else { rule.body };
        let items = items(rule, body, digits.as_ref()).map_err(|word| {
            let cause = format!("\"{word:.20}\" is neither a rule nor a terminal");
            damage(text, Extent::of_part(text, word), &cause)
        })?;
        listing.rules.push(Rule {
            number: rule.number,
            head: Extent::of_part(text, rule.head),
            items,
        });
    }
    listing.prefix = if rules[0].has_usage { "R" } else { "" };
    listing.check_whole(text)?;
    if has_columns {
        columns::check(text, &rules)?;
    } else if ends_lines_with_space(&rules) && rules.len() > 1 && !text.ends_with(is_blank) {
        listing.doubt_last_line(text)?;
    }
    // The web demo, which has its own arrow, prints no bare digits.
    let is_web_demo = text[start.end as usize..].trim_start().starts_with('→');
    if digits.is_some_and(|digits| digits.is_assumed) && !is_web_demo {
        let remark = "every number in rule 0 is taken as a rule, since scikit-sequitur prints a digit alike; if the text has digits, save json.dumps(grammar) instead";
        listing.warnings.push((start, remark.into()));
    }
    Ok(listing)
}

/// The rules, of which there is one at least. Any other line is refused, but for a few titles.
fn all_rules<'a>(text: &'a str, listing: &mut Listing) -> Result<Vec<Line<'a>>> {
    let mut rules = Vec::new();
    for line in lines(text).filter(|line| !is_frame(line)) {
        match Line::new(line) {
            Some(rule) => rules.push(rule),
            None if rules.is_empty() && listing.warnings.len() < MOST_TITLES => {
                let remark = "this line, above the first rule, is skipped";
                listing.warnings.push((Extent::of_part(text, line), remark.into()));
            }
            None => {
                let cause = "this is not a rule such as 0 -> 1 a";
                return Err(damage(text, Extent::of_part(text, line), cause));
            }
        }
    }
    if !rules.iter().any(|rule| rule.number == 0) {
        return Err(damage(text, Default::default(), "rule 0 is missing"));
    }
    Ok(rules)
}

/// The items of a right side, or the word that is none. With `digits`, terminals are printed as
/// they are, as by scikit-sequitur: digits and whole words too.
fn items<'a>(
    rule: &Line,
    body: &'a str,
    digits: Option<&Digits>,
) -> std::result::Result<Vec<Item>, &'a str> {
    let mut items = Vec::new();
    for word in rule.words(body) {
        let item = if rule.has_usage { line::lettered_item(word) } else { line::item(word) };
        let is_as_printed = digits.is_some_and(|digits| item.is_none() || digits.contains(word));
        match item {
            _ if is_as_printed => items.extend(word.chars().map(Item::from)),
            Some(Item::Rule(0)) | None => return Err(word),
            Some(item) => items.push(item),
        }
    }
    Ok(items)
}
