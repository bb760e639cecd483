//! A step of LZ78 is one phrase, and phrase k is rule k.

use rustc_hash::FxHashMap;

use super::{BuildChange, BuildItem, BuildPhrase, BuildRule, BuildStep};
use crate::compress::lz78;
use crate::error::Result;
use crate::grammar::{Builder, Rule, RuleId};

pub(super) fn steps(mut builder: Builder, text: &[RuleId]) -> Result<Vec<BuildStep>> {
    let mut numbers: FxHashMap<RuleId, u32> = FxHashMap::default();
    let mut step = BuildStep::default();
    let mut steps = vec![step.clone()];
    let mut start = 0;
    for id in lz78::phrases(&mut builder, text)? {
        let length = builder.len_of(id) as usize;
        let last_letter = super::item(&builder, text[start + length - 1], |_| unreachable!());

        // Only the last phrase can be an earlier one as it stands, because the text ran out.
        let repeated = numbers.get(&id).copied();
        let extended = match builder.rule(id) {
            Rule::Pair(prefix, _) => Some(numbers[&prefix]),
            Rule::Terminal(_) => None,
        };
        let earlier = repeated.or(extended).map(|number| step.phrases[number as usize - 1]);
        step.phrases.push(BuildPhrase {
            start,
            length,
            copied: earlier.map_or(0, |phrase| phrase.length),
            source: earlier.map(|phrase| phrase.start),
        });

        let number = repeated.unwrap_or(step.phrases.len() as u32);
        if repeated.is_some() {
            step.change = BuildChange::Reused { rule: step.rules[number as usize - 1].clone() };
        } else {
            let items = extended.map(BuildItem::Rule).into_iter().chain([last_letter]).collect();
            let rule = BuildRule { number, items };
            numbers.insert(id, number);
            step.rules.push(rule.clone());
            step.change = BuildChange::Made { rule };
        }
        step.sequence.push(BuildItem::Rule(number));
        steps.push(step.clone());
        start += length;
    }
    Ok(steps)
}
