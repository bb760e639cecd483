//! How far any two anchors agree, read off the order of their contexts.

use std::ops::Range;

use crate::analysis::repeats::contexts::Sorted;
use crate::span::Pos;

/// The length of an agreement, as its rank among the lengths that occur. It compares as the length
/// does, in a quarter of the space.
pub(super) type Depth = u32;

/// The anchors in the order of their contexts in one direction.
pub(super) struct Depths {
    /// By place: the anchor's number.
    pub order: Vec<u32>,
    /// By depth.
    lengths: Vec<Pos>,
    /// A binary tree of minima. Node k has the children 2k and 2k + 1, and the second half holds
    /// the leaves: by place, how deep the anchor agrees with the next.
    minima: Vec<Depth>,
}

impl Depths {
    pub fn new(Sorted { order, agreements, .. }: Sorted) -> Self {
        let mut lengths = agreements.clone();
        lengths.sort_unstable();
        lengths.dedup();
        lengths.shrink_to_fit();
        let depth = |agreement: &Pos| lengths.partition_point(|length| length < agreement) as Depth;

        let mut minima = vec![0; order.len()];
        minima.extend(agreements.iter().map(depth));
        for node in (1..order.len()).rev() {
            minima[node] = minima[2 * node].min(minima[2 * node + 1]);
        }
        Self { order, lengths, minima }
    }

    pub fn length(&self, depth: Depth) -> Pos {
        self.lengths[depth as usize]
    }

    /// How deep the anchor at a place agrees with the next.
    pub fn with_next(&self, place: usize) -> Depth {
        self.minima[self.order.len() + place]
    }

    /// The deepest that the anchor at a place agrees with any other.
    pub fn reach(&self, place: usize) -> Depth {
        let with_previous = if place > 0 { self.with_next(place - 1) } else { 0 };
        with_previous.max(self.with_next(place))
    }

    /// How deep the anchors at the places `first < last` agree, in O(log(last − first)) steps.
    pub fn between(&self, first: usize, last: usize) -> Depth {
        let mut least = Depth::MAX;
        let mut nodes = self.order.len() + first..self.order.len() + last;
        while !nodes.is_empty() {
            // The two outer nodes are taken here, and those between them through their parents.
            least = least.min(self.minima[nodes.start]).min(self.minima[nodes.end - 1]);
            nodes = nodes.start.div_ceil(2)..nodes.end / 2;
        }
        least
    }

    /// How deep each of these places agrees with the middle one, the *pivot*.
    pub fn with_pivot(&self, places: Range<usize>, depths: &mut Vec<Depth>) {
        depths.clear();
        depths.resize(places.len(), Depth::MAX);
        let pivot = places.len() / 2;
        for k in (0..pivot).rev() {
            depths[k] = depths[k + 1].min(self.with_next(places.start + k));
        }
        for k in pivot + 1..places.len() {
            depths[k] = depths[k - 1].min(self.with_next(places.start + k - 1));
        }
    }
}
