//! Compresses a text as it goes by, in memory that follows the grammar and not the text.
//!
//! Here forty copies of a made-up genome, each with one letter changed, take hardly more rules
//! than one copy does:
//!
//! ```
//! use slp_playground::{Method, Slp};
//!
//! let mut random = fastrand::Rng::with_seed(1);
//! let genome: String = (0..30_000).map(|_| ['A', 'C', 'G', 'T'][random.usize(..4)]).collect();
//! let mut text = String::new();
//! for _ in 0..40 {
//!     let changed = random.usize(..genome.len());
//!     text += &format!("{}N{}", &genome[..changed], &genome[changed + 1..]);
//! }
//!
//! let all = Slp::from_reader("genomes.txt", text.as_bytes())?;
//! let one = Slp::from_text(&genome, Method::RePair)?;
//! assert_eq!(all.extract(..)?, text);
//! assert!(all.size() < 3 * one.size() / 2);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! The idea is BigRePair's (Gagie et al., *Rpair*, 2019). The text is cut into phrases at places
//! that its own letters choose, so two copies of a stretch are cut alike wherever they lie.
//!
//! ```text
//! text      ACGTTGA|CCATG|GGTACA|TTAG|ACGTTGA|CCATG|GGAACA|TTAG
//! level 1      A      B  |   C     D |   A      B  |   E     D
//! level 2         F            G            F            H
//! ```
//!
//! 1. [`cuts`] finds the end of the next phrase.
//! 2. [`phrases`] knows the rule of a phrase that came before. In a repetitive text most did.
//! 3. [`joiner`] makes the rule of a new phrase, from as many old rules as it can. Above, E shares
//!    most of its tree with C.
//! 4. The phrases' rules form a much shorter text, which is cut in the same way, and so on.
//!
//! Each level holds only its unfinished phrase. The time is O(N), a change in a copy costs about
//! log N rules, and the height is about 1.5 log N on real texts.

mod cuts;
mod joiner;
mod phrases;

use super::Method;
use crate::error::{Error, Result};
use crate::grammar::{Grammar, RuleId};
use crate::limits;
use crate::span::Pos;
use joiner::Joiner;
use phrases::Phrases;

/// A text of up to this many symbols goes to RePair, whose grammars are smaller.
const SHORT: usize = 1 << 20;
/// Bytes that are taken in at a time, so that a huge block is not copied whole.
const BLOCK: usize = 1 << 16;

/// Takes a text in blocks. Its grammar does not depend on where the blocks break.
#[derive(Default)]
pub(crate) struct Stream {
    /// All of the text while it is short, and the offsets of its separators.
    short: String,
    separators: Vec<usize>,
    symbols: usize,
    /// Takes over once the text is long.
    levels: Option<Levels>,
}

impl Stream {
    /// Adds symbols.
    pub fn text(&mut self, block: &str) -> Result<()> {
        match self.levels_for(block)? {
            Some(levels) => levels.push(block.as_bytes())?,
            None => self.short.push_str(block),
        }
        Ok(())
    }

    /// Adds symbols from U+0000 to U+00FF, one for each byte.
    pub fn bytes(&mut self, block: &[u8]) -> Result<()> {
        match &mut self.levels {
            // ASCII is UTF-8 as it stands.
            Some(levels) if block.is_ascii() => levels.push(block),
            _ => self.text(&block.iter().copied().map(char::from).collect::<String>()),
        }
    }

    /// Ends a record with a symbol that occurs nowhere else.
    pub fn separator(&mut self, symbol: char) -> Result<()> {
        if let Some(levels) = self.levels_for(symbol.encode_utf8(&mut [0; 4]))? {
            return levels.separator(symbol);
        }
        self.separators.push(self.short.len());
        self.short.push(symbol);
        Ok(())
    }

    pub fn finish(self) -> Result<Grammar> {
        match self.levels {
            Some(levels) => levels.finish(),
            None => super::compress(self.short.chars(), Method::RePair),
        }
    }

    /// The levels, unless the text is still short with `block` added.
    fn levels_for(&mut self, block: &str) -> Result<Option<&mut Levels>> {
        if self.levels.is_none() {
            self.symbols += block.chars().count();
            if self.symbols > SHORT {
                let so_far = std::mem::take(&mut self.short);
                self.levels = Some(Levels::of(&so_far, &self.separators)?);
            }
        }
        Ok(self.levels.as_mut())
    }
}

