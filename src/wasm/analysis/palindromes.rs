//! Maximal palindromes.

use js_sys::Array;

use super::iterate::{Form, values};
use super::lanes::Mark;
use crate::wasm::prelude::*;
use crate::wasm::read::FromJs;
use crate::{Error, PalindromeFilter, Query, limits};

/// Strings of two symbols each.
#[derive(Clone, Tsify)]
#[serde(transparent)]
pub struct Pairs(#[tsify(type = "readonly string[]")] Vec<(char, char)>);

impl FromJs for Pairs {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        let Some(list) = value.dyn_ref::<Array>() else {
            return Err(read::wrong(name, "an array such as [\"ab\", \"cc\"]", value));
        };
        limits::check(list.length().into(), limits::PAIRS, "pairs")?;
        let mut pairs = Vec::new();
        for (place, item) in list.iter().enumerate() {
            let name = format!("{name}[{place}]");
            let text = read::string(&name, item)?;
            let symbols: Vec<char> = text.chars().collect();
            let [first, second] = symbols[..] else {
                let count = symbols.len();
                return Err(Error::argument(format!("{name}: expected two symbols, got {count}")));
            };
            pairs.push((first, second));
        }
        Ok(Self(pairs))
    }
}

options! {
    /// Which palindromes a question is about.
    #[derive(Clone)]
    struct PalindromeKind {
        /// 0, the default, gives even palindromes, and 1 odd ones.
        gap: Int,
        /// Allows every gap from `gap` to this. Each stem counts once: a palindrome is left out if
        /// its gap's two ends pair and a gap two shorter is allowed.
        max_gap: Int,
        /// Arms pair as DNA does: A-T and C-G, in either case; U stands for T; other symbols pair
        /// with nothing.
        complement: bool,
        /// What mirrors what, in place of `complement`, as in ["ab", "cc"]. A symbol has at most one
        /// partner; those not listed pair with nothing.
        pairs: Pairs,
    }

    /// A kind of palindrome, with its filters.
    #[derive(Clone)]
    struct PalindromeChoice(kind: PalindromeKind) {
        /// Leaves out those with a shorter arm.
        min_arm: Int,
        /// Leaves out results made only of N and -, the unknown letters and gaps of a sequence.
        skip_unknown: bool,
    }

    /// Which palindromes to count.
    struct PalindromeCount(range: Range, choice: PalindromeChoice) {}

    /// Which palindromes to list.
    struct PalindromeQuery(listing: Listing, choice: PalindromeChoice) {}

    /// Which palindromes to rank.
    struct TopPalindromes(choice: PalindromeChoice) {
        /// The most results to give. Default: 1000.
        limit: Int,
    }
}

impl PalindromeKind {
    fn filter(&self) -> Result<PalindromeFilter> {
        let gap = Int::or(self.gap, 0);
        let max_gap = Int::or(self.max_gap, gap);
        if max_gap < gap {
            return Err(Error::argument(format!("maxGap {max_gap} is below gap {gap}")));
        }
        let plain = PalindromeFilter::default().gaps(gap..=max_gap);
        match (&self.pairs, self.complement.unwrap_or(false)) {
            (None, false) => Ok(plain),
            (None, true) => Ok(plain.complement()),
            (Some(Pairs(pairs)), false) => Ok(plain.pairs(pairs.iter().copied())),
            (Some(_), true) => Err(Error::argument(
                "pairs and complement both say what mirrors what; give one of them",
            )),
        }
    }
}

impl PalindromeChoice {
    pub(crate) fn filter(&self) -> Result<PalindromeFilter> {
        let filter = self.kind.filter()?.min_arm(Int::or(self.min_arm, 1));
        Ok(filter.skip_unknown(self.skip_unknown.unwrap_or(false)))
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of maximal palindromes of the range taken as a string of its own.
    #[wasm_bindgen(js_name = countPalindromes)]
    pub fn count_palindromes(&self, query: Option<Ts<PalindromeCount>>) -> Result<u128> {
        let PalindromeCount { range, choice } = PalindromeCount::read(query)?;
        self.inner.count(Query::new(choice.filter()?).range(range))
    }

    /// The maximal palindromes of the whole text whose left arm has its last symbol in the range,
    /// in that order, and then by gap.
    #[wasm_bindgen(unchecked_return_type = "Palindrome[]")]
    pub fn palindromes(&self, query: Option<Ts<PalindromeQuery>>) -> Result<JsValue> {
        self.list_palindromes(Form::Array, query)
    }

    /// The first of the palindromes with the longest arms.
    #[wasm_bindgen(js_name = longestPalindrome, unchecked_return_type = "Palindrome | null")]
    pub fn longest_palindrome(&self, kind: Option<Ts<PalindromeKind>>) -> Result<JsValue> {
        let filter = PalindromeKind::read(kind)?.filter()?;
        to_js(&self.inner.top_palindromes(&filter)?.next())
    }

    /// The palindromes of the whole text with the longest arms, longest first, and equals by start.
    #[wasm_bindgen(js_name = topPalindromes, unchecked_return_type = "Palindrome[]")]
    pub fn top_palindromes(&self, query: Option<Ts<TopPalindromes>>) -> Result<JsValue> {
        self.list_top_palindromes(Form::Array, query)
    }
}

impl JsSlp {
    pub(super) fn list_palindromes(
        &self,
        form: Form,
        query: Option<Ts<PalindromeQuery>>,
    ) -> Result<JsValue> {
        let PalindromeQuery { listing, choice } = PalindromeQuery::read(query)?;
        let filter = choice.filter()?;
        let query = Query::new(&filter).range(listing.range);
        self.list(form, listing, &|slp| values(slp.find(query)?))
    }

    pub(super) fn list_top_palindromes(
        &self,
        form: Form,
        query: Option<Ts<TopPalindromes>>,
    ) -> Result<JsValue> {
        let TopPalindromes { choice, limit } = TopPalindromes::read(query)?;
        self.list(form, Listing::first(limit), &|slp| {
            values(slp.top_palindromes(&choice.filter()?)?)
        })
    }
}

/// The palindromes that `iterate` gives for the query, but by start and then by end, as BED needs them.
#[wasm_bindgen(js_name = palindromesByStart, unchecked_return_type = "Iterable<Mark>")]
pub fn palindromes_by_start(slp: &JsSlp, query: Option<Ts<PalindromeQuery>>) -> Result<JsValue> {
    let PalindromeQuery { listing, choice } = PalindromeQuery::read(query)?;
    let filter = choice.filter()?;
    let limit = listing.limit.map(|Int(limit)| limit);
    slp.list(Form::Iterator, listing, &|slp| {
        let window = slp.span(listing.range)?;
        values(slp.filtered_palindromes(&filter, 0)?.by_start(window, limit).map(Mark::from))
    })
}
