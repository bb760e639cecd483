//! The AP-table of one SLP with the seeds that have been added to it. A cell is filled, as
//! [`super::cells`] explains, when it is first read.

use rustc_hash::FxHashMap;

use super::cells::{Attempt, Cells, Reader, TooDeep};
use super::doubling;
use super::occurrences::Hits;
use super::path::Path;
use super::spines::Spines;
use crate::grammar::{Builder, Grammar, Rule, RuleId};
use crate::span::Span;

/// How many rules and cells of seeds are kept for later seeds to share.
const KEPT: usize = 1 << 17;

pub(super) struct Table {
    grammar: Grammar,
    spines: Spines,
    /// The grammar's rules, then those of seeds.
    pub rules: Builder,
    /// The first rule with each right side.
    known: FxHashMap<Rule, RuleId>,
    cells: Cells,
}

impl Table {
    pub fn new(grammar: Grammar) -> Self {
        Self {
            spines: Spines::new(&grammar),
            rules: Builder::from(grammar.clone()),
            known: grammar.rules().rev().map(|(id, rule)| (rule, id)).collect(),
            cells: Cells::default(),
            grammar,
        }
    }

    /// Rules for approximately doubling prefixes of a span. The paper drops each set of seeds with
    /// its table. Nodes on one spine have the same seeds, though, so equal rules are shared here.
    pub fn add_seeds(&mut self, span: Span) -> Vec<RuleId> {
        let mut draft = Builder::from(self.grammar.clone());
        let whole = draft.slice(self.grammar.root(), span);
        let seeds = doubling::prefixes(&mut draft, whole);
        // For each rule of the draft, its number in the table.
        let mut numbers: Vec<RuleId> = self.grammar.rules().map(|(id, _)| id).collect();
        for new in numbers.len()..draft.size() {
            let Rule::Pair(left, right) = draft.rule(RuleId(new as u32)) else {
                unreachable!("cutting adds only pairs")
            };
            let rule = Rule::Pair(numbers[left.index()], numbers[right.index()]);
            let number = *self.known.entry(rule).or_insert_with(|| self.rules.push(rule));
            numbers.push(number);
        }
        seeds.into_iter().map(|seed| numbers[seed.index()]).collect()
    }

    /// Keeps the space within O(n²). No seed may be in use.
    pub fn forget_seeds_if_many(&mut self) {
        let seed_rules = self.rules.size() - self.grammar.size();
        if seed_rules + self.cells.of_seeds.len() > KEPT {
            self.rules = Builder::from(self.grammar.clone());
            self.known.retain(|_, id| id.index() < self.grammar.size());
            self.cells.of_seeds.clear();
        }
    }

    /// Where `pattern` starts in a window no wider than it. It must fit in the text at each start.
    pub fn search(&mut self, path: &mut Path, pattern: RuleId, starts: Span) -> Hits {
        let reach = Span::new(starts.start, starts.end - 1 + self.rules.len_of(pattern));
        let node = path.seek(&self.rules, reach, |_| false);
        self.settle(|reader| reader.search(node, pattern, starts, 0))
    }

    /// Repeats an attempt, filling the cells that lie too deep for it, until it succeeds.
    pub fn settle(&mut self, attempt: impl Fn(&mut Reader) -> Attempt) -> Hits {
        let Self { grammar, spines, rules, cells, .. } = self;
        let mut reader = Reader { rules, spines, size: grammar.size(), cells };
        let mut waiting = Vec::new();
        loop {
            match waiting.last() {
                None => match attempt(&mut reader) {
                    Ok(hits) => return hits,
                    Err(TooDeep(key)) => waiting.push(key),
                },
                Some(&key) => match reader.read(key, 0) {
                    Ok(_) => waiting.truncate(waiting.len() - 1),
                    Err(TooDeep(deeper)) => waiting.push(deeper),
                },
            }
        }
    }
}
