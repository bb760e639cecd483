//! Cuts what a program has printed into values, each with the label before it.
//!
//! ```text
//! Rules: {256: (97, 98)}      R1 -> ('a', 'b')      (97, 98) -> 256      Result: XdXac
//! ```

use super::value::{Atom, Fault, Form, Parser, Shape, Value};
use crate::syntax::markup::list_marker;
use crate::syntax::names::stem;
use crate::syntax::signs::sign;
use crate::syntax::source::{Extent, is_blank, is_line_end};
use crate::syntax::tools::literal::{Tokens, opens_comment};
use crate::syntax::tools::parts::digits;

const OPENERS: [char; 3] = ['{', '[', '('];

/// What stands between a label and its value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Link {
    /// A colon, an equals sign or a space. These also follow words that name no rule.
    Loose,
    Arrow,
    /// The value is a pair, and the label follows it.
    Merge,
}

pub(super) struct Statement {
    pub label: String,
    pub link: Link,
    pub place: Extent,
    pub value: Value,
}

#[derive(Default)]
pub(super) struct Statements {
    pub list: Vec<Statement>,
    /// The first list, dict or right side that goes wrong.
    pub fault: Option<Fault>,
    pub has_parentheses: bool,
    /// Whether parentheses group items for a power or within a rule, as only grammar text has them.
    pub has_groups: bool,
}

impl Statements {
    pub fn of(text: &str) -> Self {
        let mut all = Self::default();
        let mut rest = text.trim_start_matches(is_blank);
        while !rest.is_empty() && all.fault.is_none() {
            rest = all.read_one(text, rest);
            rest = rest.trim_start_matches(|c| is_blank(c) || c == ',' || c == ';');
        }
        all
    }

    /// Reads the statement at the start of `rest`, and gives what is left.
    fn read_one<'a>(&mut self, text: &'a str, rest: &'a str) -> &'a str {
        if opens_comment(rest) || rest.starts_with(">>>") {
            return split_line(rest).1;
        }
        let rest = &rest[list_marker(rest)..];
        match before_brackets(rest) {
            Some(lead) => self.read_bracketed(text, lead, &rest[lead.len()..]),
            None => {
                let (line, after) = split_line(rest);
                self.list.push(bare_statement(text, line));
                after
            }
        }
    }

    /// Reads the value at the start of `rest`, which may take many lines or a part of one.
    fn read_bracketed<'a>(&mut self, text: &'a str, lead: &'a str, rest: &'a str) -> &'a str {
        let (label, link) = label_of(lead);
        let mut parser = Parser::new(text, rest);
        let Some(value) = parser.value(0) else { return split_line(rest).1 };
        let tail = parser.tokens.after_token();
        self.has_parentheses |= parser.has_parentheses;

        // Brackets around words, as in `Rules (in order):` or `[INFO]`, are prose and cannot go wrong.
        let is_data = |part: &Value| part.atom().is_none_or(|atom| atom.form != Form::Bare);
        if link == Link::Arrow || value.parts().first().is_some_and(is_data) {
            self.fault = parser.fault;
        }
        let token = value.pair().filter(|_| link != Link::Arrow).and_then(|_| merged_token(tail));
        if let Some(label) = token {
            self.list.push(Statement { label, link: Link::Merge, place: value.place, value });
            return split_line(tail).1;
        }
        let is_one_word = value.atom().is_some_and(|atom| atom.form != Form::Quoted);
        let is_group = match parser.fault {
            Some(_) => value.atom().is_some(),
            None => is_one_word && link == Link::Arrow || continues_rule(tail),
        };
        self.has_groups |= is_group && (link == Link::Arrow || is_short(label));
        // A word in parentheses is a remark before a value, or else a part of its line.
        if is_one_word && link != Link::Arrow && ends_plainly(tail) {
            let (line, after) = split_line(&text[Extent::of_part(text, lead).start as usize..]);
            self.list.push(bare_statement(text, line));
            return after;
        }
        if !is_one_word {
            let place = if label.is_empty() { value.place } else { Extent::of_part(text, label) };
            self.list.push(Statement { label: unquoted(label), link, place, value });
        }
        tail
    }
}

/// Whether a name has one letter at most, apart from its number and from marks such as `<` and `_`.
pub(super) fn is_short(name: &str) -> bool {
    let letters = stem(name.trim_matches(['<', '>'])).trim_end_matches('_');
    !name.is_empty() && (letters.chars().count() <= 1 || letters == "NT")
}

fn split_line(text: &str) -> (&str, &str) {
    text.split_at(text.find(is_line_end).unwrap_or(text.len()))
}

/// Whether the rest of a line has neither brackets nor a sign.
fn ends_plainly(tail: &str) -> bool {
    let is_mark = |symbol: char| OPENERS.contains(&symbol) || ":=>→".contains(symbol);
    tail.chars().find(|&symbol| is_line_end(symbol) || is_mark(symbol)).is_none_or(is_line_end)
}

fn without_indent(text: &str) -> &str {
    text.trim_start_matches(|c| is_blank(c) && !is_line_end(c))
}

/// The symbols of the first line that are outside quotes, with their places.
fn outside_quotes(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut before) = (None, ' ');
    let line = text.char_indices().take_while(|&(_, symbol)| !is_line_end(symbol));
    line.filter(move |&(_, symbol)| {
        let is_apostrophe = before.is_alphanumeric() && before != 'b';
        match quote {
            None if matches!(symbol, '\'' | '"') && !is_apostrophe => quote = Some(symbol),
            Some(open) if symbol == open && before != '\\' => quote = None,
            _ => {}
        }
        before = if before == '\\' { ' ' } else { symbol };
        quote.is_none()
    })
}

