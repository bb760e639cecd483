//! What a lane draws: the long results one by one, and exact counts of the others.

use super::*;
use crate::analysis::page::survey::{Resolution, Row};

/// The most rows of a survey, which is more than there are bands.
const ROWS: u128 = 200;
/// The most results that a survey lists.
const MARKS: usize = 10_000;

options! {
    /// A view, and how much its picture can show.
    struct SurveyQuery(range: Range) {
        /// The width of a column. Columns start near its multiples. Default: the length of the text.
        step: Int,
        /// The most rows. Default: 1.
        rows: Int,
        /// The most results to list. Default: 0.
        marks: Int,
        /// Shorter results are listed only if all results are.
        least_length: Int,
    }
}

/// The results whose period, root or arm lies from `least` to `most`.
#[derive(Serialize, Tsify)]
pub struct SurveyRow {
    #[tsify(type = "bigint")]
    least: Pos,
    #[tsify(type = "bigint")]
    most: Pos,
    /// For each column, how many of those that are not listed start in it (for palindromes: are
    /// centred in it). The first column also has those that start before it. Empty if all are listed.
    counts: Vec<Total>,
}

impl From<Row> for SurveyRow {
    fn from(Row { least, most, counts }: Row) -> Self {
        Self { least, most, counts: counts.into_iter().map(Total::from).collect() }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LaneSurvey {
    /// All results in view that have at least `threshold` symbols, in no order.
    marks: Vec<Mark>,
    #[tsify(type = "bigint")]
    threshold: Pos,
    /// Where each column starts, and then where the last ends.
    #[tsify(type = "bigint[]")]
    edges: Vec<Pos>,
    /// From the smallest units up. Every result in view belongs to one of them.
    rows: Vec<SurveyRow>,
    /// Runs with an end in the view, squares inside it, or palindromes centred in it.
    in_view: Total,
    /// Runs that pass both edges of the view. They are not among the others.
    spanning: Total,
}

impl SurveyQuery {
    fn resolution(&self, slp: &Slp, window: Span) -> Result<Resolution> {
        let step = slp.length_bound(Int::or(self.step, slp.length())).max(1);
        limits::check((window.len() / step) as u128, BUCKETS, "columns")?;
        let marks = Int::or(self.marks, 0);
        limits::check(marks, MARKS, "marks")?;
        Ok(Resolution {
            step,
            rows: Int::or(self.rows, 1).clamp(1, ROWS) as usize,
            marks: marks as usize,
            least_length: slp.length_bound(Int::or(self.least_length, 0)),
        })
    }
}

/// The number of the lane's runs that pass both edges of the window.
fn spanning(slp: &Slp, lane: &LaneOptions, window: Span) -> Result<Count> {
    let LaneKind::Runs = lane.kind.unwrap_or_default() else { return Ok(Count::ZERO) };
    let results = lane.runs(slp)?;
    let meeting = results.count(window, |runs| runs.meeting(window));
    Ok(meeting - results.count(window, |runs| runs.in_view(window)))
}

/// Accounts for every result in view of the range.
#[wasm_bindgen(js_name = laneSurvey, unchecked_return_type = "LaneSurvey")]
pub fn lane_survey(
    slp: &JsSlp,
    lane: Option<Ts<LaneOptions>>,
    view: Option<Ts<SurveyQuery>>,
) -> Result<JsValue> {
    let slp = &slp.inner;
    let lane = LaneOptions::read(lane)?;
    let view = SurveyQuery::read(view)?;
    let window = slp.span(view.range)?;
    let resolution = view.resolution(slp, window)?;
    let survey = with_results!(slp, lane, |results| results.survey(window, resolution));
    to_js(&LaneSurvey {
        marks: survey.marks.into_iter().map(Mark::from).collect(),
        threshold: survey.threshold,
        edges: survey.edges,
        rows: survey.rows.into_iter().map(SurveyRow::from).collect(),
        in_view: survey.in_view.into(),
        spanning: spanning(slp, &lane, window)?.into(),
    })
}
