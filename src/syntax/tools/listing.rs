//! Rules whose items are known to be rules or terminals, on their way to grammar text.

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::index::Engine;
use crate::syntax::names::Start;
use crate::syntax::passes::{Parsed, read};
use crate::syntax::source::{Extent, Source};
use crate::syntax::{Quoted, StandIns, Warning};

/// How surely a text that is given as a grammar is a tool's output and not grammar text.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::syntax) enum Fit {
    /// It is not, or it means the same either way.
    No,
    /// It can be either, and its punctuation or its spaces would then mean different things.
    Doubtful,
    Sure,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Item {
    /// The rule with this number.
    Rule(u32),
    /// A code point, or a number that will be given one.
    Terminal(u32),
}

impl From<char> for Item {
    fn from(symbol: char) -> Self {
        Self::Terminal(symbol.into())
    }
}

pub(super) struct Rule {
    pub number: u32,
    /// Where the tool's text defines it.
    pub head: Extent,
    pub items: Vec<Item>,
}

#[derive(Default)]
pub(super) struct Listing {
    /// In the order of the text.
    pub rules: Vec<Rule>,
    /// A rule is called by this and its number, unless there are `names` for the numbers.
    pub prefix: &'static str,
    pub names: Vec<String>,
    pub warnings: Vec<(Extent, String)>,
}

/// An error in a tool's output, which no one typed and so is most likely not whole.
pub(super) fn damage(text: &str, at: Extent, cause: &str) -> Error {
    at.error(text, format!("{cause}, so the grammar is cut off, damaged or of another format"))
}

impl Listing {
    /// Refuses rules that a compressor cannot have written: all but one must be used.
    pub fn check_whole(&self, text: &str) -> Result<()> {
        let refuse = |rule: &Rule, number: u32, fault: &str| {
            Err(damage(text, rule.head, &format!("rule {number} {fault}")))
        };
        let mut is_used = FxHashMap::default();
        for rule in &self.rules {
            if is_used.insert(rule.number, false).is_some() {
                return refuse(rule, rule.number, "is defined again");
            }
            if rule.items.is_empty() {
                return refuse(rule, rule.number, "has an empty right side");
            }
        }
        for rule in &self.rules {
            for &item in &rule.items {
                let Item::Rule(child) = item else { continue };
                if is_used.insert(child, true).is_none() {
                    return refuse(rule, child, "is missing");
                }
            }
        }
        match self.rules.iter().filter(|rule| !is_used[&rule.number]).nth(1) {
            Some(rule) => refuse(rule, rule.number, "is never used"),
            None => Ok(()),
        }
    }

    /// For a tool that ends every line alike, and a text whose last line does not end so.
    pub fn doubt_last_line(&mut self, text: &str) -> Result<()> {
        let Some(last) = self.rules.last() else { return Ok(()) };
        if last.items.len() < 2 {
            return Err(damage(text, last.head, "the last rule breaks off"));
        }
        let remark = "this line does not end as the others do, so it may be cut off";
        self.warnings.push((last.head, remark.into()));
        Ok(())
    }

    /// The grammar, tied to its own grammar text, and the warnings with their places in `text`.
    pub fn parse(&self, text: &str, engine: Engine) -> Result<(Parsed, Vec<Warning>)> {
        let items = self.rules.iter().flat_map(|rule| &rule.items);
        let stand_ins = StandIns::new(items.filter_map(|&item| match item {
            Item::Terminal(number) => Some(number),
            Item::Rule(_) => None,
        }));
        let stand_ins = stand_ins.map_err(|error| self.rules[0].head.blame(text, error))?;
        let rewritten: String = self.rules.iter().map(|rule| self.line(rule, &stand_ins)).collect();
        // The rewritten text has one rule a line.
        let head = |line: usize| self.rules[line - 1].head;
        let parsed = read(&rewritten, engine, Start::Unused).map_err(|error| {
            let line = error.location().map_or(1, |place| place.line);
            head(line).blame(text, Error::new(error.kind(), error.cause()))
        })?;
        let mut source = Source::new(text);
        for (at, message) in &self.warnings {
            source.warn(*at, || message.clone());
        }
        for warning in &parsed.written.warnings {
            source.warn(head(warning.location.line), || warning.message.clone());
        }
        if let Some(sentence) = stand_ins.warning() {
            source.warn(head(1), || sentence.trim_end_matches('.').into());
        }
        Ok((parsed, source.into_warnings()))
    }

    fn name(&self, number: u32) -> String {
        let numbered = || format!("{}{number}", self.prefix);
        self.names.get(number as usize).cloned().unwrap_or_else(numbered)
    }

    fn line(&self, rule: &Rule, stand_ins: &StandIns) -> String {
        let mut line = self.name(rule.number) + " =";
        let symbol = |item: &Item| match *item {
            Item::Terminal(number) => Some(stand_ins.symbol(number)),
            Item::Rule(_) => None,
        };
        for stretch in rule.items.chunk_by(|a, b| symbol(a).is_some() && symbol(b).is_some()) {
            line.push(' ');
            line += &match stretch[0] {
                Item::Rule(number) => self.name(number),
                _ => Quoted(&stretch.iter().filter_map(symbol).collect::<String>()).to_string(),
            };
        }
        line + "\n"
    }
}
