//! Sequitur (Nevill-Manning and Witten): read the text from left to right and keep two promises.
//! No pair of neighbours occurs twice, and every rule is used at least twice.
//!
//! Right sides are circular lists, each closed by a guard. A change puts the pairs that it makes on
//! a stack, to be looked up in turn. Each step shortens the grammar, so the time is O(n).

use std::collections::hash_map::Entry;

use super::{PairMap, STAGE};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;

/// Set in a symbol that is a rule of Sequitur's; the other bits are the node of its guard.
const RULE: u32 = 1 << 30;
/// Set in a guard or a free node; the other bits count the uses of the guard's rule.
const GUARD: u32 = 1 << 31;
/// The guard of the start rule.
const START: u32 = 0;

pub(super) fn compress(mut builder: Builder, text: &[RuleId]) -> Result<Grammar> {
    let mut sequitur = Sequitur::of(text);
    sequitur.pairs = PairMap::default();
    let mut built = rustc_hash::FxHashMap::default();
    // Each open rule with the next node to read and the rules for the nodes before it.
    let mut open = vec![(START, sequitur.next(START), Vec::new())];
    loop {
        let (guard, at, parts) = open.last_mut().expect("the start rule closes last");
        if at != guard {
            let symbol = sequitur.symbol(*at);
            match rule_of(symbol).map_or(Ok(symbol), |rule| built.get(&rule).copied().ok_or(rule)) {
                Ok(part) => {
                    parts.push(part);
                    *at = sequitur.next(*at);
                }
                Err(rule) => open.push((rule, sequitur.next(rule), Vec::new())),
            }
        } else if *guard == START {
            return super::finish(builder, parts);
        } else {
            built.insert(*guard, builder.sequence(parts));
            open.pop();
        }
    }
}

fn rule_of(symbol: RuleId) -> Option<u32> {
    (symbol.0 & RULE != 0).then_some(symbol.0 ^ RULE)
}

#[derive(Clone, Copy)]
struct Node {
    value: u32,
    previous: u32,
    next: u32,
}

#[derive(Default)]
struct Sequitur {
    nodes: Vec<Node>,
    free: Vec<u32>,
    /// Where each pair starts.
    pairs: PairMap<u32>,
    /// Nodes at which a pair may start that is not in `pairs`.
    unchecked: Vec<u32>,
}

impl Sequitur {
    fn of(text: &[RuleId]) -> Self {
        let mut this = Self::default();
        this.add(GUARD);
        for (i, symbol) in text.iter().enumerate() {
            progress::tick(STAGE, i, text.len());
            let (last, node) = (this.previous(START), this.add(symbol.0));
            this.link(node, START);
            this.link(last, node);
            while let Some(at) = this.unchecked.pop() {
                this.check(at);
            }
        }
        this
    }

    fn next(&self, at: u32) -> u32 {
        self.nodes[at as usize].next
    }

    fn previous(&self, at: u32) -> u32 {
        self.nodes[at as usize].previous
    }

    fn symbol(&self, at: u32) -> RuleId {
        RuleId(self.nodes[at as usize].value)
    }

    fn is_guard(&self, at: u32) -> bool {
        self.symbol(at).0 & GUARD != 0
    }

    fn pair(&self, at: u32) -> Option<(RuleId, RuleId)> {
        let next = self.next(at);
        (!self.is_guard(at) && !self.is_guard(next)).then(|| (self.symbol(at), self.symbol(next)))
    }

    /// A new node that is linked to itself.
    fn add(&mut self, value: u32) -> u32 {
        let at = self.free.pop().unwrap_or(self.nodes.len() as u32);
        let node = Node { value, previous: at, next: at };
        match self.nodes.get_mut(at as usize) {
            Some(slot) => *slot = node,
            None => self.nodes.push(node),
        }
        if let Some(rule) = rule_of(RuleId(value)) {
            self.nodes[rule as usize].value += 1;
        }
        at
    }

    fn remove(&mut self, at: u32) {
        if let Some(rule) = rule_of(self.symbol(at)) {
            self.nodes[rule as usize].value -= 1;
        }
        self.nodes[at as usize].value = GUARD;
        self.free.push(at);
    }

