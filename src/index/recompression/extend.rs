//! Longest common extension: walks two paths, and skips a symbol that both reach in step.

use super::cursor::Cursor;
use super::parse::{Parse, Shape};
use crate::span::{Direction, Pos, Span};

pub(super) fn extend(
    parse: &Parse,
    cursors: &mut [Cursor; 2],
    i: Pos,
    j: Pos,
    direction: Direction,
    limit: Pos,
) -> Pos {
    match direction {
        Direction::Right => walk::<true>(parse, cursors, i, j, limit),
        Direction::Left => walk::<false>(parse, cursors, i, j, limit),
    }
}

fn walk<const RIGHT: bool>(
    parse: &Parse,
    [first, second]: &mut [Cursor; 2],
    i: Pos,
    j: Pos,
    limit: Pos,
) -> Pos {
    let shift = j - i;
    let reach = |span: Span, from: Pos| if RIGHT { span.end - from } else { from - span.start };
    let power_above = |cursor: &Cursor| {
        let parent = cursor.parent()?;
        matches!(parse.symbol(parent.symbol).shape(), Shape::Power(_)).then_some(parent.span)
    };
    let mut matched = 0;
    while matched < limit {
        let here = if RIGHT { i + matched } else { i - 1 - matched };
        let there = here + shift;
        first.climb_to(here);
        second.climb_to(there);
        loop {
            let (a, b) = (first.node(), second.node());
            if a.symbol == b.symbol && a.span.start + shift == b.span.start {
                break;
            } else if a.level > b.level {
                first.down(parse, here);
            } else if b.level > 0 {
                second.down(parse, there);
            } else {
                return matched;
            }
        }
        matched = match power_above(first).and_then(|a| Some((a, power_above(second)?))) {
            Some((a, b)) => reach(a, i).min(reach(b, j)),
            None => reach(first.node().span, i),
        };
    }
    limit
}
