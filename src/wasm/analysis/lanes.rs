//! What the page asks about one lane of results. The package exports none of it.

use js_sys::BigInt;
use serde::{Deserialize, Serialize};

use super::palindromes::PalindromeChoice;
use super::runs::RunFilter;
use super::squares::SquareKind;
use super::{listed, text_pattern};
use crate::analysis::matching::PatternLength;
use crate::analysis::page::Drawn;
use crate::analysis::palindromes::PalindromeFilter;
use crate::analysis::squares::SquareFilter;
use crate::analysis::{self, Count, Results, Score, runs};
use crate::slp::Pattern;
use crate::span::{Direction, Pos, Span};
use crate::wasm::keyword::Keyword;
use crate::wasm::options::Fields;
use crate::wasm::prelude::*;
use crate::wasm::read::FromJs;
use crate::wasm::write::unsigned;
use crate::{Error, Slp, limits};

/// The most buckets of a density strip.
const BUCKETS: usize = 4096;

#[derive(Clone, Copy, Default, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum LaneKind {
    #[default]
    Runs,
    Squares,
    Palindromes,
    Occurrences,
}

impl Keyword for LaneKind {}
impl Keyword for Score {}

/// What the lane of occurrences looks for.
#[derive(Clone, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum LanePattern {
    Text(String),
    /// The text that this grammar source derives.
    Source(String),
    /// A non-empty range of the text itself, such as a rule's node.
    Range {
        start: Int,
        end: Int,
    },
    /// Two symbols, taken from the left without overlap.
    Disjoint(String),
}

impl FromJs for LanePattern {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        let mut fields = Fields::from_value(name, value)?;
        let range = |mut ends: Fields| -> Result<Self> {
            Ok(Self::Range { start: ends.require("start")?, end: ends.require("end")? })
        };
        let forms = [
            fields.take("text")?.map(Self::Text),
            fields.take("source")?.map(Self::Source),
            fields.take("range")?.map(range).transpose()?,
            fields.take("disjoint")?.map(Self::Disjoint),
        ];
        fields.refuse_unknown()?;
        let mut given = forms.into_iter().flatten();
        match (given.next(), given.next()) {
            (Some(pattern), None) => Ok(pattern),
            _ => Err(read::wrong(name, "one of text, source, range and disjoint", value)),
        }
    }
}

impl LanePattern {
    fn resolve(&self, slp: &Slp) -> Result<Pattern> {
        match self {
            Self::Text(text) | Self::Disjoint(text) => Ok(Pattern::of(&text_pattern(text)?)),
            Self::Source(source) => Ok(Pattern::of(&Slp::parse_with(source, slp.engine())?)),
            Self::Range { start, end } => match slp.span(start.0..end.0)? {
                span if span.is_empty() => Err(Error::argument("pattern: it is empty")),
                span => Ok(slp.own_pattern(span)),
            },
        }
    }

    /// Whether some occurrences are to be left out. Of two symbols, only equal ones can overlap.
    fn is_disjoint_double(&self) -> bool {
        let Self::Disjoint(text) = self else { return false };
        let symbols: Vec<char> = text.chars().collect();
        matches!(symbols[..], [first, second] if first == second)
    }
}

options! {
    /// One kind of result with its settings. Settings of the other kinds are ignored.
    struct LaneOptions(runs: RunFilter, squares: SquareKind, palindromes: PalindromeChoice) {
        kind: LaneKind,
        pattern: LanePattern,
    }

    /// The first results in view.
    struct LaneListing(view: Listing) {
        /// Lists the highest first, instead of from left to right.
        by: Score,
    }
}

impl LaneOptions {
    /// Of the options for runs, this one applies to every kind.
    fn min_length(&self) -> u128 {
        Int::or(self.runs.min_length, 0)
    }

    fn runs<'a>(&self, slp: &'a Slp) -> Result<Results<'a, runs::RunFilter>> {
        slp.run_results(slp.run_filter(self.runs.checked()?)?)
    }

    fn squares<'a>(&self, slp: &'a Slp) -> Result<Results<'a, SquareFilter>> {
        let any_root = SquareFilter::any_root(self.squares.primitive.unwrap_or(true));
        let min_root = (slp.length_bound(self.min_length()) + 1) / 2;
        let skip_unknown = self.runs.skip_unknown.unwrap_or(false);
        slp.square_results(SquareFilter { min_root, skip_unknown, ..any_root })
    }

    fn palindromes<'a>(&self, slp: &'a Slp) -> Result<Results<'a, PalindromeFilter>> {
        slp.filtered_palindromes(&self.palindromes.filter()?, self.min_length())
    }

    fn pattern(&self) -> Result<&LanePattern> {
        let missing = || Error::argument("pattern: a lane of occurrences needs one");
        self.pattern.as_ref().ok_or_else(missing)
    }

    fn occurrences<'a>(&self, slp: &'a Slp) -> Result<Results<'a, PatternLength>> {
        let pattern = self.pattern()?;
        let all = slp.occurrence_results(&pattern.resolve(slp)?)?;
        if pattern.is_disjoint_double()
            && let Some(first) = all.first()
        {
            return slp.disjoint_doubles(first.span.start);
        }
        Ok(all)
    }
}