    fn link(&mut self, first: u32, second: u32) {
        self.nodes[first as usize].next = second;
        self.nodes[second as usize].previous = first;
        self.unchecked.push(first);
    }

    /// Takes the pair at a node out of the index before it is broken.
    fn forget(&mut self, at: u32) {
        if let Some(pair) = self.pair(at)
            && let Entry::Occupied(entry) = self.pairs.entry(pair)
            && *entry.get() == at
        {
            entry.remove();
            if pair.0 == pair.1 {
                // In `aaa` the other `aa` now stands for the pair.
                self.unchecked.extend([self.previous(at), self.next(at)]);
            }
        }
    }

    fn check(&mut self, at: u32) {
        let Some(pair) = self.pair(at) else { return };
        let known = *self.pairs.entry(pair).or_insert(at);
        if known == at {
            return;
        }
        // In `aaaa` the outer two occurrences repeat, though each overlaps the middle one.
        let other = match () {
            () if self.next(known) == at => self.previous(known),
            () if self.next(at) == known => self.next(known),
            () => known,
        };
        if self.pair(other) != Some(pair) {
            return;
        }
        let rule = self.rule_made_of(other).or(self.rule_made_of(at)).unwrap_or_else(|| {
            let [guard, first, second] = [GUARD, pair.0.0, pair.1.0].map(|value| self.add(value));
            for (left, right) in [(guard, first), (first, second), (second, guard)] {
                self.link(left, right);
            }
            guard
        });
        let body = self.next(rule);
        for occurrence in [at, other] {
            if occurrence != body {
                self.substitute(occurrence, rule);
            }
        }
        self.pairs.insert(pair, body);
        for node in [body, self.next(body)] {
            self.inline_if_used_once(node);
        }
    }

    /// The rule whose whole right side is the pair at a node.
    fn rule_made_of(&self, at: u32) -> Option<u32> {
        Some(self.previous(at))
            .filter(|&guard| guard == self.next(self.next(at)) && self.is_guard(guard))
    }

    fn substitute(&mut self, first: u32, rule: u32) {
        let (before, second) = (self.previous(first), self.next(first));
        let after = self.next(second);
        for at in [before, first, second] {
            self.forget(at);
        }
        self.remove(first);
        self.remove(second);
        let node = self.add(RULE | rule);
        self.link(node, after);
        self.link(before, node);
    }

    fn inline_if_used_once(&mut self, at: u32) {
        let Some(rule) = rule_of(self.symbol(at)).filter(|&rule| self.symbol(rule).0 == GUARD + 1)
        else {
            return;
        };
        let (before, after) = (self.previous(at), self.next(at));
        self.forget(before);
        self.forget(at);
        self.link(self.previous(rule), after);
        self.link(before, self.next(rule));
        self.remove(at);
        self.remove(rule);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compress::{number_symbols, tests::texts};

    #[test]
    fn no_pair_repeats_and_every_rule_is_used_twice() {
        for (seed, text) in texts() {
            let sequitur = Sequitur::of(&number_symbols(text.into_iter()).unwrap().1);
            let (mut rules, mut uses, mut pairs) =
                (vec![START], vec![0; sequitur.nodes.len()], PairMap::default());
            while let Some(guard) = rules.pop() {
                let nodes = std::iter::successors(Some(guard), |&at| Some(sequitur.next(at)));
                let body: Vec<_> = nodes
                    .skip(1)
                    .take_while(|&at| at != guard)
                    .map(|at| sequitur.symbol(at))
                    .collect();
                assert!(body.len() >= 2 || guard == START, "seed {seed}");
                for (i, pair) in body.windows(2).enumerate() {
                    let first = *pairs.entry((pair[0], pair[1])).or_insert((guard, i));
                    assert!(first.0 == guard && i - first.1 <= 1, "seed {seed}");
                }
                for rule in body.into_iter().filter_map(rule_of) {
                    uses[rule as usize] += 1;
                    rules.extend((uses[rule as usize] == 1).then_some(rule));
                }
            }
            assert!(!uses.contains(&1), "seed {seed}");
        }
    }
}
