//! For each boundary, the few long periods that a run there can have, found with no index.
//!
//! A run of period p that touches the boundary b makes a stretch `I` around b, of p symbols or
//! more, equal to the stretch `J` that lies p further to one side:
//!
//! ```text
//!         b
//! [  . . .|. m . . . I ][ . . . . . m . . . J ]
//!                     ^^^^ the only grams in neither
//! ```
//!
//! Take the gram m of lowest rank in `I`. Seen from b, nothing hides it, and all lower grams before
//! its copy in `J` lie across one joint, so nothing hides the copy either (see [`super::skyline`]).
//! So p is the distance between two equal grams seen from b. Most boundaries of a real text see no
//! two alike. Ranks only propose periods: each is then checked on the text.
//!
//! A symbol that occurs once, such as the separator between two genomes, lies in no run. It is a
//! *wall*, and nothing behind it need be seen. A boundary takes O(1) steps, as skylines are bounded.
//!
//! ```
//! // The verse's lowest gram is seen twice, 45 symbols apart.
//! let source = "V = 'the quick brown fox jumps over the lazy dog, '; S = 'Sing:' V V 'amen'";
//! let slp = slp_playground::Slp::parse(source)?;
//! assert!(slp.runs(.., 0)?.map(|run| run.period).eq([45]));
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::find::longest_period;
use super::skyline::{Gram, Skyline};
use crate::analysis::Boundary;
use crate::analysis::shortcuts::{
    GRAM, KEPT, SCANNED, Shelf, Surroundings, UNRANKED, symbol_counts,
};
use crate::grammar::{Grammar, RuleId};
use crate::span::Direction::{self, Left, Right};
use crate::span::Pos;

/// A rule up to this long has no period beyond [`SCANNED`], and needs no skylines: its parents have
/// all its grams in their surroundings.
const SHORT: Pos = KEPT as Pos;
/// Offsets in a skyline stay below this, so that they fit in an `i32` in either direction.
const FARTHEST: Pos = i32::MAX as Pos - SHORT;
/// This bounds the memory. Boundaries past it are left to the seeds.
const MOST_HELD_GRAMS: usize = 1 << 24;

/// By direction of reading: from a rule's start, and from its end. `None` where too much is seen.
type Skylines = [Option<Skyline>; 2];

static EMPTY: Skyline = Skyline::EMPTY;

pub(super) struct Shortlist<'g> {
    grammar: &'g Grammar,
    /// By rule.
    has_wall: Vec<bool>,
    skylines: Shelf<Skylines>,
    held_grams: usize,
    /// For the boundary in hand: the grams that cross it or lie in a short child, in the order of
    /// reading in each direction.
    close: [Vec<Gram>; 2],
    proposer: Proposer,
}

impl<'g> Shortlist<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let counts = symbol_counts(grammar);
        Self {
            grammar,
            has_wall: grammar.fold(|symbol| counts[&symbol] == 1, |_, left, right| left | right),
            skylines: Shelf::new(grammar),
            held_grams: 0,
            close: Default::default(),
            proposer: Proposer::new(),
        }
    }

    /// The periods to check at a boundary, negative where the whole period lies to its left; `None`
    /// if it is left to the seeds. Boundaries must come in the order of a catalog.
    #[inline]
    pub fn advance(&mut self, boundary: &Boundary, near: &Surroundings) -> Option<&[i64]> {
        if boundary.frame.len() <= SHORT {
            return Some(&[]);
        }
        let Some((rule, left, right)) = boundary.rules(self.grammar) else {
            return self.at_end_of_text(boundary);
        };
        self.rank_close_grams(boundary, near);
        let sees_both_ways = self.look_from_boundary(left, right).is_some();
        self.pass_on_skylines(rule, left, right);
        sees_both_ways.then(|| self.proposer.shifts(boundary))
    }

    fn at_end_of_text(&mut self, boundary: &Boundary) -> Option<&[i64]> {
        let inwards = if boundary.at == 0 { Right } else { Left };
        let grams = skyline(self.grammar, &self.skylines, self.grammar.root(), inwards)?.grams();
        let seen = &mut self.proposer.seen;
        seen.clear();
        seen.extend(grams.iter().map(|&gram| if inwards == Left { gram.mirrored() } else { gram }));
        Some(self.proposer.shifts(boundary))
    }

    fn rank_close_grams(&mut self, boundary: &Boundary, near: &Surroundings) {
        let reach = |side: Direction| match boundary.side(side).len() {
            len @ ..=SHORT => len as i32,
            _ => GRAM as i32 - 1,
        };
        let [forwards, backwards] = &mut self.close;
        forwards.clear();
        let offsets = -reach(Left)..reach(Right) - GRAM as i32 + 1;
        forwards.extend(near.ranks(offsets).map(|(offset, rank)| Gram { rank, offset }));
        if forwards.iter().any(|gram| gram.rank == UNRANKED) {
            forwards.retain(|gram| gram.rank != UNRANKED);
        }
        backwards.clear();
        backwards.extend(forwards.iter().rev().map(|gram| gram.mirrored()));
    }

    /// Shows the proposer the grams seen from the boundary; `None` if a child shows too many.
    fn look_from_boundary(&mut self, left: RuleId, right: RuleId) -> Option<()> {
        let on_left = skyline(self.grammar, &self.skylines, left, Left)?;
        let on_right = skyline(self.grammar, &self.skylines, right, Right)?;
        let seen = &mut self.proposer.seen;
        seen.clear();
        seen.extend(on_left.grams().iter().map(|gram| gram.mirrored()));
        seen.extend_from_slice(&self.close[Right as usize]);
        seen.extend_from_slice(on_right.grams());
        Some(())
    }

    /// Shelves the skylines of `rule`, and drops those of its children that are not needed again.
    fn pass_on_skylines(&mut self, rule: RuleId, left: RuleId, right: RuleId) {
        if self.held_grams < MOST_HELD_GRAMS {
            let skylines = [self.join(left, right, Right), self.join(right, left, Left)];
            self.held_grams += gram_count(&skylines);
            self.skylines.put(rule, skylines);
        }
        for child in [left, right] {
            if let Some(skylines) = self.skylines.release(child, rule) {
                self.held_grams -= gram_count(&std::mem::take(skylines));
            }
        }
    }

    /// The skyline of the rule in hand, read in the direction in which `first` precedes `second`.
    fn join(&self, first: RuleId, second: RuleId, direction: Direction) -> Option<Skyline> {
        let distance = self.grammar.len_of(first);
        let in_front = skyline(self.grammar, &self.skylines, first, direction)?;
        let close = &self.close[direction as usize];
        if self.has_wall[first.index()] {
            return match distance {
                ..=SHORT => in_front.followed_by([close, &[]], distance as i32),
                _ => Some(in_front.clone()),
            };
        }
        let further = skyline(self.grammar, &self.skylines, second, direction)?.grams();
        let last_offset = further.last().map_or(SHORT, |gram| gram.offset.into());
        if distance + last_offset >= FARTHEST {
            return None;
        }
        in_front.followed_by([close, further], distance as i32)
    }
}

