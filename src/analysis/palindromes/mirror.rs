//! The mirror image of a text: the text read backwards, with each symbol replaced by its partner.
//!
//! ```
//! use slp_playground::{PalindromeFilter, Slp};
//! let slp = Slp::parse("S = 'x([-])x'")?;
//! let brackets = PalindromeFilter::default().gaps(1..=1).pairs([('(', ')'), ('[', ']')]);
//! let nest = slp.top_palindromes(&brackets)?.next().unwrap();
//! assert_eq!(slp.extract(nest.start..nest.end)?, "([-])");
//! # Ok::<(), slp_playground::Error>(())
//! ```

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::limits;

/// Which symbols face each other in the arms of a palindrome.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Pairing {
    Equal,
    /// A with T and C with G, in either case; U stands for T; other symbols pair with nothing.
    Complement,
    /// The pairs that a caller lists; other symbols pair with nothing.
    Listed(Arc<FxHashMap<char, Code>>),
}

/// A symbol in a form that tells its partner: the number of its pair, and two bits below that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Code(pub(super) u16);

impl Code {
    /// Set in the codes of a pair of two different symbols.
    const DIFFERS: u16 = 0b10;
    /// Half of a pair whose other half no symbol has.
    const UNPAIRED: Self = Self::first_of(0);

    const fn own_partner(pair: u16) -> Self {
        Self(pair << 2)
    }

    const fn first_of(pair: u16) -> Self {
        Self(pair << 2 | Self::DIFFERS)
    }

    /// Two different partners differ in the lowest bit.
    pub(super) const fn partner(self) -> Self {
        Self(self.0 ^ (self.0 & Self::DIFFERS) >> 1)
    }

    fn as_symbol(self) -> char {
        char::from_u32(self.0.into()).expect("the limit on pairs keeps codes below the surrogates")
    }
}

impl Pairing {
    /// Refuses a symbol with two partners. A pair may be listed twice, either way round.
    pub fn listed(pairs: &[(char, char)]) -> Result<Self> {
        limits::check(pairs.len() as u128, limits::PAIRS, "pairs")?;
        let mut partners = FxHashMap::default();
        let mut codes = FxHashMap::default();
        for (number, &(first, second)) in (1..).zip(pairs) {
            for (symbol, partner) in [(first, second), (second, first)] {
                let known = *partners.entry(symbol).or_insert(partner);
                if known != partner {
                    return Err(Error::argument(format!(
                        "pairs: \"{symbol}\" has two partners, \"{known}\" and \"{partner}\"; a symbol has at most one"
                    )));
                }
            }
            let code =
                if first == second { Code::own_partner(number) } else { Code::first_of(number) };
            codes.insert(first, code);
            codes.insert(second, code.partner());
        }
        Ok(Self::Listed(codes.into()))
    }

    pub(super) fn pairs(&self, left: char, right: char) -> bool {
        match self {
            Self::Equal => left == right,
            _ => self.code(left).partner() == self.code(right),
        }
    }

    /// Not for [`Self::Equal`], under which symbols need no codes.
    pub(super) fn code(&self, symbol: char) -> Code {
        if let Self::Listed(codes) = self {
            return codes.get(&symbol).copied().unwrap_or(Code::UNPAIRED);
        }
        match symbol.to_ascii_uppercase() {
            'A' => Code::first_of(1),
            'T' | 'U' => Code::first_of(1).partner(),
            'C' => Code::first_of(2),
            'G' => Code::first_of(2).partner(),
            _ => Code::UNPAIRED,
        }
    }
}

/// The text followed by its mirror image. With N symbols in the text, reading the whole rightwards
/// from 2N - i gives what pairs with the text read leftwards from i.
pub(crate) fn with_mirror_image(grammar: &Grammar, pairing: &Pairing) -> Grammar {
    if *pairing == Pairing::Equal {
        return grammar.concat(&grammar.reverse());
    }
    let text = grammar.map_symbols(|symbol| pairing.code(symbol).as_symbol());
    let partners = grammar.map_symbols(|symbol| pairing.code(symbol).partner().as_symbol());
    text.concat(&partners.reverse())
}
