//! Rules whose sign is missing or mistyped, as in `D C E` and `D - C E`.
//!
//! Such a rule joins the one above it, and its name stays undefined, so the passes blame other lines.
//! Here these rules are found by their looks, and the text is read again with the signs put in.
//! Only what is still wrong then is a mistake of another line.

use rustc_hash::FxHashMap;

use super::bare::{Style, Verdict};
use super::lexer::{self, Kind, Token};
use super::markup::{list_marker, marker};
use super::names::{Names, Start, canonical, stem};
use super::passes::Parsed;
use super::source::{
    Extent, MOST_MISTAKES, Source, excerpt, is_blank, is_line_end, lines, replaced,
};
use super::{start, strangers, title};
use crate::error::{Error, ErrorKind, Result};
use crate::index::Engine;

/// A longer text that can be read is not searched for slips, since nobody has typed it.
const LONGEST_TYPED: usize = 1 << 15;
/// Each doubtful slip is tested by reading the whole text again.
const MOST_DOUBTFUL: usize = 8;

#[derive(Clone, Copy)]
struct Slip {
    name: Extent,
    /// What stands in the place of the sign. It is empty if the sign is missing.
    sign: Extent,
    evidence: Evidence,
}

#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// It would be a mistake as anything else.
    Sure,
    /// It starts as a rule would, but may be terminals or a title.
    Likely,
    /// It starts with something that could be a name.
    Slight,
}

/// Reads grammar text, and blames a rule without a proper sign for what follows from that.
pub(super) fn read(text: &str, engine: Engine) -> Result<Parsed> {
    let mut parsed = match start::read_any(text, engine) {
        Ok(parsed) => parsed,
        Err(error) if error.kind() == ErrorKind::Syntax => {
            return Err(explain(text, engine, error));
        }
        Err(error) => return Err(error),
    };
    let slips = if text.len() <= LONGEST_TYPED { find(text).1 } else { Vec::new() };
    for slip in slips.into_iter().filter(|slip| slip.evidence != Evidence::Slight) {
        if mistakes_without(text, engine, &[slip]).is_empty() {
            let name = excerpt(slip.name.of(text));
            let doubt = format!(
                "the sign after {name} may be missing or mistyped; write = if this is a rule"
            );
            parsed.written.warn(slip.name.location(text), &doubt);
        }
    }
    Ok(parsed)
}

fn explain(text: &str, engine: Engine, error: Error) -> Error {
    let (has_rules, found) = find(text);
    // Where no line has a sign, it takes a whole grammar to show that these are rules at all.
    let (mut slips, doubtful): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|slip| slip.evidence == Evidence::Sure || !has_rules);
    let mut others = match slips.is_empty() {
        true => error.mistakes().to_vec(),
        false => mistakes_without(text, engine, &slips),
    };
    for slip in doubtful {
        let more = [&slips[..], &[slip]].concat();
        let left = mistakes_without(text, engine, &more);
        if left.len() < others.len() {
            (slips, others) = (more, left);
        }
    }
    let has_marks = slips.iter().all(|slip| !slip.sign.range().is_empty());
    if slips.is_empty() || !has_rules && !has_marks && !others.is_empty() {
        return error;
    }
    let line = |error: &Error| error.location().map(|place| place.line);
    let mut all: Vec<Error> = slips.iter().map(|slip| slip.error(text)).collect();
    others.retain(|other| all.iter().all(|slip| line(slip) != line(other)));
    all.extend(others);
    all.sort_by_key(|error| error.location().map(|place| (place.line, place.column)));
    all.truncate(MOST_MISTAKES);
    all[0].clone().among(all)
}

/// The mistakes that are left once these rules have their signs.
fn mistakes_without(text: &str, engine: Engine, slips: &[Slip]) -> Vec<Error> {
    let mut changes: Vec<_> = slips.iter().map(|slip| (slip.sign, " = ".to_owned())).collect();
    changes.sort_unstable();
    let mended = start::read_any(&replaced(text, changes), engine);
    mended.err().map_or(Vec::new(), |error| error.mistakes().to_vec())
}

impl Slip {
    fn error(self, text: &str) -> Error {
        let name = excerpt(self.name.of(text));
        match self.sign.of(text) {
            "" => self.name.error(
                text,
                format!(
                    "the sign after {name} is missing; write = or -> there, or # before a remark"
                ),
            ),
            sign => self.sign.error(
                text,
                format!(
                    "the sign after {name} is mistyped; write = or -> in place of {}",
                    excerpt(sign)
                ),
            ),
        }
    }
}

