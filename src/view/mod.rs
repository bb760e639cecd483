//! What is visible of a derivation tree in a window.
