//! From a text to a grammar, one method a file; and from any grammar to a low one.

mod avl;
mod balanced;
mod cells;
mod lz77;
mod lz78;
mod rebalance;
mod repair;
mod sequitur;
mod shared;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod steps;
mod stream;

pub(crate) use rebalance::rebalance;
pub(crate) use stream::Stream;

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::limits;

/// The stage that progress reports name.
const STAGE: &str = "Compressing";

for_js! {
    #[keyword(rename_all = "lowercase")]
    /// A way to find a small grammar for a text.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum Method {
        /// Replaces the most frequent pair until none repeats. Usually the smallest.
        #[default]
        RePair,
        /// Reads from left to right, keeping every pair unique and every rule used twice.
        Sequitur,
        /// Cuts the text into phrases, each an earlier phrase and one symbol.
        Lz78,
        /// Turns the LZ77 factors into an AVL grammar, whose height is logarithmic.
        Lz77,
        /// A complete binary tree over the text, with equal subtrees shared.
        Balanced,
    }
}

pub(crate) fn compress(
    text: impl Iterator<Item = char> + Clone,
    method: Method,
) -> Result<Grammar> {
    let (builder, text) = number_symbols(text)?;
    match method {
        Method::RePair => repair::compress(builder, text),
        Method::Sequitur => sequitur::compress(builder, &text),
        Method::Lz78 => lz78::compress(builder, &text),
        Method::Lz77 => lz77::compress(builder, &text),
        Method::Balanced => balanced::compress(builder, text),
    }
}

/// A builder with one rule for each symbol, and the text as a sequence of those rules.
fn number_symbols(text: impl Iterator<Item = char> + Clone) -> Result<(Builder, Vec<RuleId>)> {
    let len = text.clone().count();
    limits::check(len as u128, limits::TEXT, "symbols to compress")?;
    if len == 0 {
        return Err(Error::argument("the text is empty, and no SLP derives the empty text"));
    }
    let mut builder = Builder::default();
    let mut symbols = Vec::with_capacity(len);
    symbols.extend(text.map(|symbol| builder.terminal(symbol)));
    Ok((builder, symbols))
}

/// The grammar whose start rule is a sequence of rules.
fn finish(mut builder: Builder, start: &[RuleId]) -> Result<Grammar> {
    check_size(builder.size() + start.len() - 1)?;
    let root = builder.sequence(start);
    Ok(builder.finish(root))
}

fn check_size(rules: usize) -> Result<()> {
    if rules <= limits::RULES {
        return Ok(());
    }
    Err(too_many_rules())
}

fn too_many_rules() -> Error {
    Error::limit(format!(
        "this method needs more rules for this text than the limit of {}",
        limits::RULES
    ))
}

type PairMap<T> = FxHashMap<(RuleId, RuleId), T>;

#[cfg(test)]
mod tests;
