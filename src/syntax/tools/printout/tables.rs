//! The values that hold many rules at once: a dict, or a list of merges.

use rustc_hash::FxHashSet;

use super::statements::is_short;
use super::value::{Atom, Form, Shape, Value};
use crate::syntax::source::Extent;

/// The token of the first merge, where the tokens before it are bytes.
const FIRST_TOKEN: u32 = 256;

/// A rule, or a sequence that may be the start.
pub(super) struct Entry {
    pub name: String,
    pub head: Extent,
    pub items: Vec<Atom>,
    /// Whether the items were printed as a list. Otherwise there is one, which is yet to be split.
    pub is_listed: bool,
    pub has_brackets: bool,
}

impl Entry {
    /// `None` if the value is no right side.
    pub fn new(name: &str, head: Extent, value: &Value) -> Option<Self> {
        let (items, is_listed) = match (value.atom(), value.parts()) {
            (Some(atom), _) => (vec![atom.clone()], atom.form == Form::Number),
            // Grammars with alternatives have a list of them, and an SLP is the case of one.
            (None, [only]) if only.atom().is_none() => (only.atoms()?, true),
            _ => (value.atoms()?, true),
        };
        let has_brackets = matches!(value.shape, Shape::List(_));
        Some(Self { name: name.into(), head, items, is_listed, has_brackets })
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Style {
    #[default]
    Lines,
    Dict,
    /// Each pair stands before its token.
    Merges,
    /// Pairs alone, whose tokens follow from their order or their letters.
    Pairs,
}

pub(super) fn table(value: &Value) -> Option<(Style, Vec<Entry>)> {
    let rows = Some(value.parts()).filter(|rows| !rows.is_empty())?;
    let is_list = matches!(value.shape, Shape::List(_));
    if is_list && let Some(entries) = pairs(rows) {
        return Some((Style::Pairs, entries));
    }
    if let Some(entries) = merges(rows).or_else(|| spelt_merges(rows)) {
        return Some((Style::Merges, entries));
    }
    rules(rows, is_list).map(|entries| (Style::Dict, entries))
}

/// `{'S': ['A', 'A'], 'A': 'ab'}`, or the list of its items.
fn rules(rows: &[Value], is_list: bool) -> Option<Vec<Entry>> {
    let rule = |row: &Value| {
        let [name, body] = row.parts() else { return None };
        Entry::new(&name.atom()?.text, name.place, body)
    };
    let is_count = |row: &Value| row.pair().is_some_and(|[_, body]| body.form != Form::Quoted);
    let is_record = |row: &Value| row.pair().is_some_and(|[name, _]| !is_nonterminal(name));
    let is_data = rows.iter().all(is_count) || is_list && rows.iter().all(is_record);
    if is_data { None } else { rows.iter().map(rule).collect() }
}

/// `{(97, 98): 256}` or `{('a', 'b'): 'ab'}`, or the list of its items.
fn merges(rows: &[Value]) -> Option<Vec<Entry>> {
    // In `{('a', 'b'): 0, ('ab', 'c'): 1}` the numbers give the order, and tokens go by their letters.
    let is_ranked = rows.iter().zip(0..).all(|(row, rank)| {
        let [pair, token] = row.parts() else { return false };
        let is_spelt = pair.pair().is_some_and(|it| it.iter().all(|it| it.form == Form::Quoted));
        is_spelt && token.atom().and_then(Atom::number) == Some(rank)
    });
    let mut tokens = FxHashSet::default();
    let merge = |row: &Value| {
        let [pair, token] = row.parts() else { return None };
        let ([left, right], token) = (pair.pair()?, token.atom()?);
        let name = if is_ranked { joined(left, right) } else { token.text.clone() };
        // A table of how often each pair occurs has the same shape, but its numbers are not new.
        let is_new = token.number().is_none_or(|it| Some(it) > left.number().max(right.number()));
        let is_token = is_new && tokens.insert(name.clone());
        Entry::new(&name, row.place, pair).filter(|_| is_token)
    };
    rows.iter().map(merge).collect()
}

/// `{'ab': 'X', 'Xc': 'Y'}`.
fn spelt_merges(rows: &[Value]) -> Option<Vec<Entry>> {
    let merge = |row: &Value| {
        let [pair, token] = row.pair()?;
        let is_merge = pair.form == Form::Quoted
            && !pair.is_symbol()
            && !is_nonterminal(pair)
            && is_nonterminal(token);
        Entry::new(&token.text, row.place, &row.parts()[0]).filter(|_| is_merge)
    };
    rows.iter().map(merge).collect()
}

/// Whether a string is a capital, with or without a number.
pub(super) fn is_nonterminal(atom: &Atom) -> bool {
    atom.form == Form::Quoted && atom.text.starts_with(char::is_uppercase) && is_short(&atom.text)
}

fn joined(left: &Atom, right: &Atom) -> String {
    format!("{}{}", left.text, right.text)
}

/// `[(97, 98), (256, 99)]` or `[('a', 'b'), ('ab', 'c')]`.
fn pairs(rows: &[Value]) -> Option<Vec<Entry>> {
    let mut entries = Vec::new();
    let mut tokens = FxHashSet::default();
    for (row, next) in rows.iter().zip(FIRST_TOKEN..) {
        let [left, right] = row.pair()?;
        // The end of a word is marked by `</w>`, which counts as a symbol.
        let is_known =
            |it: &Atom| it.is_symbol() || it.text.ends_with("</w>") || tokens.contains(&it.text);
        let name = match [left.form, right.form] {
            [Form::Number, Form::Number] if left.number().max(right.number())? < next => {
                next.to_string()
            }
            [Form::Quoted, Form::Quoted] if is_known(left) && is_known(right) => {
                joined(left, right)
            }
            _ => return None,
        };
        if tokens.insert(name.clone()) {
            entries.push(Entry::new(&name, row.place, row)?);
        }
    }
    Some(entries)
}
