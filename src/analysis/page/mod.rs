//! What only the page and the command ask of the analyses: how to draw results, sort them, step
//! through them and explain them.

mod by_start;
mod density;
mod doubles;
mod drawn;
mod explain;
mod neighbours;
mod owners;
mod ranked;
pub(crate) mod survey;

pub(crate) use doubles::disjoint_doubles;
pub(crate) use drawn::Drawn;
pub(crate) use explain::{explain_palindrome, explain_run};
