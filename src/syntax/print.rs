//! A grammar as text that reads back to the same rules.

use std::fmt;

use super::{Annotations, Quoted};
use crate::grammar::{Grammar, Rule};

/// Shows the text that the grammar was read from, or else its rules as `X1`, `X2`, ...
pub(crate) struct Printed<'a>(pub &'a Grammar, pub &'a Annotations);

impl fmt::Display for Printed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(grammar, annotations) = self;
        if let Some(written) = annotations.written() {
            return f.write_str(&written.source);
        }
        for name in annotations.record_names() {
            writeln!(f, "#> {name}")?;
        }
        for (id, rule) in grammar.rules() {
            match rule {
                Rule::Terminal(symbol) => {
                    writeln!(f, "X{} = {}", id.0 + 1, Quoted(&symbol.to_string()))?
                }
                Rule::Pair(left, right) => {
                    writeln!(f, "X{} = X{} X{}", id.0 + 1, left.0 + 1, right.0 + 1)?
                }
            }
        }
        Ok(())
    }
}
