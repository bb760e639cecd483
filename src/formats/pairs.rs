//! What RePair's and SOLCA's files share: pairs of 32-bit ids, each id a terminal or an earlier pair.

use super::notes::{Notes, damaged};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::limits;
use crate::syntax::StandIns;

/// The little-endian numbers in some bytes, without a remainder.
pub(super) fn numbers(bytes: &[u8]) -> impl ExactSizeIterator<Item = u32> + Clone {
    bytes.as_chunks().0.iter().map(|&four| u32::from_le_bytes(four))
}

/// Refuses bytes that are not a whole number of `size`-byte `things`.
pub(super) fn whole(bytes: &[u8], size: usize, things: &str) -> Result<usize> {
    match bytes.len() % size {
        0 => Ok(bytes.len() / size),
        rest => Err(damaged(format!(
            "the {things} take {size} bytes each and {rest} are left over, so the file is cut off or of another format"
        ))),
    }
}

pub(super) struct Pairs<'a> {
    /// The id of the first pair.
    pub first: u32,
    /// The byte of each terminal id. Without it, an id is a code point.
    pub alphabet: Option<&'a [u8]>,
    pub bytes: &'a [u8],
}

impl Pairs<'_> {
    /// The grammar whose start rule is the sequence `start`.
    pub fn grammar(
        &self,
        start: impl ExactSizeIterator<Item = u32> + Clone,
        notes: &mut Notes,
    ) -> Result<Grammar> {
        let count = whole(self.bytes, 8, "pairs")?;
        limits::check(count as u128 + start.len() as u128, limits::RULES, "rules")?;
        let all_ids = numbers(self.bytes).chain(start.clone());
        let stand_ins = StandIns::new(all_ids.filter(|&id| id < self.first))?;
        notes.list.extend(stand_ins.warning());
        let (mut builder, mut rules) = (Builder::default(), Vec::with_capacity(count));
        let mut ids = numbers(self.bytes);
        while let (Some(left), Some(right)) = (ids.next(), ids.next()) {
            let mut rule = |id| {
                self.rule(&mut builder, &rules, &stand_ins, id)
                    .map_err(|cause| damaged(format!("pair {} {cause}", rules.len() + 1)))
            };
            let (left, right) = (rule(left)?, rule(right)?);
            rules.push(builder.pair(left, right));
        }
        let rule = |id| {
            self.rule(&mut builder, &rules, &stand_ins, id)
                .map_err(|cause| damaged(format!("the start sequence {cause}")))
        };
        let start: Vec<_> = start.map(rule).collect::<Result<_>>()?;
        let root = builder.sequence(&start);
        limits::check_length(builder.len_of(root))?;
        let (grammar, numbers) = builder.finish_with_numbers(root);
        match rules.iter().filter(|rule| numbers[rule.index()].is_none()).count() {
            0 => {}
            unused => notes.suspect(format!("{unused} of the {count} pairs are never used, as in a file that is cut off or damaged"))?,
        }
        Ok(grammar)
    }

    fn rule(
        &self,
        builder: &mut Builder,
        rules: &[RuleId],
        stand_ins: &StandIns,
        id: u32,
    ) -> std::result::Result<RuleId, String> {
        if let Some(pair) = id.checked_sub(self.first) {
            let last = u64::from(self.first) + rules.len() as u64 - 1;
            let cause = || {
                format!(
                    "uses id {id} where the last defined is {last}, so a file is cut off, damaged or of another format"
                )
            };
            return rules.get(pair as usize).copied().ok_or_else(cause);
        }
        let symbol = match self.alphabet {
            Some(bytes) => bytes[id as usize].into(),
            None => stand_ins.symbol(id),
        };
        Ok(builder.terminal(symbol))
    }
}
