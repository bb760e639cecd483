//! Whether printed values are a grammar, and not settings, data or grammar text with a slip.

use rustc_hash::FxHashSet;

use super::sort::Printout;
use super::start::is_announced;
use super::statements::is_short;
use super::tables::{Entry, Style};
use super::value::{Atom, Form};

/// Lines beside the rules, beyond one for each rule, that a program is likely to print.
const MOST_REMARKS: usize = 12;

impl Printout {
    /// Whether a text that is given as a grammar, and is no grammar text, is a printout.
    pub fn is_meant(&self) -> bool {
        match self.style {
            _ if self.is_grammar_text => false,
            _ if self.rules.is_empty() => self.is_nested,
            Style::Dict | Style::Merges => true,
            Style::Pairs => self.is_linked(),
            Style::Lines => {
                let has_lists = self.rules.iter().any(|rule| rule.has_brackets);
                let has_strings = self.items().any(|item| item.form != Form::Number);
                // Among other lines, `Q = ["size", 94]` is a setting.
                let stands_out = self.has_arrows || self.skipped.is_empty();
                let is_rules =
                    has_strings && stands_out || self.is_linked() || self.has_named_start();
                has_lists && is_rules
                    || self.has_codes()
                    || self.has_start_list()
                    || self.has_result()
            }
        }
    }

    /// Whether a line such as `Compressed: Z d Z` stands beside pairs.
    fn has_result(&self) -> bool {
        let is_result = |start: &Entry| is_announced(start) && start.items.len() > 1;
        self.start.as_ref().is_some_and(is_result) && self.has_only_pairs()
    }

    /// Whether the start is a list as Python prints it, and no title that enumerates the names.
    pub fn has_start_list(&self) -> bool {
        let Some(start) = self.start.as_ref().filter(|start| start.has_brackets) else {
            return false;
        };
        let listed: FxHashSet<_> = start.items.iter().map(|item| item.text.as_str()).collect();
        let is_enumeration = listed.len() == start.items.len() && listed.is_superset(&self.names());
        let has_quotes = start.items.iter().any(|item| item.form == Form::Quoted);
        let is_printed = has_quotes || self.first_token().is_some();
        is_printed && (!is_enumeration || is_announced(start)) && !self.is_grammar_text
    }

    /// Whether a file, which may be anything and may break off, is a printout.
    pub fn is_evident(&self) -> bool {
        let is_mostly_rules = self.skipped.len() <= MOST_REMARKS + 2 * self.rules.len();
        let is_grammar = || match self.style {
            Style::Lines if self.is_amid_settings() || self.is_key_list() => false,
            _ if self.has_merges() => {
                self.start.is_some() || self.has_tokens() || self.joins_letters()
            }
            _ if self.rules.iter().all(|rule| rule.is_listed) => self.are_lists_rules(),
            _ => self.are_texts_rules(),
        };
        !self.rules.is_empty() && self.is_meant() && is_mostly_rules && is_grammar()
    }

    /// Whether a few lines among others only happen to have the shape of rules.
    fn is_amid_settings(&self) -> bool {
        let has_start = self.has_start_list() || self.has_named_start() && self.is_linked();
        self.skipped.len() >= self.rules.len() && !has_start && !self.has_codes()
    }

    /// Whether the start is a setting that names others, as `axes = ["X", "Y"]` does.
    fn is_key_list(&self) -> bool {
        let is_setting = |start: &Entry| !start.name.is_empty() && !is_announced(start);
        let is_numbered = |rule: &Entry| rule.name.contains(|c: char| c.is_ascii_digit());
        self.start.as_ref().is_some_and(is_setting)
            && !self.has_arrows
            && !self.rules.iter().any(is_numbered)
    }

    fn is_linked(&self) -> bool {
        self.start.is_some() || self.roots().len() < self.names().len()
    }

    /// Whether rules are numbered after an alphabet of numbers, as in `256 -> 97 98`.
    fn has_codes(&self) -> bool {
        let Some(end) = self.alphabet_end() else { return false };
        let is_code = |item: &Atom| item.number().is_some_and(|code| code < end);
        self.items().any(is_code)
    }

    /// Whether merges are numbered as tokens are: in a row, and above the alphabet.
    fn has_tokens(&self) -> bool {
        let Some(first) = self.first_token() else { return false };
        let names = self.names();
        let is_in_a_row =
            (first..=u32::MAX).take(names.len()).all(|it| names.contains(&*it.to_string()));
        is_in_a_row && (self.style == Style::Merges || self.is_linked())
    }

    /// Whether merges build on each other from single symbols.
    fn joins_letters(&self) -> bool {
        let names = self.names();
        let is_known = |item: &Atom| item.is_symbol() || names.contains(item.text.as_str());
        self.is_linked()
            && self.has_only_pairs()
            && self.items().all(|item| item.form == Form::Quoted && is_known(item))
    }

    fn has_short_names(&self) -> bool {
        self.rules.iter().all(|rule| is_short(&rule.name))
    }

    /// Settings have lists too, but their names and their values are words.
    fn are_lists_rules(&self) -> bool {
        let names = self.names();
        let is_item = |item: &Atom| item.is_symbol() || names.contains(item.text.as_str());
        let has_words = self
            .items()
            .any(|item| item.form == Form::Bare && !(is_item(item) && is_short(&item.text)));
        let has_empty_rule =
            self.fault.is_none() && self.rules.iter().any(|it| it.items.is_empty());
        let is_setting =
            |rule: &Entry| !rule.has_brackets && rule.name.starts_with(char::is_lowercase);
        if has_words || has_empty_rule || self.rules.iter().any(is_setting) {
            return false;
        }
        if self.is_linked() {
            return self.has_short_names() || self.items().all(is_item);
        }
        let is_letters = |item: &Atom| item.form == Form::Quoted && is_short(&item.text);
        let is_alone =
            matches!(&self.rules[..], [rule] if rule.name.starts_with(char::is_uppercase));
        let is_lone_rule = is_alone && self.has_short_names() && self.items().all(is_letters);
        let is_merges = self.has_codes() && self.has_only_pairs();
        is_lone_rule || is_merges && !self.is_json
    }

    /// Any text has letters that are keys of some dict, so these must fit together as rules do.
    fn are_texts_rules(&self) -> bool {
        let names = self.names();
        let is_name = |item: &&Atom| names.contains(item.text.as_str());
        let uses_itself = |rule: &Entry| rule.items.iter().any(|item| item.text == rule.name);
        let has_capitals = self.rules.iter().all(|rule| !rule.name.starts_with(char::is_lowercase));
        let has_one_start = self.start.is_some() || self.roots().len() == 1;
        let are_named_as_rules = has_capitals && self.has_short_names();
        let fit_together = self.is_linked() && has_one_start && !self.rules.iter().any(uses_itself);

        // A sentence may use a name by chance. A compressor uses some name twice.
        let uses = self.items().filter(is_name).count();
        let shares_rule = self.start.is_some() || uses >= self.rules.len();
        let has_prose = self.rules.iter().any(|rule| !rule.is_listed && rule.items.len() > 3);
        let is_by_hand = !has_prose && (uses > 1 || self.has_named_start());
        are_named_as_rules && fit_together && (shares_rule || is_by_hand)
    }
}
