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

use super::find::{SCANNED, longest_period};
use super::skyline::{Gram, MOST_SEEN, Skyline};
use crate::analysis::Boundary;
use crate::analysis::ends::{Ends, GRAM};
use crate::grammar::{Grammar, Node, Rule};
use crate::progress;
use crate::span::Direction::{Left, Right};
use crate::span::Pos;

/// Seeds cost about as much for each doubling of a rule's length as checking this many periods.
const SHIFTS_A_DOUBLING: usize = 8;
/// These two bound the memory. Boundaries past either are left to the seeds.
const SHIFTS_A_RULE: usize = 4;
const MOST_HELD_GRAMS: usize = 1 << 24;

/// By direction of reading: from a rule's start, and from its end.
type Skylines = [Skyline; 2];

pub(super) struct Shortlist {
    /// Periods, negative where the whole period lies to the left of the boundary.
    shifts: Vec<i32>,
    /// Where the shifts of each rule start; then those of the text's two ends.
    starts: Vec<u32>,
    /// In the same order: whether the boundary is left to the seeds.
    unlisted: Vec<bool>,
}

impl Shortlist {
    pub fn new(grammar: &Grammar, ends: &Ends) -> Self {
        let slots = grammar.size() + 2;
        let mut list = Self {
            shifts: Vec::new(),
            starts: Vec::with_capacity(slots + 1),
            unlisted: Vec::with_capacity(slots),
        };
        list.starts.push(0);
        let mut last_parents = vec![0; grammar.size()];
        for (id, rule) in grammar.rules() {
            if let Rule::Pair(left, right) = rule {
                (last_parents[left.index()], last_parents[right.index()]) = (id.0, id.0);
            }
        }
        let (mut held, mut held_grams) = (Vec::<Option<Box<Skylines>>>::new(), 0);
        held.resize(grammar.size(), None);
        let size = |skylines: &Skylines| skylines[0].grams().len() + skylines[1].grams().len();
        let (blank, mut across) = ([Skyline::EMPTY; 2], [Vec::new(), Vec::new()]);
        let mut seen = Vec::new();

        for (id, rule) in grammar.rules() {
            progress::tick("Ranking substrings", id.index(), grammar.size());
            let (Rule::Pair(left, right), true) = (rule, grammar.len_of(id) >= GRAM as Pos) else {
                list.close(true);
                continue;
            };
            let skylines_of = |child| match grammar.len_of(child) < GRAM as Pos {
                true => Some(&blank),
                false => held[child.index()].as_deref(),
            };
            let boundary = Boundary::of_node(grammar, Node { rule: id, start: 0 }).expect("a pair");
            let mut listed = boundary.inner.len() / 2 <= SCANNED;
            if let (Some(on_left), Some(on_right), Ok(len)) =
                (skylines_of(left), skylines_of(right), i32::try_from(grammar.len_of(id)))
            {
                let (at, near) = (boundary.at as i32, ends.around(&boundary));
                across.iter_mut().for_each(Vec::clear);
                for offset in (1 - GRAM as i32).max(-at)..(len - at - GRAM as i32 + 1).min(0) {
                    across[0].extend(near.rank(offset).map(|rank| Gram { rank, offset }));
                }
                let [forwards, backwards] = &mut across;
                backwards.extend(forwards.iter().rev().map(mirrored));
                if !listed {
                    seen.clear();
                    seen.extend(on_left[Left as usize].grams().iter().map(mirrored));
                    seen.extend_from_slice(forwards);
                    seen.extend_from_slice(on_right[Right as usize].grams());
                    listed = list.propose(&boundary, &mut seen, slots);
                }
                let join = |way: usize, near: &Skylines, far: &Skylines, shift| {
                    near[way].followed_by([(&across[way], shift), (far[way].grams(), shift)])
                };
                if held_grams < MOST_HELD_GRAMS
                    && let Some(from_start) = join(Right as usize, on_left, on_right, at)
                    && let Some(from_end) = join(Left as usize, on_right, on_left, len - at)
                {
                    held_grams += size(held[id.index()].insert([from_start, from_end].into()));
                }
            }
            list.close(listed);
            for child in [left, right].map(|child| child.index()) {
                if last_parents[child] == id.0 {
                    held_grams -= held[child].take().map_or(0, |skylines| size(&skylines));
                }
            }
        }

        let [start, end] = Boundary::of_ends(grammar);
        for (boundary, way) in [(start, Right), (end, Left)] {
            let listed = grammar.len() / 2 <= SCANNED
                || held[grammar.root().index()].as_ref().is_some_and(|skylines| {
                    let turn = |gram: &Gram| if way == Left { mirrored(gram) } else { *gram };
                    let mut seen = skylines[way as usize].grams().iter().map(turn).collect();
                    list.propose(&boundary, &mut seen, slots)
                });
            list.close(listed);
        }
        list
    }

