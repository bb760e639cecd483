//! The steps by which the search at one boundary arrives at a result.
//!
//! The searches are generic over a [`Tracer`]. With [`Silent`] the notes compile to nothing.

use super::Mark;
use crate::for_js::for_js;
use crate::progression::Progression;
use crate::span::{Direction, Pos, Span};

/// One thing that the search did. `F` is its kind of family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step<F> {
    /// Begins an attempt: takes a seed that touches the boundary. For palindromes its mirror image
    /// is sought.
    Seed {
        span: Span,
        side: Direction,
    },
    /// Begins an attempt: a palindrome's gap touches the boundary, so its place is simply tried.
    Gap {
        span: Span,
    },
    /// Where a copy of the seed may start.
    Window {
        starts: Span,
    },
    /// Where copies do start.
    Hits {
        starts: Vec<Progression>,
    },
    /// Takes up one hit.
    Hit {
        span: Span,
    },
    /// Takes up a progression of overlapping hits: the stretches around the seed and around the
    /// hits that keep the period of its step.
    Stretches {
        seed: Span,
        hits: Span,
        period: Pos,
    },
    /// The two spans agree, each read in its direction, and no further.
    Extension {
        spans: [Span; 2],
        directions: [Direction; 2],
    },
    /// A candidate that is not kept.
    Rejected {
        candidate: Mark,
        reason: Reason,
    },
    Found(F),
}

for_js! {
    #[serde(rename_all = "kebab-case")]
    /// Why a candidate is not kept.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) enum Reason {
        /// Shorter than two periods, or an arm that does not reach the boundary.
        TooShort,
        /// It reaches an end of the rule, so a node higher up decides.
        ReachesEnd,
        /// Another seed or window of this boundary finds it.
        FoundElsewhere,
    }
}

pub(crate) trait Tracer<F> {
    fn note(&mut self, step: impl FnOnce() -> Step<F>);
}

pub(crate) struct Silent;

impl<F> Tracer<F> for Silent {
    #[inline(always)]
    fn note(&mut self, _: impl FnOnce() -> Step<F>) {}
}

impl<F> Tracer<F> for Vec<Step<F>> {
    fn note(&mut self, step: impl FnOnce() -> Step<F>) {
        self.push(step());
    }
}