/// The compressor proper. From left to right, the text so far is `records`, then the phrases in
/// `open` from the highest level down, then `uncut`.
#[derive(Default)]
struct Levels {
    /// A rule for each finished record and each separator.
    records: Vec<RuleId>,
    /// For each level from 1 up, the rules of its unfinished phrase.
    open: Vec<Vec<RuleId>>,
    /// The last few symbols, in UTF-8.
    uncut: Vec<u8>,
    phrases_of_text: Phrases,
    phrases_of_rules: Phrases,
    joiner: Joiner,
}

impl Levels {
    /// Starts with a text that has separators at the given offsets.
    fn of(text: &str, separators: &[usize]) -> Result<Self> {
        let mut levels = Self::default();
        let mut start = 0;
        for &offset in separators {
            let symbol = text[offset..].chars().next().expect("a separator stands here");
            levels.push(&text.as_bytes()[start..offset])?;
            levels.separator(symbol)?;
            start = offset + symbol.len_utf8();
        }
        levels.push(&text.as_bytes()[start..])?;
        Ok(levels)
    }

    fn push(&mut self, utf8: &[u8]) -> Result<()> {
        for block in utf8.chunks(BLOCK) {
            self.uncut.extend_from_slice(block);
            // A cut that saw only part of its lookahead would depend on where the block ends.
            self.cut_while_at_least(cuts::LOOKAHEAD);
            self.check_size()?;
        }
        Ok(())
    }

    fn separator(&mut self, symbol: char) -> Result<()> {
        self.end_record();
        self.records.push(self.joiner.terminal(symbol));
        self.check_size()
    }

    fn finish(mut self) -> Result<Grammar> {
        self.end_record();
        self.check_size()?;
        let Self { joiner, records, .. } = { self };
        super::finish(joiner.into_builder(), &records)
    }

    /// Cuts phrases off the text for as long as `least` bytes of it are left.
    fn cut_while_at_least(&mut self, least: usize) {
        let mut start = 0;
        while self.uncut.len() - start >= least {
            let rest = &self.uncut[start..];
            let phrase = &rest[..cuts::phrase_length(rest)];
            start += phrase.len();
            let rule = self.phrases_of_text.rule(phrase, || self.joiner.join_text(phrase));
            self.append(0, rule);
        }
        self.uncut.drain(..start);
    }

    /// Adds a rule to a level. If that ends a phrase, the phrase's rule goes to the level above.
    fn append(&mut self, mut level: usize, mut rule: RuleId) {
        loop {
            if level == self.open.len() {
                self.open.push(Vec::new());
            }
            self.open[level].push(rule);
            if !cuts::is_whole(&self.open[level]) {
                return;
            }
            rule = self.close(level);
            level += 1;
        }
    }

    /// Takes the phrase of a level away, and gives its rule.
    fn close(&mut self, level: usize) -> RuleId {
        let phrase = &mut self.open[level];
        let mut numbers = [[0; 4]; cuts::MOST_RULES];
        for (number, rule) in numbers.iter_mut().zip(&*phrase) {
            *number = rule.0.to_le_bytes();
        }
        let spelling = numbers[..phrase.len()].as_flattened();
        let rule = self.phrases_of_rules.rule(spelling, || self.joiner.join(phrase));
        phrase.clear();
        rule
    }

    /// Closes every level from the bottom up, which leaves one rule for the record.
    fn end_record(&mut self) {
        self.cut_while_at_least(1);
        let mut tail = None;
        for level in 0..self.open.len() {
            self.open[level].extend(tail);
            if !self.open[level].is_empty() {
                tail = Some(self.close(level));
            }
        }
        self.records.extend(tail);
    }

    fn check_size(&self) -> Result<()> {
        // Joining the records will take one rule for each.
        if self.joiner.size() + self.records.len() <= limits::RULES {
            return Ok(());
        }
        let parts = self.records.iter().chain(self.open.iter().flatten());
        let symbols: Pos = parts.map(|&rule| self.joiner.len_of(rule)).sum();
        Err(Error::limit(format!(
            "the text repeats itself too little: its first {symbols} symbols already need more rules than the limit of {}; open a shorter part of it",
            limits::RULES
        )))
    }
}

#[cfg(test)]
mod tests;
