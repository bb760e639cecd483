//! For each anchor, the earlier anchors that no other beats both leftwards and rightwards.
//!
//! ```
//! use slp_playground::Slp;
//!
//! // The last "-" agrees with the first leftwards and with the second rightwards. Both count:
//! // "abc-" is not new there, nor is "-def", but "c-d" is.
//! let slp = Slp::parse("S = 'abc-1-def2abc-def'")?;
//! assert_eq!(slp.count_distinct_substrings(Some(3))?, 15 - 4);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Trying every two of m anchors would take m² steps. This takes O(m log² m) insertions in short
//! lists, by settling one direction at a time.
//!
//! **Rightwards.** Take the middle anchor in the order of right contexts as a pivot. Two anchors
//! agree for at least the lesser of their agreements with the pivot, and for more only if they leave
//! its context together. Those that do form a *fan* with a pivot of its own, and at most half the
//! size, so an anchor lies in O(log m) fans. Within a fan, one number for each anchor is enough.
//!
//! **Leftwards.** Merge the anchors of a fan into groups, from the longest left agreement down. A
//! group keeps only its *front*: the anchors that agree with the pivot further than all earlier
//! ones. Any other has met an earlier anchor that serves it fully, and serves later ones as well.
//!
//! ```text
//! agreement                      o          o  on the front
//! with the            o     .               .  beaten by an earlier anchor
//! pivot        o   .      .          .
//!              -------------------------->  position
//! ```

use std::collections::VecDeque;
use std::ops::Range;

use super::Piece;
use super::depths::{Depth, Depths};
use crate::analysis::repeats::{Text, contexts};
use crate::progress;
use crate::span::Direction::{Left, Right};
use crate::span::{Pos, Span};

/// Reports repeats around the anchors at the ascending `positions`. Whatever an anchor shares with
/// an earlier one lies in one of them.
pub(super) fn find_repeats(text: Text<'_>, positions: &[Pos], report: &mut dyn FnMut(Piece)) {
    let right = Depths::new(contexts::sort(text, positions, Right));
    let left = contexts::sort(text, positions, Left);
    let left_places = left.places();
    let left = Depths::new(left);
    let anchors = right.order.iter().map(|&number| {
        let position = positions[number as usize];
        let left_place = left_places[number as usize];
        let previous = number.checked_sub(1).map(|previous| positions[previous as usize]);
        let spacing = previous.map_or(Pos::MAX, |previous| position - previous);
        let left_reach = left.reach(left_place as usize);
        Anchor { position, spacing, left_place, left_reach, wanted: 0 }
    });
    let mut finder = Finder { anchors: anchors.collect(), left: &left, right: &right, report };

    let fans = fans(&right);
    let total = fans.iter().map(Range::len).sum();
    let mut done = 0;
    let mut with_pivot = Vec::new();
    let mut members = Vec::new();
    for fan in fans.into_iter().rev() {
        if done >> 12 != (done + fan.len()) >> 12 {
            progress::report("Pairing anchors", done, total);
        }
        done += fan.len();
        right.with_pivot(fan.clone(), &mut with_pivot);
        finder.gather(fan, &with_pivot, &mut members);
        finder.merge_leftwards(&members);
    }
}

/// The fans of two or more anchors, as ranges of places. Each comes before those inside it.
fn fans(right: &Depths) -> Vec<Range<usize>> {
    let mut fans = Vec::new();
    let mut pending = Vec::new();
    pending.push(0..right.order.len());
    let mut with_pivot = Vec::new();
    while let Some(fan) = pending.pop() {
        right.with_pivot(fan.clone(), &mut with_pivot);
        let mut start = fan.start;
        for (place, &depth) in fan.clone().zip(&with_pivot) {
            let leaves_with_next = place + 1 < fan.end && right.with_next(place) > depth;
            if !leaves_with_next {
                if start < place {
                    pending.push(start..place + 1);
                }
                start = place + 1;
            }
        }
        fans.push(fan);
    }
    fans
}

