//! A value for each rule, kept only until the rule's last parent has used it.
//!
//! In the grammar of a real text most rules have one parent, which follows soon. Their places on
//! the shelf are then used again while they are still in the processor's cache.

use crate::grammar::{Grammar, Rule, RuleId};

/// The place of a rule that has no value.
const NOWHERE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Label {
    place: u32,
    last_parent: RuleId,
}

pub(crate) struct Shelf<T> {
    /// By rule.
    labels: Vec<Label>,
    places: Vec<T>,
    free_places: Vec<u32>,
}

impl<T> Shelf<T> {
    pub fn new(grammar: &Grammar) -> Self {
        let mut labels = vec![Label { place: NOWHERE, last_parent: RuleId(0) }; grammar.size()];
        for (id, rule) in grammar.rules() {
            if let Rule::Pair(left, right) = rule {
                labels[left.index()].last_parent = id;
                labels[right.index()].last_parent = id;
            }
        }
        Self { labels, places: Vec::new(), free_places: Vec::new() }
    }

    #[inline(always)]
    pub fn get(&self, rule: RuleId) -> Option<&T> {
        let place = self.labels[rule.index()].place;
        self.places.get(place as usize)
    }

    #[inline(always)]
    pub fn put(&mut self, rule: RuleId, value: T) {
        let place = self.free_places.pop().unwrap_or(self.places.len() as u32);
        match self.places.get_mut(place as usize) {
            Some(old) => *old = value,
            None => self.places.push(value),
        }
        self.labels[rule.index()].place = place;
    }

    /// Frees the place of `child`, unless a rule after `parent` needs it. Gives what lay there.
    #[inline(always)]
    pub fn release(&mut self, child: RuleId, parent: RuleId) -> Option<&mut T> {
        let label = &mut self.labels[child.index()];
        if label.last_parent != parent || label.place == NOWHERE {
            return None;
        }
        let place = std::mem::replace(&mut label.place, NOWHERE);
        self.free_places.push(place);
        Some(&mut self.places[place as usize])
    }
}
