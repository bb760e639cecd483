//! Orders the written rules, finds the start, and brings them into Chomsky normal form.

use rustc_hash::FxHashSet;

use super::exponent::Exponent;
use super::names::Names;
use super::overlap::{self, Claim};
use super::resolve::{Bodies, Term};
use super::source::{Extent, Source};
use super::written::{Definition, Written};
use super::{Base, Form, Item, WrittenId};
use crate::error::{Error, Result};
use crate::grammar::{Builder, Grammar, Rule, RuleId};
use crate::index::Engine;
use crate::limits;
use crate::span::{Pos, Span};

pub(super) fn build(
    source: &mut Source,
    heads: &[Extent],
    names: &Names,
    bodies: Bodies,
    engine: Engine,
) -> Result<(Grammar, Written)> {
    let text = source.text;
    let order = children_first(heads.len(), &bodies, |cycle| {
        source.mistake(cycle_error(text, heads, names, cycle))
    })?;
    source.stop_at_mistakes()?;
    let start = names.start.unwrap_or_else(|| start(&order, &bodies, names));
    let mut normal = Normaliser { text, ..Normaliser::default() };
    normal.definitions.resize(heads.len(), Definition::default());
    for &id in &order {
        // A group is listed before the rule that holds it.
        let head = || heads[id.index()..].iter().find(|head| !head.range().is_empty());
        normal.define(id, &bodies).map_err(|error| match (error.location(), head()) {
            (None, Some(head)) => head.blame(text, error),
            _ => error,
        })?;
    }
    for id in unused(&order, start, &bodies).filter(|&id| !names.name(id).is_empty()) {
        let (name, start) = (names.name(id), names.name(start));
        source.warn(heads[id.index()], || format!("{name} is not used by the start rule, {start}"));
    }
    drop(bodies);

    let root = normal.rule_of(start);
    let Normaliser { builder, definitions, items, claims, .. } = normal;
    overlap::check(text, &builder, &claims, engine)?;
    let last_claim = claims.iter().find(|claim| claim.whole_of == Some(start));
    let overlap = last_claim.map(|claim| claim.untrimmed(&builder));
    let (grammar, numbers) = builder.finish_with_numbers(root);
    let mut written = Written { definitions, items, start, overlap, ..Written::default() };
    written.renumber(&numbers, &order, grammar.size());
    Ok((grammar, written))
}

fn children(bodies: &Bodies, id: WrittenId) -> impl Iterator<Item = WrittenId> {
    bodies.of(id).iter().filter_map(|term| match *term {
        Term::Rule(child) => Some(child),
        _ => None,
    })
}

/// All rules, each after those it uses and otherwise as written. Cycles are reported as they are
/// met, but for those that close while an earlier one is still open, which may be the same mistake.
fn children_first(
    count: usize,
    bodies: &Bodies,
    mut report: impl FnMut(&[WrittenId]) -> Result<()>,
) -> Result<Vec<WrittenId>> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        New,
        Open,
        Done,
    }
    let mut states = vec![State::New; count];
    let (mut order, mut path) = (Vec::with_capacity(count), Vec::new());
    let mut last_cycle: Option<WrittenId> = None;
    for first in (0..count as u32).map(WrittenId) {
        if states[first.index()] == State::New {
            path.push((first, children(bodies, first)));
        }
        while let Some((id, rest)) = path.last_mut() {
            states[id.index()] = State::Open;
            match rest.find(|child| states[child.index()] != State::Done) {
                Some(child) if states[child.index()] == State::Open => {
                    if last_cycle.is_none_or(|first| states[first.index()] == State::Done) {
                        let cycle = path.iter().map(|step| step.0).skip_while(|&id| id != child);
                        report(&cycle.collect::<Vec<_>>())?;
                        last_cycle = Some(child);
                    }
                }
                Some(child) => path.push((child, children(bodies, child))),
                None => {
                    states[id.index()] = State::Done;
                    order.push(*id);
                    path.pop();
                }
            }
        }
    }
    Ok(order)
}

fn cycle_error(text: &str, heads: &[Extent], names: &Names, cycle: &[WrittenId]) -> Error {
    let named: Vec<_> = cycle.iter().filter(|&&id| !names.name(id).is_empty()).collect();
    let first = names.name(*named[0]);
    let mut steps: Vec<_> = named.iter().take(8).map(|&&id| names.name(id)).collect();
    steps.extend((named.len() > steps.len()).then_some("…"));
    let remedy = match first.chars().count() {
        1 => format!("break the cycle, or write '{first}' for a terminal"),
        _ => "break the cycle".into(),
    };
    let cause = format!(
        "{first} uses itself ({} → {first}), so its text never ends; {remedy}",
        steps.join(" → ")
    );
    heads[named[0].index()].error(text, cause)
}

/// The rule that no other uses; among several, `S` or else the last.
fn start(order: &[WrittenId], bodies: &Bodies, names: &Names) -> WrittenId {
    let mut used = vec![false; order.len()];
    for child in order.iter().flat_map(|&id| children(bodies, id)) {
        used[child.index()] = true;
    }
    let last = used.iter().rposition(|&used| !used).expect("there is a rule and no cycle");
    names.get("S").filter(|id| !used[id.index()]).unwrap_or(WrittenId(last as u32))
}

