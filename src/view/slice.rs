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

impl Slice {
    /// `window` is a non-empty span of the text.
    pub fn new(tree: Tree, window: Span, detail: Detail) -> Self {
        // However fine the grain, one node gets a bounded number of children.
        let narrow = (detail.grain / 4).max(window.len() / NODES as Pos + 1);
        let (mut children, mut below) = (Vec::new(), Vec::new());
        let mut settle = |mut part: Part, passed: &mut dyn FnMut(Part)| {
            let mut skipped = 0;
            while !window.covers(part.span) && part.span.len() >= detail.grain {
                tree.children(part, window, narrow, &mut below);
                let [only] = below[..] else { break };
                if only.symbol.rule().is_none() {
                    break;
                }
                passed(part);
                (part, skipped) = (only, skipped + 1);
            }
            (part, skipped)
        };

        let mut ancestors = VecDeque::new();
        let (part, skipped) = settle(tree.root(), &mut |ancestor| {
            ancestors.push_back(ancestor);
            if ancestors.len() > ANCESTORS + 1 {
                ancestors.remove(1);
            }
        });
        let mut nodes = vec![Shown { part, parent: None, skipped, depth: 0 }];
        let mut next = 0;
        while let Some(&Shown { part, depth, .. }) = nodes.get(next)
            && nodes.len() < NODES
        {
            // A rule for one symbol needs no row below it.
            if part.span.len() >= detail.grain && (depth < detail.depth || part.span.len() == 1) {
                tree.children(part, window, narrow, &mut children);
                nodes.extend(children.iter().map(|&child| {
                    let (part, skipped) = settle(child, &mut |_| {});
                    Shown { part, parent: Some(next), skipped, depth: depth + 1 }
                }));
            }
            next += 1;
        }
        Self { ancestors, nodes }
    }
}
