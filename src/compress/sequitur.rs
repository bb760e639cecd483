//! Sequitur (Nevill-Manning and Witten): read the text from left to right and keep two promises.
//! No pair of neighbours occurs twice, and every rule is used at least twice.
//!
//! ```text
//!   S = a b c a b                            ab occurs twice, so it becomes a rule
//!   S = A c A c      A = a b                 Ac occurs twice, so it becomes a rule
//!   S = B B          A = a b    B = A c      A is used only once, so it is written out
//!   S = B B          B = a b c
//! ```
//!
//! ```
//! use slp_playground::{Method, Slp};
//!
//! // Three letters, two pairs for `abc`, and one for `B B`.
//! assert_eq!(Slp::from_text("abcabc", Method::Sequitur)?.size(), 6);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Right sides are circular lists, each closed by a guard. A change puts the pairs that it makes on
//! a stack, to be looked up in turn. Each step shortens the grammar, so the time is O(n).

use std::collections::hash_map::Entry;
use std::iter::Peekable;

use rustc_hash::FxHashMap;

use super::{PairMap, STAGE};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;

/// A rule of Sequitur's is known by the node of its guard.
pub(super) type Guard = u32;

/// Set in a symbol that is a rule of Sequitur's; the other bits are the node of its guard.
const RULE: u32 = 1 << 30;
/// Set in a guard or a free node; the other bits count the uses of the guard's rule.
const GUARD: u32 = 1 << 31;
/// The guard of the start rule.
pub(super) const START: Guard = 0;

/// What a right side is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Symbol {
    Letter(RuleId),
    Rule(Guard),
}

/// What has just happened to a rule. A letter is read into the start rule.
#[derive(Clone, Copy)]
pub(super) enum Event {
    Read,
    Made,
    Reused,
    Removed,
}

pub(super) fn compress(builder: Builder, text: &[RuleId]) -> Result<Grammar> {
    let mut sequitur = Sequitur::of(text);
    // The index is no longer needed, and the normal form needs its memory.
    sequitur.pairs = PairMap::default();
    to_normal_form(&sequitur, builder)
}

/// A right side that is being turned into pairs.
struct Unfinished<I: Iterator> {
    guard: Guard,
    /// The symbols that are still to be read.
    rest: Peekable<I>,
    /// The rules for the symbols before them.
    parts: Vec<RuleId>,
}

/// Builds each rule after those that it uses.
fn to_normal_form(sequitur: &Sequitur, mut builder: Builder) -> Result<Grammar> {
    let begin = |guard| Unfinished {
        guard,
        rest: sequitur.right_side(guard).peekable(),
        parts: Vec::new(),
    };
    let mut built: FxHashMap<Guard, RuleId> = FxHashMap::default();
    let mut stack = vec![begin(START)];
    loop {
        let top = stack.last_mut().expect("the start rule closes last");
        let Some(&symbol) = top.rest.peek() else {
            if top.guard == START {
                return super::finish(builder, &top.parts);
            }
            built.insert(top.guard, builder.sequence(&top.parts));
            stack.pop();
            continue;
        };
        let part = match symbol {
            Symbol::Letter(letter) => letter,
            Symbol::Rule(guard) if built.contains_key(&guard) => built[&guard],
            Symbol::Rule(guard) => {
                stack.push(begin(guard));
                continue;
            }
        };
        top.parts.push(part);
        top.rest.next();
    }
}

fn decode(value: RuleId) -> Symbol {
    if value.0 & RULE == 0 { Symbol::Letter(value) } else { Symbol::Rule(value.0 ^ RULE) }
}

#[derive(Clone, Copy)]
struct Node {
    value: u32,
    previous: u32,
    next: u32,
}

pub(super) struct Sequitur {
    nodes: Vec<Node>,
    free: Vec<u32>,
    /// Where each pair starts.
    pairs: PairMap<u32>,
    /// Nodes at which a pair may start that is not in `pairs`.
    unchecked: Vec<u32>,
}

impl Sequitur {
    /// The grammar of the empty text.
    pub fn new() -> Self {
        let start = Node { value: GUARD, previous: START, next: START };
        Self { nodes: vec![start], free: vec![], pairs: PairMap::default(), unchecked: vec![] }
    }

    fn of(text: &[RuleId]) -> Self {
        let mut sequitur = Self::new();
        for (i, &letter) in text.iter().enumerate() {
            progress::tick(STAGE, i, text.len());
            sequitur.append(letter, &mut |_, _, _| {});
        }
        sequitur
    }

    /// Reads one letter and restores the two promises. `watch` sees the grammar after each change.
    pub fn append(&mut self, letter: RuleId, watch: &mut impl FnMut(&Self, Event, Guard)) {
        let last = self.previous(START);
        let node = self.add(letter.0);
        self.link(node, START);
        self.link(last, node);
        watch(self, Event::Read, START);
        while let Some(at) = self.unchecked.pop() {
            if let Some(other) = self.other_occurrence(at) {
                self.replace_both(at, other, watch);
            }
        }
    }

