//! The search at one boundary, run again to show the steps by which it finds one result.

use crate::analysis::palindromes::family::gap_of;
use crate::analysis::palindromes::{self, Gaps, Palindromes};
use crate::analysis::runs::{self, Runs};
use crate::analysis::trace::Step;
use crate::analysis::{Boundary, Mark};
use crate::index::Index;
use crate::span::Pos;

/// How the seeds at its owner's boundary find this run; `None` if it is not a run.
pub(crate) fn explain_run(
    boundary: &Boundary,
    index: &dyn Index,
    run: Mark,
) -> Option<Vec<Step<Runs>>> {
    let mut steps = Vec::new();
    let mut found = Vec::new();
    runs::find::Finder::new(index, boundary, &mut found, &mut steps).search(1);
    runs::find::tidy(&mut found);
    if !found.iter().any(|family| family.contains(run)) {
        return None;
    }
    attempt(steps, |family| family.contains(run))
}

/// How its owner's boundary finds this palindrome when it looks for that gap alone; `None` if it
/// is not a maximal one.
pub(crate) fn explain_palindrome(
    boundary: &Boundary,
    index: &dyn Index,
    text_len: Pos,
    palindrome: Mark,
) -> Option<Vec<Step<Palindromes>>> {
    let gap = i32::try_from(gap_of(palindrome)).ok()?;
    let gaps = Gaps { least: gap, most: gap };
    let mut steps = Vec::new();
    let found = &mut Vec::new();
    palindromes::find::Finder { index, text_len, gaps, boundary, found, tracer: &mut steps }.run();
    attempt(steps, |family| family.contains(palindrome))
}

/// The attempt that found a family for which `wanted` holds, up to that step.
fn attempt<F>(mut steps: Vec<Step<F>>, wanted: impl Fn(&F) -> bool) -> Option<Vec<Step<F>>> {
    let last =
        steps.iter().position(|step| matches!(step, Step::Found(family) if wanted(family)))?;
    steps.truncate(last + 1);
    let first =
        steps.iter().rposition(|step| matches!(step, Step::Seed { .. } | Step::Gap { .. }))?;
    Some(steps.split_off(first))
}