fn unused(
    order: &[WrittenId],
    start: WrittenId,
    bodies: &Bodies,
) -> impl Iterator<Item = WrittenId> {
    let mut reached = vec![false; order.len()];
    reached[start.index()] = true;
    for &id in order.iter().rev() {
        if reached[id.index()] {
            children(bodies, id).for_each(|child| reached[child.index()] = true);
        }
    }
    (0..order.len() as u32).map(WrittenId).filter(move |id| !reached[id.index()])
}

#[derive(Default)]
struct Normaliser<'a> {
    text: &'a str,
    builder: Builder,
    definitions: Vec<Definition>,
    items: Vec<Item>,
    claims: Vec<Claim>,
    /// The symbols that have a written rule of their own.
    named_symbols: FxHashSet<char>,
    parts: Vec<RuleId>,
}

impl Normaliser<'_> {
    fn rule_of(&self, id: WrittenId) -> RuleId {
        self.definitions[id.index()].rule.expect("children come first")
    }

    // Not inlined, as a browser optimises a function only for its next call, and the caller has none.
    #[inline(never)]
    fn define(&mut self, id: WrittenId, bodies: &Bodies) -> Result<()> {
        let terms = bodies.of(id);
        let first_item = self.items.len() as u32;
        // A trimmed item waits for the item that it overlaps.
        let mut trimmed: Option<(RuleId, Exponent)> = None;
        for (i, &term) in terms.iter().enumerate() {
            let (base, whole) = match term {
                Term::Rule(child) => (Base::Written(child), self.rule_of(child)),
                Term::Text(text) => {
                    let rule = self.terminals(text.of(&bodies.terminals), terms.len() == 1)?;
                    (Base::Terminals(self.builder.len_of(rule) as u32), rule)
                }
                Term::Exponent(_) => continue,
            };
            let exponent = match terms.get(i + 1) {
                Some(&Term::Exponent(index)) => Some(bodies.exponents[index as usize]),
                _ => None,
            };
            let form = exponent.map_or(Form::Plain, |exponent| exponent.form);
            let rule = match exponent {
                Some(exponent) => self
                    .raise(whole, exponent)
                    .map_err(|error| exponent.extent.blame(self.text, error))?,
                None => Some(whole),
            };
            if let Some((left, exponent)) = trimmed.take() {
                let right = rule.filter(|_| form == Form::Power).unwrap_or(whole);
                let whole_of = (i == 2 && terms.len() == 3).then_some(id);
                self.claims.push(Claim {
                    left,
                    right,
                    length: exponent.value as Pos,
                    extent: exponent.extent,
                    whole_of,
                });
            }
            trimmed = exponent.filter(|_| form == Form::Trimmed).map(|exponent| (whole, exponent));
            if let Some(rule) = rule {
                self.items.push(Item { base, form, rule });
                self.parts.push(rule);
            }
        }
        if let Some((_, exponent)) = trimmed {
            let cause = "a trimmed rule needs the rule that it overlaps after it, as in A^[2] B";
            return Err(exponent.extent.error(self.text, cause));
        }
        self.make_room(self.parts.len() - 1)?;
        let rule = self.builder.sequence(&self.parts);
        self.parts.clear();
        self.definitions[id.index()] =
            Definition { rule: Some(rule), items: first_item..self.items.len() as u32 };
        limits::check_length(self.builder.len_of(rule))
    }

    /// A second rule for the same symbol stays a rule of its own, as written.
    fn terminals(&mut self, text: &str, is_whole_rule: bool) -> Result<RuleId> {
        self.make_room(text.chars().count() - 1)?;
        Ok(match text.parse() {
            Ok(symbol) if is_whole_rule && !self.named_symbols.insert(symbol) => {
                self.builder.push(Rule::Terminal(symbol))
            }
            _ => self.builder.word(text),
        })
    }

    /// A power or a trimmed copy of `base`; `None` if all of it is trimmed.
    fn raise(
        &mut self,
        base: RuleId,
        Exponent { form, value, .. }: Exponent,
    ) -> Result<Option<RuleId>> {
        let len = self.builder.len_of(base);
        let amount = Pos::try_from(value).unwrap_or(Pos::MAX);
        self.make_room(0)?;
        if form == Form::Power {
            limits::check_length(len.saturating_mul(amount))?;
            return Ok(Some(self.builder.power(base, value)));
        }
        limits::check(self.claims.len() as u128 + 1, overlap::MOST, "trimmed rules")?;
        if amount > len {
            return Err(overlap::too_long(len, "before"));
        }
        Ok((amount < len).then(|| self.builder.slice(base, Span::new(0, len - amount))))
    }

    fn make_room(&self, rules: usize) -> Result<()> {
        limits::check((self.builder.size() + rules) as u128, limits::RULES, "rules in normal form")
    }
}
