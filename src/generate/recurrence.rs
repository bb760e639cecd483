//! Families in which each word is made of the few words before it.

use super::family::{Family, LONGEST_TEXT};
use crate::error::{Error, Result};
use crate::span::Pos;

/// How many terms of a sequence of lengths are within the limit. `next` gets the number of terms
/// so far and the latest ones, newest first.
fn terms_within_limit<const N: usize>(
    first: [Pos; N],
    next: impl Fn(usize, [Pos; N]) -> Pos,
) -> u128 {
    let (mut latest, mut count) = (first, N);
    loop {
        let length = next(count, latest);
        if length > LONGEST_TEXT {
            return count as u128;
        }
        latest.rotate_right(1);
        (latest[0], count) = (length, count + 1);
    }
}

pub(super) struct Fibonacci;

impl Family for Fibonacci {
    fn largest(&self) -> u128 {
        terms_within_limit([1, 1], |_, [last, before]| last + before)
    }

    fn rules(&self, size: u128) -> Result<String> {
        let rule = |k| match k {
            1 if size == 2 => String::new(),
            1 => "X1 = b\n".into(),
            2 => "X2 = a\n".into(),
            _ => format!("X{k} = X{} X{}\n", k - 1, k - 2),
        };
        Ok((1..=size).map(rule).collect())
    }
}

pub(super) struct Tribonacci;

impl Family for Tribonacci {
    fn largest(&self) -> u128 {
        terms_within_limit([4, 2, 1], |_, latest| latest.iter().sum())
    }

    fn rules(&self, size: u128) -> Result<String> {
        let rule = |k| match k {
            1 => "X1 = a\n".into(),
            2 => "X2 = X1 b\n".into(),
            3 => "X3 = X2 X1 c\n".into(),
            _ => format!("X{k} = X{} X{} X{}\n", k - 1, k - 2, k - 3),
        };
        Ok((1..=size).map(rule).collect())
    }
}

/// The standard words of a directive sequence, which repeats.
pub(super) struct Sturmian(Vec<Pos>);

impl Sturmian {
    pub fn parse(directive: &str) -> Result<Self> {
        let words = directive.split(|c: char| c.is_whitespace() || ",;()[]".contains(c));
        let term = |word: &str| {
            word.parse().ok().filter(|&term| term > 0).ok_or_else(|| {
                Error::argument(format!("\"{word}\" cannot be in a directive sequence; write whole numbers from 1, as in 1, 2"))
            })
        };
        let terms: Vec<Pos> =
            words.filter(|word| !word.is_empty()).map(term).collect::<Result<_>>()?;
        if terms.is_empty() {
            return Err(Error::argument(
                "the directive sequence is empty; write numbers such as 1, 2",
            ));
        }
        Ok(Self(terms))
    }

    /// The exponent in the word that follows `words` others, `b` and `a` among them.
    fn exponent(&self, words: usize) -> Pos {
        self.0[(words - 2) % self.0.len()]
    }
}

impl Family for Sturmian {
    fn largest(&self) -> u128 {
        let next = |words, [last, before]: [Pos; 2]| {
            last.saturating_mul(self.exponent(words)).saturating_add(before)
        };
        terms_within_limit([1, 1], next) - 2
    }

    fn rules(&self, size: u128) -> Result<String> {
        let rule = |words: usize| match self.exponent(words) {
            1 => format!("X{} = X{words} X{}\n", words + 1, words - 1),
            times => format!("X{} = X{words}^{times} X{}\n", words + 1, words - 1),
        };
        let steps: String = (2..size as usize + 2).map(rule).collect();
        Ok(format!("X1 = b\nX2 = a\n{steps}"))
    }
}
