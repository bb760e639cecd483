//! Balanced SLPs: the test of Matsubara, Inenaga and Shinohara, and a generator.

use std::ops::Range;

use super::rules::rule_among;
use super::{Slp, Square};
use crate::error::Result;
use crate::for_js::for_js;
use crate::papers::balanced::{self, Balanced, HingedSquare, SquareTest, Unbalanced};
use crate::span::Span;

pub use crate::papers::balanced::BalancedKind;

for_js! {
    #[serde(tag = "verdict", rename_all = "kebab-case")]
    /// Whether a grammar is a balanced SLP and, if so, whether its text is square-free.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub enum BalancedVerdict {
        /// The test does not apply.
        #[non_exhaustive]
        Unbalanced {
            /// One sentence that says why.
            reason: String,
            /// Where the rule at fault first occurs.
            node: Range<u128>,
        },
        /// Every rule but the last joins two texts of one length.
        #[non_exhaustive]
        Balanced {
            /// How many symbols the two sides of the last rule share.
            overlap: u128,
            /// Where each rule first occurs. With an overlap these are the rules as written, whose
            /// numbers are not those of the normal form.
            rules: Vec<Range<u128>>,
            /// A square with a primitive root, unless the text is square-free.
            witness: Option<Square>,
            /// The rule whose blocks are given, as a place in `rules`.
            rule: usize,
            /// Shortest first, then from left to right.
            blocks: Vec<BlockTest>,
        },
    }
}

for_js! {
    /// The search for a square that is hinged on one block, a node near a rule's boundary.
    #[derive(Clone, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub struct BlockTest {
        /// Where the block starts in the text.
        pub start: u128,
        /// Its length, a power of two.
        pub length: u128,
        /// A copy must start here or later,
        pub window_start: u128,
        /// and before here.
        pub window_end: u128,
        /// How many copies there are. More than two prove a square without being extended.
        pub copy_count: u128,
        /// Those that were extended.
        pub copies: Vec<BlockCopy>,
        /// The square that was found.
        pub square: Option<Square>,
    }
}

for_js! {
    /// A copy of a block.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub struct BlockCopy {
        /// Where it starts in the text.
        pub start: u128,
        /// For how many symbols it agrees with the block to their left.
        pub left: u128,
        /// For how many to their right.
        pub right: u128,
    }
}

fn square(HingedSquare { start, root }: HingedSquare) -> Square {
    Square { start: start as u128, root: root as u128 }
}

fn block_test(block: balanced::BlockTest) -> BlockTest {
    let copies = block.copies.iter().map(|copy| BlockCopy {
        start: copy.start as u128,
        left: copy.left as u128,
        right: copy.right as u128,
    });
    BlockTest {
        start: block.start as u128,
        length: block.length as u128,
        window_start: block.window_start as u128,
        window_end: block.window_end as u128,
        copy_count: block.copy_count as u128,
        copies: copies.collect(),
        square: block.square.map(square),
    }
}

impl Slp {
    /// Tests a balanced SLP for squares by the algorithm of Matsubara et al., and gives the blocks
    /// of one rule: by default the first that has a square, or else the last.
    ///
    /// ```
    /// use slp_playground::{BalancedKind, BalancedVerdict, Slp};
    /// let slp = Slp::generate_balanced(BalancedKind::SquareFree, 60, 0)?;
    /// assert!(matches!(slp.balanced_test(None)?, BalancedVerdict::Balanced { witness: None, .. }));
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// A balanced grammar has more than 1,000 rules, or no rule of that number.
    pub fn balanced_test(&self, rule: Option<usize>) -> Result<BalancedVerdict> {
        let balanced = match self.balanced() {
            Ok(balanced) => balanced,
            Err(why) => {
                let node = match why {
                    Unbalanced::OneSymbol => self.grammar.span(),
                    Unbalanced::Uneven { span, .. } => span,
                };
                return Ok(BalancedVerdict::Unbalanced {
                    reason: why.to_string(),
                    node: node.range(),
                });
            }
        };
        let test = SquareTest::new(&balanced)?;
        let rules: Vec<_> = balanced.spans().into_iter().map(Span::range).collect();
        let (holder, witness) = test.first_square().unzip();
        let rule = rule.unwrap_or(holder.map_or(rules.len() - 1, |holder| holder.index()));
        Ok(BalancedVerdict::Balanced {
            overlap: balanced.overlap() as u128,
            witness: witness.map(square),
            blocks: test.blocks(rule_among(rules.len(), rule)?).map(block_test).collect(),
            rules,
            rule,
        })
    }

    /// A balanced SLP whose text is longer than 2^(levels − 1) symbols and at most 2^levels. The
    /// same arguments give the same grammar.
    ///
    /// # Errors
    /// `levels` is not from 1 to 119.
    pub fn generate_balanced(kind: BalancedKind, levels: u128, seed: u64) -> Result<Self> {
        Self::parse(&balanced::generate(kind, levels, seed)?.to_string())
    }

    /// The grammar as a balanced SLP, with its last rule as it was written.
    pub(crate) fn balanced(&self) -> std::result::Result<Balanced, Unbalanced> {
        match self.annotations.written().and_then(|written| written.overlap.as_ref()) {
            Some(overlap) => Balanced::recognise(&overlap.untrimmed, overlap.length),
            None => Balanced::recognise(&self.grammar, 0),
        }
    }
}
