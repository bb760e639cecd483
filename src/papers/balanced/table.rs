//! The occurrences of each rule that touch or cover the boundary of each other rule.
//!
//! Between complete trees a cell takes O(1) (Theorem 6, after Hirao et al.). Cut the pattern in
//! halves: one touches the boundary, and the other then touches the boundary of the descendant next
//! to it that is as long as the pattern. So a cell is two intersections of earlier cells. In the
//! last rule no descendant need lie there, and a search of O(log N) takes its place (Lemma 9).

use std::convert::Infallible;

use rustc_hash::FxHashMap;

use super::Balanced;
use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::index::ap_table::occurrences::{Hits, intersection, local_search, union};
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

pub(super) struct Table {
    pub rules: Builder,
    last: RuleId,
    overlap: Pos,
    /// For each complete tree, its leftmost and rightmost descendants of length 1, 2, 4, ...
    edges: Vec<Vec<[RuleId; 2]>>,
    /// The cells that are not empty, by text and pattern.
    cells: FxHashMap<(RuleId, RuleId), Progression>,
}

/// A rule's two children, placed in its text.
#[derive(Clone, Copy)]
pub(super) struct Seam {
    pub rule: RuleId,
    pub left: Node,
    pub right: Node,
    /// Where the left child ends. Only in the last rule can the right child start earlier.
    pub boundary: Pos,
    pub len: Pos,
}

impl Table {
    pub fn new(Balanced { grammar, overlap }: &Balanced) -> Self {
        let mut edges: Vec<Vec<[RuleId; 2]>> = Vec::new();
        for (id, rule) in grammar.rules().take(grammar.size() - 1) {
            let mut own = Vec::new();
            if let Rule::Pair(left, right) = rule {
                let below = edges[left.index()].iter().zip(&edges[right.index()]);
                own.extend(below.map(|(left, right)| [left[0], right[1]]));
            }
            own.push([id, id]);
            edges.push(own);
        }
        let (rules, last) = (Builder::from(grammar.clone()), grammar.root());
        let mut table = Self { rules, last, overlap: *overlap, edges, cells: Default::default() };
        for (rule, _) in grammar.rules() {
            let Some(seam) = table.seam(rule) else { continue };
            for (pattern, _) in grammar.rules().take(last.index()) {
                if let Some(hits) = table.fill(seam, pattern) {
                    table.cells.insert((rule, pattern), hits);
                }
            }
        }
        table
    }

    pub fn seam(&self, rule: RuleId) -> Option<Seam> {
        let Rule::Pair(left, right) = self.rules.rule(rule) else { return None };
        let overlap = if rule == self.last { self.overlap } else { 0 };
        let boundary = self.rules.len_of(left);
        Some(Seam {
            rule,
            left: Node { rule: left, start: 0 },
            right: Node { rule: right, start: boundary - overlap },
            boundary,
            len: self.rules.len_of(rule) - overlap,
        })
    }

    /// The starts of `pattern` in `text` from the pattern's length before the boundary up to it.
    pub fn cell(&self, text: RuleId, pattern: RuleId) -> Hits {
        self.cells.get(&(text, pattern)).copied()
    }

    /// The descendant of length `len` at one end of a complete tree.
    pub fn edge(&self, tree: RuleId, end: Direction, len: Pos) -> RuleId {
        self.edges[tree.index()][len.ilog2() as usize][usize::from(end == Right)]
    }

    /// Where `pattern` starts in a rule's text, within a window at most one wider than the pattern.
    pub fn search(&self, seam: Seam, pattern: RuleId, starts: Span) -> Hits {
        let touching = Span::new(seam.boundary - self.rules.len_of(pattern), seam.boundary + 1);
        let before = Span::new(starts.start, starts.end.min(touching.start));
        let after = Span::new(starts.start.max(touching.end), starts.end);
        let middle = self.cell(seam.rule, pattern).and_then(|hits| hits.within(starts));
        let early = union(self.search_tree(seam.left, pattern, before), middle);
        union(early, self.search_tree(seam.right, pattern, after))
    }

    /// The same in a complete tree (Lemma 8).
    fn search_tree(&self, tree: Node, pattern: RuleId, starts: Span) -> Hits {
        starts.pieces(self.rules.len_of(pattern)).fold(None, |hits, window| {
            let cell = |text| Ok::<_, Infallible>(self.cell(text, pattern));
            let Ok(found) = local_search(&self.rules, tree, pattern, window, |node, _| node, cell);
            union(hits, found)
        })
    }

    fn fill(&self, seam: Seam, pattern: RuleId) -> Hits {
        let (len, boundary) = (self.rules.len_of(pattern), seam.boundary);
        if len > seam.len {
            return None;
        }
        let Rule::Pair(head, tail) = self.rules.rule(pattern) else {
            return union(
                self.beside(seam, Left, pattern, 1),
                self.beside(seam, Right, pattern, 1),
            );
        };
        let back = |hits: Hits| hits.map(|hits| hits.shift(-len / 2));
        let touching = |half| self.cell(seam.rule, half);
        let early = intersection(self.beside(seam, Left, head, len), back(touching(tail)));
        let late = intersection(touching(head), back(self.beside(seam, Right, tail, len)));
        union(early, late.and_then(|hits| hits.at_least(boundary - len / 2 + 1)))
    }

    /// Where `part`, a half of a pattern of length `len` or a whole terminal, occurs within the
    /// `len` symbols on one side of the boundary.
    fn beside(&self, seam: Seam, side: Direction, part: RuleId, len: Pos) -> Hits {
        let child = if side == Left { seam.left } else { seam.right };
        let room = side.span(seam.boundary, len);
        let starts = Span::new(room.start, room.end - self.rules.len_of(part) + 1);
        if seam.rule == self.last {
            return self.search_tree(child, part, starts);
        }
        if len == seam.len {
            return self.cell(seam.rule, part)?.within(starts);
        }
        let next = self.edge(child.rule, side.opposite(), len);
        if len == 1 {
            let same = self.rules.rule(next) == self.rules.rule(part);
            return same.then(|| Progression::single(room.start));
        }
        Some(self.cell(next, part)?.shift(room.start))
    }
}
