//! How a run or a palindrome was found.

use serde::Serialize;

use super::Stretch;
use crate::analysis::page::{explain_palindrome, explain_run};
use crate::analysis::palindromes::{Palindromes, Shape};
use crate::analysis::runs::Runs;
use crate::analysis::trace::{Reason, Step};
use crate::analysis::{self, Boundary};
use crate::span::{Direction, Pos};
use crate::wasm::analysis::lanes::{LaneKind, LaneOptions, Mark};
use crate::wasm::prelude::*;
use crate::{Error, Family, Progression, Slp};

/// Results whose start, end and unit go from `first` to `last` in `count - 1` equal steps,
/// growing.
#[derive(Clone, Copy, Serialize, Tsify)]
struct MarkFamily {
    first: Mark,
    last: Mark,
    count: u128,
}

impl MarkFamily {
    fn of(family: Family<analysis::Mark>) -> Self {
        let Family { first, last, count } = family.map(Mark::from);
        Self { first, last, count }
    }

    fn of_runs(runs: Runs) -> Self {
        Self::of(Family::of_runs(runs))
    }

    fn of_palindromes(palindromes: Palindromes) -> Self {
        Self::of(Family::of_palindromes(palindromes))
    }
}

/// One thing that the search did.
#[derive(Serialize, Tsify)]
#[serde(tag = "step", rename_all = "lowercase")]
enum TraceStep {
    /// Takes a seed on one side of the boundary. For palindromes its mirror image is sought.
    Seed {
        span: Stretch,
        side: Direction,
    },
    /// Instead of a seed: a palindrome's gap touches the boundary, so its place is simply tried.
    Gap {
        span: Stretch,
    },
    /// Where a copy of the seed may start.
    Window {
        starts: Stretch,
    },
    /// Where copies do start.
    Hits {
        starts: Vec<Progression>,
    },
    /// Takes up one hit.
    Hit {
        span: Stretch,
    },
    /// Takes up a progression of overlapping hits: the stretches around the seed and around the
    /// hits that keep the period of its step.
    Stretches {
        seed: Stretch,
        hits: Stretch,
        period: Pos,
    },
    /// The two spans agree, each read in its direction, and no further inside the owner.
    Extension {
        spans: [Stretch; 2],
        directions: [Direction; 2],
    },
    Rejected {
        candidate: Mark,
        reason: Reason,
    },
    Found {
        family: MarkFamily,
    },
}

impl TraceStep {
    fn new<F>(step: Step<F>, family: impl Fn(F) -> MarkFamily) -> Self {
        match step {
            Step::Seed { span, side } => Self::Seed { span: span.into(), side },
            Step::Gap { span } => Self::Gap { span: span.into() },
            Step::Window { starts } => Self::Window { starts: starts.into() },
            Step::Hits { starts } => {
                Self::Hits { starts: starts.into_iter().map(Progression::of).collect() }
            }
            Step::Hit { span } => Self::Hit { span: span.into() },
            Step::Stretches { seed, hits, period } => {
                Self::Stretches { seed: seed.into(), hits: hits.into(), period }
            }
            Step::Extension { spans, directions } => {
                Self::Extension { spans: spans.map(Stretch::from), directions }
            }
            Step::Rejected { candidate, reason } => {
                Self::Rejected { candidate: candidate.into(), reason }
            }
            Step::Found(found) => Self::Found { family: family(found) },
        }
    }
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Trace {
    /// The owner in the normal form; `null` for an end of the text.
    rule: Option<u32>,
    /// The owning node, or the whole text.
    frame: Stretch,
    boundary: Pos,
    /// From the seed, or the gap, to the step that finds the result.
    steps: Vec<TraceStep>,
    /// The family that holds the result, once the finds of all seeds are joined.
    family: Option<MarkFamily>,
}

/// The palindromes' shape, or `None` for runs.
fn shape_of(slp: &Slp, lane: Option<Ts<LaneOptions>>) -> Result<Option<Shape>> {
    let lane = LaneOptions::read(lane)?;
    match lane.kind.unwrap_or_default() {
        LaneKind::Runs => Ok(None),
        LaneKind::Palindromes => slp.shape(&lane.palindromes.filter()?).map(Some),
        _ => Err(Error::argument("kind: only runs and palindromes are found at boundaries")),
    }
}

impl Trace {
    fn new(owner: &Boundary, steps: Vec<TraceStep>, family: Option<MarkFamily>) -> Self {
        let rule = owner.node.map(|node| node.rule.0);
        Self { rule, frame: owner.frame.into(), boundary: owner.at, steps, family }
    }

    fn of_run(slp: &Slp, mark: analysis::Mark) -> Result<Option<Self>> {
        let owner = Boundary::owning(slp.grammar(), mark.span);
        let Some(steps) = explain_run(&owner, slp.index()?, mark) else { return Ok(None) };
        let steps = steps.into_iter().map(|step| TraceStep::new(step, MarkFamily::of_runs));
        let families = slp.run_catalog()?.of_owner(slp.grammar(), owner.node);
        let family = families.into_iter().find(|runs| runs.contains(mark));
        Ok(Some(Self::new(&owner, steps.collect(), family.map(MarkFamily::of_runs))))
    }

    fn of_palindrome(slp: &Slp, shape: &Shape, mark: analysis::Mark) -> Result<Option<Self>> {
        let grammar = slp.grammar();
        let owner = Boundary::owning(grammar, mark.span);
        let families = slp.palindrome_catalog(shape)?.of_owner(grammar, owner.node);
        // A palindrome that the lane leaves out, as with another gap, is not explained.
        let Some(family) = families.into_iter().find(|family| family.contains(mark)) else {
            return Ok(None);
        };
        let steps = slp.with_mirrored_index(&shape.pairing, |index| {
            explain_palindrome(&owner, index, grammar.len(), mark)
        })?;
        let Some(steps) = steps else { return Ok(None) };
        let steps = steps.into_iter().map(|step| TraceStep::new(step, MarkFamily::of_palindromes));
        Ok(Some(Self::new(&owner, steps.collect(), Some(MarkFamily::of_palindromes(family)))))
    }
}

/// Runs the search at the owner of a run or a palindrome again, with seeds from one symbol up and
/// on the grammar's engine, and gives the steps that find it.
#[wasm_bindgen(unchecked_return_type = "Trace")]
pub fn explain(slp: &JsSlp, lane: Option<Ts<LaneOptions>>, mark: Ts<Mark>) -> Result<JsValue> {
    let slp = &slp.inner;
    let shape = shape_of(slp, lane)?;
    let mark = Mark::read(slp, mark)?;
    let found = match shape {
        None => Trace::of_run(slp, mark)?,
        Some(shape) => Trace::of_palindrome(slp, &shape, mark)?,
    };
    to_js(&found.ok_or_else(|| Error::argument("mark: it is not a result of this kind"))?)
}
