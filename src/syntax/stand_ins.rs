//! Symbols for terminals that are given as numbers.
//!
//! A number is its code point. A vocabulary of words also has numbers that are none: those from
//! 55,296 to 57,343 and above 1,114,111. Each of them gets a code point that the text does not use.

use crate::error::{Error, Result};

/// Where the search for unused code points starts: at those for private use.
const FIRST_FREE: char = '\u{e000}';

/// The numbers that are no code points, ascending, each with its symbol.
pub(crate) struct StandIns(Vec<(u32, char)>);

impl StandIns {
    pub fn new(terminals: impl Iterator<Item = u32> + Clone) -> Result<Self> {
        if terminals.clone().all(|number| char::from_u32(number).is_some()) {
            return Ok(Self(Vec::new()));
        }
        let mut used: Vec<u32> = terminals.collect();
        used.sort_unstable();
        used.dedup();
        let candidates = (FIRST_FREE..=char::MAX).chain('\0'..FIRST_FREE);
        let mut free = candidates.filter(|&symbol| used.binary_search(&symbol.into()).is_err());
        let mut stand_ins = Vec::new();
        for &number in used.iter().filter(|&&number| char::from_u32(number).is_none()) {
            let too_many = || {
                let count = used.len();
                Error::limit(format!("{count} different terminals are past the limit of 1112064"))
            };
            stand_ins.push((number, free.next().ok_or_else(too_many)?));
        }
        Ok(Self(stand_ins))
    }

    /// The symbol of one of the numbers that this was made from.
    pub fn symbol(&self, number: u32) -> char {
        char::from_u32(number)
            .unwrap_or_else(|| self.0[self.0.partition_point(|&(other, _)| other < number)].1)
    }

    pub fn warning(&self) -> Option<String> {
        let &(number, symbol) = self.0.first()?;
        Some(format!(
            "Terminals that are no Unicode code points are mapped to unused ones, in order: {} in all, starting with {number} as U+{:04X}.",
            self.0.len(),
            u32::from(symbol)
        ))
    }
}
