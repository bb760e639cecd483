//! The logarithmic scale of units: bands that start at 1, 2, 3, 5, 10, 20, 30, 50, 100, …

use crate::analysis::Group;
use crate::limits::LENGTH_BITS;
use crate::span::Pos;

/// Where the bands start within each power of ten.
const LEADING_DIGITS: [Pos; 4] = [1, 2, 3, 5];

pub(super) struct Bands {
    /// The least unit of each band, and then a number above every unit.
    edges: Vec<Pos>,
}

impl Bands {
    /// The scale with every `stride`-th of its edges.
    pub fn every(stride: usize) -> Self {
        let past: Pos = 1 << LENGTH_BITS;
        let powers = (0..=past.ilog10()).map(|exponent| Pos::pow(10, exponent));
        let all = powers.flat_map(|power| LEADING_DIGITS.map(|digit| digit * power));
        let mut edges: Vec<Pos> = all.take_while(|&edge| edge < past).step_by(stride).collect();
        edges.push(past);
        Self { edges }
    }

    /// The band of a positive unit.
    pub fn of(&self, unit: Pos) -> usize {
        self.edges.partition_point(|&edge| edge <= unit) - 1
    }

    /// The least unit of a band.
    pub fn least(&self, band: usize) -> Pos {
        self.edges[band]
    }

    /// Calls `visit` with each band that holds members of the group, and with those members.
    pub fn split<G: Group>(&self, group: G, mut visit: impl FnMut(usize, G)) {
        let mut rest = Some(group);
        while let Some(group) = rest {
            let longest = group.longest();
            let band = self.of(longest.unit);
            // Within a group, a unit that is one smaller makes a result two symbols shorter.
            let least_length = longest.span.len() - 2 * (longest.unit - self.least(band));
            rest = group.with_length(0, least_length - 1);
            if rest.is_none() {
                visit(band, group);
            } else if let Some(members) = group.with_length(least_length, longest.span.len()) {
                visit(band, members);
            }
        }
    }
}
