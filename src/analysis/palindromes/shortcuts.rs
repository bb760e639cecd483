//! Finds the same palindromes as [`super::find`] does, with few searches or none.
//!
//! | If the boundary has | Close axes come from | Far axes come from |
//! |---|---|---|
//! | few [`Unfinished`] palindromes, as in real text | a scan of its surroundings | those |
//! | a twin, as in a self-similar text | the twin's palindromes | the few longest seeds |
//! | neither | a scan of its surroundings | seeds |
//!
//! The first way makes no search, so a text whose boundaries all take it needs no index.

use super::find::{Finder, join_families};
use super::gaps::Gaps;
use super::inherit::Inheritance;
use super::scan::{self, Near};
use super::stems::Candidate;
use super::unfinished::{AtEnds, Axes, Unfinished};
use super::{Pairing, Palindromes};
use crate::analysis::shortcuts::{Ends, LANES, Twins};
use crate::analysis::trace::Silent;
use crate::analysis::{Boundary, Catalog, Group};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Deferred;
use crate::span::Direction::{Left, Right};
use crate::span::{Pos, Span};

/// An axis is far if its widest gap lies this many symbols from the boundary, or more.
const FAR: Pos = 16;

/// What the shortcuts carry from rule to rule.
pub(super) struct Shortcuts<'g> {
    grammar: &'g Grammar,
    /// Of the text followed by its mirror image.
    index: Deferred<'g>,
    gaps: Gaps,
    pairing: &'g Pairing,
    ends: Ends<'g>,
    unfinished: Unfinished<'g>,
    /// Made when the first boundary is crowded.
    twins: Option<Twins<'g>>,
}

impl<'g> Shortcuts<'g> {
    pub fn new(
        grammar: &'g Grammar,
        index: Deferred<'g>,
        gaps: Gaps,
        pairing: &'g Pairing,
    ) -> Self {
        let ends = Ends::new(grammar, &scan::codes(grammar, pairing));
        let unfinished = Unfinished::new(grammar);
        Self { grammar, index, gaps, pairing, ends, unfinished, twins: None }
    }

    /// Puts the boundary's palindromes in `found`. Boundaries must come in the order of a
    /// [`Catalog`]. Only one for which `may_have_twin` holds is copied from, or copies.
    #[inline]
    pub fn find(
        &mut self,
        earlier: &Catalog<Palindromes>,
        boundary: &Boundary,
        found: &mut Vec<Palindromes>,
        may_have_twin: impl FnOnce() -> bool,
    ) -> Result<()> {
        let symbols = &self.ends.advance(boundary);
        let is_crowded = |side| matches!(self.unfinished.reaching(boundary, side), Axes::Crowded);
        let mut at_ends = self.unfinished.inherited(boundary);
        if (is_crowded(Left) || is_crowded(Right))
            && may_have_twin()
            && self.find_by_twin(earlier, boundary, found)?
        {
            at_ends = [Axes::Crowded, Axes::Crowded];
        } else {
            let mapped;
            let mut near = Near { symbols, partners: symbols };
            if *self.pairing != Pairing::Equal {
                mapped = symbols.map(scan::partner);
                near.partners = &mapped;
            }
            self.find_all_touching(boundary, near, found)?;
            set_aside_unfinished(boundary, found, &mut at_ends);
        }
        self.unfinished.pass_on(boundary, at_ends);
        join_families(found);
        Ok(())
    }

    /// False if the boundary has no twin that is of use.
    fn find_by_twin(
        &mut self,
        earlier: &Catalog<Palindromes>,
        boundary: &Boundary,
        found: &mut Vec<Palindromes>,
    ) -> Result<bool> {
        let index = self.index.index()?;
        let twins = self.twins.get_or_insert_with(|| Twins::new(self.grammar));
        let Some(twin) = twins.find(boundary, index) else { return Ok(false) };
        let Some(inheritance) = Inheritance::new(twin, boundary, self.gaps) else {
            return Ok(false);
        };
        let text_len = self.grammar.len();
        let mut finder =
            Finder { index, text_len, gaps: self.gaps, boundary, found, tracer: &mut Silent };
        inheritance.collect(&mut finder, earlier);
        finder.search_seeds(Left, inheritance.shortest_seed);
        finder.search_seeds(Right, inheritance.shortest_seed);
        Ok(true)
    }

