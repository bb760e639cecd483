//! All maximal palindromes with a given gap g, as O(log N + g) families a rule (I et al.,
//! Theorem 4.1), or with any gap in a range.
//!
//! The index holds the text followed by its mirror image, so that reading the text leftwards is
//! reading the image rightwards. Each rule takes O(log N) searches, however many gaps are allowed,
//! and O(log N + g) extensions for each gap g. `find` is that algorithm; `shortcuts` spares most of
//! its searches, and on real text the index too.
//!
//! ```
//! use slp_playground::{PalindromeFilter, Slp};
//! let slp = Slp::parse("S = 'AAGCGCATTTTTGCGCAA'")?;
//! let hairpins = PalindromeFilter::default().complement().gaps(3..=8).min_arm(5);
//! let found = slp.top_palindromes(&hairpins)?.next().unwrap();
//! assert_eq!(slp.extract(found.start..found.end)?, "GCGCATTTTTGCGC");
//! # Ok::<(), slp_playground::Error>(())
//! ```

pub(super) mod family;
pub(super) mod find;
mod gaps;
mod inherit;
mod mirror;
mod scan;
mod shortcuts;
mod stems;
mod unfinished;

pub(crate) use family::{PalindromeFilter, Palindromes};
pub(crate) use gaps::Gaps;
pub(crate) use mirror::{Pairing, with_mirror_image};

use super::Catalog;
use super::trace::Silent;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::{Deferred, Index};
use crate::span::{Pos, Span};
use find::{Finder, join_families};
use shortcuts::Shortcuts;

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
/// `index` gives that of [`with_mirror_image`]. With `shortcuts`, it is called only if it is needed.
pub(crate) fn catalog<'a>(
    grammar: &'a Grammar,
    index: &'a dyn Fn() -> Result<&'a dyn Index>,
    shape: &'a Shape,
    breaks: &[Pos],
    shortcuts: bool,
) -> Result<Catalog<Palindromes>> {
    const STAGE: &str = "Finding palindromes";
    let Some(gaps) = shape.gaps else {
        return Catalog::build(grammar, STAGE, |_, _| Ok(()));
    };
    let mut shortcuts = shortcuts
        .then(|| Shortcuts::new(grammar, Deferred::new(grammar, index), gaps, &shape.pairing));
    Catalog::build_on_earlier(grammar, STAGE, |earlier, boundary, found| {
        let loses_some_to_breaks = || gaps.most > 0 && holds_any(boundary.frame, breaks);
        if let Some(shortcuts) = &mut shortcuts {
            shortcuts.find(earlier, boundary, found, || !loses_some_to_breaks())?;
        } else {
            let text_len = grammar.len();
            Finder { index: index()?, text_len, gaps, boundary, found, tracer: &mut Silent }.run();
            join_families(found);
        }
        if !found.is_empty() && loses_some_to_breaks() {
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
