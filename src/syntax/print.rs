//! A grammar as text that reads back to the same rules.

use std::fmt;

use super::{Annotations, Quoted};
use crate::grammar::{Grammar, Rule, RuleId};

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
            writeln!(f, "{}", PrintedRule(id, rule))?;
        }
        Ok(())
    }
}

/// Shows a rule of the normal form, as in `X3 = X1 X2`.
pub(crate) struct PrintedRule(pub RuleId, pub Rule);

impl fmt::Display for PrintedRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = Numbered(self.0);
        match self.1 {
            Rule::Terminal(symbol) => write!(f, "{name} = {}", Quoted(&symbol.to_string())),
            Rule::Pair(left, right) => write!(f, "{name} = {} {}", Numbered(left), Numbered(right)),
        }
    }
}

/// Shows the name of a rule that nobody has named: `X1` for the first.
pub(crate) struct Numbered(pub RuleId);

impl fmt::Display for Numbered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "X{}", self.0.0 + 1)
    }
}
