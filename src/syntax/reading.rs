//! Whether a text is read as grammar text or as another program's output.
//!
//! Some texts can be both, and mean different things. A first line such as `# format: grammar`
//! settles that. As it is a part of the text, the choice goes wherever the text is kept.

use super::passes::Parsed;
use super::source::{Extent, Warning, is_blank, is_line_end};
use super::start;
use super::tools::{Fit, Tool, printout, unread_layout};
use crate::error::Result;
use crate::index::Engine;

#[derive(Clone, Copy, PartialEq)]
enum Reading {
    GrammarText,
    OutputOf(Tool),
}

/// The readings that a first line can ask for.
const DECLARATIONS: [(&str, Reading); 3] = [
    ("# format: grammar", Reading::GrammarText),
    ("# format: sequitur", Reading::OutputOf(Tool::Sequitur)),
    ("# format: tudocomp", Reading::OutputOf(Tool::Tudocomp)),
];

/// The reading that the first line asks for, and the text below that line.
fn declared(text: &str) -> Option<(Reading, &str)> {
    let text = text.trim_start_matches(is_blank);
    DECLARATIONS.into_iter().find_map(|(declaration, reading)| {
        let after = text.strip_prefix(declaration)?.trim_start_matches([' ', '\t']);
        let below = after.strip_prefix("\r\n").or(after.strip_prefix(is_line_end))?;
        Some((reading, below))
    })
}

pub(crate) fn declares_format(text: &str) -> bool {
    declared(text).is_some()
}

pub(super) fn read(text: &str, engine: Engine) -> Result<Parsed> {
    match declared(text) {
        None => read_by_looks(text, engine),
        Some((Reading::GrammarText, below)) => {
            let mut parsed = start::read_any(text, engine)?;
            if let Some((layout, _)) = unread_layout(below) {
                warn(
                    &mut parsed,
                    format!("this is read as grammar text, though it seems to be {layout}"),
                );
            }
            Ok(parsed)
        }
        Some((Reading::OutputOf(tool), below)) => {
            // No tool prints the first line, so it is blanked. The rules keep their places.
            let above = text[..text.len() - below.len()].bytes();
            let blank = |byte| if byte == b'\n' || byte == b'\r' { char::from(byte) } else { ' ' };
            let blanked = above.map(blank).collect::<String>() + below;
            let mut parsed = tool.read_pasted(&blanked, true, engine)?;
            parsed.written.source = text.into();
            Ok(parsed)
        }
    }
}

fn read_by_looks(text: &str, engine: Engine) -> Result<Parsed> {
    if let Some((layout, remedy)) = unread_layout(text) {
        let cause = format!("this seems to be {layout}; {remedy}");
        return Err(Extent::default().error(text, cause));
    }
    let suspected = match Tool::of(text) {
        Some((tool, Fit::Sure)) => return tool.read_pasted(text, false, engine),
        other => other.map(|(tool, _)| tool),
    };
    let as_printout = || Tool::Python.read_pasted(text, false, engine);
    match start::read_any(text, engine) {
        Ok(parsed) if !parsed.written.warnings.is_empty() && printout::starts_with_list(text) => {
            as_printout()
        }
        Ok(mut parsed) => {
            if let Some(tool) = suspected {
                warn(&mut parsed, tool.doubt());
            } else if printout::may_have_codes(text) {
                let remark = "these numbers are read as digits; if they are codes of symbols, write each right side as a list, such as [97, 98]";
                warn(&mut parsed, remark.into());
            }
            Ok(parsed)
        }
        Err(error) => match suspected.map(|tool| tool.read_pasted(text, false, engine)) {
            Some(Ok(parsed)) => Ok(parsed),
            _ if printout::is_meant(text) => as_printout(),
            _ => Err(error),
        },
    }
}

fn warn(parsed: &mut Parsed, message: String) {
    let location = parsed.written.location(parsed.written.start);
    parsed.written.warnings.insert(0, Warning { message, location });
}

/// How the page moves between the readings of a text.
#[cfg(any(test, fuzzing, feature = "wasm"))]
pub(crate) mod choice {
    use super::{DECLARATIONS, Engine, Fit, Reading, Tool, declared, read, start, unread_layout};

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
        let (declared, below) =
            declared(text).map_or((None, text), |(it, below)| (Some(it), below));
        let looks_printed = looks_printed(below);
        let is_grammar_text = declared.map_or(!looks_printed, |it| it == Reading::GrammarText);
        if !is_grammar_text {
            let other =
                if looks_printed { declare(Reading::GrammarText, below)? } else { below.into() };
            let is_offered =
                start::read_any(below, Engine::default()).is_ok() && differs(text, &other);
            return is_offered.then(|| ("grammar text".into(), other));
        }
        let (tool, _) = Tool::of(below).filter(|_| unread_layout(below).is_none())?;
        let other =
            if looks_printed { below.into() } else { declare(Reading::OutputOf(tool), below)? };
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
}
