//! The levels of recompression over a window.

use serde::Serialize;

use crate::Error;
use crate::index::recompression::nodes::{ParseNode, longest_nodes};
use crate::span::Pos;
use crate::wasm::prelude::*;

/// A symbol at one place. It stands in the text of every level from `level` to `until - 1`.
#[derive(Serialize, Tsify)]
struct LevelNode {
    start: Pos,
    end: Pos,
    /// Equal numbers are equal symbols.
    symbol: u32,
    /// 0 for a terminal.
    level: u16,
    until: u16,
    /// Whether it replaces a block of equal symbols, and not a pair.
    block: bool,
}

/// The nodes of the recompressed text that meet the range, longest first, up to the limit.
#[wasm_bindgen(js_name = recompressionLevels, unchecked_return_type = "LevelNode[]")]
pub fn recompression_levels(slp: &JsSlp, view: Option<Ts<Listing>>) -> Result<JsValue> {
    let view = Listing::read(view)?;
    let window = slp.inner.span(view.range)?;
    let nodes = longest_nodes(slp.inner.index()?, window, view.limit().min(Listing::MOST));
    let nodes = nodes.ok_or_else(|| Error::argument("only the recompression engine has levels"))?;
    let show = |ParseNode { span, symbol, levels, is_block }| LevelNode {
        start: span.start,
        end: span.end,
        symbol,
        level: levels.start,
        until: levels.end,
        block: is_block,
    };
    to_js(&nodes.into_iter().map(show).collect::<Vec<_>>())
}
