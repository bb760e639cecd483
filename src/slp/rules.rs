//! A grammar as a list of rules, given and read.

use super::Slp;
use crate::error::{Error, Result};
use crate::grammar::{self, Builder, RuleId};
use crate::index::Engine;
use crate::limits;

/// A rule in Chomsky normal form. Rules are numbered by their places in a list, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rule {
    /// One symbol.
    Symbol(char),
    /// The texts of two earlier rules, joined.
    Pair(usize, usize),
}

impl Slp {
    /// The grammar whose start is the last rule. Rules that the start does not reach are dropped,
    /// and the others keep their order.
    ///
    /// ```
    /// use slp_playground::Rule::{Pair, Symbol};
    /// let rules = [Symbol('a'), Symbol('b'), Pair(0, 1), Pair(2, 0)];
    /// let slp = slp_playground::Slp::from_rules(rules)?;
    /// assert_eq!(slp.extract(..)?, "aba");
    /// assert!(slp.rules().eq(rules));
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// There is no rule, a pair uses a rule that is not earlier, or the grammar is past a limit.
    pub fn from_rules(rules: impl IntoIterator<Item = Rule>) -> Result<Self> {
        let mut builder = Builder::default();
        let mut start = None;
        for (place, rule) in rules.into_iter().enumerate() {
            limits::check(place as u128 + 1, limits::RULES, "rules")?;
            start = Some(builder.push(match rule {
                Rule::Symbol(symbol) => grammar::Rule::Terminal(symbol),
                Rule::Pair(left, right) => {
                    grammar::Rule::Pair(earlier(place, left)?, earlier(place, right)?)
                }
            }));
        }
        let start = start.ok_or_else(|| Error::argument("rules: the list is empty"))?;
        Self::new(builder.finish(start), Default::default(), Engine::default())
    }

    /// The normal form: [`Self::size`] rules, the start last. Other calls number rules as it does.
    pub fn rules(&self) -> impl DoubleEndedIterator<Item = Rule> + ExactSizeIterator {
        self.grammar.rules().map(|(_, rule)| match rule {
            grammar::Rule::Terminal(symbol) => Rule::Symbol(symbol),
            grammar::Rule::Pair(left, right) => Rule::Pair(left.index(), right.index()),
        })
    }

    /// A caller's number as a rule of the normal form.
    pub(crate) fn rule_id(&self, number: usize) -> Result<RuleId> {
        rule_among(self.size(), number)
    }
}

/// The rule with this number among `size`.
pub(super) fn rule_among(size: usize, number: usize) -> Result<RuleId> {
    if number < size {
        return Ok(RuleId(number as u32));
    }
    Err(Error::argument(format!("rule: there are {size} rules, from 0, and no rule {number}")))
}

fn earlier(place: usize, part: usize) -> Result<RuleId> {
    if part < place {
        return Ok(RuleId(part as u32));
    }
    Err(Error::argument(format!(
        "rules[{place}]: it uses rule {part}, but a pair may use only earlier rules, counted from 0"
    )))
}

#[cfg(test)]
mod tests {
    use super::Rule::{Pair, Symbol};
    use super::*;
    use crate::testing;

    #[test]
    fn rules_read_back_to_the_same_grammar() {
        for case in testing::cases(100, 100) {
            let slp = Slp::new(case.grammar, Default::default(), Engine::default()).unwrap();
            assert_eq!(Slp::from_rules(slp.rules()).unwrap().grammar, slp.grammar);
        }
    }

    #[test]
    fn unused_rules_are_dropped_however_long() {
        let doubling = || [Symbol('a')].into_iter().chain((0..200).map(|last| Pair(last, last)));
        assert!(Slp::from_rules(doubling()).unwrap_err().cause().contains("length limit"));
        let slp = Slp::from_rules(doubling().chain([Pair(1, 0)])).unwrap();
        assert_eq!(slp.rules().collect::<Vec<_>>(), [Symbol('a'), Pair(0, 0), Pair(1, 0)]);
    }

    #[test]
    fn a_list_that_is_no_slp_is_refused() {
        assert!(Slp::from_rules([]).unwrap_err().cause().contains("empty"));
        let error = Slp::from_rules([Symbol('a'), Pair(0, 1)]).unwrap_err();
        assert!(error.cause().starts_with("rules[1]: it uses rule 1"));
    }
}
