//! What a picture needs to know of each kind of result.

use crate::analysis::Group;
use crate::analysis::matching::Occurrences;
use crate::analysis::palindromes::Palindromes;
use crate::analysis::runs::Runs;
use crate::analysis::squares::Squares;
use crate::span::{Pos, Span};

/// A group of results that the page can draw and step through.
pub(crate) trait Drawn: Group {
    /// The members worth drawing in a view of this window; all of them if they lie inside it.
    fn in_view(self, window: Span) -> Option<Self>;

    /// A span that covers every member.
    fn extent(self) -> Span {
        self.longest().span
    }

    /// The members that start in the window.
    fn starting_in(self, window: Span) -> Option<Self> {
        self.anchored_in(window)
    }

    /// The members whose [`Group::tie_break`] is from `least` to `most`.
    fn with_tie_break(self, least: Pos, most: Pos) -> Option<Self> {
        self.with_length(least, most)
    }
}

impl Drawn for Runs {
    /// A run that passes both edges of the view shows nothing there, and there may be 2^100 of them.
    fn in_view(self, window: Span) -> Option<Self> {
        let spanning = (self.core.start - window.start).max(window.end - self.core.end);
        self.meeting(window)?.with_periods(1, spanning)
    }
}

impl Drawn for Squares {
    fn in_view(self, window: Span) -> Option<Self> {
        self.inside(window)
    }

    fn extent(self) -> Span {
        self.longest_run().0
    }
}

impl Drawn for Palindromes {
    fn in_view(self, window: Span) -> Option<Self> {
        self.anchored_in(window)
    }

    fn starting_in(self, window: Span) -> Option<Self> {
        Palindromes::starting_in(self, window)
    }

    fn with_tie_break(self, least: Pos, most: Pos) -> Option<Self> {
        (least..=most).contains(&self.gap).then_some(self)
    }
}

impl Drawn for Occurrences {
    fn in_view(self, window: Span) -> Option<Self> {
        self.anchored_in(Span::new(window.start - self.length + 1, window.end))
    }

    fn extent(self) -> Span {
        Span::new(self.starts.first, self.starts.last() + self.length)
    }
}