#[inline(always)]
fn skyline<'s>(
    grammar: &Grammar,
    shelf: &'s Shelf<Skylines>,
    rule: RuleId,
    direction: Direction,
) -> Option<&'s Skyline> {
    if grammar.len_of(rule) <= SHORT {
        return Some(&EMPTY);
    }
    shelf.get(rule)?[direction as usize].as_ref()
}

fn gram_count(skylines: &Skylines) -> usize {
    skylines.iter().flatten().map(|skyline| skyline.grams().len()).sum()
}

/// Turns the grams seen from a boundary into periods.
struct Proposer {
    /// With their offsets from the boundary.
    seen: Vec<Gram>,
    /// For each hash of a rank, the last boundary that saw one. Boundaries are counted modulo 2^16,
    /// and a stale entry only costs a second look.
    last_seen: Box<[u16; Self::PLACES]>,
    boundaries: u16,
    repeated: Vec<Gram>,
    shifts: Vec<i64>,
}

impl Proposer {
    const PLACES: usize = 1 << 13;

    fn new() -> Self {
        Self {
            seen: Vec::new(),
            last_seen: Box::new([0; Self::PLACES]),
            boundaries: 0,
            repeated: Vec::new(),
            shifts: Vec::new(),
        }
    }

    /// The distances between equal grams that may be periods of owned runs.
    fn shifts(&mut self, boundary: &Boundary) -> &[i64] {
        self.find_repeated();
        if self.repeated.is_empty() {
            return &[];
        }
        let longest_right = longest_period(boundary, Right);
        let longest_left = longest_period(boundary, Left);
        let may_be_period = |shift: &i64| {
            let longest = if *shift > 0 { longest_right } else { longest_left };
            (SCANNED + 1..=longest).contains(&Pos::from(shift.abs()))
        };
        self.shifts.clear();
        for alike in self.repeated.chunk_by(|a, b| a.rank == b.rank) {
            for gram in nearest_to_boundary(alike) {
                let distances =
                    alike.iter().map(|copy| i64::from(copy.offset) - i64::from(gram.offset));
                self.shifts.extend(distances.filter(may_be_period));
            }
        }
        self.shifts.sort_unstable();
        self.shifts.dedup();
        &self.shifts
    }

    /// Lists the seen grams whose rank another has too, by rank and then by offset.
    fn find_repeated(&mut self) {
        self.boundaries = self.boundaries.wrapping_add(1);
        self.repeated.clear();
        for (k, gram) in self.seen.iter().enumerate() {
            let last = &mut self.last_seen[gram.rank as usize % Self::PLACES];
            let is_suspect = std::mem::replace(last, self.boundaries) == self.boundaries;
            if is_suspect
                && let Some(same) = self.seen[..k].iter().rfind(|other| other.rank == gram.rank)
            {
                self.repeated.extend([*same, *gram]);
            }
        }
        self.repeated.sort_unstable();
        self.repeated.dedup();
    }
}

/// Of some equal grams, those that may be the one in `I`. That stretch has a gram that touches the
/// boundary. So if it has these at all, it has one that touches it too, or the nearest on one side.
fn nearest_to_boundary(alike: &[Gram]) -> &[Gram] {
    let before = alike.partition_point(|gram| gram.offset < -(GRAM as i32));
    let not_after = alike.partition_point(|gram| gram.offset <= 0);
    &alike[before.saturating_sub(1)..alike.len().min(not_after + 1)]
}
