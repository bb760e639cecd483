//! The families of results that each rule owns: the compact form of all runs or all palindromes.
//!
//! Every node of a rule owns the same results, so they are found and kept once for each rule. A
//! hundred rules thus describe more runs than any memory could list:
//!
//! ```
//! let fibonacci = slp_playground::Slp::parse(&(3..=100).fold(
//!     String::from("X1 = b; X2 = a"),
//!     |rules, k| format!("{rules}; X{k} = X{} X{}", k - 1, k - 2),
//! ))?;
//! assert_eq!(fibonacci.count_runs(..)?, 270_603_704_689_413_492_095);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::Boundary;
use crate::error::Result;
use crate::grammar::{Grammar, Node, Rule, RuleId};
use crate::span::Pos;
use crate::{limits, progress};

/// Results that differ in one arithmetic progression, and so take constant space.
pub(crate) trait Family: Copy {
    fn shift(self, by: Pos) -> Self;
    /// The three numbers that describe a family of one. Nearly all are, and most fit in 32 bits.
    fn as_single(self) -> Option<[Pos; 3]>;
    fn single(numbers: [Pos; 3]) -> Self;
}

/// Joins neighbours in a sorted list for as long as `join` can, giving the family and its size. Any
/// two results are a step apart, so only three or more are joined.
pub(super) fn join_neighbours<F: Copy>(
    found: &mut Vec<F>,
    join: impl Fn(F, F) -> Option<(F, Pos)>,
) {
    let mut kept = 0;
    let mut at = 0;
    while at < found.len() {
        let mut family = found[at];
        let mut size = 1;
        let mut end = at + 1;
        while let Some(joined) = found.get(end).and_then(|&next| join(family, next)) {
            (family, size) = joined;
            end += 1;
        }
        if size > 2 {
            found[kept] = family;
            at = end;
        } else {
            found[kept] = found[at];
            at += 1;
        }
        kept += 1;
    }
    found.truncate(kept);
}

/// Positions are kept as offsets from the owner's boundary.
pub(crate) struct Catalog<F> {
    /// The families of one whose numbers fit in 32 bits.
    narrow: Vec<[i32; 3]>,
    /// All other families.
    wide: Vec<F>,
    /// Where the families of each rule start; then those of the text's ends.
    starts: Vec<Places>,
}

/// A place in each of a catalog's two lists.
#[derive(Clone, Copy, Default)]
struct Places {
    narrow: u32,
    wide: u32,
}

impl<F: Family> Catalog<F> {
    /// Asks `find` for the families at one node of each rule, and at the ends of the text.
    pub(super) fn build(
        grammar: &Grammar,
        stage: &'static str,
        mut find: impl FnMut(&Boundary, &mut Vec<F>) -> Result<()>,
    ) -> Result<Self> {
        Self::build_on_earlier(grammar, stage, |_, boundary, found| find(boundary, found))
    }

    /// Like [`Self::build`], but `find` may read the families of the earlier rules.
    pub(super) fn build_on_earlier(
        grammar: &Grammar,
        stage: &'static str,
        mut find: impl FnMut(&Self, &Boundary, &mut Vec<F>) -> Result<()>,
    ) -> Result<Self> {
        let mut starts = Vec::with_capacity(grammar.size() + 2);
        starts.push(Places::default());
        let mut catalog = Self { narrow: Vec::new(), wide: Vec::new(), starts };
        let mut found = Vec::new();
        for ((rule, _), start) in grammar.rules().zip(grammar.first_starts()) {
            progress::tick(stage, rule.index(), grammar.size());
            if let Some(boundary) = Boundary::of_node(grammar, Node { rule, start }) {
                find(&catalog, &boundary, &mut found)?;
                if !found.is_empty() {
                    catalog.take(&mut found, boundary.at)?;
                }
            }
            catalog.close();
        }
        for boundary in Boundary::of_ends(grammar) {
            find(&catalog, &boundary, &mut found)?;
            catalog.take(&mut found, 0)?;
        }
        catalog.close();
        catalog.narrow.shrink_to_fit();
        catalog.wide.shrink_to_fit();
        Ok(catalog)
    }

    /// Moves an owner's families into the catalog, as offsets from `origin`.
    fn take(&mut self, found: &mut Vec<F>, origin: Pos) -> Result<()> {
        for family in found.drain(..).map(|family| family.shift(-origin)) {
            match family.as_single().map(|numbers| numbers.map(i32::try_from)) {
                Some([Ok(a), Ok(b), Ok(c)]) => self.narrow.push([a, b, c]),
                _ => self.wide.push(family),
            }
        }
        let bytes = size_of_val(&self.narrow[..]) + size_of_val(&self.wide[..]);
        limits::check(bytes as u128, limits::CATALOG_BYTES, "bytes of results")
    }

    /// Ends the families of one owner.
    fn close(&mut self) {
        self.starts.push(Places { narrow: self.narrow.len() as u32, wide: self.wide.len() as u32 });
    }

    /// The number of families kept.
    pub fn size(&self) -> usize {
        self.narrow.len() + self.wide.len()
    }

    /// The families that a node owns, at their places in the text.
    pub fn of_node(&self, grammar: &Grammar, node: Node) -> impl Iterator<Item = F> {
        let boundary = match grammar.rule(node.rule) {
            Rule::Pair(left, _) => node.start + grammar.len_of(left),
            Rule::Terminal(_) => node.start,
        };
        self.of_rule(node.rule).map(move |family| family.shift(boundary))
    }

    /// The families of a node, or with none, those that reach an end of the text.
    pub fn of_owner(&self, grammar: &Grammar, node: Option<Node>) -> Vec<F> {
        match node {
            Some(node) => self.of_node(grammar, node).collect(),
            None => self.of_ends().collect(),
        }
    }

    /// The families of the first node of each rule, and those that reach an end of the text. All
    /// others are copies of these.
    pub fn of_first_nodes(&self, grammar: &Grammar) -> impl Iterator<Item = F> {
        let starts = grammar.rules().zip(grammar.first_starts());
        let nodes = starts.map(|((rule, _), start)| Node { rule, start });
        nodes.flat_map(|node| self.of_node(grammar, node)).chain(self.of_ends())
    }

    /// The families that a rule owns, with its boundary as position 0.
    pub fn of_rule(&self, rule: RuleId) -> impl Iterator<Item = F> {
        self.slot(rule.index())
    }

    /// The families that reach an end of the text.
    pub fn of_ends(&self) -> impl Iterator<Item = F> {
        self.slot(self.starts.len() - 2)
    }

    fn slot(&self, slot: usize) -> impl Iterator<Item = F> {
        let start = self.starts[slot];
        let end = self.starts[slot + 1];
        let narrow = &self.narrow[start.narrow as usize..end.narrow as usize];
        let wide = &self.wide[start.wide as usize..end.wide as usize];
        let singles = narrow.iter().map(|&[a, b, c]| F::single([a.into(), b.into(), c.into()]));
        singles.chain(wide.iter().copied())
    }
}
