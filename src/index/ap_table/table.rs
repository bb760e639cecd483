//! Lifshits' AP-table (*Processing compressed texts: a tractability border*; Lemma 3 of I et al.).
//!
//! The cell of a pattern rule and a text rule holds the occurrences of the first that cross the
//! boundary of the second. To fill it, search for the pattern's longer child, in at most two
//! windows. Each gives a progression of hits that lie in one periodic stretch:
//!
//! ```text
//! stretch   |------------------------------|
//! inland    [ longer child ][shorter]            the shorter child falls inside the stretch
//! coastal             [ longer child ][shorter]  it sticks out
//! ```
//!
//! The inland hits all see the same text, so one test decides them. The coastal ones are fewer than
//! the shorter child's length apart, so one more search does. That is O(h) for each of the n² cells.
//! A cell is filled when it is first read.

use std::convert::Infallible;

use rustc_hash::FxHashMap;

use super::occurrences::{Hits, intersection, local_search, union, windows};
use super::path::Path;
use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// How many cells may wait for one another on the call stack.
const DEPTH: u32 = 48;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pattern: RuleId,
    text: RuleId,
}

pub(super) type Cells = FxHashMap<Key, Hits>;

/// Hits, or a cell that lies too deep and must be filled first.
type Attempt = Result<Hits, Key>;

pub(super) struct Table<'a> {
    pub rules: &'a Builder,
    cells: &'a mut Cells,
    /// The number of the first temporary rule, and the cells of such rules.
    seeds: Option<(usize, &'a mut Cells)>,
}

impl<'a> Table<'a> {
    pub fn new(rules: &'a Builder, cells: &'a mut Cells) -> Self {
        Self { rules, cells, seeds: None }
    }

    /// Keeps the cells of the patterns numbered `first` and up apart, in `cells`.
    pub fn with_seeds(self, first: usize, cells: &'a mut Cells) -> Self {
        Self { seeds: Some((first, cells)), ..self }
    }

    pub fn cell(&mut self, pattern: RuleId, text: RuleId) -> Hits {
        let (mut key, mut waiting) = (Key { pattern, text }, Vec::new());
        loop {
            match self.read(key, 0) {
                Err(deeper) => waiting.push(std::mem::replace(&mut key, deeper)),
                Ok(hits) => match waiting.pop() {
                    Some(next) => key = next,
                    None => return hits,
                },
            }
        }
    }

    /// Where `pattern` starts in a window no wider than it. It must fit in the text at each start.
    pub fn search(&mut self, path: &mut Path, pattern: RuleId, starts: Span) -> Hits {
        let rules = self.rules;
        let reach = Span::new(starts.start, starts.end - 1 + rules.len_of(pattern));
        let node = path.seek(rules, reach, |_| false);
        let cell = |text| Ok::<_, Infallible>(self.cell(pattern, text));
        let Ok(hits) = local_search(rules, node, pattern, starts, cell);
        hits
    }

    fn store(&mut self, key: Key) -> &mut Cells {
        match &mut self.seeds {
            Some((first, cells)) if key.pattern.index() >= *first => cells,
            _ => self.cells,
        }
    }

    fn read(&mut self, key: Key, depth: u32) -> Attempt {
        if let Some(&hits) = self.store(key).get(&key) {
            return Ok(hits);
        }
        if depth == DEPTH {
            return Err(key);
        }
        let hits = self.fill(key, depth + 1)?;
        self.store(key).insert(key, hits);
        Ok(hits)
    }

    fn fill(&mut self, Key { pattern, text }: Key, depth: u32) -> Attempt {
        let rules = self.rules;
        let (Rule::Pair(head, tail), Rule::Pair(left, _)) = (rules.rule(pattern), rules.rule(text))
        else {
            return Ok(None);
        };
        let (len, boundary) = (rules.len_of(pattern), rules.len_of(left));
        let fitting = Span::new(0, rules.len_of(text) - len + 1);
        let starts = Span::new(boundary - len + 1, boundary).intersect(fitting);

        // The starts of the whole pattern, within a window, that suit its child at this offset.
        let mut search = |(child, offset): (RuleId, Pos), starts: Span| -> Attempt {
            let cell = |text| self.read(Key { pattern: child, text }, depth);
            let node = Node { rule: text, start: -offset };
            local_search(rules, node, child, starts, cell)
        };
        let head_is_longer = rules.len_of(head) >= rules.len_of(tail);
        let (head, tail) = ((head, 0), (tail, rules.len_of(head)));
        let (longer, shorter) = if head_is_longer { (head, tail) } else { (tail, head) };
        let reach = rules.len_of(shorter.0);

        let mut hits = None;
        for window in windows(starts, rules.len_of(longer.0)) {
            let Some(found) = search(longer, window)? else { continue };
            let (inland, coastal) = if head_is_longer {
                (found.at_most(found.last() - reach), found.at_least(found.last() - reach + 1))
            } else {
                (found.at_least(found.first + reach), found.at_most(found.first + reach - 1))
            };
            let extent = |at: Progression| Span::new(at.first, at.last() + 1);
            let mut confirmed = None;
            if let Some(inland) = inland {
                confirmed = search(shorter, Span::at(inland.first, 1))?.and(Some(inland));
            }
            if let Some(coastal) = coastal {
                let both = intersection(Some(coastal), search(shorter, extent(coastal))?);
                confirmed = union(confirmed, both);
            }
            hits = union(hits, confirmed);
        }
        Ok(hits)
    }
}
