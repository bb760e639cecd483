//! Seeded grammars for property tests, rich in the periodic and mirrored corners.

pub(crate) mod plain;

use fastrand::Rng;

use crate::grammar::{Builder, Grammar, Rule, RuleId};
use crate::span::{Pos, Span};
use crate::{Engine, Slp};

/// A grammar with its expanded text and a source of further random choices.
pub(crate) struct Case {
    pub seed: u64,
    pub grammar: Grammar,
    pub text: Vec<char>,
    pub random: Rng,
}

/// A number of cases, multiplied by `SLP_TEST_SCALE` for a longer search.
pub(crate) fn scaled(count: u64) -> u64 {
    count * std::env::var("SLP_TEST_SCALE").map_or(1, |s| s.parse().expect("a whole number"))
}

/// `count` cases with texts of at most `longest` symbols.
pub(crate) fn cases(count: u64, longest: Pos) -> impl Iterator<Item = Case> {
    (0..scaled(count)).map(move |seed| {
        let mut random = Rng::with_seed(seed);
        let longest = (longest >> random.u32(0..3)).max(2);
        let grammar = random_grammar(&mut random, longest);
        let text = grammar.symbols(grammar.span()).collect();
        Case { seed, grammar, text, random }
    })
}

/// A grammar whose text has at most `longest` symbols, which may be as many as 2^119.
pub(crate) fn random_grammar(random: &mut Rng, longest: Pos) -> Grammar {
    let mut builder = Builder::default();
    let alphabet = ["a", "ab", "ab", "abc", "AT", "ACGT", "aUtN"][random.usize(..7)];
    let mut pool: Vec<RuleId> = alphabet.chars().map(|c| builder.terminal(c)).collect();
    let largest_exponent = 1 << random.u32(1..=longest.ilog2().div_ceil(2));
    let complement = random.bool();
    for _ in 0..random.usize(3..24) {
        let latest = pool[pool.len() - 1 - random.usize(..pool.len().min(2))];
        let [any, other] = [(); 2].map(|()| pool[random.usize(..pool.len())]);
        let [many, more] = [(); 2].map(|()| random.u128(1..=largest_exponent));
        let parts = match random.u8(..9) {
            0 | 1 => vec![latest, any],
            2 => vec![any, latest],
            3 => vec![builder.power(any, many), latest],
            4 => vec![latest, mirror(&mut builder, latest, complement)],
            5 => vec![latest, any, mirror(&mut builder, latest, complement)],
            6 => vec![builder.power(any, many), other, builder.power(any, more)],
            7 => {
                let (unit, turned) = (builder.pair(any, other), builder.pair(other, any));
                vec![builder.power(unit, many), builder.power(turned, more)]
            }
            _ => {
                let piece = random_span(random, builder.len_of(latest));
                vec![latest, builder.slice(latest, piece)]
            }
        };
        let rule = builder.sequence(&parts);
        if builder.len_of(rule) <= longest {
            pool.push(rule);
        }
    }
    builder.finish(pool[pool.len() - 1])
}

fn mirror(builder: &mut Builder, id: RuleId, complement: bool) -> RuleId {
    let swap = |c| "ATCG".find(c).filter(|_| complement).map_or(c, |i| b"TAGC"[i].into());
    let image = builder.clone().finish(id).reverse();
    let mut copies = Vec::new();
    for (_, rule) in image.rules() {
        copies.push(match rule {
            Rule::Terminal(symbol) => builder.terminal(swap(symbol)),
            Rule::Pair(left, right) => builder.pair(copies[left.index()], copies[right.index()]),
        });
    }
    copies[image.root().index()]
}

/// A grammar that shares no structure with the text's own.
pub(crate) fn regrouped(text: &[char], random: &mut Rng) -> Grammar {
    let mut builder = Builder::default();
    let mut parts: Vec<_> = text.iter().map(|&symbol| builder.terminal(symbol)).collect();
    while parts.len() > 1 {
        let at = random.usize(1..parts.len());
        let right = parts.remove(at);
        parts[at - 1] = builder.pair(parts[at - 1], right);
    }
    builder.finish(parts[0])
}

/// A non-empty span of a text of length `len`.
pub(crate) fn random_span(random: &mut Rng, len: Pos) -> Span {
    let start = random.i128(0..len);
    Span::new(start, random.i128(start + 1..=len))
}

pub(crate) fn part(text: &[char], span: Span) -> &[char] {
    &text[span.start as usize..span.end as usize]
}

pub(crate) fn slp(grammar: Grammar, engine: Engine) -> Slp {
    Slp::new(grammar, Default::default(), engine).expect("test grammars are within the limits")
}

pub(crate) fn on_each_engine(grammar: &Grammar) -> impl Iterator<Item = Slp> {
    Engine::ALL.into_iter().map(|engine| slp(grammar.clone(), engine))
}
