//! Random grammars over `a` and `b` in which every rule is used.
//!
//! People keep seeds, so the grammar of a seed must never change. That is why the random numbers
//! (SplitMix64) are made here and not by a library.

use super::family::{Family, MOST_RULES};
use crate::error::{Error, Result};

/// Longer rules are used only once, which keeps the largest grammar within the length limit.
const LONGEST_REUSED: u128 = 1 << 96;

#[derive(Clone, Copy)]
pub(super) struct Random(u64);

impl Random {
    pub fn parse(seed: &str) -> Result<Self> {
        let cause = || format!("the seed \"{seed}\" is not a whole number from 0 to {}", u64::MAX);
        seed.trim().parse().map(Self).map_err(|_| Error::argument(cause()))
    }

    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }
}

impl Family for Random {
    fn largest(&self) -> u128 {
        MOST_RULES as u128 - 2
    }

    fn rules(&self, size: u128) -> Result<String> {
        let mut random = *self;
        let (mut lengths, mut unused, mut reusable) = (vec![1, 1], vec![0, 1], Vec::new());
        let mut text = String::from("X1 = a\nX2 = b\n");
        for left_to_write in (0..size as usize).rev() {
            let mut parts = [0; 2];
            for (i, part) in parts.iter_mut().enumerate() {
                // Each later rule can lower the number of unused rules by one.
                let must_use = unused.len() + i > left_to_write + 1 || reusable.is_empty();
                let wants_to = i == 0 && random.below(4) > 0;
                *part = if !unused.is_empty() && (must_use || wants_to) {
                    let rule = unused.swap_remove(random.below(unused.len()));
                    reusable.extend((lengths[rule] <= LONGEST_REUSED).then_some(rule));
                    rule
                } else {
                    reusable[random.below(reusable.len())]
                };
            }
            parts.rotate_left(random.below(2));
            unused.push(lengths.len());
            lengths.push(lengths[parts[0]] + lengths[parts[1]]);
            text += &format!("X{} = X{} X{}\n", lengths.len(), parts[0] + 1, parts[1] + 1);
        }
        Ok(text)
    }
}
