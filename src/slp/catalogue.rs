//! The table of measures: every single number that can be asked of a grammar by name. The package,
//! the command and the page all read it, so a row here is all that a new measure needs.

use std::fmt;

use ethnum::U256;

use super::{Delta, PalindromeFilter, RunFilter, Slp, SquareFilter, SquareKind};
use crate::error::{Error, Result};

/// A number that describes a grammar or its text. [`Slp::measure`] works it out.
#[derive(Debug)]
pub struct Measure {
    /// Never changes, so links and scripts may hold it.
    pub id: &'static str,
    /// Its name for people.
    pub title: &'static str,
    /// What exactly it counts, in a sentence.
    pub definition: &'static str,
    function: fn(&Slp) -> Result<Value>,
}

/// The value of a [`Measure`]. A measure gives the same variant for every text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// A whole number.
    Count(U256),
    /// A fraction in lowest terms.
    Fraction {
        /// The number above the line.
        numerator: u128,
        /// The number below the line, which may be 1.
        denominator: u128,
    },
}

static MEASURES: &[Measure] = &[
    Measure {
        id: "length",
        title: "Length",
        definition: "N, the number of letters, with any separators of records.",
        function: |slp| Ok(count(slp.length())),
    },
    Measure {
        id: "alphabet",
        title: "Alphabet",
        definition: "σ, the number of different letters, with any separators of records.",
        function: |slp| Ok(count(slp.grammar().alphabet().len() as u128)),
    },
    Measure {
        id: "rules",
        title: "Rules",
        definition: "n, the number of rules in Chomsky normal form.",
        function: |slp| Ok(count(slp.size() as u128)),
    },
    Measure {
        id: "height",
        title: "Height",
        definition: "The height of the derivation tree in Chomsky normal form.",
        function: |slp| Ok(count(slp.height() as u128)),
    },
    Measure {
        id: "runs",
        title: "Runs",
        definition: "Periodic stretches of two periods or more that cannot be extended.",
        function: |slp| slp.count(RunFilter::default()).map(count),
    },
    Measure {
        id: "cubic-runs",
        title: "Cubic runs",
        definition: "Runs of three periods or more.",
        function: |slp| slp.count(RunFilter::default().min_exponent(3.0)).map(count),
    },
    Measure {
        id: "primitive-squares",
        title: "Primitive squares",
        definition: "Occurrences of squares whose root is no power.",
        function: |slp| slp.count(SquareFilter::default().kind(SquareKind::Primitive)).map(count),
    },
    Measure {
        id: "all-squares",
        title: "All squares",
        definition: "Occurrences of squares with any root.",
        function: |slp| slp.count(SquareFilter::default().kind(SquareKind::Any)).map(count),
    },
    Measure {
        id: "even-palindromes",
        title: "Even palindromes",
        definition: "Maximal palindromes of even length.",
        function: |slp| slp.count(PalindromeFilter::default().gaps(0..=0)).map(count),
    },
    Measure {
        id: "maximal-palindromes",
        title: "Maximal palindromes",
        definition: "Maximal palindromes, even or odd, of two letters or more.",
        function: |slp| slp.count(PalindromeFilter::default().gaps(0..=1)).map(count),
    },
    Measure {
        id: "z",
        title: "LZ77 phrases",
        definition: "z, the number of phrases in the greedy factorisation.",
        function: |slp| slp.count_lz77().map(count),
    },
    Measure {
        id: "delta",
        title: "δ",
        definition: "The most distinct substrings of one length, over that length.",
        function: |slp| slp.delta().map(|Delta { count, length }| fraction(count, length)),
    },
    Measure {
        id: "rules-bound",
        title: "Lower bound on rules",
        definition: "σ + max(z − 1, ⌈log₂ N⌉): no normal form has fewer rules.",
        function: |slp| Ok(count(slp.measures()?.least_size() as u128)),
    },
    Measure {
        id: "distinct-substrings",
        title: "Distinct substrings",
        definition: "Different substrings of any length from 1.",
        function: |slp| slp.count_distinct_substrings(None).map(count),
    },
    Measure {
        id: "distinct-primitive-squares",
        title: "Distinct primitive squares",
        definition: "Different squares whose root is no power.",
        function: |slp| slp.count_distinct_squares(SquareKind::Primitive).map(count),
    },
    Measure {
        id: "distinct-squares",
        title: "Distinct squares",
        definition: "Different squares with any root.",
        function: |slp| slp.count_distinct_squares(SquareKind::Any).map(count),
    },
    Measure {
        id: "distinct-palindromes",
        title: "Distinct palindromes",
        definition: "Different palindromes, maximal or not, single letters included.",
        function: |slp| slp.count_distinct_palindromes().map(count),
    },
];

fn count(number: impl Into<U256>) -> Value {
    Value::Count(number.into())
}

fn fraction(numerator: u128, denominator: u128) -> Value {
    // Euclid's algorithm finds the greatest common divisor.
    let (mut divisor, mut rest) = (numerator, denominator);
    while rest > 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    Value::Fraction { numerator: numerator / divisor, denominator: denominator / divisor }
}

impl Measure {
    /// Every measure. Later releases add more, at any place in the list.
    pub fn all() -> &'static [Self] {
        MEASURES
    }
}

impl fmt::Display for Value {
    /// Writes `12` or `7/3`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Count(count) => write!(f, "{count}"),
            Self::Fraction { numerator, denominator: 1 } => write!(f, "{numerator}"),
            Self::Fraction { numerator, denominator } => write!(f, "{numerator}/{denominator}"),
        }
    }
}

impl Slp {
    /// The value of the [`Measure`] with this `id`. Measures that rest on one analysis share it.
    ///
    /// ```
    /// use slp_playground::{Slp, Value};
    /// let slp = Slp::parse("S = aaababbbaa")?;
    /// assert_eq!(slp.measure("runs")?, Value::Count(4u8.into()));
    /// assert_eq!(slp.measure("delta")?.to_string(), "8/3");
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// There is no such measure, or its analysis passes a memory limit.
    pub fn measure(&self, id: &str) -> Result<Value> {
        let Some(measure) = MEASURES.iter().find(|measure| measure.id == id) else {
            let ids: Vec<_> = MEASURES.iter().map(|measure| measure.id).collect();
            let ids = ids.join(", ");
            return Err(Error::argument(format!(
                "there is no measure \"{id}\"; the measures are {ids}"
            )));
        };
        (measure.function)(self)
    }
}
