//! A grammar as text that reads back to the same rules.

use std::fmt::{self, Write};

use super::{Annotations, Quoted};
use crate::grammar::{Grammar, Rule};

/// Prints the text that the grammar was read from, or else its rules as `X1`, `X2`, ...
pub(crate) fn print(
    out: &mut impl Write,
    grammar: &Grammar,
    annotations: &Annotations,
) -> fmt::Result {
    if let Some(written) = annotations.written() {
        return out.write_str(&written.source);
    }
    for name in annotations.record_names() {
        writeln!(out, "#> {name}")?;
    }
    for (id, rule) in grammar.rules() {
        match rule {
            Rule::Terminal(symbol) => {
                writeln!(out, "X{} = {}", id.0 + 1, Quoted(symbol.encode_utf8(&mut [0; 4])))?
            }
            Rule::Pair(left, right) => {
                writeln!(out, "X{} = X{} X{}", id.0 + 1, left.0 + 1, right.0 + 1)?
            }
        }
    }
    Ok(())
}
