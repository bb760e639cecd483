//! Finds the two anchors that agree furthest to the left plus to the right.
//!
//! ```
//! use slp_playground::{Overlap, Slp};
//!
//! // Around the first "-", one other agrees furthest leftwards and one rightwards. A third wins.
//! let slp = Slp::parse("S = 'abc-def 1abc-2 3-def4 5bc-de6'")?;
//! let repeat = slp.longest_repeat(Overlap::Allowed)?.unwrap();
//! assert_eq!(slp.extract(repeat.first..repeat.first + repeat.length)?, "bc-de");
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Sorted by right context, neighbours merge into groups from the longest agreement down; anchors
//! that first meet in a merge agree rightwards for exactly that long. Each anchor of the smaller
//! group then tries its nearest neighbours by left context in the larger: O(m log² m) steps for m
//! anchors. When copies must not overlap it goes on past those that do, which in a text that is
//! mostly one run can take O(m²).

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::mem;

use rustc_hash::FxHashSet;

use super::Search;
use super::contexts::{self, Sorted};
use crate::progress;
use crate::span::Direction::{Left, Right};
use crate::span::Pos;

/// An anchor, by its place in the order of left contexts.
type LeftPlace = u32;

/// Offers the search the best pair of these anchors, if it is longer than what the search has, or as
/// long and earlier.
pub(super) fn offer_best(search: &mut Search<'_>, anchors: &[Pos]) {
    let right = contexts::sort(search.text, anchors, Right);
    let left = contexts::sort(search.text, anchors, Left);
    let left_places = left.places();
    let in_right_order: Vec<LeftPlace> =
        right.order.iter().map(|&number| left_places[number as usize]).collect();

    let mut pairing = Pairing { search, anchors, left, tied: FxHashSet::default() };
    pairing.try_right_neighbours(&in_right_order, &right);
    let (groups, merges) = pairing.single_groups(&in_right_order, &right);
    pairing.merge_all(groups, merges);
}

/// Anchors that agree rightwards, with a set for each of two joined texts.
#[derive(Default)]
struct Group([BTreeSet<LeftPlace>; 2]);

impl Group {
    fn len(&self) -> usize {
        self.0[0].len() + self.0[1].len()
    }
}

/// The anchor with this number among the single groups agrees with the next for `rightwards`.
struct Merge {
    single: usize,
    rightwards: Pos,
}

struct Pairing<'a, 'text> {
    search: &'a mut Search<'text>,
    anchors: &'a [Pos],
    left: Sorted,
    /// The partners that have been offered as a longest copy, with how far that goes to their left
    /// and to their right.
    tied: FxHashSet<(LeftPlace, Pos, Pos)>,
}

impl Pairing<'_, '_> {
    /// Neighbours by right context come close to the best, and that rules out most anchors.
    fn try_right_neighbours(&mut self, in_right_order: &[LeftPlace], right: &Sorted) {
        for (pair, &rightwards) in in_right_order.windows(2).zip(&right.agreements) {
            let (a, b) = (pair[0], pair[1]);
            let both_may_win = self.may_win(a, rightwards) && self.may_win(b, rightwards);
            if both_may_win && self.search.text.may_pair(self.position(a), self.position(b)) {
                let leftwards = self.left_agreement(a, b);
                self.offer(a, b, leftwards, rightwards);
            }
        }
    }

    /// A group for each anchor that may still win, and a merge between each two neighbours.
    fn single_groups(
        &self,
        in_right_order: &[LeftPlace],
        right: &Sorted,
    ) -> (Vec<Group>, Vec<Merge>) {
        let mut groups = Vec::new();
        let mut merges = Vec::new();
        let mut with_last_kept = 0;
        for (right_place, &anchor) in in_right_order.iter().enumerate() {
            if self.may_win(anchor, right.reach(right_place)) {
                if let Some(single) = groups.len().checked_sub(1) {
                    merges.push(Merge { single, rightwards: with_last_kept });
                }
                let text = usize::from(self.search.text.is_in_second(self.position(anchor)));
                let mut group = Group::default();
                group.0[text].insert(anchor);
                groups.push(group);
                with_last_kept = Pos::MAX;
            }
            with_last_kept = with_last_kept.min(right.agreements[right_place]);
        }
        (groups, merges)
    }

