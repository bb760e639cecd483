//! The ways to make an `Slp` and to write one down.
