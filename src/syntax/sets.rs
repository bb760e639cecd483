//! A grammar as a textbook defines it: `G = (V, Σ, P, S)`, `V = {S, A}`, `P = {S → AA, A → ab}`.
//! Only the rules and the start matter, so the rest is overwritten with spaces.

use std::ops::Range;

use super::lexer::{self, Kind, Token};
use super::links;
use super::names::canonical;
use super::respelling::Respelling;
use super::source::{Extent, is_blank, is_line_end, replaced};

/// Nobody writes a longer grammar in this way.
const LONGEST: usize = 1 << 20;
/// The first definition is within so many symbols of the top.
const FIRST_SYMBOLS: usize = 4096;
/// A text with more brackets after its signs than these has them for another reason.
const MOST_DEFINITIONS: usize = 16;
const BRACKETS: [(&str, &str); 6] =
    [("{", "}"), ("(", ")"), ("[", "]"), ("⟨", "⟩"), ("langle", "rangle"), ("<", ">")];

/// A name, a sign, and something in brackets.
struct Definition {
    name: Extent,
    sign: Extent,
    /// What the brackets hold, and where the closing one ends.
    inside: Range<usize>,
    end: usize,
    shape: Shape,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// `P = {S → AA, A → ab}`, in any brackets.
    Rules,
    /// `G = (V, Σ, P, S)`, perhaps with the sets written out in it.
    Tuple,
    /// `V = {S, A}`, which can also be a rule with braces for layout.
    Symbols,
}

pub(super) fn without_sets(text: &str) -> Option<Respelling> {
    let opens = |(at, symbol)| matches!(symbol, '=' | ':') && opener(&text[at + 1..]).is_some();
    if text.len() > LONGEST || !text.char_indices().take(FIRST_SYMBOLS).any(opens) {
        return None;
    }
    let tokens: Vec<Token> = lexer::tokens(text).collect();
    let bracketed = (1..tokens.len()).filter(|&at| is_defining(text, tokens[at]));
    let mut definitions: Vec<_> =
        bracketed.take(MOST_DEFINITIONS).filter_map(|at| definition(text, &tokens, at)).collect();

    let is_rule = |it: &&[Token]| {
        it[1].kind == Kind::Sign && definitions.iter().all(|other| other.sign != it[1].extent)
    };
    let rules: Vec<&[Token]> = tokens.windows(2).filter(is_rule).collect();
    let first_rule = rules.first()?[0].extent.start as usize;
    let has_arrows = rules.iter().all(|rule| rule[1].extent.of(text) != "=");
    let is_formal = definitions.iter().any(|it| it.shape != Shape::Symbols);
    definitions.retain(|it| {
        let name = it.name.of(text);
        let mentions = tokens.iter().filter(|token| token.extent.of(text).contains(name));
        match is_formal {
            true => it.shape != Shape::Symbols || has_arrows || is_name_of_set(name),
            false => has_arrows && is_name_of_set(name) && mentions.count() == 1,
        }
    });

    let at = definitions.first()?.name;
    let mut skipped = Vec::new();
    for definition in &definitions {
        skipped.extend(stretches(text, definition, &rules));
    }
    // Whatever leads from the first definition to the rules is the sentence that joins them.
    let line_start = text[..at.start as usize].trim_end_matches(|c| !is_line_end(c)).len();
    if (at.start as usize) < first_rule {
        skipped.push(line_start..first_rule);
    }
    let tuple = definitions.iter().find(|it| it.shape == Shape::Tuple);
    Some(Respelling {
        text: blanked(text, skipped),
        at,
        is_likelier: true,
        if_taken: "this is taken as a part of the grammar's definition, of which only the rules and the start are read",
        if_left: "this is read as a rule; if it is a set of the grammar's definition, remove it",
        start: tuple.and_then(|tuple| start_of(text, tuple, &definitions)),
    })
}

fn is_defining(text: &str, sign: Token) -> bool {
    matches!(sign.extent.of(text), "=" | ":=" | "≔" | ":")
        && opener(&text[sign.extent.end as usize..]).is_some()
}

/// The brackets that open at the start of `rest`, after any LaTeX, and what follows the first.
fn opener(rest: &str) -> Option<((&'static str, &'static str), &str)> {
    let rest = rest.trim_start_matches(|c| is_blank(c) || "$&".contains(c));
    let rest = rest.strip_prefix("\\left").unwrap_or(rest);
    let rest = rest.strip_prefix('\\').unwrap_or(rest);
    BRACKETS.iter().find_map(|&pair| Some((pair, rest.strip_prefix(pair.0)?)))
}

