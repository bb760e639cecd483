//! Which node of the derivation tree owns a run or a palindrome.
//!
//! A node of the rule `X = L R` owns the results that touch the boundary between `L` and `R` and
//! reach neither end of `X`:
//!
//! ```text
//! |<------- L ------->|<---- R ---->|
//!        [============|=====)
//! ```
//!
//! What lies outside `X` cannot change those, so every node of a rule owns the same ones. The
//! results that reach an end of the text belong to two more boundaries at its ends, which stand in
//! for the sentinel symbols of I et al.
//!
//! ```
//! // Both nodes of A own their `bb`. The `aa` reaches their ends, so a node above owns it.
//! let slp = slp_playground::Slp::parse("A = 'abba'; S = x A A y")?;
//! let doubles = slp.runs(.., 0)?.filter(|run| run.period == 1);
//! assert!(doubles.map(|run| run.start).eq([2, 4, 6]));
//! # Ok::<(), slp_playground::Error>(())
//! ```

use crate::grammar::{Grammar, Node, Rule, RuleId};
use crate::index::Index;
use crate::span::{Direction, Pos, Span};

/// A boundary, with the stretch of text in which its results are sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Boundary {
    /// The owning node; `None` at an end of the text.
    pub node: Option<Node>,
    pub at: Pos,
    /// No extension leaves this span.
    pub frame: Span,
    /// Owned results lie inside this span.
    pub inner: Span,
}

impl Boundary {
    /// `None` for a leaf.
    #[inline]
    pub fn of_node(grammar: &Grammar, node: Node) -> Option<Self> {
        let [_, right] = grammar.children(node)?;
        let frame = grammar.span_of(node);
        let inner = Span::new(frame.start + 1, frame.end - 1);
        Some(Self { node: Some(node), at: right.start, frame, inner })
    }

    /// The start of the text and its end, which also owns a result that fills the text.
    pub fn of_ends(grammar: &Grammar) -> [Self; 2] {
        let frame = grammar.span();
        let inner = Span::new(0, frame.end - 1);
        [
            Self { node: None, at: 0, frame, inner },
            Self { node: None, at: frame.end, frame, inner: frame },
        ]
    }

    /// The owner's rule with its left and right child; `None` at an end of the text.
    #[inline]
    pub fn rules(&self, grammar: &Grammar) -> Option<(RuleId, RuleId, RuleId)> {
        let rule = self.node?.rule;
        match grammar.rule(rule) {
            Rule::Pair(left, right) => Some((rule, left, right)),
            Rule::Terminal(_) => None,
        }
    }

    pub fn owns(&self, span: Span) -> bool {
        self.inner.covers(span) && span.start <= self.at && self.at <= span.end
    }

    /// The part of the frame on one side of the boundary.
    pub fn side(&self, side: Direction) -> Span {
        match side {
            Direction::Right => Span::new(self.at, self.frame.end),
            Direction::Left => Span::new(self.frame.start, self.at),
        }
    }

    /// How many symbols of the frame lie in `direction` of both positions.
    pub fn room(&self, i: Pos, j: Pos, direction: Direction) -> Pos {
        match direction {
            Direction::Right => self.frame.end - i.max(j),
            Direction::Left => i.min(j) - self.frame.start,
        }
    }

    /// The longest stretch of the frame around `core` that keeps its period.
    pub fn stretch(&self, index: &dyn Index, core: Span, period: Pos) -> Span {
        index.stretch(core, period, self.frame)
    }
}

/// Each seed length with the next. After the last comes one more than it.
pub(super) fn scales(lengths: &[Pos]) -> Vec<(Pos, Pos)> {
    let next = |k: usize| lengths.get(k + 1).copied().unwrap_or(lengths[k] + 1);
    (0..lengths.len()).map(|k| (lengths[k], next(k))).collect()
}
