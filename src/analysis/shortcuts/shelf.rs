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
    places: Vec<Option<T>>,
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

    #[inline]
    pub fn get(&self, rule: RuleId) -> Option<&T> {
        let place = self.labels[rule.index()].place;
        self.places.get(place as usize)?.as_ref()
    }

    #[inline]
    pub fn put(&mut self, rule: RuleId, value: T) {
        let place = self.free_places.pop().unwrap_or_else(|| {
            self.places.push(None);
            self.places.len() as u32 - 1
        });
        self.places[place as usize] = Some(value);
        self.labels[rule.index()].place = place;
    }

    /// Takes the value of `child` off the shelf, unless a rule after `parent` needs it.
    #[inline]
    pub fn release(&mut self, child: RuleId, parent: RuleId) -> Option<T> {
        let label = &mut self.labels[child.index()];
        if label.last_parent != parent || label.place == NOWHERE {
            return None;
        }
        let place = std::mem::replace(&mut label.place, NOWHERE);
        self.free_places.push(place);
        self.places[place as usize].take()
    }
}
