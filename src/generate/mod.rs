//! Families of words, written out as grammar text that a person can read and edit.

mod family;
mod morphism;
mod random;
mod recurrence;

pub(crate) use morphism::name_morphism;

use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::limits;
use family::{Family, LONGEST_TEXT, MOST_RULES, terminals};
use morphism::Morphic;
use random::Random;
use recurrence::{Fibonacci, Sturmian, Tribonacci};

/// Bytes of the word, sequence or morphism that a generator is given.
const LONGEST_PARAMETER: usize = 100_000;

for_js! {
    /// A family of words, with one word for each size.
    /// [`Slp::generate`](crate::Slp::generate) makes them.
    #[derive(Debug)]
    pub struct Generator {
        /// Never changes, so links may hold it.
        pub id: &'static str,
        /// Its name for people.
        pub title: &'static str,
        /// What its words are, in a sentence or two.
        pub description: &'static str,
        /// What the size counts.
        pub size_label: &'static str,
        /// The smallest size.
        pub least_size: u32,
        /// A size whose tree fits on a screen.
        pub initial_size: u32,
        /// What it takes beside the size.
        pub parameters: &'static [GeneratorParameter],
        /// Takes a value for each parameter, in their order.
        #[cfg_attr(feature = "wasm", serde(skip))]
        family: fn(&[&str]) -> Result<Box<dyn Family>>,
    }
}

for_js! {
    /// A text that a [`Generator`] takes beside its size.
    #[derive(Debug)]
    #[non_exhaustive]
    pub struct GeneratorParameter {
        /// Its name in calls, which never changes.
        pub name: &'static str,
        /// Its name for people.
        pub label: &'static str,
        /// The value that holds if none is given.
        pub initial: &'static str,
    }
}

static GENERATORS: [Generator; 9] = [
    Generator {
        id: "fibonacci",
        title: "Fibonacci word",
        description: "Each word is the previous two joined. Word k has F(k) letters.",
        size_label: "k",
        least_size: 1,
        initial_size: 8,
        parameters: &[],
        family: |_| Ok(Box::new(Fibonacci)),
    },
    Generator {
        id: "tribonacci",
        title: "Tribonacci word",
        description: "Each word is the previous three joined, starting from a, ab and abac.",
        size_label: "k",
        least_size: 1,
        initial_size: 6,
        parameters: &[],
        family: |_| Ok(Box::new(Tribonacci)),
    },
    Generator {
        id: "thue-morse",
        title: "Thue–Morse word",
        description: "a → ab, b → ba, applied k times: 2^k letters with squares but no cube.",
        size_label: "k",
        least_size: 1,
        initial_size: 5,
        parameters: &[],
        family: |_| morphic("a -> ab, b -> ba"),
    },
    Generator {
        id: "period-doubling",
        title: "Period-doubling word",
        description: "a → ab, b → aa, applied k times: 2^k letters.",
        size_label: "k",
        least_size: 1,
        initial_size: 5,
        parameters: &[],
        family: |_| morphic("a -> ab, b -> aa"),
    },
    Generator {
        id: "square-free",
        title: "Square-free word",
        description: "a → abc, b → ac, c → b, applied k times: no square at any length.",
        size_label: "k",
        least_size: 1,
        initial_size: 4,
        parameters: &[],
        family: |_| morphic("a -> abc, b -> ac, c -> b"),
    },
    Generator {
        id: "power",
        title: "Power of a word",
        description: "One word, repeated.",
        size_label: "Exponent",
        least_size: 1,
        initial_size: 5,
        parameters: &[GeneratorParameter { name: "word", label: "Word", initial: "abaab" }],
        family: |values| match values[0] {
            "" => Err(Error::argument("the word is empty; type at least one symbol")),
            word => Ok(Box::new(Power(word.into()))),
        },
    },
    Generator {
        id: "sturmian",
        title: "Sturmian word",
        description: "Step k repeats the last word d(k) times and adds the word before it. \
                      The sequence d starts over when it runs out.",
        size_label: "Steps",
        least_size: 1,
        initial_size: 5,
        parameters: &[GeneratorParameter {
            name: "directive",
            label: "Directive sequence",
            initial: "1, 2",
        }],
        family: |values| Ok(Box::new(Sturmian::parse(values[0])?)),
    },
    Generator {
        id: "morphism",
        title: "Morphic word",
        description: "A morphism, applied k times to the start word, or else to its first letter. \
                      A coding, such as a -> 0, b -> 1, is then applied once.",
        size_label: "k",
        least_size: 0,
        initial_size: 3,
        parameters: &[
            GeneratorParameter {
                name: "morphism",
                label: "Morphism",
                initial: "a -> aab, b -> ba",
            },
            GeneratorParameter { name: "start", label: "Start word", initial: "" },
            GeneratorParameter { name: "coding", label: "Coding", initial: "" },
        ],
        family: |values| Ok(Box::new(Morphic::parse(values[0], values[1], values[2])?)),
    },
    Generator {
        id: "random",
        title: "Random SLP",
        description: "Each rule joins two earlier ones. A seed always gives the same grammar.",
        size_label: "Pair rules",
        least_size: 1,
        initial_size: 10,
        parameters: &[GeneratorParameter { name: "seed", label: "Seed", initial: "1" }],
        family: |values| Ok(Box::new(Random::parse(values[0])?)),
    },
];

