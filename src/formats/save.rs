//! A grammar, or its text, as files that [`super::open`] reads back.

use super::encoding::latin_1;
use super::sequence::fasta;
use super::{FileFormat, packed, repair};
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::limits;
use crate::syntax::{self, Annotations};

/// The extension and the bytes of each file.
pub(crate) fn save(
    grammar: &Grammar,
    annotations: &Annotations,
    format: FileFormat,
) -> Result<Vec<(&'static str, Vec<u8>)>> {
    let text = || {
        limits::check(grammar.len() as u128, limits::TEXT, "symbols to save")
            .map(|()| grammar.symbols(grammar.span()))
    };
    let file = match format {
        FileFormat::Grammar => ("slp", syntax::Printed(grammar, annotations).to_string().into()),
        FileFormat::GrammarBinary => ("slpb", packed::write(grammar, annotations)),
        FileFormat::Text => {
            // A reader drops one byte-order mark, so a text that starts with that symbol needs two.
            let mark = text()?.next().filter(|&first| first == '\u{feff}');
            ("txt", mark.into_iter().chain(text()?).collect::<String>().into())
        }
        FileFormat::Fasta => ("fasta", fasta::write(text()?, annotations.record_names())?.into()),
        FileFormat::Bytes => ("bin", latin_1(text()?, "plain text")?),
        FileFormat::RepairCharacters | FileFormat::RepairIntegers => {
            let [rules, start] = repair::write(grammar, format == FileFormat::RepairCharacters)?;
            return Ok(vec![("R", rules), ("C", start)]);
        }
        _ => {
            return Err(Error::argument(format!("{} can be opened but not saved", format.title())));
        }
    };
    Ok(vec![file])
}
