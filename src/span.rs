//! Positions, half-open spans and the two directions.

/// A position or a length. Signed, so that differences need no care; the public API uses `u128`.
pub(crate) type Pos = i128;

/// The positions `start..end`. It is empty when `start >= end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: Pos,
    pub end: Pos,
}

impl Span {
    pub const fn new(start: Pos, end: Pos) -> Self {
        Self { start, end }
    }

    pub const fn at(start: Pos, len: Pos) -> Self {
        Self::new(start, start + len)
    }

    pub fn len(self) -> Pos {
        self.end - self.start
    }

    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn contains(self, position: Pos) -> bool {
        self.start <= position && position < self.end
    }

    pub fn covers(self, other: Span) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn intersect(self, other: Span) -> Span {
        Span::new(self.start.max(other.start), self.end.min(other.end))
    }

    /// Whether the two share a position.
    pub fn meets(self, other: Span) -> bool {
        !self.intersect(other).is_empty()
    }

    pub fn shift(self, by: Pos) -> Span {
        Span::new(self.start + by, self.end + by)
    }
}

/// A way to read from a position `i`, which lies between two symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "lowercase"))]
pub enum Direction {
    /// `text[i]`, `text[i + 1]`, ...
    #[default]
    Right,
    /// `text[i - 1]`, `text[i - 2]`, ...
    Left,
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Right => Self::Left,
            Self::Left => Self::Right,
        }
    }

    /// The end of a span from which this direction reads it.
    pub(crate) fn origin(self, span: Span) -> Pos {
        match self {
            Self::Right => span.start,
            Self::Left => span.end,
        }
    }

    /// The `len` symbols read from `origin`.
    pub(crate) fn span(self, origin: Pos, len: Pos) -> Span {
        match self {
            Self::Right => Span::at(origin, len),
            Self::Left => Span::new(origin - len, origin),
        }
    }
}