/// Whether the text has any rule with a sign, and its slips in order.
fn find(text: &str) -> (bool, Vec<Slip>) {
    let mut heads = Vec::new();
    for clause in clauses(text) {
        let is_head = |pair: &&[Token]| pair[0].kind == Kind::Word && pair[1].kind == Kind::Sign;
        heads.extend(clause.windows(2).filter(is_head).map(|pair| pair[0].extent));
    }
    let Ok(names) = Names::of(&mut Source::new(text), &heads, Start::Unused) else {
        return (true, Vec::new());
    };
    let mut uses = FxHashMap::default();
    if text.len() <= LONGEST_TYPED {
        for Token { extent, .. } in lexer::tokens(text).filter(|token| !token.starts_line) {
            uses.entry(extent.of(text)).or_insert([extent; 2])[1] = extent;
        }
    }
    let judge = Judge { text, style: Style::of(&names), names: &names, heads: &heads, uses };
    let mut doubtful = 0;
    let is_within_limit = |slip: &Slip| {
        doubtful += usize::from(slip.evidence != Evidence::Sure);
        slip.evidence == Evidence::Sure || doubtful <= MOST_DOUBTFUL || heads.is_empty()
    };
    let slips = clauses(text).filter_map(|clause| judge.slip(&clause)).filter(is_within_limit);
    (!heads.is_empty(), slips.take(MOST_MISTAKES).collect())
}

/// The tokens, cut wherever a rule could begin: at a line, a comma or a semicolon.
fn clauses(text: &str) -> impl Iterator<Item = Vec<Token>> {
    // The lexer knows the marker of a list's item only by the sign that follows it.
    let is_list = lines(text).take(12).any(|(_, line)| list_marker(line) > 0);
    let mut tokens = lexer::tokens(text).peekable();
    std::iter::from_fn(move || {
        let mut clause = vec![tokens.next()?];
        let goes_on = |it: &Token| it.kind == Kind::Sign || !(it.starts_line || it.after_comma);
        clause.extend(std::iter::from_fn(|| tokens.next_if(goes_on)));
        if is_list && clause[0].starts_line {
            let start = clause[0].extent.start;
            let after_marker = start + marker(&text[start as usize..]) as u32;
            clause.retain(|token| token.extent.start >= after_marker);
            clause.iter_mut().take(1).for_each(|first| first.starts_line = true);
        }
        Some(clause)
    })
}

struct Judge<'a> {
    text: &'a str,
    names: &'a Names,
    style: Style<'a>,
    /// The names of the rules that have a sign, in order.
    heads: &'a [Extent],
    /// The first and the last use of each word as an item, if the text is one that was typed.
    uses: FxHashMap<&'a str, [Extent; 2]>,
}

