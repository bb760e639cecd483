//! Morphic words: a morphism applied k times to a start word, and then a coding applied once.
//!
//! Rule `A3` derives the coded third image of `a`, so `a -> ab` gives `A3 = A2 B2`. A letter with
//! no image stays as it is, and needs only its rule of level 0. A letter whose image has died out
//! at some level has no rule there, because no rule derives the empty text.

mod image;
mod mistaken;
mod notation;
mod remarks;
mod settings;
mod slips;
mod tokens;
mod walnut;

pub(crate) use mistaken::name_morphism;

use rustc_hash::FxHashMap;

use super::family::{Family, LONGEST_TEXT, MOST_RULES, terminals};
use crate::error::{Error, Result};
use crate::span::Pos;
use crate::syntax::Quoted;
use notation::Morphism;

/// More warnings than these about one text would bury the first.
const MOST_WARNINGS: usize = 20;

/// A letter's place in [`Morphic::letters`].
type LetterId = usize;

struct Letter {
    symbol: char,
    /// `None` for a constant.
    image: Option<Vec<LetterId>>,
    /// What the coding makes of it.
    code: String,
}

pub(super) struct Morphic {
    letters: Vec<Letter>,
    start: Vec<LetterId>,
    warnings: Vec<String>,
}

impl Morphic {
    /// A blank start is the axiom or else the first letter with an image, and a blank coding changes
    /// nothing.
    pub fn parse(morphism: &str, start: &str, coding: &str) -> Result<Self> {
        let (Morphism { images, axiom }, warnings) = notation::read("morphism", morphism)?;
        let mut warnings = sentences("Morphism", warnings);
        let mut codes: FxHashMap<char, String> = FxHashMap::default();
        if !coding.trim().is_empty() {
            let (coding, doubts) = notation::read("coding", coding.trim())?;
            if coding.axiom.is_some() {
                return Err(Error::argument(
                    "coding: it has an axiom; give that as the start word",
                ));
            }
            codes.extend(coding.images);
            warnings.extend(sentences("Coding", doubts));
        }
        let start = match start.trim() {
            "" => axiom.unwrap_or_else(|| images[0].0.into()),
            start => {
                let (word, mut doubts) = notation::read_word("start", start, &images)?;
                if axiom.is_some_and(|axiom| axiom != word) {
                    doubts.push("it is used in place of the axiom".into());
                }
                warnings.extend(sentences("Start word", doubts));
                word
            }
        };

        let mut letters = Vec::new();
        let mut ids = FxHashMap::default();
        let mut id_of = |symbol: char| {
            *ids.entry(symbol).or_insert_with(|| {
                let code = codes.get(&symbol).cloned().unwrap_or_else(|| symbol.into());
                letters.push(Letter { symbol, image: None, code });
                letters.len() - 1
            })
        };
        let heads: Vec<LetterId> = images.iter().map(|&(head, _)| id_of(head)).collect();
        let bodies: Vec<Vec<LetterId>> =
            images.iter().map(|(_, image)| image.chars().map(&mut id_of).collect()).collect();
        let start = start.chars().map(id_of).collect();
        for (head, body) in heads.into_iter().zip(bodies) {
            letters[head].image = Some(body);
        }
        Ok(Self { letters, start, warnings })
    }

    /// For each level from 0, the length of each letter's coded image.
    fn lengths(&self) -> impl Iterator<Item = Vec<Pos>> {
        let coded = self.letters.iter().map(|letter| letter.code.chars().count() as Pos).collect();
        std::iter::successors(Some(coded), |below: &Vec<Pos>| {
            let length = |(letter, &same): (&Letter, &Pos)| match &letter.image {
                Some(image) => total(image, below),
                None => same,
            };
            Some(self.letters.iter().zip(below).map(length).collect())
        })
    }

