//! Where the most frequent pair lies when it is two equal symbols and its copies may not overlap.

use crate::analysis::matching::Starts;
use crate::analysis::runs::Runs;
use crate::analysis::{Catalog, Group};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use crate::progression::Progression;
use crate::span::{Direction, Pos};

/// The occurrences of `aa`, for the symbol `a` at `sample`, that a reader from the left takes
/// without overlap: every second position of each run of that symbol.
pub(crate) fn disjoint_doubles(
    grammar: &Grammar,
    index: &dyn Index,
    runs: &Catalog<Runs>,
    sample: Pos,
) -> Result<Catalog<Starts>> {
    Catalog::build(grammar, "Matching", |boundary, found| {
        for family in runs.of_owner(grammar, boundary.node) {
            let Some(run) = family.with_periods(1, 1) else { continue };
            let block = run.first().span;
            let is_of_sample = || index.extend(block.start, sample, Direction::Right, 1) == 1;
            if boundary.owns(block) && is_of_sample() {
                found.extend(Progression::new(block.start, 2, block.len() / 2).map(Starts));
            }
        }
        Ok(())
    })
}
