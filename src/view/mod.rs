//! What is visible of a derivation tree in a window, the rule graph, and what rules are called.

mod graph;
mod names;
mod parts;
mod slice;

pub(crate) use graph::Graph;
pub(crate) use names::Names;
pub(crate) use parts::{Part, Symbol, Tree};
pub(crate) use slice::{Detail, Slice};

#[cfg(test)]
mod tests;
