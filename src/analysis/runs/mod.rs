//! All runs of the text, as O(log N) families a rule (I et al., Theorem 3.1).
//!
//! Each rule takes O(log N) searches and extensions; `find` explains them.

mod family;
mod find;

pub(crate) use family::{RunFilter, Runs};

use super::ends::Ends;
use super::trace::{self, Silent, Step};
use super::{Boundary, Catalog, Mark};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use find::Finder;

/// Finds every run. With `scan`, short periods are tested on the rules' cached ends.
pub(crate) fn catalog(grammar: &Grammar, index: &dyn Index, scan: bool) -> Result<Catalog<Runs>> {
    let ends = scan.then(|| Ends::new(grammar));
    let mut hits = Vec::new();
    Catalog::build(grammar, "Finding runs", |boundary, found| {
        if boundary.inner.len() >= 2 {
            let near = ends.as_ref().map(|ends| ends.around(boundary));
            Finder {
                index,
                boundary,
                near: near.as_ref(),
                found,
                tracer: &mut Silent,
                agreements: Vec::new(),
            }
            .run(&mut hits);
        }
    })
}

/// How the seeds at its owner's boundary find this run; `None` if it is not a run.
pub(crate) fn explain(
    boundary: &Boundary,
    index: &dyn Index,
    run: Mark,
) -> Option<Vec<Step<Runs>>> {
    let (mut steps, mut found) = (Vec::new(), Vec::new());
    Finder {
        index,
        boundary,
        near: None,
        found: &mut found,
        tracer: &mut steps,
        agreements: Vec::new(),
    }
    .run(&mut Vec::new());
    found.iter().find(|family| family.contains(run))?;
    trace::attempt(steps, |family| family.contains(run))
}
