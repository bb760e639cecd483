//! The steps that RePair, LZ78 and LZ77 take on a short text. They come from the code that
//! compresses, asked one step at a time.

use super::repair::RePair;
use super::{lz77, lz78};
use crate::error::Result;
use crate::grammar::{Builder, Rule, RuleId};
use crate::limits;

/// Symbols of a traced text. Each round of RePair shows the whole sequence.
const LONGEST: usize = 2000;

/// The rounds of RePair. A symbol is a number: first those of `alphabet`, then one for each round.
#[derive(Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct RePairTrace {
    pub alphabet: Vec<char>,
    /// The sequence before the first round.
    pub text: Vec<u32>,
    pub rounds: Vec<RePairRound>,
}

/// One round, in which `rule` replaces the pair of `left` and `right` in `count` places.
#[derive(Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct RePairRound {
    pub rule: u32,
    pub left: u32,
    pub right: u32,
    pub count: usize,
    /// The sequence after the round.
    pub sequence: Vec<u32>,
}

/// A factor of LZ77 or a phrase of LZ78: `copied` symbols that also start at `source`, and then one
/// literal symbol if `length` is greater. Positions count Unicode scalar values from 0.
#[derive(Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct LzFactor {
    pub start: usize,
    pub length: usize,
    pub copied: usize,
    /// In LZ78, the start of an earlier phrase.
    pub source: Option<usize>,
}

fn short(text: &str) -> Result<(Builder, Vec<RuleId>)> {
    limits::check(text.chars().count() as u128, LONGEST, "symbols to step through")?;
    super::number_symbols(text.chars())
}

pub(crate) fn repair(text: &str) -> Result<RePairTrace> {
    let (mut builder, symbols) = short(text)?;
    let mut repair = RePair::new(symbols);
    let sequence = |repair: &RePair| repair.symbols().map(|symbol| symbol.0).collect();
    let mut trace =
        RePairTrace { alphabet: Vec::new(), text: sequence(&repair), rounds: Vec::new() };
    for rule in 0.. {
        let is_terminal = (rule as usize) < builder.size();
        let Some(count) = (if is_terminal { Some(0) } else { repair.round(&mut builder) }) else {
            break;
        };
        match builder.rule(RuleId(rule)) {
            Rule::Terminal(symbol) => trace.alphabet.push(symbol),
            Rule::Pair(RuleId(left), RuleId(right)) => {
                trace.rounds.push(RePairRound {
                    rule,
                    left,
                    right,
                    count,
                    sequence: sequence(&repair),
                });
            }
        }
    }
    Ok(trace)
}

pub(crate) fn lz78(text: &str) -> Result<Vec<LzFactor>> {
    let (mut builder, symbols) = short(text)?;
    let phrases = lz78::phrases(&mut builder, &symbols)?;
    let (mut starts, mut end) = (vec![None; builder.size()], 0);
    let factor = |phrase: RuleId| {
        let (start, length) = (end, builder.len_of(phrase) as usize);
        let (copied, source) = match (starts[phrase.index()].replace(start), builder.rule(phrase)) {
            (Some(earlier), _) => (length, Some(earlier)),
            (None, Rule::Pair(prefix, _)) => (length - 1, starts[prefix.index()]),
            (None, Rule::Terminal(_)) => (0, None),
        };
        end += length;
        LzFactor { start, length, copied, source }
    };
    Ok(phrases.into_iter().map(factor).collect())
}

pub(crate) fn lz77(text: &str) -> Result<Vec<LzFactor>> {
    let factor = |lz77::Factor { start, len, source }| LzFactor {
        start,
        length: len,
        copied: source.map_or(0, |_| len),
        source,
    };
    Ok(lz77::factors(&short(text)?.1).map(factor).collect())
}
