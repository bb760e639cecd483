//! The records of a text, such as the sequences of a FASTA file.
//!
//! A private-use symbol that occurs once stands between each two records, so no repetition spans
//! them. In grammar text, one `#> name` comment for each record declares them.

use std::ops::{Range, RangeInclusive};

use super::source::{Extent, Source};
use crate::grammar::{Grammar, Rule};
use crate::span::{Pos, Span};

/// The symbols that may keep records apart.
pub(crate) const SEPARATORS: RangeInclusive<char> = '\u{f0000}'..=char::MAX;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Records {
    /// Empty if the text is not made of records.
    pub names: Vec<String>,
    /// The positions of the separators, ascending; one fewer than the names.
    pub breaks: Vec<Pos>,
}

impl Records {
    /// Where the records lie in a text of length `len`.
    pub fn spans(&self, len: Pos) -> impl Iterator<Item = Range<Pos>> {
        let starts = std::iter::once(0).chain(self.breaks.iter().map(|at| at + 1));
        let ends = self.breaks.iter().copied().chain([len]);
        starts.zip(ends).map(|(start, end)| start..end).take(self.names.len())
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
    let (counts, starts) = (grammar.node_counts(), grammar.first_starts());
    let (mut symbols, mut breaks, mut occurrences) = (Vec::new(), Vec::new(), 0);
    for (id, rule) in grammar.rules() {
        if let Rule::Terminal(symbol) = rule
            && SEPARATORS.contains(&symbol)
        {
            symbols.push(symbol);
            breaks.push(starts[id.index()]);
            occurrences += counts[id.index()];
        }
    }
    symbols.sort_unstable();
    symbols.dedup();
    breaks.sort_unstable();
    if symbols.len() + 1 == names.len() && occurrences == symbols.len() as Pos {
        let names = names.iter().map(|name| name.of(source.text).trim().into()).collect();
        return Records { names, breaks };
    }
    source.warn(first, || {
        format!(
            "these {} record names are ignored: the text needs a different separator between each two records, and has {occurrences} in all",
            names.len()
        )
    });
    Records::default()
}
