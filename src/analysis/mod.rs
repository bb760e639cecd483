//! The questions about a text, each written once against [`Index`](crate::index::Index).
