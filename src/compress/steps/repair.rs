//! A step of RePair is one round.

use super::{BuildChange, BuildRule, BuildStep, item};
use crate::compress::repair::RePair;
use crate::grammar::{Builder, Rule, RuleId};

pub(super) fn steps(mut builder: Builder, text: Vec<RuleId>) -> Vec<BuildStep> {
    // The builder holds the letters first, and then one rule for each round.
    let letters = builder.size() as u32;
    let number_of = |id: RuleId| id.0 - letters + 1;
    let sequence = |repair: &RePair, builder: &Builder| {
        repair.symbols().map(|id| item(builder, id, number_of)).collect()
    };

    let mut repair = RePair::new(text);
    let mut rules = Vec::new();
    let mut steps = vec![BuildStep { sequence: sequence(&repair, &builder), ..Default::default() }];
    while repair.round(&mut builder).is_some() {
        let made = RuleId(builder.size() as u32 - 1);
        let Rule::Pair(left, right) = builder.rule(made) else {
            unreachable!("a round makes a pair")
        };
        let items = vec![item(&builder, left, number_of), item(&builder, right, number_of)];
        let rule = BuildRule { number: number_of(made), items };
        rules.push(rule.clone());
        steps.push(BuildStep {
            change: BuildChange::Made { rule },
            sequence: sequence(&repair, &builder),
            rules: rules.clone(),
            phrases: Vec::new(),
        });
    }
    steps
}
