//! The nodes of a derivation tree that a window shows.
//!
//! A breadth-first walk opens the nodes that are wide enough, down to a depth and up to a number
//! of nodes. It passes over each node that reaches out of the window and has just one child in it,
//! so that a window far down a chain still shows its own branchings. The cost is the height plus
//! the right sides of the nodes opened.

use std::collections::VecDeque;

use super::{Part, Tree};
use crate::span::{Pos, Span};

/// No node is opened once a slice has this many.
const NODES: usize = 3000;
/// How many of the nearest ancestors a slice names, beside the root.
const ANCESTORS: usize = 4;

#[derive(Clone, Copy)]
pub(crate) struct Detail {
    /// Shorter nodes stay folded.
    pub grain: Pos,
    /// Nodes this far below the top stay folded.
    pub depth: u32,
}

pub(crate) struct Shown {
    pub part: Part,
    /// An index into [`Slice::nodes`], before this node's own.
    pub parent: Option<usize>,
    /// The number of nodes passed over between the parent, or the top of the tree, and this one.
    pub skipped: u32,
    depth: u32,
}

pub(crate) struct Slice {
    /// The root and the nearest ancestors of the first node, from the top down.
    pub ancestors: VecDeque<Part>,
    /// Parents before children, and siblings from left to right.
    pub nodes: Vec<Shown>,
}

/// Finds the children that a window shows.
struct Walk<'a> {
    tree: Tree<'a>,
    window: Span,
    detail: Detail,
}

impl Walk<'_> {
    fn children(&self, part: Part, children: &mut Vec<Part>) {
        // However fine the grain, one node gets a bounded number of children.
        let narrow = (self.detail.grain / 4).max(self.window.len() / NODES as Pos + 1);
        self.tree.children(part, self.window, narrow, children);
    }

    /// Goes down for as long as a node reaches out of the window and has just one rule in it.
    /// Calls `passed` with each such node, and gives the first other one.
    fn pass_over(&self, mut part: Part, passed: &mut dyn FnMut(Part)) -> Part {
        let mut children = Vec::new();
        while !self.window.covers(part.span) && part.span.len() >= self.detail.grain {
            self.children(part, &mut children);
            let [only] = children[..] else { break };
            if only.symbol.rule().is_none() {
                break;
            }
            passed(part);
            part = only;
        }
        part
    }

    /// A rule for one symbol is opened at any depth, since its letter needs no row.
    fn opens(&self, part: Part, depth: u32) -> bool {
        part.span.len() >= self.detail.grain && (depth < self.detail.depth || part.span.len() == 1)
    }
}

impl Slice {
    /// `window` is a non-empty span of the text.
    pub fn new(tree: Tree, window: Span, detail: Detail) -> Self {
        let walk = Walk { tree, window, detail };
        let mut ancestors = VecDeque::new();
        let mut skipped = 0;
        let top = walk.pass_over(tree.root(), &mut |ancestor| {
            skipped += 1;
            ancestors.push_back(ancestor);
            if ancestors.len() > ANCESTORS + 1 {
                ancestors.remove(1);
            }
        });

        let mut nodes = vec![Shown { part: top, parent: None, skipped, depth: 0 }];
        let mut children = Vec::new();
        let mut next = 0;
        while let Some(&Shown { part, depth, .. }) = nodes.get(next)
            && nodes.len() < NODES
        {
            if walk.opens(part, depth) {
                walk.children(part, &mut children);
                for &child in &children {
                    let mut skipped = 0;
                    let part = walk.pass_over(child, &mut |_| skipped += 1);
                    nodes.push(Shown { part, parent: Some(next), skipped, depth: depth + 1 });
                }
            }
            next += 1;
        }
        Self { ancestors, nodes }
    }
}
