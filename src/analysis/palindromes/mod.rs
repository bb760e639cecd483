//! All maximal palindromes with a given gap g, as O(log N + g) families a rule (I et al.,
//! Theorem 4.1).
//!
//! The index holds the text followed by its mirror image, so that reading the text leftwards is
//! reading the image rightwards. Each rule takes O(log N) searches and O(log N + g) extensions.

mod family;
mod find;
mod mirror;

pub(crate) use family::{PalindromeFilter, Palindromes};
pub(crate) use mirror::{Pairing, with_mirror_image};

use super::trace::{self, Silent, Step};
use super::{Boundary, Catalog, Mark};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Pos, Span};
use find::Finder;

/// What makes two arms a palindrome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    pub gap: Pos,
    pub pairing: Pairing,
}

/// Finds every maximal palindrome whose gap holds none of the ascending `breaks`.
///
/// `index` is that of [`with_mirror_image`]. With `scan`, short arms are tested on the rules'
/// cached ends.
pub(crate) fn catalog(
    grammar: &Grammar,
    index: &dyn Index,
    shape: Shape,
    breaks: &[Pos],
    scan: bool,
) -> Result<Catalog<Palindromes>> {
    let ends = scan.then(|| shape.pairing.ends(grammar));
    let (text_len, mut hits) = (grammar.len(), Vec::new());
    Catalog::build(grammar, "Finding palindromes", |boundary, found| {
        if boundary.inner.len() >= shape.gap + 2 {
            let near = ends.as_ref().map(|ends| ends.around(boundary));
            let (near, tracer) = (near.as_ref(), &mut Silent);
            Finder { index, text_len, shape, boundary, near, found, tracer }.run(&mut hits);
            if shape.gap > 0 && !breaks.is_empty() {
                avoid_breaks(found, breaks, shape.gap);
            }
        }
        Ok(())
    })
}

/// A break's symbol occurs once, so a rule that holds one has no other node to differ from.
fn avoid_breaks(found: &mut Vec<Palindromes>, breaks: &[Pos], gap: Pos) {
    for family in std::mem::take(found) {
        let mut rest = Some(family);
        while let Some(family) = rest {
            let next = breaks.partition_point(|&at| at < family.centres.first);
            let Some(&at) = breaks.get(next) else {
                found.push(family);
                break;
            };
            found.extend(family.centred_in(Span::new(0, at - gap + 1)));
            rest = family.centred_in(Span::new(at + 1, Pos::MAX));
        }
    }
}

/// How its owner's boundary finds this palindrome; `None` if it is not a maximal one.
pub(crate) fn explain(
    boundary: &Boundary,
    index: &dyn Index,
    text_len: Pos,
    shape: Shape,
    palindrome: Mark,
) -> Option<Vec<Step<Palindromes>>> {
    let (mut steps, found) = (Vec::new(), &mut Vec::new());
    Finder { index, text_len, shape, boundary, near: None, found, tracer: &mut steps }
        .run(&mut Vec::new());
    trace::attempt(steps, |family| family.contains(palindrome, shape.gap))
}
