//! LZ77 turned into an AVL grammar (Rytter): cut the text into the longest factors that also start
//! earlier, and build each from O(log n) rules of the grammar for the text before it.
//!
//! ```text
//! a | b | a b a b a b | c        the third factor copies from position 0, and overlaps its source
//! ```
//!
//! ```
//! use slp_playground::{Method, Slp};
//!
//! // Two thousand letters in three factors.
//! let slp = Slp::from_text(&"ab".repeat(1000), Method::Lz77)?;
//! assert!(slp.size() < 30 && slp.height() < 16);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Among the suffixes that start earlier, the best match is one of the two nearest in the suffix
//! array (Kärkkäinen, Kempa and Puglisi). For z factors the grammar has O(z log n) rules; the time
//! is that and the suffix sorting.

use super::STAGE;
use super::avl::{Avl, Forest};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;
use crate::span::{Pos, Span};

/// A stretch of the text: a symbol that is new, or a copy of what starts at `source`, which it may
/// overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Factor {
    pub start: usize,
    pub len: usize,
    pub source: Option<usize>,
}

pub(super) fn compress(builder: Builder, text: &[RuleId]) -> Result<Grammar> {
    let mut avl = Avl::new(builder);
    let mut prefix = Forest::default();
    for (i, factor) in factors(text).enumerate() {
        if i % 4096 == 0 {
            progress::report(STAGE, factor.start, text.len());
        }
        append(&mut avl, &mut prefix, text, factor);
        avl.check_size()?;
    }
    let root = prefix.join(&mut avl);
    avl.finish(root)
}

/// Extends the forest over the text before a factor by that factor.
pub(super) fn append(avl: &mut Avl, prefix: &mut Forest, text: &[RuleId], factor: Factor) {
    let Factor { start, len, source } = factor;
    let Some(source) = source else {
        prefix.push(avl, text[start]);
        return;
    };
    // A factor that overlaps its source is periodic, so each copy can be twice the last.
    let mut copied = 0;
    while copied < len {
        let part = (len - copied).min(start + copied - source);
        let rule = prefix.slice(avl, Span::at(source as Pos, part as Pos));
        prefix.push(avl, rule);
        copied += part;
    }
}

pub(super) fn factors(text: &[RuleId]) -> impl Iterator<Item = Factor> {
    let neighbours = earlier_neighbours(text);
    let mut start = 0;
    std::iter::from_fn(move || {
        let Neighbours { below, above } = *neighbours.get(start)?;
        let common = |source: usize| {
            text[start..].iter().zip(&text[source..]).take_while(|(a, b)| a == b).count()
        };
        let sources = [below, above].into_iter().filter(|&source| source != NONE);
        let longest = sources.map(|source| (common(source as usize), source as usize)).max();
        let factor = match longest {
            Some((len, source)) if len > 0 => Factor { start, len, source: Some(source) },
            _ => Factor { start, len: 1, source: None },
        };
        start += factor.len;
        Some(factor)
    })
}

/// Of the suffixes that start earlier than a given one, the two nearest to it in sorted order.
#[derive(Clone, Copy)]
struct Neighbours {
    below: u32,
    above: u32,
}

/// Stands for a neighbour that does not exist.
const NONE: u32 = u32::MAX;

fn earlier_neighbours(text: &[RuleId]) -> Vec<Neighbours> {
    let sorted = suffix_array(text);
    let mut neighbours = vec![Neighbours { below: NONE, above: NONE }; text.len()];
    // The suffixes that still lack a neighbour above form a stack, linked through `below`.
    let mut top = NONE;
    for start in sorted {
        while top != NONE && top > start {
            neighbours[top as usize].above = start;
            top = neighbours[top as usize].below;
        }
        neighbours[start as usize].below = top;
        top = start;
    }
    neighbours
}

/// The sorter takes bytes, so each symbol is spelt in as many as the largest needs.
fn suffix_array(text: &[RuleId]) -> impl Iterator<Item = u32> + use<> {
    let largest = text.iter().fold(1, |largest, symbol| symbol.0.max(largest));
    let width = largest.ilog2() / 8 + 1;
    let bytes: Vec<u8> = text
        .iter()
        .flat_map(|symbol| symbol.0.to_le_bytes().into_iter().take(width as usize))
        .collect();
    let mut sorted = vec![0; bytes.len()];
    divsufsort::sort_in_place(&bytes, &mut sorted);
    sorted
        .into_iter()
        .map(|at| at as u32)
        .filter(move |at| at % width == 0)
        .map(move |at| at / width)
}
