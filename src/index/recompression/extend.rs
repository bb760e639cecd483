//! Longest common extension: walks two paths, and skips a symbol that both reach in step.

use super::agreements::{Agreements, Visit};
use super::cursor::Cursor;
use super::parse::{Level, Parse, Shape};
use crate::span::{Position, Span};

/// Below this level, walking on costs less than a look at the remembered agreements.
const REMEMBERED: Level = 8;

/// For how many symbols, up to `limit`, the text agrees from `i` and `j`, rightwards or leftwards.
pub(super) fn walk<P: Position, const RIGHT: bool>(
    parse: &Parse<P>,
    [first, second]: &mut [Cursor<P>; 2],
    agreements: &mut Agreements<P>,
    [i, j]: [P; 2],
    limit: P,
) -> P {
    let (shift, one) = (j - i, P::from(1));
    let reach = |span: Span<P>, from: P| if RIGHT { span.end - from } else { from - span.start };
    let power_above = |cursor: &Cursor<P>| {
        let parent = cursor.parent()?;
        matches!(parse.symbol(parent.symbol).shape(), Shape::Power(_)).then_some(parent.span)
    };
    let mut matched = P::from(0);
    let differs = 'walk: loop {
        if matched >= limit {
            break false;
        }
        let here = if RIGHT { i + matched } else { i - one - matched };
        let there = here + shift;
        first.climb_to(here);
        second.climb_to(there);
        loop {
            let (a, b) = (first.node(), second.node());
            let offset = b.span.start - shift - a.span.start;
            if a.symbol == b.symbol && offset == 0.into() {
                break;
            }
            if a.level.max(b.level) >= REMEMBERED {
                let end = reach(a.span, i).min(reach(b.span, j));
                let visit = Visit { overlay: (a.symbol, b.symbol, offset), matched, end };
                if let Some((reached, differs)) = agreements.recall(visit) {
                    matched = reached;
                    if differs { break 'walk true } else { continue 'walk }
                }
            }
            if a.level > b.level {
                first.down(parse, here);
            } else if b.level > 0 {
                second.down(parse, there);
            } else {
                break 'walk true;
            }
        }
        matched = match power_above(first).and_then(|a| Some((a, power_above(second)?))) {
            Some((a, b)) => reach(a, i).min(reach(b, j)),
            None => reach(first.node().span, i),
        };
    };
    agreements.learn(matched, differs);
    matched.min(limit)
}
