//! The number of distinct palindromes.
//!
//! ```
//! use slp_playground::Slp;
//!
//! // a, aa, aaa and so on, and b between 0 to 10^12 of them on each side.
//! let slp = Slp::parse("S = a^1000000000000 b a^1000000000000")?;
//! assert_eq!(slp.count_distinct_palindromes()?, 2_000_000_000_001);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! The palindromes around one centre are nested, and what holds a first occurrence is one itself.
//! So the outer ones are new, and the inner ones are repeats:
//!
//! ```text
//! a b a c a b a d a b a c x
//!         [ . . | . . ]        a repeat would have to lie in one step; this is new
//!       [ . . . | . . . ]      and so is the maximal one around it
//! ```
//!
//! Start plus end is the same for all of them: the centre's *axis*. One binary search for the axis
//! among the steps finds the longest that a step holds. In a family of maximal palindromes, the
//! number of new ones changes evenly from centre to centre while the same step decides.

use super::Staircase;
use crate::analysis::Catalog;
use crate::analysis::palindromes::Palindromes;
use crate::grammar::Grammar;
use crate::progression::Progression;
use crate::span::Pos;

/// The number of distinct palindromes of two or more symbols in the catalog of the gaps 0 and 1.
pub(crate) fn count_distinct_palindromes(
    grammar: &Grammar,
    staircase: &Staircase,
    catalog: &Catalog<Palindromes>,
) -> Pos {
    // A palindrome that lies in a later node of a rule is a repeat.
    let families = catalog.of_first_nodes(grammar);
    families.map(|family| count_first_occurrences(staircase, family)).sum()
}

fn count_first_occurrences(staircase: &Staircase, family: Palindromes) -> Pos {
    let gap = family.gap;
    let mut total = 0;
    let mut rest = Some(family.centres);
    while let Some(centres) = rest {
        let (barrier, last_axis) = Barrier::at(staircase, 2 * centres.first + gap);
        let last_centre = (last_axis - gap) / 2;
        let new_around = |centre: Pos| {
            let maximal = family.member(centre).span;
            barrier.first_repeat_start(2 * centre + gap) - maximal.start
        };
        total += centres.at_most(last_centre).map_or(0, |some| sum_of_positive(some, new_around));
        rest = centres.at_least(last_centre + 1);
    }
    total
}

/// What keeps the longest repeat around an axis from growing: one end of a step.
#[derive(Clone, Copy)]
enum Barrier {
    Start(Pos),
    End(Pos),
}

impl Barrier {
    /// The barrier of an axis inside the text, and the last axis that has the same.
    fn at(staircase: &Staircase, axis: Pos) -> (Self, Pos) {
        // The best step is the nearest on one side, by its own axis. The first step is the first
        // symbol, which lies before every axis that has room for arms.
        let (before, after) = staircase.steps_around_sum(axis);
        let before = before.expect("the first symbol lies before the axis");
        let end = before.piece.span.end;
        let last_axis = before.tread.end + end;
        match after.map(|after| after.piece.span) {
            Some(after) if axis > last_axis => (Self::Start(after.start), after.start + after.end),
            _ => (Self::End(end), last_axis),
        }
    }

    /// Palindromes around this axis are new if they start before this position.
    fn first_repeat_start(self, axis: Pos) -> Pos {
        match self {
            Self::Start(start) => start,
            Self::End(end) => axis - end,
        }
    }
}

/// The sum of the positive values that a linear function takes on a progression.
fn sum_of_positive(terms: Progression, linear: impl Fn(Pos) -> Pos) -> Pos {
    let at_first = linear(terms.first);
    let at_last = linear(terms.last());
    let largest = at_first.max(at_last);
    if largest <= 0 {
        return 0;
    }
    if at_first == at_last {
        return largest * terms.count;
    }
    let fall = (at_first - at_last).abs() / (terms.count - 1);
    let positive = terms.count.min((largest - 1) / fall + 1);
    let smallest = largest - (positive - 1) * fall;
    (largest + smallest) * positive / 2
}
