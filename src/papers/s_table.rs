//! Khvorost's S-table (*Computing all squares in compressed texts*), read off the runs.
//!
//! The cell of a rule and a class i holds the squares in the rule's text that cross its boundary and
//! have a root, primitive or not, of length 2^(i−1) to 2^i − 1. Each square of the text is then in
//! one cell, at the lowest node that covers it.
//!
//! Such a square lies in a run that the node owns, or in one that reaches an end of the node and is
//! owned further up. So one descent to the first node of each rule, handing down the O(log N)
//! families that still matter, fills the table in O(n log N) steps and one more for each family.

use crate::analysis::runs::Runs;
use crate::analysis::squares::SquareFilter;
use crate::analysis::{Catalog, Count, Group, Selection};
use crate::for_js::for_js;
use crate::grammar::{Grammar, Node, RuleId};
use crate::progression::Progression;
use crate::span::{Pos, Span};

for_js! {
    #[serde(rename_all = "kebab-case")]
    /// The paper's three kinds of family that are not empty.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum SquareFamilyKind {
        /// One root length, at consecutive positions.
        Simple,
        /// Primitive roots of many lengths, where two periodic stretches meet.
        DynamicPure,
        /// The multiples of one period, inside one periodic stretch.
        Dynamic,
    }
}

/// The squares of a family of runs that cross one node's boundary, in the positions of the text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SquareFamily {
    runs: Runs,
    pub node: Span,
    boundary: Pos,
    /// The root lengths. Each has at least one square.
    pub roots: Progression,
}

/// The class of a root length: the i with 2^(i−1) <= root < 2^i.
pub(crate) fn class_of(root: Pos) -> u32 {
    root.ilog2() + 1
}

impl SquareFamily {
    fn new(runs: Runs, node: Span, boundary: Pos) -> Option<Self> {
        let distance = (runs.core.start - boundary).max(boundary - runs.core.end);
        let runs = runs.surviving(node)?.with_periods(distance + 1, Pos::MAX)?;
        let roots = match runs.periods {
            Progression { first: period, count: 1, .. } => {
                let len = runs.member(period).span.intersect(node).len();
                Progression::new(period, period, len / (2 * period))?
            }
            periods => periods,
        };
        Some(Self { runs, node, boundary, roots })
    }

    /// The part of the family in one row of the table.
    pub fn in_class(self, class: u32) -> Option<Self> {
        Some(Self { roots: self.roots.between(1 << (class - 1), (1 << class) - 1)?, ..self })
    }

    pub fn kind(self) -> SquareFamilyKind {
        match (self.roots.count, self.runs.periods.count) {
            (1, _) => SquareFamilyKind::Simple,
            (_, 1) => SquareFamilyKind::Dynamic,
            _ => SquareFamilyKind::DynamicPure,
        }
    }

    /// The number of squares: those in the node, less those in a child.
    pub fn total(self) -> Count {
        let (min_root, max_root) = (self.roots.first, self.roots.last());
        let all =
            SquareFilter { min_root, max_root, ..SquareFilter::any_root(false) }.select(self.runs);
        let inside = |start, end| {
            all.and_then(|all| all.inside(Span::new(start, end))).map_or(Count::ZERO, Group::count)
        };
        let Span { start, end } = self.node;
        inside(start, end) - inside(start, self.boundary) - inside(self.boundary, end)
    }

    /// Reduction by root length: where the squares with this root start.
    pub fn starts_of(self, root: Pos) -> Option<Span> {
        self.roots.contains(root).then(|| {
            let run = self.run_of(root);
            let crossing = Span::new(self.boundary - 2 * root + 1, self.boundary);
            Span::new(run.start, run.end - 2 * root + 1).intersect(crossing)
        })
    }

    /// Reduction by position: the roots of the squares that start there.
    pub fn roots_at(self, start: Pos) -> Option<Progression> {
        let room = self.run_of(self.roots.last()).end - start;
        let roots = self.roots.between((self.boundary - start) / 2 + 1, room / 2)?;
        if !Span::new(self.run_of(roots.last()).start, self.boundary).contains(start) {
            return None;
        }
        match self.runs.periods.count {
            1 => Some(roots),
            _ => roots.between(self.runs.core.start - start, self.runs.core.end - start),
        }
    }

    /// The run that holds the squares with this root, cut to the node.
    pub fn run_of(self, root: Pos) -> Span {
        self.runs.member(root.min(self.runs.periods.last())).span.intersect(self.node)
    }
}

/// The S-table of a text whose runs are known.
#[derive(Clone, Copy)]
pub(crate) struct STable<'a> {
    pub grammar: &'a Grammar,
    pub runs: &'a Catalog<Runs>,
}

