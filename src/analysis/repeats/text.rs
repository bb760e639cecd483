//! The text in which repeats are sought: one text, or two that were joined to compare them.

use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Direction, Pos, Span};

/// A text with its index. No reading crosses the seam between two joined texts.
#[derive(Clone, Copy)]
pub(in crate::analysis) struct Text<'a> {
    pub grammar: &'a Grammar,
    pub index: &'a dyn Index,
    pub seam: Option<Pos>,
}

impl<'a> Text<'a> {
    pub fn whole(grammar: &'a Grammar, index: &'a dyn Index) -> Self {
        Self { grammar, index, seam: None }
    }

    /// Two texts, of which the second starts at `seam`.
    pub fn joined(grammar: &'a Grammar, index: &'a dyn Index, seam: Pos) -> Self {
        Self { grammar, index, seam: Some(seam) }
    }

    pub fn is_joined(&self) -> bool {
        self.seam.is_some()
    }

    /// Whether a position lies in the second of two joined texts.
    pub fn is_in_second(&self, position: Pos) -> bool {
        self.seam.is_some_and(|seam| position >= seam)
    }

    /// The text that holds a position.
    pub fn part(&self, position: Pos) -> Span {
        match self.seam {
            Some(seam) if position < seam => Span::new(0, seam),
            Some(seam) => Span::new(seam, self.grammar.len()),
            None => self.grammar.span(),
        }
    }

    /// Whether two copies may lie at these positions: they differ, or lie in different texts.
    pub fn may_pair(&self, i: Pos, j: Pos) -> bool {
        if self.is_joined() { self.is_in_second(i) != self.is_in_second(j) } else { i != j }
    }

    /// For how many symbols the text reads alike from `i` and from `j`.
    pub fn agreement(&self, i: Pos, j: Pos, direction: Direction) -> Pos {
        self.agreement_beyond(0, i, j, direction)
    }

    /// [`Self::agreement`], if it is known to reach `known` symbols or the end of a text.
    pub fn agreement_beyond(&self, known: Pos, i: Pos, j: Pos, direction: Direction) -> Pos {
        let room = self.room(i, direction).min(self.room(j, direction));
        if room <= known {
            return room;
        }
        let skip = if direction == Direction::Right { known } else { -known };
        known + self.index.extend(i + skip, j + skip, direction, room - known)
    }

    /// The symbol that a reading from `origin` meets after `skipped` others, if its text goes on.
    pub fn symbol(&self, origin: Pos, direction: Direction, skipped: Pos) -> Option<char> {
        if skipped >= self.room(origin, direction) {
            return None;
        }
        let position = match direction {
            Direction::Right => origin + skipped,
            Direction::Left => origin - 1 - skipped,
        };
        match self.index.local_parse() {
            Some(parse) => Some(parse.symbol(position)),
            None => self.grammar.symbols(Span::at(position, 1)).next(),
        }
    }

    /// How many symbols of its text lie in `direction` of a position.
    fn room(&self, position: Pos, direction: Direction) -> Pos {
        let part = self.part(position);
        match direction {
            Direction::Right => part.end - position,
            Direction::Left => position - part.start,
        }
    }
}
