//! The rules as the user wrote them, tied to the rules of their normal form.

use std::ops::Range;
use std::sync::OnceLock;

use super::source::{Extent, Place, Warning, places};
use crate::error::Location;
use crate::grammar::{Grammar, RuleId};
use crate::span::Pos;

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

    /// Where the name is defined; line 0 for a group.
    pub fn location(&self, id: WrittenId) -> Location {
        self.places.get_or_init(|| places(&self.source, &self.heads))[id.index()].into()
    }

    /// The rule of the normal form with the same text, which `B = A` shares with A. `None` if the
    /// rule is unused, or only used trimmed.
    pub fn rule(&self, id: WrittenId) -> Option<RuleId> {
        self.definitions[id.index()].rule
    }

    /// Adds a warning, before those of the same place and of later ones.
    pub(super) fn warn(&mut self, location: Location, message: &str) {
        let place = |at: Location| (at.line, at.column);
        let before = self.warnings.partition_point(|it| place(it.location) < place(location));
        self.warnings.insert(before, Warning { message: message.into(), location });
    }

    /// Makes the grammar print as the `original` that its text was rewritten from, line for line.
    pub(super) fn print_as(&mut self, original: &str) {
        self.places.get_or_init(|| places(&self.source, &self.heads));
        self.source = original.into();
    }

    /// Where the rule with this name is defined, unless it is the start already.
    pub(super) fn other_start(&self, name: &str) -> Option<Extent> {
        let id = self.ids().find(|&id| !name.is_empty() && self.names.get(id) == name)?;
        (id != self.start).then(|| self.heads[id.index()])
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

/// Many short strings in one allocation.
#[derive(Debug, Default)]
pub(super) struct NameList {
    text: String,
    ends: Vec<u32>,
}

impl NameList {
    pub fn get(&self, id: WrittenId) -> &str {
        let start = id.index().checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[id.index()] as usize]
    }

    pub fn ids(&self) -> impl Iterator<Item = WrittenId> {
        (0..self.ends.len() as u32).map(WrittenId)
    }

    pub fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len() as u32);
    }
}
