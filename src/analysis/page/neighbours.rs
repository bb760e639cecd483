//! The step from one result to the next, or to the one before.

use super::Drawn;
use crate::analysis::results::Part;
use crate::analysis::{Group, Mark, Results, Selection};
use crate::span::{Direction, Pos, Span};

impl<S: Selection<Group: Drawn>> Results<'_, S> {
    /// The result that comes after, or before, this mark, which need not be one.
    pub fn neighbour(&self, mark: Mark, direction: Direction) -> Option<Mark> {
        let anchor = S::Group::anchor(mark);
        let tie_break = S::Group::tie_break(mark);
        match direction {
            Direction::Right => self
                .first_in(Span::at(anchor, 1), tie_break + 1)
                .or_else(|| self.first_in(Span::new(anchor + 1, self.grammar.len()), 0)),
            Direction::Left => self
                .last_at(anchor, tie_break - 1)
                .or_else(|| self.last_at(self.last_anchor_before(anchor)?, Pos::MAX)),
        }
    }

    /// The first result that is anchored in the window and has a tie-break of `least` or more.
    fn first_in(&self, window: Span, least: Pos) -> Option<Mark> {
        let keep =
            move |group: S::Group| group.anchored_in(window)?.with_tie_break(least, Pos::MAX);
        self.in_order(window, keep).next()
    }

    /// The last result that has this anchor and a tie-break of `most` or less.
    fn last_at(&self, anchor: Pos, most: Pos) -> Option<Mark> {
        let window = Span::at(anchor, 1);
        let mut candidates = Vec::new();
        self.descend(window, &|_| false, &mut |part| {
            if let Part::Group(group) = part {
                let kept = group.anchored_in(window).and_then(|kept| kept.with_tie_break(0, most));
                candidates.extend(kept.map(Group::longest));
            }
        });
        candidates.into_iter().max_by_key(|&mark| S::Group::tie_break(mark))
    }

    /// By bisection: `known` is an anchor, and none lies in `past..position`.
    fn last_anchor_before(&self, position: Pos) -> Option<Pos> {
        let mut known = S::Group::anchor(self.first_in(Span::new(0, position), 0)?);
        let mut past = position;
        while past - known > 1 {
            let middle = known.midpoint(past);
            match self.first_in(Span::new(middle, past), 0) {
                Some(mark) => known = S::Group::anchor(mark),
                None => past = middle,
            }
        }
        Some(known)
    }
}
