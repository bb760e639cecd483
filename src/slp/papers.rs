//! Two of Khvorost's four basic operations.

use std::ops::{Range, RangeBounds};

use super::Slp;
use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::span::Direction::{Left, Right};
use crate::span::{Pos, Span};

for_js! {
    /// How far two equal substrings agree. Both lengths include the substring itself.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub struct SubstringExtension {
        /// The longest common suffix of the two texts that end where the substrings end.
        pub left: u128,
        /// The longest common prefix of the two texts that start where the substrings start.
        pub right: u128,
    }
}

impl Slp {
    /// Extends two equal substrings to the left and to the right for as long as they agree.
    ///
    /// This is *substrings extending*, one of the four basic operations of Khvorost's *Computing
    /// all squares in compressed texts*. The others are [`Slp::slice`] (cutting), [`Slp::occurrences`]
    /// (pattern matching) and [`Slp::period_termination`].
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("S = 'xabcyzabcw'")?;
    /// let agreed = slp.extend_substrings(2..3, 7..8)?;
    /// assert_eq!((agreed.left, agreed.right), (2, 2)); // ab and bc
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// A range is empty or leaves the text, or the two substrings differ.
    pub fn extend_substrings(
        &self,
        first: impl RangeBounds<u128>,
        second: impl RangeBounds<u128>,
    ) -> Result<SubstringExtension> {
        let (a, b) = (self.substring(first)?, self.substring(second)?);
        if a.len() != b.len() {
            let cause = format!("the substrings differ in length: {} and {}", a.len(), b.len());
            return Err(Error::argument(cause));
        }
        let room = self.grammar.len() - a.start.max(b.start);
        let right = self.index()?.extend(a.start, b.start, Right, room);
        if right < a.len() {
            let (i, j) = (a.start + right, b.start + right);
            return Err(Error::argument(format!("the substrings differ at positions {i} and {j}")));
        }
        let left = self.index()?.extend(a.end, b.end, Left, a.end.min(b.end));
        Ok(SubstringExtension { left: left as u128, right: right as u128 })
    }

    /// Where a period of a substring ends on each side: Khvorost's *period termination*.
    ///
    /// The result starts as early as the text up to the substring's end has the period, and ends
    /// as late as the text from the substring's start has it. So if the substring is at least
    /// `period` long, the result is the longest stretch around it with that period.
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("S = 'xababababy'")?;
    /// assert_eq!(slp.period_termination(3..6, 2)?, 1..9);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The range is empty or leaves the text, or `period` is not a period of it.
    pub fn period_termination(
        &self,
        range: impl RangeBounds<u128>,
        period: u128,
    ) -> Result<Range<u128>> {
        let (span, len) = (self.substring(range)?, self.grammar.len());
        if period == 0 {
            return Err(Error::argument("a period must be at least 1"));
        }
        let shift = period.min(self.length()) as Pos;
        let (ahead, behind) = ((span.start + shift).min(len), (span.end - shift).max(0));
        let end = ahead + self.index()?.extend(span.start, ahead, Right, len - ahead);
        if end < span.end {
            return Err(Error::argument(format!(
                "{period} is not a period of the range: positions {} and {end} differ",
                end - shift
            )));
        }
        let start = behind - self.index()?.extend(behind, span.end, Left, behind);
        Ok(start as u128..end as u128)
    }

    fn substring(&self, range: impl RangeBounds<u128>) -> Result<Span> {
        let span = self.span(range)?;
        if span.is_empty() {
            return Err(Error::argument(format!("the range at {} is empty", span.start)));
        }
        Ok(span)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::index::Engine;
    use crate::testing::{self, Case};

    #[test]
    fn extending_and_period_termination_follow_their_definitions() {
        for Case { seed, grammar, text, mut random } in testing::cases(200, 60) {
            let n = text.len();
            for engine in Engine::ALL {
                let slp = Slp::new(grammar.clone(), Default::default(), engine).unwrap();
                for _ in 0..30 {
                    let len = random.usize(1..=n.min(8));
                    let [i, j] = [(); 2].map(|()| random.usize(..=n - len));
                    let range = |at: usize| at as u128..(at + len) as u128;

                    let most =
                        |holds: &dyn Fn(usize) -> bool| (0..=n).rfind(|&k| holds(k)).unwrap();
                    let right = most(&|k| i + k <= n && text[j..].starts_with(&text[i..i + k]));
                    let (a, b) = (&text[..i + len], &text[..j + len]);
                    let left = most(&|k| k <= a.len() && b.ends_with(&a[a.len() - k..]));
                    let got = slp.extend_substrings(range(i), range(j)).ok();
                    let want = (right >= len).then_some((left as u128, right as u128));
                    assert_eq!(got.map(|x| (x.left, x.right)), want, "seed {seed}");

                    let p = random.usize(1..10);
                    let periodic = |from, to| (from + p..to).all(|k| text[k] == text[k - p]);
                    let start = (0..n).find(|&from| periodic(from, i + len)).unwrap();
                    let end = most(&|to| periodic(i, to));
                    let want = periodic(i, i + len).then_some(start as u128..end as u128);
                    assert_eq!(
                        slp.period_termination(range(i), p as u128).ok(),
                        want,
                        "seed {seed}"
                    );
                }
                assert!(slp.period_termination(.., 0).is_err());
                assert_eq!(slp.period_termination(.., u128::MAX), Ok(0..n as u128));
                assert!(slp.extend_substrings(0..0, 0..0).is_err());
            }
        }
    }
}
