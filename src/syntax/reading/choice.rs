//! How the page moves between the readings of a text.

use super::{DECLARATIONS, Reading, declared, read};
use crate::index::Engine;
use crate::syntax::notations;
use crate::syntax::tools::{Fit, Tool, unread_layout};

fn declare(reading: Reading, text: &str) -> Option<String> {
    let (declaration, _) = DECLARATIONS.into_iter().find(|&(_, other)| other == reading)?;
    Some(format!("{declaration}\n{text}"))
}

/// Whether the looks of a text keep it from being read as grammar text.
fn looks_printed(text: &str) -> bool {
    unread_layout(text).is_some() || matches!(Tool::of(text), Some((_, Fit::Sure)))
}

/// Whether `other` can be read, and gives something that `text` does not.
fn differs(text: &str, other: &str) -> bool {
    let grammar = |text| read(text, Engine::default()).ok().map(|parsed| parsed.grammar);
    grammar(other).is_some_and(|other| Some(other) != grammar(text))
}

/// If a text has a second reading: what that is called, and the text that asks for it.
pub(crate) fn other_reading(text: &str) -> Option<(String, String)> {
    let (declared, below) = declared(text).map_or((None, text), |(it, below)| (Some(it), below));
    let looks_printed = looks_printed(below);
    let is_grammar_text = declared.map_or(!looks_printed, |it| it == Reading::GrammarText);
    if !is_grammar_text {
        let other =
            if looks_printed { declare(Reading::GrammarText, below)? } else { below.into() };
        let is_offered = notations::read(below, Engine::default()).is_ok() && differs(text, &other);
        return is_offered.then(|| ("grammar text".into(), other));
    }
    let (tool, _) = Tool::of(below).filter(|_| unread_layout(below).is_none())?;
    let other = if looks_printed { below.into() } else { declare(Reading::OutputOf(tool), below)? };
    // A choice can be taken back even if that only shows why the tool's reader refuses the text.
    let is_offered = looks_printed || differs(text, &other);
    is_offered.then(|| (format!("{}'s output", tool.name()), other))
}

/// A text from a link or from saved work, with a first line added if it needs one to open as
/// it did. The first release read all text as grammar text.
pub(crate) fn as_it_opened(text: &str, is_of_first_release: bool) -> Option<String> {
    if declared(text).is_some() || !looks_printed(text) {
        return None;
    }
    let is_refused = || read(text, Engine::default()).is_err();
    let as_grammar_text = declare(Reading::GrammarText, text)?;
    let is_needed = (is_of_first_release || is_refused()) && differs(text, &as_grammar_text);
    is_needed.then_some(as_grammar_text)
}