    /// How many of the first `wanted` levels above 0 are within the limits.
    fn levels_within_limits(&self, wanted: u128) -> u128 {
        let cost = |letter: &Letter| letter.image.as_ref().map_or(1, |image| image.len().max(1));
        let rules_a_level: usize = self.letters.iter().map(cost).sum();
        let codes: usize = self.letters.iter().map(|letter| letter.code.chars().count()).sum();
        let most = MOST_RULES.saturating_sub(codes + self.start.len()) / rules_a_level;
        let levels = self.lengths().skip(1).take(wanted.min(most as u128) as usize);
        levels.take_while(|lengths| total(&self.start, lengths) <= LONGEST_TEXT).count() as u128
    }

    /// The capital of each letter if all are small ones, and otherwise A, B, ..., Z, AA, ...
    fn stems(&self) -> Vec<String> {
        let symbols = self.letters.iter().map(|letter| letter.symbol);
        if symbols.clone().all(|symbol| symbol.is_ascii_lowercase()) {
            return symbols.map(|symbol| symbol.to_ascii_uppercase().into()).collect();
        }
        let stem = |number: usize| {
            let digits = std::iter::successors(Some(number), |n| (n / 26).checked_sub(1));
            digits.map(|n| char::from(b'A' + (n % 26) as u8)).collect()
        };
        (0..self.letters.len()).map(stem).collect()
    }
}

/// The first few warnings about the parameter with this label, a sentence each.
fn sentences(label: &str, warnings: Vec<String>) -> Vec<String> {
    warnings.iter().take(MOST_WARNINGS).map(|warning| format!("{label}: {warning}.")).collect()
}

fn total(word: &[LetterId], lengths: &[Pos]) -> Pos {
    word.iter().map(|&letter| lengths[letter]).fold(0, Pos::saturating_add)
}

impl Family for Morphic {
    fn largest(&self) -> u128 {
        self.levels_within_limits(u128::MAX)
    }

    fn admits(&self, size: u128) -> bool {
        self.levels_within_limits(size) == size
    }

    fn warnings(&self) -> Vec<String> {
        self.warnings.clone()
    }

    fn rules(&self, size: u128) -> Result<String> {
        let k = size as usize;
        let lengths: Vec<Pos> = self.lengths().take(k + 1).flatten().collect();
        let mut writer = Writer {
            morphic: self,
            stems: self.stems(),
            lengths: lengths.chunks(self.letters.len()).collect(),
            needed: vec![Vec::new(); k + 1],
        };
        let top = writer.items(&self.start, k);
        if top.is_empty() {
            return Err(Error::argument(format!(
                "the word is empty at k = {k}, and no SLP derives the empty text"
            )));
        }
        // From the start downwards, so that only rules in use are written.
        let mut levels = Vec::new();
        if top.len() > 1 {
            levels.push(format!("S = {}\n", top.join(" ")));
        }
        levels.extend((0..=k).rev().map(|level| writer.level(level)));
        Ok(levels.into_iter().rev().collect())
    }
}

/// Writes the levels from the highest down.
struct Writer<'a> {
    morphic: &'a Morphic,
    stems: Vec<String>,
    /// By level, then letter.
    lengths: Vec<&'a [Pos]>,
    /// By level, the letters whose rules have been used.
    needed: Vec<Vec<LetterId>>,
}

impl Writer<'_> {
    /// The names of the rules for a word at this level, which are now needed.
    fn items(&mut self, word: &[LetterId], level: usize) -> Vec<String> {
        let mut names = Vec::new();
        for &letter in word.iter().filter(|&&letter| self.lengths[level][letter] > 0) {
            let is_constant = self.morphic.letters[letter].image.is_none();
            let level = if is_constant { 0 } else { level };
            self.needed[level].push(letter);
            names.push(format!("{}{level}", self.stems[letter]));
        }
        names
    }

    fn level(&mut self, level: usize) -> String {
        let mut needed = std::mem::take(&mut self.needed[level]);
        needed.sort_unstable();
        needed.dedup();
        let mut text = String::new();
        for id in needed {
            let Letter { image, code, .. } = &self.morphic.letters[id];
            let body = match image {
                Some(image) if level > 0 => self.items(image, level - 1).join(" "),
                _ if code.len() == 1 => terminals(code),
                _ => Quoted(code).to_string(),
            };
            text += &format!("{}{level} = {body}\n", self.stems[id]);
        }
        text
    }
}

#[cfg(test)]
mod tests;
