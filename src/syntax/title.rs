//! Lines above the first rule. A title is skipped with a warning; a broken rule is not.

use super::lexer::{Kind, Lexer};
use super::links;
use super::markup::list_marker;
use super::names::{Names, canonical};
use super::signs::SIGNS;
use super::source::{Extent, Source, excerpt, is_blank, is_line_end};
use crate::error::{Result, Seeming};

/// More lines than these above the rules are not a title.
const MOST_LINES: usize = 8;

const PLAIN_TEXT: &str =
    "this seems to be a plain text, as it has no = or ->; compress it, or write it as S = '…'";

/// Where the rules begin.
pub(super) struct Opening {
    pub at: usize,
    /// Whether the first rule stands between dollar signs.
    pub math: bool,
    pub titles: Vec<Extent>,
}

pub(super) fn skip(text: &str) -> Result<Opening> {
    let (mut at, mut titles) = (list_marker(text), Vec::new());
    while titles.len() <= MOST_LINES {
        let mut lexer = Lexer::new(text, at);
        lexer.primes = true;
        let mut next = || loop {
            match lexer.next() {
                Ok(Some(token)) if token.kind == Kind::Filler => {}
                Ok(token) => break token.map(|token| (token.kind, token.extent.start as usize)),
                Err(_) => break Some((Kind::Mark, lexer.position())),
            }
        };
        let Some((first, start)) = next() else { break };
        let second = next();
        let line = text[start..].split(is_line_end).next().unwrap_or_default();
        // A title may be underlined with equals signs.
        let is_sign =
            |(kind, at): (Kind, usize)| kind == Kind::Sign && !text[at..].starts_with("===");
        if first == Kind::Word && second.is_some_and(is_sign) {
            return Ok(Opening { at, math: lexer.saw_dollar, titles });
        }
        if let Some((len, rules)) = links::after_bare_line(&text[start..]) {
            titles.push(Extent::new(start, start + len));
            at = start + rules;
            continue;
        }
        // A label ends at its colon, since rules may follow on its line.
        let label =
            line.find(": ").filter(|&colon| first_sign(line).is_some_and(|sign| colon < sign));
        at = start + label.map_or(line.len(), |colon| colon + 1);
        titles.push(Extent::new(start, at));
    }
    Err(match titles.first() {
        Some(&line) if first_sign(text).is_none() => {
            line.error(text, PLAIN_TEXT).seeming(Seeming::Text)
        }
        Some(&line) => not_a_rule(text, line),
        None => Extent::default().error(text, "there is no rule yet; write one such as X1 = a"),
    })
}

/// Refuses a title that is more likely a rule with a slip in it.
pub(super) fn check(source: &mut Source, titles: &[Extent], names: &mut Names) -> Result<()> {
    for &title in titles {
        let line = title.of(source.text);
        if let Some((count, start)) = nltk_header(line) {
            names.start = names.get(start);
            if names.start.is_none() || count != names.iter().count() {
                let cause = format!(
                    "this promises {count} rules with the start {}, so the grammar is cut off or was changed; remove this line",
                    excerpt(start)
                );
                source.mistake(title.error(source.text, cause))?;
            }
        } else if is_broken_rule(line, names) {
            source.mistake(not_a_rule(source.text, title))?;
            source.leave_unread(line);
        } else {
            source.warn(title, || {
                "this is taken as a title and skipped; start it with # to say so".into()
            });
        }
    }
    Ok(())
}

/// The number of rules and the start, as NLTK prints them above a grammar.
fn nltk_header(line: &str) -> Option<(usize, &str)> {
    let words: Vec<_> = line.split(is_blank).filter(|word| !word.is_empty()).take(9).collect();
    let ["Grammar", "with", count, "productions", "(start", "state", "=", start] = words[..] else {
        return None;
    };
    Some((count.parse().ok()?, start.strip_suffix(')')?))
}

pub(super) fn is_broken_rule(line: &str, names: &Names) -> bool {
    let words = |text| {
        str::split(text, |c: char| !c.is_alphanumeric() && !"_{}".contains(c))
            .filter(|word| !word.is_empty())
    };
    let is_name =
        |word: &str| names.longest_prefix(&canonical(word)).is_some() && !is_prose(word, names);
    if let Some(sign) = first_sign(line).filter(|&sign| words(&line[..sign]).next().is_some()) {
        return line[..sign].split_whitespace().count() < 2 || words(&line[sign..]).any(is_name);
    }
    if line.starts_with(['=', '→']) && !line.starts_with("==") || line.starts_with("->") {
        return true;
    }
    let mut words = words(line).peekable();
    let Some(first) = words.next() else { return false };
    let like_name = first.chars().filter(|c| c.is_alphabetic()).count() <= 1;
    match words.peek() {
        Some(second) if like_name => !is_prose(second, names),
        Some(_) => words.all(is_name),
        None => like_name,
    }
}

fn is_prose(word: &str, names: &Names) -> bool {
    word.chars().count() > 2
        && word.chars().skip(1).all(char::is_lowercase)
        && names.get(word).is_none()
}

fn first_sign(line: &str) -> Option<usize> {
    SIGNS.iter().filter_map(|sign| line.find(sign)).min()
}

fn not_a_rule(text: &str, line: Extent) -> crate::Error {
    let cause = format!(
        "\"{}\" is not a rule; write a name, = or ->, and its items, or start a comment with #",
        excerpt(line.of(text))
    );
    line.error(text, cause)
}
