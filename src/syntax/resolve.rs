//! Turns right sides into terms: rules and stretches of terminals, each perhaps with an exponent.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::bare::{EMPTY_WORD, Style, Verdict};
use super::exponent::{self, Exponent};
use super::lexer::Token;
use super::links::Link;
use super::names::{Names, canonical};
use super::outline::{Outline, Part};
use super::source::{Extent, Source, excerpt, is_line_end};
use super::strangers::{self, Strangers};
use super::{Form, Quoted, WrittenId, quoted};
use crate::error::Result;

#[derive(Clone, Copy)]
pub(super) enum Term {
    Rule(WrittenId),
    /// A stretch of [`Bodies::terminals`].
    Text(Extent),
    /// Applies to the term before it; an index into [`Bodies::exponents`].
    Exponent(u32),
}

/// The right sides of all rules.
#[derive(Default)]
pub(super) struct Bodies {
    terms: Vec<Term>,
    ends: Vec<u32>,
    pub terminals: String,
    pub exponents: Vec<Exponent>,
}

impl Bodies {
    pub fn of(&self, id: WrittenId) -> &[Term] {
        let start = id.index().checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.terms[start as usize..self.ends[id.index()] as usize]
    }

    fn push_text(&mut self, text: &str) {
        let start = self.terminals.len();
        self.terminals.push_str(text);
        self.terms.push(Term::Text(Extent::new(start, self.terminals.len())));
    }

    /// Makes the last symbol of bare text a term of its own, since `ab^2` is `abb`.
    fn detach_last_symbol(&mut self) {
        if let Some(Term::Text(text)) = self.terms.last_mut()
            && let Some((at @ 1.., _)) = text.of(&self.terminals).char_indices().next_back()
        {
            let last = Extent { start: text.start + at as u32, end: text.end };
            text.end = last.start;
            self.terms.push(Term::Text(last));
        }
    }
}

/// `expansions` lists, in order, the rules whose last part is to be left out.
pub(super) fn resolve(
    source: &mut Source,
    outline: &Outline,
    names: &Names,
    expansions: &[WrittenId],
) -> Result<Bodies> {
    let mut resolver = Resolver {
        source,
        outline,
        names,
        has_bare_words: OnceCell::new(),
        style: OnceCell::new(),
        bodies: Bodies::default(),
        doubt: None,
        missing: FxHashSet::default(),
        strangers: Strangers::default(),
    };
    let mut expansions = expansions.iter().peekable();
    for (parts, id) in outline.bodies().zip(0..) {
        let left_out = usize::from(expansions.next_if_eq(&&WrittenId(id)).is_some());
        resolver.body(&parts[..parts.len() - left_out])?;
    }
    resolver.strangers.warn(resolver.source, &resolver.bodies.terminals);
    Ok(resolver.bodies)
}

struct Resolver<'a, 's> {
    source: &'a mut Source<'s>,
    outline: &'a Outline,
    names: &'a Names,
    has_bare_words: OnceCell<bool>,
    /// Needed only where a word is not a name.
    style: OnceCell<Style<'a>>,
    bodies: Bodies,
    /// The first word of the current rule that might be a name.
    doubt: Option<Extent>,
    /// The undefined names so far. Each is one mistake, however often it is used.
    missing: FxHashSet<String>,
    strangers: Strangers,
}

