//! A rule's expansion, written in a column beside it: `A -> B c      abc`.
//!
//! Read as an item, it would double the rule's text. So the grammar is first read without such
//! words, and they stay out if every rule has one and each is the text of its rule.

use super::names::Names;
use super::outline::{Outline, Part};
use super::source::{Extent, Source, is_blank, is_line_end};
use super::{WrittenId, build, resolve};
use crate::index::Engine;
use crate::span::{Pos, Span};

/// Columns that are compared letter by letter. Of the others, only the length is.
const MOST_COMPARED: usize = 1000;

/// The last word of a rule, where it is set apart.
struct Column {
    rule: WrittenId,
    word: Extent,
    /// Whether the gap before it is more than a slip of the space bar.
    is_far: bool,
}

/// In the order of the rules.
fn find(text: &str, outline: &Outline, names: &Names) -> Vec<Column> {
    let gap_before = |word: Extent| {
        let before = &text[..word.start as usize];
        &before[before.trim_end_matches(is_blank).len()..]
    };
    let column = |(parts, rule): (&[Part], u32)| {
        let &[.., previous, Part::Word { extent: word, .. }] = parts else { return None };
        let gap = gap_before(word);
        // A paste from a web page may have lost the padding of Sequitur's numbered rules.
        let head = outline.heads[rule as usize].of(text);
        let is_numbered = parts.len() > 2 && head.starts_with(|c: char| c.is_ascii_digit());
        if (gap.is_empty() || gap == " " && !is_numbered) || gap.contains(is_line_end) {
            return None;
        }
        let (Part::Word { extent: previous, .. } | Part::Quoted(previous)) = previous else {
            return None;
        };
        let is_set_apart = gap != gap_before(previous) && (gap == "\t" || gap.chars().count() > 1);
        let is_text = word.of(text).chars().count() > 1 && names.get(word.of(text)).is_none();
        let is_far = is_set_apart && gap != "  ";
        (is_text && (is_set_apart || is_numbered)).then_some(Column {
            rule: WrittenId(rule),
            word,
            is_far,
        })
    };
    outline.bodies().zip(0..).filter_map(column).collect()
}

/// The rules whose last word is their expansion, in order. Warns of every word that may be one.
pub(super) fn expansions(
    source: &mut Source,
    outline: &Outline,
    names: &Names,
    engine: Engine,
) -> Vec<WrittenId> {
    let text = source.text;
    let columns = find(text, outline, names);
    if columns.is_empty() || source.has_mistakes() {
        return Vec::new();
    }
    let rules: Vec<_> = columns.iter().map(|column| column.rule).collect();
    let mut trial = Source::new(text);
    let without = resolve::resolve(&mut trial, outline, names, &rules)
        .and_then(|bodies| build::build(&mut trial, &outline.heads, names, bodies, engine));
    let Ok((grammar, written)) = without else { return Vec::new() };
    let starts = grammar.first_starts();
    let is_expansion = |&(i, column): &(usize, &Column)| {
        let word = column.word.of(text);
        written.rule(column.rule).is_some_and(|rule| {
            let start = starts[rule.index()];
            let span = Span::new(start, start + grammar.len_of(rule));
            span.len() == word.chars().count() as Pos
                && (i >= MOST_COMPARED || grammar.symbols(span).eq(word.chars()))
        })
    };
    let equal: Vec<_> = columns.iter().enumerate().filter(is_expansion).map(|(_, it)| it).collect();
    let is_table = equal.len() == columns.len() && equal.len() + 1 >= names.iter().count();
    if is_table && equal.iter().any(|column| column.is_far) {
        source.warn(equal[0].word, || "the expansions beside the rules are skipped".into());
        return rules;
    }
    for column in equal {
        source.warn(column.word, || {
            "this repeats the text before it; if it is the rule's expansion, put # before it".into()
        });
    }
    Vec::new()
}
