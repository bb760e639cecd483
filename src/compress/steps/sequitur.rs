//! A step of Sequitur reads a letter, or makes, reuses or removes one rule.

use super::{BuildChange, BuildItem, BuildRule, BuildStep, item};
use crate::compress::sequitur::{Event, Guard, START, Sequitur, Symbol};
use crate::grammar::{Builder, RuleId};

pub(super) fn steps(builder: &Builder, text: &[RuleId]) -> Vec<BuildStep> {
    let mut recorder =
        Recorder { builder, alive: Vec::new(), made: 0, steps: vec![BuildStep::default()] };
    let mut sequitur = Sequitur::new();
    for &letter in text {
        sequitur
            .append(letter, &mut |sequitur, event, rule| recorder.record(sequitur, event, rule));
    }
    recorder.steps
}

struct Recorder<'a> {
    builder: &'a Builder,
    /// The rules that exist, with their numbers. A guard is used again; a number is not.
    alive: Vec<(Guard, u32)>,
    made: u32,
    steps: Vec<BuildStep>,
}

impl Recorder<'_> {
    fn record(&mut self, sequitur: &Sequitur, event: Event, guard: Guard) {
        let change = match event {
            Event::Read => BuildChange::Read,
            Event::Made => {
                self.made += 1;
                self.alive.push((guard, self.made));
                BuildChange::Made { rule: self.rule(sequitur, guard) }
            }
            Event::Reused => BuildChange::Reused { rule: self.rule(sequitur, guard) },
            Event::Removed => BuildChange::Removed { rule: self.take_out(guard) },
        };
        let sequence = self.items(sequitur, START);
        let rules = self.alive.iter().map(|&(guard, _)| self.rule(sequitur, guard)).collect();
        self.steps.push(BuildStep { change, sequence, rules, phrases: Vec::new() });
    }

    fn place_of(&self, guard: Guard) -> usize {
        self.alive.iter().position(|&(known, _)| known == guard).expect("the rule exists")
    }

    fn number_of(&self, guard: Guard) -> u32 {
        self.alive[self.place_of(guard)].1
    }

    /// Forgets a rule, and gives it as the last step had it.
    fn take_out(&mut self, guard: Guard) -> BuildRule {
        let place = self.place_of(guard);
        self.alive.remove(place);
        self.steps[self.steps.len() - 1].rules[place].clone()
    }

    fn rule(&self, sequitur: &Sequitur, guard: Guard) -> BuildRule {
        BuildRule { number: self.number_of(guard), items: self.items(sequitur, guard) }
    }

    fn items(&self, sequitur: &Sequitur, guard: Guard) -> Vec<BuildItem> {
        let as_item = |symbol| match symbol {
            Symbol::Letter(id) => item(self.builder, id, |_| unreachable!("a letter is no pair")),
            Symbol::Rule(guard) => BuildItem::Rule(self.number_of(guard)),
        };
        sequitur.right_side(guard).map(as_item).collect()
    }
}
