//! Finds the two anchors that agree furthest to the left plus to the right.
//!
//! Sorted by right context, neighbours merge into groups from the longest agreement down; anchors
//! that first meet in a merge agree rightwards for exactly that long. Each anchor of the smaller
//! group then tries its nearest neighbours by left context in the larger: O(m log² m) steps for m
//! anchors. When copies must not overlap it goes on past those that do, which in a text that is
//! mostly one run can take O(m²).

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::{Search, contexts};
use crate::progress;
use crate::span::{Direction, Pos};

/// The anchors of a group by their place in the left order, a set for each of the joined texts.
type Members = [BTreeSet<u32>; 2];

pub(super) fn offer_best(search: &mut Search<'_>, anchors: &[Pos]) {
    let right = contexts::sort(search, anchors, Direction::Right);
    let left = contexts::sort(search, anchors, Direction::Left);
    let mut left_place = vec![0; anchors.len()];
    for (place, &number) in left.order.iter().enumerate() {
        left_place[number as usize] = place as u32;
    }
    // From here on an anchor goes by its place in the left order. These are in the right order.
    let places: Vec<u32> = right.order.iter().map(|&number| left_place[number as usize]).collect();
    let position = |place: u32| anchors[left.order[place as usize] as usize];
    let left_reach = |place: u32| left.reach(place as usize);
    let joined = search.part(0) != search.grammar.span();
    let offer = |search: &mut Search<'_>, a: u32, b: u32, rightwards: Pos| {
        let leftwards = (left.short_agreement(a as usize, b as usize))
            .unwrap_or_else(|| search.agreement(position(a), position(b), Direction::Left));
        // Most pairs lose, and then their positions need not be loaded.
        if leftwards + rightwards > search.best.length {
            search.offer(position(a) - leftwards, position(b) - leftwards, leftwards + rightwards);
        }
        leftwards + rightwards
    };

    // Neighbours by right context come close to the best, and that rules out most anchors.
    for (pair, &rightwards) in places.windows(2).zip(&right.agreements) {
        let [a, b] = [pair[0], pair[1]];
        let most = rightwards + left_reach(a).min(left_reach(b));
        if most > search.best.length && search.may_pair(position(a), position(b)) {
            offer(search, a, b, rightwards);
        }
    }
    let mut groups: Vec<Members> = Vec::new();
    let mut merges: Vec<(Pos, usize)> = Vec::new();
    let mut agreed = 0;
    for (right_place, &place) in places.iter().enumerate() {
        if left_reach(place) + right.reach(right_place) > search.best.length {
            merges.extend(groups.len().checked_sub(1).map(|previous| (agreed, previous)));
            let mut members = Members::default();
            let in_second = joined && search.part(position(place)).start > 0;
            members[usize::from(in_second)].insert(place);
            groups.push(members);
            agreed = Pos::MAX;
        }
        agreed = agreed.min(right.with_next(right_place));
    }
    // Equal merges stay in order of place, which spares the cache.
    merges.sort_by_key(|&(agreed, _)| Reverse(agreed));

    // A group is a range of places, kept at its first; each of its ends knows the other.
    let mut other_end: Vec<usize> = (0..groups.len()).collect();
    for (done, &(rightwards, before)) in merges.iter().enumerate() {
        progress::tick("Pairing anchors", done, merges.len());
        let (first, last) = (other_end[before], other_end[before + 1]);
        (other_end[first], other_end[last]) = (last, first);
        let [mut small, mut large] = [first, before + 1].map(|at| std::mem::take(&mut groups[at]));
        if small[0].len() + small[1].len() > large[0].len() + large[1].len() {
            std::mem::swap(&mut small, &mut large);
        }
        for (text, places) in small.iter().enumerate() {
            let partners = &large[if joined { 1 - text } else { text }];
            for &place in places {
                let sides: [&mut dyn Iterator<Item = &u32>; 2] =
                    [&mut partners.range(place..), &mut partners.range(..place).rev()];
                for side in sides {
                    let mut most = rightwards + left_reach(place);
                    while most > search.best.length
                        && let Some(&partner) = side.next()
                    {
                        most = offer(search, place, partner, rightwards);
                    }
                }
            }
        }
        // Later merges agree less rightwards, so an anchor that cannot win here never will.
        let may_win = |&place: &u32| rightwards + left_reach(place) > search.best.length;
        for (all, more) in large.iter_mut().zip(small) {
            all.extend(more.into_iter().filter(may_win));
        }
        groups[first] = large;
    }
}