/// What precedes the first value in brackets on a line, unless that is amid a rule's bare items.
fn before_brackets(text: &str) -> Option<&str> {
    let (at, opener) = outside_quotes(text).find(|(_, symbol)| OPENERS.contains(symbol))?;
    // The name of a type belongs to its value.
    let is_type = |c: char| opener == '(' && (c.is_alphanumeric() || "._".contains(c));
    let lead = text[..at].trim_end_matches(is_type);
    split_at_arrow(lead).is_none_or(|(_, body)| body.chars().all(is_blank)).then_some(lead)
}

/// What stands before and after the first arrow.
fn split_at_arrow(line: &str) -> Option<(&str, &str)> {
    outside_quotes(line).filter(|(_, symbol)| !symbol.is_ascii_alphanumeric()).find_map(
        |(at, _)| {
            let len = sign(&line[at..]).filter(|&len| &line[at..at + len] != "=")?;
            Some((&line[..at], &line[at + len..]))
        },
    )
}

/// The label in what precedes a value. In `Step 3: Rule R1 ->` it is `R1`.
fn label_of(lead: &str) -> (&str, Link) {
    let (words, link) = match split_at_arrow(lead) {
        Some((before, _)) => (before, Link::Arrow),
        None => (lead.trim_end_matches(|c| is_blank(c) || ":=-".contains(c)), Link::Loose),
    };
    let label = words.rsplit(':').next().unwrap_or(words).trim_matches(is_blank);
    let is_noun = |word: &str| ["rule", "token"].iter().any(|it| word.to_lowercase().ends_with(it));
    match label.rsplit_once(is_blank) {
        Some((before, name)) if is_noun(before.trim_end_matches(is_blank)) => (name, link),
        _ => (label, link),
    }
}

fn unquoted(label: &str) -> String {
    Tokens::new(label, label).string().unwrap_or_else(|| label.into())
}

/// The token that a pair becomes, in `-> 256` or `into a new token 256`.
fn merged_token(tail: &str) -> Option<String> {
    let tail = without_indent(tail);
    let by_word =
        || [":", "into ", "with ", "by ", "as "].iter().find_map(|it| tail.strip_prefix(it));
    let mut after = sign(tail).map(|len| &tail[len..]).or_else(by_word)?;
    for word in ["a ", "new ", "token ", "symbol ", "rule ", "id "] {
        after = without_indent(after);
        after = after.strip_prefix(word).unwrap_or(after);
    }
    let mut tokens = Tokens::new(after, after);
    if tokens.sees_string() { tokens.string() } else { tokens.word().map(String::from) }
}

/// Whether a power or another item follows a rule's brackets, and not a remark or the next rule.
fn continues_rule(tail: &str) -> bool {
    let tail = without_indent(tail);
    let is_remark = |word: &str| word.bytes().take(3).filter(u8::is_ascii_lowercase).count() == 3;
    // A remark is a word, or a count with its word, as in `2 uses`.
    let words = without_indent(digits(tail).1);
    tail.starts_with(char::is_alphanumeric) && !is_remark(words)
        || tail.starts_with(['^', '|', '\'', '"'])
}

/// A line with no brackets.
fn bare_statement(text: &str, line: &str) -> Statement {
    let colon = outside_quotes(line).find(|(_, symbol)| [':', '='].contains(symbol));
    let at_colon = colon.map(|(at, _)| (&line[..at], &line[at + 1..]));
    let (lead, body) = split_at_arrow(line).or(at_colon).unwrap_or((&line[..0], line));
    let (label, mut link) = label_of(&line[..line.len() - body.len()]);
    let place = Extent::of_part(text, if label.is_empty() { line } else { label });

    let is_pair =
        |atoms: &Vec<Atom>| atoms.len() == 2 && atoms.iter().all(|it| it.form != Form::Bare);
    let pair = atoms(lead.rsplit(": ").next().unwrap_or(lead)).filter(is_pair);
    if let (Some(pair), Some(label)) = (pair, merged_token(&line[lead.len()..])) {
        return Statement { label, link: Link::Merge, place, value: Value::of_words(place, pair) };
    }
    // The arrow in `Length: 100 -> 60` makes no rule.
    let is_figure =
        !label.starts_with(char::is_uppercase) && !atoms(body).is_some_and(|it| is_pair(&it));
    if lead.contains(':') && is_figure {
        link = Link::Loose;
    }
    let label = if link == Link::Loose && lead.contains(':') { lead } else { label };
    Statement { label: unquoted(label), link, place, value: bare_value(place, body) }
}

/// A right side stays as it is printed, spaces included, unless it has quotes.
fn bare_value(place: Extent, body: &str) -> Value {
    let has_quotes = |atoms: &Vec<Atom>| atoms.iter().any(|atom| atom.form == Form::Quoted);
    let atom = match atoms(body).filter(has_quotes) {
        Some(atoms) if atoms.len() > 1 => return Value::of_words(place, atoms),
        Some(mut atoms) => atoms.remove(0),
        None => Atom { text: body.strip_prefix(is_blank).unwrap_or(body).into(), form: Form::Bare },
    };
    Value { place, shape: Shape::Atom(atom) }
}

/// The strings and words of a part of a line, if only spaces, commas or plus signs are between them.
pub(super) fn atoms(part: &str) -> Option<Vec<Atom>> {
    let mut tokens = Tokens::new(part, part);
    let mut atoms = Vec::new();
    while !tokens.is_over() {
        atoms.push(match tokens.sees_string() {
            true => Atom { text: tokens.string()?, form: Form::Quoted },
            false => Atom::unquoted(tokens.word()?),
        });
        let _ = tokens.eat(",") || tokens.eat("+");
    }
    Some(atoms)
}
