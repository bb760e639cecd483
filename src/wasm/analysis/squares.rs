//! Squares and cubes.

use js_sys::BigInt;

use super::iterate::{Form, values};
use crate::wasm::prelude::*;
use crate::wasm::write::unsigned;
use crate::{Query, SquareFilter};

options! {
    /// Which squares a question is about.
    #[derive(Clone, Copy)]
    struct SquareKind {
        /// Default true: only squares whose root is not itself a power.
        primitive: bool,
    }

    /// A kind of square, with its filters.
    #[derive(Clone, Copy)]
    struct SquareChoice(kind: SquareKind) {
        /// Only squares of this root length.
        root: Int,
        /// Leaves out results made only of N and -, the unknown letters and gaps of a sequence.
        skip_unknown: bool,
    }

    /// Which squares to count.
    struct SquareCount(range: Range, choice: SquareChoice) {}

    /// Which squares to list.
    struct SquareQuery(listing: Listing, choice: SquareChoice) {}
}

impl SquareChoice {
    fn filter(self) -> SquareFilter {
        let skip_unknown = self.skip_unknown.unwrap_or(false);
        let any_root = SquareFilter::default().kind(self.kind.into()).skip_unknown(skip_unknown);
        self.root.map_or(any_root, |Int(root)| any_root.root(root))
    }
}

impl From<SquareKind> for crate::SquareKind {
    fn from(kind: SquareKind) -> Self {
        if kind.primitive.unwrap_or(true) { Self::Primitive } else { Self::Any }
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of squares that lie inside the range.
    #[wasm_bindgen(js_name = countSquares)]
    pub fn count_squares(&self, query: Option<Ts<SquareCount>>) -> Result<BigInt> {
        let SquareCount { range, choice } = SquareCount::read(query)?;
        self.inner.count(Query::new(choice.filter()).range(range)).map(unsigned)
    }

    /// The squares of the whole text that start in the range, by start, then root.
    #[wasm_bindgen(unchecked_return_type = "Square[]")]
    pub fn squares(&self, query: Option<Ts<SquareQuery>>) -> Result<JsValue> {
        self.list_squares(Form::Array, query)
    }

    /// The first of the longest squares.
    #[wasm_bindgen(js_name = longestSquare, unchecked_return_type = "Square | null")]
    pub fn longest_square(&self, kind: Option<Ts<SquareKind>>) -> Result<JsValue> {
        to_js(&self.inner.longest_square(SquareKind::read(kind)?.into())?)
    }

    /// Whether the text holds no `uu`.
    #[wasm_bindgen(js_name = isSquareFree)]
    pub fn is_square_free(&self) -> Result<bool> {
        self.inner.is_square_free()
    }

    /// Whether the text holds no `uuu`.
    #[wasm_bindgen(js_name = isCubeFree)]
    pub fn is_cube_free(&self) -> Result<bool> {
        self.inner.is_cube_free()
    }
}

impl JsSlp {
    pub(super) fn list_squares(
        &self,
        form: Form,
        query: Option<Ts<SquareQuery>>,
    ) -> Result<JsValue> {
        let SquareQuery { listing, choice } = SquareQuery::read(query)?;
        let query = Query::new(choice.filter()).range(listing.range);
        self.list(form, listing, &|slp| values(slp.find(query)?))
    }
}
