//! Tells the names in a printout from its terminals, and so makes its [`Listing`].

use rustc_hash::{FxHashMap, FxHashSet};

use super::sort::Printout;
use super::split::Joint;
use super::tables::{Entry, is_nonterminal};
use super::value::{Atom, Form};
use crate::error::Result;
use crate::syntax::names::stem;
use crate::syntax::source::{Extent, excerpt, is_blank};
use crate::syntax::tools::listing::{Item, Listing, Rule, damage};
use crate::syntax::tools::parts::number;

/// The names of the rules, and what they say about the items that are none.
struct Names<'a> {
    numbers: FxHashMap<&'a str, u32>,
    /// What numbered names have before their number.
    stems: FxHashSet<&'a str>,
    has_capitals: bool,
    /// Where rules are called by numbers, a string of digits is text, as scikit-sequitur has it.
    calls_by_number: bool,
    /// A number below this that names no rule is the code of a symbol.
    codes_end: u32,
}

impl<'a> Names<'a> {
    fn of(printout: &'a Printout) -> Self {
        let names = || printout.rules.iter().map(|rule| rule.name.as_str());
        let numbers: FxHashMap<_, _> = names().zip(0..).collect();
        let is_call = |item: &Atom| item.form == Form::Number && numbers.contains_key(&*item.text);
        let start = printout.start.iter().flat_map(|start| &start.items);
        let calls_by_number = printout.items().chain(start).any(is_call);
        let is_letter =
            |item: &Atom| item.form == Form::Quoted && !numbers.contains_key(&*item.text);
        let codes_end = match printout.alphabet_end() {
            _ if printout.is_json => u32::MAX,
            Some(end) => end,
            // Terminals are printed as letters here, so every number is a rule.
            None if calls_by_number && printout.items().any(is_letter) => 0,
            None => u32::MAX,
        };
        Self {
            stems: names().filter(|&name| stem(name) != name).map(stem).collect(),
            has_capitals: names().any(|name| is_capital(name) && name != "S"),
            calls_by_number,
            codes_end,
            numbers,
        }
    }

    /// Adds what an atom stands for. Gives `None` if it can only be a rule that is missing.
    fn add(&self, atom: &Atom, items: &mut Vec<Item>) -> Option<()> {
        let word = atom.text.as_str();
        let is_digits = number(word).is_some();
        let is_text = is_digits && atom.form == Form::Quoted && self.calls_by_number;
        let is_numbered =
            (1..word.len()).contains(&stem(word).len()) && self.stems.contains(stem(word));
        let is_word = !atom.is_symbol() && !word.bytes().all(|byte| byte.is_ascii_digit());
        let is_bare_name =
            atom.form == Form::Bare && (is_word || self.has_capitals && is_capital(word));
        let is_like_name = is_numbered || is_bare_name;
        match self.numbers.get(word) {
            _ if is_text => items.extend(word.chars().map(Item::from)),
            Some(&rule) => items.push(Item::Rule(rule)),
            None if atom.form == Form::Number => {
                items.push(Item::Terminal(atom.number().filter(|&code| code < self.codes_end)?));
            }
            None if is_like_name => return None,
            None => items.extend(word.chars().map(Item::from)),
        }
        Some(())
    }

    fn rule(&self, text: &str, entry: &Entry, number: u32) -> Result<Rule> {
        let mut items = Vec::with_capacity(entry.items.len());
        for atom in &entry.items {
            self.add(atom, &mut items).ok_or_else(|| {
                let cause = format!("{} is not defined; add a rule for it", excerpt(&atom.text));
                entry.head.error(text, cause)
            })?;
        }
        if items.is_empty() {
            let cause = format!("{} has an empty right side", excerpt(&entry.name));
            return Err(entry.head.error(text, cause));
        }
        Ok(Rule { number, head: entry.head, items })
    }
}

fn is_capital(word: &str) -> bool {
    word.parse::<char>().is_ok_and(char::is_uppercase)
}

impl Printout {
    pub fn listing(&self, text: &str) -> Result<Listing> {
        if let Some((place, expected)) = self.fault {
            return Err(damage(text, place, &format!("{expected} should come here")));
        }
        let Some(first) = self.rules.first() else {
            let cause = "these lists are no rules in a form that is read; print a dict such as {'S': ['A', 'A'], 'A': 'ab'}, or a rule a line";
            return Err(Extent::default().error(text, cause));
        };
        let names = Names::of(self);
        let mut listing = Listing { prefix: "X", names: self.usable_names(), ..Listing::default() };
        for (entry, number) in self.rules.iter().zip(0..) {
            if names.numbers[entry.name.as_str()] != number {
                let cause =
                    format!("{} is defined twice; rename or remove one", excerpt(&entry.name));
                return Err(entry.head.error(text, cause));
            }
            self.check_spaces(text, entry)?;
            listing.rules.push(names.rule(text, entry, number)?);
        }
        match &self.start {
            Some(start) => {
                add_start(&mut listing, names.rule(text, start, self.rules.len() as u32)?)
            }
            None => self.check_start(text, &mut listing)?,
        }
        listing.warnings.extend(self.guesses(&names).map(|guess| (first.head, guess.into())));
        if let Some((&line, others)) = self.skipped.split_first() {
            let remark = match others.len() {
                0 => "this is no rule, and is skipped".into(),
                more => format!("this is no rule, and is skipped with {more} more like it"),
            };
            listing.warnings.push((line, remark));
        }
        Ok(listing)
    }

