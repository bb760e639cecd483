//! What only the page needs. The package exports none of it.

mod graph;
mod path;
mod repetitiveness;
mod rules;
mod tree;

use std::cell::OnceCell;

use serde::Serialize;

use super::prelude::*;
use crate::slp::cautions::repeats_unknown;
use crate::span::Pos;
use crate::syntax::Written;
use crate::view::Names;
use crate::{Location, Slp};

/// The most warnings that the editor is given.
const WARNINGS: usize = 100;

/// The rules and the derivation tree of a grammar. If it was not read from grammar text, its rules
/// are `X1`, `X2` and so on, and each counts as a line.
#[wasm_bindgen]
pub struct Explorer {
    slp: Slp,
    names: OnceCell<Names>,
    measures: OnceCell<rules::Measures>,
}

/// A stretch of one line of the source. Lines and columns count from 1, in Unicode scalar values.
#[derive(Serialize, Tsify)]
pub struct SourcePlace {
    line: usize,
    column: usize,
    width: usize,
}

impl From<Location> for SourcePlace {
    fn from(Location { line, column, width }: Location) -> Self {
        Self { line, column, width }
    }
}

#[derive(Serialize, Tsify)]
pub struct SourceWarning {
    message: String,
    place: SourcePlace,
}

#[derive(Serialize, Tsify)]
pub struct TextRecord {
    name: String,
    #[tsify(type = "bigint")]
    start: Pos,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GrammarFacts {
    #[tsify(type = "bigint")]
    length: u128,
    size: usize,
    height: usize,
    warnings: Vec<SourceWarning>,
    /// Empty unless the text is made of records. One separator stands between each two.
    records: Vec<TextRecord>,
    /// The text is a sequence in which N or - alone make some results.
    repeats_unknown: bool,
    has_capitals: bool,
    has_small_letters: bool,
}

#[wasm_bindgen]
impl Explorer {
    /// Shares the grammar of `slp`, which stays usable.
    #[wasm_bindgen(constructor)]
    pub fn new(slp: &JsSlp) -> Explorer {
        Self { slp: slp.inner.clone(), names: OnceCell::new(), measures: OnceCell::new() }
    }

    /// What is known without any analysis.
    #[wasm_bindgen(unchecked_return_type = "GrammarFacts")]
    pub fn facts(&self) -> Result<JsValue> {
        let annotations = self.slp.annotations();
        let starts = [0].into_iter().chain(annotations.record_breaks().iter().map(|at| at + 1));
        let records = annotations.record_names().iter().cloned().zip(starts);
        let warnings =
            self.written().into_iter().flat_map(|written| &written.warnings).take(WARNINGS);
        let alphabet = self.slp.grammar().alphabet();
        to_js(&GrammarFacts {
            length: self.slp.length(),
            size: self.slp.size(),
            height: self.slp.height(),
            warnings: warnings
                .map(|w| SourceWarning { message: w.message.clone(), place: w.location.into() })
                .collect(),
            records: records.map(|(name, start)| TextRecord { name, start }).collect(),
            repeats_unknown: repeats_unknown(self.slp.grammar(), annotations),
            has_capitals: alphabet.iter().any(char::is_ascii_uppercase),
            has_small_letters: alphabet.iter().any(char::is_ascii_lowercase),
        })
    }
}

impl Explorer {
    fn written(&self) -> Option<&Written> {
        self.slp.annotations().written()
    }

    fn names(&self, written: &Written) -> &Names {
        self.names.get_or_init(|| Names::new(self.slp.grammar(), written))
    }
}
