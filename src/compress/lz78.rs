//! LZ78 (Ziv and Lempel): each phrase is the longest earlier phrase that fits, and one more symbol.
//!
//! ```text
//! a | b | a b | a b a | b a        X = a b,  Y = X a,  Z = b a,  S = a b X Y Z
//! ```
//!
//! ```
//! use slp_playground::{Method, Slp};
//!
//! // Two letters, three longer phrases, and four rules to join the five parts of S.
//! let slp = Slp::from_text("ababababa", Method::Lz78)?;
//! assert_eq!(slp.size(), 2 + 3 + 4);
//! # Ok::<(), slp_playground::Error>(())
//! ```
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
    // The trie: which symbols are phrases, and which phrases go on with which symbol.
    let mut is_phrase = vec![false; builder.size()];
    let mut longer = PairMap::default();
    let mut phrases = Vec::new();
    // The earlier phrase that the symbols since the last cut spell.
    let mut matched = None;
    for (i, &symbol) in text.iter().enumerate() {
        progress::tick(STAGE, i, text.len());
        let known = match matched {
            None => is_phrase[symbol.index()].then_some(symbol),
            Some(prefix) => longer.get(&(prefix, symbol)).copied(),
        };
        if known.is_none() {
            let mut phrase = symbol;
            if let Some(prefix) = matched {
                phrase = builder.pair(prefix, symbol);
                longer.insert((prefix, symbol), phrase);
            } else {
                is_phrase[symbol.index()] = true;
            }
            super::check_size(builder.size() + phrases.len())?;
            phrases.push(phrase);
        }
        matched = known;
    }
    phrases.extend(matched);
    Ok(phrases)
}
