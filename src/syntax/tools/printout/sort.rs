//! Sorts what a program has printed into its rules, its start sequence, and the rest.

use rustc_hash::FxHashSet;

use super::split::{Joint, Splitter};
use super::statements::{Link, Statement, Statements, is_short};
use super::tables::{Entry, Style, table};
use super::value::{Atom, Fault, Form, Shape, Value};
use crate::syntax::names::stem;
use crate::syntax::source::{Extent, is_blank};
use crate::syntax::tools::parts::number;

/// The tokens of merges are numbered from the end of ASCII, or of the bytes, or later.
const LEAST_TOKEN: u32 = 128;
/// Lines without lists, beyond one for each rule, that may hold the start sequence.
const MOST_LINES: usize = 100;
/// What a rule is called that is its grammar's start.
const START_NAMES: [&str; 6] = ["S", "S0", "R0", "0", "Start", "start"];
/// The keys under which programs put a dict of rules.
const TABLE_LABELS: [&str; 4] = ["rules", "merges", "grammar", "productions"];

#[derive(Default)]
pub(super) struct Printout {
    pub style: Style,
    pub rules: Vec<Entry>,
    /// The start sequence, if it is printed apart from the rules.
    pub start: Option<Entry>,
    pub skipped: Vec<Extent>,
    pub fault: Option<Fault>,
    /// Whether some line has an arrow, as settings have not.
    pub has_arrows: bool,
    /// Whether it is one value in JSON's brackets, and nothing else.
    pub is_json: bool,
    /// Whether its rules have powers, groups or alternatives, which no such program prints.
    pub is_grammar_text: bool,
    /// Whether it begins with lists within lists, be they rules or not.
    pub is_nested: bool,
    /// How the right sides that are no lists are joined, if any has two items.
    pub joint: Option<Joint>,
}

impl Printout {
    pub fn of(text: &str) -> Self {
        let Statements { list, fault, has_parentheses, has_groups } = Statements::of(text);
        let is_json = !has_parentheses && matches!(&list[..], [only] if only.label.is_empty());
        let is_nested =
            list.first().is_some_and(|first| first.label.is_empty() && is_nested(&first.value));
        let has_arrows = list.iter().any(|statement| statement.link == Link::Arrow);
        let mut printout = Self { fault, has_arrows, is_json, is_nested, ..Self::default() };
        let mut statements = gathered(list.into_iter().flat_map(unwrapped).collect());
        printout.take_table(&mut statements);
        let sequences = printout.take_lines(statements);

        printout.is_grammar_text = printout.style == Style::Lines
            && (has_groups || printout.rules.iter().any(has_operator));
        printout.split_and_take_start(sequences);
        printout.skipped.sort_unstable();
        printout
    }

    /// Takes the last table with pairs or lists. A program prints its rules after the steps that
    /// made them, and a table of strings beside them only spells them out.
    fn take_table(&mut self, statements: &mut Vec<Statement>) {
        let tables =
            statements.iter().enumerate().filter_map(|(at, it)| Some((at, table(&it.value)?)));
        let rank = |(style, rules): &(Style, Vec<Entry>)| {
            let is_count = *style == Style::Merges
                && rules.iter().any(|it| number(&it.name).is_some_and(|it| it < LEAST_TOKEN));
            (rules.iter().any(|rule| rule.is_listed), !is_count, *style != Style::Pairs)
        };
        if let Some((at, (style, rules))) = tables.max_by_key(|(_, table)| rank(table)) {
            (self.style, self.rules) = (style, rules);
            statements.remove(at);
        }
    }

    /// Takes the rules that stand one a line, unless there is a table. Gives the other sequences.
    fn take_lines(&mut self, statements: Vec<Statement>) -> Vec<Entry> {
        let has_table = !self.rules.is_empty();
        let has_merges = statements.iter().any(|statement| statement.link == Link::Merge);
        let has_arrows = self.has_arrows;
        let parts = statements.iter().flat_map(|statement| statement.value.parts());
        let used: FxHashSet<_> = parts.filter_map(Value::atom).map(|atom| &atom.text).collect();
        let is_rule = |Statement { label, link, value, .. }: &Statement| match link {
            _ if has_table => false,
            Link::Merge => true,
            _ if has_merges || label.is_empty() || label.contains(is_blank) => false,
            Link::Arrow => true,
            Link::Loose if has_arrows => {
                is_short(label) && value.atoms().is_some() && used.contains(label)
            }
            Link::Loose => {
                let is_figure = value.atom().is_some_and(|it| number(it.text.trim()).is_some());
                let is_numbered = stem(label) != label;
                is_short(label)
                    && (is_numbered || !is_figure && !label.starts_with(char::is_lowercase))
            }
        };
        let mut sequences = Vec::new();
        for statement in &statements {
            match Entry::new(&statement.label, statement.place, &statement.value) {
                Some(entry) if is_rule(statement) => self.rules.push(entry),
                Some(entry) if statement.link != Link::Merge => sequences.push(entry),
                _ => self.skipped.push(statement.place),
            }
        }
        if has_merges && !has_table {
            self.style = Style::Merges;
        }
        sequences
    }