    pub fn right_side(&self, guard: Guard) -> impl Iterator<Item = Symbol> {
        let nodes = std::iter::successors(Some(self.next(guard)), |&at| Some(self.next(at)));
        nodes.take_while(move |&at| at != guard).map(|at| decode(self.symbol(at)))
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
        if self.is_guard(at) || self.is_guard(next) {
            return None;
        }
        Some((self.symbol(at), self.symbol(next)))
    }

    /// A new node that is linked to itself.
    fn add(&mut self, value: u32) -> u32 {
        let at = self.free.pop().unwrap_or(self.nodes.len() as u32);
        let node = Node { value, previous: at, next: at };
        match self.nodes.get_mut(at as usize) {
            Some(slot) => *slot = node,
            None => self.nodes.push(node),
        }
        if let Symbol::Rule(rule) = decode(RuleId(value)) {
            self.nodes[rule as usize].value += 1;
        }
        at
    }

    fn remove(&mut self, at: u32) {
        if let Symbol::Rule(rule) = decode(self.symbol(at)) {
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

    /// Where else the pair at a node starts, without overlap. A new pair enters the index.
    fn other_occurrence(&mut self, at: u32) -> Option<u32> {
        let pair = self.pair(at)?;
        let known = *self.pairs.entry(pair).or_insert(at);
        if known == at {
            return None;
        }
        // In `aaaa` the outer two occurrences repeat, though each overlaps the middle one.
        let other = if self.next(known) == at {
            self.previous(known)
        } else if self.next(at) == known {
            self.next(known)
        } else {
            known
        };
        (self.pair(other) == Some(pair)).then_some(other)
    }

    /// Keeps the first promise for a pair that starts at two nodes, and then the second.
    fn replace_both(&mut self, at: u32, other: u32, watch: &mut impl FnMut(&Self, Event, Guard)) {
        let pair = (self.symbol(at), self.symbol(self.next(at)));
        let existing = self.rule_made_of(other).or(self.rule_made_of(at));
        let rule = existing.unwrap_or_else(|| self.new_rule(pair));
        let body = self.next(rule);
        for occurrence in [at, other] {
            if occurrence != body {
                self.substitute(occurrence, rule);
            }
        }
        self.pairs.insert(pair, body);
        watch(self, if existing.is_some() { Event::Reused } else { Event::Made }, rule);

        // Only the two symbols of the pair have lost a use.
        for node in [body, self.next(body)] {
            if let Some(underused) = self.rule_used_only_at(node) {
                self.write_out(underused, node);
                watch(self, Event::Removed, underused);
            }
        }
    }

    fn new_rule(&mut self, (left, right): (RuleId, RuleId)) -> Guard {
        let guard = self.add(GUARD);
        let first = self.add(left.0);
        let second = self.add(right.0);
        self.link(guard, first);
        self.link(first, second);
        self.link(second, guard);
        guard
    }

    /// The rule whose whole right side is the pair at a node.
    fn rule_made_of(&self, at: u32) -> Option<Guard> {
        let before = self.previous(at);
        let after = self.next(self.next(at));
        (before == after && self.is_guard(before)).then_some(before)
    }

    fn substitute(&mut self, first: u32, rule: Guard) {
        let before = self.previous(first);
        let second = self.next(first);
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

    fn rule_used_only_at(&self, at: u32) -> Option<Guard> {
        let Symbol::Rule(rule) = decode(self.symbol(at)) else { return None };
        let uses = self.symbol(rule).0 ^ GUARD;
        (uses == 1).then_some(rule)
    }

    /// Puts the right side of a rule in the place of its one use.
    fn write_out(&mut self, rule: Guard, at: u32) {
        let before = self.previous(at);
        let after = self.next(at);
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
            let mut pending = vec![START];
            let mut uses = vec![0; sequitur.nodes.len()];
            let mut first_places = FxHashMap::default();
            while let Some(guard) = pending.pop() {
                let body: Vec<_> = sequitur.right_side(guard).collect();
                assert!(body.len() >= 2 || guard == START, "seed {seed}");
                for (i, pair) in body.windows(2).enumerate() {
                    let first = *first_places.entry((pair[0], pair[1])).or_insert((guard, i));
                    assert!(first.0 == guard && i - first.1 <= 1, "seed {seed}");
                }
                for symbol in body {
                    let Symbol::Rule(rule) = symbol else { continue };
                    uses[rule as usize] += 1;
                    if uses[rule as usize] == 1 {
                        pending.push(rule);
                    }
                }
            }
            assert!(!uses.contains(&1), "seed {seed}");
        }
    }
}
