//! Cuts tokens into rules. A rule begins wherever a word is followed by a sign.
//!
//! A group in parentheses becomes a rule without a name, listed before the rule that holds it, so
//! later passes meet no nesting.

use super::lexer::{Kind, Lexer, Token, has_primed_name};
use super::links::Link;
use super::names::Start;
use super::source::{Extent, Source, excerpt, is_line_end};
use super::{Quoted, WrittenId, links, title};
use crate::error::Result;
use crate::{limits, progress};

/// Parts of all right sides together. Each but one in a rule costs a rule of the normal form.
pub(super) const MOST_PARTS: usize = 2 * limits::RULES;

/// A part of a right side.
#[derive(Clone, Copy)]
pub(super) enum Part {
    /// Names and bare terminals; `flush` if it begins a line without an indent.
    Word {
        extent: Extent,
        flush: bool,
    },
    Quoted(Extent),
    /// Punctuation that is a terminal.
    Mark(Extent),
    Group(WrittenId),
    /// Follows one of the others.
    Exponent(Extent),
    /// A last word such as "where", which may lead to the next rule and not be an item.
    Link(Link),
}

#[derive(Default)]
pub(super) struct Outline {
    /// Each rule's name; empty for a group.
    pub heads: Vec<Extent>,
    parts: Vec<Part>,
    ends: Vec<u32>,
    pub has_quotes: bool,
    /// Whether commas stand between the items of some rule.
    pub has_commas: bool,
    pub titles: Vec<Extent>,
    pub record_names: Vec<Extent>,
}

impl Outline {
    /// The right side of each rule.
    pub fn bodies(&self) -> impl Iterator<Item = &[Part]> {
        let mut start = 0;
        self.ends
            .iter()
            .map(move |&end| &self.parts[std::mem::replace(&mut start, end as usize)..end as usize])
    }

    /// Ends a rule, whose right side is `parts[from..]`.
    fn add(&mut self, head: Extent, parts: &mut Vec<Part>, from: usize) -> WrittenId {
        self.parts.extend(parts.drain(from..));
        self.ends.push(self.parts.len() as u32);
        self.heads.push(head);
        WrittenId(self.heads.len() as u32 - 1)
    }
}

pub(super) fn read(source: &mut Source, start: Start) -> Result<Outline> {
    let text = source.text;
    let mut opening = title::skip(text)?;
    let mut head = None;
    if let Start::Line(extent) = start {
        opening.titles.pop();
        opening.at = extent.start as usize;
        head = Some(Token { kind: Kind::Word, extent, starts_line: true, after_comma: false });
    }
    let mut lexer = Lexer::new(text, opening.at);
    lexer.math = opening.math;
    lexer.primes = has_primed_name(text);
    let mut reader = Reader { text, head, ..Reader::default() };
    reader.all_rules(source, &mut lexer)?;
    for &(extent, remark) in &lexer.remarks {
        source.warn(extent, || remark.into());
    }
    Ok(Outline { titles: opening.titles, record_names: lexer.record_names, ..reader.outline })
}

/// Takes the name before a sign off the end of `tokens`.
fn take_head(text: &str, tokens: &mut Vec<Token>, sign: Token) -> Result<Token> {
    while tokens.pop_if(|token| token.kind == Kind::Filler).is_some() {}
    let name =
        tokens.pop().filter(|name| name.kind == Kind::Word && !name.extent.of(text).contains('$'));
    name.ok_or_else(|| {
        let written = sign.extent.of(text);
        let cause = format!(
            "{written} needs a name of letters and digits before it; write {} for a terminal",
            Quoted(written)
        );
        sign.extent.error(text, cause)
    })
}

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    outline: Outline,
    /// The name of the current rule, and whether a mistake has spoilt its tokens.
    head: Option<Token>,
    is_spoilt: bool,
    /// The parts of the current rule and of its open groups.
    parts: Vec<Part>,
}

