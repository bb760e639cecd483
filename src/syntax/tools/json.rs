//! Grammars as JSON: an object `{"S": ["A", "x", "A"], "A": ["y", "z"]}`, in which an item that is
//! no key is a terminal, or the list `["y", "z", [0, 1]]` that `Slp::rules` gives.

use rustc_hash::FxHashMap;

use super::listing::{Item, Listing, Rule, damage};
use super::literal::Tokens;
use super::parts;
use crate::error::Result;
use crate::syntax::names::stem;
use crate::syntax::source::{Extent, is_blank};

/// A string, or the digits of a number.
struct Scalar {
    text: String,
    number: Option<u32>,
}

struct Entry {
    key: String,
    head: Extent,
    items: Vec<Scalar>,
}

fn scalar(tokens: &mut Tokens) -> Result<Scalar> {
    if tokens.sees_string() {
        return Ok(Scalar { text: tokens.string()?, number: None });
    }
    let number = tokens.number()?;
    Ok(Scalar { text: number.to_string(), number: Some(number) })
}

/// Reads the entries of an object, as far as they are lists of strings and numbers.
fn entries(tokens: &mut Tokens, entries: &mut Vec<Entry>) -> Result<()> {
    while tokens.has_element("}", entries.is_empty())? {
        let head = tokens.place();
        let key = scalar(tokens)?.text;
        tokens.expect(":")?;
        tokens.expect("[")?;
        // Grammars with alternatives have a list of them, and an SLP is the case of one.
        let is_nested = tokens.eat("[");
        entries.push(Entry { key, head, items: Vec::new() });
        let items = &mut entries.last_mut().expect("one was just added").items;
        while tokens.has_element("]", items.is_empty())? {
            items.push(scalar(tokens)?);
        }
        if is_nested {
            tokens.expect("]")?;
        }
    }
    Ok(())
}

/// Reads a list of symbols and of pairs of earlier places, as far as it is one.
fn list(text: &str, tokens: &mut Tokens, rules: &mut Vec<Rule>) -> Result<()> {
    while tokens.has_element("]", rules.is_empty())? {
        let head = tokens.place();
        let items = if tokens.eat("[") {
            let left = tokens.number()?;
            tokens.expect(",")?;
            let right = tokens.number()?;
            tokens.expect("]")?;
            if left.max(right) as usize >= rules.len() {
                return Err(damage(text, head, "this pair uses a rule that is not before it"));
            }
            vec![Item::Rule(left + 1), Item::Rule(right + 1)]
        } else {
            let symbol = tokens.string()?.parse::<char>();
            vec![symbol.map_err(|_| damage(text, head, "this is not one symbol"))?.into()]
        };
        // A group has an empty place, and a rule must not.
        let head = Extent { end: head.end.max(head.start + 1), ..head };
        rules.push(Rule { number: rules.len() as u32 + 1, head, items });
    }
    Ok(())
}

/// Whether a text that is given as a grammar starts as one of the two forms.
pub(super) fn is_literal(text: &str) -> bool {
    let mut tokens = Tokens::new(text, text);
    let opens = match tokens.eat("{") {
        true => scalar(&mut tokens).is_ok() && tokens.eat(":") && tokens.eat("["),
        false => tokens.eat("[") && tokens.sees_string(),
    };
    opens && (text.trim_end_matches(is_blank).ends_with(['}', ']']) || resembles(text))
}

