//! All maximal palindromes with a given gap g, as O(log N + g) families a rule (I et al.,
//! Theorem 4.1), or with any gap in a range.
//!
//! The index holds the text followed by its mirror image, so that reading the text leftwards is
//! reading the image rightwards. Each rule takes O(log N) searches, however many gaps are allowed,
//! and O(log N + g) extensions for each gap g.
//!
//! ```
//! use slp_playground::{PalindromeFilter, Slp};
//! let slp = Slp::parse("S = 'AAGCGCATTTTTGCGCAA'")?;
//! let hairpins = PalindromeFilter::default().complement().gaps(3..=8).min_arm(5);
//! let found = slp.top_palindromes(&hairpins)?.next().unwrap();
//! assert_eq!(slp.extract(found.start..found.end)?, "GCGCATTTTTGCGC");
//! # Ok::<(), slp_playground::Error>(())
//! ```

mod family;
mod find;
mod gaps;
mod mirror;
mod scan;

pub(crate) use family::{PalindromeFilter, Palindromes, gap_of};
pub(crate) use gaps::Gaps;
pub(crate) use mirror::{Pairing, with_mirror_image};

use super::trace::{self, Silent, Step};
use super::{Boundary, Catalog, Mark};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Pos, Span};
use find::Finder;
use scan::Scanner;

/// What makes two arms a palindrome.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    /// `None` if no gap that was asked for leaves room for arms.
    pub gaps: Option<Gaps>,
    pub pairing: Pairing,
}

#[cfg(test)]
impl Shape {
    /// Arms of equal symbols around the gaps from `least` to `most`.
    pub fn plain(least: i32, most: i32) -> Self {
        Self { gaps: Some(Gaps { least, most }), pairing: Pairing::Equal }
    }
}

/// Finds every maximal palindrome whose gap holds none of the ascending `breaks`.
///
/// `index` is that of [`with_mirror_image`]. With `scan`, short arms are tested on the rules'
/// cached ends.
pub(crate) fn catalog(
    grammar: &Grammar,
    index: &dyn Index,
    shape: &Shape,
    breaks: &[Pos],
    scan: bool,
) -> Result<Catalog<Palindromes>> {
    let scanner = scan.then(|| Scanner::new(grammar, &shape.pairing));
    let text_len = grammar.len();
    let mut hits = Vec::new();
    Catalog::build(grammar, "Finding palindromes", |boundary, found| {
        let has_room = |gaps: &Gaps| boundary.inner.len() >= Pos::from(gaps.least) + 2;
        let Some(gaps) = shape.gaps.filter(has_room) else { return Ok(()) };
        let near = scanner.as_ref().map(|scanner| scanner.around(boundary));
        let near = near.as_ref();
        Finder { index, text_len, gaps, boundary, near, found, tracer: &mut Silent }.run(&mut hits);
        if gaps.most > 0 && holds_any(boundary.frame, breaks) {
            avoid_breaks(found, breaks);
        }
        Ok(())
    })
}

fn holds_any(span: Span, breaks: &[Pos]) -> bool {
    next_break(breaks, span.start).is_some_and(|at| at < span.end)
}

fn next_break(breaks: &[Pos], from: Pos) -> Option<Pos> {
    breaks.get(breaks.partition_point(|&at| at < from)).copied()
}

/// A break's symbol occurs once, so a rule that holds one has no other node to differ from.
fn avoid_breaks(found: &mut Vec<Palindromes>, breaks: &[Pos]) {
    for family in std::mem::take(found) {
        let mut rest = Some(family);
        while let Some(family) = rest {
            let Some(at) = next_break(breaks, family.centres.first) else {
                found.push(family);
                break;
            };
            found.extend(family.centred_in(Span::new(0, at - family.gap + 1)));
            rest = family.centred_in(Span::new(at + 1, Pos::MAX));
        }
    }
}

/// How its owner's boundary finds this palindrome when it looks for that gap alone; `None` if it
/// is not a maximal one.
pub(crate) fn explain(
    boundary: &Boundary,
    index: &dyn Index,
    text_len: Pos,
    palindrome: Mark,
) -> Option<Vec<Step<Palindromes>>> {
    let gap = i32::try_from(gap_of(palindrome)).ok()?;
    let gaps = Gaps { least: gap, most: gap };
    let mut steps = Vec::new();
    let found = &mut Vec::new();
    Finder { index, text_len, gaps, boundary, near: None, found, tracer: &mut steps }
        .run(&mut Vec::new());
    trace::attempt(steps, |family| family.contains(palindrome))
}
