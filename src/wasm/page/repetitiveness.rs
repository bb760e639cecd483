//! What "How repetitive?" shows beside the public measures.

use serde::Serialize;

use crate::analysis::measures::Measures;
use crate::span::{Pos, Span};
use crate::wasm::prelude::*;
use crate::{Phrase, limits};

/// The most columns of a view.
const COLUMNS: usize = 20_000;

/// The number of distinct substrings against their length, for a plot: a length and its count for
/// each corner, in turn. Between corners the line is straight.
#[wasm_bindgen(js_name = complexityCorners)]
pub fn complexity_corners(slp: &JsSlp) -> Result<Vec<f64>> {
    let corners = slp.inner.measures()?.complexity.corners();
    Ok(corners.iter().flat_map(|corner| [corner.length as f64, corner.count as f64]).collect())
}

options! {
    /// A view of the phrases.
    struct PhraseQuery(range: Range) {
        /// The width of a column. Columns start at its multiples. Default: 1.
        step: Int,
    }
}

#[derive(Serialize, Tsify)]
pub struct NumberedPhrase {
    /// From 1.
    number: usize,
    phrase: Phrase,
}

/// Every phrase that shares a symbol with a view.
#[derive(Serialize, Tsify)]
pub struct PhraseSurvey {
    /// Those that are at least as long as a column is wide, in order.
    long: Vec<NumberedPhrase>,
    /// For each column that meets the view, how many of the others start in it. The first also has
    /// one that starts before it.
    short: Vec<usize>,
}

#[wasm_bindgen(js_name = phraseSurvey, unchecked_return_type = "PhraseSurvey")]
pub fn phrase_survey(slp: &JsSlp, view: Option<Ts<PhraseQuery>>) -> Result<JsValue> {
    let view = PhraseQuery::read(view)?;
    let window = slp.inner.span(view.range)?;
    let step = slp.inner.length_bound(Int::or(view.step, 1)).max(1);
    limits::check((window.len() / step) as u128, COLUMNS, "columns")?;
    to_js(&survey(slp.inner.measures()?, window, step))
}

fn survey(measures: &Measures, window: Span, step: Pos) -> PhraseSurvey {
    let phrases = measures.phrases.all();
    let column = |position: Pos| (position / step - window.start / step).max(0) as usize;
    let columns = if window.is_empty() { 0 } else { column(window.end - 1) + 1 };
    let mut survey = PhraseSurvey { long: Vec::new(), short: vec![0; columns] };
    let before = phrases.partition_point(|phrase| phrase.span.end <= window.start);
    let in_view = phrases[before..].iter().take_while(|phrase| phrase.span.meets(window));
    for (number, &phrase) in (before + 1..).zip(in_view) {
        if phrase.span.len() >= step {
            let phrase = Phrase::of(phrase, &measures.staircase);
            survey.long.push(NumberedPhrase { number, phrase });
        } else {
            survey.short[column(phrase.span.start)] += 1;
        }
    }
    survey
}
