//! Grammar text: reading it into a grammar, and printing a grammar as it.

mod annotations;

pub(crate) use annotations::Annotations;
