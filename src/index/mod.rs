//! The two questions that every analysis asks of a text, and the engines that answer them.
//!
//! 1. **Extension**: how far do two positions agree?
//! 2. **Local search**: where does a seed start inside a window about as wide as the seed?
//!
//! ```text
//! extension    a b a a b a b a a b a a b        search    a a b a b a b b a
//!              ==========>                                  a b a b
//!                        ==========>                            a b a b
//!              6 symbols, then b meets a                  starts 1 and 3: one progression
//! ```
//!
//! ```
//! use slp_playground::{Direction::Right, Engine, Slp};
//!
//! for engine in [Engine::Recompression, Engine::ApTable] {
//!     let slp = Slp::parse_with("S = 'abaababaabaab'", engine)?;
//!     assert_eq!(slp.lce((0, Right), (5, Right))?, 6);
//! }
//! # Ok::<(), slp_playground::Error>(())
//! ```

pub(crate) mod ap_table;
mod deferred;
pub(crate) mod recompression;

use std::any::Any;
use std::sync::Arc;

pub(crate) use deferred::Deferred;

use crate::error::Result;
use crate::for_js::for_js;
use crate::grammar::Grammar;
use crate::progression::Progression;
use crate::span::{Direction, Pos, Span};

for_js! {
    #[keyword(rename_all = "kebab-case")]
    /// What answers extension and search queries. Results do not depend on it, apart from how the
    /// papers' families are ordered and grouped.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum Engine {
        /// A locally consistent parse of the text. Fast at any size.
        #[default]
        Recompression,
        /// The published algorithm of I et al., on Lifshits' table. Cubic, so it takes at most 600 rules.
        ApTable,
    }
}

impl Engine {
    #[cfg(test)]
    pub(crate) const ALL: [Engine; 2] = [Self::Recompression, Self::ApTable];

    /// Refuses a user's grammar that is too large for this engine.
    pub(crate) fn admit(self, grammar: &Grammar) -> Result<()> {
        match self {
            Self::Recompression => Ok(()),
            Self::ApTable => ap_table::admit(grammar),
        }
    }

    /// Whether analyses may spare searches by other means than the papers' own.
    pub(crate) fn takes_shortcuts(self) -> bool {
        self == Self::Recompression
    }

    /// Prepares a text for queries. The grammar may join two admitted ones. It is refused only if
    /// the index outgrows its memory limit.
    pub(crate) fn index(self, grammar: Arc<Grammar>) -> Result<Box<dyn Index>> {
        match self {
            Self::Recompression => recompression::index(&grammar),
            Self::ApTable => Ok(Box::new(ap_table::ApTable::new(&grammar))),
        }
    }
}

/// A text prepared for the two questions.
pub(crate) trait Index: Send {
    /// For how many symbols the text reads alike from `i` and from `j`, up to `limit`.
    /// At least `limit` symbols must lie in that direction of both.
    fn extend(&self, i: Pos, j: Pos, direction: Direction, limit: Pos) -> Pos;

    /// Seeds that grow from one end of a non-empty span until they fill it: its prefixes when
    /// `direction` is right, its suffixes when it is left.
    fn seeds(&self, span: Span, direction: Direction) -> Box<dyn Seeds + '_>;

    /// The longest stretch around `core`, within `bounds`, that keeps a period of `core`.
    fn stretch(&self, core: Span, period: Pos, bounds: Span) -> Span {
        let Span { start, end } = core;
        let left = self.extend(start, start + period, Direction::Left, start - bounds.start);
        let right = self.extend(end, end - period, Direction::Right, bounds.end - end);
        Span::new(start - left, end + right)
    }

    /// The engine's parse of the text, if it has one in which equal substrings look alike.
    fn local_parse(&self) -> Option<&dyn LocalParse> {
        None
    }
}

/// A locally consistent parse. It spares the search for repeats from trying every two rules.
/// It is [`Any`] so that the page can look at the engine's own form of it.
pub(crate) trait LocalParse: Any {
    /// The symbol at a position.
    fn symbol(&self, position: Pos) -> char;

    /// Adds O(log N) landmarks, reading a span in `direction`. If a prefix of one span is a suffix
    /// of another, then their ends and landmarks, read rightwards and leftwards, include a point at
    /// the same offset of both copies, or periodic parts that meet there in phase.
    fn landmarks(&self, span: Span, direction: Direction, out: &mut Vec<Landmark>);
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Landmark {
    Point(Pos),
    /// A span with this period, in phase at its start.
    Periodic {
        span: Span,
        period: Pos,
    },
}

/// Ever longer prefixes or suffixes of a span, ready to be searched for.
pub(crate) trait Seeds {
    /// The seeds' lengths, ascending from 1 to the whole span, each a small multiple of the last.
    fn lengths(&self) -> &[Pos];

    /// Replaces `hits` with the positions in `starts` at which the seed of this `length` occurs.
    ///
    /// The window may be empty or stick out of the text. The cost grows with its width over the
    /// seed's length. The progressions ascend and do not interleave, and one of several terms has
    /// a step of at most `length`, so its occurrences lie in one periodic stretch.
    fn search(&mut self, length: Pos, starts: Span, hits: &mut Vec<Progression>);
}

#[cfg(test)]
mod tests;