    fn split_and_take_start(&mut self, mut sequences: Vec<Entry>) {
        // So many other lines are prose, in which no start is looked for.
        if sequences.len() > MOST_LINES + self.rules.len() {
            self.skipped.extend(sequences.extract_if(.., |it| !it.is_listed).map(|it| it.head));
        }
        let is_all_listed = self.rules.iter().chain(&sequences).all(|entry| entry.is_listed);
        if !is_all_listed && !self.rules.is_empty() {
            let splitter = Splitter::new(&self.rules);
            self.joint = splitter.split(&mut self.rules, None);
            for sequence in sequences.chunks_mut(1) {
                splitter.split(sequence, self.joint);
            }
        }
        self.start = self.best_start(&sequences).map(|at| sequences.remove(at));
        self.skipped.extend(sequences.iter().map(|sequence| sequence.head));
    }

    pub fn names(&self) -> FxHashSet<&str> {
        self.rules.iter().map(|rule| rule.name.as_str()).collect()
    }

    pub fn items(&self) -> impl Iterator<Item = &Atom> {
        self.rules.iter().flat_map(|rule| &rule.items)
    }

    /// The names of the rules that no rule uses.
    pub fn roots(&self) -> FxHashSet<&str> {
        let mut roots = self.names();
        for item in self.items() {
            roots.remove(item.text.as_str());
        }
        roots
    }

    pub fn has_named_start(&self) -> bool {
        let roots = self.roots();
        START_NAMES.iter().any(|name| roots.contains(name))
    }

    pub fn has_only_pairs(&self) -> bool {
        self.rules.iter().all(|rule| rule.items.len() == 2)
    }

    pub fn has_merges(&self) -> bool {
        matches!(self.style, Style::Merges | Style::Pairs)
    }

    /// Where rules are numbered above an alphabet of numbers, the end of that alphabet.
    pub fn alphabet_end(&self) -> Option<u32> {
        // Rules that start a little above the bytes have lost their first lines.
        self.first_token().map(|first| if (256..512).contains(&first) { 256 } else { first })
    }

    /// The least number of a rule, if the numbers lie above those of an alphabet.
    pub fn first_token(&self) -> Option<u32> {
        let least = self.rules.iter().filter_map(|rule| number(&rule.name)).min();
        least.filter(|&least| least >= LEAST_TOKEN)
    }
}

/// Whether a right side without quotes has a power or alternatives. A pair may hold `^` or `|` as a terminal.
fn has_operator(rule: &Entry) -> bool {
    let [Atom { text, form: Form::Bare }] = &rule.items[..] else { return false };
    !rule.is_listed && text.len() > "a ^".len() && text.contains(['^', '|'])
}

/// Makes one list of the items of a dict that are printed one a line, as in `('A', ('m', 'n'))`.
fn gathered(statements: Vec<Statement>) -> Vec<Statement> {
    let is_row = |Statement { label, value, .. }: &Statement| {
        let is_item =
            matches!(value.parts(), [key, body] if key.atom().is_some() != body.atom().is_some());
        label.is_empty() && is_item
    };
    if statements.iter().filter(|it| is_row(it)).count() < 2 {
        return statements;
    }
    let (rows, mut others): (Vec<_>, Vec<_>) = statements.into_iter().partition(is_row);
    let place = rows[0].place;
    let shape = Shape::List(rows.into_iter().map(|row| row.value).collect());
    others.push(Statement {
        label: String::new(),
        link: Link::Loose,
        place,
        value: Value { place, shape },
    });
    others
}

fn is_nested(value: &Value) -> bool {
    value.parts().iter().any(|part| part.atom().is_none())
}

/// The parts of what a function returns, as in `([256, 256], {256: (97, 98)})` or
/// `{'rules': {…}, 'start': 'S'}`. Any other statement stays whole.
fn unwrapped(statement: Statement) -> Vec<Statement> {
    let holds_table = |entry: &Value| {
        let [key, value] = entry.parts() else { return false };
        key.atom().is_some_and(|key| TABLE_LABELS.contains(&&*key.text)) && is_nested(value)
    };
    let labelled =
        |label, value: Value| Statement { label, link: Link::Loose, place: value.place, value };
    let of_entry = |entry: Value| {
        let Shape::List(mut parts) = entry.shape else { return None };
        let value = parts.pop()?;
        Some(labelled(parts.pop()?.atom()?.text.clone(), value))
    };
    let is_result = statement.value.parts().len() <= 3 && table(&statement.value).is_none();
    match statement.value.shape {
        Shape::Dict(entries) if entries.iter().any(holds_table) => {
            entries.into_iter().filter_map(of_entry).collect()
        }
        Shape::List(parts) if is_result && parts.iter().any(is_nested) => {
            parts.into_iter().map(|part| labelled(String::new(), part)).collect()
        }
        _ => vec![statement],
    }
}