    /// Whether no boundary is left to the seeds.
    pub fn is_complete(&self) -> bool {
        !self.unlisted.contains(&true)
    }

    /// The shifts to check at a boundary, unless it is left to the seeds.
    pub fn of(&self, boundary: &Boundary) -> Option<&[i32]> {
        let slot = match boundary.node {
            Some(node) => node.rule.index(),
            None => self.unlisted.len() - 1 - usize::from(boundary.at == 0),
        };
        (!self.unlisted[slot])
            .then(|| &self.shifts[self.starts[slot] as usize..self.starts[slot + 1] as usize])
    }

    fn close(&mut self, listed: bool) {
        self.starts.push(self.shifts.len() as u32);
        self.unlisted.push(!listed);
    }

    /// Adds the shifts between equal grams, given by their starts' offsets from the boundary. False
    /// if those are too many.
    fn propose(&mut self, boundary: &Boundary, seen: &mut Vec<Gram>, slots: usize) -> bool {
        keep_likely_repeats(seen);
        if seen.is_empty() {
            return true;
        }
        seen.sort_unstable();
        let longest = [Right, Left].map(|toward| longest_period(boundary, toward) as i32);
        let mut shifts = Vec::new();
        for alike in seen.chunk_by(|a, b| a.rank == b.rank) {
            // `I` has a gram that touches the boundary. So if it has this gram at all, it has one
            // that touches the boundary too, or else the nearest on one side.
            let first = alike.partition_point(|gram| gram.offset < -(GRAM as i32));
            let last = alike.partition_point(|gram| gram.offset <= 0);
            for anchor in &alike[first.saturating_sub(1)..alike.len().min(last + 1)] {
                let fits = |&shift: &i32| {
                    shift.abs() > SCANNED as i32 && shift.abs() <= longest[usize::from(shift < 0)]
                };
                shifts.extend(alike.iter().map(|copy| copy.offset - anchor.offset).filter(fits));
            }
        }
        shifts.sort_unstable();
        shifts.dedup();
        let few = shifts.len() <= SHIFTS_A_DOUBLING * boundary.frame.len().ilog2() as usize
            && self.shifts.len() + shifts.len() <= SHIFTS_A_RULE * slots;
        if few {
            self.shifts.extend(shifts);
        }
        few
    }
}

/// The same gram, measured from the same place in the other direction.
fn mirrored(gram: &Gram) -> Gram {
    Gram { offset: -gram.offset - GRAM as i32, ..*gram }
}

/// Drops most grams whose rank no other has, so that few are left to sort.
fn keep_likely_repeats(seen: &mut Vec<Gram>) {
    const SLOTS: usize = (16 * MOST_SEEN).next_power_of_two();
    let mut counts = [0u8; SLOTS];
    seen.iter().for_each(|gram| counts[gram.rank as usize % SLOTS] += 1);
    seen.retain(|gram| counts[gram.rank as usize % SLOTS] > 1);
}
