//! LZ78 (Ziv and Lempel): each phrase is the longest earlier phrase that fits, and one more symbol.
//!
//! A phrase is a rule as it stands, and the phrases form a trie. The time is O(n).

use super::{PairMap, STAGE};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;

pub(super) fn compress(mut builder: Builder, text: &[RuleId]) -> Result<Grammar> {
    let phrases = phrases(&mut builder, text)?;
    super::finish(builder, &phrases)
}

/// The rule of each phrase. Only the last can be one that came before.
pub(super) fn phrases(builder: &mut Builder, text: &[RuleId]) -> Result<Vec<RuleId>> {
    let (mut is_phrase, mut longer) = (vec![false; builder.size()], PairMap::default());
    let (mut phrases, mut matched) = (Vec::new(), None);
    for (i, &symbol) in text.iter().enumerate() {
        progress::tick(STAGE, i, text.len());
        let known = builder.size();
        let (phrase, is_new) = match matched {
            None => (symbol, !std::mem::replace(&mut is_phrase[symbol.index()], true)),
            Some(prefix) => {
                let phrase =
                    *longer.entry((prefix, symbol)).or_insert_with(|| builder.pair(prefix, symbol));
                (phrase, phrase.index() == known)
            }
        };
        matched = (!is_new).then_some(phrase);
        if is_new {
            super::check_size(builder.size() + phrases.len())?;
            phrases.push(phrase);
        }
    }
    phrases.extend(matched);
    Ok(phrases)
}