/// A run, a square or a palindrome.
#[derive(Clone, Copy, Serialize, Tsify)]
pub struct Mark {
    #[tsify(type = "bigint")]
    start: Pos,
    #[tsify(type = "bigint")]
    end: Pos,
    /// The period, the root's length or the arm's.
    #[tsify(type = "bigint")]
    unit: Pos,
}

impl From<analysis::Mark> for Mark {
    fn from(analysis::Mark { span, unit }: analysis::Mark) -> Self {
        Self { start: span.start, end: span.end, unit }
    }
}

impl Mark {
    /// A mark from JavaScript, checked to lie in the text.
    pub(crate) fn read(slp: &Slp, mark: Ts<Mark>) -> Result<analysis::Mark> {
        let mut fields: Fields = read::value("mark", mark)?;
        let mut take = |field| fields.require(field).map(|Int(n)| n.try_into().unwrap_or(Pos::MAX));
        let start = take("start")?;
        let end = take("end")?;
        let unit = take("unit")?;
        let span = Span::new(start, end);
        if !slp.grammar().span().covers(span)
            || span.is_empty()
            || !(1..=span.len()).contains(&unit)
        {
            return Err(Error::argument("mark: it does not lie in the text"));
        }
        Ok(analysis::Mark { span, unit })
    }
}

/// A count as a `bigint`, however large.
#[derive(Serialize, Tsify)]
#[serde(transparent)]
pub struct Total(
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "bigint")]
    BigInt,
);