struct Anchor {
    position: Pos,
    /// Its distance from the anchor before it in the text.
    spacing: Pos,
    left_place: u32,
    /// The deepest that it agrees leftwards with any other.
    left_reach: Depth,
    /// The least left agreement that is still of use. Inner fans come first and agree further
    /// rightwards, so an outer one must beat them leftwards.
    wanted: Depth,
}

/// An anchor in a fan.
#[derive(Clone, Copy)]
struct Member {
    /// Numbers ascend with positions.
    number: u32,
    left_place: u32,
    right_place: u32,
    with_pivot: Depth,
    /// What the anchor wanted when the fan began.
    wanted: Depth,
}

/// Members in ascending order of both position and agreement with the pivot.
type Front = VecDeque<Member>;

struct Finder<'a> {
    /// In the order of their right contexts, so that those of a fan lie together.
    anchors: Vec<Anchor>,
    left: &'a Depths,
    right: &'a Depths,
    report: &'a mut dyn FnMut(Piece),
}

impl Finder<'_> {
    /// Lists the members of a fan in the order of their left contexts.
    fn gather(&self, fan: Range<usize>, with_pivot: &[Depth], members: &mut Vec<Member>) {
        members.clear();
        for (place, &with_pivot) in fan.zip(with_pivot) {
            let Anchor { left_place, left_reach, wanted, .. } = self.anchors[place];
            // An anchor that has met its best partner leftwards is beaten by it from then on.
            if wanted <= left_reach {
                let number = self.right.order[place];
                let right_place = place as u32;
                members.push(Member { number, left_place, right_place, with_pivot, wanted });
            }
        }
        members.sort_unstable_by_key(|member| member.left_place);
    }

    /// Merges neighbouring groups, each two as soon as no longer agreement beside them is waiting.
    fn merge_leftwards(&mut self, members: &[Member]) {
        // Each front waits with the depth at which it agrees with the next. These depths ascend.
        let mut waiting: Vec<(Front, Depth)> = Vec::new();
        for (k, &member) in members.iter().enumerate() {
            let with_next = members.get(k + 1).map_or(0, |next| {
                self.left.between(member.left_place as usize, next.left_place as usize)
            });
            let mut front = Front::from([member]);
            while let Some((before, depth)) = waiting.pop_if(|(_, depth)| *depth >= with_next) {
                front = self.merge(before, front, depth);
            }
            waiting.push((front, with_next));
        }
    }

    /// Moves the smaller of two fronts, which agree `leftwards`, into the larger.
    fn merge(&mut self, one: Front, other: Front, leftwards: Depth) -> Front {
        let (small, mut large) = if one.len() < other.len() { (one, other) } else { (other, one) };
        for member in small {
            self.insert(&mut large, member, leftwards);
        }
        large
    }

    /// Pairs a member with the best earlier one, and with the later ones for which it is the best.
    fn insert(&mut self, front: &mut Front, member: Member, leftwards: Depth) {
        let place = front.partition_point(|other| other.number < member.number);
        if place > 0 {
            let earlier = front[place - 1];
            self.pair(earlier, member, leftwards);
            if earlier.with_pivot >= member.with_pivot {
                return;
            }
        }
        while let Some(&later) = front.get(place) {
            self.pair(member, later, leftwards);
            if later.with_pivot > member.with_pivot {
                break;
            }
            front.remove(place);
        }
        front.insert(place, member);
    }

    /// Reports the repeat around `later`, unless an inner fan has found as much.
    fn pair(&mut self, earlier: Member, later: Member, leftwards: Depth) {
        if leftwards < later.wanted {
            return;
        }
        let wanted = &mut self.anchors[later.right_place as usize].wanted;
        *wanted = (leftwards + 1).max(*wanted);

        let here = &self.anchors[later.right_place as usize];
        let there = &self.anchors[earlier.right_place as usize];
        let before = self.left.length(leftwards);
        let after = self.right.length(earlier.with_pivot.min(later.with_pivot));
        // A repeat holds many pairs of anchors. It is enough that the first of them reports it.
        let has_pair_before = here.spacing == there.spacing && here.spacing <= before;
        let span = Span::new(here.position - before, here.position + after);
        if !has_pair_before && !span.is_empty() {
            (self.report)(Piece { span, source: Some(there.position - before) });
        }
    }
}
