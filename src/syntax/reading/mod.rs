//! Whether a text is read as grammar text or as another program's output.
//!
//! Some texts can be both, and mean different things. A first line such as `# format: grammar`
//! settles that. As it is a part of the text, the choice goes wherever the text is kept.

#[cfg(any(test, fuzzing, feature = "wasm"))]
pub(crate) mod choice;

use super::notations;
use super::passes::Parsed;
use super::source::{Extent, Warning, is_blank, is_line_end};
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
            let mut parsed = notations::read(text, engine)?;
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
    match notations::read(text, engine) {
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