impl Judge<'_> {
    fn slip(&self, clause: &[Token]) -> Option<Slip> {
        let (&first, rest) = clause.split_first().filter(|(first, _)| first.kind == Kind::Word)?;
        let is_mark = |token: &&Token| match token.kind {
            Kind::Sign | Kind::Mark => true,
            Kind::Word => !token.extent.of(self.text).contains(char::is_alphanumeric),
            _ => false,
        };
        let (marks, items) = rest.split_at(rest.iter().take_while(is_mark).count());
        let no_sign = Extent { start: first.extent.end, ..first.extent };
        // The lexer may have dropped the first piece of the sign, as it does the tilde of `~>`.
        let sign = marks.last().map_or(no_sign, |last| {
            let gap = no_sign.to(last.extent).of(self.text);
            Extent::of_part(self.text, gap.trim_start_matches(|c| is_blank(c) || c == '&'))
        });
        let slip = |sign, evidence| Slip { name: first.extent, sign, evidence };
        if marks.iter().any(|mark| mark.kind == Kind::Sign) {
            return self.is_garbled(marks, items).then(|| slip(sign, Evidence::Sure));
        }
        let is_inside_title = !first.starts_line && self.is_title(first);
        if is_inside_title || items.iter().any(|item| item.kind == Kind::Sign) {
            return None;
        }
        let is_continuation = marks.is_empty() && first.starts_line && self.is_indented(first);
        if rest.is_empty() {
            return self.lone_word(first).filter(|_| !is_continuation);
        }
        // In `D +`, the mark is the rule's terminal.
        let sign = if items.is_empty() { no_sign } else { sign };
        let evidence = self.evidence(first, !marks.is_empty(), items)?;
        match is_continuation {
            true => self.is_used_by_other_rule(first).then(|| slip(sign, Evidence::Slight)),
            false => Some(slip(sign, evidence)),
        }
    }

    /// Whether marks with a sign among them are more than that sign and a terminal, as `==` and `<=` are.
    fn is_garbled(&self, marks: &[Token], items: &[Token]) -> bool {
        let [first, second, ..] = marks else { return false };
        // A title may be underlined with equals signs, and in `A = + B = -` the mark is a terminal.
        if items.is_empty() || items.get(1).is_some_and(|item| item.kind == Kind::Sign) {
            return false;
        }
        let clings_to_sign = second.kind == Kind::Mark
            && second.extent.start == first.extent.end
            && self.text[second.extent.end as usize..].starts_with(is_blank);
        first.kind != Kind::Sign
            || second.kind == Kind::Sign
            || second.extent.of(self.text) == ">"
            || clings_to_sign
    }

    /// How surely a word that has no sign after it, but marks or items, is the name of a rule.
    fn evidence(&self, first: Token, has_marks: bool, items: &[Token]) -> Option<Evidence> {
        let word = canonical(first.extent.of(self.text));
        if self.names.get(&word).is_some() {
            return None;
        }
        let verdict = self.style.judge(&word, 0..word.len(), false, false);
        let is_undefined = matches!(&verdict, Verdict::Undefined(name) if name.len() == word.len());
        let is_doubtful = matches!(verdict, Verdict::Doubtful);
        let letter = stem(&word).parse::<char>().ok();
        let is_capital = letter.is_some_and(char::is_uppercase);
        let is_mistake = match self.is_title(first) {
            true => title::is_broken_rule(self.line_from(first), self.names),
            false => has_marks || is_undefined && self.names.longest_prefix(&word).is_none(),
        };
        let is_short = is_capital || letter.is_some() && first.starts_line && has_marks;
        if is_mistake && (is_undefined || is_doubtful || is_short) {
            return Some(Evidence::Sure);
        }
        // "Rule" or "Example" opens a title, and in `a X b X` the first letter is a terminal.
        let is_title_word = word.starts_with(char::is_uppercase) || word.len() < 3;
        let is_long = word.len() > 2 || has_marks || self.heads.is_empty();
        let is_name =
            |item: &Token| self.names.get(&canonical(item.extent.of(self.text))).is_some();
        let is_prose =
            |item: &Token| strangers::is_word(item.extent.of(self.text)) && !is_name(item);
        let is_sentence = matches!(&*word, "A" | "I") && items.first().is_some_and(is_prose);
        let has_items_of_rule = items.iter().any(is_name) && !items.iter().any(is_prose);
        let may_be_head = is_doubtful && has_marks || self.is_title(first) && !is_title_word;
        let has_shape = is_capital && !is_sentence || may_be_head && has_items_of_rule;
        if has_shape || first.starts_line && is_long && self.is_used_on_other_line(first) {
            return Some(Evidence::Likely);
        }
        let may_be_name = is_undefined || is_doubtful || is_capital && !self.heads.is_empty();
        may_be_name.then_some(Evidence::Slight)
    }

    /// A word alone on its line is a name with nothing after it yet, or a rule with no spaces, as `Bab` is.
    fn lone_word(&self, first: Token) -> Option<Slip> {
        let word = first.extent.of(self.text);
        if !first.starts_line || self.names.longest_prefix(&canonical(word)).is_some() {
            return None;
        }
        let Verdict::Undefined(name) = self.style.judge(word, 0..word.len(), false, false) else {
            return None;
        };
        let end = first.extent.start + name.end as u32;
        let is_named_elsewhere = || self.text.matches(&word[..name.end]).nth(1).is_some();
        let is_remark = self.is_title(first) || strangers::is_word(word);
        let is_rule = name.start == 0 && (!is_remark || is_named_elsewhere());
        let is_sure = end == first.extent.end && !self.is_title(first);
        is_rule.then_some(Slip {
            name: Extent { end, ..first.extent },
            sign: Extent { start: end, end },
            evidence: if is_sure { Evidence::Sure } else { Evidence::Slight },
        })
    }

    fn is_title(&self, token: Token) -> bool {
        self.heads.first().is_none_or(|head| token.extent.start < head.start)
    }

    fn line_from(&self, token: Token) -> &str {
        self.text[token.extent.start as usize..].split(is_line_end).next().unwrap_or_default()
    }

    /// Whether a line starts clearly to the right of the rule above it.
    fn is_indented(&self, first: Token) -> bool {
        let indent = |at: Extent| -> usize {
            let line =
                self.text[..at.start as usize].rsplit(is_line_end).next().unwrap_or_default();
            let blanks = line.chars().take_while(|&symbol| is_blank(symbol));
            blanks.map(|blank| if blank == '\t' { 4 } else { 1 }).sum()
        };
        let above = self.heads[..self.heads.partition_point(|head| *head < first.extent)].last();
        above.is_some_and(|&head| indent(first.extent) > indent(head) + 1)
    }

    /// The first and the last place where a word is an item inside a line.
    fn uses(&self, word: Token) -> impl Iterator<Item = Extent> {
        self.uses.get(word.extent.of(self.text)).into_iter().flatten().copied()
    }

    fn is_used_on_other_line(&self, first: Token) -> bool {
        let own_line = Extent::of_part(self.text, self.line_from(first));
        self.uses(first).any(|at| at.start < own_line.start || at.start > own_line.end)
    }

    /// Whether a word is an item of a rule other than the one that its line continues.
    fn is_used_by_other_rule(&self, first: Token) -> bool {
        let rule_of = |at: Extent| self.heads.partition_point(|head| *head < at);
        self.uses(first).any(|at| rule_of(at) != rule_of(first.extent))
    }
}
