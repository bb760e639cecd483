//! The steps that a compressor takes on a short text, for the page to draw. They come from the
//! code that compresses, asked one step at a time.
//!
//! Every step is a forest over the letters read so far. RePair on `abcabc` takes two:
//!
//! ```text
//!                                        R2       R2
//!                    R1      R1        R1  \    R1  \
//!   a b c a b c     a  b c  a  b c    a  b  c  a  b  c
//! ```

mod lz77;
mod lz78;
mod repair;
mod sequitur;

use super::Method;
use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::grammar::{Builder, Rule, RuleId};
use crate::limits;

/// Each step holds the whole grammar so far, and more symbols than this make no picture.
const LONGEST: usize = 500;

for_js! {
    #[serde(untagged)]
    /// A letter, or the number of a rule. Rules are numbered from 1 in the order they are made.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum BuildItem {
        Letter(char),
        Rule(u32),
    }
}

for_js! {
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub(crate) struct BuildRule {
        pub number: u32,
        pub items: Vec<BuildItem>,
    }
}

for_js! {
    /// A phrase of LZ77 or LZ78: `copied` symbols that also start at `source`, and then one literal
    /// symbol if `length` is greater. Positions count symbols from 0.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct BuildPhrase {
        pub start: usize,
        pub length: usize,
        pub copied: usize,
        pub source: Option<usize>,
    }
}

for_js! {
    #[serde(tag = "type", rename_all = "lowercase")]
    /// What a step did.
    #[derive(Clone, Debug, Default, PartialEq, Eq)]
    pub(crate) enum BuildChange {
        /// Nothing yet.
        #[default]
        Start,
        /// It appended a letter to the sequence.
        Read,
        /// It made this rule, and put it in the place of its right side.
        Made { rule: BuildRule },
        /// It used an earlier rule once more.
        Reused { rule: BuildRule },
        /// It wrote out a rule that had only one use left.
        Removed { rule: BuildRule },
        /// It joined a phrase of LZ77 to the forest.
        Joined,
    }
}

for_js! {
    /// The grammar after one step.
    #[derive(Clone, Debug, Default)]
    pub(crate) struct BuildStep {
        pub change: BuildChange,
        /// The roots of the forest, from left to right.
        pub sequence: Vec<BuildItem>,
        /// By number.
        pub rules: Vec<BuildRule>,
        /// The phrases so far, for LZ77 and LZ78.
        pub phrases: Vec<BuildPhrase>,
    }
}

impl BuildStep {
    fn rule(&self, number: u32) -> Option<&BuildRule> {
        let place = self.rules.binary_search_by_key(&number, |rule| rule.number).ok()?;
        Some(&self.rules[place])
    }

    /// The most rules that stand above one letter.
    fn height(&self) -> usize {
        let right_side = |item: &BuildItem| match item {
            BuildItem::Rule(number) => self.rule(*number).map(|rule| &rule.items),
            BuildItem::Letter(_) => None,
        };
        let mut level: Vec<_> = self.sequence.iter().filter_map(right_side).collect();
        let mut height = 0;
        while !level.is_empty() {
            level = level.into_iter().flatten().filter_map(right_side).collect();
            height += 1;
        }
        height
    }
}

for_js! {
    /// One step, with its place among the others.
    #[derive(Debug)]
    pub(crate) struct BuildStage {
        pub step: BuildStep,
        pub done: usize,
        pub total: usize,
        /// What the next step will do.
        pub next: Option<BuildChange>,
        /// The rules that the step before did not have.
        pub added: Vec<u32>,
        /// That of the highest forest of any step, so that the picture can keep one scale.
        pub height: usize,
    }
}

/// All that one compressor does with one text.
pub(crate) struct Trace {
    steps: Vec<BuildStep>,
    height: usize,
}

impl Trace {
    pub fn new(text: &str, method: Method) -> Result<Self> {
        let steps = steps(text, method)?;
        let height = steps.iter().map(BuildStep::height).max().unwrap_or(0);
        Ok(Self { steps, height })
    }

    /// The stage after so many steps, or after the last if there are fewer.
    pub fn stage(&self, done: usize) -> BuildStage {
        let steps = &self.steps;
        let total = steps.len() - 1;
        let done = done.min(total);
        let before = &steps[done.saturating_sub(1)];
        let numbers = steps[done].rules.iter().map(|rule| rule.number);
        BuildStage {
            step: steps[done].clone(),
            done,
            total,
            next: steps.get(done + 1).map(|step| step.change.clone()),
            added: numbers.filter(|&number| before.rule(number).is_none()).collect(),
            height: self.height,
        }
    }
}

/// Every step, beginning with the state before the first.
fn steps(text: &str, method: Method) -> Result<Vec<BuildStep>> {
    limits::check(text.chars().count() as u128, LONGEST, "symbols to step through")?;
    let (builder, symbols) = super::number_symbols(text.chars())?;
    match method {
        Method::RePair => Ok(repair::steps(builder, symbols)),
        Method::Sequitur => Ok(sequitur::steps(&builder, &symbols)),
        Method::Lz78 => lz78::steps(builder, &symbols),
        Method::Lz77 => Ok(lz77::steps(builder, &symbols)),
        Method::Balanced => Err(Error::argument("the balanced tree is not made in steps")),
    }
}

/// The letter of a terminal rule, or else the number that `number_of` gives a pair.
fn item(builder: &Builder, id: RuleId, number_of: impl FnOnce(RuleId) -> u32) -> BuildItem {
    match builder.rule(id) {
        Rule::Terminal(letter) => BuildItem::Letter(letter),
        Rule::Pair(..) => BuildItem::Rule(number_of(id)),
    }
}

#[cfg(test)]
mod tests;
