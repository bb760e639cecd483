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

use rustc_hash::FxHashMap;

use super::doubling;
use super::occurrences::{Hits, intersection, local_search, union, windows};
use super::path::Path;
use super::spines::Spines;
use crate::grammar::{Builder, Grammar, Node, Rule, RuleId};
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// How many cells may wait for one another on the call stack.
const DEPTH: u32 = 48;

/// How many rules and cells of seeds are kept for later seeds to share.
const KEPT: usize = 1 << 17;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    pattern: RuleId,
    text: RuleId,
}

/// Hits, or a cell that lies too deep and must be filled first.
type Attempt = Result<Hits, Key>;

pub(super) struct Table {
    grammar: Grammar,
    spines: Spines,
    /// The grammar's rules, then those of seeds.
    pub rules: Builder,
    /// The first rule with each right side.
    known: FxHashMap<Rule, RuleId>,
    /// The cells whose pattern is a rule of the grammar, then those of seeds.
    cells: [FxHashMap<Key, Hits>; 2],
}

impl Table {
    pub fn new(grammar: Grammar) -> Self {
        Self {
            spines: Spines::new(&grammar),
            rules: Builder::from(grammar.clone()),
            known: grammar.rules().rev().map(|(id, rule)| (rule, id)).collect(),
            cells: Default::default(),
            grammar,
        }
    }

    /// Rules for approximately doubling prefixes of a span. The paper drops each set of seeds with
    /// its table. Nodes on one spine have the same seeds, though, so equal rules are shared here.
    pub fn add_seeds(&mut self, span: Span) -> Vec<RuleId> {
        let mut draft = Builder::from(self.grammar.clone());
        let whole = draft.slice(self.grammar.root(), span);
        let seeds = doubling::prefixes(&mut draft, whole);
        let mut numbers: Vec<RuleId> = self.grammar.rules().map(|(id, _)| id).collect();
        for new in numbers.len()..draft.size() {
            let Rule::Pair(left, right) = draft.rule(RuleId(new as u32)) else {
                unreachable!("cutting adds only pairs")
            };
            let rule = Rule::Pair(numbers[left.index()], numbers[right.index()]);
            numbers.push(*self.known.entry(rule).or_insert_with(|| self.rules.push(rule)));
        }
        seeds.into_iter().map(|seed| numbers[seed.index()]).collect()
    }

    /// Keeps the space within O(n²). No seed may be in use.
    pub fn forget_seeds_if_many(&mut self) {
        if self.rules.size() - self.grammar.size() + self.cells[1].len() > KEPT {
            self.rules = Builder::from(self.grammar.clone());
            self.known.retain(|_, id| id.index() < self.grammar.size());
            self.cells[1].clear();
        }
    }

    pub fn cell(&mut self, pattern: RuleId, text: RuleId) -> Hits {
        self.settle(|reader| reader.read(Key { pattern, text }, 0))
    }

    /// Where `pattern` starts in a window no wider than it. It must fit in the text at each start.
    pub fn search(&mut self, path: &mut Path, pattern: RuleId, starts: Span) -> Hits {
        let reach = Span::new(starts.start, starts.end - 1 + self.rules.len_of(pattern));
        let node = path.seek(&self.rules, reach, |_| false);
        self.settle(|reader| reader.search(node, pattern, starts, 0))
    }

    /// Repeats an attempt, filling the cells that lie too deep for it, until it succeeds.
    fn settle(&mut self, attempt: impl Fn(&mut Reader) -> Attempt) -> Hits {
        let Self { grammar, spines, rules, cells, .. } = self;
        let mut reader = Reader { rules, spines, size: grammar.size(), cells };
        let mut waiting = Vec::new();
        loop {
            let outcome = match waiting.last() {
                Some(&key) => reader.read(key, 0),
                None => attempt(&mut reader),
            };
            match outcome {
                Err(deeper) => waiting.push(deeper),
                Ok(hits) if waiting.pop().is_none() => return hits,
                Ok(_) => {}
            }
        }
    }
}

/// A table whose rules stay as they are while its cells are filled.
struct Reader<'a> {
    rules: &'a Builder,
    spines: &'a Spines,
    size: usize,
    cells: &'a mut [FxHashMap<Key, Hits>; 2],
}

impl Reader<'_> {
    fn search(&mut self, node: Node, pattern: RuleId, starts: Span, depth: u32) -> Attempt {
        let (rules, spines) = (self.rules, self.spines);
        let cell = |text| self.read(Key { pattern, text }, depth);
        local_search(rules, node, pattern, starts, |node, span| spines.skip(node, span), cell)
    }

    fn store(&mut self, key: Key) -> &mut FxHashMap<Key, Hits> {
        &mut self.cells[usize::from(key.pattern.index() >= self.size)]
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
            self.search(Node { rule: text, start: -offset }, child, starts, depth)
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
