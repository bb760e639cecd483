//! The children of a node in the tree of the rules as written, or in that of the normal form.
//!
//! A written node can have 10^30 children, as in `A^1e30`, so only those in the window are made,
//! and neighbours too narrow to tell apart become one bundle. The cost is the length of the right
//! side plus the number of parts made.

use crate::grammar::{Grammar, Node, RuleId};
use crate::span::{Pos, Span};
use crate::syntax::{Base, Form, Written, WrittenId};

/// What a node of a drawn tree stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Written(WrittenId, RuleId),
    Normal(RuleId),
    Letter,
    /// So many narrow neighbours.
    Bundle(Pos),
}

impl Symbol {
    /// The rule of the normal form with the same text.
    pub fn rule(self) -> Option<RuleId> {
        match self {
            Self::Written(_, rule) | Self::Normal(rule) => Some(rule),
            Self::Letter | Self::Bundle(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub symbol: Symbol,
    pub span: Span,
}

/// A derivation tree: of the rules as written if there are any, or else of the normal form.
#[derive(Clone, Copy)]
pub(crate) struct Tree<'a> {
    pub grammar: &'a Grammar,
    pub written: Option<&'a Written>,
}

impl Tree<'_> {
    pub(super) fn root(self) -> Part {
        let rule = self.grammar.root();
        let symbol = self.written.map_or(Symbol::Normal(rule), |w| Symbol::Written(w.start, rule));
        Part { symbol, span: self.grammar.span() }
    }

    /// Sets `parts` to the children that meet `window`, bundling those shorter than `narrow`.
    pub(super) fn children(self, parent: Part, window: Span, narrow: Pos, parts: &mut Vec<Part>) {
        parts.clear();
        let mut row = Row { parts, window, narrow, at: parent.span.start };
        match (parent.symbol, self.written) {
            (Symbol::Written(id, _), Some(written)) => {
                for item in written.items(id) {
                    let length = self.grammar.len_of(item.rule);
                    let base = match item.base {
                        _ if item.form == Form::Trimmed => None,
                        Base::Terminals(_) => Some((Symbol::Letter, 1)),
                        Base::Written(base) => written
                            .rule(base)
                            .map(|rule| (Symbol::Written(base, rule), self.grammar.len_of(rule))),
                    };
                    let (symbol, each) = base.unwrap_or((Symbol::Normal(item.rule), length));
                    row.append(symbol, each, length);
                }
            }
            (Symbol::Normal(rule), _) => match self.grammar.children(Node { rule, start: 0 }) {
                None => row.append(Symbol::Letter, 1, 1),
                Some(children) => {
                    for Node { rule, .. } in children {
                        let length = self.grammar.len_of(rule);
                        row.append(Symbol::Normal(rule), length, length);
                    }
                }
            },
            _ => {}
        }
    }
}

/// The children found so far, and where the next one starts.
struct Row<'a> {
    parts: &'a mut Vec<Part>,
    window: Span,
    narrow: Pos,
    at: Pos,
}

impl Row<'_> {
    /// Appends `length` symbols' worth of copies, of `each` symbols each.
    fn append(&mut self, symbol: Symbol, each: Pos, length: Pos) {
        let all = Span::at(self.at, length);
        self.at = all.end;
        let seen = all.intersect(self.window).shift(-all.start);
        if seen.is_empty() {
            return;
        }
        let (first, past) =
            if each == length { (0, 1) } else { (seen.start / each, (seen.end - 1) / each + 1) };
        let copies = |from: Pos, to: Pos| Span::new(from * each, to * each).shift(all.start);
        if each >= self.narrow {
            return self
                .parts
                .extend((first..past).map(|k| Part { symbol, span: copies(k, k + 1) }));
        }
        let mut span = copies(first, past);
        let mut count = past - first;
        let joins = |last: &mut Part| {
            matches!(last.symbol, Symbol::Bundle(_)) || last.span.len() < self.narrow
        };
        if let Some(last) = self.parts.pop_if(joins) {
            span.start = last.span.start;
            count += if let Symbol::Bundle(count) = last.symbol { count } else { 1 };
        }
        self.parts
            .push(Part { symbol: if count == 1 { symbol } else { Symbol::Bundle(count) }, span });
    }
}
