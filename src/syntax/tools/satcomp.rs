//! The smallest SLP as satcomp reports it: JSON whose `factors` holds the Python literal
//! `(root, {node: (left, right) or None})`.
//!
//! A node is `(from, to, x)`. A leaf of length 1 is the byte x, and a longer one is a copy of the
//! inner node of its length that starts at x.

use rustc_hash::FxHashMap;

use super::listing::{Item, Listing, Rule, damage};
use super::literal::Tokens;
use crate::error::Result;
use crate::syntax::source::Extent;

#[derive(Clone, Copy)]
struct Node {
    from: u32,
    to: u32,
    source: Option<u32>,
    place: Extent,
}

/// The tokens from the literal's first bracket on. It needs no escapes, so it is read in place.
fn literal(text: &str) -> Option<Tokens<'_>> {
    const KEY: &str = "\"factors\"";
    Tokens::new(text, text).eat("{").then_some(())?;
    let mut tokens = Tokens::new(text, &text[text.find(KEY)? + KEY.len()..]);
    (tokens.eat(":") && tokens.eat("\"") && tokens.eat("(")).then_some(tokens)
}

pub(super) fn resembles(text: &str) -> bool {
    literal(text).is_some_and(|tokens| tokens.sees(&['(']))
}

fn node(tokens: &mut Tokens) -> Result<Node> {
    tokens.expect("(")?;
    let place = tokens.place();
    let from = tokens.number()?;
    tokens.expect(",")?;
    let to = tokens.number()?;
    tokens.expect(",")?;
    let source = if tokens.eat("None") { None } else { Some(tokens.number()?) };
    tokens.expect(")")?;
    Ok(Node { from, to, source, place })
}

/// The root, and each inner node with its children.
fn tree(tokens: &mut Tokens) -> Result<(Node, Vec<[Node; 3]>)> {
    let root = node(tokens)?;
    tokens.expect(",")?;
    tokens.expect("{")?;
    let mut inner = Vec::new();
    let mut is_first = true;
    while tokens.has_element("}", std::mem::take(&mut is_first))? {
        let parent = node(tokens)?;
        tokens.expect(":")?;
        if !tokens.eat("None") {
            tokens.expect("(")?;
            let left = node(tokens)?;
            tokens.expect(",")?;
            inner.push([parent, left, node(tokens)?]);
            tokens.expect(")")?;
        }
    }
    tokens.expect(")")?;
    Ok((root, inner))
}

pub(super) fn read(text: &str) -> Result<Listing> {
    let missing = || damage(text, Extent::default(), "there is no SLP under \"factors\"");
    let (root, inner) = tree(&mut literal(text).ok_or_else(missing)?)?;
    let numbers: FxHashMap<(u32, u32), u32> =
        inner.iter().map(|[parent, ..]| (parent.from, parent.to)).zip(1..).collect();
    let item = |node: Node| {
        let len = node.to.wrapping_sub(node.from);
        let from = node.source.unwrap_or(node.from);
        let item = match len {
            1 => node.source.map(Item::Terminal),
            _ => numbers.get(&(from, from.wrapping_add(len))).copied().map(Item::Rule),
        };
        item.ok_or_else(|| damage(text, node.place, "this node has no text"))
    };
    let mut listing = Listing { prefix: "X", ..Listing::default() };
    for (&[parent, left, right], number) in inner.iter().zip(1..) {
        if [parent.from, left.to, right.to] != [left.from, right.from, parent.to] {
            return Err(damage(
                text,
                parent.place,
                "the children of this node do not add up to it",
            ));
        }
        listing.rules.push(Rule {
            number,
            head: parent.place,
            items: vec![item(left)?, item(right)?],
        });
    }
    // The root must be there, or the largest part of the tree would pass for the whole.
    let start = item(root)?;
    if inner.is_empty() {
        listing.rules.push(Rule { number: 1, head: root.place, items: vec![start] });
    }
    listing.check_whole(text)?;
    Ok(listing)
}
