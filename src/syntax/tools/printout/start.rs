//! Finds the start sequence among what is printed beside the rules.

use rustc_hash::FxHashSet;

use super::sort::Printout;
use super::tables::Entry;
use super::value::Form;
use crate::syntax::tools::parts::number;

/// Parts of the labels that programs give a start sequence.
const LABELS: [&str; 7] = ["start", "seq", "token", "compress", "encod", "final", "result"];

/// Whether a label says that its sequence is the start.
pub(super) fn is_announced(sequence: &Entry) -> bool {
    let label = sequence.name.to_lowercase();
    LABELS.iter().any(|part| label.contains(part))
}

impl Printout {
    /// The sequence that uses the most of the rules that nothing else uses. Of equals it is the last.
    pub fn best_start(&self, sequences: &[Entry]) -> Option<usize> {
        if sequences.is_empty() {
            return None;
        }
        let (names, roots) = (self.names(), self.roots());
        let has_own_start = self.rules.len() > 1 && roots.len() == 1 && self.has_named_start();
        if has_own_start {
            return None;
        }
        let has_tokens = self.first_token().is_some();
        let rank = |sequence: &Entry| {
            let items = || sequence.items.iter().map(|item| item.text.as_str());
            let uses = items().filter(|item| names.contains(item)).count();
            let used_roots =
                items().filter(|item| roots.contains(item)).collect::<FxHashSet<_>>().len();
            let is_numbers = sequence.items.len() > 1 && items().all(|item| number(item).is_some());
            let is_start = if sequence.is_listed || is_numbers && has_tokens {
                // Merges that were learnt on one text may encode another, which needs only some.
                let may_need_few = is_announced(sequence) || self.has_merges();
                used_roots > 0 || uses > 0 && may_need_few
            } else {
                used_roots == roots.len() && is_more_than_prose(sequence, uses, used_roots)
            };
            is_start.then_some((used_roots, sequence.is_listed, is_announced(sequence)))
        };
        let ranked = sequences.iter().enumerate().filter_map(|(at, it)| Some((rank(it)?, at)));
        ranked.max().map(|(_, at)| at)
    }
}

/// The capitals of a title or of a remark can be names too, so a line must show more than one of them.
fn is_more_than_prose(line: &Entry, uses: usize, used_roots: usize) -> bool {
    let is_quoted = line.items.iter().all(|item| item.form != Form::Bare);
    if is_quoted || is_announced(line) {
        return uses > 0;
    }
    let is_like_title = line.name.is_empty() && line.items.iter().any(|item| item.text == " ");
    if is_like_title { used_roots > 1 && uses > 2 } else { uses > 1 }
}
