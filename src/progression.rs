//! Arithmetic progressions of positions, the compact form of most answers.

use crate::span::{Pos, Span};

/// `first`, `first + step`, ... with `count` terms. Never empty; `step` is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Progression {
    pub first: Pos,
    pub step: Pos,
    pub count: Pos,
}

impl Progression {
    #[inline]
    pub fn single(term: Pos) -> Self {
        Self { first: term, step: 1, count: 1 }
    }

    /// `None` when `count` is not positive.
    pub fn new(first: Pos, step: Pos, count: Pos) -> Option<Self> {
        match count {
            ..=0 => None,
            1 => Some(Self::single(first)),
            _ => Some(Self { first, step, count }),
        }
    }

    #[inline]
    pub fn last(self) -> Pos {
        if self.count == 1 { self.first } else { self.first + (self.count - 1) * self.step }
    }

    /// The narrowest span that holds every term.
    pub fn extent(self) -> Span {
        Span::new(self.first, self.last() + 1)
    }

    pub fn contains(self, term: Pos) -> bool {
        self.between(term, term).is_some()
    }

    /// The terms from `least` to `most`, both included.
    #[inline]
    pub fn between(self, least: Pos, most: Pos) -> Option<Self> {
        let last = self.last();
        if least <= self.first && last <= most {
            return Some(self);
        }
        if most < self.first || last < least {
            return None;
        }
        self.cut(least, most)
    }

    /// The rare case of [`Self::between`], which takes divisions: a bound lies among the terms.
    fn cut(self, least: Pos, most: Pos) -> Option<Self> {
        let from = if least > self.first { (least - self.first - 1) / self.step + 1 } else { 0 };
        let to = if most < self.last() { (most - self.first) / self.step + 1 } else { self.count };
        Self::new(self.first + from * self.step, self.step, to - from)
    }

    pub fn at_least(self, least: Pos) -> Option<Self> {
        self.between(least, Pos::MAX)
    }

    pub fn at_most(self, most: Pos) -> Option<Self> {
        self.between(Pos::MIN, most)
    }

    pub fn within(self, span: Span) -> Option<Self> {
        self.between(span.start, span.end - 1)
    }

    pub fn shift(self, by: Pos) -> Self {
        Self { first: self.first + by, ..self }
    }

    /// `origin - term` for every term, ascending.
    pub fn subtracted_from(self, origin: Pos) -> Self {
        Self { first: origin - self.last(), ..self }
    }

    pub fn without_first(self) -> Option<Self> {
        Self::new(self.first + self.step, self.step, self.count - 1)
    }

    pub fn without_last(self) -> Option<Self> {
        Self::new(self.first, self.step, self.count - 1)
    }

    /// Both as one progression, if `next` starts after `self` ends and continues it.
    pub fn join(self, next: Self) -> Option<Self> {
        let step = next.first - self.last();
        let fits = |part: Self| part.count == 1 || part.step == step;
        (step > 0 && fits(self) && fits(next)).then(|| Self {
            first: self.first,
            step,
            count: self.count + next.count,
        })
    }

    /// Joins neighbours in an ascending list wherever the result is `acceptable`.
    pub fn join_all(list: &mut Vec<Self>, acceptable: impl Fn(&Self) -> bool) {
        list.dedup_by(|next, kept| {
            kept.join(*next).filter(&acceptable).inspect(|&joined| *kept = joined).is_some()
        });
    }

    pub fn terms(self) -> impl Iterator<Item = Pos> {
        (0..self.count).map(move |k| self.first + k * self.step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn between_keeps_exactly_the_terms_in_bounds() {
        for (step, count) in [(1, 1), (1, 5), (3, 4), (7, 2)] {
            let all = Progression { first: -2, step, count };
            for (least, most) in (-4..12).flat_map(|a| (-4..12).map(move |b| (a, b))) {
                let want: Vec<_> = all.terms().filter(|t| (least..=most).contains(t)).collect();
                let got: Vec<_> = all.between(least, most).iter().flat_map(|p| p.terms()).collect();
                assert_eq!(got, want);
            }
        }
    }
}
