//! tudocomp's readable output: `R0 -> `, and then each item with exactly one space after it. So a
//! space, or even a line end, can be a terminal. Later versions print those as `_` and `\n`.
//!
//! Spaces that an editor adds would thus become text. Where they may have been added, the file is
//! refused, unless it is also grammar text that loses no terminal but those spaces.

use super::listing::{Fit, Item, Listing, Rule, damage};
use super::parts::{digits, number};
use crate::error::Result;
use crate::syntax::source::{Extent, is_blank, lines};

/// The text from the first rule on. tudocomp may put the name of its algorithm and a `%` before it.
fn from_first_rule(text: &str) -> &str {
    let text = text.trim_start_matches(is_blank);
    let label = text.bytes().take_while(|&byte| byte.is_ascii_graphic() && byte != b'%').count();
    text[label..].strip_prefix('%').filter(|_| label > 0).unwrap_or(text)
}

/// What follows a line end at the start of a text.
fn after_line_end(text: &str) -> Option<&str> {
    text.strip_prefix("\r\n").or(text.strip_prefix(['\n', '\r']))
}

/// The rules as far as they keep to the layout.
#[derive(Default)]
struct Scan {
    rules: Vec<Rule>,
    /// Lines that do not end with a space, and whether the last is one.
    trimmed: usize,
    is_last_trimmed: bool,
    has_raw_blanks: bool,
    has_escapes: bool,
}

impl Scan {
    /// Also gives the text that is left.
    fn of(text: &str) -> (Self, &str) {
        let mut scan = Self::default();
        let mut rest = from_first_rule(text);
        while let Some(after) = scan.rule(text, rest) {
            rest = after.trim_start_matches(['\n', '\r']);
        }
        (scan, rest)
    }

    fn rule<'a>(&mut self, text: &str, line: &'a str) -> Option<&'a str> {
        let (name, rest) = digits(line.strip_prefix('R')?);
        let number = number(name).filter(|&number| number as usize == self.rules.len())?;
        let mut rest = rest.strip_prefix(" -> ")?;
        let mut items = Vec::new();
        let mut is_trimmed = false;
        let is_over = |rest: &str| {
            rest.is_empty() || after_line_end(rest).is_some_and(|next| !next.starts_with(' '))
        };
        while !is_over(rest) {
            let (item, after) = self.item(rest)?;
            items.push(item);
            is_trimmed = !after.starts_with(' ');
            if is_trimmed && (rest.starts_with(is_blank) || !is_over(after)) {
                return None;
            }
            rest = after.strip_prefix(' ').unwrap_or(after);
        }
        self.trimmed += usize::from(is_trimmed);
        self.is_last_trimmed = is_trimmed;
        self.rules.push(Rule { number, head: Extent::of_part(text, &line[..=name.len()]), items });
        Some(rest)
    }

    fn item<'a>(&mut self, text: &'a str) -> Option<(Item, &'a str)> {
        let symbol = text.chars().next()?;
        let rest = &text[symbol.len_utf8()..];
        let escaped =
            |letter| ["n\n", "r\r", "t\t", "0\0"].into_iter().find(|it| it.starts_with(letter));
        if symbol == 'R' && rest.starts_with(|next: char| next.is_ascii_digit()) {
            let (name, rest) = digits(rest);
            return Some((Item::Rule(number(name)?), rest));
        }
        if let Some(pair) = rest.chars().next().filter(|_| symbol == '\\').and_then(escaped) {
            self.has_escapes = true;
            return Some((pair.chars().next_back()?.into(), &rest[1..]));
        }
        self.has_raw_blanks |= symbol.is_ascii_whitespace();
        // A line end that was a terminal may have been rewritten with those of the file.
        Some(text.strip_prefix("\r\n").map_or((symbol.into(), rest), |rest| ('\n'.into(), rest)))
    }

    /// A rule whose last terminals look like what an editor leaves: spaces after every rule, or a
    /// line of spaces after one that is complete without them.
    fn padded_rule(&self) -> Option<&Rule> {
        let space = Item::from(' ');
        if self.rules.iter().all(|rule| rule.items.last() == Some(&space)) {
            return self.rules.first();
        }
        self.rules.iter().find(|rule| {
            let spaces = rule.items.iter().rev().take_while(|&&item| item == space).count();
            let before = &rule.items[..rule.items.len() - spaces];
            spaces > 0 && before.len() > 2 && before.last() == Some(&'\n'.into())
        })
    }

    /// Whether a space or a line end comes before another terminal or a rule.
    fn has_inner_blanks(&self) -> bool {
        let is_space = |item: Item| item == ' '.into() || item == '\n'.into();
        let mut neighbours = self.rules.iter().flat_map(|rule| rule.items.windows(2));
        neighbours.any(|two| is_space(two[0]) && !is_space(two[1]))
    }

    /// A paste may lose the space at the very end.
    fn ends_lines_with_space(&self) -> bool {
        self.trimmed == usize::from(self.is_last_trimmed) && self.trimmed < self.rules.len()
    }
}

