//! Grammar text in another notation is rewritten in the usual one, line for line, and read as that.

use super::source::Extent;

pub(super) struct Respelling {
    /// The rewritten text. Each rule is on the line where it was.
    pub text: String,
    /// Where the original shows the other notation.
    pub at: Extent,
    /// Whether this reading is tried before that of the text as it was written.
    pub is_likelier: bool,
    /// The warning if this reading is the one that is used, and that if the other is.
    pub if_taken: &'static str,
    pub if_left: &'static str,
    /// The name of the start rule, if what was removed gave it.
    pub start: Option<String>,
}