impl STable<'_> {
    /// Gives `visit` each column: a rule, and the families of all classes at its first node.
    pub fn columns(self, visit: impl FnMut(RuleId, &[SquareFamily])) {
        let starts = self.grammar.first_starts();
        self.descend(|node| node.start == starts[node.rule.index()], visit);
    }

    /// The families of one cell, at the rule's first node.
    pub fn cell(self, rule: RuleId, class: u32) -> Vec<SquareFamily> {
        let start = self.grammar.first_starts()[rule.index()];
        let target = self.grammar.span_of(Node { rule, start });
        let mut cell = Vec::new();
        self.descend(
            |node| self.grammar.span_of(node).covers(target),
            |visited, column| {
                if visited == rule {
                    cell.extend(column.iter().filter_map(|family| family.in_class(class)));
                }
            },
        );
        cell.sort_unstable_by_key(|family| (family.roots.first, family.runs.core));
        cell
    }

    fn descend(self, enter: impl Fn(Node) -> bool, mut visit: impl FnMut(RuleId, &[SquareFamily])) {
        let grammar = self.grammar;
        let mut pending = vec![(grammar.root_node(), self.runs.of_ends().collect::<Vec<_>>())];
        let mut column = Vec::new();
        while let Some((node, mut runs)) = pending.pop() {
            let Some(children) = grammar.children(node) else { continue };
            runs.extend(self.runs.of_node(grammar, node));
            let (span, boundary) = (grammar.span_of(node), children[1].start);
            column.clear();
            column.extend(runs.iter().filter_map(|&runs| SquareFamily::new(runs, span, boundary)));
            visit(node.rule, &column);
            for child in children.into_iter().filter(|&child| enter(child)) {
                let inside = runs.iter().filter_map(|runs| runs.surviving(grammar.span_of(child)));
                pending.push((child, inside.collect()));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::testing::{self, Case};
    use crate::{Engine, Slp};

    #[test]
    fn cells_and_their_reductions_match_the_expanded_text() {
        let mut kinds = Vec::new();
        for Case { seed, grammar, text, .. } in testing::cases(400, 200) {
            let slp = Slp::new(grammar.clone(), Default::default(), Engine::default()).unwrap();
            let table = STable { grammar: &grammar, runs: &slp.run_catalog().unwrap() };
            for ((rule, _), start) in grammar.rules().zip(grammar.first_starts()) {
                let Some([_, right]) = grammar.children(Node { rule, start }) else { continue };
                let end = start + grammar.len_of(rule);
                for class in 1..=class_of(end - start) {
                    let roots = 1 << (class - 1)..1 << class;
                    let half = |at, root| testing::part(&text, Span::at(at, root));
                    let want: Vec<(Pos, Pos)> = (start..right.start)
                        .flat_map(|at| roots.clone().map(move |root| (at, root)))
                        .filter(|&(at, root)| (right.start + 1..=end).contains(&(at + 2 * root)))
                        .filter(|&(at, root)| half(at, root) == half(at + root, root))
                        .collect();

                    let (mut by_root, mut by_position) = (Vec::new(), Vec::new());
                    let mut total = Count::ZERO;
                    for family in table.cell(rule, class) {
                        for root in roots.clone() {
                            let Some(starts) = family.starts_of(root) else { continue };
                            assert!(!starts.is_empty());
                            by_root.extend((starts.start..starts.end).map(|at| (at, root)));
                        }
                        for at in start - 1..=end {
                            let roots = family.roots_at(at).into_iter().flat_map(|p| p.terms());
                            by_position.extend(roots.map(|root| (at, root)));
                        }
                        total += family.total();
                        kinds.push(family.kind());
                    }
                    by_root.sort_unstable();
                    by_position.sort_unstable();
                    assert_eq!(by_root, want, "seed {seed}: {rule:?}, class {class}");
                    assert_eq!(by_position, want, "seed {seed}: {rule:?}, class {class}");
                    assert_eq!(total, want.len() as u128, "seed {seed}: {rule:?}, class {class}");
                }
            }
        }
        use SquareFamilyKind::*;
        assert!([Simple, DynamicPure, Dynamic].iter().all(|kind| kinds.contains(kind)));
    }

    #[test]
    fn columns_add_up_to_all_squares_of_huge_texts() {
        for seed in 0..20 {
            let grammar = testing::random_grammar(&mut Rng::with_seed(seed), 1 << 70);
            let slp = Slp::new(grammar.clone(), Default::default(), Engine::default()).unwrap();
            let (nodes, mut total) = (grammar.node_counts(), Count::ZERO);
            let table = STable { grammar: &grammar, runs: &slp.run_catalog().unwrap() };
            table.columns(|rule, column| {
                let own: Count = column.iter().map(|family| family.total()).sum();
                total += own * Count::new(nodes[rule.index()] as u128);
            });
            let squares = slp.square_results(SquareFilter::any_root(false)).unwrap();
            assert_eq!(total, squares.count_anchored(grammar.span()), "seed {seed}");
        }
    }
}