/// Whether JSON, which may break off, is a grammar and not settings or data.
pub(super) fn resembles(text: &str) -> bool {
    let mut tokens = Tokens::new(text, text);
    if tokens.eat("[") {
        let mut rules = Vec::new();
        let _ = list(text, &mut tokens, &mut rules);
        return rules.iter().any(|rule| rule.items.len() == 2);
    }
    let mut found = Vec::new();
    let is_whole = tokens.eat("{") && entries(&mut tokens, &mut found).is_ok();
    let Some(first) = found.first().filter(|_| tokens.is_over()) else { return false };
    let keys = numbered_keys(&found);
    let items = || found.iter().flat_map(|entry| &entry.items);
    let is_linked = items().any(|item| keys.contains_key(item.text.as_str()));
    let is_symbol = |text: &str| text.chars().count() == 1;
    let has_symbols = items().all(|item| is_symbol(&item.text) || keys.contains_key(&*item.text));
    let has_short_keys = found.iter().all(|entry| stem(&entry.key).chars().count() <= 1);
    let is_lone_rule = found.len() == 1
        && first.key.starts_with(char::is_uppercase)
        && items().all(|item| item.number.is_none() && stem(&item.text).chars().count() <= 1);
    let has_no_gaps = !is_whole || found.iter().all(|entry| !entry.items.is_empty());
    has_no_gaps && (is_linked && (has_symbols || has_short_keys) || has_short_keys && is_lone_rule)
}

fn numbered_keys(entries: &[Entry]) -> FxHashMap<&str, u32> {
    entries.iter().map(|entry| entry.key.as_str()).zip(0..).collect()
}

pub(super) fn read(text: &str) -> Result<Listing> {
    let mut tokens = Tokens::new(text, text);
    let mut listing = Listing { prefix: "X", ..Listing::default() };
    if tokens.eat("[") {
        list(text, &mut tokens, &mut listing.rules)?;
    } else {
        let mut found = Vec::new();
        tokens.expect("{")?;
        entries(&mut tokens, &mut found)?;
        add_entries(text, &found, &mut listing)?;
    }
    match (tokens.is_over(), listing.rules.is_empty()) {
        (false, _) => Err(tokens.expected("nothing")),
        (true, true) => Err(tokens.expected("a rule")),
        (true, false) => Ok(listing),
    }
}

fn add_entries(text: &str, entries: &[Entry], listing: &mut Listing) -> Result<()> {
    let keys = numbered_keys(entries);
    let stems: FxHashMap<&str, u32> =
        keys.keys().filter(|&&key| stem(key) != key).map(|key| (stem(key), 0)).collect();
    // Where rules are called by numbers, a string of digits is text, as scikit-sequitur has it.
    let is_call = |item: &Scalar| item.number.is_some() && keys.contains_key(item.text.as_str());
    let calls_by_number = entries.iter().flat_map(|entry| &entry.items).any(is_call);
    let mut has_numbers = false;
    for (entry, number) in entries.iter().zip(0..) {
        let refuse = |cause: String| Err(entry.head.error(text, cause));
        if keys[entry.key.as_str()] != number {
            return refuse(format!("{:.40} is defined twice; rename or remove one", entry.key));
        }
        let mut items = Vec::new();
        for Scalar { text: word, number } in &entry.items {
            let is_digits = calls_by_number && number.is_none() && parts::number(word).is_some();
            if is_digits {
                items.extend(word.chars().map(Item::from));
            } else if let Some(&rule) = keys.get(word.as_str()) {
                items.push(Item::Rule(rule));
            } else if let Some(code) = *number {
                has_numbers = true;
                items.push(Item::Terminal(code));
            } else if word.len() > 1 && stem(word) != word && stems.contains_key(stem(word)) {
                return refuse(format!("{word:.40} is not defined; add a rule for it"));
            } else {
                items.extend(word.chars().map(Item::from));
            }
        }
        if items.is_empty() {
            return refuse(format!("{:.40} has an empty right side", entry.key));
        }
        listing.rules.push(Rule { number, head: entry.head, items });
    }
    if has_numbers {
        let remark = "a number that is no key is taken as a code point";
        listing.warnings.push((entries[0].head, remark.into()));
    }
    let is_name = |key: &str| {
        (1..100).contains(&key.len()) && key.bytes().all(|it| it.is_ascii_alphanumeric())
    };
    if entries.iter().all(|entry| is_name(&entry.key)) {
        listing.names = entries.iter().map(|entry| entry.key.clone()).collect();
    }
    Ok(())
}
