//! All runs of the text, as O(log N) families a rule (I et al., *Detecting regularities on
//! grammar-compressed strings*, Theorem 3.1).
//!
//! `find` is the paper's algorithm, with O(log N) searches and extensions at each boundary.
//! `shortcuts` spares most of those, and on real text the index too.
//!
//! ```
//! let slp = slp_playground::Slp::parse("S = x (abc)^1000000000000 ab y")?;
//! let run = slp.runs(.., 0)?.next().unwrap();
//! assert_eq!((run.start, run.end, run.period), (1, 3_000_000_000_003, 3));
//! # Ok::<(), slp_playground::Error>(())
//! ```

mod breaks;
mod comparisons;
mod family;
pub(super) mod find;
mod shortcuts;
mod shortlist;
mod skyline;

pub(crate) use family::{RunFilter, Runs};

use super::Catalog;
use super::trace::Silent;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::{Deferred, Index};
use find::{Finder, tidy};
use shortcuts::Shortcuts;

const STAGE: &str = "Finding runs";

/// Finds every run. With `shortcuts`, `index` is called only if it is needed.
pub(crate) fn catalog<'a>(
    grammar: &'a Grammar,
    index: &'a dyn Fn() -> Result<&'a dyn Index>,
    shortcuts: bool,
) -> Result<Catalog<Runs>> {
    if shortcuts {
        let mut shortcuts = Shortcuts::new(grammar, Deferred::new(grammar, index));
        return Catalog::build_on_earlier(grammar, STAGE, |earlier, boundary, found| {
            shortcuts.find(earlier, boundary, found)
        });
    }
    let index = index()?;
    Catalog::build(grammar, STAGE, |boundary, found| {
        Finder::new(index, boundary, found, &mut Silent).search(1);
        tidy(found);
        Ok(())
    })
}

#[cfg(test)]
mod tests;
