//! From one result back to the boundary that owns it, and to the family that holds it.

use crate::analysis::palindromes::Palindromes;
use crate::analysis::runs::Runs;
use crate::analysis::{Boundary, Mark};
use crate::grammar::{Grammar, Node};
use crate::span::Span;

impl Grammar {
    /// The lowest node that covers a non-empty span of the text.
    pub fn lowest_cover(&self, span: Span) -> Node {
        let mut node = self.root_node();
        let covering = |child: &Node| self.span_of(*child).covers(span);
        while let Some(child) = self.children(node).into_iter().flatten().find(covering) {
            node = child;
        }
        node
    }
}

impl Boundary {
    /// The owner of a run or maximal palindrome with this span.
    pub fn owning(grammar: &Grammar, span: Span) -> Self {
        if let Some(end) = Self::of_ends(grammar).into_iter().find(|end| end.owns(span)) {
            return end;
        }
        let with_neighbours = Span::new(span.start - 1, span.end + 1);
        let node = grammar.lowest_cover(with_neighbours);
        Self::of_node(grammar, node).expect("a node over several symbols has children")
    }
}

impl Runs {
    pub fn contains(self, run: Mark) -> bool {
        self.member(run.unit) == run && self.periods.contains(run.unit)
    }
}

impl Palindromes {
    pub fn contains(self, palindrome: Mark) -> bool {
        let centre = palindrome.span.start + palindrome.unit;
        self.centres.contains(centre) && self.member(centre) == palindrome
    }
}
