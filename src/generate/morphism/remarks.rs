//! What stands around the rules of a morphism in a file or a session of Sage, and is no part of them.

use rustc_hash::FxHashSet;

use super::tokens::{Reading, is_space, sign_at};
use crate::syntax::{excerpt, is_word, quoted};

const PROMPTS: [&str; 3] = ["sage:", "....:", ">>> "];
const COMMENT_MARKS: [&str; 4] = ["#", "//", "%", "--"];

pub(super) fn skipped(remark: &str) -> String {
    format!("\"{}\" is skipped as a remark; quote it if it is letters", excerpt(remark))
}

/// The text without Markdown's fences, prompts and comments, and with LF for its line ends.
pub(super) fn without_remarks(text: &str, warnings: &mut Vec<String>) -> Reading<String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let letters = before_signs(&text);
    let mut kept = Vec::new();
    for line in text.lines().filter(|line| !is_remark(line.trim_matches(is_space))) {
        let after_prompt = |prompt: &&str| line.trim_start_matches(is_space).strip_prefix(prompt);
        let line = PROMPTS.iter().find_map(after_prompt).unwrap_or(line);
        let (rules, comment) = line.split_at(comment_start(line, &letters).unwrap_or(line.len()));
        warnings.extend((!comment.is_empty()).then(|| skipped(comment.trim_end())));
        kept.push(rules);
    }
    let text = kept.join("\n");
    Ok(sage_rules(&text, warnings)?.unwrap_or(&text).to_owned())
}

/// Whether a line is a fence or a comment. `#` may also be a letter with an image.
fn is_remark(line: &str) -> bool {
    let comment = ["# ", "// ", "% "].iter().find_map(|mark| line.strip_prefix(mark));
    let is_fence =
        line.starts_with("```") && line.trim_start_matches('`').chars().all(char::is_alphanumeric);
    is_fence || comment.is_some_and(|words| words.starts_with(char::is_alphabetic))
}

/// The symbols that seem to have an image.
fn before_signs(text: &str) -> FxHashSet<char> {
    let signs = text.char_indices().filter(|&(at, _)| sign_at(&text[at..]).is_some());
    let last = |before: &str| before.chars().rfind(|&c| !is_space(c) && !")'\"".contains(c));
    signs.filter_map(|(at, _)| last(&text[..at])).collect()
}

/// The places of a text that are outside quotes, with their symbols.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut quote_end = 0;
    text.char_indices().filter(move |&(at, _)| {
        if at >= quote_end && quoted::marks(&text[at..]).is_some() {
            let rest = &text[at..];
            let is_empty = rest.starts_with("''") || rest.starts_with("\"\"");
            let len =
                if is_empty { 2 } else { quoted::read(rest, 0, |_| {}).unwrap_or(rest.len()) };
            quote_end = at + len;
        }
        at >= quote_end
    })
}

/// A mark opens a comment if words follow it. Otherwise it is a letter, as in `a -> a # b`.
fn comment_start(line: &str, letters: &FxHashSet<char>) -> Option<usize> {
    let is_mark = |&(at, symbol): &(usize, char)| {
        COMMENT_MARKS.iter().any(|mark| line[at..].starts_with(mark))
            && line[..at].chars().next_back().is_none_or(is_space)
            && sign_at(&line[at..]).is_none()
            && !letters.contains(&symbol)
    };
    let is_prose =
        |word: &str| is_word(word) && word.chars().filter(|it| !letters.contains(it)).count() > 1;
    let (at, _) = unquoted(line).find(is_mark)?;
    let mut words = line[at..].split(|c: char| !c.is_alphanumeric() && c != '\\');
    words.any(is_prose).then_some(at)
}

/// The rules in Sage's `WordMorphism(rules, domain=…)`.
fn sage_rules<'a>(text: &'a str, warnings: &mut Vec<String>) -> Reading<Option<&'a str>> {
    const CALL: &str = "WordMorphism(";
    let Some((before, arguments)) = text.split_once(CALL) else { return Ok(None) };
    let mut depth = 0;
    let ends_rules = |&(at, symbol): &(usize, char)| {
        depth += i32::from(symbol == '(') - i32::from(symbol == ')');
        depth < 0 || ["domain", "codomain"].iter().any(|key| arguments[at..].starts_with(key))
    };
    let end = unquoted(arguments).find(ends_rules).map_or(arguments.len(), |(at, _)| at);
    let (mut rules, after) = arguments.split_at(end);
    let mut earlier_lines = before.rsplit_once('\n').map_or("", |(lines, _)| lines);
    // In `WordMorphism(d)`, the rules were given a name on the lines above.
    if before_signs(rules).is_empty() {
        rules = std::mem::take(&mut earlier_lines);
    }
    if rules.is_empty() {
        return Ok(None);
    }
    if after.contains(CALL) {
        return Err("WordMorphism is called twice, which makes two morphisms; give one".into());
    }
    for other in [earlier_lines, after.strip_prefix(')').unwrap_or(after)] {
        let other = other.trim_matches(|symbol| is_space(symbol) || ";.`".contains(symbol));
        if !other.is_empty() {
            let other = excerpt(&other.replace('\n', " "));
            warnings.push(format!("only the rules of WordMorphism are read, and not \"{other}\""));
        }
    }
    Ok(Some(rules))
}