impl Reader<'_> {
    fn all_rules(&mut self, source: &mut Source, lexer: &mut Lexer) -> Result<()> {
        let text = self.text;
        let mut tokens = Vec::new();
        loop {
            let next_head = match lexer.next() {
                Ok(None) => break,
                Ok(Some(sign @ Token { kind: Kind::Sign, .. })) => {
                    take_head(text, &mut tokens, sign)
                }
                Ok(Some(token)) => {
                    tokens.push(token);
                    let parts = self.outline.parts.len() + tokens.len();
                    limits::check(parts as u128, MOST_PARTS, "items")
                        .map_err(|error| token.extent.blame(text, error))?;
                    continue;
                }
                Err(error) => Err(error),
            };
            match next_head {
                Ok(next) => self.end_rule(source, &mut tokens, Some(next))?,
                Err(error) => {
                    source.mistake(error)?;
                    let before = text[..lexer.position()].rsplit(is_line_end).next();
                    source.leave_unread(before.unwrap_or_default());
                    source.leave_unread(lexer.skip_line());
                    self.is_spoilt = true;
                }
            }
            if self.outline.heads.len() % 8192 == 8191 {
                progress::report("Reading the grammar", lexer.position(), text.len());
            }
        }
        if self.head.is_none() {
            source.stop_at_mistakes()?;
            let first = tokens.first().map_or(Extent::default(), |token| token.extent);
            return Err(
                first.error(text, "this is not a rule; write a name, = or ->, and its items")
            );
        }
        self.end_rule(source, &mut tokens, None)
    }

    /// A rule with a mistake is kept with no right side, so that its name stays defined.
    fn end_rule(
        &mut self,
        source: &mut Source,
        tokens: &mut Vec<Token>,
        next: Option<Token>,
    ) -> Result<()> {
        if let Some(head) = std::mem::replace(&mut self.head, next) {
            if !self.is_spoilt
                && let Err(error) = self.rule(head, tokens, next)
            {
                source.mistake(error)?;
                self.is_spoilt = true;
            }
            if self.is_spoilt {
                self.parts.clear();
                self.outline.add(head.extent, &mut self.parts, 0);
            }
        }
        self.is_spoilt = false;
        tokens.clear();
        Ok(())
    }

    fn rule(&mut self, head: Token, tokens: &[Token], next: Option<Token>) -> Result<()> {
        let text = self.text;
        let link = next.and_then(|next| links::split_off(text, tokens, next));
        let tokens = match link {
            Some((items, _)) => self.without_fillers(items, None),
            None => self.without_fillers(tokens, next),
        };
        self.outline.has_commas |= tokens.iter().skip(1).any(|token| token.after_comma);
        let mut open = Vec::new();
        for (i, &Token { kind, extent, starts_line, .. }) in tokens.iter().enumerate() {
            let fail = |cause: &str| Err(extent.error(text, cause));
            let following = tokens.get(i + 1).map(|token| token.kind);
            let part = match kind {
                Kind::Word => {
                    let flush = starts_line
                        && i > 0
                        && !text[..extent.start as usize].ends_with([' ', '\t', '\u{a0}']);
                    Part::Word { extent, flush }
                }
                Kind::Quoted => {
                    self.outline.has_quotes = true;
                    Part::Quoted(extent)
                }
                Kind::Escaped => Part::Mark(Extent { start: extent.start + 1, ..extent }),
                Kind::Mark if tokens.len() == 1 && is_plain_mark(extent.of(text)) => {
                    Part::Mark(extent)
                }
                Kind::Exponent if i > 0 && tokens[i - 1].kind == Kind::Exponent => {
                    return fail("two exponents in a row are ambiguous; write (A^2)^3 or A^{2^3}");
                }
                Kind::Exponent if i == 0 || tokens[i - 1].kind == Kind::Open => {
                    return fail("this exponent follows nothing; write what it repeats, as in A^5");
                }
                Kind::Exponent => Part::Exponent(extent),
                Kind::Open if following == Some(Kind::Close) => {
                    return fail("these parentheses are empty; write '()' for terminals");
                }
                Kind::Open => {
                    open.push((self.parts.len(), extent));
                    continue;
                }
                Kind::Close => match open.pop() {
                    Some((from, _)) if following == Some(Kind::Exponent) => {
                        Part::Group(self.outline.add(Extent::default(), &mut self.parts, from))
                    }
                    Some((_, opener)) => {
                        let cause = "parentheses only group for a power, as in (ab)^3; \
                                     remove them, or write '(' and ')' for terminals";
                        return Err(opener.to(extent).error(text, cause));
                    }
                    None => return fail("this ) closes nothing; write ')' for a terminal"),
                },
                Kind::Filler | Kind::Mark | Kind::Sign => return fail(&stray(extent.of(text))),
            };
            self.parts.push(part);
        }
        if let Some(&(_, opener)) = open.last() {
            return Err(
                opener.error(text, "this ( is not closed; add ), or write '(' for a terminal")
            );
        }
        if self.parts.is_empty() {
            let cause = format!(
                "{} has an empty right side; give it a name or a terminal, in quotes if it is punctuation or a space",
                excerpt(head.extent.of(text))
            );
            return Err(head.extent.error(text, cause));
        }
        self.parts.extend(link.map(|(_, link)| Part::Link(link)));
        self.outline.add(head.extent, &mut self.parts, 0);
        let rules = self.outline.heads.len() as u128;
        limits::check(rules, limits::RULES, "rules").map_err(|error| head.extent.blame(text, error))
    }

    /// A right side without the `&` of a LaTeX table, and the full stop or "and" of a sentence.
    fn without_fillers<'t>(&self, mut tokens: &'t [Token], next: Option<Token>) -> &'t [Token] {
        if let [first, rest @ ..] = tokens
            && first.extent.of(self.text) == "&"
        {
            tokens = rest;
        }
        if let ([_, .., last], Some(next)) = (tokens, next)
            && matches!(last.extent.of(self.text), "and" | "{and}")
            && (last.after_comma || !next.starts_line && !next.after_comma)
        {
            tokens = &tokens[..tokens.len() - 1];
        }
        while let [rest @ .., Token { kind: Kind::Filler, .. }] = tokens {
            tokens = rest;
        }
        tokens
    }
}

/// Whether punctuation that is a whole right side can only be meant as a terminal.
fn is_plain_mark(mark: &str) -> bool {
    mark.chars().count() == 1 && !mark.starts_with(|c: char| c == '…' || c.is_control())
}

fn stray(mark: &str) -> String {
    let quoted = Quoted(mark);
    match mark {
        "|" | "∣" | "\\mid" => format!(
            "{mark} offers alternatives, but a rule of an SLP has one right side; keep one, or write '|' for a terminal"
        ),
        "…" | "⋯" | "\\dots" | "\\ldots" | "\\cdots" | "..." => {
            "dots cannot stand for rules or items; write them out, or use a power such as A^5"
                .into()
        }
        "\\epsilon" | "\\varepsilon" | "\\lambda" => super::bare::EMPTY_WORD.into(),
        "[" => "[ has no meaning here; write A^[2] B for an overlap, or '[' for a terminal".into(),
        "." => "a full stop only ends a rule; write · to join items, or '.' for a terminal".into(),
        _ if mark.len() > 1 && mark.starts_with('\\') => {
            format!(
                "the LaTeX command {} is not known; type the symbol itself, in quotes",
                excerpt(mark)
            )
        }
        _ => format!("{quoted} has no meaning here; remove it, or put it in quotes for a terminal"),
    }
}
