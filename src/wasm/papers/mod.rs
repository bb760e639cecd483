//! The calls that belong to one paper.
