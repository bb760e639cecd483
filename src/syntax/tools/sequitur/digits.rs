//! scikit-sequitur prints a digit of the text just as it prints the number of a rule.
//!
//! A rule's column shows which of its numbers are digits. Rule 0 has no column, so there two facts
//! about Sequitur must decide: rules are numbered as they first appear, and each is used twice.
//!
//! ```text
//! 0 -> 2 1 x 1 2 2       the first 2 comes before any 1, so it is a digit,
//! 1 -> a 2       a2      and the column shows that this one is too;
//! 2 -> b c       bc      rule 2 then needs both of the others
//! ```

use rustc_hash::FxHashMap;

use super::columns;
use super::line::Line;
use crate::error::Result;
use crate::syntax::source::Extent;
use crate::syntax::tools::parts::number;

/// A word that is a number, and its value.
type Number<'a> = (&'a str, u32);

pub(super) struct Digits<'a> {
    /// The numbers that are terminals, in the order of the text.
    found: Vec<&'a str>,
    /// Whether the text seems to have no digits, though a rule in rule 0 could be one.
    pub is_assumed: bool,
}

impl<'a> Digits<'a> {
    pub fn contains(&self, word: &str) -> bool {
        self.found.binary_search_by_key(&word.as_ptr(), |digit| digit.as_ptr()).is_ok()
    }

    /// Refuses a text that has digits if a number of rule 0 can be either.
    pub fn of(text: &str, rules: &[Line<'a>]) -> Result<Self> {
        let mut digits = Self { found: columns::digits(rules), is_assumed: false };
        let mut uses = FxHashMap::default();
        for (word, rule) in rules[1..].iter().flat_map(numbers) {
            if !digits.contains(word) {
                *uses.entry(rule).or_default() += 1;
            }
        }
        let count = rules.len() as u32;
        let mut start = Start::of(&rules[0], count, columns::are_as_printed(text, rules), &uses);
        if (1..count).any(|rule| start.uses(rule) < 2) {
            // Sequitur did not make this grammar, so the order of its numbers tells nothing.
            start = Start::of(&rules[0], count, false, &uses);
        }
        let is_either = |&&(_, rule): &&Number| rule >= count || start.uses(rule) > 2;
        let either = start.others.iter().find(is_either);
        digits.found = [&start.digits[..], &digits.found].concat();
        match either {
            Some(&(word, _)) if !digits.found.is_empty() => {
                let cause = format!(
                    "this {word} can be a rule or a digit of the text, which scikit-sequitur prints alike; save json.dumps(grammar) instead"
                );
                Err(Extent::of_part(text, word).error(text, cause))
            }
            _ => Ok(Self { is_assumed: either.is_some(), ..digits }),
        }
    }
}

fn numbers<'a>(rule: &Line<'a>) -> impl Iterator<Item = Number<'a>> + use<'a> {
    rule.words(columns::cut(rule).items).filter_map(|word| Some((word, number(word)?)))
}

/// The numbers of rule 0.
struct Start<'a> {
    /// Those that can be no rule.
    digits: Vec<&'a str>,
    others: Vec<Number<'a>>,
    /// How often each rule is used, if all the others are rules.
    uses: FxHashMap<u32, u32>,
}

impl<'a> Start<'a> {
    /// There are `count` rules, and the later ones have these `uses`.
    fn of(start: &Line<'a>, count: u32, is_in_order: bool, uses: &FxHashMap<u32, u32>) -> Self {
        // A file that is cut off names its missing rules at least twice in all.
        let is_whole = is_in_order && numbers(start).filter(|&(_, rule)| rule >= count).count() < 2;
        let mut sorted = Self { digits: Vec::new(), others: Vec::new(), uses: uses.clone() };
        let mut highest = 0;
        for (word, rule) in numbers(start) {
            let is_too_early = rule.saturating_sub(1) > highest;
            let is_digit = match rule {
                0 => true,
                _ if rule < count => is_too_early && is_in_order,
                _ => is_whole || is_too_early && word.len() == 1,
            };
            if is_digit {
                sorted.digits.push(word);
            } else {
                highest = highest.max(rule);
                sorted.others.push((word, rule));
                *sorted.uses.entry(rule).or_default() += 1;
            }
        }
        sorted
    }

    fn uses(&self, rule: u32) -> u32 {
        self.uses.get(&rule).copied().unwrap_or(0)
    }
}
