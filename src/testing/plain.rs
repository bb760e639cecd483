//! The definitions, written out on expanded texts. Slow on purpose.

use std::ops::RangeInclusive;

use crate::analysis::Mark;
use crate::span::{Pos, Span};

fn mark(start: usize, end: usize, unit: usize) -> Mark {
    Mark { span: Span::new(start as Pos, end as Pos), unit: unit as Pos }
}

pub(crate) fn has_period(text: &[char], period: usize) -> bool {
    text.starts_with(&text[period..])
}

fn is_primitive(word: &[char]) -> bool {
    (1..word.len()).all(|p| !word.len().is_multiple_of(p) || !has_period(word, p))
}

/// By start, then end.
pub(crate) fn runs(text: &[char]) -> Vec<Mark> {
    let mut found = Vec::new();
    for period in 1..=text.len() / 2 {
        let agree: Vec<bool> = text.iter().zip(&text[period..]).map(|(a, b)| a == b).collect();
        let mut start = 0;
        for stretch in agree.chunk_by(|a, b| a == b) {
            if stretch[0] && stretch.len() >= period && is_primitive(&text[start..start + period]) {
                found.push(mark(start, start + stretch.len() + period, period));
            }
            start += stretch.len();
        }
    }
    found.sort();
    found
}

/// By start, then root.
pub(crate) fn squares(text: &[char], primitive: bool) -> Vec<Mark> {
    let places = (0..text.len())
        .flat_map(|start| (1..=(text.len() - start) / 2).map(move |root| (start, root)));
    places
        .filter(|&(start, root)| has_period(&text[start..start + 2 * root], root))
        .filter(|&(start, root)| !primitive || is_primitive(&text[start..start + root]))
        .map(|(start, root)| mark(start, start + 2 * root, root))
        .collect()
}

/// Those with arms of equal symbols around one gap, by centre.
pub(crate) fn palindromes(text: &[char], gap: usize) -> Vec<Mark> {
    stems(text, gap..=gap, |a, b| a == b)
}

/// Maximal palindromes with any of the gaps, less those that a smaller one shows longer. By centre,
/// then gap.
pub(crate) fn stems(
    text: &[char],
    gaps: RangeInclusive<usize>,
    pair: impl Fn(char, char) -> bool,
) -> Vec<Mark> {
    let mut found = Vec::new();
    for centre in 1..text.len() {
        for gap in gaps.clone().take_while(|gap| centre + gap < text.len()) {
            if gap >= gaps.start() + 2 && pair(text[centre], text[centre + gap - 1]) {
                continue;
            }
            let facing = text[..centre].iter().rev().zip(&text[centre + gap..]);
            let arm = facing.take_while(|&(&a, &b)| pair(a, b)).count();
            if arm > 0 {
                found.push(mark(centre - arm, centre + gap + arm, arm));
            }
        }
    }
    found
}

pub(crate) fn are_complements(a: char, b: char) -> bool {
    matches!(
        (a.to_ascii_uppercase(), b.to_ascii_uppercase()),
        ('A', 'T' | 'U') | ('T' | 'U', 'A') | ('C', 'G') | ('G', 'C')
    )
}

pub(crate) fn occurrences(text: &[char], pattern: &[char]) -> Vec<usize> {
    (0..text.len()).filter(|&at| text[at..].starts_with(pattern)).collect()
}
