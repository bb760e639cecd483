//! The records of a text, such as the sequences of a FASTA file.
//!
//! An otherwise unused symbol that occurs once stands between each two records, so no repetition spans
//! them. In grammar text, one `#> name` comment for each record declares them.

use std::ops::{Range, RangeInclusive};

use rustc_hash::FxHashSet;

use super::source::{Extent, Source};
use crate::grammar::{Grammar, Rule};
use crate::span::{Pos, Span};

/// The symbols that may keep records apart, in the order of their use: the two private-use planes,
/// and then ten planes in which Unicode has assigned nothing.
const SEPARATORS: [RangeInclusive<char>; 2] = ['\u{f0000}'..=char::MAX, '\u{40000}'..='\u{dffff}'];

pub(crate) fn is_separator(symbol: char) -> bool {
    SEPARATORS.iter().any(|range| range.contains(&symbol))
}

/// The separator after so many others, unless they are used up.
pub(crate) fn separator(earlier: usize) -> Option<char> {
    let [private, unassigned] = SEPARATORS;
    // `nth` jumps within one range, but would walk through the first of a chain.
    let (mut range, place) = match earlier.checked_sub(private.clone().count()) {
        None => (private, earlier),
        Some(place) => (unassigned, place),
    };
    range.nth(place)
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Records {
    /// Empty if the text is not made of records.
    pub names: Vec<String>,
    /// The positions of the separators, ascending; one fewer than the names.
    pub breaks: Vec<Pos>,
}

impl Records {
    /// Finds where the records with these names lie. Fails, with the number of separators in the
    /// text, unless it has a different one between each two.
    pub fn named(names: Vec<String>, grammar: &Grammar) -> Result<Self, Pos> {
        let mut symbols = Vec::new();
        let mut rules = Vec::new();
        for (id, rule) in grammar.rules() {
            if let Rule::Terminal(symbol) = rule
                && is_separator(symbol)
            {
                symbols.push(symbol);
                rules.push(id);
            }
        }
        let of_separators =
            |values: Vec<Pos>| -> Vec<Pos> { rules.iter().map(|id| values[id.index()]).collect() };
        let occurrences: Pos = of_separators(grammar.node_counts()).iter().sum();
        symbols.sort_unstable();
        symbols.dedup();
        if symbols.len() + 1 != names.len() || occurrences != symbols.len() as Pos {
            return Err(occurrences);
        }
        let mut breaks = of_separators(grammar.first_starts());
        breaks.sort_unstable();
        Ok(Self { names, breaks })
    }

    /// Where the records lie in a text of length `len`.
    pub fn spans(&self, len: Pos) -> impl Iterator<Item = Range<Pos>> {
        let starts = std::iter::once(0).chain(self.breaks.iter().map(|at| at + 1));
        let ends = self.breaks.iter().copied().chain([len]);
        starts.zip(ends).map(|(start, end)| start..end).take(self.names.len())
    }

    /// The index and the word of each name whose first word an earlier one has too. Tables call a
    /// record by that word, and `js/names.js` numbers equal ones.
    pub fn namesakes(&self) -> impl Iterator<Item = (usize, &str)> {
        let mut seen = FxHashSet::default();
        self.names.iter().enumerate().filter_map(move |(index, name)| {
            let word = name.split_whitespace().next()?;
            (!seen.insert(word)).then_some((index, word))
        })
    }

    pub(super) fn of_slice(&self, span: Span) -> Self {
        let [first, last] =
            [span.start, span.end].map(|end| self.breaks.partition_point(|&at| at < end));
        Self {
            names: self.names.get(first..=last).unwrap_or_default().to_vec(),
            breaks: self.breaks[first..last].iter().map(|at| at - span.start).collect(),
        }
    }

    pub(super) fn of_reverse(&self, len: Pos) -> Self {
        Self {
            names: self.names.iter().rev().cloned().collect(),
            breaks: self.breaks.iter().rev().map(|at| len - 1 - at).collect(),
        }
    }
}

/// The records that `#>` comments declare, if the text has the separators for them.
pub(super) fn declared(source: &mut Source, names: &[Extent], grammar: &Grammar) -> Records {
    let Some(&first) = names.first() else { return Records::default() };
    let trimmed = names.iter().map(|name| name.of(source.text).trim().into()).collect();
    let records = Records::named(trimmed, grammar).unwrap_or_else(|separators| {
        source.warn(first, || {
            format!(
                "these {} record names are ignored: the text needs a different separator between each two records, and has {separators} in all",
                names.len()
            )
        });
        Records::default()
    });
    if let Some((index, word)) = records.namesakes().next() {
        source.warn(names[index], || {
            format!("an earlier record is called {word} too, so tables add a number to this one")
        });
    }
    records
}