    /// The rules' own names if grammar text can hold them all, and otherwise none.
    fn usable_names(&self) -> Vec<String> {
        let is_usable = |name: &String| {
            let is_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric());
            // A token that is called by its letters would look like terminals.
            let is_spelt = self.has_merges() && name.starts_with(char::is_lowercase);
            is_word && !is_spelt && (1..100).contains(&name.len())
        };
        let names: Vec<_> = self.rules.iter().map(|rule| rule.name.clone()).collect();
        if names.iter().all(is_usable) { names } else { Vec::new() }
    }

    /// Refuses a right side without quotes whose spaces neither separate its items nor end a pair.
    fn check_spaces(&self, text: &str, rule: &Entry) -> Result<()> {
        let is_space = |item: &Atom| item.form == Form::Bare && item.text.chars().all(is_blank);
        if rule.items.len() > 2
            && self.joint == Some(Joint::Nothing)
            && rule.items.iter().any(is_space)
        {
            let cause =
                "these spaces can be terminals or separators; print each right side as a list";
            return Err(rule.head.error(text, cause));
        }
        Ok(())
    }

    /// Pairs with no start sequence are only a part of what a compressor makes.
    fn check_start(&self, text: &str, listing: &mut Listing) -> Result<()> {
        let names_its_start = self.has_named_start() && !self.has_merges();
        if !self.has_only_pairs() || names_its_start {
            return Ok(());
        }
        let head = self.rules[0].head;
        if self.has_merges() || self.roots().len() > 1 && !self.is_json {
            let cause = "merges alone derive no text; print a list of tokens that uses them too, such as [257, 99, 256]";
            return Err(head.error(text, cause));
        }
        if self.first_token().is_some() || !self.skipped.is_empty() {
            let remark = "there is no list of tokens, and merges alone derive no text, so that of the last is shown";
            listing.warnings.push((head, remark.into()));
        }
        Ok(())
    }

    fn guesses(&self, names: &Names) -> impl Iterator<Item = &'static str> {
        let entries = || self.rules.iter().chain(&self.start);
        let is_terminal = |item: &&Atom| !names.numbers.contains_key(item.text.as_str());
        let codes =
            || entries().flat_map(|it| &it.items).filter(is_terminal).filter_map(Atom::number);
        let has_space =
            |entry: &Entry| !entry.is_listed && entry.items.iter().any(|it| it.text == " ");
        let is_like_name =
            |item: &Atom| is_nonterminal(item) && (names.has_capitals || !item.is_symbol());
        let guesses = [
            (
                self.items().filter(is_terminal).any(is_like_name),
                "a capital that names no rule is taken as a terminal",
            ),
            (codes().next().is_some(), "a number that names no rule is taken as a code point"),
            (
                matches!(codes().max(), Some(128..256)),
                "if these numbers are the bytes of UTF-8, a letter beyond ASCII is shown as several symbols",
            ),
            (
                matches!(self.joint, Some(Joint::Separator(_))),
                "the space after each item is taken as a separator",
            ),
            (entries().any(has_space), "a space where an item can stand is taken as a terminal"),
        ];
        guesses.into_iter().filter_map(|(applies, guess)| applies.then_some(guess))
    }
}

/// Adds the start sequence as a rule, and drops the rules that it does not need.
fn add_start(listing: &mut Listing, start: Rule) {
    if !listing.names.is_empty() {
        let free =
            ["S", "Start"].into_iter().find(|it| !listing.names.iter().any(|name| name == it));
        match free {
            Some(name) => listing.names.push(name.into()),
            None => listing.names.clear(),
        }
    }
    listing.warnings.push((start.head, "this is taken as the start sequence".into()));
    let mut waiting = vec![start.number as usize];
    listing.rules.push(start);
    let mut is_needed = vec![false; listing.rules.len()];
    while let Some(number) = waiting.pop() {
        if !std::mem::replace(&mut is_needed[number], true) {
            waiting.extend(listing.rules[number].items.iter().filter_map(|item| match *item {
                Item::Rule(child) => Some(child as usize),
                Item::Terminal(_) => None,
            }));
        }
    }
    if let Some(first) = is_needed.iter().position(|is_needed| !is_needed) {
        let remark = "this rule, and any other that the start does not need, is left out";
        listing.warnings.push((listing.rules[first].head, remark.into()));
    }
    listing.rules.retain(|rule| is_needed[rule.number as usize]);
    listing.rules.sort_by_key(|rule| rule.head);
}
