//! A path from the root of the parse tree. Moving it a short way costs little.

use super::parse::{Level, Parse, Shape, SymbolId};
use crate::span::{Position, Span};

/// A node of the parse tree.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place<P> {
    pub span: Span<P>,
    pub symbol: SymbolId,
    pub level: Level,
}

#[derive(Clone, Debug)]
pub(crate) struct Cursor<P> {
    ancestors: Vec<Place<P>>,
    node: Place<P>,
}

impl<P: Position> Cursor<P> {
    pub fn new(parse: &Parse<P>) -> Self {
        let symbol = parse.root();
        let level = parse.symbol(symbol).level;
        let node = Place { span: Span::new(0.into(), parse.text_len()), symbol, level };
        Self { ancestors: Vec::with_capacity(level.into()), node }
    }

    #[inline]
    pub fn node(&self) -> &Place<P> {
        &self.node
    }

    #[inline]
    pub fn parent(&self) -> Option<&Place<P>> {
        self.ancestors.last()
    }

    /// Moves to the parent, which must exist.
    #[inline]
    pub fn up(&mut self) {
        self.node = self.ancestors.pop().expect("positions lie inside the text");
    }

    /// Moves up to the nearest node that holds `position`.
    #[inline]
    pub fn climb_to(&mut self, position: P) {
        while !self.node.span.contains(position) {
            self.up();
        }
    }

    /// Moves up as far as it can without passing `level`.
    #[inline]
    fn climb_within(&mut self, level: Level) {
        while self.parent().is_some_and(|parent| parent.level <= level) {
            self.up();
        }
    }

    /// Moves to the child that holds `position`. A terminal stays where it is.
    #[inline(always)]
    pub fn down(&mut self, parse: &Parse<P>, position: P) {
        let Span { start, end } = self.node.span;
        let (symbol, span) = match parse.symbol(self.node.symbol).shape() {
            Shape::Terminal => return,
            Shape::Pair(left, right) => {
                let cut = start + parse.symbol(left).len;
                if position < cut {
                    (left, Span::new(start, cut))
                } else {
                    (right, Span::new(cut, end))
                }
            }
            Shape::Power(base) => {
                let len = parse.symbol(base).len;
                (base, Span::at(position - remainder(position - start, len), len))
            }
        };
        self.ancestors.push(self.node);
        self.node = Place { span, symbol, level: parse.symbol(symbol).level };
    }

    /// Moves to a node that covers a non-empty span: the lowest, or one of `level` or below.
    #[inline]
    pub fn cover(&mut self, parse: &Parse<P>, span: Span<P>, level: Level) -> Place<P> {
        while !self.node.span.covers(span) {
            self.up();
        }
        while self.node.level > level {
            self.down(parse, span.start);
            if self.node.span.end < span.end {
                self.up();
                break;
            }
        }
        self.climb_within(level);
        self.node
    }

    /// Moves to the symbol that holds `position` in the text of `level`.
    #[inline(always)]
    pub fn seek(&mut self, parse: &Parse<P>, position: P, level: Level) -> Place<P> {
        self.climb_to(position);
        self.climb_within(level);
        while self.node.level > level {
            self.down(parse, position);
        }
        self.node
    }
}

/// Most powers are squares or cubes, and a division is slow.
#[inline]
pub(super) fn remainder<P: Position>(mut offset: P, len: P) -> P {
    for _ in 0..3 {
        if offset < len {
            return offset;
        }
        offset = offset - len;
    }
    offset % len
}
