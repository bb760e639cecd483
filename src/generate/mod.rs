//! Families of words, written out as grammar text that a person can read and edit.

mod morphism;
mod random;
mod recurrence;

use crate::error::{Error, Result};
use crate::limits;
use crate::span::Pos;
use crate::syntax::Quoted;
use morphism::Morphism;
use random::Random;
use recurrence::{Fibonacci, Sturmian, Tribonacci};

/// Rules in normal form of one generated grammar.
const MOST_RULES: usize = 2_000_000;
/// Bytes of the word, sequence or morphism that a generator is given.
const LONGEST_PARAMETER: usize = 100_000;
const LONGEST_TEXT: Pos = (1 << limits::LENGTH_BITS) - 1;

/// One word for each size from 1.
trait Family {
    /// The largest size that is within the limits.
    fn largest(&self) -> u128;

    /// The rules for a size up to the largest, one a line.
    fn rules(&self, size: u128) -> String;
}

/// A family as the user meets it.
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"), tsify(missing_as_null))]
pub(crate) struct Generator {
    /// Never changes, so links may hold it.
    pub id: &'static str,
    pub title: &'static str,
    pub description: &'static str,
    /// What the size counts. The smallest size is 1.
    pub size_label: &'static str,
    /// A size whose tree fits on a screen.
    pub initial_size: u32,
    pub parameter: Option<GeneratorParameter>,
    #[cfg_attr(feature = "wasm", serde(skip))]
    family: fn(&str) -> Result<Box<dyn Family>>,
}

/// The line of text that a generator takes beside its size.
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct GeneratorParameter {
    pub label: &'static str,
    pub initial: &'static str,
}

pub(crate) static GENERATORS: [Generator; 9] = [
    Generator {
        id: "fibonacci",
        title: "Fibonacci word",
        description: "Each word is the previous two joined. Word k has F(k) letters.",
        size_label: "k",
        initial_size: 8,
        parameter: None,
        family: |_| Ok(Box::new(Fibonacci)),
    },
    Generator {
        id: "tribonacci",
        title: "Tribonacci word",
        description: "Each word is the previous three joined, starting from a, ab and abac.",
        size_label: "k",
        initial_size: 6,
        parameter: None,
        family: |_| Ok(Box::new(Tribonacci)),
    },
    Generator {
        id: "thue-morse",
        title: "Thue–Morse word",
        description: "a → ab, b → ba, applied k times: 2^k letters with squares but no cube.",
        size_label: "k",
        initial_size: 5,
        parameter: None,
        family: |_| morphic("a -> ab, b -> ba"),
    },
    Generator {
        id: "period-doubling",
        title: "Period-doubling word",
        description: "a → ab, b → aa, applied k times: 2^k letters.",
        size_label: "k",
        initial_size: 5,
        parameter: None,
        family: |_| morphic("a -> ab, b -> aa"),
    },
    Generator {
        id: "square-free",
        title: "Square-free word",
        description: "a → abc, b → ac, c → b, applied k times: no square at any length.",
        size_label: "k",
        initial_size: 4,
        parameter: None,
        family: |_| morphic("a -> abc, b -> ac, c -> b"),
    },
    Generator {
        id: "power",
        title: "Power of a word",
        description: "One word, repeated.",
        size_label: "Exponent",
        initial_size: 5,
        parameter: Some(GeneratorParameter { label: "Word", initial: "abaab" }),
        family: |word| match word {
            "" => Err(Error::argument("the word is empty; type at least one symbol")),
            _ => Ok(Box::new(Power(word.into()))),
        },
    },
    Generator {
        id: "sturmian",
        title: "Sturmian word",
        description: "Step k repeats the last word d(k) times and adds the word before it. \
                      The sequence d starts over when it runs out.",
        size_label: "Steps",
        initial_size: 5,
        parameter: Some(GeneratorParameter { label: "Directive sequence", initial: "1, 2" }),
        family: |directive| Ok(Box::new(Sturmian::parse(directive)?)),
    },
    Generator {
        id: "morphism",
        title: "Morphic word",
        description: "A morphism, applied k times to its first letter.",
        size_label: "k",
        initial_size: 3,
        parameter: Some(GeneratorParameter { label: "Morphism", initial: "a -> aab, b -> ba" }),
        family: morphic,
    },
    Generator {
        id: "random",
        title: "Random SLP",
        description: "Each rule joins two earlier ones. A seed always gives the same grammar.",
        size_label: "Pair rules",
        initial_size: 10,
        parameter: Some(GeneratorParameter { label: "Seed", initial: "1" }),
        family: |seed| Ok(Box::new(Random::parse(seed)?)),
    },
];

impl Generator {
    pub fn named(id: &str) -> Result<&'static Self> {
        GENERATORS.iter().find(|generator| generator.id == id).ok_or_else(|| {
            let ids = GENERATORS.each_ref().map(|generator| generator.id).join(", ");
            Error::argument(format!("there is no generator \"{id}\"; the generators are {ids}"))
        })
    }

    /// The largest size within the limits. Without a parameter, the initial one holds.
    pub fn largest(&self, parameter: Option<&str>) -> Result<u128> {
        Ok(self.with(parameter)?.largest())
    }

    /// Grammar text for one size, under a comment that says what it is.
    pub fn source(&self, size: u128, parameter: Option<&str>) -> Result<String> {
        let family = self.with(parameter)?;
        let (title, label, largest) =
            (self.title, self.size_label.to_ascii_lowercase(), family.largest());
        if size == 0 {
            return Err(Error::argument("the size must be at least 1"));
        }
        if size > largest {
            return Err(Error::limit(format!(
                "size {size} is past the limit of {largest} for this family, which keeps it \
                 below 2^{} symbols and within {MOST_RULES} rules",
                limits::LENGTH_BITS
            )));
        }
        let given = self.parameter.as_ref().map_or(
            String::new(),
            |GeneratorParameter { label, initial }| {
                let words: Vec<_> = parameter.unwrap_or(initial).split_whitespace().collect();
                format!("# {label}: {}\n", words.join(" "))
            },
        );
        Ok(format!("# {title}, {label} = {size}\n{given}{}", family.rules(size)))
    }

    fn with(&self, parameter: Option<&str>) -> Result<Box<dyn Family>> {
        let parameter = self.parameter.as_ref().map_or("", |own| parameter.unwrap_or(own.initial));
        limits::check(parameter.len() as u128, LONGEST_PARAMETER, "bytes of parameter")?;
        (self.family)(parameter)
    }
}

fn morphic(images: &str) -> Result<Box<dyn Family>> {
    Ok(Box::new(Morphism::parse(images)?))
}

/// Terminals among names that start with a capital: bare if that is safe, otherwise quoted.
fn terminals(word: &str) -> String {
    if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        word.into()
    } else {
        Quoted(word).to_string()
    }
}

struct Power(String);

impl Family for Power {
    fn largest(&self) -> u128 {
        LONGEST_TEXT as u128 / self.0.chars().count() as u128
    }

    fn rules(&self, size: u128) -> String {
        format!("W = {}\nS = W^{size}\n", terminals(&self.0))
    }
}

#[cfg(test)]
mod tests;
