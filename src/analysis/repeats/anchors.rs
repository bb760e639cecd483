//! Positions near boundaries such that two copies of the answer have one each at the same offset.
//!
//! One copy crosses a boundary earlier in the substring than the other does. What lies between is
//! both a prefix of one rule's right child and a suffix of another's left child:
//!
//! ```text
//! first copy    [ . . . |=========== . . . . ]
//! second copy   [ . . .  ===========| . . . .]
//! ```
//!
//! A locally consistent parse gives O(log N) landmarks on each side of a boundary, of which these
//! two share one. Without such a parse, every two rules are tried for overlaps, as in the paper.
//! Where the overlap is periodic it can slide; the best fit then brings together, to within two
//! periods, the starts or the ends of the two periodic stretches.

use rustc_hash::FxHashSet;

use super::Search;
use crate::analysis::Boundary;
use crate::analysis::periods::Prefixes;
use crate::error::Result;
use crate::grammar::Node;
use crate::index::Landmark;
use crate::progression::Progression;
use crate::span::Direction::{Left, Right};
use crate::span::{Pos, Span};
use crate::{limits, progress};

const STAGE: &str = "Choosing anchors";

struct Anchors<'a> {
    search: &'a Search<'a>,
    positions: FxHashSet<Pos>,
    /// The last stretch that was added, with a position in phase; chains meet the same one often.
    stretch: Option<(Span, Pos, Pos)>,
}

/// The anchors for copies that cross the boundaries of these nodes, ascending.
pub(super) fn around(search: &Search<'_>, nodes: &[Node]) -> Result<Vec<Pos>> {
    let boundaries = || nodes.iter().filter_map(|&node| Boundary::of_node(search.grammar, node));
    let mut anchors = Anchors { search, positions: FxHashSet::default(), stretch: None };
    let mut landmarks = Vec::new();
    for (done, boundary) in boundaries().enumerate() {
        progress::tick(STAGE, done, nodes.len());
        landmarks.push(Landmark::Point(boundary.at));
        match search.index.local_parse() {
            Some(parse) => {
                for side in [Left, Right] {
                    parse.landmarks(boundary.side(side), side, &mut landmarks);
                }
            }
            None => overlaps(search, &boundary, boundaries(), &mut landmarks),
        }
        for landmark in landmarks.drain(..) {
            anchors.add(&boundary, landmark);
        }
        limits::check(
            anchors.positions.len() as u128,
            limits::ANCHORS,
            "anchors in the search for a repeat",
        )?;
    }
    let mut positions: Vec<Pos> = anchors.positions.into_iter().collect();
    positions.sort_unstable();
    Ok(positions)
}

/// Where a prefix of this boundary's right side begins as a suffix of the left side of others.
fn overlaps(
    search: &Search<'_>,
    boundary: &Boundary,
    others: impl Iterator<Item = Boundary>,
    out: &mut Vec<Landmark>,
) {
    let mut prefixes = Prefixes::new(search.index, boundary.side(Right));
    for other in
        others.filter(|other| other.at == boundary.at || search.may_pair(boundary.at, other.at))
    {
        for lengths in prefixes.overlaps(other.side(Left)) {
            let starts = lengths.subtracted_from(other.at);
            if lengths.count <= 2 {
                out.extend(starts.terms().map(Landmark::Point));
            } else {
                let periodic = |start| Landmark::Periodic {
                    span: Span::at(start, lengths.last()),
                    period: lengths.step,
                };
                out.extend([boundary.at, starts.first].map(periodic));
            }
        }
    }
}

impl Anchors<'_> {
    fn add(&mut self, boundary: &Boundary, landmark: Landmark) {
        match landmark {
            Landmark::Point(position) => {
                self.positions.extend(Some(position).filter(|&at| at < self.search.grammar.len()));
            }
            Landmark::Periodic { span, period } => {
                let seen = |(stretch, known, phase): (Span, Pos, Pos)| {
                    known == period && stretch.covers(span) && (span.start - phase) % period == 0
                };
                if self.stretch.is_some_and(seen) {
                    return;
                }
                let whole = Boundary { frame: self.search.grammar.span(), ..*boundary };
                let stretch = whole.stretch(self.search.index, span, period);
                self.stretch = Some((stretch, period, span.start));
                // Two joined texts may share the stretch; each has its own ends of it.
                for part in [stretch.start, stretch.end - 1].map(|at| self.search.part(at)) {
                    self.add_ends(stretch.intersect(part), period, span.start);
                }
            }
        }
    }

    /// The first three and the last three positions of the stretch that are in phase.
    fn add_ends(&mut self, stretch: Span, period: Pos, phase: Pos) {
        let first = stretch.start + (phase - stretch.start).rem_euclid(period);
        let Some(all) =
            Progression::new(first, period, (stretch.end - 1 - first).div_euclid(period) + 1)
        else {
            return;
        };
        let ends = [all.at_most(first + 2 * period), all.at_least(all.last() - 2 * period)];
        self.positions.extend(ends.into_iter().flatten().flat_map(Progression::terms));
    }
}
