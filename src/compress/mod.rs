//! Text to grammar, one method a file.
