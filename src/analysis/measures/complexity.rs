//! The subword complexity d(k), the number of distinct substrings of length k, and δ, the largest
//! d(k) / k (Raskhodnikova et al.; Kociumaka, Navarro and Prezza).
//!
//! ```
//! use slp_playground::Slp;
//!
//! let slp = Slp::parse("S = aaababbbaa")?;
//! assert_eq!(slp.count_distinct_substrings(Some(2))?, 4);
//! assert_eq!(slp.count_distinct_substrings(Some(3))?, 8);
//! assert_eq!(slp.count_distinct_substrings(Some(4))?, 7);
//! let delta = slp.delta()?;
//! assert_eq!((delta.count, delta.length), (8, 3));
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! A position counts towards d(k) if its longest repeat is shorter than k and k symbols are left.
//! So from k to k + 1, d gains the positions whose longest repeat has exactly k symbols, and loses
//! one at the end of the text. Along the tread of a step the longest repeat shrinks by one at each
//! position. A step thus adds 1 to the slope of d over one range of lengths, and d is a line with
//! at most two corners for each step.

use super::Staircase;
use crate::analysis::Count;
use crate::span::Pos;

/// There are `count` distinct substrings of this `length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Corner {
    pub length: Pos,
    pub count: Pos,
}

/// The number of distinct substrings of every length.
pub(crate) struct Complexity {
    /// From length 1 to that of the text. The counts between two corners lie on a straight line.
    corners: Vec<Corner>,
    total: Count,
}

fn wide(value: Pos) -> Count {
    Count::new(value as u128)
}

impl Complexity {
    pub(super) fn new(staircase: &Staircase) -> Self {
        let text_len = staircase.text_len();
        let mut total = Count::ZERO;
        // The lengths at which the slope changes, and by how much.
        let mut bends: Vec<(Pos, i8)> = vec![(1, 0), (text_len, 0)];
        for step in staircase.steps() {
            let end = step.repeat_end();
            total += wide(step.tread.len()) * wide(text_len - end);
            let shortest = end - (step.tread.end - 1);
            let longest = end - step.tread.start;
            bends.push((shortest, 1));
            bends.push((longest + 1, -1));
        }
        bends.sort_unstable();

        let mut corners = Vec::new();
        // The line starts at the empty string, which is not counted itself.
        let mut here = Corner { length: 0, count: 1 };
        let mut slope = -1;
        for at_one_length in bends.chunk_by(|a, b| a.0 == b.0) {
            let length = at_one_length[0].0;
            here = Corner { length, count: here.count + slope * (length - here.length) };
            let change: Pos = at_one_length.iter().map(|&(_, change)| Pos::from(change)).sum();
            slope += change;
            let is_end = length == 1 || length == text_len;
            if is_end || (change != 0 && length > 0) {
                corners.push(here);
            }
        }
        Self { corners, total }
    }

    /// The number of distinct substrings of all lengths.
    pub fn total(&self) -> Count {
        self.total
    }

    pub fn corners(&self) -> &[Corner] {
        &self.corners
    }

    /// d(`length`), which is 0 for the empty string and past the length of the text.
    pub fn at(&self, length: Pos) -> Pos {
        let next = self.corners.partition_point(|corner| corner.length < length);
        match self.corners.get(next) {
            Some(corner) if corner.length == length => corner.count,
            Some(after) if next > 0 => {
                let before = self.corners[next - 1];
                let slope = (after.count - before.count) / (after.length - before.length);
                before.count + slope * (length - before.length)
            }
            _ => 0,
        }
    }

    /// The least length with the largest d(k) / k. Along a straight line that ratio only rises,
    /// only falls or stays, so it is a corner.
    pub fn delta(&self) -> Corner {
        let mut best = self.corners[0];
        for &corner in self.corners() {
            if wide(corner.count) * wide(best.length) > wide(best.count) * wide(corner.length) {
                best = corner;
            }
        }
        best
    }
}
