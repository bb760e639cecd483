//! Every analysis against its definition on the expanded text, on both engines.

mod filters;
mod regularities;
mod substrings;
mod unknown;

use crate::span::Span;

fn range(span: Span) -> std::ops::Range<u128> {
    span.start as u128..span.end as u128
}
