//! What is known about a grammar beyond its normal form: the rules as written, and records.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::Records;
use super::names::NameList;
use super::source::{Extent, Place, places};
use crate::error::Location;
use crate::grammar::{Grammar, RuleId};
use crate::span::{Pos, Span};

#[derive(Clone, Debug, Default)]
pub(crate) struct Annotations {
    written: Option<Arc<Written>>,
    records: Records,
    /// The id of the format of the file that the grammar came from.
    format: Option<&'static str>,
    /// What reading that file skipped or guessed.
    file_warnings: Vec<String>,
}

impl From<Records> for Annotations {
    fn from(records: Records) -> Self {
        Self::new(None, records)
    }
}

impl Annotations {
    pub(super) fn new(written: Option<Written>, records: Records) -> Self {
        Self { written: written.map(Arc::new), records, ..Self::default() }
    }

    /// The same, for a grammar that came from a file.
    pub fn of_file(self, format: &'static str, file_warnings: Vec<String>) -> Self {
        Self { format: Some(format), file_warnings, ..self }
    }

    pub fn format(&self) -> Option<&'static str> {
        self.format
    }

    /// What reading skipped or guessed, a sentence each.
    pub fn warnings(&self) -> Vec<String> {
        let of_source = self.written().into_iter().flat_map(|written| &written.warnings);
        self.file_warnings.iter().cloned().chain(of_source.map(Warning::sentence)).collect()
    }

    pub fn records(&self) -> &Records {
        &self.records
    }

    /// The rules as the user wrote them, if the grammar was read from grammar text. Otherwise rule
    /// `i` is printed as `X{i + 1}`.
    pub fn written(&self) -> Option<&Written> {
        self.written.as_deref()
    }

    /// The positions of the symbols that keep records apart, ascending. Each such symbol occurs
    /// once in the text.
    pub fn record_breaks(&self) -> &[Pos] {
        &self.records.breaks
    }

    /// One name more than there are breaks, or none if the text is not made of records.
    pub fn record_names(&self) -> &[String] {
        &self.records.names
    }

    /// What still holds of another grammar for the same text.
    pub fn of_text(&self) -> Self {
        self.records.clone().into()
    }

    /// What still holds of a part of the text.
    pub fn of_slice(&self, span: Span) -> Self {
        self.records.of_slice(span).into()
    }

    /// What still holds of the reversal of a text of length `len`.
    pub fn of_reverse(&self, len: Pos) -> Self {
        self.records.of_reverse(len).into()
    }
}

/// The number of a written rule, in the order of the source. A group in parentheses counts as
/// a rule with an empty name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct WrittenId(pub u32);

impl WrittenId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One item of a written right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Item {
    pub base: Base,
    pub form: Form,
    /// Derives the whole item. A power's exponent is this rule's length over the base's.
    pub rule: RuleId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Base {
    Written(WrittenId),
    /// So many terminals, quoted or bare.
    Terminals(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Plain,
    /// The base, repeated.
    Power,
    /// A prefix of the base; the rest of the base is where the next item starts.
    Trimmed,
}

/// Something in grammar text that is allowed but may not be meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Warning {
    pub message: String,
    pub location: Location,
}

impl Warning {
    pub fn sentence(&self) -> String {
        format!("Line {}: {}.", self.location.line, self.message)
    }
}

/// A start rule written as `A^[d] B`.
#[derive(Debug)]
pub(crate) struct Overlap {
    /// A grammar whose start rule is the pair `A B`, with all of A. Its rules have their own numbers.
    pub untrimmed: Grammar,
    /// The number d of symbols that A and B share.
    pub length: Pos,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Definition {
    pub rule: Option<RuleId>,
    pub items: Range<u32>,
}

/// The rules of grammar text, tied to the rules of its normal form.
#[derive(Debug, Default)]
pub(crate) struct Written {
    pub start: WrittenId,
    pub overlap: Option<Overlap>,
    /// In the order of the source.
    pub warnings: Vec<Warning>,
    pub(super) source: Box<str>,
    pub(super) names: NameList,
    /// Where each name is defined. Lines and columns are counted when one is first asked for.
    pub(super) heads: Vec<Extent>,
    pub(super) places: OnceLock<Vec<Place>>,
    pub(super) definitions: Vec<Definition>,
    pub(super) items: Vec<Item>,
    /// For each rule of the normal form, the written rule that made it.
    pub(super) owners: Vec<Option<WrittenId>>,
}

impl Written {
    pub fn ids(&self) -> impl ExactSizeIterator<Item = WrittenId> + use<> {
        (0..self.definitions.len() as u32).map(WrittenId)
    }

    /// The name, spelt `X1` for `X_{1}`; empty for a group.
    #[cfg(any(test, feature = "wasm"))]
    pub fn name(&self, id: WrittenId) -> &str {
        self.names.get(id)
    }

    /// Where the name is defined; line 0 for a group.
    pub fn location(&self, id: WrittenId) -> Location {
        self.places.get_or_init(|| places(&self.source, &self.heads))[id.index()].into()
    }

    /// The rule of the normal form with the same text, which `B = A` shares with A. `None` if the
    /// rule is unused, or only used trimmed.
    pub fn rule(&self, id: WrittenId) -> Option<RuleId> {
        self.definitions[id.index()].rule
    }

    /// The right side; empty where [`Self::rule`] is `None`.
    #[cfg(any(test, fuzzing, feature = "wasm"))]
    pub fn items(&self, id: WrittenId) -> &[Item] {
        let Range { start, end } = self.definitions[id.index()].items;
        &self.items[start as usize..end as usize]
    }

    /// The named rule that a rule of the normal form stands for, or `None` for a helper. Of A and
    /// its alias `B = A`, that is A.
    #[cfg(any(test, feature = "wasm"))]
    pub fn owner(&self, rule: RuleId) -> Option<WrittenId> {
        self.owners[rule.index()].filter(|&id| !self.name(id).is_empty())
    }

    /// Follows the rules to their `numbers` in the finished grammar. `order` has children first.
    pub(super) fn renumber(
        &mut self,
        numbers: &[Option<RuleId>],
        order: &[WrittenId],
        size: usize,
    ) {
        self.owners = vec![None; size];
        for &id in order {
            let Definition { rule, items } = &mut self.definitions[id.index()];
            *rule = rule.and_then(|rule| numbers[rule.index()]);
            let Some(rule) = rule else {
                *items = 0..0;
                continue;
            };
            self.owners[rule.index()].get_or_insert(id);
            for item in &mut self.items[items.start as usize..items.end as usize] {
                item.rule = numbers[item.rule.index()].expect("a kept rule keeps its items");
            }
        }
    }
}
