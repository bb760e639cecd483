//! Files to grammar, one format a file.
