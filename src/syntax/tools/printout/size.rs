//! The values of a printout are all held at once, so its size is checked before it is read.

use crate::error::Result;
use crate::limits;
use crate::syntax::source::Extent;
use crate::syntax::tools::literal::Tokens;

/// Each byte of a printout may become an item, and so many fit in memory.
const MOST_BYTES: usize = 16 << 20;
/// In JSON whose right sides are all lists, only the keys and the items count. These are 8 million pairs.
const MOST_VALUES: usize = 24_000_000;

pub(super) fn check_size(text: &str) -> Result<()> {
    if text.len() <= MOST_BYTES {
        return Ok(());
    }
    let checked = match values_in_json(text) {
        Some(values) => limits::check(values as u128, MOST_VALUES, "keys and items in JSON"),
        None => limits::check(text.len() as u128, MOST_BYTES, "bytes of a printout"),
    };
    checked.map_err(|error| Extent::default().blame(text, error))
}

/// The strings and numbers of a dict of lists, or `None` if the text is something else.
fn values_in_json(text: &str) -> Option<usize> {
    let mut tokens = Tokens::new(text, text);
    tokens.expect("{").ok()?;
    let mut values = 0;
    while !tokens.is_over() && !tokens.eat("}") {
        if tokens.eat(":") {
            tokens.expect("[").ok()?;
        } else if tokens.sees_string() {
            tokens.string()?;
            values += 1;
        } else if tokens.sees_digit() {
            tokens.number().ok()?;
            values += 1;
        } else if !(tokens.eat(",") || tokens.eat("[") || tokens.eat("]")) {
            return None;
        }
    }
    tokens.is_over().then_some(values)
}
