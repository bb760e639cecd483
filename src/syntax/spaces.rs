//! A program that prints its terminals bare prints a space as a wider gap: `B -> A  `. Such a gap
//! can also be layout, so it is skipped as any other is, but with a warning.

use super::WrittenId;
use super::outline::{Outline, Part};
use super::resolve::{Bodies, Term};
use super::source::{Extent, Source, is_line_end};

/// So many pairs are searched for one that shows how a terminal is printed.
const SAMPLE: usize = 100;

pub(super) fn warn(source: &mut Source, outline: &Outline, bodies: &Bodies) {
    if outline.has_quotes {
        return;
    }
    let text = source.text;
    if let Some(at) = half_a_pair(text, outline, bodies).or_else(|| wide_gap(text, outline)) {
        source.warn(at, || {
            "a space beside this may be a terminal, but is skipped; write it as ' ' if it is one"
                .into()
        });
    }
}

/// A rule that is written bare.
struct Shape {
    items: Extent,
    /// The spaces before its items, and those after them if the line ends there.
    margins: usize,
}

fn shape(text: &str, parts: &[Part]) -> Option<Shape> {
    let (&Part::Word { extent: first, .. }, &Part::Word { extent: last, .. }) =
        (parts.first()?, parts.last()?)
    else {
        return None;
    };
    let (before, after) = (&text[..first.start as usize], &text[last.end as usize..]);
    let next = after.trim_start_matches(' ');
    let ends_line = next.chars().next().is_none_or(is_line_end);
    let trailing = if ends_line { after.len() - next.len() } else { 0 };
    let margins = before.len() - before.trim_end_matches(' ').len() + trailing;
    Some(Shape { items: first.to(last), margins })
}

/// Among pairs, the first rule of one symbol, if every such rule has just the room for a second.
fn half_a_pair(text: &str, outline: &Outline, bodies: &Bodies) -> Option<Extent> {
    let symbols = |term: &Term| match *term {
        Term::Text(terminals) => terminals.of(&bodies.terminals).chars().take(3).count(),
        _ => 1,
    };
    let of_length = |length: usize| {
        let rules = outline.bodies().zip((0..).map(|id| bodies.of(WrittenId(id))));
        rules.filter(move |(_, terms)| terms.iter().take(3).map(symbols).sum::<usize>() == length)
    };
    let has_terminal = |terms: &[Term]| terms.iter().any(|term| matches!(term, Term::Text(_)));
    let (pair, terms) = of_length(2).take(SAMPLE).min_by_key(|(_, terms)| !has_terminal(terms))?;
    // A space and its gap are two spaces. Where a pair is printed as `ab`, one is enough.
    let least = if pair.len() == 1 && has_terminal(terms) { 1 } else { 2 };
    let usual = shape(text, pair)?.margins;
    let has_room =
        |parts| shape(text, parts).filter(|it| (usual + least..=usual + 2).contains(&it.margins));
    let mut halves = of_length(1).map(|(parts, _)| has_room(parts));
    let first = halves.next()??;
    halves.all(|half| half.is_some()).then_some(first.items)
}

/// The item after the first gap of three spaces, if some gaps have one space and none has another width.
fn wide_gap(text: &str, outline: &Outline) -> Option<Extent> {
    text.find("   ")?;
    let (mut first_wide, mut has_narrow) = (None, false);
    for pair in outline.bodies().flat_map(|parts| parts.windows(2)) {
        let &[Part::Word { extent: left, .. }, Part::Word { extent: right, .. }] = pair else {
            continue;
        };
        match &text[left.end as usize..right.start as usize] {
            " " => has_narrow = true,
            "   " => first_wide = first_wide.or(Some(right)),
            _ => return None,
        }
    }
    first_wide.filter(|_| has_narrow)
}