    fn merge_all(&mut self, mut groups: Vec<Group>, mut merges: Vec<Merge>) {
        // Equal merges stay in order of place, which spares the cache.
        merges.sort_by_key(|merge| Reverse(merge.rightwards));
        // A group is a range of single ones, kept at its first. Each of its ends knows the other.
        let mut other_end: Vec<usize> = (0..groups.len()).collect();
        for (done, &Merge { single, rightwards }) in merges.iter().enumerate() {
            progress::tick("Pairing anchors", done, merges.len());
            let first = other_end[single];
            let last = other_end[single + 1];
            other_end[first] = last;
            other_end[last] = first;
            let before = mem::take(&mut groups[first]);
            let after = mem::take(&mut groups[single + 1]);
            groups[first] = if before.len() <= after.len() {
                self.merge(before, after, rightwards)
            } else {
                self.merge(after, before, rightwards)
            };
        }
    }

    /// Tries the pairs that first meet here, and moves the small group into the large.
    fn merge(&mut self, small: Group, mut large: Group, rightwards: Pos) -> Group {
        for (text, anchors) in small.0.iter().enumerate() {
            let other_text = if self.search.text.is_joined() { 1 - text } else { text };
            let partners = &large.0[other_text];
            for &anchor in anchors {
                self.try_nearest(anchor, &mut partners.range(anchor..), rightwards);
                self.try_nearest(anchor, &mut partners.range(..anchor).rev(), rightwards);
            }
        }
        // Later merges agree less rightwards, so an anchor that cannot win here never will.
        for (all, more) in large.0.iter_mut().zip(small.0) {
            all.extend(more.into_iter().filter(|&anchor| self.may_win(anchor, rightwards)));
        }
        large
    }

    /// Tries partners that agree ever less leftwards. One after the first can do better only if it
    /// ties and starts earlier, or if the copies overlap and may not.
    fn try_nearest(
        &mut self,
        anchor: LeftPlace,
        partners: &mut dyn Iterator<Item = &LeftPlace>,
        rightwards: Pos,
    ) {
        let mut leftwards = self.left.reach(anchor as usize);
        while self.search.could_take(leftwards + rightwards)
            && let Some(&partner) = partners.next()
        {
            leftwards = self.left_agreement(anchor, partner);
            let is_longest = self.offer(anchor, partner, leftwards, rightwards);
            // If this partner has tied with the same copy before, that search went on past it, and
            // offered every further start of the same substring. Doing so again finds no earlier one.
            if is_longest && !self.tied.insert((partner, leftwards, rightwards)) {
                break;
            }
        }
    }

    fn left_agreement(&self, a: LeftPlace, b: LeftPlace) -> Pos {
        let by_extension = || self.search.text.agreement(self.position(a), self.position(b), Left);
        self.left.short_agreement(a as usize, b as usize).unwrap_or_else(by_extension)
    }

    /// Offers the copies around two anchors, and tells whether they are as long as any so far.
    fn offer(&mut self, a: LeftPlace, b: LeftPlace, leftwards: Pos, rightwards: Pos) -> bool {
        let length = leftwards + rightwards;
        // Most pairs lose, and then their positions need not be loaded.
        self.search.could_take(length)
            && self.search.offer(self.position(a) - leftwards, self.position(b) - leftwards, length)
    }

    /// Whether an anchor could reach the best length with a partner that agrees so far rightwards.
    fn may_win(&self, anchor: LeftPlace, rightwards: Pos) -> bool {
        self.search.could_take(self.left.reach(anchor as usize) + rightwards)
    }

    fn position(&self, anchor: LeftPlace) -> Pos {
        self.anchors[self.left.order[anchor as usize] as usize]
    }
}
