//! A list of rules in which a number is the place of another, from 0: `["y", "z", [0, 1]]`, as
//! `Slp::rules` gives it, or `[[1, 'x', 1], ['y', 'z']]`.

use crate::error::Result;
use crate::syntax::tools::listing::{Item, Listing, Rule, damage};
use crate::syntax::tools::literal::Tokens;

/// Adds a rule's place, or the symbols of a string.
fn add_item(tokens: &mut Tokens, items: &mut Vec<Item>) -> Result<()> {
    if tokens.sees_string() {
        let string = tokens.string().ok_or_else(|| tokens.expected("a whole string"))?;
        items.extend(string.chars().map(Item::from));
    } else {
        items.push(Item::Rule(tokens.number()?.saturating_add(1)));
    }
    Ok(())
}

/// Reads the list as far as it keeps to its form. The rules are numbered from 1.
fn list(text: &str, rules: &mut Vec<Rule>) -> Result<()> {
    let mut tokens = Tokens::new(text, text);
    let has_label = tokens.word().is_some();
    if has_label && !tokens.eat("=") {
        tokens.expect(":")?;
    }
    tokens.expect("[")?;
    while tokens.has_element("]", rules.is_empty())? {
        let head = tokens.place();
        let mut items = Vec::with_capacity(2);
        if tokens.sees_string() {
            add_item(&mut tokens, &mut items)?;
            if items.len() != 1 {
                return Err(damage(text, head, "this is not one symbol"));
            }
        } else {
            let close = if tokens.eat("(") { ")" } else { tokens.expect("[").map(|_| "]")? };
            while tokens.has_element(close, items.is_empty())? {
                add_item(&mut tokens, &mut items)?;
            }
        }
        rules.push(Rule { number: rules.len() as u32 + 1, head, items });
    }
    if tokens.is_over() { Ok(()) } else { Err(tokens.expected("nothing")) }
}

/// Whether a text that is given as a grammar starts as the list of `Slp::rules` does.
pub(super) fn opens(text: &str) -> bool {
    let mut tokens = Tokens::new(text, text);
    tokens.eat("[") && tokens.sees_string()
}

/// Whether a list is a grammar and not data. That of `Slp::rules` shows this even if it breaks off.
pub(super) fn resembles(text: &str) -> bool {
    let mut listing = Listing::default();
    let is_whole = list(text, &mut listing.rules).is_ok();
    let is_pair_of_earlier = |rule: &Rule| matches!(rule.items[..], [Item::Rule(left), Item::Rule(right)] if left.max(right) < rule.number);
    if opens(text) {
        return listing.rules.iter().any(is_pair_of_earlier);
    }
    let uses_itself = |rule: &Rule| rule.items.contains(&Item::Rule(rule.number));
    let mut items = listing.rules.iter().flat_map(|rule| &rule.items);
    is_whole
        && listing.rules.len() > 1
        && items.any(|item| matches!(item, Item::Terminal(_)))
        && !listing.rules.iter().any(uses_itself)
        && listing.check_whole(text).is_ok()
}

pub(super) fn read(text: &str) -> Result<Listing> {
    let mut listing = Listing { prefix: "X", ..Listing::default() };
    list(text, &mut listing.rules)?;
    let is_missing =
        |item: &Item| matches!(*item, Item::Rule(it) if it as usize > listing.rules.len());
    if let Some(rule) = listing.rules.iter().find(|rule| rule.items.iter().any(is_missing)) {
        return Err(damage(text, rule.head, "this rule uses a place that the list does not have"));
    }
    if !opens(text) {
        let remark = "each list is taken as a rule, and a number as the place of one, from 0";
        listing.warnings.extend(listing.rules.first().map(|rule| (rule.head, remark.into())));
    }
    Ok(listing)
}
