//! The ways to make an [`Slp`](super::Slp): from grammar text, a text, files or a generator.
