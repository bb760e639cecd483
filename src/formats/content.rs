//! What a reader finds in a file.

use crate::error::Result;
use crate::generate::name_morphism;
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::syntax::{self, Annotations};

pub(crate) enum Content {
    /// Not yet parsed, so that an editor can show it with its errors.
    Source(String),
    Grammar(Grammar, Annotations),
}

impl Content {
    pub fn into_grammar(self) -> Result<(Grammar, Annotations)> {
        match self {
            Self::Source(source) => syntax::parse(&source, Engine::default())
                .map_err(|error| name_morphism(&source, error)),
            Self::Grammar(grammar, annotations) => Ok((grammar, annotations)),
        }
    }
}

impl From<Grammar> for Content {
    fn from(grammar: Grammar) -> Self {
        Self::Grammar(grammar, Annotations::default())
    }
}
