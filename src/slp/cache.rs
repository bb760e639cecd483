//! What an [`Slp`] computes on first use and keeps.

use std::cell::OnceCell;

use super::Slp;
use crate::index::Index;

#[derive(Default)]
pub(super) struct Cache {
    index: OnceCell<Box<dyn Index>>,
}

impl Slp {
    pub(crate) fn index(&self) -> &dyn Index {
        self.cache.index.get_or_init(|| self.engine.index(self.grammar.clone())).as_ref()
    }
}