impl From<Count> for Total {
    fn from(count: Count) -> Self {
        Self(unsigned(count))
    }
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct LaneTotals {
    total: Total,
    /// The first of the longest.
    longest: Option<Mark>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LaneView {
    /// In order, up to the limit.
    marks: Vec<Mark>,
    /// Runs with an end in the view, squares inside it, palindromes centred in it, or occurrences that meet it.
    in_view: Total,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Witnesses {
    /// The first square.
    square: Option<Mark>,
    /// The first run that holds a cube.
    cube: Option<Mark>,
}

/// Evaluates `$body` with `$results` bound to the lane's results, whose type depends on its kind.
macro_rules! with_results {
    ($slp:expr, $lane:expr, |$results:ident| $body:expr) => {{
        let (slp, lane): (&Slp, &LaneOptions) = ($slp, &$lane);
        match lane.kind.unwrap_or_default() {
            LaneKind::Runs => {
                let $results = lane.runs(slp)?;
                $body
            }
            LaneKind::Squares => {
                let $results = lane.squares(slp)?;
                $body
            }
            LaneKind::Palindromes => {
                let $results = lane.palindromes(slp)?;
                $body
            }
            LaneKind::Occurrences => {
                let $results = lane.occurrences(slp)?;
                $body
            }
        }
    }};
}

mod survey;

/// The number of results in the whole text, and the longest. The first call runs the analysis.
#[wasm_bindgen(js_name = laneTotals, unchecked_return_type = "LaneTotals")]
pub fn lane_totals(slp: &JsSlp, lane: Option<Ts<LaneOptions>>) -> Result<JsValue> {
    with_results!(&slp.inner, LaneOptions::read(lane)?, |results| to_js(&LaneTotals {
        total: results.count(results.grammar.span(), Some).into(),
        longest: results.longest().map(Mark::from),
    }))
}

/// How many results are in view of the range, and the first of them.
#[wasm_bindgen(js_name = laneView, unchecked_return_type = "LaneView")]
pub fn lane_view(
    slp: &JsSlp,
    lane: Option<Ts<LaneOptions>>,
    view: Option<Ts<Listing>>,
) -> Result<JsValue> {
    let lane = LaneOptions::read(lane)?;
    let view = Listing::read(view)?;
    let window = slp.inner.span(view.range)?;
    let limit = view.limit().min(Listing::MOST);
    let (marks, in_view) = with_results!(&slp.inner, lane, |results| {
        let first = results.in_order(window, move |group| group.in_view(window)).take(limit);
        (first.map(Mark::from).collect(), results.count(window, |group| group.in_view(window)))
    });
    to_js(&LaneView { marks, in_view: in_view.into() })
}

/// The results in view, in order or ranked.
#[wasm_bindgen(js_name = laneList, unchecked_return_type = "Mark[]")]
pub fn lane_list(
    slp: &JsSlp,
    lane: Option<Ts<LaneOptions>>,
    listing: Option<Ts<LaneListing>>,
) -> Result<JsValue> {
    let LaneListing { view, by } = LaneListing::read(listing)?;
    let window = slp.inner.span(view.range)?;
    let marks: Box<dyn Iterator<Item = analysis::Mark>> =
        with_results!(&slp.inner, LaneOptions::read(lane)?, |results| match by {
            None => Box::new(results.in_order(window, move |group| group.in_view(window))),
            Some(score) => {
                Box::new(results.highest_first(score, window, move |group| group.in_view(window)))
            }
        });
    listed(marks.map(Mark::from), view)
}

/// How many results start (for palindromes: are centred) in each of `buckets` parts of the range.
/// Part `k` begins at `start + (end - start) * k / buckets`, rounded down.
#[wasm_bindgen(js_name = laneDensity, unchecked_return_type = "bigint[]")]
pub fn lane_density(
    slp: &JsSlp,
    lane: Option<Ts<LaneOptions>>,
    range: Option<Ts<Range>>,
    buckets: Ts<Int>,
) -> Result<JsValue> {
    let (window, buckets) =
        (slp.inner.span(Range::read(range)?)?, read::int("buckets", buckets)?.max(1));
    limits::check(buckets, BUCKETS, "buckets")?;
    let buckets = buckets as Pos;
    let whole = window.len() / buckets;
    let rest = window.len() % buckets;
    let edges: Vec<Pos> =
        (0..=buckets).map(|k| window.start + whole * k + rest * k / buckets).collect();
    let counts =
        with_results!(&slp.inner, LaneOptions::read(lane)?, |results| results.density(&edges));
    to_js(&counts.into_iter().map(Total::from).collect::<Vec<_>>())
}

/// The result after or before a range, by start (for palindromes: by centre) and then by length.
/// In a `table` that is ranked it is the next or previous row, and from a range that is no row, the first.
#[wasm_bindgen(js_name = laneNeighbour, unchecked_return_type = "Mark | null")]
pub fn lane_neighbour(
    slp: &JsSlp,
    lane: Option<Ts<LaneOptions>>,
    from: Option<Ts<Range>>,
    direction: Ts<Direction>,
    table: Option<Ts<LaneListing>>,
) -> Result<JsValue> {
    let from = slp.inner.span(Range::read(from)?)?;
    let direction = read::value("direction", direction)?;
    let LaneListing { view, by } = LaneListing::read(table)?;
    let window = slp.inner.span(view.range)?;
    let found = with_results!(&slp.inner, LaneOptions::read(lane)?, |results| match by {
        None => results.neighbour(from, direction),
        Some(score) => results.ranked_neighbour(score, window, from, direction),
    });
    to_js(&found.map(Mark::from))
}

/// The first occurrence of the representative of a lane's pattern; `unit` is where the pattern
/// starts in it, from 0.
#[wasm_bindgen(js_name = laneRepresentative, unchecked_return_type = "Mark | null")]
pub fn lane_representative(slp: &JsSlp, lane: Option<Ts<LaneOptions>>) -> Result<JsValue> {
    let pattern = LaneOptions::read(lane)?.pattern()?.resolve(&slp.inner)?;
    let found =
        slp.inner.representative_of(&pattern)?.zip(slp.inner.occurrence_results(&pattern)?.first());
    to_js(&found.map(|(Span { start, end }, first)| Mark {
        start,
        end,
        unit: first.span.start - start,
    }))
}

/// What keeps the text from being square-free and cube-free.
#[wasm_bindgen(unchecked_return_type = "Witnesses")]
pub fn witnesses(slp: &JsSlp) -> Result<JsValue> {
    let first =
        |filter| -> Result<_> { Ok(slp.inner.run_results(filter)?.first().map(Mark::from)) };
    let first_run = first(runs::RunFilter::default())?;
    let square = first_run.map(|run| Mark { end: run.start + 2 * run.unit, ..run });
    to_js(&Witnesses { square, cube: first(runs::RunFilter::cubic())? })
}
