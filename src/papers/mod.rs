//! Constructions that belong to one paper: balanced SLPs and the S-table.

pub(crate) mod balanced;
pub(crate) mod s_table;