impl Generator {
    /// Every family.
    pub fn all() -> &'static [Self] {
        &GENERATORS
    }

    /// The family with this `id`.
    ///
    /// # Errors
    /// There is none.
    pub fn named(id: &str) -> Result<&'static Self> {
        GENERATORS.iter().find(|generator| generator.id == id).ok_or_else(|| {
            let ids = GENERATORS.each_ref().map(|generator| generator.id).join(", ");
            Error::argument(format!("there is no generator \"{id}\"; the generators are {ids}"))
        })
    }

    /// The largest size within the limits, for parameters given as names and values.
    ///
    /// # Errors
    /// A parameter is unknown or cannot be read.
    pub fn largest_size(&self, parameters: &[(&str, &str)]) -> Result<u128> {
        Ok((self.family)(&self.values(parameters)?)?.largest())
    }

    /// What reading these parameters skips or guesses, a sentence each.
    pub(crate) fn warnings(&self, parameters: &[(&str, &str)]) -> Result<Vec<String>> {
        Ok((self.family)(&self.values(parameters)?)?.warnings())
    }

    /// Grammar text for one size, under comments that say what it is.
    pub(crate) fn source(&self, size: u128, parameters: &[(&str, &str)]) -> Result<String> {
        let values = self.values(parameters)?;
        let family = (self.family)(&values)?;
        let label = self.size_label.to_ascii_lowercase();
        if size < u128::from(self.least_size) {
            return Err(Error::argument(format!("the size must be at least {}", self.least_size)));
        }
        if !family.admits(size) {
            let largest = family.largest();
            return Err(Error::limit(format!(
                "size {size} is past the limit of {largest} for this family, which keeps it \
                 below 2^{} symbols and within {MOST_RULES} rules",
                limits::LENGTH_BITS
            )));
        }
        let mut source = format!("# {}, {label} = {size}\n", self.title);
        for (parameter, value) in self.parameters.iter().zip(values) {
            let words: Vec<_> = value.split_whitespace().collect();
            if !words.is_empty() {
                source += &format!("# {}: {}\n", parameter.label, words.join(" "));
            }
        }
        Ok(source + &family.rules(size)?)
    }

    /// The value of each parameter: the given one, or else its initial one.
    fn values<'a>(&self, given: &[(&str, &'a str)]) -> Result<Vec<&'a str>> {
        let names: Vec<_> = self.parameters.iter().map(|parameter| parameter.name).collect();
        let mut values: Vec<_> =
            self.parameters.iter().map(|parameter| parameter.initial).collect();
        for &(name, value) in given {
            let Some(place) = names.iter().position(|&known| known == name) else {
                let known = if names.is_empty() { "none".into() } else { names.join(", ") };
                let cause = format!("unknown parameter \"{name}\"; {} takes {known}", self.id);
                return Err(Error::argument(cause));
            };
            limits::check(value.len() as u128, LONGEST_PARAMETER, &format!("bytes of {name}"))?;
            values[place] = value;
        }
        Ok(values)
    }
}

fn morphic(images: &str) -> Result<Box<dyn Family>> {
    Ok(Box::new(Morphic::parse(images, "", "")?))
}

struct Power(String);

impl Family for Power {
    fn largest(&self) -> u128 {
        LONGEST_TEXT as u128 / self.0.chars().count() as u128
    }

    fn rules(&self, size: u128) -> Result<String> {
        Ok(format!("W = {}\nS = W^{size}\n", terminals(&self.0)))
    }
}

#[cfg(test)]
mod tests;
