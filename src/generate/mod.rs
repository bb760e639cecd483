//! Word families and random grammars.
