//! What is visible of a derivation tree in a window, and what its rules are called.

mod names;
mod parts;
mod slice;

pub(crate) use names::Names;
pub(crate) use parts::{Part, Symbol, Tree};
pub(crate) use slice::{Detail, Slice};

#[cfg(test)]
mod tests;
