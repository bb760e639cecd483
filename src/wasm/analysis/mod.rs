//! The analyses of an `Slp`'s text.
