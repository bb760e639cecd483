//! Whether a file is meant as a grammar, judged by its looks and not by whether it parses: a grammar
//! with a typo is still a grammar, and prose with an equation in it is still prose.

use rustc_hash::FxHashSet;

use super::bare::spellings;
use super::lexer::{Kind, Lexer, Token, has_primed_name};
use super::markup::list_marker;
use super::names::{canonical, stem};
use super::source::lines;
use super::{links, notations};

/// The lines that are looked at, and the tokens of each.
const SAMPLE: usize = 300;

/// A line cut into tokens, as far as it can be.
struct Line<'a> {
    text: &'a str,
    tokens: Vec<Token>,
}

impl<'a> Line<'a> {
    /// `None` for a line of comment or layout.
    fn new(line: &'a str) -> Option<Self> {
        let text = &line[list_marker(line)..];
        let mut lexer = Lexer::new(text, 0);
        lexer.primes = has_primed_name(text);
        let tokens = std::iter::from_fn(|| lexer.next().ok().flatten());
        let tokens: Vec<_> =
            tokens.filter(|token| token.kind != Kind::Filler).take(SAMPLE).collect();
        (!tokens.is_empty() || lexer.position() < text.len()).then_some(Self { text, tokens })
    }

    fn is_head(&self, i: usize) -> bool {
        matches!(self.tokens.get(i..i + 2), Some([name, sign]) if name.kind == Kind::Word && sign.kind == Kind::Sign)
    }

    /// The words before signs, or the others.
    fn words(&self, heads: bool) -> impl Iterator<Item = String> {
        let wanted = move |&(i, token): &(usize, &Token)| {
            token.kind == Kind::Word && self.is_head(i) == heads
        };
        self.tokens
            .iter()
            .enumerate()
            .filter(wanted)
            .map(|(_, token)| canonical(token.extent.of(self.text)).into())
    }

    /// Whether a rule opens the line or follows a label, and no sentence comes after it.
    fn is_rules(&self, names: &FxHashSet<String>) -> bool {
        let Some(first) = (0..self.tokens.len()).find(|&i| self.is_head(i)) else { return false };
        let opens = first == 0 || self.tokens[first - 1].extent.of(self.text) == ":";
        let is_plain = |word: &String| {
            word.len() > 1 && word.chars().all(char::is_lowercase) && !names.contains(word)
        };
        let mut plain: FxHashSet<_> = self.words(false).filter(is_plain).collect();
        if self.words(true).nth(1).is_some() {
            plain.retain(|word| !links::is_link(word));
        }
        let letters: FxHashSet<_> = plain.iter().flat_map(|word| word.chars()).collect();
        opens && (plain.len() < 3 || letters.len() < 6)
    }
}

pub(crate) fn looks_like_grammar(text: &str) -> bool {
    // The names of many records can fill all that is seen of a saved grammar.
    if lines(text).take(SAMPLE).filter(|(_, line)| line.starts_with("#>")).count() == SAMPLE {
        return true;
    }
    let text = notations::respelt(text);
    let rules = links::after_bare_line(&text).map_or(&*text, |(_, rules)| &text[rules..]);
    let sample: Vec<_> =
        lines(rules).filter_map(|(_, line)| Line::new(line)).take(SAMPLE).collect();
    let names: FxHashSet<_> = sample.iter().flat_map(|line| line.words(true)).collect();
    let slips: FxHashSet<_> = names.iter().flat_map(|name| spellings(name)).collect();
    let is_short = |name: &String| stem(name).trim_end_matches('′').chars().count() <= 1;
    let mentions_name = |word: String| {
        let starts_with_name = |name: &String| {
            word.strip_prefix(name).is_some_and(|rest| !rest.starts_with(char::is_lowercase))
        };
        names.iter().any(starts_with_name)
            || word.chars().any(|c| c.is_uppercase() && names.contains(&c.to_string()))
                && !is_capitalised(&word)
            || spellings(&word).any(|spelling| slips.contains(&spelling))
    };
    let (mut rules, mut linked, mut above, mut between) = (0, false, 0, 0);
    for line in &sample {
        if line.is_rules(&names) {
            rules += line.words(true).count();
            linked = linked || line.words(false).any(mentions_name);
        } else if rules == 0 {
            above += 1;
        } else if line.words(false).next().is_none_or(|word| !names.contains(&word)) {
            between += 1;
        }
    }
    match linked {
        true => rules >= between + above.min(1 + above / 4),
        // Settings files look like rules too, but their names are words and none uses another.
        false => {
            rules > 0
                && rules >= between + above
                && (names.iter().all(is_short) || sample.len() == 1)
        }
    }
}

fn is_capitalised(word: &str) -> bool {
    word.len() > 3 && word.chars().skip(1).all(char::is_lowercase)
}