    /// Finds the owned palindromes, and the long ones that touch the boundary and an end of its rule.
    #[inline]
    fn find_all_touching(
        &mut self,
        owner: &Boundary,
        near: Near,
        found: &mut Vec<Palindromes>,
    ) -> Result<()> {
        let Self { grammar, index, gaps, pairing, unfinished, .. } = self;
        let gaps = *gaps;
        let inner = if owner.node.is_some() { owner.frame } else { owner.inner };
        let boundary = &Boundary { inner, ..*owner };
        let close = gaps.close_axes(boundary, FAR);
        let mut checker = Checker { index, gaps, pairing, boundary, near, found };
        checker.try_close_axes(close.intersect(gaps.possible_axes(owner)))?;
        for side in [Left, Right] {
            match unfinished.reaching(boundary, side) {
                Axes::Listed(axes) => {
                    let axes = axes.iter().map(|axis| 2 * boundary.at + axis);
                    for axis in axes.filter(|&axis| !close.contains(axis)) {
                        checker.try_axis(axis)?;
                    }
                }
                Axes::Crowded => {
                    let index = checker.index.index()?;
                    let text_len = grammar.len();
                    let found = &mut *checker.found;
                    Finder { index, text_len, gaps, boundary, found, tracer: &mut Silent }
                        .search_seeds(side, FAR);
                }
            }
        }
        Ok(())
    }
}

/// Leaves only the owned families in `found`, and notes the long members of the others. Either all
/// members of a family reach an end of the rule, or none does.
#[inline]
fn set_aside_unfinished(boundary: &Boundary, found: &mut Vec<Palindromes>, at_ends: &mut AtEnds) {
    found.retain(|family| {
        let span = family.first().span;
        if boundary.inner.covers(span) {
            return true;
        }
        if let Some(long) = family.with_arms(FAR, Pos::MAX) {
            for side in [Left, Right] {
                let end = side.opposite().origin(boundary.frame);
                if side.opposite().origin(span) == end {
                    let axes = long.centres.terms().map(|centre| 2 * (centre - end) + long.gap);
                    at_ends[side as usize].add(axes);
                }
            }
        }
        false
    });
}

/// Measures the arms that a shortcut proposes at one boundary.
struct Checker<'a, 'g> {
    index: &'a mut Deferred<'g>,
    gaps: Gaps,
    pairing: &'a Pairing,
    boundary: &'a Boundary,
    near: Near<'a>,
    found: &'a mut Vec<Palindromes>,
}

impl Checker<'_, '_> {
    #[inline]
    fn try_close_axes(&mut self, axes: Span) -> Result<()> {
        if axes.is_empty() {
            return Ok(());
        }
        let offsets = axes.shift(-2 * self.boundary.at);
        if !self.near.can_scan(self.gaps, self.gaps.most + 2 * FAR as i32) {
            return (axes.start..axes.end).try_for_each(|axis| self.try_axis(axis));
        }
        for gap in self.gaps.least..=self.gaps.most {
            // An axis is twice the start of its gap, plus the gap's length.
            let first = (offsets.start as i32 - gap + 1) >> 1;
            let past = (offsets.end as i32 - gap + 1) >> 1;
            self.scan(gap, first, past)?;
        }
        Ok(())
    }

    /// Tries the likely places of one gap among the offsets `first..past`.
    #[inline]
    fn scan(&mut self, gap: i32, mut first: i32, past: i32) -> Result<()> {
        while first < past {
            let mut likely = self.near.likely_stems(first, gap, self.gaps);
            while likely != 0 {
                let offset = first + likely.trailing_zeros() as i32;
                likely &= likely - 1;
                if offset < past {
                    let place = Span::at(self.boundary.at + Pos::from(offset), gap.into());
                    self.try_gap(Candidate::new(place, self.boundary.frame))?;
                }
            }
            first += LANES as i32;
        }
        Ok(())
    }

    fn try_axis(&mut self, axis: Pos) -> Result<()> {
        let mut next = Candidate::innermost(axis, self.gaps, self.boundary.frame);
        while let Some(candidate) = next {
            let arm = self.try_gap(candidate)?;
            next = candidate.next(arm, self.gaps);
        }
        Ok(())
    }

    /// Keeps the palindrome around a gap if it touches the boundary. Gives its arm.
    #[inline]
    fn try_gap(&mut self, candidate: Candidate) -> Result<Pos> {
        if candidate.limit <= 0 {
            return Ok(0);
        }
        let arm = match self.near.arm(self.boundary, candidate) {
            Some(arm) => arm,
            None => {
                let pair = |left, right| self.pairing.pairs(left, right);
                self.index.extend_outwards(
                    self.boundary.node,
                    candidate.gap,
                    candidate.limit,
                    &pair,
                )?
            }
        };
        let span = Span::new(candidate.gap.start - arm, candidate.gap.end + arm);
        if arm > 0 && self.boundary.owns(span) {
            self.found.push(candidate.with_arms(arm));
        }
        Ok(arm)
    }
}
