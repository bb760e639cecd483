//! All runs of the text, as O(log N) families a rule (I et al., Theorem 3.1).
//!
//! Each rule takes O(log N) searches and extensions; `find` explains them. Where the text repeats
//! itself little, `shortlist` spares the searches, and often the index too.

mod family;
mod find;
mod shortlist;
mod skyline;

pub(crate) use family::{RunFilter, Runs};

use super::ends::Ends;
use super::trace::{self, Silent, Step};
use super::{Boundary, Catalog, Mark};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::{Deferred, Index};
use find::Finder;
use shortlist::Shortlist;

/// Finds every run. With `scan`, periods are proposed by the rules' cached ends where possible,
/// and `index` is called only if it is needed.
pub(crate) fn catalog<'a>(
    grammar: &'a Grammar,
    index: &'a dyn Fn() -> Result<&'a dyn Index>,
    scan: bool,
) -> Result<Catalog<Runs>> {
    let mut index = Deferred::new(grammar, index);
    let mut ends = scan.then(|| Ends::new(grammar));
    let shortlist = ends.as_ref().map(|ends| Shortlist::new(grammar, ends));
    if !shortlist.as_ref().is_some_and(Shortlist::is_complete) {
        // Memory peaks while the index is built, and the ends are quick to make again.
        drop(ends);
        index.index()?;
        ends = scan.then(|| Ends::new(grammar));
    }
    let mut hits = Vec::new();
    Catalog::build(grammar, "Finding runs", |boundary, found| {
        if boundary.inner.len() < 2 {
            return Ok(());
        }
        let near = ends.as_ref().map(|ends| ends.around(boundary));
        let shifts = shortlist.as_ref().and_then(|shortlist| shortlist.of(boundary));
        Finder::new(&mut index, boundary, near.as_ref(), found, &mut Silent).run(shifts, &mut hits)
    })
}

/// How the seeds at its owner's boundary find this run; `None` if it is not a run.
pub(crate) fn explain(
    grammar: &Grammar,
    boundary: &Boundary,
    index: &dyn Index,
    run: Mark,
) -> Option<Vec<Step<Runs>>> {
    let (mut steps, mut found, built) = (Vec::new(), Vec::new(), || Ok(index));
    Finder::new(&mut Deferred::new(grammar, &built), boundary, None, &mut found, &mut steps)
        .run(None, &mut Vec::new())
        .ok()?;
    found.iter().find(|family| family.contains(run))?;
    trace::attempt(steps, |family| family.contains(run))
}

#[cfg(test)]
mod tests;