pub(super) fn fit(text: &str) -> Fit {
    if !from_first_rule(text).split_ascii_whitespace().take(2).eq(["R0", "->"]) {
        return Fit::No;
    }
    let (scan, rest) = Scan::of(text);
    // A cut may leave the start of a head.
    let keeps_layout = !rest.trim_end().contains(['\n', '>']) && scan.ends_lines_with_space();
    let has_marks = has_marks(text);
    if keeps_layout && scan.padded_rule().is_some() {
        return if has_marks || scan.has_inner_blanks() { Fit::Sure } else { Fit::Doubtful };
    }
    let is_telling = scan.rules.len() > 1 || has_marks || scan.has_raw_blanks;
    if keeps_layout && is_telling || has_marks && is_respaced(text) {
        return Fit::Sure;
    }
    let is_close = rest.is_empty() || rest.starts_with('R') && scan.has_raw_blanks;
    let may_end_in_space = text.contains("   ") && is_respaced(text);
    if has_marks && is_close || may_end_in_space { Fit::Doubtful } else { Fit::No }
}

/// Whether a rule has terminals that grammar text would drop: punctuation, or a space amid items.
fn has_marks(text: &str) -> bool {
    let is_mark =
        |word: &str| word.len() <= 2 && word != "->" && !word.chars().all(char::is_alphanumeric);
    let has_space = |body: &str| body.starts_with("  ") || body.contains("   ");
    // After a line end that is a terminal, a rule goes on without a head.
    let mut bodies = lines(text).map(|(_, line)| line.split_once("-> ").map_or(line, |it| it.1));
    bodies.any(|body| has_space(body) || body.split(' ').any(is_mark))
}

/// Whether a text is tudocomp's output but for the amount of its white space.
fn is_respaced(text: &str) -> bool {
    let is_item = |word: &str| {
        let is_rule = word.strip_prefix('R').and_then(number).is_some();
        is_rule || word == "->" || word.trim_start_matches('\\').chars().count() <= 1
    };
    let is_line = |line: &str| line.ends_with(is_blank) && line.matches("->").count() <= 1;
    let text = from_first_rule(text);
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.is_empty());
    text.split_ascii_whitespace().all(is_item) && lines.all(is_line)
}

/// Such a line is a line end and spaces among the terminals, unless an editor left it there.
fn first_line_of_spaces(text: &str) -> Option<&str> {
    let is_spaces = |line: &&str| !line.is_empty() && line.bytes().all(|byte| byte == b' ');
    from_first_rule(text).split(['\n', '\r']).find(is_spaces)
}

/// If the user `insists` on this format, every space is taken as tudocomp's own.
pub(super) fn read(text: &str, insists: bool) -> Result<Listing> {
    let (scan, rest) = Scan::of(text);
    if scan.rules.is_empty() || !rest.chars().all(is_blank) {
        let at = Extent::of_part(text, rest);
        if rest.contains("->") && is_respaced(text) {
            let cause = "spaces have been added to this rule or near it, and tudocomp's own are terminals; open the file as tudocomp wrote it";
            return Err(at.error(text, cause));
        }
        let cause = format!("this is not a rule such as R{} -> a b", scan.rules.len());
        return Err(damage(text, at, &cause));
    }
    if let Some(rule) = scan.padded_rule().filter(|_| !insists) {
        let cause = "the spaces after this rule can be terminals, or an editor added them; remove them, or choose the format tudocomp to keep them";
        return Err(rule.head.error(text, cause));
    }
    let is_cut = scan.ends_lines_with_space() && scan.is_last_trimmed;
    let mut listing = Listing { rules: scan.rules, prefix: "R", ..Listing::default() };
    listing.check_whole(text)?;
    if is_cut {
        listing.doubt_last_line(text)?;
    }
    if let Some(line) = first_line_of_spaces(text) {
        let remark = "this line of spaces is read as terminals, as tudocomp prints them";
        listing.warnings.push((Extent::of_part(text, line), remark.into()));
    }
    let ends_lines_with_return = !text.contains('\n') && listing.rules.len() > 1;
    let mut has_underscore = false;
    for item in listing.rules.iter_mut().flat_map(|rule| &mut rule.items) {
        if *item == '_'.into() && !scan.has_raw_blanks {
            *item = ' '.into();
            has_underscore = true;
        } else if *item == '\r'.into() && ends_lines_with_return && !scan.has_escapes {
            *item = '\n'.into();
        }
    }
    if has_underscore && !scan.has_escapes {
        let remark = "_ is taken as a space, which tudocomp may print so";
        listing.warnings.push((listing.rules[0].head, remark.into()));
    }
    Ok(listing)
}
