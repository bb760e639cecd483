//! The step from one result to the next, or to the one before.

use super::Drawn;
use crate::analysis::results::Part;
use crate::analysis::{Group, Mark, Results, Selection};
use crate::span::{Direction, Pos, Span};

impl<S: Selection<Group: Drawn>> Results<'_, S> {
    /// The result after or before a stretch of the text. If the stretch is not itself a result,
    /// those that are anchored in it come after it.
    pub fn neighbour(&self, from: Span, direction: Direction) -> Option<Mark> {
        let Some(mark) = self.spanning(from).map(Group::first) else {
            return self.beside(from.start, direction);
        };
        let anchor = S::Group::anchor(mark);
        let tie_break = S::Group::tie_break(mark);
        match direction {
            Direction::Right => self
                .first_in(Span::at(anchor, 1), tie_break + 1)
                .or_else(|| self.beside(anchor + 1, direction)),
            Direction::Left => {
                self.last_at(anchor, tie_break - 1).or_else(|| self.beside(anchor, direction))
            }
        }
    }

    /// The result with exactly this span, as a group of one. No two results share a span.
    pub fn spanning(&self, span: Span) -> Option<S::Group> {
        let start = Span::at(span.start, 1);
        let mut found = None;
        self.descend(start, &|_| false, &mut |part| {
            if let Part::Group(group) = part {
                found =
                    found.or_else(|| group.starting_in(start)?.with_length(span.len(), span.len()));
            }
        });
        found
    }

    /// The first result that is anchored at this position or later, or the last before it.
    fn beside(&self, position: Pos, direction: Direction) -> Option<Mark> {
        match direction {
            Direction::Right => self.first_in(Span::new(position, self.grammar.len()), 0),
            Direction::Left => self.last_at(self.last_anchor_before(position)?, Pos::MAX),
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