/// The definition whose sign is `tokens[at]`.
fn definition(text: &str, tokens: &[Token], at: usize) -> Option<Definition> {
    let (name, sign) = (tokens[at - 1].extent, tokens[at].extent);
    let ((open, close), rest) = opener(&text[sign.end as usize..])?;
    let from = text.len() - rest.len();
    // LaTeX may leave a tall brace without its partner.
    let len = closer(rest, open, close).unwrap_or(rest.len());
    let end = (from + len + close.len()).min(text.len());
    let is_bracket = |token: &&Token| matches!(token.extent.of(text), "(" | "[");
    let after_name = tokens[at + 1..].iter().skip_while(is_bracket).nth(1);
    let holds_rule = after_name.is_some_and(|token| {
        token.kind == Kind::Sign && (token.extent.start as usize) < from + len
    });
    let is_tuple = canonical(name.of(text)).starts_with('G')
        && rest[..len].matches([',', ';']).count() >= 3
        && (rest[..len].contains(['{', 'P', 'R', 'Σ']) || rest[..len].contains("Sigma"))
        && !text[end..].starts_with(|c| c == '^' || super::exponent::superscript(c).is_some());
    let shape = match open {
        "{" if holds_rule => Shape::Rules,
        "{" => Shape::Symbols,
        _ if is_tuple => Shape::Tuple,
        "[" | "(" if holds_rule && len < rest.len() => Shape::Rules,
        _ => return None,
    };
    Some(Definition { name, sign, inside: from..from + len, end, shape })
}

/// Where the bracket closes that was opened just before `rest`.
fn closer(rest: &str, open: &str, close: &str) -> Option<usize> {
    let mut depth = 1;
    rest.char_indices().map(|(at, _)| at).find(|&at| {
        let ends_arrow = close == ">" && rest[..at].ends_with(['-', '=']);
        depth += i32::from(rest[at..].starts_with(open));
        depth -= i32::from(rest[at..].starts_with(close) && !ends_arrow);
        depth == 0
    })
}

/// Whether textbooks call the set of variables or that of terminals so.
fn is_name_of_set(name: &str) -> bool {
    let name = canonical(name);
    matches!(name.split('_').next(), Some("V" | "N" | "T" | "Σ" | "∑" | "\\Sigma"))
}

/// The parts of a definition that are around any rules in it. Each of `rules` is a name and a sign.
fn stretches(text: &str, definition: &Definition, rules: &[&[Token]]) -> Vec<Range<usize>> {
    let Definition { name, sign, inside, end, shape } = definition;
    let from = links::without_last(&text[..name.start as usize]).len();
    let mut held = rules.iter().filter(|rule| inside.contains(&(rule[1].extent.start as usize)));
    if *shape == Shape::Rules {
        let brackets = held.flat_map(|rule| brackets_from(text, rule[0].extent.start as usize));
        let head = from..sign.end as usize;
        return brackets.chain(brackets_from(text, inside.start)).chain([head]).collect();
    }
    let Some(first) = held.next() else { return vec![from..*end, 0..0] };
    let last_sign = held.next_back().unwrap_or(first)[1].extent.end as usize;
    let rules_end = closer(&text[last_sign..], "{", "}").map_or(*end, |len| last_sign + len + 1);
    vec![from..first[0].extent.start as usize, rules_end.min(*end)..*end]
}

/// The round or square bracket that opens just before `at`, and its partner. Braces need no removing.
fn brackets_from(text: &str, at: usize) -> Vec<Range<usize>> {
    let before = text[..at].trim_end_matches(is_blank);
    let pair = [("(", ")"), ("[", "]")].into_iter().find(|(open, _)| before.ends_with(open));
    let Some(len) = pair.and_then(|(open, close)| closer(&text[at..], open, close)) else {
        return Vec::new();
    };
    vec![before.len() - 1..before.len(), at + len..at + len + 1]
}

/// The start is the last part of the tuple, or else the third, as in `(V, Σ, S, P)`.
fn start_of(text: &str, tuple: &Definition, definitions: &[Definition]) -> Option<String> {
    let is_set = |name: &str| definitions.iter().any(|it| canonical(it.name.of(text)) == name);
    let is_whole = |part: &&str| part.contains('{') == part.contains('}');
    let parts = text[tuple.inside.clone()].rsplit([',', ';']).take(2).filter(is_whole);
    let mut names = parts.map(|part| canonical(part.trim_matches(|c| is_blank(c) || c == '\\')));
    names.find(|name| !is_set(name) && !matches!(&**name, "P" | "R")).map(String::from)
}

/// The text with spaces over the stretches. Line ends stay, and so do the dollars of LaTeX.
fn blanked(text: &str, mut stretches: Vec<Range<usize>>) -> String {
    stretches.sort_unstable_by_key(|stretch| stretch.start);
    let blank = |symbol| if is_line_end(symbol) || symbol == '$' { symbol } else { ' ' };
    let mut done = 0;
    let change = |stretch: Range<usize>| {
        let start = stretch.start.max(done);
        done = stretch.end.max(start);
        (Extent::new(start, done), text[start..done].chars().map(blank).collect())
    };
    replaced(text, stretches.into_iter().map(change))
}
