//! Positions near boundaries such that two copies of a substring have one each at the same offset.
//!
//! ```
//! use slp_playground::Slp;
//!
//! // The boundaries cut the common "bcdef" after its first letter and before its last.
//! let one = Slp::parse("L = 'ab'\nR = 'cdefg'\nS = L R")?;
//! let other = Slp::parse("L = 'xybcde'\nR = 'fz'\nS = L R")?;
//! let common = one.longest_common_substring(&other)?.unwrap();
//! assert_eq!((common.first, common.second, common.length), (1, 2, 5));
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! One copy crosses a boundary earlier in the substring than the other does. What lies between is
//! both a prefix of one rule's right child and a suffix of another's left child:
//!
//! ```text
//! first copy    [ b|c d e f ]
//! second copy   [ b c d e|f ]
//!                   =====
//! ```
//!
//! A locally consistent parse gives O(log N) landmarks on each side of a boundary, of which these
//! two share one. Without such a parse, every two rules are tried for overlaps, as in the paper.
//! Where the overlap is periodic it can slide; the best fit then brings together, to within two
//! periods, the starts or the ends of the two periodic stretches.

use rustc_hash::FxHashSet;

use super::Text;
use crate::analysis::Boundary;
use crate::analysis::periods::Prefixes;
use crate::error::Result;
use crate::grammar::Node;
use crate::index::{Landmark, LocalParse};
use crate::progression::Progression;
use crate::span::Direction::{Left, Right};
use crate::span::{Pos, Span};
use crate::{limits, progress};

const STAGE: &str = "Choosing anchors";

/// The anchors for copies that cross the boundaries of these nodes, ascending.
pub(super) fn around(text: Text<'_>, nodes: &[Node]) -> Result<Vec<Pos>> {
    let boundaries = || nodes.iter().filter_map(|&node| Boundary::of_node(text.grammar, node));
    let mut anchors = Anchors::new(text);
    let mut landmarks = Vec::new();
    for (done, boundary) in boundaries().enumerate() {
        progress::tick(STAGE, done, nodes.len());
        landmarks.push(Landmark::Point(boundary.at));
        if let Some(parse) = text.index.local_parse() {
            parse.landmarks(boundary.side(Left), Left, &mut landmarks);
            parse.landmarks(boundary.side(Right), Right, &mut landmarks);
        } else {
            add_overlaps(text, &boundary, boundaries(), &mut landmarks);
        }
        anchors.take(&mut landmarks)?;
    }
    Ok(anchors.ascending())
}

/// The anchors for copies that cross the cuts between `parts`, which fill the text; ascending.
///
/// Of all cuts in one copy and in the other, take the two that are nearest by offset. No cut lies
/// between them, so the overlap is a prefix of one part and a suffix of another.
pub(in crate::analysis) fn in_parts(
    text: Text<'_>,
    parse: &dyn LocalParse,
    parts: &[Span],
) -> Result<Vec<Pos>> {
    let mut anchors = Anchors::new(text);
    let mut landmarks = Vec::new();
    for (done, &part) in parts.iter().enumerate() {
        progress::tick(STAGE, done, parts.len());
        landmarks.push(Landmark::Point(part.start));
        parse.landmarks(part, Right, &mut landmarks);
        parse.landmarks(part, Left, &mut landmarks);
        anchors.take(&mut landmarks)?;
    }
    Ok(anchors.ascending())
}

/// Where a prefix of this boundary's right side begins as a suffix of the left side of others.
fn add_overlaps(
    text: Text<'_>,
    boundary: &Boundary,
    others: impl Iterator<Item = Boundary>,
    landmarks: &mut Vec<Landmark>,
) {
    let mut prefixes = Prefixes::new(text.index, boundary.side(Right));
    for other in others {
        if other.at != boundary.at && !text.may_pair(boundary.at, other.at) {
            continue;
        }
        for lengths in prefixes.overlaps(other.side(Left)) {
            let starts = lengths.subtracted_from(other.at);
            if lengths.count <= 2 {
                landmarks.extend(starts.terms().map(Landmark::Point));
                continue;
            }
            for start in [boundary.at, starts.first] {
                let span = Span::at(start, lengths.last());
                landmarks.push(Landmark::Periodic { span, period: lengths.step });
            }
        }
    }
}

/// The anchors chosen so far.
struct Anchors<'a> {
    text: Text<'a>,
    positions: FxHashSet<Pos>,
    /// Neighbouring boundaries often meet the same stretch, which is then not measured again.
    last_stretch: Option<Stretch>,
}

/// A periodic stretch that cannot be extended.
#[derive(Clone, Copy)]
struct Stretch {
    span: Span,
    period: Pos,
    /// The positions a whole number of periods from this one are *in phase*.
    phase: Pos,
}

impl Stretch {
    fn holds_in_phase(self, span: Span, period: Pos) -> bool {
        self.period == period && self.span.covers(span) && (span.start - self.phase) % period == 0
    }

    /// The positions in phase that lie in `part`.
    fn in_phase(self, part: Span) -> Option<Progression> {
        let Span { start, end } = self.span.intersect(part);
        let first = start + (self.phase - start).rem_euclid(self.period);
        let count = (end - 1 - first).div_euclid(self.period) + 1;
        Progression::new(first, self.period, count)
    }
}

impl<'a> Anchors<'a> {
    fn new(text: Text<'a>) -> Self {
        Self { text, positions: FxHashSet::default(), last_stretch: None }
    }

    /// Turns landmarks into anchors, and empties their list.
    fn take(&mut self, landmarks: &mut Vec<Landmark>) -> Result<()> {
        for landmark in landmarks.drain(..) {
            match landmark {
                Landmark::Point(position) if position < self.text.grammar.len() => {
                    self.positions.insert(position);
                }
                Landmark::Point(_) => {}
                Landmark::Periodic { span, period } => self.add_stretch(span, period),
            }
        }
        let count = self.positions.len() as u128;
        limits::check(count, limits::ANCHORS, "anchors in the search for repeats")
    }

    fn ascending(self) -> Vec<Pos> {
        let mut positions: Vec<Pos> = self.positions.into_iter().collect();
        positions.sort_unstable();
        positions
    }

    /// Extends a periodic span as far as its period lasts, and adds anchors at both ends.
    fn add_stretch(&mut self, core: Span, period: Pos) {
        if self.last_stretch.is_some_and(|last| last.holds_in_phase(core, period)) {
            return;
        }
        // The frame of a boundary at an end of the text is the whole text.
        let [whole_text, _] = Boundary::of_ends(self.text.grammar);
        let span = whole_text.stretch(self.text.index, core, period);
        let stretch = Stretch { span, period, phase: core.start };
        self.last_stretch = Some(stretch);

        // Two joined texts may share the stretch; each has its own ends of it.
        let first_part = self.text.part(span.start);
        let last_part = self.text.part(span.end - 1);
        self.add_ends(stretch, first_part);
        if last_part != first_part {
            self.add_ends(stretch, last_part);
        }
    }

    /// Adds the first three and the last three positions in phase.
    fn add_ends(&mut self, stretch: Stretch, part: Span) {
        let Some(all) = stretch.in_phase(part) else { return };
        for periods in 0..all.count.min(3) {
            self.positions.insert(all.first + periods * stretch.period);
            self.positions.insert(all.last() - periods * stretch.period);
        }
    }
}
