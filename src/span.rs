//! Positions, half-open spans and the two directions.

use std::hash::Hash;
use std::ops::{Add, Range, Rem, Sub};

use crate::for_js::for_js;

/// A position or a length. Signed, so that differences need no care; the public API uses `u128`.
pub(crate) type Pos = i128;

/// An integer that holds positions. Hot loops use `i64` where the text is short enough: WebAssembly
/// has no wider arithmetic.
pub(crate) trait Position:
    Copy
    + Ord
    + Hash
    + Send
    + From<i8>
    + Into<Pos>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Rem<Output = Self>
    + 'static
{
    /// The value must fit.
    fn narrow(value: Pos) -> Self;
}

impl Position for i64 {
    fn narrow(value: Pos) -> Self {
        value as i64
    }
}

impl Position for i128 {
    fn narrow(value: Pos) -> Self {
        value
    }
}

/// The positions `start..end`. It is empty when `start >= end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span<P = Pos> {
    pub start: P,
    pub end: P,
}

impl<P: Position> Span<P> {
    pub const fn new(start: P, end: P) -> Self {
        Self { start, end }
    }

    pub fn at(start: P, len: P) -> Self {
        Self::new(start, start + len)
    }

    pub fn len(self) -> P {
        self.end - self.start
    }

    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn contains(self, position: P) -> bool {
        self.start <= position && position < self.end
    }

    pub fn covers(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn intersect(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    /// Whether the two share a position.
    pub fn meets(self, other: Self) -> bool {
        !self.intersect(other).is_empty()
    }

    pub fn shift(self, by: P) -> Self {
        Self::new(self.start + by, self.end + by)
    }

    /// The span cut into pieces of at most `width` positions, from left to right.
    pub fn pieces(self, width: P) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self.start), move |&start| Some(start + width))
            .take_while(move |&start| start < self.end)
            .map(move |start| Self::at(start, width).intersect(self))
    }

    pub fn narrow(span: Span) -> Self {
        Self::new(P::narrow(span.start), P::narrow(span.end))
    }

    pub fn widen(self) -> Span {
        Span::new(self.start.into(), self.end.into())
    }
}

impl Span {
    /// The span as callers see it.
    pub fn range(self) -> Range<u128> {
        self.start as u128..self.end as u128
    }
}

for_js! {
    #[keyword(rename_all = "lowercase")]
    /// A way to read from a position `i`, which lies between two symbols.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub enum Direction {
        /// `text[i]`, `text[i + 1]`, ...
        #[default]
        Right,
        /// `text[i - 1]`, `text[i - 2]`, ...
        Left,
    }
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Right => Self::Left,
            Self::Left => Self::Right,
        }
    }

    /// 1 for rightwards and −1 for leftwards.
    pub(crate) fn sign(self) -> i32 {
        match self {
            Self::Right => 1,
            Self::Left => -1,
        }
    }

    /// The end of a span from which this direction reads it.
    pub(crate) fn origin<P>(self, span: Span<P>) -> P {
        match self {
            Self::Right => span.start,
            Self::Left => span.end,
        }
    }

    /// The span with another [`Self::origin`].
    pub(crate) fn starting_at<P: Position>(self, origin: P, span: Span<P>) -> Span<P> {
        match self {
            Self::Right => Span::new(origin, span.end),
            Self::Left => Span::new(span.start, origin),
        }
    }

    /// The `len` symbols read from `origin`.
    pub(crate) fn span<P: Position>(self, origin: P, len: P) -> Span<P> {
        match self {
            Self::Right => Span::at(origin, len),
            Self::Left => Span::new(origin - len, origin),
        }
    }
}
