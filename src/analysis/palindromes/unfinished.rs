//! The long palindromes that reach an end of a rule, and so may go on in its parents.
//!
//! A palindrome whose gap lies far inside the left child, and whose arm covers the boundary, is
//! a long palindromic suffix of that child:
//!
//! ```text
//! |<------------ L ------------>|<--- R --->|
//!        [  arm  ] gap [  arm  ]|                unfinished in L
//!    [ . .  arm  ] gap [  arm  .|. ]             finished in the parent
//! ```
//!
//! So a rule that passes on those axes spares its parents the seeds. In real text nearly
//! every rule has none.

use crate::analysis::Boundary;
use crate::analysis::shortcuts::Shelf;
use crate::grammar::{Grammar, RuleId};
use crate::span::Direction::{self, Left, Right};
use crate::span::Pos;

/// The axes of one end of a rule cost about as much as its seeds if they are this many.
const MOST_AXES: usize = 8;

/// The unfinished palindromes at one end of a rule.
#[derive(Clone)]
pub(super) enum Axes {
    /// Each less twice the position of that end.
    Listed(Vec<Pos>),
    /// Too many, or not known.
    Crowded,
}

impl Axes {
    pub const NONE: Self = Self::Listed(Vec::new());

    /// Adds axes, which are counted as the listed ones are.
    pub fn add(&mut self, axes: impl Iterator<Item = Pos>) {
        for axis in axes {
            match self {
                Self::Listed(list) if list.contains(&axis) => {}
                Self::Listed(list) if list.len() < MOST_AXES => list.push(axis),
                _ => {
                    *self = Self::Crowded;
                    return;
                }
            }
        }
    }

    fn is_empty(&self) -> bool {
        matches!(self, Self::Listed(list) if list.is_empty())
    }
}

static NONE: Axes = Axes::NONE;

/// By the side on which the end lies.
pub(super) type AtEnds = [Axes; 2];

pub(super) struct Unfinished<'g> {
    grammar: &'g Grammar,
    /// Only for the rules that have any.
    shelf: Shelf<AtEnds>,
}

impl<'g> Unfinished<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Self { grammar, shelf: Shelf::new(grammar) }
    }

    /// Those that reach a boundary from one side, counted from that boundary.
    #[inline]
    pub fn reaching(&self, boundary: &Boundary, side: Direction) -> &Axes {
        let rule = match boundary.rules(self.grammar) {
            Some((_, left, _)) if side == Left => left,
            Some((_, _, right)) => right,
            None if boundary.side(side).is_empty() => return &NONE,
            None => self.grammar.root(),
        };
        self.at_end(rule, side.opposite())
    }

    /// Those that the owner of a boundary takes over from its children.
    #[inline]
    pub fn inherited(&self, boundary: &Boundary) -> AtEnds {
        let mut inherited = [Axes::NONE; 2];
        if let Some((_, left, right)) = boundary.rules(self.grammar) {
            inherited[Left as usize] = self.at_end(left, Left).clone();
            inherited[Right as usize] = self.at_end(right, Right).clone();
        }
        inherited
    }

    /// Keeps those of a boundary's owner for its parents.
    #[inline]
    pub fn pass_on(&mut self, boundary: &Boundary, axes: AtEnds) {
        let Some((rule, left, right)) = boundary.rules(self.grammar) else { return };
        self.shelf.release(left, rule);
        self.shelf.release(right, rule);
        if !axes.iter().all(Axes::is_empty) {
            self.shelf.put(rule, axes);
        }
    }

    #[inline]
    fn at_end(&self, rule: RuleId, end: Direction) -> &Axes {
        self.shelf.get(rule).map_or(&NONE, |axes| &axes[end as usize])
    }
}
