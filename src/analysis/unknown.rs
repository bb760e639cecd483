//! Leaves out the results that are made only of `N` and `-`, a sequence's unknown letters and gaps.
//!
//! A rule's results touch its boundary, so such a result lies in the one stretch of unknown letters
//! around that boundary. The members of a family lie one inside the other, so the stretch holds
//! some of the shortest, and the others are a family again:
//!
//! ```text
//! A N N N|N N N N N C
//!   [ . . . . . . . )      the stretch, which is the same at every node of the rule
//! ```
//!
//! A square holds a whole period of its run, so it is left out just if its run is.
//!
//! ```
//! use slp_playground::{RunFilter, Slp};
//! let slp = Slp::parse("S = 'ACAC' 'N'^1000000000000 'GNGN'")?;
//! assert_eq!(slp.count(RunFilter::default())?, 3);
//! assert_eq!(slp.count(RunFilter::default().skip_unknown(true))?, 2);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::Catalog;
use super::catalog::Family;
use crate::error::Result;
use crate::grammar::{Grammar, Rule};
use crate::span::{Direction, Pos, Span};

pub(crate) fn is_unknown(symbol: char) -> bool {
    matches!(symbol, 'N' | '-')
}

/// A family of results of which each lies inside the next.
pub(crate) trait Nested: Family {
    /// The members that do not lie inside the span.
    fn reaching_out_of(self, span: Span) -> Option<Self>;
}

/// For each rule, how many unknown letters its text has at one end, when read in this direction.
fn leading(grammar: &Grammar, direction: Direction) -> Vec<Pos> {
    let mut counts: Vec<Pos> = Vec::with_capacity(grammar.size());
    for (_, rule) in grammar.rules() {
        counts.push(match rule {
            Rule::Terminal(symbol) => is_unknown(symbol).into(),
            Rule::Pair(left, right) => {
                let (near, far) =
                    if direction == Direction::Right { (left, right) } else { (right, left) };
                let fills_near = counts[near.index()] == grammar.len_of(near);
                counts[near.index()] + if fills_near { counts[far.index()] } else { 0 }
            }
        });
    }
    counts
}

/// The stretches of unknown letters with which the text starts and ends. They may be empty.
pub(crate) fn margins(grammar: &Grammar) -> [Span; 2] {
    margins_from(grammar, &leading(grammar, Direction::Right), &leading(grammar, Direction::Left))
}

/// The same, from each rule's unknown letters at its start and at its end.
fn margins_from(grammar: &Grammar, at_start: &[Pos], at_end: &[Pos]) -> [Span; 2] {
    let (root, end) = (grammar.root().index(), grammar.len());
    [Span::at(0, at_start[root]), Span::new(end - at_end[root], end)]
}

/// The results of a catalog that hold some known letter.
pub(crate) fn skip<F: Nested>(grammar: &Grammar, all: &Catalog<F>) -> Result<Catalog<F>> {
    let at_start = leading(grammar, Direction::Right);
    let at_end = leading(grammar, Direction::Left);
    let [first, last] = margins_from(grammar, &at_start, &at_end);
    Catalog::build(grammar, "Skipping unknown letters", |boundary, kept| {
        if let Some((rule, left, right)) = boundary.rules(grammar) {
            let stretch = Span::new(-at_end[left.index()], at_start[right.index()]);
            let known = all.of_rule(rule).filter_map(|family| family.reaching_out_of(stretch));
            kept.extend(known.map(|family: F| family.shift(boundary.at)));
        } else if boundary.at == 0 {
            // A catalog keeps the families of the two ends together, so they are taken only once.
            let known = |family: F| family.reaching_out_of(first)?.reaching_out_of(last);
            kept.extend(all.of_ends().filter_map(known));
        }
        Ok(())
    })
}
