//! Calls that belong to one paper: balanced SLPs, the S-table and the basic operations.
