//! The images of a letter under a morphism. Rule `A3` derives the third image of `a`.

use rustc_hash::FxHashMap;

use super::{Family, LONGEST_TEXT, MOST_RULES, terminals};
use crate::error::{Error, Result};
use crate::span::Pos;
use crate::syntax::SIGNS;

pub(super) struct Morphism {
    letters: Vec<char>,
    /// For each letter, the numbers of the letters in its image.
    images: Vec<Vec<usize>>,
}

impl Morphism {
    /// Reads images such as `a -> ab, b -> a`, apart by commas, semicolons or line ends.
    pub fn parse(text: &str) -> Result<Self> {
        let refuse = |cause: String| {
            Error::argument(format!("{cause}; write a morphism as a -> ab, b -> a"))
        };
        let (mut letters, mut words, mut numbers) = (Vec::new(), Vec::new(), FxHashMap::default());
        for entry in
            text.split([',', ';', '\n', '\r']).map(str::trim).filter(|entry| !entry.is_empty())
        {
            let mut symbols = entry.chars();
            let letter = symbols.next().expect("the entry is not empty");
            let word =
                SIGNS.iter().find_map(|sign| symbols.as_str().trim_start().strip_prefix(sign));
            let word = word.ok_or_else(|| {
                refuse(format!("\"{entry}\" is not one letter, an arrow and a word"))
            })?;
            if matches!(word.trim(), "" | "ε") {
                return Err(refuse(format!("the image of {letter} is empty")));
            }
            if numbers.insert(letter, letters.len()).is_some() {
                return Err(refuse(format!("{letter} has two images")));
            }
            letters.push(letter);
            words.push(word);
        }
        if letters.is_empty() {
            return Err(refuse("the morphism is empty".into()));
        }
        let number = |letter| {
            numbers.get(&letter).copied().ok_or_else(|| refuse(format!("{letter} has no image")))
        };
        let image = |word: &str| word.chars().filter(|c| !c.is_whitespace()).map(number).collect();
        Ok(Self { images: words.into_iter().map(image).collect::<Result<_>>()?, letters })
    }

    /// The capital of each letter if all are small ones, and otherwise A, B, ..., Z, AA, ...
    fn stems(&self) -> Vec<String> {
        if self.letters.iter().all(char::is_ascii_lowercase) {
            return self.letters.iter().map(|letter| letter.to_ascii_uppercase().into()).collect();
        }
        let stem = |number: usize| {
            let digits = std::iter::successors(Some(number), |n| (n / 26).checked_sub(1));
            digits.map(|n| char::from(b'A' + (n % 26) as u8)).collect()
        };
        (0..self.letters.len()).map(stem).collect()
    }
}

impl Family for Morphism {
    fn largest(&self) -> u128 {
        let most =
            (MOST_RULES - self.letters.len()) / self.images.iter().map(Vec::len).sum::<usize>();
        let mut lengths: Vec<Pos> = vec![1; self.letters.len()];
        let fits = |_: &usize| {
            let length = |image: &Vec<usize>| {
                image.iter().map(|&letter| lengths[letter]).fold(0, Pos::saturating_add)
            };
            lengths = self.images.iter().map(length).collect();
            lengths[0] <= LONGEST_TEXT
        };
        (0..most).take_while(fits).count() as u128
    }

    fn rules(&self, size: u128) -> String {
        let stems = self.stems();
        // From the start rule downwards, so that only rules in use are written.
        let (mut levels, mut needed) = (Vec::new(), vec![0]);
        for level in (1..=size).rev() {
            let rule = |&letter: &usize| {
                let items: String = self.images[letter]
                    .iter()
                    .map(|&part| format!(" {}{}", stems[part], level - 1))
                    .collect();
                format!("{}{level} ={items}\n", stems[letter])
            };
            levels.push(needed.iter().map(rule).collect::<String>());
            needed = needed.iter().flat_map(|&letter| &self.images[letter]).copied().collect();
            needed.sort_unstable();
            needed.dedup();
        }
        let leaf = |&letter: &usize| {
            format!("{}0 = {}\n", stems[letter], terminals(&self.letters[letter].to_string()))
        };
        needed.iter().map(leaf).chain(levels.into_iter().rev()).collect()
    }
}
