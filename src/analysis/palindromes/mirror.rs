//! The mirror image of a text, plain or as the other strand of DNA.

use crate::analysis::ends::Ends;
use crate::grammar::Grammar;

/// Which symbols face each other in the arms of a palindrome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pairing {
    Equal,
    /// A with T and C with G, in either case; U stands for T; other symbols pair with nothing.
    Complement,
}

/// Codes of bases that pair differ in this bit. No symbol has the partner of the code for "other".
const PARTNER: u8 = 1;

fn base_code(symbol: char) -> u8 {
    match symbol.to_ascii_uppercase() {
        'A' => 0,
        'T' | 'U' => 1,
        'C' => 2,
        'G' => 3,
        _ => 4,
    }
}

impl Pairing {
    pub(super) fn ends(self, grammar: &Grammar) -> Ends<'_> {
        match self {
            Self::Equal => Ends::new(grammar),
            Self::Complement => Ends::with_codes(grammar, base_code),
        }
    }

    /// XOR with this turns a byte of [`Self::ends`] into the one that it pairs with.
    pub(super) fn flip(self) -> u8 {
        if self == Self::Complement { PARTNER } else { 0 }
    }
}

/// The text followed by its mirror image. With N symbols in the text, reading the whole rightwards
/// from 2N - i gives what pairs with the text read leftwards from i.
pub(crate) fn with_mirror_image(grammar: &Grammar, pairing: Pairing) -> Grammar {
    match pairing {
        Pairing::Equal => grammar.concat(&grammar.reverse()),
        Pairing::Complement => {
            let strand = |flip: u8| grammar.map_symbols(|symbol| (base_code(symbol) ^ flip).into());
            strand(0).concat(&strand(PARTNER).reverse())
        }
    }
}
