//! The hinged-square test (Algorithms 1 to 5, after Apostolico and Breslauer).
//!
//! A square with a root of 2m − 1 to 4m − 2 symbols is *hinged* on a block, a node of length m that
//! lies in its first half. The block has a copy one root further on, and the two extend until they
//! span a root (Lemma 3). A square that lies in neither child of a rule is hinged on one of ten
//! blocks of its scale (Lemma 5), so a rule takes O(log N) searches and extensions.
//!
//! ```text
//! |<------ root ------>|<------ root ------>|
//! |  left [block] right|  left [copy ] right|
//! ```

use super::table::{Seam, Table};
use super::{Balanced, RULES};
use crate::error::Result;
use crate::grammar::{Node, RuleId};
use crate::limits;
use crate::progress;
use crate::span::{Pos, Span};

/// A balanced SLP with the tables of its text and of the reversal.
pub(crate) struct SquareTest {
    forwards: Table,
    backwards: Table,
    /// Where each rule first occurs in the text.
    spans: Vec<Span>,
}

/// A square, in the positions of the whole text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct HingedSquare {
    pub start: Pos,
    pub root: Pos,
}

/// What the test found for one block, in the positions of the whole text.
#[derive(Clone, Debug)]
pub(crate) struct BlockTest {
    pub start: Pos,
    pub length: Pos,
    /// A copy must start here or later,
    pub window_start: Pos,
    /// and before here.
    pub window_end: Pos,
    /// How many copies there are. More than two prove a square without being extended (Lemma 4).
    pub copy_count: Pos,
    pub copies: Vec<BlockCopy>,
    pub square: Option<HingedSquare>,
}

/// A copy of a block, and for how many more symbols the two agree on each side.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BlockCopy {
    pub start: Pos,
    pub left: Pos,
    pub right: Pos,
}

impl SquareTest {
    pub fn new(slp: &Balanced) -> Result<Self> {
        limits::check(slp.grammar.size() as u128, RULES, "rules in the balanced test")?;
        let (forwards, backwards) = (Table::new(slp), Table::new(&slp.reverse()));
        Ok(Self { forwards, backwards, spans: slp.spans() })
    }

    /// Theorem 10: the first rule that has a square, and a square in it. The root is primitive,
    /// since shorter rules and shorter roots come first.
    pub fn first_square(&self) -> Option<(RuleId, HingedSquare)> {
        (0..self.spans.len()).find_map(|number| {
            progress::tick("Testing blocks", number, self.spans.len());
            let rule = RuleId(number as u32);
            Some((rule, self.blocks(rule).find_map(|block| block.square)?))
        })
    }

    /// Lemma 7: the tests of the blocks around a rule's boundary, shortest first.
    pub fn blocks(&self, rule: RuleId) -> impl Iterator<Item = BlockTest> {
        self.forwards.seam(rule).into_iter().flat_map(move |seam| {
            let lengths = (0..).map(|k| 1 << k).take_while(move |m| 2 * (2 * m - 1) <= seam.len);
            let blocks = lengths.flat_map(move |m| self.near_boundary(seam, m));
            blocks.map(move |block| self.test(seam, block))
        })
    }

    /// The left child's last seven nodes of length `m`, and the right child's first three.
    fn near_boundary(&self, seam: Seam, m: Pos) -> impl Iterator<Item = Node> {
        let len_of = |node: Node| self.forwards.rules.len_of(node.rule);
        let left = (1..=7).rev().map(move |k| (seam.left, seam.boundary - k * m));
        let right = (0..3).map(move |k| (seam.right, seam.right.start + k * m));
        left.chain(right)
            .filter(move |&(child, at)| {
                Span::at(child.start, len_of(child)).covers(Span::at(at, m))
            })
            .map(move |(child, at)| self.forwards.descend(child, at, |node| len_of(node) == m))
    }

    fn test(&self, seam: Seam, block: Node) -> BlockTest {
        let (at, m) = (block.start, self.forwards.rules.len_of(block.rule));
        let origin = self.spans[seam.rule.index()].start;
        let mirrored = self.backwards.seam(seam.rule).expect("reversal keeps the pairs");
        let window = Span::at(at + 2 * m - 1, 2 * m);
        let hits: Vec<_> = window
            .pieces(m)
            .filter_map(|starts| self.forwards.search(seam, block.rule, starts))
            .collect();
        let copy_count = hits.iter().map(|hit| hit.count).sum();

        let extend = |copy: Pos| {
            let gap = copy - at - m;
            BlockCopy {
                start: origin + copy,
                left: self.backwards.extend(mirrored, seam.len - copy, seam.len - at, gap),
                right: self.forwards.extend(seam, at + m, copy + m, gap),
            }
        };
        let (start, mut copies) = (origin + at, Vec::new());
        let square = if copy_count > 2 {
            let crowded = hits.iter().find(|hit| hit.count > 1);
            crowded.map(|hit| HingedSquare { start: origin + hit.first, root: hit.step })
        } else {
            copies.extend(hits.iter().flat_map(|hit| hit.terms()).map(extend));
            let spanning =
                copies.iter().find(|copy| copy.left + m + copy.right >= copy.start - start);
            spanning.map(|copy| HingedSquare { start: start - copy.left, root: copy.start - start })
        };
        let Span { start: window_start, end: window_end } = window.shift(origin);
        BlockTest { start, length: m, window_start, window_end, copy_count, copies, square }
    }
}