impl<'a> Resolver<'a, '_> {
    fn style(&self) -> &Style<'a> {
        self.style.get_or_init(|| Style::of(self.names))
    }

    // Not inlined, as a browser optimises a function only for its next call, and the caller has none.
    #[inline(never)]
    fn body(&mut self, parts: &[Part]) -> Result<()> {
        let text = self.source.text;
        let start = self.bodies.terms.len();
        for (i, &part) in parts.iter().enumerate() {
            match part {
                Part::Word { extent, flush } => {
                    let word = canonical(extent.of(text));
                    if let Some(id) = self.names.get(&word) {
                        self.bodies.terms.push(Term::Rule(id));
                        continue;
                    }
                    let terminals = self.bodies.terminals.len();
                    self.split(&word, extent, parts.len() == 1)?;
                    let added = terminals..self.bodies.terminals.len();
                    if added.is_empty() {
                        continue;
                    }
                    if flush {
                        self.continuation(extent, &parts[i + 1..])?;
                    }
                    // Braces, as in `\mathtt{word}`, mark terminals as well as quotes do.
                    if !extent.of(text).starts_with('{') {
                        let rule = self.bodies.ends.len();
                        self.strangers.note(rule, &word, parts.len() == 1, extent, added);
                    }
                }
                Part::Link(link) => self.link(link, start)?,
                Part::Quoted(extent) => {
                    let terminals = &mut self.bodies.terminals;
                    let start = terminals.len();
                    quoted::read(text, extent.start as usize, |symbol| terminals.push(symbol))?;
                    self.bodies.terms.push(Term::Text(Extent::new(start, terminals.len())));
                }
                Part::Mark(extent) => self.bodies.push_text(extent.of(text)),
                Part::Group(id) => self.bodies.terms.push(Term::Rule(id)),
                Part::Exponent(extent) => {
                    let exponent = exponent::read(text, extent.start as usize)?;
                    if let (Form::Power, Part::Word { extent, .. }) = (exponent.form, parts[i - 1])
                        && !extent.of(text).starts_with('{')
                    {
                        self.bodies.detach_last_symbol();
                    }
                    self.bodies.terms.push(Term::Exponent(self.bodies.exponents.len() as u32));
                    self.bodies.exponents.push(exponent);
                }
            }
        }
        if let Some(extent) = self.doubt.take()
            && (self.outline.has_quotes || self.uses_name(start))
        {
            let word = canonical(extent.of(text));
            self.undefined(&word, 0..word.len(), extent)?;
        }
        self.bodies.ends.push(self.bodies.terms.len() as u32);
        Ok(())
    }

    /// Whether the rule whose terms begin at `start` has a name among them.
    fn uses_name(&self, start: usize) -> bool {
        let is_name =
            |term: &Term| matches!(*term, Term::Rule(id) if !self.names.name(id).is_empty());
        self.bodies.terms[start..].iter().any(is_name)
    }

    /// Whether words of a language are among the grammar's bare terminals.
    fn has_bare_words(&self) -> bool {
        let is_bare_word = |part: &Part| {
            let Part::Word { extent, .. } = part else { return false };
            let word = extent.of(self.source.text);
            strangers::is_word(word) && self.names.longest_prefix(word).is_none()
        };
        *self.has_bare_words.get_or_init(|| self.outline.bodies().flatten().any(is_bare_word))
    }

    /// At the end of a line, "with" is text in `A = come with` and leads on in `S = A A with`.
    fn link(&mut self, Link { word, is_set_off }: Link, start: usize) -> Result<()> {
        let Token { extent, starts_line, after_comma, .. } = word;
        let is_set_off = is_set_off || after_comma && !self.outline.has_commas;
        let word = canonical(extent.of(self.source.text));
        if let Some(id) = self.names.get(&word) {
            self.bodies.terms.push(Term::Rule(id));
            return Ok(());
        }
        if is_set_off
            || (starts_line || after_comma || self.uses_name(start)) && !self.has_bare_words()
        {
            self.source.warn(extent, || {
                format!(
                    "\"{word}\" is taken to lead to the next rule; quote it to make it terminals"
                )
            });
            return Ok(());
        }
        self.source.warn(extent, || {
            format!(
                "\"{word}\" is read as terminals; put a colon after it to lead to the next rule"
            )
        });
        self.split(&word, extent, false)
    }

    /// Reads a word that is not one name as names run together, with terminals between them.
    fn split(&mut self, word: &str, extent: Extent, alone: bool) -> Result<()> {
        let (mut at, mut bare_from) = (0, 0);
        while let Some(symbol) = word[at..].chars().next() {
            let rest = &word[at..];
            let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
            let whole = |&(_, len): &(_, usize)| {
                !(is_number(&rest[len..]) && self.style().is_stem(&rest[..len]))
            };
            if let Some((id, len)) = self.names.longest_prefix(rest).filter(whole) {
                self.bare(word, bare_from..at, extent, alone)?;
                self.bodies.terms.push(Term::Rule(id));
                at += len;
                bare_from = at;
            } else {
                at += rest.bytes().take_while(u8::is_ascii_digit).count().max(symbol.len_utf8());
            }
            let terms = self.bodies.terms.len() as u128;
            crate::limits::check(terms, super::outline::MOST_PARTS, "items")
                .map_err(|error| extent.blame(self.source.text, error))?;
        }
        self.bare(word, bare_from..at, extent, alone)
    }

    fn bare(&mut self, word: &str, piece: Range<usize>, extent: Extent, alone: bool) -> Result<()> {
        if piece.is_empty() {
            return Ok(());
        }
        if matches!(word, "ε" | "ϵ" | "λ") {
            return self.source.mistake(extent.error(self.source.text, EMPTY_WORD));
        }
        let written = extent.of(self.source.text);
        let braces = if written.starts_with('{') { 2 } else { 0 };
        let subscripted = written.len() != word.len() + braces;
        match self.style().judge(word, piece.clone(), subscripted, alone) {
            Verdict::Undefined(name) => return self.undefined(word, name, extent),
            Verdict::Doubtful => self.doubt = self.doubt.or(Some(extent)),
            Verdict::Terminals => {}
        }
        self.bodies.push_text(&word[piece]);
        Ok(())
    }

    /// Terminals at the start of a line belong to the rule above, unless they read like a sentence,
    /// or like a closing word or a page number below a rule that is complete without them.
    fn continuation(&mut self, first: Extent, following: &[Part]) -> Result<()> {
        let text = self.source.text;
        let is_word = |word: Extent| {
            word.of(text).chars().all(char::is_alphabetic)
                && self.names.get(word.of(text)).is_none()
        };
        let stray = match (following.first(), &self.bodies.terms[..]) {
            (Some(&Part::Word { extent: second, .. }), _) if is_word(first) && is_word(second) => {
                Some(first.to(second))
                    .filter(|both| both.range().len() > 5 && !both.of(text).contains(is_line_end))
            }
            (None, [.., Term::Rule(_), Term::Text(last)])
                if last.range().len() == first.range().len() =>
            {
                Some(first).filter(|word| word.of(text).chars().nth(1).is_some())
            }
            _ => None,
        };
        if let Some(line) = stray {
            let cause = "this line is not a rule; start it with # for a comment, \
                         or indent it to continue the rule above";
            return self.source.mistake(line.error(text, cause));
        }
        self.source
            .warn(first, || "this line continues the rule above; indent it to say so".into());
        Ok(())
    }

    fn undefined(&mut self, word: &str, name: Range<usize>, mut extent: Extent) -> Result<()> {
        if extent.of(self.source.text) == word {
            extent =
                Extent::new(extent.start as usize + name.start, extent.start as usize + name.end);
        }
        let name = &word[name];
        if !self.missing.insert(name.into()) || self.source.may_have_missed(name) {
            return Ok(());
        }
        let other_case =
            self.names.iter().find(|other| other.eq_ignore_ascii_case(name) && name.len() > 1);
        let remedy = match other_case.or_else(|| self.style().misspelt(name)) {
            Some(other) => format!("write {other} if you mean that rule"),
            None => "add a rule for it".into(),
        };
        let name = excerpt(name);
        let cause = format!(
            "{name} is not defined; {remedy}, or quote it as {} for terminals",
            Quoted(&name)
        );
        self.source.mistake(extent.error(self.source.text, cause))
    }
}
